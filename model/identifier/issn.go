package identifier

import (
	"strings"

	"fasciculo/model/finding"
	"fasciculo/model/plain"
)

const (
	issnLength = 8
	// serialPrefix starts the barcode of a serial.
	serialPrefix = "977"
)

// ISSN is a valid International Standard Serial Number (ISO 3297) in its
// standard form, such as 0018-9294: seven digits and a modulo-11 check character.
type ISSN string

// ParseISSN reads an ISSN, or the 977 barcode of a cover.
func ParseISSN(s string) (ISSN, error) {
	w := split(s)
	digits := w.compact()
	if isBarcode(digits, serialPrefix) && !strings.HasSuffix(digits, "X") {
		if want := modulo10(digits[:12]); want != digits[12:13] {
			return "", finding.Refuse("identifier.barcode_check", digits[:13], want)
		}
		digits = digits[3:10] + modulo11(digits[3:10])
	}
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

// Barcode returns the EAN-13 that a cover prints for the ISSN: 977, its seven
// digits, the usual variant 00, and a check digit.
func (n ISSN) Barcode() string {
	digits := serialPrefix + n.Compact()[:7] + "00"
	return digits + modulo10(digits)
}
