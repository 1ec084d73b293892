// Package identifier reads and checks the standard numbers of publications.
//
// Each Parse function accepts a number as people type it: with or without its
// label, in either case, and with hyphens, dashes or spaces. It refuses with a
// finding.Finding that names the cause.
package identifier

import (
	"strings"

	"fasciculo/model/finding"
	"fasciculo/model/lazy"
	"fasciculo/model/plain"
)

// Type is a family of identifiers.
type Type string

// The types that Detect tells apart.
const (
	TypeUnknown Type = "unknown"
	TypeISBN    Type = "isbn"
	TypeISSN    Type = "issn"
	TypeISMN    Type = "ismn"
	TypeISRC    Type = "isrc"
	TypeCODEN   Type = "coden"
	TypeSICI    Type = "sici"
	TypeBIBLID  Type = "biblid"
)

var (
	label        = lazy.Regexp(`^(?:urn:)?(?:[ep]-?)?(issn|isbn|ismn|isrc|coden|sici|biblid)(?:-l\b|-e\b|[- ]?1[03](?::| :)|-1[03] | ?\([a-z ]+\))?[ :.]*`)
	leading      = lazy.Regexp(`^[0-9](?:[- .]*[0-9])*(?:[- .]*x\b)?`)
	dottedLabels = strings.NewReplacer("i.s.b.n.", "isbn", "i.s.s.n.", "issn")
	separators   = strings.NewReplacer("-", "", " ", "", ".", "")
)

// written is an identifier taken apart as it was typed.
type written struct {
	label  Type   // TypeUnknown where there is none
	number string // digits and X, with the typist's separators
	rest   string // whatever follows, such as a qualification
}

// withoutLabel returns the type that s names, and the rest of it, folded.
func withoutLabel(s string) (Type, string) {
	if number, named := strings.CutPrefix(s, "ISSN "); named && len(number) == len("0000-0000") && strings.Trim(number, "0123456789-") == "" {
		return TypeISSN, number // As records have it, which is worth sparing the patterns.
	}
	s = dottedLabels.Replace(plain.Fold(s))
	if m := label().FindStringSubmatch(s); m != nil {
		return Type(m[1]), s[len(m[0]):]
	}
	return TypeUnknown, s
}

func split(s string) written {
	var w written
	w.label, s = withoutLabel(s)
	number := leading().FindString(s)
	w.number, w.rest = strings.ToUpper(number), strings.TrimSpace(s[len(number):])
	return w
}

func (w written) compact() string {
	return separators.Replace(w.number)
}

// standsAlone reports whether the number ends where its digits do, as it does
// before a qualification, a key title or a price.
func (w written) standsAlone() bool {
	return w.rest == "" || strings.ContainsAny(w.rest[:1], "([=:;,.")
}

// Detect says what s is meant to be, from its label or else from its shape.
// The number may still be wrong.
func Detect(s string) Type {
	named, rest := withoutLabel(s)
	w := split(s)
	switch digits := w.compact(); {
	case named != TypeUnknown:
		return named
	case siciShape().MatchString(rest):
		return TypeSICI
	case biblidShape().MatchString(rest):
		return TypeBIBLID
	case earlierISMN().MatchString(rest), w.standsAlone() && isBarcode(digits, musicPrefix):
		return TypeISMN
	case hyphenatedISRC().MatchString(rest):
		return TypeISRC
	case looksLikeCODEN(s):
		return TypeCODEN
	case !w.standsAlone():
		return TypeUnknown
	case len(digits) == issnLength, isBarcode(digits, serialPrefix):
		return TypeISSN
	case len(digits) == 10, isBarcode(digits, "978"), isBarcode(digits, "979"):
		return TypeISBN
	}
	return TypeUnknown
}

// isBarcode reports whether digits are an EAN-13 with a prefix, alone or with
// the add-on of two or five digits that covers print beside it.
func isBarcode(digits, prefix string) bool {
	return strings.HasPrefix(digits, prefix) && (len(digits) == 13 || len(digits) == 15 || len(digits) == 18)
}

// Read returns the type of an identifier and its standard form without the
// label, which for an ISBN is its digits alone.
func Read(s string) (Type, string, error) {
	var (
		value string
		err   error
	)
	kind := Detect(s)
	switch kind {
	case TypeISSN:
		value, err = asText(ParseISSN(s))
	case TypeISBN:
		value, err = asText(ParseISBN(s))
	case TypeISMN:
		value, err = ParseISMN(s)
	case TypeISRC:
		value, err = parseISRC(s)
	case TypeCODEN:
		value, err = asText(parseCODEN(s))
	case TypeSICI:
		value, err = asText(parseSICI(s))
	case TypeBIBLID:
		var article Article
		if article, err = ParseBIBLID(s); err == nil {
			value, err = article.BIBLID()
		}
	default:
		err = finding.Refuse("identifier.unknown", plain.Clean(s))
	}
	return kind, value, err
}

func asText[T ~string](value T, err error) (string, error) { return string(value), err }

// Labelled reports whether s starts with the name of its type, as in "ISSN 0018-9294".
func Labelled(s string) bool {
	return split(s).label != TypeUnknown
}

// AsTyped returns the number in s without its label, with a hyphen wherever
// the typist separated its parts.
func AsTyped(s string) string {
	return strings.Join(strings.FieldsFunc(split(s).number, func(r rune) bool { return r == '-' || r == ' ' || r == '.' }), "-")
}

// modulo11 returns the check character of ISSN and ISBN-10: weights fall to 2,
// and 10 is written X.
func modulo11(digits string) string {
	sum := 0
	for i, d := range digits {
		sum += int(d-'0') * (len(digits) + 1 - i)
	}
	return string("0123456789X"[(11-sum%11)%11])
}

// modulo10 returns the check digit of EAN-13 for its first twelve digits.
func modulo10(digits string) string {
	sum := 0
	for i, d := range digits {
		sum += int(d-'0') * (1 + 2*(i%2))
	}
	return string(rune('0' + (10-sum%10)%10))
}
