package isbd

import (
	"errors"
	"strings"

	"fasciculo/model/finding"
	"fasciculo/model/lazy"
	"fasciculo/model/plain"
)

var statedScale = lazy.Regexp(`^(?:escalas?|scales?|sin escala|reproduccion|not drawn)\b`)

func checkScale(s subject) Findings {
	folded := plain.Fold(s.Text)
	statement, err := s.profile.ScaleStatement(s.Text, s.options.Language)
	switch stated := statedScale().MatchString(folded); {
	case err != nil && !stated:
		return Findings{s.report(finding.Tip, "isbd.scale_unreadable", s.row.Rule)}
	case err == nil && (!stated || !ratio().MatchString(folded)):
		return s.rewrite(s.report(finding.Warning, "isbd.scale_ratio", s.row.Rule, statement), statement)
	}
	return nil
}

func checkCoordinates(s subject) Findings {
	folded := plain.Fold(s.Text)
	if strings.Contains(folded, "zon") || strings.Contains(folded, "decl") {
		return nil // A celestial chart.
	}
	texts := limitsMark().Split(strings.ReplaceAll(s.Text, "–", "-"), -1)
	if len(texts) != len(limits{}) {
		return Findings{s.report(finding.Tip, "isbd.coordinates_four", s.row.Rule)}
	}
	l, inOrder, err := readLimits(texts)
	var problem finding.Finding
	code := "isbd.coordinates_order"
	switch {
	case errors.As(err, &problem):
		return Findings{s.report(finding.Warning, problem.Code, s.row.Rule, problem.Args...)}
	case inOrder && min(l[0].fields, l[1].fields, l[2].fields, l[3].fields) == l.fields():
		return nil
	case inOrder:
		code = "isbd.coordinates_precision"
	}
	return s.rewrite(s.report(finding.Warning, code, s.row.Rule), s.profile.formatLimits(l, s.options.Language))
}
