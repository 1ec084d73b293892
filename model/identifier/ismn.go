package identifier

import (
	"strings"

	"fasciculo/model/finding"
	"fasciculo/model/lazy"
	"fasciculo/model/plain"
)

// musicPrefix is the part of the book trade's 979 that ISO 10957 gives to printed music. The earlier form has "M" in its place.
const musicPrefix = "9790"

var earlierISMN = lazy.Regexp(`^m(?:[- ]?[0-9]){9}\b`)

// ParseISMN returns the thirteen digits of an International Standard Music Number, in either of its forms.
func ParseISMN(s string) (string, error) {
	_, rest := withoutLabel(s)
	if earlierISMN().MatchString(rest) {
		rest = musicPrefix + rest[1:]
	}
	w := split(rest)
	digits := w.compact()
	if !w.standsAlone() || !isBarcode(digits, musicPrefix) {
		return "", finding.Refuse("identifier.ismn_shape", plain.Clean(s))
	}
	if want := modulo10(digits[:12]); !strings.HasPrefix(digits[12:], want) {
		return "", finding.Refuse("identifier.ismn_check", w.number, want)
	}
	return digits[:13], nil
}
