package widgets

import "fyne.io/fyne/v2"

// edit runs what may change the text on the user's behalf, and reports whether it did.
func (e *Entry) edit(change func()) bool {
	before, outer := e.Text, editing
	editing = e
	change()
	if editing = outer; e.Text != before {
		typed, lastTypedIn = typed+1, e
		HideTip()
	}
	return e.Text != before
}

// TypedRune implements fyne.Focusable.
func (e *Entry) TypedRune(char rune) {
	e.edit(func() { e.keepingCursor(func() { e.Entry.TypedRune(char) }) })
}

// TypedShortcut implements fyne.Shortcutable.
func (e *Entry) TypedShortcut(shortcut fyne.Shortcut) {
	apply := func() { e.Entry.TypedShortcut(shortcut) }
	if _, pasted := shortcut.(*fyne.ShortcutPaste); !pasted {
		e.edit(apply)
	} else if e.edit(func() { e.keepingCursor(apply) }); e.OnPasted != nil {
		e.OnPasted()
	}
}

// UndoTyping takes back the last word that was typed or erased, and reports whether there was any.
func (e *Entry) UndoTyping() bool { return e.edit(e.Undo) || e.OnUndo != nil && e.OnUndo() }

// RedoTyping is the reverse of UndoTyping.
func (e *Entry) RedoTyping() bool { return e.edit(e.Redo) }

// LastTypedIn gives the keyboard to the field that was last typed in, and returns it. If that is out of sight or
// under a dialog, it returns the field that has the keyboard, or nil.
func LastTypedIn(canvas fyne.Canvas) *Entry {
	focused, _ := canvas.Focused().(*Entry)
	e := lastTypedIn
	if e == nil || e == focused || canvas.Overlays().Top() != nil || fyne.CurrentApp().Driver().AbsolutePositionForObject(e).IsZero() {
		return focused
	}
	overtype := e.Overtype
	e.Overtype = false
	Focus(e)
	e.Overtype = overtype
	return e
}

// TypingIn returns the field that is taking a key, or else nil.
func TypingIn() *Entry { return editing }
