package widgets

import (
	"slices"
	"strings"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/container"
	"fyne.io/fyne/v2/theme"
	"fyne.io/fyne/v2/widget"

	"fasciculo/assets/words"
	"fasciculo/model/plain"
)

// Option is one value of a Choice, with its label.
type Option[T comparable] struct {
	Value T
	Label string
}

// Options labels each of a list of values.
func Options[T comparable](values []T, label func(T) string) []Option[T] {
	options := make([]Option[T], len(values))
	for i, value := range values {
		options[i] = Option[T]{Value: value, Label: label(value)}
	}
	return options
}

// Translated labels each of a list of names with the message whose key is a prefix and that name.
func Translated[T ~string](tr *words.Translator, prefix string, names []T) []Option[T] {
	return Options(names, func(name T) string { return tr.T(prefix + string(name)) })
}

// Choice picks one of some values, and is one Tab stop. Left and Right, or an
// option's first letter, change it.
type Choice[T comparable] struct {
	widget.BaseWidget
	// OnChanged is called when the user picks another value.
	OnChanged func(T)
	// OnFocus is called when the choice gains the keyboard.
	OnFocus func()

	options []Option[T]
	current int
	focused bool
	content fyne.CanvasObject
	// A choice has either a chip for each option, or one line and a menu.
	chips []*Chip
	line  *Text
}

// NewChoice returns a choice that shows its few options side by side.
func NewChoice[T comparable](options []Option[T], value T, changed func(T)) *Choice[T] {
	c := &Choice[T]{options: options, OnChanged: changed}
	row := container.NewHBox()
	for i, option := range options {
		chip := NewChip(option.Label, func() {
			Focus(c)
			c.pick(i)
		})
		c.chips = append(c.chips, chip)
		row.Add(chip)
	}
	return c.build(Inset(3, 3, row), value)
}

// NewDropdown returns a choice that shows its options in a menu, which Space or
// Down opens.
func NewDropdown[T comparable](options []Option[T], value T, changed func(T)) *Choice[T] {
	c := &Choice[T]{options: options, OnChanged: changed, line: NewLine(theme.SizeNameText)}
	var widest float32
	for _, option := range options {
		widest = max(widest, fyne.MeasureText(option.Label, theme.TextSize(), fyne.TextStyle{}).Width)
	}
	const widthLimit = 260
	text := Wide(min(widest+2, widthLimit), Middle(c.line))
	return c.build(NewTile(Inset(6, 8, Border(nil, nil, nil, widget.NewIcon(theme.MenuDropDownIcon()), text)), c.open), value)
}

func (c *Choice[T]) build(inside fyne.CanvasObject, value T) *Choice[T] {
	panel := NewPanel(theme.ColorNameInputBackground, inside)
	panel.outline = theme.ColorNameInputBorder
	c.content = panel
	c.ExtendBaseWidget(c)
	c.Load(value)
	return c
}

// SetOptions replaces the options of a dropdown, and chooses a value among them.
func (c *Choice[T]) SetOptions(options []Option[T], value T) {
	c.options = options
	c.Load(value)
}

// Value returns the chosen value.
func (c *Choice[T]) Value() T { return c.options[c.current].Value }

// Load chooses a value without calling OnChanged. An unknown one chooses the first.
func (c *Choice[T]) Load(value T) {
	c.current = max(0, slices.IndexFunc(c.options, func(o Option[T]) bool { return o.Value == value }))
	for i, chip := range c.chips {
		chip.SetOn(i == c.current)
	}
	if c.line != nil {
		c.line.Set(Run{Text: c.options[c.current].Label})
	}
}

func (c *Choice[T]) pick(i int) {
	i = (i + len(c.options)) % len(c.options)
	if i == c.current {
		return
	}
	c.Load(c.options[i].Value)
	if c.OnChanged != nil {
		c.OnChanged(c.Value())
	}
}

func (c *Choice[T]) open() {
	Focus(c)
	commands := make([]Command, len(c.options))
	for i, option := range c.options {
		commands[i] = Command{Label: option.Label, Run: func() { c.pick(i) }}
	}
	showMenu(c, commands, c.current)
}

// CreateRenderer implements fyne.Widget.
func (c *Choice[T]) CreateRenderer() fyne.WidgetRenderer {
	return withFocusRing(widget.NewSimpleRenderer(c.content), &c.focused)
}

// FocusGained implements fyne.Focusable.
func (c *Choice[T]) FocusGained() {
	c.focused = true
	c.Refresh()
	if c.OnFocus != nil {
		c.OnFocus()
	}
}

// FocusLost implements fyne.Focusable.
func (c *Choice[T]) FocusLost() {
	c.focused = false
	c.Refresh()
}

// TypedRune implements fyne.Focusable.
func (c *Choice[T]) TypedRune(r rune) {
	letter := plain.Fold(string(r))
	for step := 1; step < len(c.options) && letter != ""; step++ {
		if i := (c.current + step) % len(c.options); strings.HasPrefix(plain.Fold(c.options[i].Label), letter) {
			c.pick(i)
			return
		}
	}
}

// TypedKey implements fyne.Focusable.
func (c *Choice[T]) TypedKey(key *fyne.KeyEvent) {
	switch name := key.Name; {
	case c.line != nil && (name == fyne.KeySpace || name == fyne.KeyDown || name == fyne.KeyUp):
		c.open()
	case name == fyne.KeyLeft || name == fyne.KeyUp:
		c.pick(c.current - 1)
	case name == fyne.KeyRight || name == fyne.KeyDown || name == fyne.KeySpace:
		c.pick(c.current + 1)
	default:
		PassOn(c, key)
	}
}
