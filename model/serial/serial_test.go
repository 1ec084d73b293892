package serial

import (
	"fmt"
	"slices"
	"strconv"
	"strings"
	"testing"
	"time"

	"pgregory.net/rapid"

	"fasciculo/model/issuecode"
)

// issues reads "2008/55: 1..12; 2009/56: 1 2 7/8 4S".
func issues(text string) []issuecode.Issue {
	var list []issuecode.Issue
	for group := range strings.SplitSeq(text, "; ") {
		head, numbers, _ := strings.Cut(group, ": ")
		year, volume, _ := strings.Cut(head, "/")
		for number := range strings.SplitSeq(numbers, " ") {
			issue := issuecode.Issue{Year: year, Volume: volume}
			var from, to int
			if n, _ := fmt.Sscanf(number, "%d..%d", &from, &to); n == 2 {
				for ; from <= to; from++ {
					issue.Number = strconv.Itoa(from)
					list = append(list, issue)
				}
				continue
			}
			if rest, found := strings.CutSuffix(number, "S"); found {
				number, issue.Kind = rest, issuecode.Supplement
			}
			issue.Number, issue.Part, _ = strings.Cut(number, "pt.")
			list = append(list, issue)
		}
	}
	return list
}

func show(list []issuecode.Issue) string {
	var texts []string
	for _, i := range list {
		texts = append(texts, i.Year+"/"+i.Volume+":"+i.Number)
	}
	return strings.Join(texts, " ")
}

func inState(r Run, state State) string {
	var list []issuecode.Issue
	for _, cell := range r.Cells(time.Date(2009, 12, 20, 0, 0, 0, 0, time.UTC)) {
		if cell.State == state {
			list = append(list, cell.Issue)
		}
	}
	return r.Pattern.Statement(list)
}

func TestRuns(t *testing.T) {
	for _, c := range []struct{ note, held, next, statement, missing, late string }{
		{"", "2008/55: 1..12; 2009/56: 1..5 7", "2009/56:8 2009/56:9", "2008, 55; 2009, 56 (1-5,7)", "2009, 56 (6)", "2009, 56 (8-10)"},
		{"Mensual", "2009: 206 207-208", "2009/:209 2009/:210", "2009 (206-208)", "", "2009 (209-214)"},
		{"", "2009: 206 207-208", "2009/:209 2009/:210", "2009 (206-208)", "", ""},
		{"Monthly", "2009/3: 1..6 7/8", "2009/3:9 2009/3:10", "2009, 3 (1-8)", "", "2009, 3 (9-10)"},
		{"Monthly", "2009/3: 1..6 7/8 9 10 11/12", "2010/4:1 2010/4:2", "2009, 3", "", ""},
		{"Mensual", "2009/3: 1..13", "2010/4:1 2010/4:2", "2009, 3 (1-13)", "", ""},
		{
			"Quarterly", "2008: winter spring summer autumn; 2009: winter", "2009/:spring 2009/:summer",
			"2008; 2009 (winter)", "", "2009 (spring-summer)",
		},
		{"Trimestral", "2009: verano otoño invierno primavera", "2010/:verano 2010/:otoño", "2009", "", ""},
		{"Trimestral", "2009: marzo septiembre", "2009/:diciembre 2010/:marzo", "2009 (mar.,sept.)", "2009 (jun.)", ""},
		{"", "2009/3: October-December", "2010/4:January-March 2010/4:April-June", "2009, 3 (Oct.-Dec.)", "", ""},
		{"", "2007/7: ; 2009/9: ", "2010/10: 2011/11:", "2007, 7; 2009, 9", "2008, 8", ""},
		{"Bienal", "2005: 3; 2007: 4", "2009/:5 2011/:6", "2005 (3); 2007 (4)", "", ""},
		{"Irregular", "2001/1: 1 3; 2004/2: 1", "2004/2:2 2004/2:3", "2001, 1 (1,3); 2004, 2 (1)", "2001, 1 (2)", ""},
		{
			"Tres números al año", "2007/1: 1..3; 2008/2: 1..3; 2009/3: 1 2b 2pt.1 1S",
			"2009/3:3 2010/4:1", "2007-2008, 1-2; 2009, 3 (1,1S,2pt.1,2b)", "", "",
		},
		{
			"Mensual", "2006/1: 1..4; 2007/2: 1..4; 2008/3: 1..11; 2009/4: 2..12", "2010/5:1 2010/5:2",
			"2006, 1 (1-4); 2007, 2 (1-4); 2008, 3 (1-11); 2009, 4 (2-12)", "2008, 3 (12); 2009, 4 (1)", "",
		},
	} {
		r := NewRun(issues(c.held), c.note, nil)
		got := []string{show(r.Expected(2)), r.Statement(), inState(r, Missing), inState(r, Late)}
		if want := []string{c.next, c.statement, c.missing, c.late}; !slices.Equal(got, want) {
			t.Errorf("%s %s:\n got %q\nwant %q\n%+v", c.note, c.held, got, want, r.Pattern)
		}
	}
}

func TestCeasedTitleExpectsNothing(t *testing.T) {
	r := NewRun(issues("2001/1: 1 3"), "", &Pattern{Naming: Restarting, PerYear: 4, Ceased: true})
	if got := show(r.Expected(1)) + inState(r, Late) + inState(r, Expected) + inState(r, Missing); got != "2001, 1 (2)" {
		t.Errorf("got %q", got)
	}
}

func TestAfterABackIssueComesTheNextGapOrTheExpected(t *testing.T) {
	held := issues("2009/1: 1 5 2")
	r := NewRun(held, "Mensual", nil)
	if got := show([]issuecode.Issue{r.After(held[2]), r.With(issues("2009/1: 3-4")[0]).After(held[2])}); got != "2009/1:3 2009/1:6" {
		t.Errorf("got %s", got)
	}
}

func TestBackRun(t *testing.T) {
	quarterly := Pattern{Naming: Restarting, PerYear: 4}
	for _, c := range []struct {
		run  BackRun
		want string
	}{
		{
			BackRun{Pattern: quarterly, Years: "1998 a 2009", Volumes: "1-12", Except: "v. 3 (2,4); 2005"},
			"1998-1999, 1-2; 2000, 3 (1,3); 2001-2004, 4-7; 2006-2009, 9-12",
		},
		{BackRun{Pattern: Pattern{Naming: Continuous, PerYear: 2}, Years: "2001-2002", FirstNumber: "8"}, "2001 (8-9); 2002 (10-11)"},
		{BackRun{Pattern: quarterly, Years: "1998-2009", Volumes: "1-11"}, "serial.run_uneven: 48, 1-11"},
		{BackRun{Pattern: quarterly, Years: "1998", Except: "1999"}, "serial.run_not_in: 1999"},
		{BackRun{Pattern: quarterly, Years: "1998", Except: "el roto"}, "serial.run_except: el roto"},
		{BackRun{Pattern: quarterly, Years: "1000-9999"}, "serial.run_too_long: 25000"},
		{BackRun{Pattern: Pattern{Naming: Months, Omitted: []int{13}}, Years: "1998"}, "serial.outside: 13, 12"},
	} {
		list, err := c.run.Issues()
		got := c.run.Pattern.Statement(list)
		if err != nil {
			got = err.Error()
		}
		if got != c.want {
			t.Errorf("got %s, want %s", got, c.want)
		}
	}
}

// anyRun draws a pattern and eight years or more of its issues.
func anyRun(t *rapid.T) (Pattern, []issuecode.Issue) {
	p := Pattern{
		Naming:  rapid.SampledFrom([]Naming{Restarting, Continuous, Months, Seasons, YearOnly}).Draw(t, "naming"),
		PerYear: rapid.SampledFrom([]int{2, 3, 4, 6, 10, 12, 52}).Draw(t, "a year"), Opens: rapid.IntRange(1, 4).Draw(t, "opens"),
	}
	run := BackRun{
		Years: "1990-2005", Volumes: rapid.SampledFrom([]string{"", "5-20", "5-12", "5-36"}).Draw(t, "volumes"),
		Language: rapid.SampledFrom(issuecode.Languages()).Draw(t, "language"),
	}
	if run.Volumes == "5-36" && p.yearLength()%2 != 0 {
		run.Volumes = ""
	}
	if cycle := p.yearLength() / 2; cycle >= 5 {
		if from := rapid.IntRange(0, cycle-3).Draw(t, "combined"); from > 0 {
			p.Combined = []issuecode.Span{{From: from, To: from + 1}}
		}
		if p.Naming != Continuous && rapid.Bool().Draw(t, "omits") {
			p.Omitted = []int{cycle - 1}
		}
	}
	run.Pattern, run.FirstNumber = p, strconv.Itoa(rapid.IntRange(1, 300).Draw(t, "first"))
	list, err := run.Issues()
	if err != nil {
		t.Fatal(err)
	}
	return p, list
}

func TestAnyGeneratedRunIsInferredBack(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		_, list := anyRun(t)
		n := rapid.IntRange(len(list)*5/8, len(list)*3/4).Draw(t, "held")
		r := NewRun(list[:n], "", nil)
		if got, want := show(r.Expected(len(list)-n)), show(list[n:]); got != want || inState(r, Missing) != "" {
			t.Fatalf("%+v\n got %s\nwant %s\nmissing %s", r.Pattern, got, want, inState(r, Missing))
		}
	})
}

func TestDoubtsAndIssuesOutOfPattern(t *testing.T) {
	r := NewRun(issues("2020/88: 1..3 4-5"), "Bimestral", nil)
	for issue, want := range map[string]string{
		"2020/88: 5": "[serial.covered: 4-5]", "2026/88: 1": "[serial.usual_volume: 2026, 94]", "2021/89: 1": "[]", "2020/88: 4/5": "[]",
	} {
		if got := fmt.Sprint(r.Doubts(issues(issue)[0])); got != want {
			t.Errorf("%s: got %s, want %s", issue, got, want)
		}
	}
	spring := issues("2025: primavera")[0]
	if got := show([]issuecode.Issue{r.With(spring).After(spring)}); got != "2025/:verano" {
		t.Errorf("got %s", got)
	}
}
