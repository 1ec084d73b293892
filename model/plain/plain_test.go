package plain

import (
	"slices"
	"strings"
	"testing"
)

func TestCleanGivesOneLineOfNFC(t *testing.T) {
	for input, want := range map[string]string{
		"  a\tb\r\nc  ":          "a b c",
		"Actualizacio\u0301n":    "Actualización",
		"\ufeffuno\u00a0dos":     "uno dos",
		"bio\u00admedical\u200b": "biomedical",
		"a\xffb":                 "a\ufffdb",
		"a\x00b":                 "a b",
	} {
		if got := Clean(input); got != want {
			t.Errorf("Clean(%q) = %q, want %q", input, got, want)
		}
	}
}

func TestWordsIgnoreCaseAccentsAndPunctuation(t *testing.T) {
	got := Words("¡ÑANDÚ! Straße, l’œuvre: Ελλάς 3-4")
	if want := []string{"nandu", "strasse", "l", "oeuvre", "ελλασ", "3", "4"}; !slices.Equal(got, want) {
		t.Errorf("got %q, want %q", got, want)
	}
}

func TestSortKeyFilesAsSpanishDoes(t *testing.T) {
	want := []string{"anuario", "Año nuevo", "Ávila", "Nube", "Ñandú", "Oro", "¿Qué es?", "San Luis", "Sandía", "Zamora"}
	got := slices.Clone(want)
	slices.Reverse(got)
	slices.SortFunc(got, func(a, b string) int { return strings.Compare(SortKey(a), SortKey(b)) })
	if !slices.Equal(got, want) {
		t.Errorf("got %q", got)
	}
}
