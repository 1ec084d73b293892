// Package numeral reads numbers as publications print them: Arabic or Roman,
// alone or in ranges, and after captions such as "vol." or "n.º".
package numeral

import (
	"regexp"
	"strconv"
	"strings"

	"fasciculo/model/plain"
)

// MaxDigits is the length of the longest number that is read, so that all fit an int32.
const MaxDigits = 9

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
	digitsOnly = regexp.MustCompile(`^[0-9]+$`)
)

// WithoutCaption returns s cleaned and without its caption: "no. 9" gives "9".
func WithoutCaption(s string) string {
	s = plain.Clean(s)
	if s == "" || s[0] >= '0' && s[0] <= '9' {
		return s
	}
	rest := caption.ReplaceAllString(s, "$1")
	if rest == "" || strings.ContainsAny(rest[:1], "-/") {
		return s // "V." and "V - VI" are numerals.
	}
	return rest
}

// Plain reads the usual case quickly: digits alone, with no leading zero.
func Plain(s string) (int, bool) {
	if s == "" || len(s) > MaxDigits || s[0] < '1' || s[0] > '9' {
		return 0, false
	}
	n, err := strconv.Atoi(s)
	return n, err == nil
}

// Integer reads folded text as one Arabic or Roman number.
func Integer(s string) (int, bool) {
	s = ordinal.ReplaceAllString(s, "$1")
	if thousands.MatchString(s) {
		s = strings.NewReplacer(".", "", ",", "").Replace(s)
	}
	if digitsOnly.MatchString(s) {
		n, err := strconv.Atoi(s)
		return n, err == nil && len(strconv.Itoa(n)) <= MaxDigits
	}
	return Roman(strings.TrimSuffix(s, "."))
}

// Roman reads folded text as a Roman numeral.
func Roman(s string) (int, bool) {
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

// InRoman writes a number in Roman numerals, or in figures if it has none.
func InRoman(n int) string {
	if n < 1 || n > 3999 {
		return strconv.Itoa(n)
	}
	text := strings.Repeat("M", n/1000)
	for i, signs := range []string{"CDM", "XLC", "IVX"} {
		digit := n / [...]int{100, 10, 1}[i] % 10
		for _, sign := range [...]string{"", "0", "00", "000", "01", "1", "10", "100", "1000", "02"}[digit] {
			text += string(signs[sign-'0'])
		}
	}
	return text
}

// Integers reads folded text as one number or as a range or list of them.
func Integers(s string) ([]int, bool) {
	if n, ok := Integer(s); ok {
		return []int{n}, true
	}
	var numbers []int
	for _, piece := range SplitRange(s) {
		n, ok := Integer(piece)
		if !ok {
			return nil, false
		}
		numbers = append(numbers, n)
	}
	return numbers, true
}

// SplitRange splits folded text at the marks and words that join a range or a list.
func SplitRange(s string) []string { return rangeMark.Split(s, -1) }

// Join writes numbers in Arabic numerals, joined as they were in the text that
// they were read from: by slashes, or else by hyphens.
func Join(numbers []int, text string) string {
	mark := "-"
	if strings.Contains(text, "/") {
		mark = "/"
	}
	pieces := make([]string, len(numbers))
	for i, number := range numbers {
		pieces[i] = strconv.Itoa(number)
	}
	return strings.Join(pieces, mark)
}
