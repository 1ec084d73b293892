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
	commands = append(commands, widgets.Command{Label: f.Words.N("labels.print_only", len(items)), Run: func() { s.begin(f.T("labels.chosen"), slices.Clone(items)) }},
		widgets.Command{Label: f.Words.N("labels.remove_some", len(items)), Run: s.onRemove})
	if len(items) == 1 {
		commands = append(commands, widgets.Command{}, widgets.Command{Label: f.T("copies.show"), Run: func() { f.ShowCopy(items[0].Copy) }})
	}
	return commands
}

// undoable makes the lists as they stand what an undo goes back to.
func (s *screen) undoable() func() {
	queue, batch, onQueue := slices.Clone(s.queue), s.batch, s.onQueue
	batch.Items = slices.Clone(batch.Items)
	return func() {
		s.queue = queue
		s.keep(batch)
		s.show(onQueue)
	}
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
	if s.changed(); !s.onQueue {
		s.save()
	}
}

// onActivated picks queued copies by hand, and stays on the queue for the next.
func (s *screen) onActivated(model.LabelItem) {
	if s.onQueue {
		undo := s.undoable()
		var picked []model.LabelItem
		for _, at := range s.list.Places() {
			picked = append(picked, model.LabelItem{Copy: s.queue[at].Copy, Count: 1})
		}
		s.add(picked...)
		s.source.SetOptions(s.sources(), "")
		s.frame.Status.SayWithUndo(s.frame.Words.N("labels.picked", len(s.batch.Items)), undo)
	}
}

func (s *screen) onRemove() {
	f, items, undo := s.frame, s.current(), s.undoable()
	var (
		copies []model.Copy
		ids    []model.CopyID
	)
	for _, at := range s.list.Places() {
		copies, ids = append(copies, items[at].Copy), append(ids, items[at].Copy.ID)
	}
	if len(ids) == 0 {
		return
	}
	for _, at := range slices.Backward(s.list.Places()) {
		items = slices.Delete(items, at, at+1)
	}
	notice := f.Words.N("labels.removed", len(copies), phrase.Copies(f.Words, copies))
	if !s.onQueue {
		s.batch.Items = items
		s.save()
		s.changed()
		f.Status.SayWithUndo(notice, undo)
		return
	}
	s.queue = items
	s.changed()
	f.Change(func(ctx context.Context) error { return f.Catalogue.DropLabels(ctx, ids...) }, func() {
		f.Status.SayWithUndo(notice, func() {
			f.Change(func(ctx context.Context) error { return f.Catalogue.QueueLabels(ctx, ids...) }, s.reload)
		})
	})
}
