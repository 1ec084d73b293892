// Package widgets holds the parts from which forms and screens are built: Fyne's
// own, made fit for work by keyboard, and a few that Fyne lacks.
//
// Fyne gives a key to the focused widget alone. These widgets pass the keys that
// they do not use to the canvas's handler, so that Enter, Escape and the paging
// keys reach the dialog or screen wherever the focus is.
package widgets

import "fyne.io/fyne/v2"

// Focusable is an object that can take the keyboard.
type Focusable interface {
	fyne.CanvasObject
	fyne.Focusable
}

// canvasOf returns the canvas of an object. One that has not been drawn yet has
// none of its own, and belongs to the program's one window.
func canvasOf(object fyne.CanvasObject) fyne.Canvas {
	driver := fyne.CurrentApp().Driver()
	if c := driver.CanvasForObject(object); c != nil {
		return c
	}
	windows := driver.AllWindows()
	return windows[len(windows)-1].Canvas()
}

// Focus gives the keyboard to an object.
func Focus(object Focusable) {
	canvasOf(object).Focus(object)
}

func isEnter(key *fyne.KeyEvent) bool {
	return key.Name == fyne.KeyReturn || key.Name == fyne.KeyEnter
}

// PassOn gives a key that a widget does not use to the dialog or screen.
func PassOn(from fyne.CanvasObject, key *fyne.KeyEvent) {
	if handle := canvasOf(from).OnTypedKey(); handle != nil {
		handle(key)
	}
}
