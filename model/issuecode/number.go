package issuecode

import (
	"fmt"
	"regexp"
	"strconv"
	"strings"

	"fasciculo/model/finding"
	"fasciculo/model/numeral"
	"fasciculo/model/plain"
)

// Form is the way in which an issue is told from the others of its volume.
type Form int

// The forms of an issue's number.
const (
	Unnumbered Form = iota
	Numeric
	Month
	Season
	FreeText
)

// Number is an issue's number, understood.
type Number struct {
	Form Form
	// First and Last are equal but in a combined issue. Months count from
	// January as 1, and seasons from spring as 1.
	First, Last int
	// Language is that of a month or season.
	Language Language

	combined bool
	text     string // As presented, in the characters that the code allows.
	folded   string
	// base and suffix are those of a text such as "2b".
	base   int
	suffix string
}

var (
	notInCode  = regexp.MustCompile(`[^A-Z0-9./-]+`)
	loneLetter = regexp.MustCompile(`^[lcdm]$`)
	lettered   = regexp.MustCompile(`^([0-9]{1,9}) ?(bis|ter|[a-z](?:[-/][a-z])?)$`)
	shortYear  = regexp.MustCompile(`^[1-9] ?/ ?0[0-9]$`)
	overYear   = regexp.MustCompile(`^([0-9]{1,3}) ?/ ?([0-9]{2})$`)
	listMark   = regexp.MustCompile(`[,&]| (?:y|e|et|and|und) `)
)

// Base returns the 2 of "2b", or 0.
func (n Number) Base() int { return n.base }

// Suffix returns the "b" of "2b" and the "bis" of "7 bis", or "".
func (n Number) Suffix() string { return n.suffix }

// isNumberLike tells "9" and "2b" from "especial".
func (n Number) isNumberLike() bool {
	return n.Form == Numeric || n.Form == FreeText && n.text != "" && isDigit(rune(n.text[0])) && len(n.folded) <= 6
}

// readNumber reads a number without its caption.
func readNumber(text string) Number {
	if n, ok := numeral.Plain(text); ok {
		return Number{Form: Numeric, First: n, Last: n, text: text, folded: text}
	} else if text == "" {
		return Number{}
	}
	s := plain.Fold(text)
	if numbers, ok := numeral.Integers(s); ok {
		return numeric(s, numbers)
	}
	n := Number{Form: FreeText, text: strings.TrimLeft(notInCode.ReplaceAllString(upper(s), ""), "./-"), folded: s}
	if m := lettered.FindStringSubmatch(s); m != nil {
		n.base, _ = numeral.Integer(m[1])
		n.suffix = m[2]
	}
	return n
}

// widestSlash is the most numbers that a slash joins. In "5/98" the second is something else.
const widestSlash = 12

// rangeEnd returns the last number of a range, whose first digits may be left out, as in "207-8", and whether it is one.
func rangeEnd(first, last int, slash bool) (int, bool) {
	if whole, short := strconv.Itoa(first), strconv.Itoa(last); len(short) < len(whole) {
		// Wider than three, as in "80-7", it is as likely a year and a report's number.
		if full, _ := strconv.Atoi(whole[:len(whole)-len(short)] + short); full > first && (full-first <= 3 || len(short) > 1 && full-first <= widestSlash) {
			return full, true
		}
	}
	return last, last > first && (!slash || last-first <= widestSlash)
}

// numeric takes numbers that make no range, such as "15/12" or "1, 3", for text: an issue never covers what it does not name.
func numeric(folded string, numbers []int) Number {
	n := Number{Form: Numeric, First: numbers[0], Last: numbers[0], combined: len(numbers) > 1, folded: folded}
	n.text = numeral.Join(numbers, folded)
	if presented := strings.ReplaceAll(folded, " ", ""); len(presented) <= FieldNumber.Width() && !notInCode.MatchString(presented) {
		n.text = presented // Leading zeros stay, where they fit.
	}
	for _, next := range numbers[1:] {
		last, ok := rangeEnd(n.Last, next, strings.Contains(folded, "/"))
		if !ok || last > n.Last+1 && (listMark.MatchString(folded) || shortYear.MatchString(folded)) {
			segment, _ := n.numericSegment(folded)
			return Number{Form: FreeText, text: segment, folded: folded}
		}
		n.Last = last
	}
	return n
}

// withoutYear reads "3/09" in 2009 as number 3, whose code stays as presented. "11/12" is a double issue in any year.
func (n Number) withoutYear(year int) Number {
	if !strings.Contains(n.folded, "/") {
		return n
	}
	m := overYear.FindStringSubmatch(n.folded)
	if m == nil || year == 0 || m[2] != fmt.Sprintf("%02d", year%100) || n.Form == Numeric && n.Last == n.First+1 {
		return n
	}
	first, _ := numeral.Integer(m[1])
	return Number{Form: Numeric, First: first, Last: first, combined: true, text: m[1] + "/" + m[2], folded: n.folded}
}

func (n Number) identity() string {
	if n.Form != FreeText {
		return fmt.Sprintf("%d %0*d %0*d", n.Form, numeral.MaxDigits, n.First, numeral.MaxDigits, n.Last)
	}
	words := plain.Words(n.folded)
	text := strings.Join(words, " ")
	if m := withSuffix.FindStringSubmatch(text); m != nil {
		// "2b" files between 2 and 3.
		first, _ := numeral.Integer(m[1])
		return Number{Form: Numeric, First: first, Last: first}.identity() + m[2]
	}
	return fmt.Sprintf("%d %s", n.Form, text)
}

func (d *Designation) numberSegment() (string, notes) {
	width, n, said := FieldNumber.Width(), d.Number, d.number.text
	switch {
	case !d.Text.Language.known():
		return "", note(finding.Error, "code.language_unknown", string(d.Text.Language))
	case d.Text.NumberField != "":
		return handSetSegment(d.Text.NumberField)
	case n.Form == Unnumbered && !d.When.IsZero():
		return d.When.segment(), nil
	case n.Form != FreeText:
		return n.numericSegment(said)
	case n.text == "":
		return "", note(finding.Error, "code.number_shape", said)
	}
	segment := padText(n.text, width)
	if len(n.text) > width || strings.ContainsAny(n.folded, "()[],;:+") {
		return segment, note(finding.Warning, "code.number_cut", said, segment)
	}
	return segment, nil
}

func (n Number) numericSegment(said string) (string, notes) {
	width := FieldNumber.Width()
	first := strconv.Itoa(n.First)
	segment, cut := lastDigits(n.First, width), len(first) > width
	switch {
	case n.combined && len(n.text) <= width:
		return padText(n.text, width), nil
	case n.combined:
		cut = len(first) >= width
		segment = padText(lastDigits(n.First, min(len(first), width-1))+"/", width)
	case loneLetter.MatchString(n.folded):
		return segment, note(finding.Tip, "code.number_roman", said, first)
	}
	if cut {
		return segment, note(finding.Warning, "code.number_cut", said, segment)
	}
	return segment, nil
}

func (n Number) periodSegment() string {
	text := upper(n.abbreviation())
	if n.combined {
		text = (strings.TrimSuffix(text, ".") + ".")[:4] + "/"
	}
	return padText(text, FieldNumber.Width())
}

func handSetSegment(typed string) (string, notes) {
	width, text := FieldNumber.Width(), upper(typed)
	if len(text) > width || !layout[FieldNumber].shape.MatchString(text) {
		return "", note(finding.Error, "code.number_field_shape", typed)
	}
	if digitsOnly.MatchString(text) {
		return strings.Repeat("0", width-len(text)) + text, nil
	}
	return padText(text, width), nil
}
