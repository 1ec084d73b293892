package marc

import (
	"fmt"
	"html"
	"strconv"
	"strings"
	"unicode/utf8"

	"golang.org/x/text/unicode/norm"

	"fasciculo/model/charset"
	"fasciculo/model/lazy"
)

const escape = "\x1b"

// marc8Names gives the MARC-8 bytes of MARCMaker's names. Those from 0xA1 are listed in order, with "-" for none.
var marc8Names = func() map[string]string {
	names := map[string]string{
		"esc": escape, "dollar": "$", "lcub": "{", "rcub": "}", "bsol": `\`, "space": " ", "pipe": "|", "hyphen": "-",
		"spcirc": "^", "spgrave": "`", "sptilde": "~", "spundscr": "_", "joiner": "\x8d", "nonjoin": "\x8e",
		"alif": "\xae", "ayn": "\xb0", "mlprime": "\xa7", "mlPrime": "\xb7", "diaer": "\xe8", "hookr": "\xf1", "hookl": "\xf7",
		// These follow {esc}.
		"arab": "(3", "cjk": "$1", "cyril": "(N", "greek": "g", "hebrew": "(2", "latin": "(B", "sub": "b", "super": "p",
	}
	for i, name := range strings.Fields(`Lstrok Ostrok Dstrok THORN AElig OElig softsign middot flat reg plusmn Ohorn Uhorn mlrhring -
		mllhring lstrok ostrok dstrok thorn aelig oelig hardsign inodot pound eth - ohorn uhorn - -
		deg scriptl phono copy sharp iquest iexcl eszett euro - - - - - - -   - - - - - - - - - - - - - - - -
		hooka grave acute circ tilde macr breve dot uml caron ring llig rlig rcommaa dblac candra
		cedil ogon dotb dbldotb ringb dblunder under commab rcedil breveb ldbltil rdbltil - - commaa`) {
		names[name] = string([]byte{byte(0xA1 + i)})
	}
	delete(names, "-")
	return names
}()

// signNames gives the characters of the names that MARCMaker shares with HTML, most of which MARC-8 lacks.
var signNames = func() map[string]rune {
	names := map[string]rune{"asuper": 'ª', "osuper": 'º', "agr": 'α', "bgr": 'β', "ggr": 'γ'}
	for name := range strings.FieldsSeq(`amp apos ast brvbar bull cent colon comma commat curren Dagger dagger divide equals ETH excl fnof
		frac12 frac14 frac34 gt hellip IJlig ijlig laquo ldquo lpar lsqb lsquo lsquor lt mdash micro nbsp ndash num ordf ordm para percnt
		period plus quest quot raquo rdquo rdquor rpar rsqb rsquo rsquor sect semi shy sol sup1 sup2 sup3 szlig times trade yen`) {
		names[name], _ = utf8.DecodeRuneInString(html.UnescapeString("&" + name + ";"))
	}
	return names
}()

var mnemonicName = lazy.Regexp(`^\{([A-Za-z0-9]{2,10})\}`)

func isMark(b byte) bool { return b >= 0xE0 }

// marc8Of returns the bytes of a name: a character's, a letter's with its mark ("ntilde"), or a byte's in hexadecimal.
func marc8Of(name string) (bytes string, known bool) {
	if bytes, known := marc8Names[name]; known {
		return bytes, true
	}
	if mark := marc8Names[name[1:]]; mark != "" && isMark(mark[0]) && name[0] > '9' {
		return mark + name[:1], true
	}
	b, err := strconv.ParseUint(name, 16, 8)
	if err != nil || len(name) != 2 || name != strings.ToUpper(name) {
		return "", false
	} else if b < 0xA1 {
		return escape, b == 0x1B // Any other is more likely an exponent, as in 10^{23}.
	}
	return string([]byte{byte(b)}), true
}

// piece is a character, or some bytes of MARC-8.
type piece struct {
	char  rune
	bytes string
}

// expandMnemonics replaces each name in braces, and returns those that it does not know, which stay.
func expandMnemonics(text string) (expanded string, unknown []string) {
	if !strings.Contains(text, "{") {
		return text, nil
	}
	var pieces []piece
	for text != "" {
		char, size := utf8.DecodeRuneInString(text)
		p := piece{char: char}
		if char == '{' {
			if m := mnemonicName().FindStringSubmatch(text); m != nil {
				if bytes, known := marc8Of(m[1]); known {
					p, size = piece{bytes: bytes}, len(m[0])
				} else if sign, known := signNames[m[1]]; known {
					p, size = piece{char: sign}, len(m[0])
				} else {
					unknown = append(unknown, m[0])
				}
			}
		}
		pieces, text = append(pieces, p), text[size:]
	}
	return spell(pieces), unknown
}

// spell puts each mark after its letter. From an escape on, the pieces are MARC-8 in whatever set that chooses.
func spell(pieces []piece) string {
	var out, marks []rune
	marked := false
	add := func(char rune) { out, marks = append(append(out, char), marks...), nil }
	for i, p := range pieces {
		if p.bytes == escape {
			out = append(out, []rune(charset.MARC8.Decode(asMARC8(pieces[i:])))...)
			break
		} else if p.bytes == "" {
			add(p.char)
		}
		for _, b := range []byte(p.bytes) {
			char, combining := rune(b), false
			if b >= utf8.RuneSelf {
				char, combining = charset.ExtendedLatin(b)
			}
			switch {
			case combining && char != 0:
				marked, marks = true, append(marks, char)
			case !combining && char == 0:
				char, _ = utf8.DecodeRuneInString(charset.MARC8.Decode(p.bytes))
				add(char)
			case !combining:
				add(char)
			}
		}
	}
	text := string(append(out, marks...))
	if marked {
		return norm.NFC.String(text)
	}
	return text
}

func asMARC8(pieces []piece) string {
	var bytes []byte
	for _, p := range pieces {
		switch {
		case p.bytes != "":
			bytes = append(bytes, p.bytes...)
		case p.char < utf8.RuneSelf:
			bytes = append(bytes, byte(p.char))
		default:
			bytes = fmt.Appendf(bytes, "&#x%X;", p.char)
		}
	}
	return string(bytes)
}
