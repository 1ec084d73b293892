package charset

import (
	_ "embed" // For go:embed.
	"regexp"
	"strconv"
	"strings"
	"sync"
	"unicode/utf8"

	"golang.org/x/text/unicode/norm"
)

// marc8Table is the Library of Congress's code tables. scripts/marc8-table writes it.
//
//go:embed marc8.txt
var marc8Table string

// The character sets that the decoder names, by the last byte of their escape sequences.
const (
	basicLatin    = 'B'
	extendedLatin = 'E'
	eastAsian     = '1'
	escape        = 0x1B
)

type marc8Char struct {
	char      rune
	combining bool
}

// marc8Chars is indexed by set, shifted left 24 bits, and code.
var marc8Chars = sync.OnceValue(func() map[uint32]marc8Char {
	chars := make(map[uint32]marc8Char, 17000)
	hex := func(text string) uint32 {
		n, _ := strconv.ParseUint(text, 16, 32) // The table is built in.
		return uint32(n)
	}
	for line := range strings.Lines(marc8Table) {
		f := strings.Fields(line)
		chars[hex(f[0])<<24|hex(f[1])] = marc8Char{char: rune(hex(f[2])), combining: f[3] == "+"}
	}
	// A ligature or double tilde is one mark in Unicode, which its first half becomes.
	for code, char := range map[uint32]rune{0x6B: '\u0361', 0x6C: 0, 0x7A: '\u0360', 0x7B: 0} {
		chars[extendedLatin<<24|code] = marc8Char{char: char, combining: true}
	}
	return chars
})

// ExtendedLatin returns the character of a MARC-8 byte above 0xA0, and whether it is a mark. A mark may be 0, for none.
func ExtendedLatin(b byte) (char rune, combining bool) {
	c := marc8Chars()[extendedLatin<<24|uint32(b&0x7F)]
	return c.char, c.combining
}

var (
	escapeSequence = regexp.MustCompile(`^\x1b(?:([gbps])|\$?([(,)-])!?(.)|\$(.))`)
	reference      = regexp.MustCompile(`&#[xX]([0-9A-Fa-f]{1,6});`)
)

// decodeMARC8 returns composed text, with U+FFFD for what is not MARC-8. The
// character sets return to the defaults at the end of each field.
func decodeMARC8(text string) string {
	var (
		out, marks strings.Builder
		sets       = [2]byte{basicLatin, extendedLatin}
	)
	for i := 0; i < len(text); i++ {
		b := text[i]
		c := marc8Char{char: rune(b)}
		switch set := sets[b>>7]; {
		case b == escape:
			i += switchSets(&sets, text[i:min(len(text), i+6)]) - 1
			continue
		case b < ' ':
			out.WriteString(marks.String())
			marks.Reset()
			if b != 0x1F {
				sets = [2]byte{basicLatin, extendedLatin}
			}
		case b == ' ', b < 0x80 && (set == basicLatin || i > 0 && text[i-1] == 0x1F): // A subfield's code is always Latin.
		case b >= 0x80 && b < 0xA0:
			c = lookUp(extendedLatin, uint32(b))
		case set == eastAsian && i+2 < len(text):
			c = lookUp(set, (uint32(b)<<16|uint32(text[i+1])<<8|uint32(text[i+2]))&0x7F7F7F)
			i += 2
		default:
			c = lookUp(set, uint32(b&0x7F))
		}
		// MARC-8 puts marks before their letter, and Unicode after it.
		if !c.combining {
			out.WriteRune(c.char)
			out.WriteString(marks.String())
			marks.Reset()
		} else if c.char != 0 {
			marks.WriteRune(c.char)
		}
	}
	return norm.NFC.String(ExpandReferences(out.String() + marks.String()))
}

func lookUp(set byte, code uint32) marc8Char {
	if c, known := marc8Chars()[uint32(set)<<24|code]; known {
		return c
	}
	return marc8Char{char: utf8.RuneError}
}

// switchSets obeys the escape sequence that starts a text, and returns its length.
func switchSets(sets *[2]byte, text string) int {
	m := escapeSequence.FindStringSubmatch(text)
	switch {
	case m == nil:
		return 1
	case m[1] == "s":
		sets[0] = basicLatin
	case m[2] == ")" || m[2] == "-":
		sets[1] = m[3][0]
	default:
		sets[0] = (m[1] + m[3] + m[4])[0]
	}
	return len(m[0])
}

// ExpandReferences replaces each "&#x…;", with which MARC-8 writes a character that it lacks.
func ExpandReferences(text string) string {
	if !strings.Contains(text, "&#") {
		return text
	}
	return reference.ReplaceAllStringFunc(text, func(match string) string {
		if n, _ := strconv.ParseInt(match[3:len(match)-1], 16, 32); n >= ' ' && utf8.ValidRune(rune(n)) {
			return string(rune(n))
		}
		return match
	})
}
