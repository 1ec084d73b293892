package exchange

import (
	"fmt"
	"regexp"
	"strings"
	"testing"

	"fasciculo/model"
	"fasciculo/model/holdings"
	"fasciculo/model/issuecode"
	"fasciculo/store"
)

func (l *library) held(id model.RecordID) string {
	return must(l.Serial(l.Context(), id)).Run.Statement()
}

func (l *library) receive(id model.RecordID, designation string) {
	must(l.Receive(l.Context(), store.Receipt{Record: id, Library: "IIG", Issue: issuecode.ParseIssue(designation, "")}))
}

func serialWith(fields ...string) string {
	return "=LDR  00000nas a2200000 a 4500\n=001  s1\n=245  00$aAnales del Faro.\n=" + strings.Join(fields, "\n=") + "\n"
}

func TestCodedAndTextualHoldingsAreStated(t *testing.T) {
	const numbered = `853  20$81$av.$bno.$i(year)$j(month)`
	for want, fields := range map[string][]string{
		"1970-1974, 1-5; 1976, 7 (2-3)":        {numbered, `863  40$81.1$a1-5$i1970-1974`, `863  40$81.2$a7$b2-3$i1976$j04-07`},
		"1970, 1 (3-); 1971, 2; 1972, 3 (-2)":  {numbered, `863  40$81.1$a1-3$b3-2$i1970-1972$j07-04`},
		"2001-, 12-":                           {numbered, `863  40$81.1$a12-$i2001-`},
		"1980 (Jan.-Mar.,Aug.); 1981 (winter)": {`853  20$81$a(year)$b(month)`, `863  40$81.1$a1980$b01-03`, `863  41$81.2$a1980$b08`, `863  41$81.3$a1981$b24`},
		"1980 (Jan. 5-7)":                      {`853  20$81$a(year)$b(month)$c(day)`, `863  40$81.1$a1980$b01$c05-07`},
		"ser. 2: 1990, 4 (1pt.2)":              {`853  20$81$aser.$btomo$cHeft$dpt.$i(year)`, `863  41$81.1$a2$b4$c1$d2$i1990`},
		"1990-1992, 1-3; Encuadernados; $a 9":  {`866  \0$av.1-3 (1990-1992)$zEncuadernados`, `863  40$87.1$a9`},
		"1990-1992, 1-3":                       {numbered, `863  40$81.1$a1-3$i1990-1992`, `866  \0$81$av.1-3 (1990-1992)`, `867  \0$a1991 (2)`},
	} {
		l := newLibrary(t)
		l.take(serialWith(fields...))
		l.same(l.held(1), want)
	}
}

func TestCaptionsGiveTheFrequencyThatNoNoteDoes(t *testing.T) {
	l := newLibrary(t)
	l.take(serialWith(`853  20$81$av.$bno.$i(year)$wf`, `863  40$81.1$a1$i1970`))
	l.expect(len(must(l.Itemisings(t.Context(), store.Query{}, issuecode.Span{}, func(float64) {}))[0].Estimated), 2)
}

var holdingsLine = regexp.MustCompile(`(?m)^8[56][3-8] .*$`)

func TestExportWritesCodedHoldingsThatYazReads(t *testing.T) {
	l := newLibrary(t)
	l.take(serialWith(`310  \\$aTrimestral`, `866  \0$a1990-2019, 1-30`, `868  \0$aÍndice 1990-1999`))
	fields := func() []string { return holdingsLine.FindAllString(l.judge(l.export("marc", ""), "yaz-marcdump"), -1) }
	l.expect(fields(), []string{"866  0 $a 1990-2019, 1-30", "868  0 $a Índice 1990-1999"})
	l.receive(1, "v. 31, no. 1, 2020")
	l.receive(1, "v. 31, no. 1, 2020, supl.")
	l.expect(fields(), []string{
		"853 03 $8 1 $a v. $i (year) $2 fasciculo", "853 03 $8 2 $a v. $b no. $i (year) $2 fasciculo", "854 03 $8 1 $a v. $b no. $i (year) $2 fasciculo",
		"863 40 $8 1.1 $a 1-30 $i 1990-2019", "863 41 $8 2.1 $a 31 $b 1 $i 2020", "864 41 $8 1.1 $a 31 $b 1 $i 2020",
		"866  0 $a 1990-2019, 1-30", "866  7 $8 0 $a 1990-2019, 1-30; 2020, 31 (1,1S) $2 fasciculo", "868  0 $a Índice 1990-1999",
	})
	must(l.State(t.Context(), 1, holdings.Statement{Text: "1995 (feb.)"}))
	if got := strings.Join(fields(), "\n"); strings.Contains(got, "1990-2019") || !strings.Contains(got, "$a 1995 $b 02") || !strings.Contains(got, "Índice") {
		t.Errorf("after stating anew:\n%s", got)
	}
	// Another system may keep only the coded fields.
	other := newLibrary(t)
	other.take(regexp.MustCompile(`(?m)^=(866|859).*\n`).ReplaceAllString(l.export("mrk", ""), ""))
	other.same(other.held(1), "1995 (feb.); 2020, 31 (1)")
}

func TestStatementsComeBackFromEachExport(t *testing.T) {
	var long []string
	for year := 1500; year < 2000; year++ {
		long = append(long, fmt.Sprintf("^d%d^v%d(1,3,5,7,9,11)", year, year-1499))
	}
	for _, text := range []string{"^d1990-92^v1-3%^d1993^v(¿?)\n1995 (1)", strings.Join(long, "%")} {
		l := newLibrary(t)
		l.take("Título\nAnales del Faro\n")
		stated := []holdings.Statement{{Text: text, Notation: holdings.BIREV}, {Text: "1991 (2)", Kind: issuecode.Index}}
		must(l.State(t.Context(), 1, stated...))
		l.receive(1, "no. 4, 2020")
		for _, format := range []Format{"marc", "marcxml", "mrk", JSON} {
			other := newLibrary(t)
			other.take(l.export(format, ""))
			other.expect(must(other.Serial(t.Context(), 1)).Stated.All(), stated)
			other.same(other.held(1), l.held(1))
			other.same(other.export(format, ""), l.export(format, ""))
		}
		other := newLibrary(t)
		other.take(l.export(CSV, Records))
		other.same(other.held(1), l.held(1))
	}
}

func TestAnEarlierJSONStatesWhatHasNoCopies(t *testing.T) {
	l := newLibrary(t)
	l.take(`{"elements":[{"kind":"title","text":"Sur"}],"holdings":"1990-1995, 1-6; 2020 (4)","copies":[{"issue":{"year":"2020","number":"4"}}]}`)
	l.expect(must(l.Serial(t.Context(), 1)).Stated.All(), []holdings.Statement{{Text: "1990-1995, 1-6"}})
}

func TestASheetsHoldingsAreStatedAndGoWithTheImport(t *testing.T) {
	l := newLibrary(t)
	l.take("Título;ISSN;Fondos\nSur;0035-0478;1931-1940, 1945 (incompleto)\nCaras;;varios\n")
	l.expect([]string{l.held(1), l.held(2), fmt.Sprint(l.problems)},
		[]string{"1931-1940; 1945 (incompleto)", "varios", "[import.at_line: 3 holdings.unread: varios]"})
	l.options.Duplicates = store.Replace
	again := l.take("Título;ISSN;Fondos\nSur;0035-0478;1950\nLea;;1960\n")
	l.same(l.held(1), "1950")
	must(0, l.UndoImport(t.Context(), again.ID))
	l.same(l.held(1), "1931-1940; 1945 (incompleto)")
	_, binned, _ := l.Bin(t.Context(), store.Page{})
	l.expect(binned, 0)
}

func TestKBARTGivesEachTitleAllItsRanges(t *testing.T) {
	l := newLibrary(t)
	l.take(strings.ReplaceAll(`publication_title|print_identifier|date_first_issue_online|num_first_vol_online|num_first_issue_online|`+
		`date_last_issue_online|num_last_vol_online|num_last_issue_online
Sur|0035-0478|1931-01-15|1|1|1933-12-01|3|
Sur|0035-0478|1940-07-01|10|3|1941-03|11|1
Sur|0035-0478|1950|20||||
"Caras"||1901-04-02|||1903-12-30||
`, "|", "\t"))
	l.expect([]string{l.held(1), must(l.Record(t.Context(), 2)).Title(), l.held(2)},
		[]string{"1931-1933, 1-3; 1940, 10 (3-); 1941, 11 (-1); 1950-, 20-", `"Caras"`, "1901 (Apr.-); 1902-1903"})
}
