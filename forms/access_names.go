package forms

import (
	"slices"
	"strings"

	"fasciculo/forms/widgets"
	"fasciculo/model/access"
	"fasciculo/model/finding"
	"fasciculo/model/isbd"
	"fasciculo/model/plain"
)

// mostOffered is how many names are offered at once, so that the rows stay in view.
const mostOffered = 4

func shortLabel(text string) string { return plain.Shorten(text, 15) }

func articleOf(title, rest string) string {
	return strings.Trim(strings.TrimSuffix(title, rest), ` "¿¡«“[(.`)
}

// proposalHints offers the names of the statements of responsibility that the record does not have yet.
func (s *accessStep) proposalHints() (hints []widgets.Hint) {
	for _, e := range s.form.levels[0].elements() {
		if e.Kind != isbd.Responsibility && e.Kind != isbd.EditionResponsibility || e.Parallel {
			continue
		}
		for _, p := range access.Propose(e.Text, s.rest.Language) {
			if len(hints) < mostOffered && !slices.ContainsFunc(s.points, p.IsIn) {
				hints = append(hints, widgets.Hint{
					Severity: finding.Tip, Text: s.words.T("access.proposal", p.Text), FixLabel: s.offerLabel("access.accept", len(hints)),
					Fix: func() { s.accept(p) },
				})
			}
		}
	}
	return hints
}

func (s *accessStep) offerLabel(key string, place int) string {
	if place == 0 {
		return s.words.T(key) + " (Ctrl+M)"
	}
	return s.words.T(key)
}

func (s *accessStep) accept(proposal access.Proposal) {
	at := s.emptyRow(proposal.Kind)
	p := &s.points[at]
	p.Text, p.Role = proposal.Text, RoleName(s.words, string(proposal.Role))
	p.Main = p.Main && access.MayBeMain(p.Role) && (p.Kind == access.Person || !s.form.record.IsSerial())
	s.goTo(at)
	s.form.OnChanged()
	s.complete()
}

// complete offers, under the current row, the forms that the catalogue has for what is in it.
func (s *accessStep) complete() {
	s.asked++
	at, asked, heading := s.current, s.asked, s.points[s.current].Heading()
	row := s.rows[at]
	show := func(known []access.Point) {
		if asked != s.asked || at >= len(s.rows) || s.rows[at] != row {
			return
		}
		var hints []widgets.Hint
		for _, p := range known {
			// The draft itself may have been stored half typed.
			if len(hints) < mostOffered && len(p.Text) >= len(plain.Clean(heading.Text)) && p.Text != s.points[at].Tidied().Text {
				hints = append(hints, widgets.Hint{
					Severity: finding.Tip, Text: s.words.T("access.known", p.Text), FixLabel: s.offerLabel("describe.use", len(hints)),
					Fix: func() { s.use(at, p) },
				})
			}
		}
		for _, other := range s.rows {
			if other != row {
				other.known.Set()
				other.under.Hide()
			}
		}
		row.known.Set(hints...)
		widgets.Show(row.under, len(hints) > 0)
		s.scroller.Refresh()
		s.scroller.Reveal(row.content)
	}
	if len([]rune(heading.Text)) < 2 || s.form.OnComplete == nil {
		show(nil)
	} else {
		s.form.OnComplete(heading, show)
	}
}

func (s *accessStep) use(at int, known access.Point) {
	p := &s.points[at]
	p.Kind, p.Text, p.Source, p.About = known.Kind, known.Text, known.Source, known.About
	s.goTo(at)
	s.form.OnChanged()
}

// fix takes the first form that is offered for the current row, or else the first proposal.
func (s *accessStep) fix() {
	if s.current >= len(s.rows) || !s.rows[s.current].known.Fix() {
		s.proposals.Fix()
	}
}
