package forms

import (
	"slices"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/widget"

	"fasciculo/assets/words"
	"fasciculo/forms/widgets"
	"fasciculo/model/issuecode"
	"fasciculo/model/serial"
)

const gridLineHeight, gridCellGap, gridTextSize = 27, 3, 12

// Grid shows a serial's issues by year, or those of a daily or weekly by month, the latest first. Arrows move among them.
type Grid struct {
	widget.BaseWidget
	// OnSelected is called when the user moves to a cell, and OnActivated on Enter or a click.
	OnSelected, OnActivated func(serial.Cell)
	// OnOpened is called on a double click, and OnMenu on a right click, or on Enter with several selected. Describe gives a tooltip. Any may be nil.
	OnOpened func(serial.Cell)
	OnMenu   func(selected []serial.Cell, at fyne.Position)
	Describe func(serial.Cell) string
	// Words names the months and the kinds of issue.
	Words *words.Translator

	cells []serial.Cell
	// places gives each cell its columns in its line, with the end left out.
	places []issuecode.Span
	// lines holds the cells of each line, as a range of indexes with its end left out.
	lines                []issuecode.Span
	perLine              int
	headWidth, cellWidth float32
	selected, top        int
	focused, daily       bool
	selection            widgets.Selection
	// keys were down at the last click.
	keys    fyne.KeyModifier
	hovered int
	// reveal is set until the selected cell has been brought into view.
	reveal bool
}

// NewGrid returns an empty grid.
func NewGrid() *Grid {
	g := &Grid{Words: words.For(words.Spanish), cellWidth: 1}
	g.ExtendBaseWidget(g)
	return g
}

// Set replaces the cells, which are in order.
func (g *Grid) Set(cells []serial.Cell) {
	g.cells, g.perLine = slices.Clone(cells), 0
	for i := range g.cells {
		if cell := &g.cells[i]; cell.Designation == nil {
			d := cell.Issue.Read()
			cell.Designation = &d
		}
	}
	// Supplements and the like go last in their row, so that the numbers of all rows line up.
	for _, row := range g.rows() {
		slices.SortStableFunc(g.cells[row.From:row.To], func(a, b serial.Cell) int { return min(b.Covers, 1) - min(a.Covers, 1) })
	}
	g.measure()
	g.selected = max(0, min(g.selected, len(cells)-1))
	g.selection.Only(g.selected)
	g.Refresh()
}

// Point selects an issue's cell, if it has one.
func (g *Grid) Point(issue issuecode.Issue) {
	d := issue.Read()
	for at := range g.cells {
		if cell := &g.cells[at]; cell.Year == d.Year && cell.Bulk == nil && cell.Designation.Identity() == d.Identity() {
			g.selected, g.reveal = at, true
			g.selection.Only(at)
			g.Refresh()
			return
		}
	}
}

// PointLast selects the latest cell.
func (g *Grid) PointLast() {
	g.selected, g.reveal = max(0, len(g.cells)-1), true
	g.selection.Only(g.selected)
	g.Refresh()
}

func (g *Grid) moveTo(at int) { g.move(at, widgets.HeldKeys()&fyne.KeyModifierShift) }

func (g *Grid) move(at int, keys fyne.KeyModifier) {
	if len(g.cells) > 0 {
		g.selected, g.reveal = g.selection.Move(g.selected, max(0, min(at, len(g.cells)-1)), keys), true
		g.Refresh()
		g.OnSelected(g.cells[g.selected])
	}
}

func (g *Grid) moveLines(by int) {
	if from := g.lineOf(g.selected); from >= 0 {
		line := g.lines[max(0, min(from+by, len(g.lines)-1))]
		g.moveTo(g.cellAt(line, g.places[g.selected].From))
	}
}

// TypedKey implements fyne.Focusable.
func (g *Grid) TypedKey(key *fyne.KeyEvent) {
	const page = 10
	switch key.Name {
	case fyne.KeyLeft:
		g.moveTo(g.selected - 1)
	case fyne.KeyRight:
		g.moveTo(g.selected + 1)
	case fyne.KeyUp:
		g.moveLines(-1)
	case fyne.KeyDown:
		g.moveLines(1)
	case fyne.KeyPageUp:
		g.moveLines(-page)
	case fyne.KeyPageDown:
		g.moveLines(page)
	case fyne.KeyHome:
		g.moveTo(len(g.cells))
	case fyne.KeyEnd:
		g.moveTo(0)
	case fyne.KeyReturn, fyne.KeyEnter:
		if cells := g.Selected(); len(cells) > 1 && g.OnMenu != nil {
			g.OnMenu(cells, fyne.CurrentApp().Driver().AbsolutePositionForObject(g))
		} else if len(cells) > 0 {
			g.OnActivated(g.cells[g.selected])
		}
	default:
		widgets.PassOn(g, key)
	}
}

// TypedRune implements fyne.Focusable.
func (g *Grid) TypedRune(rune) {}

// FocusGained implements fyne.Focusable.
func (g *Grid) FocusGained() {
	g.focused, g.reveal = true, true
	if g.Refresh(); len(g.cells) > 0 {
		g.OnSelected(g.cells[g.selected])
	}
}

// FocusLost implements fyne.Focusable.
func (g *Grid) FocusLost() {
	g.focused = false
	g.Refresh()
}
