package charset

import (
	"cmp"
	"strings"
	"unicode"

	"golang.org/x/text/encoding/charmap"
	"golang.org/x/text/encoding/ianaindex"
	"golang.org/x/text/unicode/norm"
)

// Written lists the encodings that are offered for a CDS/ISIS file: those of WinISIS and ABCD, of MicroISIS, and of later ABCD.
func Written() []Encoding { return []Encoding{Windows1252, CP850, UTF8} }

func (e Encoding) codePage() *charmap.Charmap {
	encoding, _ := ianaindex.IANA.Encoding(string(e)) // An unknown name gives none.
	page, _ := encoding.(*charmap.Charmap)
	return page
}

// CanWrite reports whether Encode takes it.
func (e Encoding) CanWrite() bool { return e == UTF8 || e.codePage() != nil }

var plainSigns = map[rune]string{'—': "--", '–': "-", '‘': "'", '’': "'", '“': `"`, '”': `"`, '…': "..."}

// Encode returns text in a code page, and the characters that this lacks. Each is written without its accent, as a plainer sign, or as "?".
func (e Encoding) Encode(text string) (encoded string, lacking []rune) {
	page := e.codePage()
	if page == nil {
		return text, nil
	}
	var out strings.Builder
	for _, char := range norm.NFC.String(text) {
		if b, has := page.EncodeRune(char); has {
			out.WriteByte(b)
			continue
		}
		lacking = append(lacking, char)
		if base, has := page.EncodeRune([]rune(norm.NFD.String(string(char)))[0]); has {
			out.WriteByte(base)
		} else if !unicode.Is(unicode.Mn, char) {
			out.WriteString(cmp.Or(plainSigns[char], "?"))
		}
	}
	return out.String(), lacking
}
