package describe

import (
	"reflect"

	"fasciculo/forms/widgets"
)

// onEdited keeps the record as it was before each change. What is typed into one field at a stretch is one change.
func (s *Screen) onEdited() {
	const kept = 100
	d, before, field := s.draft, s.shown, widgets.TypingIn()
	if s.shown = s.form.Record(); !reflect.DeepEqual(before, s.shown) {
		if field == nil || field != d.typingIn {
			d.earlier = append(d.earlier[max(0, len(d.earlier)-kept):], before)
		}
		if d.typingIn = field; field == nil {
			s.frame.Status.CanUndo(func() { s.undo(d) })
		} else {
			s.frame.Status.CanUndoTyping(func() { s.undo(d) })
		}
	}
	s.onChanged()
}

// undo goes back one change, past any that a field has undone by itself.
func (s *Screen) undo(d *draft) {
	for s.draft == d && len(d.earlier) > 0 {
		before := d.earlier[len(d.earlier)-1]
		if d.earlier, d.typingIn = d.earlier[:len(d.earlier)-1], nil; reflect.DeepEqual(before, s.shown) {
			continue
		}
		s.form.Revert(before)
		s.showKind(before)
		s.shown = before
		s.onChanged()
		if len(d.earlier) > 0 {
			s.frame.Status.CanUndo(func() { s.undo(d) })
		}
		return
	}
}
