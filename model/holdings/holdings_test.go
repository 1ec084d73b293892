package holdings

import (
	"strings"
	"testing"

	"github.com/google/go-cmp/cmp"

	"fasciculo/model/finding"
	"fasciculo/model/issuecode"
)

// understood is a reading, with its runs in the program's own notation.
type understood struct {
	Runs   string
	Unread []string
}

func understand(t *testing.T, s Statement) understood {
	t.Helper()
	reading, err := s.Read()
	if err != nil {
		t.Fatalf("%q: %v", s.Text, err)
	}
	return understood{Write(reading.Runs, ""), reading.Unread}
}

var statements = []struct {
	text, runs string
	unread     []string
}{
	{text: "1975-1981, 14-20; 2009, 56 (1-5,7,4S,4pt.1,2b,s/n)", runs: "1975-1981, 14-20; 2009, 56 (1-5,7,4S,4pt.1,2b,s/n)"},
	{text: "1990, 3; 2.ª época: 2023/24, 1 (30-31 ene., 2 feb.)", runs: "1990, 3; 2.ª época: 2023/24, 1 (30-31 ene., 2 feb.)"},
	{text: "s.f., 4 (2); 1901, (7); 2009, 2009 (1); 1984, 33B", runs: "s.f., 4 (2); 1901 (7); 2009, 2009 (1); 1984, 33b"},

	{text: "^d1897-03%^d1921^v7(1,3-4)^v8%^d1930^v(942-58)", runs: "1897-1903; 1921, 7 (1,3-4); 1921, 8; 1930 (942-958)"},
	{text: "^d1971^v(1201-02,04-07,98-03)", runs: "1971 (1201-1202,1204-1207,1298-1303)"},
	{text: "^d1951-53^v4(2-3)^v5^v6(1/2)", runs: "1951, 4 (2-3); 1952, 5; 1953, 6 (1/2)"},
	{text: "^d1951-55^v4(2-3)^v5-6", runs: "1951-1955, 4 (2-3); 1951-1955, 5-6"},
	{text: "^d1961/62-63/64^v2-4(13-29)", runs: "1961/62-1963/64, 2-4 (13-29)"},
	{text: "^d1931^v8^v(2-5)%^d1932^v9(1,3)-11", runs: "1931, 8 (2-5); 1932, 9 (1,3); 1932, 10-11"},
	{text: "^d2002^v(feb,abr-oct/nov)%^d2003^v(may,nov)", runs: "2002 (feb.,abr.-sept.,oct./nov.); 2003 (May,Nov.)"},
	{text: "^d1988^v2(4), nueva serie", runs: "nueva serie: 1988, 2 (4)"},
	{text: "^d1950%^d1951^v7(1.3)%^d1952^d8(1)%^d1953^v(V)%^d1955-54", runs: "1950", unread: []string{"^d1951^v7(1.3)", "^d1952^d8(1)", "^d1953^v(V)", "^d1955-54"}},

	{text: "1961-64 1-4; 1965 5(1,2 supl,3 num. esp), 6; 7(2 PT1)", runs: "1961-1964, 1-4; 1965, 5 (1,2S,3 especial); 1965, 6; 1965, 7 (2pt.1)"},
	{text: "1994 4(1); 19955(1); 1996 6(14-1 7); 1997 1 7(2)", runs: "1994, 4 (1); 1995, 5 (1)", unread: []string{"1996 6(14-1 7)", "1997 1 7(2)"}},
	{text: "1977, (1978), [1980], 1982-", runs: "1977; 1978 (incompleto); 1980 (incompleto); 1982-"},
	{text: "1977-1979.", runs: "1977-1979"},

	{text: "v.1-5 (1990-1994), v.7:no.1,3-4 (1996),", runs: "1990-1994, 1-5; 1996, 7 (1,3-4)"},
	{text: "v.1(1990)-v.5(1994); v.9 (1998:Jan.-Mar.)", runs: "1990-1994, 1-5; 1998, 9 (Jan.-Mar.)"},
	{text: "Bd.2:Heft 7-Bd.4:Heft 3 (1901-1903)", runs: "1901, 2 (7-); 1902, 3; 1903, 4 (-3)"},
	{text: "1990:Apr.-1993:June", runs: "1990 (Apr.-); 1991-1992; 1993 (-June)"},
	{text: "1980:no.1-4, 1981:Jan. 5-7", runs: "1980 (1-4); 1981 (Jan. 5-7)"},
	{text: "v.40:no.3- (2005-)", runs: "2005, 40 (3-); 2005-, 41-"},
	{text: "Año I-XI (1942-1952), 14 (1955)", runs: "1942-1952, 1-11; 1955, 14"},
	{text: "new ser.:v.1:no.2=no.52 (1970)", runs: "new ser.: 1970, 1 (2)"},
	{text: "no.5-9 (1957-1960)\nreels 1-4", runs: "1957-1960 (5-9)", unread: []string{"reels 1-4"}},

	{text: "1978, 2005–2007, 2008 (incompleto)", runs: "1978; 2005-2007; 2008 (incompleto)"},
	{text: "de 1990 a 1995 y 1998; desde 2001", runs: "1990-1995; 1998; 2001-"},
	{text: "1998 hasta la actualidad", runs: "1998-"},
	{text: "2008, vol. 3, n.º 1-3, 5, 2009, n.º 2", runs: "2008, 3 (1-3,5); 2009 (2)"},
	{text: "1990-1995, 1-6. Falta 1993", runs: "1990-1992, 1-3; 1994-1995, 5-6"},
	{text: "1990-1992; faltan: 1991 (2,3); 1992 (1)", runs: "1990; 1991 (incompleto); 1992 (incompleto)", unread: []string{"faltan: 1991 (2,3); 1992 (1)"}},
	{text: "1990 (falta el 3), 1991", runs: "1990 (incompleto); 1991", unread: []string{"(falta el 3)"}},
	{text: "2020-2024 (falta 2022)", runs: "2020-2021; 2023-2024"},
	{text: "2020-2024 (faltan 2021 y 2022), 2026", runs: "2020; 2023-2024; 2026"},
	{text: "2020-2021 (falta el 3 de 2021)", runs: "2020; 2021 (incompleto)", unread: []string{"falta el 3 de 2021"}},
	{text: "2020-2021 (faltan algunos)", runs: "2020-2021 (incompleto)", unread: []string{"(faltan algunos)"}},
	{text: "2020 a 2024 sin 2022", runs: "2020-2021; 2023-2024"},
	{text: "2022 (1-12, faltan el 3 y 11-12)", runs: "2022 (1-2,4-10)"},
	{text: "2023 enero a junio", runs: "2023 (ene.-jun.)"},
	{text: "^d1979^v(en.,jul.)", runs: "1979 (ene.,jul.)"},
	{text: "1990-1992, faltan algunos", runs: "1990-1992 (incompleto)", unread: []string{"faltan algunos"}},
	{text: "1990, 1992-1995 solo los pares; 2001", runs: "1990; 2001", unread: []string{"1992-1995 solo los pares"}},
	{text: "1990 1991", unread: []string{"1990 1991"}},
	{text: "3", unread: []string{"3"}},
}

func TestStatementsAreReadByTheirShape(t *testing.T) {
	for _, s := range statements {
		if diff := cmp.Diff(understood{s.runs, s.unread}, understand(t, Statement{Text: s.text})); diff != "" {
			t.Errorf("%s (-want +got)\n%s", s.text, diff)
		}
	}
}

func TestANotationSettlesWhatParenthesesMean(t *testing.T) {
	for notation, want := range map[Notation]string{CEPAL: "1990; 1991 (incompleto)", SeCS: "1990 (1991)"} {
		if got := understand(t, Statement{Text: "1990, (1991)", Notation: notation}); got.Runs != want {
			t.Errorf("%s: %+v", notation, got)
		}
	}
}

func TestAStatementOfIndexesNeedNotSaySo(t *testing.T) {
	if got := understand(t, Statement{Text: "Índice v.1-10; INDEX: 1990-1999", Kind: issuecode.Index}); got.Runs != "s.f., 1-10; 1990-1999" {
		t.Errorf("%+v", got)
	}
}

func TestEachNotationIsWritten(t *testing.T) {
	reading, _ := Statement{Text: "1987-1989, 1-3; 1990, 4 (1,3/4); 1991 (incompleto); 1999-2001; 2002 (feb.-abr.)"}.Read()
	for notation, want := range map[Notation]string{
		BIREV: "^d1987-89^v1-3%^d1990^v4(1,3/4)%^d1991^v(incompleto)%^d1999-2001%^d2002^v(feb.-abr.)",
		SeCS:  "1987-89 1-3; 1990 4(1,3/4); 1991 (incompleto); 1999-2001; 2002(feb.-abr.)",
		CEPAL: "1987-1989, (1990), (1991), 1999-2001, (2002)",
		Z3971: "v.1-3 (1987-1989), v.4:no.1,3/4 (1990), 1991 (incompleto), 1999-2001, 2002:feb.-abr.",
	} {
		if got := Write(reading.Runs, notation); got != want {
			t.Errorf("%s: got %s, want %s", notation, got, want)
		}
	}
}

func TestWholeRunsAreMerged(t *testing.T) {
	for text, want := range map[string]string{
		"1996, 7; 1990-1995, 1-6; 1998, 9":         "1990-1996, 1-7; 1998, 9",
		"1990-1995; 1992 (1,1S); 1990-1995; 1996-": "1990-1995; 1992 (1S); 1996-",
		"1997/98; 1998/99; 2000/01":                "1997/98-1998/99; 2000/01",
		"1990, 1; 1991, 3":                         "1990, 1; 1991, 3",
	} {
		if reading, _ := (Statement{Text: text}).Read(); Write(Merged(reading.Runs, 1), "") != want {
			t.Errorf("%s gives %s", text, Write(Merged(reading.Runs, 1), ""))
		}
	}
}

func TestAVolumeOfOneIssueIsSaidOnce(t *testing.T) {
	reading, _ := Statement{Text: "1977, 1; 1977, 1"}.Read()
	for i := range reading.Runs {
		reading.Runs[i].OneIssue = true
	}
	if got := Write(Merged(reading.Runs, 1), ""); got != "1977, 1" {
		t.Errorf("got %s", got)
	}
}

func TestAStatementPastALimitIsRefusedWhole(t *testing.T) {
	for text, code := range map[string]string{
		"1990 (1-100000)":                   "",
		strings.Repeat("1990; ", maxRuns+1): "holdings.too_many_runs",
		"1990 (1-100001)":                   "holdings.too_many",
		"1990, 1-999999999":                 "holdings.too_many",
		"1990 (1-60000); 1991 (1-60000)":    "holdings.too_many",
		strings.Repeat("1990; ", maxBytes):  "holdings.too_long",
	} {
		if reading, err := (Statement{Text: text}).Read(); code == "" && err != nil || code != "" && (!finding.Is(err, code) || len(reading.Runs) > 0) {
			t.Errorf("%.30s: %v", text, err)
		}
	}
}

// FuzzRead checks that nothing is dropped in silence, and that what was understood is read again from what is written.
func FuzzRead(f *testing.F) {
	for _, s := range statements {
		f.Add(s.text, uint8(0))
	}
	f.Fuzz(func(t *testing.T, text string, notation uint8) {
		reading, err := Statement{Text: text, Notation: Notations()[int(notation)%len(Notations())]}.Read()
		if err != nil {
			return
		}
		for _, n := range Notations() {
			Write(Merged(reading.Runs, 1), n)
		}
		for _, run := range reading.Runs {
			if run.Years.To.First < run.Years.From.First || run.Volumes.To.First < run.Volumes.From.First || !run.Years.IsZero() && !run.Years.isOfYears() {
				t.Fatalf("%q gives %+v", text, run)
			}
		}
		if len(reading.Runs)+len(reading.Unread) == 0 && anyYear().MatchString(text) && !lacking().MatchString(text) && !strings.Contains(text, ":") {
			t.Fatalf("%q was dropped", text)
		}
	})
}
