// Package identifier reads and checks the standard numbers of publications.
//
// Each Parse function accepts a number as people type it: with or without its
// label, in either case, and with hyphens, dashes or spaces. It refuses with a
// finding.Finding that names the cause.
package identifier

import (
	"regexp"
	"strings"

	"fasciculo/model/plain"
)

// Type is a family of identifiers.
type Type string

// The types that Detect tells apart.
const (
	TypeUnknown Type = "unknown"
	TypeISBN    Type = "isbn"
	TypeISSN    Type = "issn"
)

var (
	label      = regexp.MustCompile(`^(?:[ep]-?)?(issn|isbn)(?:-l\b|[- ]?1[03](?::| :)|-1[03] )?[ :.]*`)
	leading    = regexp.MustCompile(`^[0-9](?:[- .]*[0-9])*(?:[- .]*x\b)?`)
	separators = strings.NewReplacer("-", "", " ", "", ".", "")
)

// written is an identifier taken apart as it was typed.
type written struct {
	label  Type   // TypeUnknown where there is none
	number string // digits and X, with the typist's separators
	rest   string // whatever follows, such as a qualification
}

func split(s string) written {
	s = plain.Fold(s)
	w := written{label: TypeUnknown}
	if m := label.FindStringSubmatch(s); m != nil {
		w.label, s = Type(m[1]), s[len(m[0]):]
	}
	number := leading.FindString(s)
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
	w := split(s)
	if w.label != TypeUnknown || !w.standsAlone() {
		return w.label
	}
	switch digits := w.compact(); {
	case len(digits) == issnLength:
		return TypeISSN
	case len(digits) == 10, len(digits) == 13 && hasBookPrefix(digits):
		return TypeISBN
	}
	return TypeUnknown
}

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
