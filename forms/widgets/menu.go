package widgets

import (
	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/driver/desktop"
	"fyne.io/fyne/v2/widget"
)

// MenuItem returns the command as an item of a Fyne menu.
func (c Command) MenuItem() *fyne.MenuItem {
	if c.Run == nil {
		return fyne.NewMenuItemSeparator()
	}
	item := fyne.NewMenuItem(c.Label, c.Run)
	if c.Key != "" {
		shortcut := &desktop.CustomShortcut{KeyName: c.Key, Modifier: fyne.KeyModifierShortcutDefault}
		if c.Shift {
			shortcut.Modifier |= fyne.KeyModifierShift
		}
		item.Shortcut = shortcut
	}
	return item
}

func showMenu(under fyne.CanvasObject, commands []Command, current int) {
	if len(commands) == 0 {
		return
	}
	menu := fyne.NewMenu("")
	for _, command := range commands {
		menu.Items = append(menu.Items, command.MenuItem())
	}
	popUp := widget.NewPopUpMenu(menu, canvasOf(under))
	at := fyne.CurrentApp().Driver().AbsolutePositionForObject(under)
	popUp.ShowAtPosition(at.AddXY(0, under.Size().Height))
	for range current + 1 {
		popUp.ActivateNext()
	}
}
