// Package plain normalises typed and pasted text, for storing and for comparing.
package plain

import (
	"encoding/binary"
	"strings"
	"unicode"
	"unicode/utf8"

	"golang.org/x/text/unicode/norm"
)

// Clean returns s as one trimmed line of valid NFC text. Tabs, line breaks and
// runs of spaces become one space, and invisible debris from pasting is dropped.
func Clean(s string) string {
	if isCleanASCII(s) {
		return s
	} else if hasOnlySingleSpaces(s) {
		return norm.NFC.String(s)
	}
	s = strings.Map(func(r rune) rune {
		switch {
		case r == '\ufeff', r == '\u200b', r == '\u00ad':
			return -1
		case unicode.IsControl(r):
			return ' '
		}
		return r
	}, s)
	return norm.NFC.String(strings.Join(strings.Fields(s), " "))
}

// hasOnlySingleSpaces reports whether s is of Latin letters and accents, with nothing else to clean.
func hasOnlySingleSpaces(s string) bool {
	const lastAccent = '\u036f'
	previous := ' '
	for _, r := range s {
		if r < ' ' || r > '~' && r <= '\u00a0' || r == '\u00ad' || r > lastAccent || r == ' ' && previous == ' ' {
			return false
		}
		previous = r
	}
	return previous != ' '
}

func isCleanASCII(s string) bool {
	const ones, high, spaces = 0x0101010101010101, 0x8080808080808080, 0x2020202020202020
	if len(s) > 0 && (s[0] == ' ' || s[len(s)-1] == ' ') {
		return false
	}
	for ; len(s) > 8; s = s[8:] { // Eight at a time: a byte below a space borrows, and one above a tilde carries, into its high bit.
		b, next := binary.LittleEndian.Uint64([]byte(s[:8])), binary.LittleEndian.Uint64([]byte(s[1:9]))
		doubled := (b ^ spaces) | (next ^ spaces) // A byte of this is 0 where two spaces meet.
		if ((b-spaces)|(b+ones)|b|(doubled-ones))&high != 0 {
			return false
		}
	}
	for i := range len(s) {
		if s[i] < ' ' || s[i] > '~' || s[i] == ' ' && s[i+1] == ' ' {
			return false
		}
	}
	return true
}

// undecomposed spells out the letters that Unicode does not split into a base
// letter and an accent, and evens out dashes and apostrophes.
var undecomposed = strings.NewReplacer(
	"ß", "ss", "æ", "ae", "œ", "oe", "ø", "o", "ł", "l", "đ", "d", "ð", "d", "þ", "th", "ı", "i", "ς", "σ",
	"‐", "-", "‒", "-", "–", "-", "—", "-", "−", "-", "’", "'", "ʼ", "'",
)

// Fold returns s cleaned, in lower case and without accents; ñ becomes n.
func Fold(s string) string {
	if isCleanASCII(s) {
		return strings.ToLower(s)
	}
	s = strings.Map(func(r rune) rune {
		if unicode.Is(unicode.Mn, r) {
			return -1
		}
		return unicode.ToLower(r)
	}, norm.NFKD.String(Clean(s)))
	return undecomposed.Replace(s)
}

// Words returns the folded runs of letters and digits in s.
func Words(s string) []string {
	return strings.FieldsFunc(Fold(s), func(r rune) bool {
		return !unicode.IsLetter(r) && !unicode.IsDigit(r) && !unicode.IsMark(r)
	})
}

// SortKey returns a key whose byte order is the filing order of s: word by
// word, ignoring case, accents and punctuation, with ñ after n.
func SortKey(s string) string {
	if isCleanASCII(s) {
		return asciiKey(s)
	}
	const afterN = "n\u02ac" // A letter above every Latin one, which folding leaves alone.
	s = strings.ReplaceAll(strings.ToLower(Clean(s)), "ñ", afterN)
	return strings.Join(Words(s), " ")
}

// Mark is equal for two texts that differ only in case, accents and punctuation. Signs that tell titles apart, as in C++ and C#, stay.
func Mark(s string) string {
	if strings.ContainsAny(s, "+#") {
		s = strings.NewReplacer("+", " \u02d6 ", "#", " \u02d7 ").Replace(s)
		return strings.Join(strings.FieldsFunc(Fold(s), func(r rune) bool { return unicode.IsSpace(r) || unicode.IsPunct(r) }), " ")
	} else if key := SortKey(s); key != "" {
		return key
	}
	return Clean(s)
}

// Shorten returns text cut to some characters, the last of them "…" if any were lost.
func Shorten(text string, length int) string {
	if utf8.RuneCountInString(text) > length {
		return strings.TrimSpace(string([]rune(text)[:length-1])) + "…"
	}
	return text
}

// IsASCII reports whether s has no byte above 127.
func IsASCII(s string) bool {
	for len(s) >= 8 && binary.LittleEndian.Uint64([]byte(s[:8]))&0x8080808080808080 == 0 {
		s = s[8:]
	}
	for i := range len(s) {
		if s[i] >= utf8.RuneSelf {
			return false
		}
	}
	return true
}

// Abridge returns text cut to some characters by leaving out its middle. More of the end is kept than of the start.
func Abridge(text string, length int) string {
	chars := []rune(text)
	if len(chars) <= length {
		return text
	}
	start, end := string(chars[:length/4]), string(chars[len(chars)-length*3/4:])
	if at := strings.LastIndex(start, " "); at > 0 {
		start = start[:at]
	}
	return start + " … " + end[strings.Index(end, " ")+1:]
}

// asciiKey is SortKey for the commonest texts, in one pass.
func asciiKey(s string) string {
	key := make([]byte, 0, len(s))
	for i := range len(s) {
		if c := s[i] | ' '; c >= 'a' && c <= 'z' || s[i] >= '0' && s[i] <= '9' {
			key = append(key, c)
		} else if len(key) > 0 && key[len(key)-1] != ' ' {
			key = append(key, ' ')
		}
	}
	return strings.TrimSuffix(string(key), " ")
}

// IsSlip reports whether two words are equal, or are long enough to tell and differ by one letter or by two that changed places.
func IsSlip(first, second string) bool {
	const shortest = 4
	a, b := []rune(first), []rune(second)
	if max(len(a), len(b)) < shortest {
		return first == second
	}
	for len(a) > 0 && len(b) > 0 && a[0] == b[0] {
		a, b = a[1:], b[1:]
	}
	for len(a) > 0 && len(b) > 0 && a[len(a)-1] == b[len(b)-1] {
		a, b = a[:len(a)-1], b[:len(b)-1]
	}
	return len(a) <= 1 && len(b) <= 1 || len(a) == 2 && len(b) == 2 && a[0] == b[1] && a[1] == b[0]
}
