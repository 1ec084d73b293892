package frame

import (
	"time"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/theme"

	"fasciculo/forms/look"
	"fasciculo/forms/widgets"
)

// noticeTime is how long a notice stays in the status bar.
const noticeTime = 10 * time.Second

// Status is the bar at the foot of the window. It names the screen's keys, and
// reports routine success for a while.
type Status struct {
	frame   *Frame
	text    *widgets.Text
	undoing *widgets.Chip
	panel   *widgets.Panel
	row     *fyne.Container
	keys    string
	undo    func()
	// typed is how much had been typed when that was done.
	typed widgets.Typing
	// under is the dialog in which it was done, or nil.
	under fyne.CanvasObject
	// notices counts the notices shown, so that only the latest one's timer clears it.
	notices int
}

// NewStatus returns an empty status bar.
func NewStatus(f *Frame) *Status {
	s := &Status{frame: f, text: widgets.NewLine(look.Small)}
	s.undoing = widgets.NewChip(f.T("shell.undo_chip"), s.Undo)
	s.row = widgets.Border(nil, nil, nil, s.undoing, widgets.Middle(s.text))
	s.panel = widgets.NewPanel(theme.ColorNameHeaderBackground,
		widgets.Inset(0, 14, widgets.Tall(28, s.row)))
	s.panel.Square = true
	s.Clear()
	return s
}

// Content returns the bar.
func (s *Status) Content() fyne.CanvasObject { return s.panel }

// Reset starts the bar afresh for a screen, with the keys that it names when it has no notice.
// What was done on another screen can no longer be undone, since that would not be seen.
func (s *Status) Reset(keys string) {
	s.keys, s.undo = keys, nil
	s.Clear()
}

// Say reports a success.
func (s *Status) Say(notice string) { s.SayWithUndo(notice, nil) }

// Mention reports a success that changed nothing, so that the last action can still be undone.
func (s *Status) Mention(notice string) {
	typed := s.typed
	s.SayWithUndo(notice, s.undo)
	s.typed = typed
	s.undoing.Hide() // Beside this notice it would seem to undo that.
}

// CanUndo takes the undoing of an action whose result speaks for itself.
func (s *Status) CanUndo(undo func()) {
	s.take(undo)
	s.Clear()
}

// CanUndoTyping takes the undoing of what is being typed, for when its field can no longer do that.
func (s *Status) CanUndoTyping(undo func()) {
	s.CanUndo(undo)
	s.typed = -1
}

func (s *Status) take(undo func()) {
	s.undo, s.typed, s.under = undo, widgets.TypingSoFar(), s.frame.Window.Canvas().Overlays().Top()
}

// forget may be called on the page of a refusal, which has no bar.
func (s *Status) forget() {
	if s != nil && s.undo != nil {
		s.CanUndo(nil)
	}
}

// IsInView reports whether no dialog covers the place of the last action.
func (s *Status) IsInView() bool {
	top := s.frame.Window.Canvas().Overlays().Top()
	return top == nil || top == s.under && s.undo != nil
}

// CameLast reports whether there is an action to undo, and nothing has been typed since.
func (s *Status) CameLast() bool { return s.undo != nil && s.typed == widgets.TypingSoFar() }

// SayWithUndo reports a success that can be undone until the next one.
func (s *Status) SayWithUndo(notice string, undo func()) {
	s.show(widgets.Run{Text: "✓  " + notice, Color: theme.ColorNameSuccess, Style: fyne.TextStyle{Bold: true}}, undo)
}

// Note reports what is neither a success nor a failure.
func (s *Status) Note(notice string) { s.show(widgets.Bold(notice), nil) }

func (s *Status) show(notice widgets.Run, undo func()) {
	s.notices++
	s.take(undo)
	s.text.Set(notice)
	s.echo(notice)
	widgets.Show(s.undoing, undo != nil)
	s.row.Refresh()
	shown := s.notices
	s.frame.Work.Later(noticeTime, func() {
		if shown == s.notices {
			s.Clear()
		}
	})
}

// Undo undoes the last action that was reported, if it can be.
func (s *Status) Undo() {
	undo := s.undo
	if undo == nil {
		s.Note(s.frame.T("shell.nothing_to_undo"))
		return
	}
	s.undo = nil
	s.Clear()
	undo()
}

// Clear takes the notice away. What can be undone still can.
func (s *Status) Clear() {
	s.text.Set(widgets.Muted(s.keys))
	s.echo()
	widgets.Show(s.undoing, s.undo != nil)
	s.row.Refresh() // The text takes back the chip's room.
}
