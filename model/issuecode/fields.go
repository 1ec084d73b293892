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
	yearShape  = regexp.MustCompile(`^\[?(?:c|ca\. ?)?([0-9]{4})\??\]?(?: ?[-/] ?([0-9]{1,4})\]?)?$`)
	noYear     = regexp.MustCompile(`^\[?(?:s\. ?[fda]\.?|s/f|n\. ?d\.?|\?|0)?\]?$`)
	withSuffix = regexp.MustCompile(`^([0-9]{1,9}) ?([a-z].*)$`)
)

// years is a year or a span of them. first is 0 where it is unknown, and last unless it is a span.
type years struct {
	text        string
	first, last int
}

func (y years) overlaps(other years) bool {
	return y.first <= max(other.first, other.last) && other.first <= max(y.first, y.last)
}

// lastYear returns the end of a span, which may lack its first digits, or 0 if it does not follow the start.
func lastYear(first int, end string) int {
	last, err := strconv.Atoi(end)
	if err != nil || len(end) > 4 {
		return 0
	}
	if short := len(end) < 4; short {
		unit := [...]int{1, 10, 100, 1000}[len(end)]
		if last += first - first%unit; last < first && last+unit-first < 10 { // 1999-00
			last += unit
		}
	}
	if last <= first || last-first > 150 {
		return 0
	}
	return last
}

func readYear(text string) (years, notes) {
	y := years{text: text}
	if year, ok := numeral.Plain(text); ok && year >= 1600 && year <= 2100 || text == "" {
		y.first = year
		return y, nil
	}
	s := plain.Fold(text)
	if noYear.MatchString(s) {
		return y, nil
	}
	year, ok := numeral.Roman(s)
	if m := yearShape.FindStringSubmatch(s); m != nil {
		year, ok = numeral.Integer(m[1])
		y.last = lastYear(year, m[2])
	} else if year < 1000 {
		ok = false
	}
	if !ok {
		return y, note(finding.Error, "code.year_shape", text)
	}
	if y.first = year; year != 0 && (year < 1600 || year > 2100) {
		return y, note(finding.Warning, "code.year_unlikely", text)
	}
	return y, nil
}

// readSeries reads a series without its caption. The first is 0.
func readSeries(text string) (int, notes) {
	if text == "" {
		return 0, nil
	}
	n, ok := numeral.Integer(plain.Fold(text))
	switch {
	case !ok || n > MaxCopy:
		return 0, note(finding.Error, "code.series_shape", text)
	case n == 1:
		return 0, nil
	}
	return n, nil
}

// volume is a volume's number and whatever else tells it from its neighbours,
// as in "55-56" or "12A".
type volume struct {
	first, last int
	suffix      string
}

func (v volume) identity() string {
	return fmt.Sprintf("%0*d %s", numeral.MaxDigits, v.first, span(v.last, 0, "")+v.suffix)
}

// readVolume reads a volume without its caption.
func readVolume(text string) (volume, notes) {
	if n, ok := numeral.Plain(text); ok && n <= 999 || text == "" {
		return volume{first: n}, nil
	}
	s := plain.Fold(text)
	var v volume
	if numbers, ok := numeral.Integers(s); ok {
		v.first = numbers[0]
		if len(numbers) > 1 {
			v.last, _ = rangeEnd(v.first, numbers[len(numbers)-1], false)
		}
	} else if m := withSuffix.FindStringSubmatch(s); m != nil {
		v.first, _ = numeral.Integer(m[1])
		v.suffix = m[2]
	} else {
		return volume{}, note(finding.Error, "code.volume_shape", text)
	}
	if kept := lastDigits(v.first, FieldVolume.Width()); v.first > 999 || v.last != 0 || v.suffix != "" {
		return v, note(finding.Warning, "code.volume_cut", text, kept)
	}
	return v, nil
}

// readCount reads a part or a copy number. Nothing is 0.
func readCount(field Field, text string) (int, notes) {
	if text == "" {
		return 0, nil
	}
	s := plain.Fold(numeral.WithoutCaption(text))
	n, ok := numeral.Integer(s)
	switch {
	case s == "":
		return 0, nil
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
