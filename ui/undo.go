package ui

import "fasciculo/forms/widgets"

// onUndo takes back whichever came last: typing, in whichever field that was, or an action. Under a dialog only what was done in it is undone.
func (s *shell) onUndo() {
	f := s.frame
	if !f.Status.CameLast() || !f.Status.IsInView() {
		if field := widgets.LastTypedIn(f.Window.Canvas()); field != nil && field.UndoTyping() {
			return
		}
	}
	if f.Status.IsInView() {
		f.Status.Undo()
	}
}

// onRedo puts back typing that has just been undone. Otherwise its key undoes the last action, as it always has.
func (s *shell) onRedo() {
	f := s.frame
	if field, inField := f.Window.Canvas().Focused().(*widgets.Entry); inField && field.RedoTyping() || f.Covered() {
		return
	}
	f.Status.Undo()
}
