package charset

import (
	"strings"
	"unicode"
	"unicode/utf8"

	"golang.org/x/text/encoding/charmap"
	"golang.org/x/text/unicode/norm"
)

// ISO5426 is UNIMARC's extended Latin set. It is detected only where a record declares it.
const ISO5426 Encoding = "ISO-5426"

// upper5426 has the characters from 0xA1. A diacritic stands before its letter.
var upper5426 = []rune("¡„£$¥†§′‘“«♭©℗®ʻʼ‚\ufffd\ufffd\ufffd‡·″’”»♯ʹʺ¿" +
	"\u0309\u0300\u0301\u0302\u0303\u0304\u0306\u0307\u0308\u0308\u030a\u0315\u0313\u030b\u031b\u030c" +
	"\u0327\u031c\u0326\u0328\u0325\u032e\u0323\u0324\u0332\u0333\u0329\u032d\ufffd\u0360\ufffd\ufffd" +
	"\ufffdÆĐ\ufffd\ufffd\ufffdĲ\ufffdŁØŒ\ufffdÞ\ufffd\ufffd\ufffd\ufffdæđð\ufffdıĳ\ufffdłøœßþ\ufffd\ufffd\ufffd")

func decode5426(text string) string {
	const first = 0xA1
	var out, marks []rune
	for _, b := range []byte(text) {
		char := rune(b)
		if b >= first {
			char = upper5426[b-first]
		}
		if unicode.Is(unicode.Mn, char) {
			marks = append(marks, char)
		} else {
			out, marks = append(append(out, char), marks...), marks[:0]
		}
	}
	return norm.NFC.String(string(out))
}

// isLikely5426 reports whether a text has some of the set's usual characters, each diacritic fits its letter, and no capital follows a small one.
func isLikely5426(text string) bool {
	previous := ' '
	for _, char := range decode5426(text) {
		if char == utf8.RuneError || unicode.Is(unicode.Mn, char) ||
			char > unicode.MaxASCII && unicode.IsUpper(char) && unicode.IsLower(previous) {
			return false
		}
		previous = char
	}
	return strings.ContainsFunc(norm.NFD.String(decode5426(text)), func(char rune) bool { return unicode.Is(unicode.Mn, char) || char == 'œ' || char == '\u0088' })
}

// Undoubled returns text that was encoded as UTF-8 twice as it was meant, and reports whether it was.
func Undoubled(text string) (string, bool) {
	if !strings.ContainsAny(text, "ÂÃÄÅÈÐÑâ") {
		return text, false
	}
	once := make([]byte, 0, len(text))
	for _, char := range text {
		b, fits := charmap.Windows1252.EncodeRune(char)
		if char <= unicode.MaxLatin1 {
			b = byte(char)
		} else if !fits {
			return text, false
		}
		once = append(once, b)
	}
	if !utf8.Valid(once) {
		return text, false
	}
	return string(once), true
}
