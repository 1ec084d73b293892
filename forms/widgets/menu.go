package widgets

import (
	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/driver/desktop"
	"fyne.io/fyne/v2/widget"
)

// NewMenu returns some commands as a Fyne menu.
func NewMenu(name string, commands []Command) *fyne.Menu {
	menu := fyne.NewMenu(name)
	for _, command := range commands {
		menu.Items = append(menu.Items, command.menuItem())
	}
	return menu
}

func (c Command) menuItem() *fyne.MenuItem {
	if c.Label == "" {
		return fyne.NewMenuItemSeparator()
	}
	item := fyne.NewMenuItem(c.Label, c.Run)
	item.Disabled = c.Run == nil && c.Children == nil
	if c.Children != nil {
		item.ChildMenu = NewMenu("", c.Children)
	}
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
	popUp := widget.NewPopUpMenu(NewMenu("", commands), canvasOf(under))
	at := fyne.CurrentApp().Driver().AbsolutePositionForObject(under)
	popUp.ShowAtPosition(at.AddXY(0, under.Size().Height))
	for range current + 1 {
		popUp.ActivateNext()
	}
}

// Command is an action offered in a menu.
type Command struct {
	Label string
	// Key, unless empty, runs the command when pressed with Ctrl (Cmd on macOS),
	// and with Shift too if that is set.
	Key   fyne.KeyName
	Shift bool
	Run   func()
	// Children, in a command with no Run, make it a submenu.
	Children []Command
}

// Menu opens a menu of commands under an object, with the first one current.
// A command with no Label is a separator.
func Menu(under fyne.CanvasObject, commands []Command) {
	showMenu(under, commands, 0)
}
