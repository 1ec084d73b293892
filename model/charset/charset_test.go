package charset

import (
	"testing"
	"unicode/utf8"

	"github.com/google/go-cmp/cmp"
	"golang.org/x/text/encoding/charmap"
	"pgregory.net/rapid"

	"fasciculo/model/finding"
)

func TestNamed(t *testing.T) {
	for _, c := range []struct {
		name    string
		want    Encoding
		refused bool
	}{
		{name: "", want: ""},
		{name: "utf8", want: UTF8},
		{name: "UTF-16LE", want: UTF8},
		{name: "marc_8", want: MARC8},
		{name: "cp1252", want: Windows1252},
		{name: "850", want: CP850},
		{name: "MACINTOSH", want: MacRoman},
		{name: "ISO-8859-2", want: "ISO-8859-2"},
		{name: "klingon", refused: true},
		{name: "UTF-7", refused: true}, // IANA has it, but there is no decoder.
	} {
		if got, err := Named(c.name); got != c.want || finding.Is(err, "import.encoding_unknown") != c.refused {
			t.Errorf("%q: got %q, %v; want %q, refused %t", c.name, got, err, c.want, c.refused)
		}
	}
}

func TestDecode(t *testing.T) {
	for _, c := range []struct {
		name        string
		encoding    Encoding
		bytes, want string
	}{
		{name: "damaged UTF-8", encoding: UTF8, bytes: "añ\xffo", want: "añ\ufffdo"},
		{name: "Windows", encoding: Windows1252, bytes: "\x93a\xf1o\x94", want: "“año”"},
		{name: "DOS", encoding: CP850, bytes: "a\xa4o", want: "año"},
		{name: "Mac", encoding: MacRoman, bytes: "a\x96o", want: "año"},
		{name: "IANA name", encoding: "ISO-8859-2", bytes: "\xa3\xf3d\xbc", want: "Łódź"},
		{name: "mark before its letter", encoding: MARC8, bytes: "a\xe4no", want: "año"},
		{name: "two marks", encoding: MARC8, bytes: "Vi\xf2\xe3et", want: "Việt"},
		{name: "spacing letter", encoding: MARC8, bytes: "\xa1\xe2od\xe2z", want: "Łódź"},
		{name: "ligature", encoding: MARC8, bytes: "\xebt\xecs", want: "t\u0361s"},
		{name: "mark at a subfield's end", encoding: MARC8, bytes: "e\xe2\x1fa", want: "é\x1fa"},
		{name: "mark at the end", encoding: MARC8, bytes: "e\xe2", want: "é"},
		{name: "subscript", encoding: MARC8, bytes: "H\x1bb2\x1bsO", want: "H₂O"},
		{name: "Cyrillic", encoding: MARC8, bytes: "\x1b(NMIR\x1b(B 1", want: "мир 1"},
		{name: "Cyrillic as G1", encoding: MARC8, bytes: "\x1b)N\xcd\xc9\xd2 a", want: "мир a"},
		{name: "East Asian", encoding: MARC8, bytes: "\x1b$1!0!\x1b(B.", want: "一."},
		{name: "East Asian cut short", encoding: MARC8, bytes: "\x1b$1!", want: "\ufffd"},
		{name: "set outlasts a subfield", encoding: MARC8, bytes: "\x1b(NM\x1fbM", want: "м\x1fbм"},
		{name: "set ends with its field", encoding: MARC8, bytes: "\x1b(NM\x1eM", want: "м\x1eM"},
		{name: "unassigned byte", encoding: MARC8, bytes: "a\xffb", want: "a\ufffdb"},
		{name: "lone escape", encoding: MARC8, bytes: "a\x1b", want: "a"},
		{name: "reference", encoding: MARC8, bytes: "&#x20AC;5 e&#X301;", want: "€5 é"},
		{name: "reference to no text", encoding: MARC8, bytes: "&#x1E;&#xD800;&#x110000;", want: "&#x1E;&#xD800;&#x110000;"},
	} {
		if got := c.encoding.Decode(c.bytes); got != c.want {
			t.Errorf("%s: got %q, want %q", c.name, got, c.want)
		}
	}
}

func TestExtendedLatinTellsMarksFromLetters(t *testing.T) {
	type entry struct {
		Char rune
		Mark bool
	}
	for b, want := range map[byte]entry{0xA1: {Char: 'Ł'}, 0xE2: {Char: '\u0301', Mark: true}, 0xEC: {Mark: true}, 0xFF: {}} {
		if char, mark := ExtendedLatin(b); (entry{Char: char, Mark: mark}) != want {
			t.Errorf("%#x: got %q, %t; want %+v", b, char, mark, want)
		}
	}
}

func TestDetector(t *testing.T) {
	type reading struct {
		Text     string
		Encoding Encoding
	}
	for _, c := range []struct {
		name, before, bytes string
		forced              Encoding
		odds                Odds
		want                reading
	}{
		{name: "ASCII", bytes: "Sur", odds: Claimed, want: reading{Text: "Sur"}},
		{name: "UTF-8 against its leader", bytes: "año", odds: Claimed, want: reading{Text: "año", Encoding: UTF8}},
		{name: "damaged UTF-8", bytes: "Bogotá, Perú\xff", want: reading{Text: "Bogotá, Perú\ufffd", Encoding: UTF8}},
		{name: "Windows", bytes: "Energ\xeda", want: reading{Text: "Energía", Encoding: Windows1252}},
		{name: "Windows against its leader", bytes: "a\xf1o", odds: Claimed, want: reading{Text: "año", Encoding: Windows1252}},
		{name: "DOS", bytes: "Energ\xa1a", want: reading{Text: "Energía", Encoding: CP850}},
		{name: "Mac", bytes: "Bogot\x87, Per\x9c", want: reading{Text: "Bogotá, Perú", Encoding: MacRoman}},
		{name: "MARC-8", bytes: "Energ\xe2ia", odds: Claimed, want: reading{Text: "Energía", Encoding: MARC8}},
		{name: "MARC-8 by its escapes", bytes: "H\x1bb2", odds: Possibly, want: reading{Text: "H₂", Encoding: MARC8}},
		{name: "escapes outside MARC", bytes: "H\x1bb2", odds: Never, want: reading{Text: "H\x1bb2"}},
		{name: "doubtful alone", bytes: "\x87", want: reading{Text: "ç", Encoding: CP850}},
		{name: "doubtful after Mac", before: "Bogot\x87, Per\x9c", bytes: "\x87", want: reading{Text: "á", Encoding: MacRoman}},
		{name: "forced", forced: Windows1252, bytes: "ñ", want: reading{Text: "Ã±", Encoding: Windows1252}},
	} {
		d := Detector{Forced: c.forced}
		d.Decode(c.before, c.odds)
		text, encoding := d.Decode(c.bytes, c.odds)
		if diff := cmp.Diff(c.want, reading{Text: text, Encoding: encoding}); diff != "" {
			t.Errorf("%s (-want +got)\n%s", c.name, diff)
		}
	}
}

func TestCodePagesAreReadBack(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		want := rapid.StringMatching(`[ -~áéíóúñüçãõÁÉÑ¿¡ºª«»]*`).Draw(t, "text")
		for encoding, page := range map[Encoding]*charmap.Charmap{
			Windows1252: charmap.Windows1252, CP850: charmap.CodePage850, MacRoman: charmap.Macintosh,
		} {
			if bytes, err := page.NewEncoder().String(want); err != nil || encoding.Decode(bytes) != want {
				t.Fatalf("%s: got %q, %v", encoding, encoding.Decode(bytes), err)
			}
		}
	})
}

func TestAnyBytesGiveUTF8(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		bytes := rapid.SliceOf(rapid.OneOf(rapid.Byte(), rapid.SampledFrom([]byte("\x1b$(),-!1N\x1f")))).Draw(t, "bytes")
		for _, forced := range append(Usual(), "") {
			d := Detector{Forced: forced}
			if text, encoding := d.Decode(string(bytes), Possibly); !utf8.ValidString(text) {
				t.Fatalf("%s gives %q", encoding, text)
			}
		}
	})
}
