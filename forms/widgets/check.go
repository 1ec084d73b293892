package widgets

import (
	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/widget"
)

// Check is a check box that Space toggles.
type Check struct {
	widget.Check
	// OnFocus is called when the box gains the keyboard.
	OnFocus func()
}

// NewCheck returns a check box. changed may be nil.
func NewCheck(label string, checked bool, changed func(bool)) *Check {
	c := &Check{}
	c.Text, c.Checked, c.OnChanged = label, checked, changed
	c.ExtendBaseWidget(c)
	return c
}

// Load ticks or clears the box without calling OnChanged.
func (c *Check) Load(checked bool) {
	c.Checked = checked
	c.Refresh()
}

// FocusGained implements fyne.Focusable.
func (c *Check) FocusGained() {
	c.Check.FocusGained()
	if c.OnFocus != nil {
		c.OnFocus()
	}
}

// TypedKey implements fyne.Focusable.
func (c *Check) TypedKey(key *fyne.KeyEvent) { PassOn(c, key) }
