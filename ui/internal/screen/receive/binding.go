package receive

import (
	"fyne.io/fyne/v2"

	"fasciculo/forms/widgets"
	"fasciculo/model"
	"fasciculo/model/issuecode"
	"fasciculo/model/serial"
	"fasciculo/ui/internal/panel/binding"
)

// bindingCommands are the screen's commands on binding.
func (s *Screen) bindingCommands() []widgets.Command {
	f := s.frame
	tasks := binding.New(f, func(volume model.Copy) {
		if s.workArea.Visible() {
			s.copies.BindingChanged(volume)
		}
	})
	return []widgets.Command{{Label: f.T("binding.menu"), Children: []widgets.Command{
		{Label: f.T("binding.send"), Key: fyne.KeyB, Run: s.withTitle(s.onBind)},
		{Label: f.T("binding.ready_title") + "…", Key: fyne.KeyB, Shift: true, Run: tasks.ShowReady},
		{Label: f.T("binding.away_title") + "…", Key: fyne.KeyT, Shift: true, Run: tasks.ShowAway},
	}}}
}

// onBind takes the issues that are selected in the grid, if they are several or it has the keyboard, and otherwise the selected copies.
func (s *Screen) onBind() {
	cells := s.severalCells()
	if cells == nil && s.frame.Window.Canvas().Focused() == s.kardex.grid {
		cells = s.kardex.grid.Selected()
	}
	var held []issuecode.Issue
	for _, cell := range cells {
		if cell.State == serial.Held {
			held = append(held, cell.Issue)
		}
	}
	if len(cells) == 0 {
		s.copies.BindSelected()
		return
	}
	s.withCopies(held, s.copies.Bind)
}
