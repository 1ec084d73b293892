package frame

import (
	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/theme"

	"fasciculo/forms/widgets"
)

// LookUpCommand is the same on each screen that can ask other libraries for a record.
func (f *Frame) LookUpCommand(run func()) widgets.Command {
	return widgets.Command{Label: f.T("lookup.command"), Key: fyne.KeyF, Shift: true, Run: run}
}

// NewLookUpButton returns the one that is shown, in place of what was sought, where the catalogue lacks it.
func (f *Frame) NewLookUpButton(run func()) *widgets.Button {
	button := widgets.Tipped(widgets.NewMainButton(f.T("lookup.command"), theme.SearchIcon(), run), f.T("lookup.tip"))
	button.Hide()
	return button
}
