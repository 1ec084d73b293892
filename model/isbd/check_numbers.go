package isbd

import (
	"errors"
	"slices"
	"strings"

	"fasciculo/model/finding"
	"fasciculo/model/identifier"
	"fasciculo/model/lazy"
	"fasciculo/model/plain"
)

var (
	// A number that the item itself prints wrongly is transcribed with a word that says so.
	admitsError = lazy.Regexp(`err|inval|incorrect|wrong|no valid|anulad|cancel`)
	// plainlyStandard is a number that needs no label to be known for an ISSN or ISBN.
	plainlyStandard = lazy.Regexp(`^[0-9]{4}-[0-9]{3}[0-9Xx]$|^97[89]|^[0-9]+-[0-9]+-[0-9]+-[0-9Xx]$`)
	numberGroup     = lazy.Regexp(`^(.*[0-9Xx]) ?\(([^()]+)\)$`)
)

// isbnRule is where UNE 50-130 gives the parts of an ISBN.
const isbnRule = "UNE 50-130, 3"

// checkNumber checks an identifier of area 8, or the ISSN of a series.
func checkNumber(s subject) Findings {
	kind, value, err := identifier.Read(s.Text)
	if s.Kind == SeriesISSN {
		var issn identifier.ISSN
		issn, err = identifier.ParseISSN(s.Text)
		kind, value = identifier.TypeISSN, string(issn)
	}
	var problem finding.Finding
	switch {
	case kind == identifier.TypeUnknown:
		return nil
	case errors.As(err, &problem):
		return s.wrongNumber(kind, problem)
	case kind == identifier.TypeISMN:
		return nil // Its hyphens are as the item has them.
	case kind == identifier.TypeISBN || kind == identifier.TypeISSN || kind == identifier.TypeISRC:
		if m := numberGroup().FindStringSubmatch(s.Text); m != nil && s.Kind == Number {
			number := s.Element
			number.Text = m[1]
			return s.replace(s.report(finding.Warning, "isbd.typed_inner_mark", s.profile.rule(Qualification), "( )"),
				number, Element{Kind: Qualification, Text: m[2]})
		}
		if strings.ContainsAny(s.Text, "([=;") || strings.Contains(s.Text, " : ") {
			return nil // Splitting it comes first.
		}
	}
	var findings Findings
	if kind == identifier.TypeISBN {
		value, findings = s.hyphenated()
		if len(findings) > 0 && findings[0].Severity > finding.Tip {
			return findings
		}
	}
	if standard := strings.ToUpper(string(kind)) + " " + value; standard != s.Text {
		return s.rewrite(s.report(finding.Tip, "isbd.number_form", s.row.Rule, standard), standard)
	}
	return findings
}

func (s subject) wrongNumber(kind identifier.Type, problem finding.Finding) Findings {
	qualification := ""
	if s.next().Kind == Qualification {
		qualification = plain.Fold(s.next().Text)
	}
	if admitsError().MatchString(plain.Fold(s.Text[strings.LastIndexAny(s.Text, "([")+1:]) + qualification) {
		return nil
	}
	// Without a label it may be a publisher's own number, and published SICIs often fail their check.
	severity := finding.Warning
	if (identifier.Labelled(s.Text) || s.Kind == SeriesISSN || plainlyStandard().MatchString(s.Text)) && kind != identifier.TypeSICI {
		severity = finding.Error
	}
	findings := Findings{s.report(severity, problem.Code, s.row.Rule, problem.Args...)}
	if s.profile == NOM && problem.Code == "identifier.isbn_check" && qualification != corrected {
		findings = append(findings, s.report(finding.Tip, "isbd.corrected", "8.1")) // Only the cataloguer can find the right number.
	}
	return findings
}

// corrected follows an ISBN that replaces a misprinted one (NOM 8.1).
const corrected = "corregido"

// hyphenated returns a valid ISBN with the best hyphens known, and what is amiss with them.
func (s subject) hyphenated() (string, Findings) {
	parts, warnings, _ := identifier.SplitISBN(s.Text, s.options.Ranges)
	switch {
	case len(warnings) > 0 && parts.Agency != "":
		return "", s.rewrite(s.report(finding.Warning, warnings[0].Code, isbnRule, warnings[0].Args...), "ISBN "+parts.String())
	case len(warnings) > 0:
		return "", Findings{s.report(finding.Warning, warnings[0].Code, isbnRule, warnings[0].Args...)}
	case parts.Publisher == "":
		typed := identifier.AsTyped(s.Text)
		if strings.ReplaceAll(typed, "-", "") != parts.String() {
			typed = parts.String() // A barcode's add-on is no part of the number.
		}
		return typed, Findings{s.report(finding.Tip, "isbd.isbn_unhyphenated", isbnRule)}
	}
	return parts.String(), nil
}

func checkKeyTitle(s subject) Findings {
	for _, before := range slices.Backward(s.shown[:s.at]) {
		if before.Kind == Number && identifier.Detect(before.Text) != identifier.TypeISSN {
			return Findings{s.report(finding.Warning, "isbd.key_title_issn", s.row.Rule)}
		} else if before.Kind == Number {
			break
		}
	}
	return nil
}
