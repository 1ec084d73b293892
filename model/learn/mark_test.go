package learn

import (
	"fmt"
	"strings"
	"testing"

	"fasciculo/model/isbd"
)

func TestWhatAProfileAllowsIsAcceptedAndEachSlipIsNamedForWhatItIs(t *testing.T) {
	const right = `Faros : los "ojos" del mar / Ana Paz. — No. 0 (1986)- . — [S.l. : s.n.], 1986-1990 (Lima : Gráficas Sol). — 90 p. : il. ; 30 x 20 cm + 1 mapa. — Mensual`
	elements := isbd.General.Parse(right)
	for _, c := range []struct {
		profile isbd.Profile
		want    string
		changes []string
	}{
		{isbd.General, "", []string{`"ojos"`, "«ojos»", "30 x 20", "30×20", "1986-1990", "1986–1990", "(1986)-", "(1986)–"}},
		{isbd.General, "", []string{`"ojos"`, "‘ojos’", " — 90", "\n90", ". — Mensual", "\r\nMensual."}},
		{isbd.NOM, "", []string{"S.l. : s.n.", "s.l.] : [s.n.", "cm +", "cm. +", ": los", ": Los"}},
		{isbd.General, "split_brackets 0.4.8;", []string{"S.l. : s.n.", "S.l.] : [s.n."}},
		{isbd.General, "closed_date 3;", []string{"(1986)- .", "(1986)."}},
		{isbd.General, "abbreviation_point 5.1;", []string{"90 p.", "90 p"}},
		{isbd.General, "wrong_text 5.3;", []string{"30 x 20", "20 x 30"}},
		{isbd.General, "symbol_point 5.3;", []string{"cm +", "cm. +"}},
		{isbd.General, "missing_text 1.4;wrong_mark 1.5;", []string{` : los "ojos" del mar /`, " ;"}},
		{isbd.General, "missing_text 5.2;wrong_mark 5.3;", []string{" : il. ;", ","}},
		{isbd.General, "wrong_mark 1.5;extra_text 1.5;", []string{" / Ana", ", por Ana"}},
		{isbd.General, "order 3;missing_text 4.5;", []string{"No. 0 (1986)- . — ", "", " (Lima : Gráficas Sol)", ". — No. 0 (1986)- "}},
	} {
		answer, got := strings.NewReplacer(c.changes...).Replace(right), ""
		for _, m := range must(Mark(c.profile, elements, answer)).Mistakes {
			got += fmt.Sprintf("%s %s;", m.Fault, m.Rule)
		}
		if got != c.want {
			t.Errorf("%s\n got %s\nwant %s", answer, got, c.want)
		}
	}
}

func TestTheNOMsLessonsSayWhatItsAnswersDo(t *testing.T) {
	part := []isbd.Element{{Kind: isbd.Designation, Text: "T. 2"}, {Kind: isbd.Title, Text: "La colonia"}}
	if m := must(Mark(isbd.NOM, part, "T. 2: La colonia")).Mistakes; len(m) != 1 || m[0].Rule != "9" {
		t.Errorf("got %+v", m)
	}
	for _, l := range course.Lessons {
		for _, language := range []string{"es", "en"} {
			if text := l.Text.For(language, isbd.NOM); strings.ContainsAny(text, "{|—") || strings.Contains(text, "S.l.") || strings.Contains(text, "`: `") {
				t.Errorf("%s says %s", l.ID, text)
			}
		}
	}
}

func TestABIBLIDHasNoSpaces(t *testing.T) {
	e := Exercise{Kind: Kind(BIBLID), Seed: 1}
	if spaced := must(e.Mark(strings.Replace(e.Answer(), "(", " (", 1))).Mistakes; len(spaced) != 1 || len(must(e.Mark("BIBLID "+e.Answer())).Mistakes) > 0 {
		t.Errorf("got %+v", spaced)
	}
}
