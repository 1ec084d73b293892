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

// Make builds as much of the code as the request allows. The code is whole
// unless the findings hold an error; a field in error is left empty.
func Make(r Request) (Code, Findings) {
	var (
		code     Code
		findings Findings
	)
	for field := FieldLibrary; field < FieldCheck; field++ {
		text, noticed := r.segment(field)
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

func (r Request) segment(field Field) (string, notes) {
	issue := r.Issue.Clean()
	switch field {
	case FieldLibrary:
		return librarySegment(r.Library)
	case FieldTitle:
		return titleSegment(r.Title)
	case FieldYear:
		year, noticed := readYear(issue.Year)
		return fmt.Sprintf("%04d", year), noticed
	case FieldVolume:
		volume, noticed := readVolume(issue.Volume)
		return lastDigits(volume.first, field.Width()), noticed
	case FieldNumber:
		return numberSegment(issue)
	case FieldKind:
		return kindSegment(issue.Kind)
	case FieldPart:
		part, noticed := readCount(field, issue.Part)
		return fmt.Sprintf("%02d", part), noticed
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
