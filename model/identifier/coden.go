package identifier

import (
	"strings"

	"fasciculo/model/finding"
	"fasciculo/model/lazy"
	"fasciculo/model/plain"
)

// CODEN is a valid six-character title code (ASTM E250), such as NATUAS. That
// of a serial starts with five letters, and that of a monograph with two digits.
type CODEN string

var codenShape = lazy.Regexp(`^(?:[A-Z]{2}|[0-9]{2})[A-Z0-9]{2}[A-Z][A-Z0-9]$`)

// looksLikeCODEN keeps an ordinary word of six letters from passing for a wrong CODEN.
func looksLikeCODEN(s string) bool {
	_, err := parseCODEN(s)
	return err == nil || codenShape().MatchString(plain.Clean(s))
}

// parseCODEN reads a CODEN.
func parseCODEN(s string) (CODEN, error) {
	_, rest := withoutLabel(s)
	code := strings.ToUpper(separators.Replace(rest))
	if !codenShape().MatchString(code) {
		return "", finding.Refuse("identifier.coden_shape", plain.Clean(s))
	}
	const alphabet = "ABCDEFGHIJKLMNOPQRSTUVWXYZ1234567890"
	sum := 0
	for i, weight := range []int{11, 7, 5, 3, 1} {
		sum += weight * (strings.IndexByte(alphabet, code[i]) + 1)
	}
	if want := string("9ABCDEFGHIJKLMNOPQRSTUVWXYZ2345678"[sum%34]); want != code[5:] {
		return "", finding.Refuse("identifier.coden_check", code, want)
	}
	return CODEN(code), nil
}
