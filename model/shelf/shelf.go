// Package shelf files call numbers as they stand on the shelf.
package shelf

import (
	"regexp"
	"slices"
	"strings"

	"fasciculo/model/plain"
)

// Last is the key of no call number, which files after all others.
const Last = "\U0010FFFF"

var (
	// lettered is a class of the Library of Congress, or any number after a collection's letters.
	lettered = regexp.MustCompile(`^([a-z]+(?:[ ./-]+[a-z]+)*)([ ./-]*)([0-9].*)$`)
	// wholeNumber stands alone or after a caption, as a year or a volume does. One in an author's mark is a decimal.
	wholeNumber = regexp.MustCompile(`(^|[ /-]|\b(?:v|vol|t|no|n|c|ej|pt)\. ?|\b(?:vol|ej)\.? ?)([0-9]+)`)
	cutterPoint = regexp.MustCompile(`(^| |[0-9])\. ?([a-z][0-9])`)
	// ofUDC is what only its numbers have: a second point, or an auxiliary.
	ofUDC = regexp.MustCompile(`^[0-9]+(?:\.[0-9]+\.[0-9]|[0-9.]*(?:[:=(+"]|-[0-9]))|^\([0-9=]`)
	// segmented is a Dewey number as the Library of Congress marks where it may be cut.
	segmented = regexp.MustCompile(`^[0-9]{3}[/']\.[0-9/']+|^[0-9]{3}\.[0-9]+(?:[/'][0-9]+)*'[0-9/']+`)
)

// scheme is what a set of call numbers shows of those that could be read in two ways.
type scheme struct {
	// isUDC makes 62 go after 531, even after a collection's letters, and isRunning makes bare numbers count.
	isUDC, isRunning bool
}

// Key returns one that files a call number among others. A bare number is taken to count, as 9 before 10.
func Key(callNumber string) string { return scheme{isRunning: true}.key(callNumber) }

// Keys returns a function like Key for the call numbers of one library, which show whether it files by UDC or by running numbers.
func Keys(all []string) func(string) string {
	s := scheme{isRunning: true}
	for _, callNumber := range all {
		folded := plain.Fold(callNumber)
		if m := lettered.FindStringSubmatch(folded); m != nil {
			s.isUDC = s.isUDC || m[2] != "" && ofUDC.MatchString(m[3])
		} else if folded != "" && (folded[0] < 'a' || folded[0] > 'z') {
			s.isUDC, s.isRunning = s.isUDC || ofUDC.MatchString(folded), s.isRunning && strings.Trim(folded, "0123456789") == ""
		}
	}
	s.isRunning = s.isRunning && !s.isUDC
	return s.key
}

func padded(digits string) string {
	const width = 9
	return strings.Repeat("0", max(0, width-len(digits))) + digits
}

func (s scheme) key(callNumber string) string {
	text := plain.Fold(callNumber)
	if text == "" {
		return Last
	}
	prefix, isDecimal := "", true
	if m := lettered.FindStringSubmatch(text); m != nil {
		prefix, text, isDecimal = strings.Join(plain.Words(m[1]), " ")+" ", m[3], s.isUDC && m[2] != ""
	} else if !strings.ContainsAny(text[:1], `0123456789(="`) {
		return strings.TrimSpace(rest(text))
	}
	text = segmented.ReplaceAllStringFunc(text, strings.NewReplacer("/", "", "'", "").Replace)
	class, mark, _ := strings.Cut(cutterPoint.ReplaceAllString(text, "$1 $2"), " ")
	whole := class[:len(class)-len(strings.TrimLeft(class, "0123456789"))]
	switch {
	case !isDecimal:
		class = padded(whole) + decimal(class[len(whole):])
	case whole == class && (len(whole) > len("621") || s.isRunning && mark == "" && len(whole) < len("621")):
		class = counted(whole)
	default:
		class = decimal(class)
	}
	return prefix + class + rest(mark)
}

// counted files a running number among classes of three digits, and a longer one after them.
func counted(digits string) string {
	if digits = strings.TrimLeft(digits, "0"); len(digits) > len("621") {
		return "9~" + padded(digits)
	}
	return decimal(strings.Repeat("0", len("621")-len(digits)) + digits)
}

// signs are in UDC's filing order, which is Dewey's too for a number that has none. "$" stands for the end, and all of them go before a digit.
var signs = []string{"+", "/", "$", "::", ":", "=", "(0", "(1", "(=", `"`, "*", "a", "-", ".0", "'"}

func rank(sign string) byte { return byte('!' + slices.Index(signs, sign)) }

// decimal writes a class digit by digit. A point counts only before the 0 of an auxiliary.
func decimal(class string) string {
	var key []byte
	for i := 0; i < len(class); i++ {
		rest := class[i:]
		switch c := class[i]; {
		case c >= '0' && c <= '9':
			key = append(key, c)
		case strings.HasPrefix(rest, ".0"):
			key = append(key, rank(".0"))
		case c == '(' && len(rest) > 1 && (rest[1] == '0' || rest[1] == '='):
			key = append(key, rank(rest[:2]))
		case c == '(':
			key = append(key, rank("(1"))
		case c == '/' && strings.Count(class, "/") > 1: // A shelf's own numbers, and no range.
			return string(key) + string(rank("$")) + wholeNumber.ReplaceAllStringFunc(rest, padNumber)
		case c >= 'a' && c <= 'z':
			return string(append(key, rank("$"))) + " " + rest
		case strings.HasPrefix(rest, "::"):
			key, i = append(key, rank("::")), i+1
		case slices.Contains(signs, rest[:1]):
			key = append(key, rank(rest[:1]))
		}
	}
	return string(append(key, rank("$")))
}

func padNumber(found string) string {
	before := strings.TrimRight(found, "0123456789")
	return before + padded(found[len(before):])
}

// rest files what follows a class.
func rest(text string) string {
	if text = strings.Join(strings.Fields(text), " "); text == "" {
		return ""
	}
	return " " + strings.ReplaceAll(wholeNumber.ReplaceAllStringFunc(text, padNumber), ". ", ".")
}

// Between returns whether a call number stands from one to another among all of a library's. What starts with either is within, as
// 863.64 G216 is up to 863. An empty bound is open.
func Between(from, to string, all []string) func(string) bool {
	keyOf := Keys(all)
	first, last := keyOf(from), keyOf(to)
	startsWith := func(key, bound string) bool {
		return strings.HasPrefix(key, strings.TrimSuffix(bound, string(rank("$"))))
	}
	if first != Last && first > last && !startsWith(first, last) {
		first, last = last, first
	}
	return func(callNumber string) bool {
		key := keyOf(callNumber)
		return key != Last && (first == Last || key >= first || startsWith(key, first)) && (key <= last || startsWith(key, last))
	}
}

// Counting returns a key that files a text by the value of each of its numbers, as H-9 before H-10.
func Counting(text string) string {
	const longestNumber = 20
	var key strings.Builder
	for text != "" {
		rest := strings.TrimLeft(text, "0123456789")
		if digits := text[:len(text)-len(rest)]; digits != "" {
			key.WriteString(strings.Repeat("0", max(0, longestNumber-len(digits))) + digits)
		} else {
			key.WriteByte(text[0])
			rest = text[1:]
		}
		text = rest
	}
	return key.String()
}
