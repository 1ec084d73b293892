// Package issuecode makes and reads the 29-position code that identifies one
// copy of one issue of a serial, as proposed by Ramirez and Deharbe:
//
//	IIG 00189294 2009 056 00009 -- 02 01 +6
//
// docs/issue-code.md gives the rules, and says which are this project's decisions.
package issuecode

import (
	"regexp"
	"strconv"
	"strings"

	"fasciculo/model/finding"
)

// Field is one segment of the code.
type Field int

// The fields, in the order of the code.
const (
	FieldLibrary Field = iota
	FieldTitle
	FieldYear
	FieldVolume
	FieldNumber
	FieldKind
	FieldPart
	FieldCopy
	FieldCheck
	fieldCount
)

const bodyLength = 29

var layout = [fieldCount]struct {
	name  string
	width int
	shape *regexp.Regexp
}{
	FieldLibrary: {"library", 3, regexp.MustCompile(`^[A-Z0-9]{3}$`)},
	FieldTitle:   {"title", 8, regexp.MustCompile(`^[A-Z0-9]+-*$`)},
	FieldYear:    {"year", 4, digitsOnly},
	FieldVolume:  {"volume", 3, digitsOnly},
	FieldNumber:  {"number", 5, regexp.MustCompile(`^[A-Z0-9][A-Z0-9./-]*$`)},
	FieldKind:    {"kind", 2, regexp.MustCompile(`^(--|SU|SE|IN)$`)},
	FieldPart:    {"part", 2, digitsOnly},
	FieldCopy:    {"copy", 2, regexp.MustCompile(`^(0[1-9]|[1-9][0-9])$`)},
	FieldCheck:   {"check", 2, regexp.MustCompile(`^\+[0-9]$`)},
}

var digitsOnly = regexp.MustCompile(`^[0-9]+$`)

// String returns the field's name, such as "volume".
func (f Field) String() string { return layout[f].name }

// Width returns the number of positions that the field takes.
func (f Field) Width() int { return layout[f].width }

// Code is an issue code, indexed by Field. A field that could not be made is
// empty, and so is FieldCheck in a code without a check digit.
type Code [fieldCount]string

// String returns the code as it is printed.
func (c Code) String() string { return strings.Join(c[:], "") }

// MarshalText implements encoding.TextMarshaler.
func (c Code) MarshalText() ([]byte, error) { return []byte(c.String()), nil }

// UnmarshalText implements encoding.TextUnmarshaler.
func (c *Code) UnmarshalText(text []byte) (err error) {
	*c, err = Parse(string(text))
	return err
}

// Body returns the 29 positions without the check digit. It is what must be unique.
func (c Code) Body() string { return strings.Join(c[:FieldCheck], "") }

// Stem returns the positions that all copies of an issue share.
func (c Code) Stem() string { return strings.Join(c[:FieldCopy], "") }

// checkDigit applies EAN-13's method to the 29 positions. A letter counts as
// its place in the Spanish alphabet, in which Ñ is 15; signs count as 0.
func checkDigit(body string) string {
	sum := 0
	for i, r := range body {
		value := 0
		switch {
		case r >= '0' && r <= '9':
			value = int(r - '0')
		case r >= 'A' && r <= 'N':
			value = int(r-'A') + 1
		case r >= 'O' && r <= 'Z':
			value = int(r-'A') + 2
		}
		sum += value * (3 - 2*(i%2))
	}
	return strconv.Itoa((10 - sum%10) % 10)
}

// Parse reads a code written exactly as it is printed, with or without its
// check digit. ReadScan also takes what a badly set scanner sends.
func Parse(s string) (Code, error) {
	chars := []rune(s)
	if n := len(chars); n != bodyLength && n != bodyLength+FieldCheck.Width() {
		return Code{}, finding.Refuse("code.length", strconv.Itoa(n))
	}
	var code Code
	for field, at := FieldLibrary, 0; at < len(chars); field++ {
		end := at + field.Width()
		code[field] = string(chars[at:end])
		if !layout[field].shape.MatchString(code[field]) {
			return Code{}, finding.Refuse("code.segment", code[field], strconv.Itoa(at+1), strconv.Itoa(end))
		}
		at = end
	}
	if want := checkDigit(code.Body()); code[FieldCheck] != "" && code[FieldCheck] != "+"+want {
		return Code{}, finding.Refuse("code.check_digit", code[FieldCheck][1:], want)
	}
	return code, nil
}

// Request returns an issue that would be given the code, as far as the code tells.
func (c Code) Request() Request {
	bare := func(field Field) string { return strings.TrimLeft(c[field], "0") }
	r := Request{Library: c[FieldLibrary], Title: c[FieldTitle], Copy: bare(FieldCopy), NoCheck: c[FieldCheck] == ""}
	r.Issue = Issue{
		Year: bare(FieldYear), Volume: bare(FieldVolume), Part: bare(FieldPart), Number: strings.TrimRight(bare(FieldNumber), "-/"),
	}
	if d := r.Issue.Read(); d.Number.Form == Unnumbered && !d.When.IsZero() {
		r.Issue.Number = d.When.String()
	}
	for _, kind := range Kinds() {
		r.Issue.Kind = kind
		if made, _ := Make(r); made[FieldKind] == c[FieldKind] {
			if made[FieldNumber] != c[FieldNumber] {
				r.Issue.NumberField = c[FieldNumber]
			}
			break
		}
	}
	return r
}
