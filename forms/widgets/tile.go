package widgets

import (
	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/driver/desktop"
	"fyne.io/fyne/v2/theme"
	"fyne.io/fyne/v2/widget"

	"fasciculo/forms/look"
)

// Tile is an area to click that is not a Tab stop. Whatever it does must also
// have a key.
type Tile struct {
	widget.BaseWidget
	OnTapped func()
	// Repeats takes each click of a double click, as a step up or down does.
	Repeats bool

	panel   *Panel
	fill    fyne.ThemeColorName
	hovered bool
	tip     string
}

// NewTile returns a tile around some content.
func NewTile(content fyne.CanvasObject, tapped func()) *Tile {
	t := &Tile{}
	t.init(t, content, tapped)
	return t
}

func (t *Tile) init(outer fyne.Widget, content fyne.CanvasObject, tapped func()) {
	t.OnTapped, t.panel = tapped, NewPanel("", content)
	t.ExtendBaseWidget(outer)
}

// SetFill sets the background. With none, it shows only under the pointer.
func (t *Tile) SetFill(fill fyne.ThemeColorName) {
	t.fill = fill
	if fill == "" && t.hovered {
		fill = theme.ColorNameHover
	}
	t.panel.SetFill(fill)
}

// SetCurrent shows whether the tile is the current one of its list.
func (t *Tile) SetCurrent(current bool) {
	if current {
		t.SetFill(look.Tint)
	} else {
		t.SetFill("")
	}
}

// CreateRenderer implements fyne.Widget.
func (t *Tile) CreateRenderer() fyne.WidgetRenderer { return widget.NewSimpleRenderer(t.panel) }

// Tapped implements fyne.Tappable.
func (t *Tile) Tapped(event *fyne.PointEvent) {
	if HideTip(); !IsSecondClick(event) || t.Repeats {
		t.OnTapped()
	}
}

func (t *Tile) setTip(tip string) { t.tip = tip }

// Cursor implements desktop.Cursorable.
func (t *Tile) Cursor() desktop.Cursor { return desktop.PointerCursor }

// MouseIn implements desktop.Hoverable.
func (t *Tile) MouseIn(event *desktop.MouseEvent) {
	t.hover(true)
	ShowTip(t.tip, event.AbsolutePosition)
}

// MouseMoved implements desktop.Hoverable.
func (t *Tile) MouseMoved(*desktop.MouseEvent) {}

// MouseOut implements desktop.Hoverable.
func (t *Tile) MouseOut() {
	t.hover(false)
	HideTip()
}

func (t *Tile) hover(over bool) {
	t.hovered = over
	t.SetFill(t.fill)
}
