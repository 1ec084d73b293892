package issuecode

import (
	"fmt"
	"strings"

	"fasciculo/model/finding"
	"fasciculo/model/plain"
)

// Request is all that goes into one code.
type Request struct {
	Library string
	// Title is the ISSN without its hyphen, or the title key.
	Title string
	Issue Issue
	// Copy is the copy number as typed. Empty means 1.
	Copy    string
	NoCheck bool
}

// Finding is a finding about one field of the code.
type Finding struct {
	finding.Finding
	Field Field
}

// Findings are all the findings about one request, in the order of the code.
type Findings []Finding

// Err returns the first finding of severity Error, or nil.
func (fs Findings) Err() error {
	for _, f := range fs {
		if f.Severity == finding.Error {
			return f
		}
	}
	return nil
}

// notes are the findings about the field being read.
type notes []finding.Finding

func note(severity finding.Severity, code string, args ...string) notes {
	return notes{finding.New(severity, code, args...)}
}

func (n notes) refuse() bool { return len(n) > 0 && n[0].Severity == finding.Error }

// Make builds as much of the code as the request allows. The code is whole
// unless the findings hold an error; a field in error is left empty.
func Make(r Request) (Code, Findings) {
	d := r.Issue.Read()
	return d.Code(r)
}

// Code is Make for an issue that has been read, in place of the request's.
func (d *Designation) Code(r Request) (Code, Findings) {
	var (
		code     Code
		findings Findings
	)
	doubts := d.Doubts()
	for field := FieldLibrary; field < FieldCheck; field++ {
		text, noticed := r.segment(d, field)
		for _, doubt := range doubts {
			// That a text is cut, or refused, says enough of it.
			if doubt.Field == field && (doubt.Code != "code.number_unread" || len(noticed) == 0) {
				noticed = append(noticed, doubt.Finding)
			}
		}
		for _, f := range noticed {
			findings = append(findings, Finding{Finding: f, Field: field})
			if f.Severity == finding.Error {
				text = ""
			}
		}
		code[field] = text
	}
	if !r.NoCheck && findings.Err() == nil {
		code[FieldCheck] = "+" + checkDigit(code.Body())
	}
	return code, findings
}

// WithTitle returns a whole code with another ISSN or key, which must be in its stored form.
func (c Code) WithTitle(title string) Code {
	if c[FieldTitle] = padText(title, FieldTitle.Width()); c[FieldCheck] != "" {
		c[FieldCheck] = "+" + checkDigit(c.Body())
	}
	return c
}

func (r Request) segment(d *Designation, field Field) (string, notes) {
	switch field {
	case FieldLibrary:
		return librarySegment(r.Library)
	case FieldTitle:
		return titleSegment(r.Title)
	case FieldYear:
		_, noticed := readYear(d.Text.Year)
		return fmt.Sprintf("%04d", d.Year), noticed
	case FieldVolume:
		_, ofSeries := readSeries(d.series.value)
		_, noticed := readVolume(d.volume.value)
		return lastDigits(d.Volume, field.Width()), append(ofSeries, noticed...)
	case FieldNumber:
		return d.numberSegment()
	case FieldKind:
		return kindSegment(d.Kind)
	case FieldPart:
		_, noticed := readCount(field, d.Text.Part)
		return fmt.Sprintf("%02d", d.Part), noticed
	default:
		number, noticed := readCopy(r.Copy)
		return fmt.Sprintf("%02d", number), noticed
	}
}

// ParseLibrary returns a library code as it stands in the issue code.
func ParseLibrary(s string) (string, error) {
	library, noticed := librarySegment(s)
	if len(noticed) > 0 {
		return "", noticed[0]
	}
	return library, nil
}

func librarySegment(s string) (string, notes) {
	library := upper(s)
	switch {
	case library == "":
		return "", note(finding.Error, "code.library_missing")
	case !layout[FieldLibrary].shape.MatchString(library):
		return "", note(finding.Error, "code.library_shape", plain.Clean(s))
	}
	return library, nil
}

func titleSegment(s string) (string, notes) {
	title := upper(s)
	switch {
	case title == "":
		return "", note(finding.Error, "code.key_missing")
	case len(title) > FieldTitle.Width() || !layout[FieldTitle].shape.MatchString(title):
		return "", note(finding.Error, "code.key_shape", plain.Clean(s))
	}
	return padText(title, FieldTitle.Width()), nil
}

func kindSegment(kind Kind) (string, notes) {
	switch kind {
	case Ordinary:
		return "--", nil
	case Supplement:
		return "SU", nil
	case Offprint:
		return "SE", nil
	case Index:
		return "IN", nil
	}
	return "", note(finding.Error, "code.kind_unknown", string(kind))
}

// upper returns s as the code writes text: upper case without accents.
func upper(s string) string {
	return strings.ToUpper(plain.Fold(s))
}

// padText aligns text to the left of its field, cutting what does not fit.
func padText(s string, width int) string {
	return (s + strings.Repeat("-", width))[:width]
}

// lastDigits aligns a number to the right of its field, keeping its last digits.
func lastDigits(n, width int) string {
	s := fmt.Sprintf("%0*d", width, n)
	return s[len(s)-width:]
}
