package frame

import (
	"fyne.io/fyne/v2"

	"fasciculo/forms/look"
	"fasciculo/forms/widgets"
)

// echo is the status bar's notice and its undoing, at the foot of a dialog.
type echo struct {
	text    *widgets.Text
	undoing *widgets.Chip
	content *fyne.Container
}

func newEcho(f *Frame) *echo {
	e := &echo{text: widgets.NewLine(look.Small), undoing: widgets.NewChip(f.T("shell.undo_chip"), f.Status.Undo)}
	e.undoing.Hide()
	e.content = widgets.Border(nil, nil, nil, widgets.Middle(e.undoing), widgets.Middle(e.text))
	return e
}

// echo shows a notice, or none, in the dialog on top. Only the one in which the last action was done offers to undo it.
func (s *Status) echo(notice ...widgets.Run) {
	for i, open := range s.frame.dialogs {
		if e := open.echo; e != nil {
			if e.text.Set(); i == len(s.frame.dialogs)-1 {
				e.text.Set(notice...)
			}
			widgets.Show(e.undoing, s.undo != nil && s.under == fyne.CanvasObject(open.popUp))
			e.content.Refresh()
		}
	}
}

// handDown lets what was last done in a dialog that has closed be undone in the one under it, if that echoes too.
func (s *Status) handDown(closed *openDialog) {
	dialogs := s.frame.dialogs
	if last := len(dialogs) - 1; last >= 0 && dialogs[last].echo != nil && s.under == fyne.CanvasObject(closed.popUp) {
		s.under = dialogs[last].popUp
		s.echo()
	}
}
