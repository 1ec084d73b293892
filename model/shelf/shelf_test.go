package shelf

import (
	"math/rand/v2"
	"slices"
	"strings"
	"testing"

	"github.com/google/go-cmp/cmp"
)

func TestCallNumbersStandInOrder(t *testing.T) {
	for scheme, list := range map[string]string{
		"Dewey": "004.6 T164|005.133 K39|020 A1|512 B2|512.02 A9|512.1 A1|813 B7|813/.54 A2|813.54 B12|813.54 B2|863 B732f|863 B732f 1998|863 B732f 2005|" +
			"863 B74 v.2|863 B74 v. 10|863 COR|863.44 Álvarez|863.44 BOR|863.6|R 030 E56|R 912 A8|",
		"UDC": "(03) A|004|1 PLA|159.9|5 A|53|531|61|62+65|622/623|622|622 A|622:338|622=134|622(03)|622(82)|622(=1)|622\"19\"|622-1|622.01|622.1|622.33.01|622.331|" +
			"63|82-3 B|821.134.2(82)-31|9|R 531|R 62(03)|",
		"LC":      "B72 .R8|BF21 .A1|BF109.F74 J6|BF1001 .A2|Q1 .N2|QA9 .B3|QA 76 .A1|QA76.73 .G63 D66 2016|QA76.73.G7 A1|QA76.9.D3 C6 v.2|QA76.9.D3 C6 v.10|QA761 A1|",
		"running": "1|2|9|10|62|100|531|1000|H 9|H 10|H-11|HEMEROTECA|",
		"local":   "621/00/5|621/00/50|621/6/7|621.3/00/7|IR 72|Ir 649|",
	} {
		want := strings.Split(list, "|")
		got, key := slices.Clone(want), Keys(want)
		rand.New(rand.NewPCG(1, 2)).Shuffle(len(got), func(i, j int) { got[i], got[j] = got[j], got[i] })
		slices.SortFunc(got, func(a, b string) int { return strings.Compare(key(a), key(b)) })
		if diff := cmp.Diff(want, got); diff != "" {
			t.Errorf("%s (-want +got)\n%s", scheme, diff)
		}
	}
}

func TestARangeHasWhatStartsWithItsEnd(t *testing.T) {
	all := []string{"", "625.7/.8", "790 A1", "800", "863 B73", "863.64 G21", "864", "QA7.5 .B2", "QA76 .C3", "R 030"}
	for _, c := range [][3]string{
		{"800", "863", "800|863 B73|863.64 G21"}, {"864", "863", "863 B73|863.64 G21|864"}, {"625.7", "625.8", "625.7/.8"},
		{"", "8", "625.7/.8|790 A1|800|863 B73|863.64 G21|864"}, {"qa", "QA7", "QA7.5 .B2"}, {"QA8", "", "QA76 .C3|R 030"},
	} {
		isWithin := Between(c[0], c[1], all)
		if got := strings.Join(slices.DeleteFunc(slices.Clone(all), func(s string) bool { return !isWithin(s) }), "|"); got != c[2] {
			t.Errorf("%s to %s has %s", c[0], c[1], got)
		}
	}
}
