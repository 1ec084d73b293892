package isbd

import (
	"slices"
	"strconv"
	"unicode/utf8"

	"fasciculo/model/finding"
)

// Limits of a finished description. A draft may pass them, so nothing typed is lost.
const (
	maxElements   = 2000
	maxTextLength = 10000
)

// Finding is a finding about one element of a description.
type Finding struct {
	finding.Finding
	// Element is the index of the element in the list that was checked, or -1
	// where the finding is that an element is missing.
	Element int
	Kind    Kind
	// Fix, where there is one, is what should replace the element.
	Fix []Element
}

// Findings are the findings about one description.
type Findings []Finding

// Err returns the first finding of severity Error, or nil.
func (fs Findings) Err() error {
	if at := slices.IndexFunc(fs, func(f Finding) bool { return f.Severity == finding.Error }); at >= 0 {
		return fs[at]
	}
	return nil
}

// subject is an element being checked, among its neighbours.
type subject struct {
	placed
	profile Profile
	// previous is the kind before it in the same occurrence of its area, or "".
	previous Kind
	// rest is what comes after it in the description.
	rest []placed
}

func (s subject) report(severity finding.Severity, code, rule string, args ...string) Finding {
	return Finding{
		Finding: finding.Finding{Code: code, Severity: severity, Rule: rule, Args: args},
		Element: s.index,
		Kind:    s.Kind,
	}
}

// rewrite returns f with a fix that gives the element a new text.
func (s subject) rewrite(f Finding, text string) Findings {
	e := s.Element
	e.Text = text
	f.Fix = []Element{e}
	return Findings{f}
}

// elementChecks run on every element that has text.
var elementChecks = []func(subject) Findings{
	checkBalance,
	checkTypedPunctuation,
	checkNumber,
	checkOrder,
}

// Check applies every rule that a program can, and returns the findings in the
// order of the description.
func (p Profile) Check(elements []Element) Findings {
	shown := p.shown(elements)
	findings := p.checkEssentials(elements)
	var previous *placed
	for i, e := range shown {
		s := subject{placed: e, profile: p, rest: shown[i+1:]}
		if !startsOccurrence(previous, e) {
			s.previous = previous.Kind
		}
		previous = &shown[i]
		if i == maxElements {
			return append(findings, s.report(finding.Error, "isbd.too_many", "", strconv.Itoa(maxElements)))
		}
		if utf8.RuneCountInString(e.Text) > maxTextLength {
			findings = append(findings, s.report(finding.Error, "isbd.too_long", "", strconv.Itoa(maxTextLength)))
			continue
		}
		for _, check := range elementChecks {
			findings = append(findings, check(s)...)
		}
	}
	return findings
}

func (p Profile) checkEssentials(elements []Element) Findings {
	var findings Findings
	for _, general := range table {
		if row, _ := p.Row(general.Kind); row.Need == Essential && First(elements, row.Kind) == "" {
			findings = append(findings, Finding{
				Finding: finding.Finding{Code: "isbd.missing." + string(row.Kind), Severity: finding.Error, Rule: row.Rule},
				Element: slices.IndexFunc(elements, func(e Element) bool { return e.Kind == row.Kind }),
				Kind:    row.Kind,
			})
		}
	}
	return findings
}

func checkOrder(s subject) Findings {
	switch {
	case s.Parallel && s.previous == "":
		f := s.report(finding.Warning, "isbd.parallel_first", "0.4.9")
		f.Fix = []Element{s.Element}
		f.Fix[0].Parallel = false
		return Findings{f}
	case s.Parallel, s.row.mayFollow(s.previous):
		return nil
	case s.previous == "" && s.row.Area == AreaTitle:
		return nil // The missing title is reported once, on its own field.
	case s.previous == "":
		return Findings{s.report(finding.Warning, "isbd.order_start", s.row.Rule)}
	}
	return Findings{s.report(finding.Warning, "isbd.order", s.row.Rule)}
}
