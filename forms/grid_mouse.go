package forms

import (
	"cmp"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/driver/desktop"

	"fasciculo/forms/widgets"
	"fasciculo/model/serial"
)

// cellUnder returns the index of the cell at a position, or -1.
func (g *Grid) cellUnder(position fyne.Position) int {
	line, x := g.top+int(position.Y)/gridLineHeight, position.X-g.headWidth
	if line >= len(g.lines) || x < 0 {
		return -1
	}
	column := int(x / g.cellWidth)
	if at := g.cellAt(g.lines[line], column); column >= g.places[at].From && column < g.places[at].To {
		return at
	}
	return -1
}

// Selected returns the selected cells, in order.
func (g *Grid) Selected() (cells []serial.Cell) {
	for _, at := range g.selection.Places(g.selected) {
		if at < len(g.cells) {
			cells = append(cells, g.cells[at])
		}
	}
	return cells
}

// SelectOne leaves only the current cell selected.
func (g *Grid) SelectOne() {
	g.selection.Only(g.selected)
	g.Refresh()
}

// Tapped implements fyne.Tappable.
func (g *Grid) Tapped(event *fyne.PointEvent) {
	second, at := widgets.IsSecondClick(event), g.cellUnder(event.Position)
	switch {
	case at < 0:
	case second && g.keys == 0 && at == g.selected && g.OnOpened != nil:
		g.OnOpened(g.cells[at])
	case second:
	case g.keys != 0:
		g.move(at, g.keys)
	default:
		g.move(at, 0)
		g.OnActivated(g.cells[at])
	}
}

// TappedSecondary implements fyne.SecondaryTappable.
func (g *Grid) TappedSecondary(event *fyne.PointEvent) {
	if at := g.cellUnder(event.Position); at >= 0 && g.OnMenu != nil {
		if at != g.selected && !g.selection.Has(at) {
			g.move(at, 0)
		}
		g.OnMenu(g.Selected(), event.AbsolutePosition)
	}
}

// MouseDown implements desktop.Mouseable.
func (g *Grid) MouseDown(event *desktop.MouseEvent) {
	g.keys = event.Modifier
	widgets.HideTip()
}

// MouseUp implements desktop.Mouseable.
func (g *Grid) MouseUp(*desktop.MouseEvent) {}

// MouseIn implements desktop.Hoverable.
func (g *Grid) MouseIn(event *desktop.MouseEvent) {
	g.hovered = -1
	g.MouseMoved(event)
}

// MouseMoved implements desktop.Hoverable.
func (g *Grid) MouseMoved(event *desktop.MouseEvent) {
	at := g.cellUnder(event.Position)
	if at == g.hovered {
		return
	}
	if g.hovered = at; at >= 0 && g.Describe != nil {
		widgets.ShowTip(g.Describe(g.cells[at]), event.AbsolutePosition)
	} else {
		widgets.HideTip()
	}
}

// MouseOut implements desktop.Hoverable.
func (g *Grid) MouseOut() { widgets.HideTip() }

// Scrolled implements fyne.Scrollable.
func (g *Grid) Scrolled(event *fyne.ScrollEvent) {
	g.top -= cmp.Compare(event.Scrolled.DY, 0)
	widgets.HideTip()
	g.Refresh()
}
