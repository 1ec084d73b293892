package forms

import (
	"cmp"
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
	g.Refresh()
}

// Point selects an issue's cell, if it has one.
func (g *Grid) Point(issue issuecode.Issue) {
	d := issue.Read()
	for at := range g.cells {
		if cell := &g.cells[at]; cell.Year == d.Year && cell.Designation.Identity() == d.Identity() {
			g.selected, g.reveal = at, true
			g.Refresh()
			return
		}
	}
}

func (g *Grid) moveTo(at int) {
	if len(g.cells) > 0 {
		g.selected, g.reveal = max(0, min(at, len(g.cells)-1)), true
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
		if len(g.cells) > 0 {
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
	g.focused = true
	g.moveTo(g.selected)
}

// FocusLost implements fyne.Focusable.
func (g *Grid) FocusLost() {
	g.focused = false
	g.Refresh()
}

// Tapped implements fyne.Tappable.
func (g *Grid) Tapped(event *fyne.PointEvent) {
	line, x := g.top+int(event.Position.Y)/gridLineHeight, event.Position.X-g.headWidth
	if line >= len(g.lines) || x < 0 || widgets.IsSecondClick(event) {
		return
	}
	column := int(x / g.cellWidth)
	if at := g.cellAt(g.lines[line], column); column >= g.places[at].From && column < g.places[at].To {
		g.moveTo(at)
		g.OnActivated(g.cells[at])
	}
}

// Scrolled implements fyne.Scrollable.
func (g *Grid) Scrolled(event *fyne.ScrollEvent) {
	g.top -= cmp.Compare(event.Scrolled.DY, 0)
	g.Refresh()
}
