package identifier

import (
	"strings"

	"fasciculo/model/finding"
	"fasciculo/model/plain"
)

// ISBN is a valid International Standard Book Number as its digits alone: ten
// with a modulo-11 check character (UNE 50-130, 3.4), or thirteen with EAN-13's.
type ISBN string

// ParseISBN reads an ISBN of either length.
func ParseISBN(s string) (ISBN, error) {
	w := split(s)
	digits := w.compact()
	var want string
	switch {
	case w.label == TypeISSN, !w.standsAlone(), len(digits) != 10 && len(digits) != 13:
		return "", finding.Refuse("identifier.isbn_shape", plain.Clean(s))
	case len(digits) == 10:
		want = modulo11(digits[:9])
	case !hasBookPrefix(digits):
		return "", finding.Refuse("identifier.isbn_prefix", w.number)
	default:
		want = modulo10(digits[:12])
	}
	if !strings.HasSuffix(digits, want) {
		return "", finding.Refuse("identifier.isbn_check", w.number, want)
	}
	return ISBN(digits), nil
}

func hasBookPrefix(digits string) bool {
	return strings.HasPrefix(digits, "978") || strings.HasPrefix(digits, "979")
}
