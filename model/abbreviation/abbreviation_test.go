package abbreviation

import (
	"strings"
	"testing"

	"golang.org/x/text/encoding/unicode"

	"fasciculo/assets"
)

const someWords = `WORD	ABBREVIATIONS	LANGUAGE CODES
revista	rev.	spa, por
físic-	fís.	spa
physic-	phys.	eng
journal	j.	fre, eng
national	natl.	eng
national	n.a.	ger
letter	lett.	eng
ingenier-	ing.	spa
obra	obr.	spa
in vivo	n.a.	mul
Buenos Aires	B. Aires	spa
South Africa-	S. Afr.	eng
textil-	text.	mul
-bericht	-ber.	ger
zeitschrift	z.	ger
`

func TestRulesOfISO4(t *testing.T) {
	l, err := Parse(someWords, "")
	if err != nil {
		t.Fatal(err)
	}
	for title, want := range map[string]string{
		"Revista de física":                  "Rev. fís.",
		"Revista de fisica y de obra":        "Rev. fis. obra",
		"La Revista":                         "Revista",
		"Ingeniería (Buenos Aires)":          "Ingeniería (B. Aires)",
		"The national journal of physics":    "Natl. j. phys.",
		"Physics letters. Section B":         "Phys. lett., B",
		"Physica. A":                         "Physica, A",
		"For physics, letters & journals":    "For phys. lett. j.",
		"Journal of IEEE physics in vivo":    "J. IEEE phys. in vivo",
		"South African journal":              "S. Afr. j.",
		"Zeitschrift für Textilberichte":     "Z. Text.ber.",
		"Revista - Universidad de La Plata":  "Rev. - Universidad La Plata",
		"REVISTA DE INGENIERIA":              "REV. ING.",
		"Journal de l'ingeniería, vitamin A": "J. ing. vitamin A",
		"":                                   "",
		"...":                                "",
	} {
		if got := l.Abbreviate(title); got != want {
			t.Errorf("%q gives %q, want %q", title, got, want)
		}
	}
}

func TestListIsReadAsItIsPublishedAndSaved(t *testing.T) {
	quoted := `"` + strings.NewReplacer("\t", `";"`, "\n", "\"\r\n\"").Replace(strings.TrimSpace(someWords)) + `"`
	wide, _ := unicode.UTF16(unicode.LittleEndian, unicode.UseBOM).NewEncoder().String(someWords)
	for _, file := range []string{someWords, quoted, "\ufeff" + strings.ReplaceAll(quoted, `";"`, `","`), wide} {
		if l, _, err := ParseFile([]byte(file), ""); err != nil || l.Size() != 15 || l.Abbreviate("Revista de física") != "Rev. fís." {
			t.Errorf("%.40q: %v", file, err)
		}
	}
	for _, file := range []string{"", "Título;Año\nSur;1950\nNorte;1960\n", strings.Repeat("x", MaxFile+1)} {
		if _, _, err := ParseFile([]byte(file), ""); err == nil {
			t.Errorf("%.20q is taken for a list", file)
		}
	}
}

func TestBuiltInListAndKeys(t *testing.T) {
	l := ParseBrief(assets.Abbreviations)
	for title, want := range map[string]string{
		"Revista mexicana de sociología":   "Rev. mex. sociol. REVMEXSO",
		"Cadernos de história da educação": "Cad. hist. educ. CADHISED",
		"National library bulletin (Lima)": "Natl. libr. bull. (Lima) NATLIBBU",
	} {
		if got := l.Abbreviate(title); got+" "+Key(got, 8) != want {
			t.Errorf("got %s %s, want %s", got, Key(got, 8), want)
		}
	}
}

func FuzzAbbreviate(f *testing.F) {
	l, _ := Parse(someWords, "")
	f.Add("L'año de La Plata. Serie A (x)")
	f.Add("Zeitschrift für Textilberichte ß")
	f.Fuzz(func(t *testing.T, title string) {
		if got := l.Abbreviate(title); strings.ContainsAny(got, "\r\n") {
			t.Errorf("got %q", got)
		}
	})
}
