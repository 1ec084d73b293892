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
	// notices counts the notices shown, so that only the latest one's timer clears it.
	notices int
	showing bool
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

// SetKeys sets what the bar says when it has no notice.
func (s *Status) SetKeys(keys string) {
	s.keys = keys
	if !s.showing {
		s.Clear()
	}
}

// Say reports a success.
func (s *Status) Say(notice string) { s.SayWithUndo(notice, nil) }

// SayWithUndo reports a success that can be undone until the next one.
func (s *Status) SayWithUndo(notice string, undo func()) {
	s.notices++
	s.undo, s.showing = undo, true
	s.text.Set(widgets.Run{Text: "✓  " + notice, Color: theme.ColorNameSuccess, Style: fyne.TextStyle{Bold: true}})
	widgets.Show(s.undoing, undo != nil)
	shown := s.notices
	s.frame.Work.Later(noticeTime, func() {
		if shown == s.notices {
			s.Clear()
		}
	})
}

// Undo undoes the last action that was reported, if it can be.
func (s *Status) Undo() {
	if undo := s.undo; undo != nil {
		s.undo = nil
		s.Clear()
		undo()
	}
}

// Clear takes the notice away.
func (s *Status) Clear() {
	s.showing = false
	s.text.Set(widgets.Muted(s.keys))
	s.undoing.Hide()
	s.row.Refresh() // The text takes back the chip's room.
}
