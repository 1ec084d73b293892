package identifier

import (
	"fasciculo/model/finding"
	"fasciculo/model/plain"
)

const issnLength = 8

// ISSN is a valid International Standard Serial Number (ISO 3297) in its
// standard form, such as 0018-9294: seven digits and a modulo-11 check character.
type ISSN string

// ParseISSN reads an ISSN.
func ParseISSN(s string) (ISSN, error) {
	w := split(s)
	digits := w.compact()
	if len(digits) != issnLength || w.label == TypeISBN || !w.standsAlone() {
		return "", finding.Refuse("identifier.issn_shape", plain.Clean(s))
	}
	standard := digits[:4] + "-" + digits[4:]
	if want := modulo11(digits[:7]); want != digits[7:] {
		return "", finding.Refuse("identifier.issn_check", standard, want)
	}
	return ISSN(standard), nil
}

// Compact returns the eight characters without the hyphen.
func (n ISSN) Compact() string {
	return separators.Replace(string(n))
}
