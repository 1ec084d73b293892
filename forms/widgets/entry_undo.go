package widgets

import "fyne.io/fyne/v2"

// edit runs what may change the text on the user's behalf, and reports whether it did.
func (e *Entry) edit(change func()) bool {
	before, outer := e.Text, editing
	editing = true
	change()
	if editing = outer; e.Text != before {
		typed++
		HideTip()
	}
	return e.Text != before
}

// TypedRune implements fyne.Focusable.
func (e *Entry) TypedRune(char rune) { e.edit(func() { e.Entry.TypedRune(char) }) }

// TypedShortcut implements fyne.Shortcutable.
func (e *Entry) TypedShortcut(shortcut fyne.Shortcut) {
	e.edit(func() { e.Entry.TypedShortcut(shortcut) })
	if _, pasted := shortcut.(*fyne.ShortcutPaste); pasted && e.OnPasted != nil {
		e.OnPasted()
	}
}

// UndoTyping takes back the last word that was typed or erased, and reports whether there was any.
func (e *Entry) UndoTyping() bool { return e.edit(e.Undo) || e.OnUndo != nil && e.OnUndo() }

// RedoTyping is the reverse of UndoTyping.
func (e *Entry) RedoTyping() bool { return e.edit(e.Redo) }
