package numeral

import (
	"strconv"
	"strings"
	"testing"

	"github.com/google/go-cmp/cmp"
	"pgregory.net/rapid"
)

func TestWithoutCaption(t *testing.T) {
	for _, c := range []struct{ text, want string }{
		{text: "no. 9", want: "9"},
		{text: "  Vol.\u00a0XII ", want: "XII"},
		{text: "N.º 140", want: "140"},
		{text: "n°3", want: "3"},
		{text: "#7", want: "7"},
		{text: "v12", want: "12"},
		{text: "año 5", want: "5"},
		{text: "Heft 3/4", want: "3/4"},
		{text: "nov.", want: "nov."},
		{text: "VI", want: "VI"},
		{text: "V.", want: "V."},
		{text: "V - VI", want: "V - VI"},
		{text: "3 no. 4", want: "3 no. 4"},
		{text: " ", want: ""},
	} {
		if got := WithoutCaption(c.text); got != c.want {
			t.Errorf("%q: got %q, want %q", c.text, got, c.want)
		}
	}
}

func TestOneNumber(t *testing.T) {
	for _, c := range []struct {
		text                  string
		want                  int
		plain, roman, refused bool
	}{
		{text: "7", want: 7, plain: true},
		{text: "999999999", want: 999999999, plain: true},
		{text: "0", want: 0},
		{text: "0000000007", want: 7},
		{text: "2.o", want: 2},
		{text: "2°", want: 2},
		{text: "2.", want: 2},
		{text: "1.204", want: 1204},
		{text: "12,204", want: 12204},
		{text: "1.000.000", want: 1000000},
		{text: "xiv", want: 14, roman: true},
		{text: "mmmcmxcix", want: 3999, roman: true},
		{text: "xiv.", want: 14},
		{text: "", refused: true},
		{text: ".", refused: true},
		{text: "1000000000", refused: true},
		{text: "99999999999999999999", refused: true},
		{text: "-1", refused: true},
		{text: "+1", refused: true},
		{text: "1.5", refused: true},
		{text: "7b", refused: true},
		{text: "iiii", refused: true},
		{text: "ic", refused: true},
		{text: "mmmm", refused: true},
	} {
		for name, r := range map[string]struct {
			read  func(string) (int, bool)
			reads bool
		}{
			"Integer": {read: Integer, reads: !c.refused},
			"Plain":   {read: Plain, reads: c.plain},
			"Roman":   {read: Roman, reads: c.roman},
		} {
			if got, ok := r.read(c.text); ok != r.reads || ok && got != c.want {
				t.Errorf("%s(%q) = %d, %t; want %d, %t", name, c.text, got, ok, c.want, r.reads)
			}
		}
	}
}

func TestRangesAndLists(t *testing.T) {
	for _, c := range []struct {
		text, joined string
		want         []int
	}{
		{text: "3", want: []int{3}, joined: "3"},
		{text: "iii - iv", want: []int{3, 4}, joined: "3-4"},
		{text: "3/4", want: []int{3, 4}, joined: "3/4"},
		{text: "1, 2 y 3", want: []int{1, 2, 3}, joined: "1-2-3"},
		{text: "1 al 6", want: []int{1, 6}, joined: "1-6"},
		{text: "1,204", want: []int{1204}, joined: "1204"},
		{text: "101,102", want: []int{101, 102}, joined: "101-102"},
		{text: "3-"},
		{text: "7 bis"},
		{text: "3-mayo"},
		{text: ""},
	} {
		got, ok := Integers(c.text)
		if diff := cmp.Diff(c.want, got); diff != "" || ok != (c.want != nil) {
			t.Errorf("%q: read is %t (-want +got)\n%s", c.text, ok, diff)
		}
		if joined := Join(got, c.text); joined != c.joined {
			t.Errorf("%q: joined as %q, want %q", c.text, joined, c.joined)
		}
	}
}

func TestInRoman(t *testing.T) {
	for number, want := range map[int]string{-1: "-1", 0: "0", 4: "IV", 1988: "MCMLXXXVIII", 4000: "4000"} {
		if got := InRoman(number); got != want {
			t.Errorf("%d: got %q, want %q", number, got, want)
		}
	}
	for number := 1; number < 4000; number++ {
		if got, ok := Roman(strings.ToLower(InRoman(number))); !ok || got != number {
			t.Fatalf("%d, written %s, is read as %d", number, InRoman(number), got)
		}
	}
}

func TestJoinedNumbersAreReadBack(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		want := rapid.SliceOfN(rapid.IntRange(0, 999_999_999), 1, 5).Draw(t, "numbers")
		text := Join(want, rapid.SampledFrom([]string{"-", "/"}).Draw(t, "mark"))
		if got, _ := Integers(text); !cmp.Equal(want, got) {
			t.Fatalf("%q is read as %v", text, got)
		}
		if got := WithoutCaption("vol. " + strconv.Itoa(want[0])); got != strconv.Itoa(want[0]) {
			t.Fatalf("volume %d is read as %q", want[0], got)
		}
	})
}
