package widgets

import (
	"runtime"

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
		item.Shortcut = c.shortcut()
	}
	return item
}

func (c Command) shortcut() fyne.Shortcut {
	custom := &desktop.CustomShortcut{KeyName: c.Key, Modifier: fyne.KeyModifierShortcutDefault}
	var shortcut fyne.Shortcut = custom
	if c.Shift {
		custom.Modifier |= fyne.KeyModifierShift
	} else if c.Key == fyne.KeyZ { // Fyne has its own name for it.
		shortcut = &fyne.ShortcutUndo{}
	}
	// The menus of macOS are the system's, and need the real keys.
	if host.KeyName == nil || runtime.GOOS == "darwin" {
		return shortcut
	}
	return shownShortcut{Shortcut: shortcut, keys: host.KeyName(c.Key, c.Shift)}
}

// shownShortcut answers to a shortcut's name, and is drawn with other keys than Fyne's English ones.
type shownShortcut struct {
	fyne.Shortcut
	keys string
}

func (s shownShortcut) Key() fyne.KeyName { return fyne.KeyName(s.keys) }

func (shownShortcut) Mod() fyne.KeyModifier { return fyne.KeyModifierControl }

func showMenu(under fyne.CanvasObject, commands []Command, current int) {
	at := fyne.CurrentApp().Driver().AbsolutePositionForObject(under)
	popUpMenu(under, at.AddXY(0, under.Size().Height), commands, current)
}

// MenuAt opens a menu of commands at a place on an object's canvas, as a right click does.
func MenuAt(on fyne.CanvasObject, at fyne.Position, commands []Command) {
	popUpMenu(on, at, commands, -1)
}

func popUpMenu(on fyne.CanvasObject, at fyne.Position, commands []Command, current int) {
	if len(commands) == 0 {
		return
	}
	HideTip()
	popUp := widget.NewPopUpMenu(NewMenu("", commands), canvasOf(on))
	popUp.ShowAtPosition(at)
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
