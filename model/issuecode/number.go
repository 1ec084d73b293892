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
}

var (
	notInCode    = regexp.MustCompile(`[^A-Z0-9./-]+`)
	loneLetter   = regexp.MustCompile(`^[lcdm]$`)
	dayThenMonth = regexp.MustCompile(`^([0-9]{1,2})\.? ?(?:de )?([a-z]+)\.?$`)
	trailingYear = regexp.MustCompile(`,? (?:de )?[0-9]{4}$`)
)

// ReadNumber understands the issue's number.
func (i Issue) ReadNumber() Number {
	if n, ok := numeral.Plain(i.Number); ok {
		return Number{Form: Numeric, First: n, Last: n, text: i.Number, folded: i.Number}
	}
	s := plain.Fold(numeral.WithoutCaption(i.Number))
	if s == "" || s == "s/n" || s == "s.n." {
		return Number{}
	}
	if numbers, ok := numeral.Integers(s); ok {
		return numeric(s, numbers)
	}
	if n, ok := readPeriod(trailingYear.ReplaceAllString(s, ""), i.Language); ok {
		return n
	}
	if m := dayThenMonth.FindStringSubmatch(s); m != nil {
		if month, ok := readPeriod(m[2], i.Language); ok && month.Form == Month {
			s = m[1] + month.abbreviation()[:3]
		}
	}
	text := strings.TrimLeft(notInCode.ReplaceAllString(upper(s), ""), "./-")
	return Number{Form: FreeText, text: text, folded: s}
}

func numeric(folded string, numbers []int) Number {
	n := Number{Form: Numeric, First: numbers[0], Last: numbers[len(numbers)-1], combined: len(numbers) > 1, folded: folded}
	n.text = numeral.Join(numbers, folded)
	if presented := strings.ReplaceAll(folded, " ", ""); len(presented) <= FieldNumber.Width() && !notInCode.MatchString(presented) {
		n.text = presented // Leading zeros stay, where they fit.
	}
	return n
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

func numberSegment(issue Issue) (string, notes) {
	width := FieldNumber.Width()
	if !issue.Language.known() {
		return "", note(finding.Error, "code.language_unknown", string(issue.Language))
	}
	if issue.NumberField != "" {
		return handSetSegment(issue.NumberField)
	}
	switch n := issue.ReadNumber(); n.Form {
	case Unnumbered, Numeric:
		return n.numericSegment(issue.Number)
	case Month, Season:
		return n.periodSegment(), nil
	default:
		segment := padText(n.text, width)
		if n.text == "" {
			return "", note(finding.Error, "code.number_shape", issue.Number)
		}
		if len(n.text) > width || strings.ContainsAny(n.folded, "()[],;:+") {
			return segment, note(finding.Warning, "code.number_cut", issue.Number, segment)
		}
		return segment, nil
	}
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
