package ui

import "fasciculo/forms/widgets"

// onUndo takes back whichever came last: typing in the field that has the keyboard, or an action. Under a dialog only typing is undone.
func (s *shell) onUndo() {
	f := s.frame
	field, inField := f.Window.Canvas().Focused().(*widgets.Entry)
	if inField && (f.Covered() || !f.Status.CameLast()) && field.UndoTyping() || f.Covered() {
		return
	}
	f.Status.Undo()
}

// onRedo puts back typing that has just been undone. Otherwise its key undoes the last action, as it always has.
func (s *shell) onRedo() {
	f := s.frame
	if field, inField := f.Window.Canvas().Focused().(*widgets.Entry); inField && field.RedoTyping() || f.Covered() {
		return
	}
	f.Status.Undo()
}
