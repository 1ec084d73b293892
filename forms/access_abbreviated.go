package forms

import (
	"cmp"

	"fyne.io/fyne/v2"

	"fasciculo/forms/widgets"
	"fasciculo/model/abbreviation"
	"fasciculo/model/finding"
	"fasciculo/model/isbd"
	"fasciculo/model/plain"
)

// SetTitleWords gives the form the list by which it proposes abbreviated titles.
func (d *Description) SetTitleWords(list *abbreviation.List) {
	if d.titleWords != list {
		d.titleWords = list
		d.refresh()
	}
}

// abbreviated is the field of a serial's abbreviated title.
type abbreviated struct {
	entry *widgets.Entry
	box   fyne.CanvasObject
}

func (s *accessStep) newAbbreviated() abbreviated {
	a := abbreviated{entry: widgets.NewEntry()}
	a.entry.OnChanged = func(text string) {
		s.rest.Abbreviated = text
		s.form.changed()
	}
	propose := widgets.Tipped(widgets.NewChip(s.words.T("abbreviation.propose"), s.abbreviate), s.words.T("abbreviation.propose_tip"))
	a.box = widgets.Captioned(s.words.T("abbreviation.title"), widgets.Border(nil, nil, nil, widgets.Middle(propose), a.entry))
	a.entry.OnFocus = func(bool) { s.scroller.Reveal(a.box) }
	return a
}

// proposedAbbreviation is that of the key title, or failing that of the title.
func (s *accessStep) proposedAbbreviation() string {
	if s.form.titleWords == nil {
		return ""
	}
	elements := s.form.levels[0].elements()
	return s.form.titleWords.Abbreviate(cmp.Or(isbd.First(elements, isbd.KeyTitle), isbd.TitleProper(elements)))
}

func (s *accessStep) abbreviate() {
	s.rest.Abbreviated = s.proposedAbbreviation()
	s.abbreviated.entry.Load(s.rest.Abbreviated)
	s.form.changed()
}

// abbreviationHints offers one to a serial that has a key title.
func (s *accessStep) abbreviationHints(before int) []widgets.Hint {
	if key := isbd.First(s.form.levels[0].elements(), isbd.KeyTitle); s.rest.Abbreviated != "" || key == "" || cmp.Or(s.proposedAbbreviation(), key) == key {
		return nil
	}
	return []widgets.Hint{{
		Severity: finding.Tip, Text: s.words.T("abbreviation.proposal", s.proposedAbbreviation()), FixLabel: s.offerLabel("access.accept", before), Fix: s.abbreviate,
	}}
}

// abbreviationCommands offers one beside the key title.
func (d *Description) abbreviationCommands() []widgets.Command {
	if proposed := d.access.proposedAbbreviation(); proposed != "" && proposed != d.access.rest.Abbreviated {
		return []widgets.Command{{Label: d.words.T("abbreviation.use", plain.Shorten(proposed, 36)), Run: d.access.abbreviate}}
	}
	return nil
}
