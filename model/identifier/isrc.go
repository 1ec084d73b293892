package identifier

import (
	"strings"

	"fasciculo/model/finding"
	"fasciculo/model/lazy"
	"fasciculo/model/plain"
)

// An International Standard Recording Code (ISO 3901) has a country, a registrant, a year and a number, and no check character.
var (
	hyphenatedISRC = lazy.Regexp(`^[a-z]{2}-[a-z0-9]{3}-[0-9]{2}-[0-9]{5}\b`)
	anyISRC        = lazy.Regexp(`^([a-z]{2})[- ]?([a-z0-9]{3})[- ]?([0-9]{2})[- ]?([0-9]{3})[- ]?([0-9]{2})(?:$| ?[(\[=:;,.])`)
)

func parseISRC(s string) (string, error) {
	_, rest := withoutLabel(s)
	m := anyISRC().FindStringSubmatch(rest)
	if m == nil {
		return "", finding.Refuse("identifier.isrc_shape", plain.Clean(s))
	}
	return strings.ToUpper(strings.Join(m[1:5], "-") + m[5]), nil
}
