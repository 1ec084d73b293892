package issuecode

import (
	"encoding/json"
	"os"
	"strings"
	"testing"

	"github.com/google/go-cmp/cmp"

	"fasciculo/model/plain"
)

// designationCase is a line of testdata/designations.jsonl, whose answers are model-labelled.
type designationCase struct {
	Text        string `json:"text"`
	Want        Normal `json:"want"`
	NumberField string `json:"number_field"`
}

func designationCases(tb testing.TB) []designationCase {
	tb.Helper()
	file, err := os.ReadFile("testdata/designations.jsonl")
	if err != nil {
		tb.Fatal(err)
	}
	var cases []designationCase
	for line := range strings.Lines(string(file)) {
		var c designationCase
		if err := json.Unmarshal([]byte(line), &c); err != nil {
			tb.Fatalf("%s: %v", line, err)
		}
		cases = append(cases, c)
	}
	return cases
}

func normal(issue Issue) Normal {
	d := issue.Read()
	return d.Normal()
}

func TestDesignations(t *testing.T) {
	for _, c := range designationCases(t) {
		issue := ParseIssue(c.Text, "")
		if diff := cmp.Diff(c.Want, normal(issue)); diff != "" {
			t.Errorf("%s (-want +got):\n%s", c.Text, diff)
		}
		code, findings := Make(Request{Library: "IIG", Title: "X", Issue: issue})
		if code[FieldNumber] != c.NumberField {
			t.Errorf("%s: the number field is %q, want %q", c.Text, code[FieldNumber], c.NumberField)
		}
		if c.Want.Unread != "" && len(findings) == 0 {
			t.Errorf("%s: nothing is said of %q", c.Text, c.Want.Unread)
		}
	}
}

func TestWholeDesignationIsSpreadFromAnySlot(t *testing.T) {
	want := Issue{Series: "2.ª época", Year: "2024", Volume: "año 12", Number: "n.º 140", When: "mayo"}
	for _, slot := range Slots() {
		proposed := Issue{Year: "2023", Volume: "11", Number: "139", When: "abril"}
		*slot.In(&proposed) = "2.ª época, año 12, n.º 140, mayo de 2024"
		if diff := cmp.Diff(want, proposed.Spread(slot)); diff != "" {
			t.Errorf("from slot %d (-want +got):\n%s", slot, diff)
		}
	}
}

func TestFieldsAreReadTogether(t *testing.T) {
	for _, c := range []struct {
		issue   Issue
		want    Normal
		finding string
	}{
		{Issue{Year: "2024", Number: "140, mayo"}, Normal{Year: "2024", Number: "140", Month: "5"}, ""},
		{Issue{Number: "15/12/2026"}, Normal{Year: "2026", Month: "12", Day: "15"}, ""},
		{Issue{Year: "2026", Number: "15/12/26"}, Normal{Year: "2026", Month: "12", Day: "15"}, ""},
		{Issue{Year: "2026", When: "15/12"}, Normal{Year: "2026", Month: "12", Day: "15"}, ""},
		{Issue{Number: "7", When: "05/2009"}, Normal{Year: "2009", Number: "7", Month: "5"}, ""},
		{Issue{Year: "Marzo de 1998", Number: "1"}, Normal{Year: "1998", Number: "1", Month: "3"}, ""},
		{Issue{Year: "2008", Number: "dic. 2008-ene. 2009"}, Normal{Year: "2008/2009", Month: "12-1"}, ""},
		{Issue{Year: "1960", Number: "2009, mayo"}, Normal{Year: "1960", Number: "2009", Month: "5"}, ""},
		{Issue{Year: "2009", When: "dic. 2008-ene. 2009"}, Normal{Year: "2008/2009", Month: "12-1"}, ""},
		{Issue{Year: "2009", Number: "3/09"}, Normal{Year: "2009", Number: "3"}, ""},
		{Issue{Year: "2010", Number: "3/09"}, Normal{Year: "2010", Unread: "3/09"}, "code.number_unread"},
		{Issue{Year: "2012", Number: "11/12"}, Normal{Year: "2012", Number: "11-12"}, ""},
		{Issue{Year: "2009-11"}, Normal{Year: "2009/2011"}, "code.span_or_month"},
		{Issue{Volume: "2.ª época, 1", Number: "2"}, Normal{Series: "2", Volume: "1", Number: "2"}, ""},
		{Issue{Number: "2008/2009"}, Normal{Number: "2008-2009"}, ""},
		{Issue{Series: "II", Volume: "2024"}, Normal{Series: "2", Volume: "2024"}, "code.volume_cut"},
		{Issue{Series: "1"}, Normal{}, ""},
		{Issue{Series: "A"}, Normal{}, "code.series_shape"},
		{Issue{Year: "2001", Number: "6/07/2008"}, Normal{Year: "2001", Month: "7", Day: "6"}, "code.conflict"},
		{Issue{Number: "3, mayo", When: "junio"}, Normal{Number: "3", Month: "6"}, "code.conflict"},
		{Issue{Year: "2002 (reimpr.)"}, Normal{Year: "2002", Unread: "reimpr."}, "code.unread"},
		{Issue{Number: "3", When: "45"}, Normal{Number: "3", Unread: "45"}, "code.unread"},
		{Issue{Number: "15/12"}, Normal{Unread: "15/12"}, "code.number_unread"},
		{Issue{Number: "3-abr"}, Normal{Unread: "3-abr"}, "code.number_unread"},
		{Issue{Number: "1, 3"}, Normal{Unread: "1, 3"}, "code.number_cut"},
		{Issue{Number: "especial mayo"}, Normal{Month: "5", Unread: "especial"}, "code.number_cut"},
		{Issue{Year: "2023", When: "29 de febrero"}, Normal{Year: "2023", Month: "2", Day: "29"}, "code.no_such_day"},
	} {
		if diff := cmp.Diff(c.want, normal(c.issue)); diff != "" {
			t.Errorf("%+v (-want +got):\n%s", c.issue, diff)
		}
		got := ""
		if _, findings := Make(Request{Library: "IIG", Title: "X", Issue: c.issue}); len(findings) > 0 {
			got = findings[0].Code
		}
		if got != c.finding {
			t.Errorf("%+v: the finding is %q, want %q", c.issue, got, c.finding)
		}
	}
}

func TestCitationKeepsTheCoversWords(t *testing.T) {
	for text, want := range map[string]string{
		"2.ª época, año 12, n.º 140, mayo de 2024": "2.ª época, año 12, n.º 140 (mayo 2024)",
		"56(9) 2009":                       "v. 56, no. 9 (2009)",
		"v.176:no.3 (2006)":                "v. 176, no. 3 (2006)",
		"Vol. 39, no. 16 (Dec. 27, 1935)":  "Vol. 39, no. 16 (Dec. 27, 1935)",
		"Año XII, Nº 5, 8 de mayo de 1998": "Año XII, Nº 5 (8 de mayo de 1998)",
		"2009-03-15":                       "15/3/2009",
		"t. 3, enero de 2009, supl. 2":     "t. 3, enero, supl., pt. 2 (2009)",
		"n.º 7, 2020, homenaje a Borges":   "n.º 7, homenaje a Borges (2020)",
	} {
		if d := ParseIssue(text, "").Read(); d.String() != want {
			t.Errorf("%s is cited as %s, want %s", text, d.String(), want)
		}
	}
	bare := Issue{Year: "2024", Volume: "13", Number: "141", When: "junio"}.WithCaptions(Captions{Volume: "año", Number: "n.º"}).Read()
	if want := "año 13, n.º 141 (junio 2024)"; bare.String() != want {
		t.Errorf("got %s, want %s", bare.String(), want)
	}
}

func TestEveryChronologyIsReadAsItIsWritten(t *testing.T) {
	for _, language := range Languages() {
		for month := 1; month <= monthsInYear; month++ {
			one := Number{Form: Month, First: month, Last: month, Language: language}
			two := Number{Form: Month, First: month, Last: month%monthsInYear + 1, Language: language}
			for _, c := range []Chronology{
				{Period: one}, {Period: two}, {Period: one, Day: 5, LastDay: 5}, {Period: one, Day: 1, LastDay: 15},
				{Period: two, Day: 28, LastDay: 3}, {Period: one, Day: 3, LastDay: 3, Figures: true}, {Period: two, Day: 9, LastDay: 2, Figures: true},
			} {
				for _, text := range []string{c.String(), c.Short()} {
					if d := (Issue{When: text, Language: language}).Read(); d.When.identity() != c.identity() || d.Unread != "" {
						t.Errorf("%s %q is read as %+v", language, text, d.Normal())
					}
				}
			}
		}
	}
}

func FuzzDesignation(f *testing.F) {
	for _, c := range designationCases(f) {
		f.Add(c.Text)
	}
	f.Fuzz(func(t *testing.T, text string) {
		issues := []Issue{ParseIssue(text, "")}
		if whole, d := readSlot(plain.Clean(text), noSlot, ""), issues[0].Read(); whole.unread == "" && len(d.Doubts()) == 0 &&
			(whole.when.identity() != d.When.identity() || whole.year.first != d.Year || readNumber(whole.number.value) != d.Number) {
			t.Errorf("%q says something else once it is in its fields: %+v", text, issues[0])
		}
		for _, slot := range Slots() {
			var issue Issue
			*slot.In(&issue) = text
			issues = append(issues, issue, issue.Spread(slot))
		}
		for n, d := range ReadAll(issues) {
			if one := issues[n].Read(); one.Identity() != d.Identity() || one.String() != d.String() {
				t.Errorf("%+v is %s alone and %s among others", issues[n], one.Identity(), d.Identity())
			}
			code, findings := Make(Request{Library: "IIG", Title: "X", Issue: issues[n]})
			if _, err := Parse(code.String()); err != nil && findings.Err() == nil {
				t.Errorf("%+v is coded %s: %v", issues[n], code, err)
			}
		}
	})
}

func TestAYearOfLifeMakesRoomForTheCalendarYear(t *testing.T) {
	for typed, want := range map[Issue]Issue{
		{Year: "XII", Number: "140", When: "mayo de 2024"}:  {Year: "2024", Volume: "XII", Number: "140", When: "mayo"},
		{Year: "12", Volume: "3", When: "mayo de 2024"}:     {Year: "2024", Volume: "3", When: "mayo «12»"},
		{Year: "2023", Number: "140", When: "mayo de 2024"}: {Year: "2024", Number: "140", When: "mayo"},
	} {
		if diff := cmp.Diff(want, typed.Spread(SlotWhen)); diff != "" {
			t.Errorf("%+v (-want +got):\n%s", typed, diff)
		}
	}
}
