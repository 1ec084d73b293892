// Package charset tells the encoding of a library's file from its bytes, and decodes it.
package charset

import (
	"bytes"
	"regexp"
	"strings"
	"unicode"
	"unicode/utf8"

	"golang.org/x/text/encoding/ianaindex"
	textunicode "golang.org/x/text/encoding/unicode"

	"fasciculo/model/finding"
	"fasciculo/model/plain"
)

// Encoding is MARC8 or an IANA name. The empty Encoding is one still to be detected.
type Encoding string

// The encodings that are detected.
const (
	UTF8        Encoding = "UTF-8"
	MARC8       Encoding = "MARC-8"
	Windows1252 Encoding = "Windows-1252"
	CP850       Encoding = "CP850"
	MacRoman    Encoding = "Macintosh"
)

// Usual lists the encodings that are detected.
func Usual() []Encoding { return []Encoding{UTF8, MARC8, Windows1252, CP850, MacRoman} }

// Named returns the encoding that a user names, in any case and with or without hyphens.
func Named(name string) (Encoding, error) {
	bare := strings.NewReplacer("-", "", "_", "", "windows", "", "cp", "")
	for _, e := range append(Usual(), ISO5426, "") {
		if bare.Replace(strings.ToLower(string(e))) == bare.Replace(strings.ToLower(name)) {
			return e, nil
		}
	}
	if strings.HasPrefix(bare.Replace(strings.ToLower(name)), "utf16") {
		return UTF8, nil // It is converted as the file is opened.
	}
	if e, err := ianaindex.IANA.Encoding(name); err != nil || e == nil {
		return "", finding.Refuse("import.encoding_unknown", name)
	}
	return Encoding(name), nil
}

// Decode returns text as UTF-8, with U+FFFD for what the encoding lacks.
func (e Encoding) Decode(text string) string {
	switch e {
	case MARC8:
		return decodeMARC8(text)
	case ISO5426:
		return decode5426(text)
	case UTF8, "":
		return strings.ToValidUTF8(text, "\ufffd")
	default:
		encoding, _ := ianaindex.IANA.Encoding(string(e)) // Named has tried it.
		decoded, _ := encoding.NewDecoder().String(text)  // Decoders replace what they cannot read.
		return decoded
	}
}

// Detector decodes the records of one file, and remembers what those before were in.
type Detector struct {
	// Forced, unless empty, is used whatever the bytes suggest.
	Forced Encoding
	// Declared, unless empty, is what the record in hand says that it is in.
	Declared Encoding
	last     Encoding
}

// Odds say how likely a text is to be MARC-8, from its file's format and its leader.
type Odds int

// The odds.
const (
	Never Odds = iota
	Possibly
	Claimed
)

// Decode returns text as UTF-8, and the encoding that it was in. ASCII, which any of them could be, gives "".
func (d *Detector) Decode(text string, marc8 Odds) (string, Encoding) {
	encoding := d.Forced
	switch {
	case encoding != "":
	case marc8 != Never && strings.Contains(text, "\x1b") && (!utf8.ValidString(text) || plain.IsASCII(text)):
		encoding = MARC8
	case plain.IsASCII(text):
		return text, ""
	case utf8.ValidString(text):
		return text, UTF8
	case d.Declared == ISO5426 && isLikely5426(text):
		return decode5426(text), ISO5426
	default:
		encoding = d.guess(text, marc8)
		d.last = encoding
	}
	return encoding.Decode(text), encoding
}

// usual is what Spanish, Portuguese, French and German text has beyond ASCII.
const usual = "áéíóúñüçãõâêôàèäöÁÉÍÓÚÑ¿¡ºª°«»–—“”’©"

// oddities counts the characters that are unlikely where they stand.
func oddities(text string) (odd, all int) {
	previous, isCode := ' ', false
	for _, char := range text {
		if char >= utf8.RuneSelf {
			all++
			if !strings.ContainsRune(usual, char) ||
				unicode.IsLower(previous) && (unicode.IsUpper(char) || strings.ContainsRune("¿¡«“", char)) {
				odd++
			}
		}
		if previous = char; isCode { // A subfield's code is no part of the word after it.
			previous = ' '
		}
		isCode = char == '$' || char == '^' || char == 0x1F
	}
	return odd, all
}

// strayMark matches what text in a code page looks like when read as MARC-8: marks
// on letters that never take them, and "ñ" as an ogonek.
var strayMark = regexp.MustCompile(`[\x{300}-\x{35F}\x{FFFD}ǫį]|[aeou][ąę]`)

func (d *Detector) guess(text string, marc8 Odds) Encoding {
	broken := strings.Count(UTF8.Decode(text), "\ufffd")
	if odd, all := oddities(UTF8.Decode(text)); all-odd > broken || all > 4*broken {
		return UTF8 // With a few damaged bytes.
	}
	best, fewest := Windows1252, len(text)+1
	for _, candidate := range []Encoding{d.last, Windows1252, CP850, MacRoman} {
		if odd, _ := oddities(candidate.Decode(text)); odd < fewest && candidate != "" && candidate != MARC8 {
			best, fewest = candidate, odd
		}
	}
	if marc8 != Never && (fewest > 0 || d.last == MARC8 || d.last == "" && marc8 == Claimed && !strayMark.MatchString(decodeMARC8(text))) {
		return MARC8
	}
	return best
}

// DecodeFile returns the text of a whole small file, in UTF-16 with its byte-order mark or in any of the usual encodings.
func DecodeFile(raw []byte) string {
	if bytes.HasPrefix(raw, []byte("\xff\xfe")) || bytes.HasPrefix(raw, []byte("\xfe\xff")) {
		raw, _ = textunicode.UTF16(textunicode.LittleEndian, textunicode.UseBOM).NewDecoder().Bytes(raw) // It replaces what it cannot read.
	}
	text, _ := new(Detector).Decode(strings.TrimPrefix(string(raw), "\ufeff"), Never)
	return text
}
