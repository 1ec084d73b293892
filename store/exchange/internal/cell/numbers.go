package cell

import (
	"regexp"
	"strconv"
	"strings"

	"fasciculo/model/identifier"
	"fasciculo/model/issuecode"
)

const digits = "0123456789"

func atoi(text string) int {
	n, _ := strconv.Atoi(text) // Its shape has been checked.
	return n
}

// IsInteger reports whether a text is digits alone.
func IsInteger(text string) bool {
	for i := range len(text) {
		if text[i] < '0' || text[i] > '9' {
			return false
		}
	}
	return text != ""
}

// Whole returns a cell without the decimals that a spreadsheet adds to a whole number.
func Whole(text string) string {
	if at := strings.IndexAny(text, ".,"); at > 0 && IsInteger(text[:at]) && (text[at+1:] == "0" || text[at+1:] == "00") {
		return text[:at]
	}
	return text
}

// Number is an ISSN or an ISBN in a cell.
type Number struct {
	// Text has its label, and any leading zeros that a spreadsheet dropped. It is empty where the cell is no such number at all.
	Text string
	// Standard is the form in which a valid one is compared, or "".
	Standard string
	// Typed is as it was written.
	Typed string
}

var (
	numberShape = regexp.MustCompile(`^(?i:IS[SBM]N[ :-]*(?:1[03][ :]+)?)?[0-9Mm][0-9 .–-]{5,16}[0-9Xx](?:$| ?\(| \pL)`)
	twoNumbers  = regexp.MustCompile(`([0-9]{4}-?[0-9]{3}[0-9Xx]|[0-9-]{9,16}[0-9Xx]|\)) ?[,/ ] ?([0-9]{4}-?[0-9]{3}[0-9Xx]|[0-9-]{9,16}[0-9Xx])`)
)

// Numbers returns the standard numbers of a cell, which are ISBNs unless they look like ISSNs or are said to be.
func Numbers(text string, ofSerials bool) (numbers []Number) {
	text = strings.Trim(Whole(text), "[]")
	for range 2 { // The matches of one pass cannot overlap.
		text = twoNumbers.ReplaceAllString(text, "$1;$2")
	}
	for _, typed := range Split(text) {
		number, label, width := strings.Trim(typed, `[]"'= `), "ISBN ", 10
		if kind := identifier.Detect(number); ofSerials && kind != identifier.TypeISBN || kind == identifier.TypeISSN && (!IsInteger(number) || !isISBN("00"+number)) {
			label, width = "ISSN ", 8
		}
		if n := len(number); n >= width-3 && n < width && IsInteger(number[:n-1]) {
			number = strings.Repeat("0", width-n) + number
		}
		n := Number{Typed: typed}
		if issn, err := identifier.ParseISSN(number); err == nil && label == "ISSN " {
			n.Text, n.Standard = label+string(issn), string(issn)
		} else if numberShape.MatchString(number) && !isPlaceholder(number) {
			if n.Text = label + number; identifier.Labelled(number) {
				n.Text = number
			}
			if isbn, err := identifier.ParseISBN(number); err == nil {
				n.Standard = string(isbn.Thirteen())
			}
		}
		if isPlaceholder(number) {
			n = Number{Typed: typed}
		}
		numbers = append(numbers, n)
	}
	return numbers
}

func isISBN(text string) bool {
	_, err := identifier.ParseISBN(text)
	return err == nil
}

// isPlaceholder reports whether a number is one digit over and over, or what a spreadsheet leaves of an ISBN that it has rounded.
func isPlaceholder(number string) bool {
	number = strings.NewReplacer("-", "", " ", "").Replace(number)
	return number == "" || strings.Trim(number, number[:1]) == "" || len(number) == 13 && strings.HasSuffix(number, "000000")
}

var (
	anyYear = regexp.MustCompile(`(?:^|[^0-9])((?:1[4-9]|20)[0-9]{2})(?:$|[^0-9])`)
	// grouped is a year that a spreadsheet shows with a thousands separator.
	grouped = regexp.MustCompile(`^([12])[., ]([0-9]{3})$`)
	isoDate = regexp.MustCompile(`^([0-9]{4})[-/]([01][0-9])(?:[-/]([0-3][0-9]))?(?:$|[ T/])`)
	dayDate = regexp.MustCompile(`^([0-9]{1,2})[/.-]([0-9]{1,2})[/.-]([0-9]{4}|[0-9]{2})\b`)
	// shortDate is how a spreadsheet shows the date that it has made of a double number such as 3-4.
	shortDate = regexp.MustCompile(`^([0-9]{1,2})-(\pL{3,4})\.?$`)
)

// Ungrouped returns a cell of years as it was meant.
func Ungrouped(text string) string {
	if IsInteger(text) {
		return text
	}
	return strings.TrimRight(grouped.ReplaceAllString(Whole(text), "$1$2"), "/")
}

// Year returns the first year in a text, or "".
func Year(text string) string {
	if m := anyYear.FindStringSubmatch(text); m != nil {
		return m[1]
	}
	return ""
}

// IsYear reports whether a cell is a year alone.
func IsYear(text string) bool {
	text = Ungrouped(text)
	return len(text) == 4 && IsInteger(text) && text >= "1400" && text < "2100"
}

// IsDate reports whether a cell is a date in figures.
func IsDate(text string) bool {
	m := isoDate.FindStringSubmatch(text)
	return m != nil && m[2] >= "01" && m[2] <= "12" && (m[3] != "" || atoi(m[1])%100+1 != atoi(m[2])) || dayDate.MatchString(text)
}

// DoubleNumber returns the number, such as 3-4, of which a spreadsheet may have made the date in a cell, or "".
func DoubleNumber(text string) string {
	var first, second int
	if m := shortDate.FindStringSubmatch(text); m != nil {
		if month := (issuecode.Issue{When: m[2]}).Read().When.Period; month.Form == issuecode.Month {
			first, second = atoi(m[1]), month.First
		}
	} else if m := isoDate.FindStringSubmatch(text); m != nil {
		first, second = atoi(m[2]), atoi(m[3])
	} else if m := dayDate.FindStringSubmatch(text); m != nil {
		if first, second = atoi(m[1]), atoi(m[2]); second == first+1 && atoi(m[3])%100 == second+1 {
			second++ // A triple one: 6-7-8.
		}
	}
	if first == 0 || second == 0 {
		return ""
	}
	return strconv.Itoa(min(first, second)) + "-" + strconv.Itoa(max(first, second))
}

var (
	callNumber  = regexp.MustCompile(`^(?:\p{Lu}{1,3}[ /-]?)?[0-9]{3}(?:[.,][0-9]+)*(?:[ /(:-].*|\p{Lu}.*)?$|^[A-Z]{1,3} ?[0-9]+(?:\.[0-9]+)? ?\.[A-Z][0-9]`)
	classNumber = regexp.MustCompile(`^([0-9]{3}(?:\.[0-9]+)?)[ /\n]+\p{Lu}`)
)

// IsCallNumber reports whether a cell looks like a class number with more after it.
func IsCallNumber(text string) bool {
	return !IsInteger(text) && callNumber.MatchString(text) && !IsDate(text)
}

// ClassOf returns the class number with which a call number starts, or "".
func ClassOf(text string) string {
	if m := classNumber.FindStringSubmatch(text); m != nil {
		return m[1]
	}
	return ""
}
