package widgets

import (
	"time"

	"fyne.io/fyne/v2"
)

// Host is what widgets need from the program's one window. All of it belongs to the UI thread.
type Host struct {
	// KeyName names a key, and any Shift before it, as the keyboards of the window's language do.
	KeyName func(key fyne.KeyName, shift bool) string
	// Later runs a function on the UI thread after a delay.
	Later func(time.Duration, func())
	// Reveal brings into view an object of a screen that is larger than the window.
	Reveal func(fyne.CanvasObject)
}

var host Host

// SetHost is called before a window is filled, and again when its language changes.
func SetHost(h Host) { host, tipLayers, lastClick.at, lastTypedIn = h, nil, time.Time{}, nil }

// Typing is a count of the edits made in any field, by which what was typed last can be told from what was done last.
type Typing int

var (
	typed Typing
	// editing is the field that is taking a key, or nil.
	editing, lastTypedIn *Entry
)

// TypingSoFar returns the count.
func TypingSoFar() Typing { return typed }
