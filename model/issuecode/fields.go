package issuecode

import (
	"fmt"
	"regexp"
	"strconv"

	"fasciculo/model/finding"
	"fasciculo/model/numeral"
	"fasciculo/model/plain"
)

const (
	// paperLimit is the highest part or copy that the paper foresees.
	paperLimit = 10
	// MaxCopy is the highest copy number, and part, that fits the code.
	MaxCopy = 99
)

var (
	yearShape  = regexp.MustCompile(`^\[?(?:c|ca\. ?)?([0-9]{4})\??\]?(?: ?[-/] ?[0-9]{1,4}\]?)?$`)
	noYear     = regexp.MustCompile(`^\[?(?:s\. ?[fda]\.?|s/f|n\. ?d\.?|\?|0)?\]?$`)
	withSuffix = regexp.MustCompile(`^([0-9]{1,9}) ?([a-z].*)$`)
)

// readYear returns the first year of the text, or 0 where it is unknown.
func readYear(text string) (int, notes) {
	if year, ok := numeral.Plain(text); ok && year >= 1600 && year <= 2100 {
		return year, nil
	}
	s := plain.Fold(text)
	if noYear.MatchString(s) {
		return 0, nil
	}
	year, ok := numeral.Roman(s)
	if m := yearShape.FindStringSubmatch(s); m != nil {
		year, ok = numeral.Integer(m[1])
	} else if year < 1000 {
		ok = false
	}
	switch {
	case !ok:
		return 0, note(finding.Error, "code.year_shape", text)
	case year != 0 && (year < 1600 || year > 2100):
		return year, note(finding.Warning, "code.year_unlikely", text)
	}
	return year, nil
}

// volume is a volume's number and whatever else tells it from its neighbours,
// as in "55-56" or "12A".
type volume struct {
	first int
	rest  string
}

func (v volume) identity() string {
	return fmt.Sprintf("%0*d %s", numeral.MaxDigits, v.first, v.rest)
}

func readVolume(text string) (volume, notes) {
	if n, ok := numeral.Plain(text); ok && n <= 999 {
		return volume{first: n}, nil
	}
	s := plain.Fold(numeral.WithoutCaption(text))
	if s == "" {
		return volume{}, nil
	}
	var v volume
	if numbers, ok := numeral.Integers(s); ok {
		v.first = numbers[0]
		if len(numbers) > 1 {
			v.rest = strconv.Itoa(numbers[len(numbers)-1])
		}
	} else if m := withSuffix.FindStringSubmatch(s); m != nil {
		v.first, _ = numeral.Integer(m[1])
		v.rest = m[2]
	} else {
		return volume{}, note(finding.Error, "code.volume_shape", text)
	}
	if kept := lastDigits(v.first, FieldVolume.Width()); v.first > 999 || v.rest != "" {
		return v, note(finding.Warning, "code.volume_cut", text, kept)
	}
	return v, nil
}

// readCount reads a part or a copy number. Nothing is 0.
func readCount(field Field, text string) (int, notes) {
	s := plain.Fold(numeral.WithoutCaption(text))
	if s == "" {
		return 0, nil
	}
	n, ok := numeral.Integer(s)
	switch {
	case !ok || n > MaxCopy || n == 0 && field == FieldCopy:
		return 0, note(finding.Error, "code.range."+field.String(), text)
	case n > paperLimit:
		return n, note(finding.Tip, "code.above_ten")
	}
	return n, nil
}

func readCopy(text string) (int, notes) {
	n, noticed := readCount(FieldCopy, text)
	return max(n, 1), noticed
}
