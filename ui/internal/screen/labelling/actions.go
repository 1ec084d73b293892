package labelling

import (
	"context"
	"slices"

	"fasciculo/forms/widgets"
	"fasciculo/model"
	"fasciculo/ui/internal/phrase"
)

func (s *screen) actions(items []model.LabelItem) []widgets.Command {
	f := s.frame
	commands := []widgets.Command{
		{Label: f.T("labels.one_more"), Run: func() { s.onRune('+') }},
		{Label: f.T("labels.one_fewer"), Run: func() { s.onRune('-') }},
	}
	if s.source.Value() == queued {
		commands = append(commands, widgets.Command{Label: f.Words.N("labels.print_only", len(items)), Run: func() { s.replaceChosen(items) }})
	}
	commands = append(commands, widgets.Command{Label: f.Words.N("labels.remove_some", len(items)), Run: s.onRemove})
	if len(items) == 1 {
		commands = append(commands, widgets.Command{}, widgets.Command{Label: f.T("copies.show"), Run: func() { f.ShowCopy(items[0].Copy) }})
	}
	return commands
}

// undoable makes the lists as they stand what an undo goes back to.
func (s *screen) undoable() func() {
	items, from := [2][]model.LabelItem{slices.Clone(s.items[queued]), slices.Clone(s.items[chosen])}, s.source.Value()
	return func() {
		s.items = items
		s.show(from)
	}
}

func (s *screen) replaceChosen(items []model.LabelItem) {
	s.frame.Status.CanUndo(s.undoable())
	s.choose(slices.Clone(items))
}

// onRune sets the number of labels of the selected copies: a digit, or one more or fewer.
func (s *screen) onRune(r rune) {
	if r != '+' && r != '-' && (r < '0' || r > '9') {
		return
	}
	s.frame.Status.CanUndo(s.undoable())
	for _, at := range s.list.Places() {
		switch count := &s.current()[at].Count; r {
		case '+':
			*count = min(maxEach, *count+1)
		case '-':
			*count = max(0, *count-1)
		default:
			*count = int(r - '0')
		}
	}
	s.changed()
}

// onActivated picks queued copies by hand, and stays on the queue for the next.
func (s *screen) onActivated(model.LabelItem) {
	if s.source.Value() == queued {
		undo := s.undoable()
		for _, at := range s.list.Places() {
			s.add(s.items[queued][at].Copy)
		}
		s.frame.Status.SayWithUndo(s.frame.Words.N("labels.picked", len(s.items[chosen])), undo)
	}
}

func (s *screen) onRemove() {
	f, from, undo := s.frame, s.source.Value(), s.undoable()
	var (
		copies []model.Copy
		ids    []model.CopyID
	)
	for _, at := range s.list.Places() {
		copies, ids = append(copies, s.items[from][at].Copy), append(ids, s.items[from][at].Copy.ID)
	}
	if len(ids) == 0 {
		return
	}
	for _, at := range slices.Backward(s.list.Places()) {
		s.items[from] = slices.Delete(s.items[from], at, at+1)
	}
	s.changed()
	notice := f.Words.N("labels.removed", len(copies), phrase.Copies(f.Words, copies))
	if from == chosen {
		f.Status.SayWithUndo(notice, undo)
		return
	}
	f.Change(func(ctx context.Context) error { return f.Catalogue.DropLabels(ctx, ids...) }, func() {
		f.Status.SayWithUndo(notice, func() {
			f.Change(func(ctx context.Context) error { return f.Catalogue.QueueLabels(ctx, ids...) }, s.reload)
		})
	})
}
