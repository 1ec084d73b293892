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

func TestVisualOrderOfMixedDirections(t *testing.T) {
	// In these lines "אבג" is three letters that are read from the right.
	for _, c := range []struct {
		logical     string
		rightToLeft bool
		want        []string
	}{
		{"The אבג walk", false, []string{"The ", "גבא", " walk"}},
		{"= אבג 4 דה, x", false, []string{"= ", "הד ", "4", " גבא", ", x"}},
		{"אבג (Paris) 1974.", true, []string{".", "Paris) 1974", ") גבא"}},
		{"אבג (1974)", false, []string{"(", "1974", ") גבא"}},
		{"", true, nil},
	} {
		line := []rune(c.logical)
		var got []string
		for _, s := range VisualOrder(line, c.rightToLeft) {
			got = append(got, string(line[s.Start:s.End]))
			if s.RightToLeft {
				got[len(got)-1] = Mirrored(got[len(got)-1])
			}
		}
		if !slices.Equal(got, c.want) {
			t.Errorf("%s: got %+q, want %+q", c.logical, got, c.want)
		}
	}
}

func TestAbridgeKeepsBothEndsInWholeWords(t *testing.T) {
	const holdings = "1990, 1; 1992, 3; 1994, 5; 1996, 7; 1998, 9; 2020, 31"
	if got := Abridge(holdings, 36); got != "1990, 1; … 1996, 7; 1998, 9; 2020, 31" {
		t.Errorf("got %q", got)
	}
}

// The quick ways with ASCII must give what the general ones give, wherever the odd byte stands.
func TestAnyByteAnywhereIsCleanedAndFiledAlike(t *testing.T) {
	const text = "Vol. 12, A-z [x]@`{"
	for at := range len(text) + 1 {
		for c := range 256 {
			s := text[:at] + string([]byte{byte(c)}) + text[at:]
			if got, want := "é "+Clean(s), Clean("é "+s); got != want {
				t.Fatalf("Clean(%q) gives %q, want %q", s, got, want)
			}
			if got, want := "e "+SortKey(s), SortKey("é "+s); got != want {
				t.Fatalf("SortKey(%q) gives %q, want %q", s, got, want)
			}
			if IsASCII(s) != (c < 128) {
				t.Fatalf("IsASCII(%q) is wrong", s)
			}
		}
	}
}
