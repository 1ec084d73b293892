package serial

import (
	"slices"
	"strconv"
	"strings"
	"testing"
	"time"

	"github.com/google/go-cmp/cmp"
	"pgregory.net/rapid"

	"fasciculo/model/holdings"
	"fasciculo/model/issuecode"
)

func parsed(designations string) (issues []issuecode.Issue) {
	for text := range strings.FieldsFuncSeq(designations, func(r rune) bool { return r == '|' }) {
		issues = append(issues, issuecode.ParseIssue(text, ""))
	}
	return issues
}

func stating(text string) Declared { return Declared{Statements: []holdings.Statement{{Text: text}}} }

func inWords(issues []issuecode.Issue) string { return Itemising{Named: issues}.Text() }

func TestStatedAndReceivedIssuesAreOneRun(t *testing.T) {
	type outcome struct{ Statement, Stated, Missing, Late, Next string }
	for name, c := range map[string]struct {
		frequency, stated, received, withdrawn string
		want                                   outcome
	}{
		"a receipt after whole years": {"Trimestral", "1990-2019, 1-30", "v. 31, no. 2, 2020", "", outcome{
			Statement: "1990-2019, 1-30; 2020, 31 (2)", Missing: "2020, 31 (1)", Late: "2020, 31 (3)", Next: "2020, 31 (3)",
		}},
		"whole years alone": {"Trimestral", "1990-2019, 1-30", "", "", outcome{Statement: "1990-2019, 1-30", Late: "2020, 31 (1-3)", Next: "2020, 31 (1)"}},
		"a volume completed": {"Trimestral", "1990-2018, 1-29; 2019, 30 (1-2)", "v. 30, no. 3, 2019|v. 30, no. 4, 2019", "", outcome{
			Statement: "1990-2019, 1-30", Stated: "2019, 30 (1-2)", Late: "2020, 31 (1-3)", Next: "2020, 31 (1)",
		}},
		"a title that was given up": {"Trimestral", "1986, 18 (1,3-4); 1990, 22 (2)", "", "", outcome{
			Statement: "1986, 18 (1,3-4); 1990, 22 (2)", Stated: "1986, 18 (1,3-4)\n1990, 22 (2)", Missing: "1986, 18 (2)\n1990, 22 (1)", Next: "1990, 22 (3)",
		}},
		"an incomplete year": {"Semestral", "2017, 1 (1); 2018 (incompleto); 2019, 3 (2)", "", "", outcome{
			Statement: "2017, 1 (1); 2018 (incompleto); 2019, 3 (2)", Stated: "2017, 1 (1)\n2019, 3 (2)", Missing: "2017, 1 (2)\n2019, 3 (1)",
			Late: "2020, 4 (1)", Next: "2020, 4 (1)",
		}},
		"continuous numbers across skipped years": {"", "1970 (50-51,53); 1981 (97)", "", "", outcome{
			Statement: "1970 (50-51,53); 1981 (97)", Stated: "1970 (50-51,53)\n1981 (97)", Missing: "1970 (52)", Next: "1982 (98)",
		}},
		"a stated issue is received": {"", "1986, 18 (1-4)", "v. 18, no. 4, 1987|no. 2/3, 1986", "", outcome{
			Statement: "1986 (2/3); 1986, 18 (1); 1987, 18 (4)", Stated: "1986, 18 (1)", Next: "1987, 18 (5)",
		}},
		"numbers of several years": {"", "1967-1969, 2-4 (13-15)", "v. 3, no. 14, 1968", "", outcome{
			Statement: "1967-1969, 2-4 (13,15); 1968, 3 (14)", Stated: "s.f. (13,15)",
		}},
		"a year said twice": {"", "1920-1926; 1926, 27 (2,4)", "v. 3, no. 1, 1921", "", outcome{
			Statement: "1920-1926; 1926, 27 (2,4)", Stated: "1926, 27 (2,4)", Next: "1926, 27 (5)",
		}},
		"numbers that may run on": {"", "1955, 57 (523,525); 1956, 58 (531); 1957, 59 (3)", "", "", outcome{
			Statement: "1955, 57 (523,525); 1956, 58 (531); 1957, 59 (3)", Stated: "1955, 57 (523,525)\n1956, 58 (531)\n1957, 59 (3)",
			Missing: "1955, 57 (524)", Next: "1957, 59 (4)",
		}},
		"listed volumes that have copies": {"", "1966, 1 (1/2); 1967, 2 (1/2); 1968, 3 (1/2)", "v. 1, no. 1/2, 1966|v. 2, no. 1/2, 1967|v. 3, no. 1/2, 1968", "", outcome{
			Statement: "1966, 1 (1/2); 1967, 2 (1/2); 1968, 3 (1/2)", Next: "1969, 4 (1/2)",
		}},
		"an open run": {"Trimestral", "2015-", "no. 2, 2020", "", outcome{Statement: "2015-2019; 2020 (1-2)", Stated: "2020 (1)", Late: "2020 (3)", Next: "2020 (3)"}},
		"a last number that the year before has": {"", "2017, 1 (1-4); 2018, 2 (1-3); 2019, 3 (1-4); 2020, 4 (1-4)", "", "", outcome{
			Statement: "2017, 1 (1-4); 2018, 2 (1-3); 2019, 3 (1-4); 2020, 4 (1-4)", Stated: "2017, 1 (1-4)\n2018, 2 (1-3)\n2019, 3 (1-4)\n2020, 4 (1-4)",
			Missing: "2018, 2 (4)", Next: "2021, 5 (1)",
		}},
		"withdrawn issues": {"Trimestral", "1990-1992, 1-3; 1993, 4 (1-2)", "", "v. 2, no. 1, 1991|v. 4, no. 1, 1993", outcome{
			Statement: "1990, 1; 1991, 2 (incompleto); 1992, 3; 1993, 4 (2)", Stated: "1993, 4 (2)", Missing: "1993, 4 (1)", Next: "1993, 4 (3)",
		}},
		"months by the frequency": {"Bimestral", "2001 (ene.-jun.); ver también Anales", "", "", outcome{
			Statement: "2001 (ene./feb.,mar./abr.,mayo/jun.); ver también Anales", Stated: "2001 (ene./feb.,mar./abr.,mayo/jun.)", Next: "2001 (jul./ago.)",
		}},
	} {
		declared := stating(c.stated)
		declared.Withdrawn = parsed(c.withdrawn)
		run, states := NewRun(parsed(c.received), c.frequency, nil).WithStated(declared), map[State][]issuecode.Issue{}
		for _, cell := range run.Cells(time.Date(2020, 12, 1, 0, 0, 0, 0, time.UTC)) {
			if cell.Bulk == nil {
				states[cell.State] = append(states[cell.State], cell.Issue)
			}
		}
		got := outcome{run.Statement(), inWords(states[Stated]), inWords(states[Missing]), inWords(states[Late]), inWords(run.Expected(1))}
		if diff := cmp.Diff(c.want, got); diff != "" {
			t.Errorf("%s (-want +got)\n%s", name, diff)
		}
	}
}

func TestWholeYearsAreItemisedByThePattern(t *testing.T) {
	for _, c := range []struct{ frequency, stated, received, want string }{
		{"Semestral", "1990-1991, 1-2; 1992, 3 (2)", "v. 2, no. 1, 1991", "1990, 1 (1-2)\n1991, 2 (2)\n1992, 3 (2)"},
		{"Mensual", "1990, 1-2", "", "1990, 1 (1-6)\n1990, 2 (1-6)"},
		{"Trimestral", "1990-1991, 1-2", "v. 3, no. 9, 1992|v. 3, no. 10, 1992", "1990, 1 (1-4)\n1991, 2 (5-8)"},
		{"Semestral", "1965, 15 (1); 1967; 1992, 77 (1); 1993; 1994, 79 (1)", "", "1965, 15 (1)\n1967\n1992, 77 (1)\n1993, 78 (1-2)\n1994, 79 (1)"},
		{"Trimestral", "1990", "v. 5, no. 1, 1992", "1990, 3 (1-4)"},
		{"Trimestral", "v.1:no.3-v.2:no.1 (1990-1991)", "", "1990, 1 (3-4)\n1991, 2 (1)"},
		{"Anual", "1990-1991, 4-5", "", "1990, 4 (s/n)\n1991, 5 (s/n)"},
		{"", "1990-1991; 1992 (incompleto)", "", "1990-1991\n1992 (incompleto)"},
		{"Mensual", "1969-1973, 22-29; 1969-1970, 21 (1-2)", "", "1969, 21 (1)\n1969-1973, 22-29\n1970, 21 (2)"},
		{"", "1967-1968, 2-3 (13-14,16)", "", "1967, 2 (13-14)\n1968, 3 (16)"},
	} {
		run := NewRun(parsed(c.received), c.frequency, nil).WithStated(stating(c.stated))
		if got := run.Itemising(issuecode.Span{}, nil, 2020).Text(); got != c.want {
			t.Errorf("%s, %s: got %q, want %q", c.frequency, c.stated, got, c.want)
		}
	}
}

func TestACorrectedItemisingTakesThePlaceOfItsYears(t *testing.T) {
	declared := stating("1990-1993, 1-4")
	it, unread, _ := NewRun(nil, "Trimestral", nil).WithStated(declared).ReadItemising("1991, 2 (1-2,4)\n1992, 3\nqué")
	declared.Itemised = it.Years
	got := NewRun(it.Named, "Trimestral", nil).WithStated(declared).Statement()
	if got != "1990, 1; 1991, 2 (1-2,4); 1992-1993, 3-4" || !slices.Equal(unread, []string{"qué"}) {
		t.Errorf("%s, with %q unread", got, unread)
	}
}

// anyHeld draws some issues of some volumes, numbered or dated, with doubles, supplements and parts among them.
func anyHeld(t *rapid.T) (issues []issuecode.Issue) {
	year, volume, number := rapid.IntRange(1890, 2010).Draw(t, "year"), rapid.SampledFrom([]int{0, 1, 98}).Draw(t, "volume"), 0
	naming := rapid.SampledFrom([]Naming{Restarting, Continuous, Months, Seasons, Days}).Draw(t, "naming")
	like, split := issuecode.Issue{}, rapid.IntRange(0, 5).Draw(t, "split") == 0 && naming.form() == issuecode.Numeric
	if naming == Continuous {
		number = rapid.SampledFrom([]int{0, 90, 1980}).Draw(t, "first")
	}
	for range rapid.IntRange(1, 5).Draw(t, "volumes") {
		if year += rapid.IntRange(1, 2).Draw(t, "skip"); volume > 0 {
			volume++
		}
		if like.Year, like.Volume = strconv.Itoa(year), unlessZero(volume); split {
			like.Year += "/" + strconv.Itoa(year+1)
		}
		if rapid.IntRange(0, 7).Draw(t, "series") == 0 {
			like.Series = "2.ª época"
		}
		if naming != Continuous {
			number = 0
		}
		for end := number + map[bool]int{true: 4, false: 12}[naming == Seasons]; number < end; {
			issue, first, fate := like, number+1, rapid.IntRange(0, 9).Draw(t, "fate")
			if number++; fate == 0 && number < end && naming != Days {
				number++
			}
			switch naming {
			case Days:
				issue.When = time.Date(year, 2, 22+first, 0, 0, 0, 0, time.UTC).Format("2/1")
			case Months, Seasons:
				issue.When = issuecode.Number{Form: naming.form(), First: first, Last: number, Language: "es"}.PeriodName()
			default:
				issue.Number = mark{first: first, last: number}.text()
			}
			if fate == 1 {
				issue.Kind = rapid.SampledFrom(issuecode.Kinds()).Draw(t, "kind")
				issue.Part = unlessZero(rapid.IntRange(0, 2).Draw(t, "part"))
			}
			if fate < 7 {
				issues = append(issues, issue)
			}
		}
	}
	return issues
}

// numbersHeld lists some issues by their identities. With apart, a double one that is plain counts as each that it covers.
func numbersHeld(issues []issuecode.Issue, apart bool) (all []string) {
	for _, e := range entriesOf(issues) {
		if !apart || !e.isPlain() {
			all = append(all, e.said.Identity())
			continue
		}
		for _, name := range e.names() {
			all = append(all, strings.Join([]string{unlessZero(e.year), unlessZero(e.volume), unlessZero(name.series), unlessZero(name.number), unlessZero(name.day)}, " "))
		}
	}
	return slices.Sorted(slices.Values(all))
}

// The program's own notation gives a received double issue as two numbers of a range, and CEPAL's has only years.
func TestAStatementIsReadBackAsTheSameIssues(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		issues := anyHeld(t)
		run := NewRun(issues, "Irregular", nil)
		for _, notation := range holdings.Notations() {
			text := run.StatementIn(notation)
			again := NewRun(nil, "", nil).WithStated(Declared{Statements: []holdings.Statement{{Text: text, Notation: notation}}})
			if len(again.Unread()) > 0 || again.StatementIn(holdings.CEPAL) != run.StatementIn(holdings.CEPAL) {
				t.Fatalf("%s is read as %s", text, again.Statement())
			} else if notation == holdings.CEPAL || slices.ContainsFunc(run.Runs(), holdings.Run.IsWhole) {
				continue
			}
			read := again.Itemising(issuecode.Span{}, nil, 2020).Named
			if diff := cmp.Diff(numbersHeld(issues, notation == ""), numbersHeld(read, notation == "")); diff != "" {
				t.Fatalf("%s (-held +read)\n%s", text, diff)
			}
		}
	})
}

// FuzzStated checks that whatever is stated can be drawn, written and itemised.
func FuzzStated(f *testing.F) {
	for _, text := range []string{"1990-1991, 1-2; 1992, 3 (2,4S)", "^d1967-69^v2-4(13-29)%^d1971^v(ene-mar)", "v.4:no.3- (2005-)", "2001 (1-3 feb.), (2002)"} {
		f.Add(text, "v. 3, no. 1, 1992", uint8(8))
	}
	f.Fuzz(func(t *testing.T, text, received string, frequency uint8) {
		run := NewRun(parsed(received), frequencies[int(frequency)%len(frequencies)].words[0], nil).WithStated(stating(text))
		if len(run.entries) > MaxPerYear {
			return
		}
		for _, cell := range run.Cells(time.Date(2020, 12, 1, 0, 0, 0, 0, time.UTC)) {
			if cell.Designation == nil {
				t.Fatalf("%q has a cell with no issue", text)
			}
		}
		run.StatementIn(holdings.Z3971)
		_, _, _ = run.ReadItemising(run.Itemising(issuecode.Span{From: 1990, To: 1992}, nil, 2020).Text())
	})
}
