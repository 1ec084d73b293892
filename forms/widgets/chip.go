package widgets

import (
	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/container"
	"fyne.io/fyne/v2/theme"

	"fasciculo/forms/look"
)

// Chip is a Tile with a short text: a small link, or a switch.
type Chip struct {
	Tile
	text  *Text
	label string
}

// NewChip returns a chip that looks like a link.
func NewChip(label string, tapped func()) *Chip {
	c := &Chip{label: label, text: NewLabel(look.Small, Run{Text: label, Color: theme.ColorNamePrimary})}
	c.init(c, Inset(4, 8, container.NewCenter(c.text)), tapped)
	return c
}

// NewStepper returns a chip with a sign, which takes a step at each click however quick.
func NewStepper(sign, tip string, step func()) *Chip {
	c := NewChip(sign, step)
	c.Repeats, c.tip = true, tip
	return c
}

// SetOn shows the chip as a switch that is on or off.
func (c *Chip) SetOn(on bool) {
	fill, ink := fyne.ThemeColorName(""), look.Muted
	if on {
		fill, ink = theme.ColorNamePrimary, theme.ColorNameForegroundOnPrimary
	}
	c.text.Set(Run{Text: c.label, Color: ink})
	c.SetFill(fill)
}
