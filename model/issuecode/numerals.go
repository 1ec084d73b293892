package issuecode

import (
	"fmt"
	"regexp"
	"strconv"
	"strings"

	"fasciculo/model/finding"
	"fasciculo/model/plain"
)

const (
	// paperLimit is the highest part or copy that the paper foresees.
	paperLimit = 10
	// MaxCopy is the highest copy number, and part, that fits the code.
	MaxCopy = 99
	// maxDigits keeps every number that is read within an int32.
	maxDigits = 9
)

var (
	// A caption is a word such as "vol." or "n.º" before a value. It must end
	// clearly, so that "nov." is not "no" and "VI" is not "v".
	caption = regexp.MustCompile(`(?i)^(?:#\s*|n\.?\s?[°º]s?\.?\s*|` +
		`(?:n[uú]m[eé]ros?|numbers?|nummer|n[uú]ms?|nros?|n\.o|nos?|nr|n|issue|heft|fasc[ií]culo|fasc|` +
		`volumen|volume|vols?|v|tomo|tome|t|año|ano|année|band|bd|jahrgang|jg|` +
		`partie|parte|part|pte|pt|teil|ejemplar|ej|copy)(?:\.\s*|\s+|([0-9])))`)
	romanShape = regexp.MustCompile(`^m{0,3}(cm|cd|d?c{0,3})(xc|xl|l?x{0,3})(ix|iv|v?i{0,3})$`)
	thousands  = regexp.MustCompile(`^[1-9][0-9]{0,2}(\.[0-9]{3})+$|^[1-9][0-9]?(,[0-9]{3})$`)
	ordinal    = regexp.MustCompile(`^([0-9]+)(?:\.?[o°]|\.)$`)
	rangeMark  = regexp.MustCompile(`\s*[-/,&]\s*|\s+(?:a|al|y|e|et|to|and|und|bis)\s+`)
	yearShape  = regexp.MustCompile(`^\[?(?:c|ca\. ?)?([0-9]{4})\??\]?(?: ?[-/] ?[0-9]{1,4}\]?)?$`)
	noYear     = regexp.MustCompile(`^\[?(?:s\. ?[fda]\.?|s/f|n\. ?d\.?|\?|0)?\]?$`)
	withSuffix = regexp.MustCompile(`^([0-9]{1,9}) ?([a-z].*)$`)
)

func withoutCaption(s string) string {
	s = plain.Clean(s)
	rest := caption.ReplaceAllString(s, "$1")
	if rest == "" || strings.ContainsAny(rest[:1], "-/") {
		return s // "V." and "V - VI" are numerals.
	}
	return rest
}

// readInteger reads folded text as one Arabic or Roman number.
func readInteger(s string) (int, bool) {
	s = ordinal.ReplaceAllString(s, "$1")
	if thousands.MatchString(s) {
		s = strings.NewReplacer(".", "", ",", "").Replace(s)
	}
	if digitsOnly.MatchString(s) {
		n, err := strconv.Atoi(s)
		return n, err == nil && len(strconv.Itoa(n)) <= maxDigits
	}
	return readRoman(strings.TrimSuffix(s, "."))
}

func readRoman(s string) (int, bool) {
	if s == "" || !romanShape.MatchString(s) {
		return 0, false
	}
	values := [...]int{1, 5, 10, 50, 100, 500, 1000}
	total, previous := 0, 0
	for _, r := range s {
		value := values[strings.IndexRune("ivxlcdm", r)]
		total += value
		if previous < value {
			total -= 2 * previous
		}
		previous = value
	}
	return total, true
}

// readIntegers reads folded text as one number or as a range or list of them.
func readIntegers(s string) ([]int, bool) {
	if n, ok := readInteger(s); ok {
		return []int{n}, true
	}
	var numbers []int
	for _, piece := range rangeMark.Split(s, -1) {
		n, ok := readInteger(piece)
		if !ok {
			return nil, false
		}
		numbers = append(numbers, n)
	}
	return numbers, true
}

// readYear returns the first year of the text, or 0 where it is unknown.
func readYear(text string) (int, notes) {
	s := plain.Fold(text)
	if noYear.MatchString(s) {
		return 0, nil
	}
	year, ok := readRoman(s)
	if m := yearShape.FindStringSubmatch(s); m != nil {
		year, ok = readInteger(m[1])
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
	return fmt.Sprintf("%0*d %s", maxDigits, v.first, v.rest)
}

func readVolume(text string) (volume, notes) {
	s := plain.Fold(withoutCaption(text))
	if s == "" {
		return volume{}, nil
	}
	var v volume
	if numbers, ok := readIntegers(s); ok {
		v.first = numbers[0]
		if len(numbers) > 1 {
			v.rest = strconv.Itoa(numbers[len(numbers)-1])
		}
	} else if m := withSuffix.FindStringSubmatch(s); m != nil {
		v.first, _ = readInteger(m[1])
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
	s := plain.Fold(withoutCaption(text))
	if s == "" {
		return 0, nil
	}
	n, ok := readInteger(s)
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
