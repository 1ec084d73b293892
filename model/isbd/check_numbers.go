package isbd

import (
	"errors"
	"regexp"
	"strings"

	"fasciculo/model/finding"
	"fasciculo/model/identifier"
	"fasciculo/model/plain"
)

var (
	// A number that the item itself prints wrongly is transcribed with a word that says so.
	admitsError = regexp.MustCompile(`err|inval|incorrect|wrong|no valid|anulad|cancel`)
	numberGroup = regexp.MustCompile(`^(.*[0-9Xx]) ?\(([^()]+)\)$`)
)

// checkNumber checks the ISBN or ISSN of area 8, and the ISSN of a series.
func checkNumber(s subject) Findings {
	if s.Kind != Number && s.Kind != SeriesISSN {
		return nil
	}
	kind, labelled := identifier.Detect(s.Text), identifier.Labelled(s.Text)
	if s.Kind == SeriesISSN {
		kind = identifier.TypeISSN
	}
	standard, err := standardForm(kind, s.Text)
	var problem finding.Finding
	if errors.As(err, &problem) {
		if admitsError.MatchString(plain.Fold(s.Text + s.qualification())) {
			return nil
		}
		// Without a label it may be a publisher's own number, which has no check digit.
		severity := finding.Warning
		if labelled || s.Kind == SeriesISSN {
			severity = finding.Error
		}
		return Findings{s.report(severity, problem.Code, s.row.Rule, problem.Args...)}
	}
	if m := numberGroup.FindStringSubmatch(s.Text); m != nil && s.Kind == Number {
		f := s.report(finding.Warning, "isbd.typed_inner_mark", "8.4", "( )")
		f.Fix = []Element{s.Element, {Kind: Qualification, Text: m[2]}}
		f.Fix[0].Text = m[1]
		return Findings{f}
	}
	if standard == "" || standard == s.Text || strings.ContainsAny(s.Text, "([=;") || strings.Contains(s.Text, " : ") {
		return nil
	}
	return s.rewrite(s.report(finding.Tip, "isbd.number_form", s.row.Rule, standard), standard)
}

func (s subject) qualification() string {
	if len(s.rest) > 0 && s.rest[0].Kind == Qualification {
		return s.rest[0].Text
	}
	return ""
}

// standardForm returns a valid number with its label, or "" for one of no known type.
func standardForm(kind identifier.Type, text string) (string, error) {
	switch kind {
	case identifier.TypeISSN:
		issn, err := identifier.ParseISSN(text)
		return "ISSN " + string(issn), err
	case identifier.TypeISBN:
		_, err := identifier.ParseISBN(text)
		return "ISBN " + identifier.AsTyped(text), err
	default:
		return "", nil
	}
}

// ISSN returns the description's own ISSN: the first valid one in area 8. Where
// there is none, attempted tells whether the area has one that is not valid.
func ISSN(elements []Element) (issn identifier.ISSN, attempted bool) {
	for _, e := range elements {
		if e.Kind == Number && identifier.Detect(e.Text) == identifier.TypeISSN {
			if issn, err := identifier.ParseISSN(e.Text); err == nil {
				return issn, true
			}
			attempted = true
		}
	}
	return "", attempted
}
