package forms

import (
	"cmp"
	"slices"
	"strconv"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/theme"
	"fyne.io/fyne/v2/widget"

	"fasciculo/forms/look"
	"fasciculo/forms/widgets"
	"fasciculo/model/issuecode"
	"fasciculo/model/serial"
)

const gridYearWidth, gridLineHeight, gridCellGap, gridTextSize = 44, 27, 3, 12

// Grid shows a serial's issues by year, the latest year first. Arrows move among them.
type Grid struct {
	widget.BaseWidget
	// OnSelected is called when the user moves to a cell, and OnActivated on Enter or a click.
	OnSelected, OnActivated func(serial.Cell)

	cells []serial.Cell
	// lines holds the cells of each line, as a range of indexes with its end left out.
	lines         []issuecode.Span
	perLine       int
	cellWidth     float32
	selected, top int
	focused       bool
	// reveal is set until the selected cell has been brought into view.
	reveal bool
}

// NewGrid returns an empty grid.
func NewGrid() *Grid {
	g := &Grid{cellWidth: 1}
	g.ExtendBaseWidget(g)
	return g
}

// Set replaces the cells, which are in order.
func (g *Grid) Set(cells []serial.Cell) {
	longest := 0
	for _, cell := range cells[max(0, len(cells)-100):] {
		longest = max(longest, len([]rune(serial.ShortName(cell.Issue))))
	}
	g.cells, g.perLine, g.cellWidth = cells, 0, float32(26+7*min(longest, 10))
	g.selected = max(0, min(g.selected, len(cells)-1))
	g.Refresh()
}

// Point selects an issue's cell, if it has one.
func (g *Grid) Point(issue issuecode.Issue) {
	year, identity := issue.FirstYear(), issue.Identity()
	if at := slices.IndexFunc(g.cells, func(c serial.Cell) bool { return c.Year == year && c.Issue.Identity() == identity }); at >= 0 {
		g.selected, g.reveal = at, true
		g.Refresh()
	}
}

func (g *Grid) breakLines(width float32) {
	perLine := max(1, int((width-gridYearWidth)/g.cellWidth))
	if perLine == g.perLine {
		return
	}
	g.perLine, g.lines = perLine, nil
	for end := len(g.cells); end > 0; {
		start, _ := slices.BinarySearchFunc(g.cells, g.cells[end-1].Year, func(c serial.Cell, year int) int { return c.Year - year })
		for from := start; from < end; from += perLine {
			g.lines = append(g.lines, issuecode.Span{From: from, To: min(end, from+perLine)})
		}
		end = start
	}
	g.reveal = true
}

func (g *Grid) lineOf(cell int) int {
	return slices.IndexFunc(g.lines, func(line issuecode.Span) bool { return cell >= line.From && cell < line.To })
}

// StateMark returns a text with the sign and colour of a state, so that colour is not the only signal.
func StateMark(state serial.State, text string) widgets.Run {
	switch state {
	case serial.Missing:
		return widgets.Run{Text: "× " + text, Color: theme.ColorNameError}
	case serial.Late:
		return widgets.Run{Text: "! " + text, Color: theme.ColorNameWarning}
	case serial.Expected:
		return widgets.Muted("(" + text + ")")
	default:
		return widgets.Run{Text: text, Color: theme.ColorNamePrimary, Style: fyne.TextStyle{Bold: true}}
	}
}

// CreateRenderer implements fyne.Widget.
func (g *Grid) CreateRenderer() fyne.WidgetRenderer {
	return widgets.NewDrawing(g, fyne.NewSize(200, 2*gridLineHeight), g.draw)
}

func (g *Grid) draw(d *widgets.Drawing, size fyne.Size) {
	const barWidth = 4
	g.breakLines(size.Width - barWidth)
	inView := max(1, int(size.Height+gridCellGap)/gridLineHeight)
	if line := g.lineOf(g.selected); g.reveal && size.Height > 0 {
		g.top, g.reveal = min(line, max(g.top, line-inView+1)), false
	}
	g.top = max(0, min(g.top, len(g.lines)-inView))
	box := fyne.NewSize(g.cellWidth-gridCellGap, gridLineHeight-gridCellGap)
	for i, line := range g.lines[g.top:min(len(g.lines), g.top+inView)] {
		y, year := float32(i*gridLineHeight), g.cells[line.From].Year
		if i == 0 || line.From == 0 || g.cells[line.From-1].Year != year {
			name := "—"
			if year != 0 {
				name = strconv.Itoa(year)
			}
			d.Write(fyne.NewPos(0, y), fyne.NewSize(gridYearWidth, box.Height), widgets.Bold(name), gridTextSize+1, fyne.TextAlignLeading)
		}
		for at := line.From; at < line.To; at++ {
			g.drawCell(d, at, fyne.NewPos(gridYearWidth+float32(at-line.From)*g.cellWidth, y), box)
		}
	}
	if n := float32(len(g.lines)); len(g.lines) > inView {
		height := max(12, size.Height*float32(inView)/n)
		d.Box(fyne.NewPos(size.Width-barWidth, (size.Height-height)*float32(g.top)/(n-float32(inView))), fyne.NewSize(barWidth, height), theme.ColorNameScrollBar, "", 0)
	}
}

func (g *Grid) drawCell(d *widgets.Drawing, at int, position fyne.Position, box fyne.Size) {
	cell := g.cells[at]
	mark := StateMark(cell.State, serial.ShortName(cell.Issue))
	fill, outline, thickness := fyne.ThemeColorName(""), mark.Color, float32(1)
	switch cell.State {
	case serial.Held:
		fill, mark.Color = mark.Color, theme.ColorNameForegroundOnPrimary
	case serial.Expected:
		outline = theme.ColorNameInputBorder
	default:
	}
	if at == g.selected && g.focused {
		outline, thickness = theme.ColorNameForeground, 3
	} else if at == g.selected {
		fill = cmp.Or(fill, look.Highlight)
	}
	d.Box(position, box, fill, outline, thickness)
	d.Write(position, box, mark, gridTextSize, fyne.TextAlignCenter)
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
		g.moveTo(min(line.From+g.selected-g.lines[from].From, line.To-1))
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
	line, x := g.top+int(event.Position.Y)/gridLineHeight, event.Position.X-gridYearWidth
	if line >= len(g.lines) || x < 0 {
		return
	}
	if at := g.lines[line].From + int(x/g.cellWidth); at < g.lines[line].To {
		g.moveTo(at)
		g.OnActivated(g.cells[at])
	}
}

// Scrolled implements fyne.Scrollable.
func (g *Grid) Scrolled(event *fyne.ScrollEvent) {
	g.top -= cmp.Compare(event.Scrolled.DY, 0)
	g.Refresh()
}
