package forms

import (
	"cmp"
	"strconv"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/theme"

	"fasciculo/forms/look"
	"fasciculo/forms/widgets"
	"fasciculo/model/issuecode"
	"fasciculo/model/serial"
)

// StateMark returns a text in the colour and weight of a state. It adds no sign, which beside a number would be read as a digit.
func StateMark(state serial.State, text string) widgets.Run {
	switch state {
	case serial.Missing:
		return widgets.Run{Text: text, Color: theme.ColorNameError, Style: fyne.TextStyle{Bold: true}}
	case serial.Late:
		return widgets.Run{Text: text, Color: theme.ColorNameWarning, Style: fyne.TextStyle{Bold: true}}
	case serial.Expected, serial.NotComing, serial.Unpublished:
		return widgets.Muted(text)
	case serial.Stated:
		return widgets.Run{Text: text, Color: theme.ColorNamePrimary}
	default:
		return widgets.Run{Text: text, Color: theme.ColorNamePrimary, Style: fyne.TextStyle{Bold: true}}
	}
}

// drawState draws a text in the shape of a state, so that colour is not the only signal: filled, tinted, boxed,
// underlined or faint, and struck through if it is not waited for.
func drawState(d *widgets.Drawing, at fyne.Position, box fyne.Size, state serial.State, text string, fill fyne.ThemeColorName) {
	const underline, smallText = 3, 10.5
	mark, size := StateMark(state, text), float32(gridTextSize)
	switch state {
	case serial.Held:
		d.Box(at, box, mark.Color, "", 0)
		mark.Color = theme.ColorNameForegroundOnPrimary
	case serial.Stated:
		d.Box(at, box, cmp.Or(fill, look.Tint), mark.Color, 1)
	case serial.Unpublished:
		d.Box(at, box, fill, "", 0)
	case serial.Missing:
		d.Box(at, box, fill, mark.Color, 1.5)
	case serial.Late:
		d.Box(at, box, fill, "", 0)
		d.Box(at.AddXY(0, box.Height-underline), fyne.NewSize(box.Width, underline), mark.Color, "", 0)
	default:
		d.Box(at, box, fill, theme.ColorNameInputBorder, 1)
	}
	if box.Width < narrowestDay+2 {
		size = smallText
	}
	d.Write(at, box, mark, size, fyne.TextAlignCenter)
	if state == serial.NotComing || state == serial.Unpublished {
		d.Box(at.AddXY(underline, box.Height/2), fyne.NewSize(box.Width-2*underline, 1), mark.Color, "", 0)
	}
}

// CreateRenderer implements fyne.Widget.
func (g *Grid) CreateRenderer() fyne.WidgetRenderer {
	return widgets.NewDrawing(g, fyne.NewSize(200, 2*gridLineHeight), g.draw)
}

func (g *Grid) rowName(cell *serial.Cell) string {
	name := "—"
	if cell.Year != 0 {
		name = strconv.Itoa(cell.Year)
	}
	switch {
	case cell.Bulk != nil && cell.Bulk.Years.From.Second != 0:
		name = cell.Bulk.Years.String()
	case cell.LastYear != 0:
		name += "-" + strconv.Itoa(cell.LastYear)
	case cell.Month != 0:
		month := issuecode.Number{Form: issuecode.Month, First: cell.Month, Last: cell.Month, Language: issuecode.Language(g.Words.Language())}
		name = month.PeriodAbbreviation() + " " + name
	}
	return name
}

func (g *Grid) draw(d *widgets.Drawing, size fyne.Size) {
	const barWidth = 4
	g.breakLines(size.Width - barWidth)
	inView := max(1, int(size.Height+gridCellGap)/gridLineHeight)
	if line := g.lineOf(g.selected); g.reveal && size.Height > 0 {
		g.top, g.reveal = min(line, max(g.top, line-inView+1)), false
	}
	g.top = max(0, min(g.top, len(g.lines)-inView))
	const height = gridLineHeight - gridCellGap
	for i, line := range g.lines[g.top:min(len(g.lines), g.top+inView)] {
		y, first := float32(i*gridLineHeight), &g.cells[line.From]
		if i == 0 || line.From == 0 || !sameRow(&g.cells[line.From-1], first) {
			d.Write(fyne.NewPos(0, y), fyne.NewSize(g.headWidth, height), widgets.Bold(g.rowName(first)), gridTextSize+1, fyne.TextAlignLeading)
		}
		if i > 0 && g.cells[g.lines[g.top+i-1].From].Era != first.Era { // A rule parts one series from another.
			d.Box(fyne.NewPos(0, y-2), fyne.NewSize(size.Width-2*barWidth, 1), theme.ColorNameForeground, "", 0)
		}
		for at := line.From; at < line.To; at++ {
			left, right := float32(g.places[at].From)*g.cellWidth, float32(g.places[at].To)*g.cellWidth
			g.drawCell(d, at, fyne.NewPos(g.headWidth+left, y), fyne.NewSize(right-left-min(gridCellGap, g.cellWidth/12), height))
		}
	}
	if n := float32(len(g.lines)); len(g.lines) > inView {
		height := max(12, size.Height*float32(inView)/n)
		d.Box(fyne.NewPos(size.Width-barWidth, (size.Height-height)*float32(g.top)/(n-float32(inView))),
			fyne.NewSize(barWidth, height), theme.ColorNameScrollBar, "", 0)
	}
}

func (g *Grid) drawCell(d *widgets.Drawing, at int, position fyne.Position, box fyne.Size) {
	cell, fill := &g.cells[at], fyne.ThemeColorName("")
	several := g.selection.IsSeveral()
	selected := at == g.selected || g.selection.Has(at)
	if selected {
		fill = look.Highlight
	}
	if cell.Bulk != nil && cell.Bulk.Incomplete {
		d.Box(position, box, fill, theme.ColorNameWarning, 1)
		d.Write(position, box, widgets.Run{Text: g.name(cell), Color: theme.ColorNameWarning}, gridTextSize, fyne.TextAlignCenter)
	} else {
		drawState(d, position, box, cell.State, g.name(cell), fill)
	}
	if selected && (g.focused || several) {
		d.Box(position, box, "", theme.ColorNameForeground, min(2.5, box.Width/10))
	}
}
