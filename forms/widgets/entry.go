package widgets

import (
	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/widget"
)

// Entry is a one-line text field.
type Entry struct {
	widget.Entry
	// OnFocus is called when the field gains or loses the keyboard.
	OnFocus func(gained bool)
	// OnKey sees each key first, and reports whether it used it.
	OnKey func(*fyne.KeyEvent) bool
	// OnPasted, unless nil, is called once some text has been pasted.
	OnPasted func()
	// OnUndo, unless nil, is asked once the field has no typing of its own to undo, and reports whether it undid anything.
	OnUndo func() bool
	// Overtype selects the text on arrival, so that typing replaces a short value.
	Overtype bool
	// TakesTab gives the Tab key to OnKey, and keeps the keyboard in the field.
	TakesTab bool
}

// NewEntry returns an empty field.
func NewEntry() *Entry {
	e := &Entry{}
	e.Wrapping = fyne.TextWrap(fyne.TextTruncateClip)
	e.ExtendBaseWidget(e)
	e.MinSize() // Makes the renderer, without which Fyne's key handling panics.
	return e
}

// NewWrappingEntry returns a field for a long line, which it shows on some rows.
func NewWrappingEntry(rows int) *Entry {
	e := &Entry{}
	e.MultiLine, e.Wrapping = true, fyne.TextWrapWord
	e.ExtendBaseWidget(e)
	e.SetMinRowsVisible(rows)
	e.MinSize()
	return e
}

// Load sets the text on the program's behalf: OnChanged is not called, and the
// cursor goes to the end.
func (e *Entry) Load(text string) {
	if text == e.Text {
		return
	}
	onChanged := e.OnChanged
	e.OnChanged = nil
	e.Entry.TypedKey(&fyne.KeyEvent{Name: fyne.KeyHome}) // Drops any selection, which SetText would keep.
	e.SetText(text)
	e.Entry.TypedKey(&fyne.KeyEvent{Name: fyne.KeyEnd})
	e.OnChanged = onChanged
}

// LoadAtTop is Load for a text that is to be read from its start.
func (e *Entry) LoadAtTop(text string) {
	e.Load(text)
	e.CursorRow, e.CursorColumn = 0, 0
	e.Refresh()
}

// Insert types text at the cursor, and leaves the cursor some characters before its end.
func (e *Entry) Insert(text string, back int) {
	for _, char := range text {
		e.TypedRune(char)
	}
	for range back {
		e.Entry.TypedKey(&fyne.KeyEvent{Name: fyne.KeyLeft})
	}
}

// AcceptsTab implements fyne.Tabbable.
func (e *Entry) AcceptsTab() bool { return e.TakesTab }

// SelectAll selects the text.
func (e *Entry) SelectAll() { e.TypedShortcut(&fyne.ShortcutSelectAll{}) }

// FocusGained implements fyne.Focusable.
func (e *Entry) FocusGained() {
	e.Entry.FocusGained()
	if e.Overtype {
		e.SelectAll()
	}
	if e.OnFocus != nil {
		e.OnFocus(true)
	}
}

// FocusLost implements fyne.Focusable.
func (e *Entry) FocusLost() {
	e.Entry.FocusLost()
	if e.OnFocus != nil {
		e.OnFocus(false)
	}
}

// TypedKey implements fyne.Focusable. Both Enter keys reach OnKey as KeyReturn.
func (e *Entry) TypedKey(key *fyne.KeyEvent) {
	if isEnter(key) {
		key = &fyne.KeyEvent{Name: fyne.KeyReturn}
	}
	if e.OnKey != nil && e.OnKey(key) {
		return
	}
	switch key.Name {
	case fyne.KeyReturn, fyne.KeyEscape, fyne.KeyPageUp, fyne.KeyPageDown, fyne.KeyF1:
		PassOn(e, key)
	case fyne.KeyBackspace:
		e.edit(func() { e.keepingCursor(func() { e.Entry.TypedKey(key) }) })
	default:
		e.edit(func() { e.Entry.TypedKey(key) })
	}
}
