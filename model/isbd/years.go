package isbd

import (
	"strconv"
	"strings"

	"fasciculo/model/lazy"
	"fasciculo/model/numeral"
)

var (
	year = lazy.Regexp(`(?:^|[^0-9])((?:1[0-9]|20)[0-9]{2}|(?:1[0-9]|20)[0-9]-|(?:1[0-9]|20)--)(?:[^0-9]|$)`)
	// captioned is a number with its caption, which is no year however long it is.
	captioned = lazy.Regexp(`(?i)\b(?:n\.? ?[ºo°]\.?|n[uú]m(?:ero|ber)?\.?|nro\.?|n\.|v\.|vol\.?|issue) ?[0-9]+`)
	onwards   = lazy.Regexp(`- ?\.?$`)
	yearRange = lazy.Regexp(`[0-9-][\]?)]* ?- ?\S`)
)

// OpenEnd is the last year of what goes on.
const OpenEnd = "9999"

// Years returns the first and last years of a date or a numbering. A hyphen stands for each digit that
// is not known. There is no last year in a single date, and none at all where none can be read.
func Years(text string, kind Kind) (first, last string) {
	if kind != Date {
		text = captioned().ReplaceAllString(text, "n")
	}
	var found []string
	rest, end := text, 0
	for m := year().FindStringSubmatchIndex(rest); m != nil; m = year().FindStringSubmatchIndex(rest) {
		if found, rest = append(found, rest[m[2]:m[3]]), rest[m[3]:]; len(found) == 1 {
			end = len(text) - len(rest)
		}
	}
	if n, ok := numeral.Roman(strings.ToLower(strings.Trim(text, "[]?. "))); len(found) == 0 && ok && n > 1400 && kind == Date {
		return strconv.Itoa(n), ""
	}
	switch {
	case len(found) == 0:
		return "", ""
	case onwards().MatchString(rest):
		return found[0], OpenEnd
	case len(found) > 1 && yearRange().MatchString(text[end-1:]):
		return found[0], found[len(found)-1]
	}
	return found[0], ""
}
