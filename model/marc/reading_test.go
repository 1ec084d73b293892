package marc

import (
	"fmt"
	"strings"
	"testing"
)

func TestMnemonicNames(t *testing.T) {
	for _, c := range []struct{ name, text, want, unknown string }{
		{name: "letter with mark", text: "Compa{ntilde}{iacute}a M{uuml}ller {Scommab}{ccedil}", want: "Compañía Müller Șç"},
		{name: "mark before letter", text: "atm{acute}osfera {E2}a {C5}", want: "atmósfera á ¿"},
		{name: "signs", text: "2.{ordf} {laquo}a{raquo} {szlig} m{sup2}", want: "2.ª «a» ß m²"},
		{name: "subscript", text: "CO{esc}b2{esc}s {eacute} ñ {dollar}", want: "CO₂ é ñ $"},
		{name: "other script", text: "{esc}{cyril}mIR{esc}{latin}.", want: "Мир."},
		{name: "escaped braces", text: "{lcub}iacute{rcub}", want: "{iacute}"},
		{name: "unknown", text: "{nada} 10^{23} {x}", want: "{nada} 10^{23} {x}", unknown: "{nada} {23}"},
	} {
		if got, unknown := expandMnemonics(c.text); got != c.want || strings.Join(unknown, " ") != c.unknown {
			t.Errorf("%s: got %q, with %q unknown", c.name, got, unknown)
		}
	}
}

func TestLeaderMayStandAnywhere(t *testing.T) {
	const serial, book = "=LDR  00000nas a2200000 a 4500\n", "=LDR  00000nam a2200000 a 4500\n"
	const one, two = "=001  1\n=245  00$aUno\n", "=001  2\n=245  00$aDos\n"
	for name, file := range map[string]string{
		"first":                 serial + one + "\n" + book + two,
		"first, no blank line":  serial + one + book + two,
		"last":                  one + serial + "\n" + two + book,
		"last, no blank line":   one + serial + two + book,
		"last, no number":       "=245  00$aUno\n" + serial + "\n=245  00$aDos\n" + book,
		"second":                "=001  1\n" + serial + "=245  00$aUno\n\n=001  2\n" + book + "=245  00$aDos\n",
		"last, then first":      one + serial + book + two,
		"apart from its fields": serial + "\n" + one + "\n" + book + "\n" + two,
		"among comments":        "# lote\n\n" + one + "# revisar\n" + serial + "\n# otro\n" + two + book + "\n# fin\n",
	} {
		all, err := readAll(file, Detect([]byte(file)))
		got := ""
		for _, read := range all {
			got += fmt.Sprint(read.Leader[7:8], read.First("245").Text("a"), read.Warnings)
		}
		if got != "sUno[]mDos[]" || err != nil {
			t.Errorf("%s: got %s, %v", name, got, err)
		}
	}
}

// wrappedISIS writes a serial whose leader is in field 999.
func wrappedISIS(title string) string {
	data := "00^a" + title + "#"
	raw := fmt.Sprintf("%05d0000000000490004500245%04d000009990025%05d#%s00000nas##2200000#a#4500##", 49+len(data)+26, len(data), len(data), data)
	var lines string
	for ; len(raw) > 80; raw = raw[80:] {
		lines += raw[:80] + "\r\n"
	}
	return lines + raw + "\r\n"
}

func TestISISGoesByItsLengthWhereverLinesAreCut(t *testing.T) {
	for n := range 200 {
		for _, filler := range []string{"x", " "} {
			title := "A" + strings.Repeat(filler, n) + "z"
			all, _ := readAll(wrappedISIS(title)+wrappedISIS("Otro"), ISISISO)
			if len(all) != 2 || all[0].Damage != nil || all[0].Leader[7] != 's' || all[0].First("245").Text("a") != title {
				t.Fatalf("%q gives %+v", title, all)
			}
		}
	}
	cut := wrappedISIS(strings.Repeat("x", 200))[:100] + "\r\n"
	if got := summary(cut + wrappedISIS("Otro")); got != "import.damaged | Otro" {
		t.Errorf("after a record that is cut short: %s", got)
	}
}

func TestCapitalAfterASubfieldCodeIsNoSignOfAnotherEncoding(t *testing.T) {
	if got := summary("=245  00$a\xcdndice\n"); got != "Índice" {
		t.Errorf("got %s", got)
	}
}
