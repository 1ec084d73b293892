package desk

import (
	"context"
	"slices"
	"strings"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/theme"

	"fasciculo/forms/widgets"
	"fasciculo/model"
	"fasciculo/model/plain"
	"fasciculo/store"
	"fasciculo/ui/internal/frame"
	"fasciculo/ui/internal/phrase"
)

// heldCopy is a copy to choose, with the words that find it.
type heldCopy struct {
	model.Copy
	words []string
}

// onFind stands in for a scan: it asks for a title, and then for one of its copies.
func (s *screen) onFind() {
	f := s.frame
	s.Enter()
	if s.mode.Value() == model.Lend && s.next.Borrower.ID == 0 {
		s.chooseBorrower(s.onFind)
		return
	}
	f.PickRecord(f.T("desk.find_title"), store.Query{}, s.chooseCopy)
}

// chooseCopy opens at once, so that no key goes to the scan field while the copies are read.
func (s *screen) chooseCopy(record model.Record) {
	f, entry, list := s.frame, widgets.NewEntry(), widgets.NewList(s.describeCopy)
	var all []heldCopy
	filter := func() {
		found, whenEmpty := matching(all, entry.Text), "desk.no_such_copy"
		if len(all) == 0 {
			whenEmpty = "desk.no_copies"
		}
		list.Load(widgets.Items(func() []heldCopy { return found }), f.T(whenEmpty))
	}
	list.Load(func(int, int, func([]heldCopy, int)) {}, "") // Its keys wait for the copies.
	entry.SetPlaceHolder(f.T("desk.issue_hint"))
	entry.OnKey = list.HandleKey
	mode := s.mode.Value()
	frame.Pick(f, frame.Dialog{
		Title: plain.Shorten(phrase.Title(f.Words, record.Name()), 70), Confirm: f.T("desk.mode." + string(mode)), Size: fyne.NewSize(640, 440),
		Content: widgets.Border(entry, nil, nil, nil, list), Focus: func() { widgets.Focus(entry) }, OnDismiss: s.Enter,
	}, list, func(c heldCopy) {
		s.Enter()
		s.scan(c.Barcode())
	})
	frame.Load(f, func(ctx context.Context) ([]heldCopy, error) {
		copies, _, err := f.Catalogue.Copies(ctx, record.ID, store.Page{})
		return s.toChooseFrom(copies, mode), err
	}, func(held []heldCopy) {
		all, entry.OnChanged = held, func(string) { filter() }
		filter()
	})
}

// toChooseFrom leaves out the copies that are withdrawn, and for a return those that are not out. Of one issue, those that are in come first.
func (s *screen) toChooseFrom(copies []model.Copy, mode model.DeskMode) (held []heldCopy) {
	for _, c := range copies {
		if mode == model.Return && c.Due == "" || mode != model.Return && c.Withdrawn {
			continue
		}
		text := c.Inventory
		if c.IssueID != 0 { // Its inventory number would be taken for a year or a number.
			text = phrase.Issue(s.frame.Words, c.Captioned())
		}
		at := len(held)
		for c.Due == "" && at > 0 && held[at-1].IssueID == c.IssueID && held[at-1].Due != "" {
			at--
		}
		held = slices.Insert(held, at, heldCopy{Copy: c, words: plain.Words(text + " " + c.Note)})
	}
	return held
}

// matching returns the copies that have each word that was typed: a number whole, and any other by its start.
// Those whose own number was typed come before those that have it as their volume.
func matching(all []heldCopy, typed string) []heldCopy {
	wanted := plain.Words(typed)
	var numbered, others []heldCopy
	for _, c := range all {
		switch {
		case slices.ContainsFunc(wanted, func(word string) bool { return !c.has(word) }):
		case slices.Contains(wanted, c.Issue.Number):
			numbered = append(numbered, c)
		default:
			others = append(others, c)
		}
	}
	return append(numbered, others...)
}

func (c heldCopy) has(word string) bool {
	isNumber := strings.Trim(word, "0123456789") == ""
	return slices.ContainsFunc(c.words, func(own string) bool {
		if isNumber {
			return strings.TrimLeft(own, "0") == strings.TrimLeft(word, "0")
		}
		return strings.HasPrefix(own, word)
	})
}

func (s *screen) describeCopy(c heldCopy) widgets.ListRow {
	f := s.frame
	row := widgets.ListRow{
		First:  []widgets.Run{{Text: phrase.Copy(f.Words, c.Copy)}},
		Second: []widgets.Run{widgets.Muted(strings.TrimSpace(c.Inventory + "   " + c.CallNumber + "   " + c.Location + "   " + c.Note))},
	}
	if c.Due != "" {
		row.Badge = widgets.Run{Text: f.T("desk.lent_until", c.Due.Shown()), Color: theme.ColorNameWarning, Style: fyne.TextStyle{Bold: true}}
	}
	return row
}
