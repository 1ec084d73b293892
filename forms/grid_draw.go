package forms

import (
	"cmp"
	"strconv"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/theme"

	"fasciculo/forms/look"
	"fasciculo/forms/widgets"
	"fasciculo/model/serial"
)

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
	const height = gridLineHeight - gridCellGap
	for i, line := range g.lines[g.top:min(len(g.lines), g.top+inView)] {
		y, year := float32(i*gridLineHeight), g.cells[line.From].Year
		if i == 0 || line.From == 0 || g.cells[line.From-1].Year != year {
			name := "—"
			if year != 0 {
				name = strconv.Itoa(year)
			}
			d.Write(fyne.NewPos(0, y), fyne.NewSize(gridYearWidth, height), widgets.Bold(name), gridTextSize+1, fyne.TextAlignLeading)
		}
		for at := line.From; at < line.To; at++ {
			left, right := float32(g.places[at].From)*g.cellWidth, float32(g.places[at].To)*g.cellWidth
			g.drawCell(d, at, fyne.NewPos(gridYearWidth+left, y), fyne.NewSize(right-left-gridCellGap, height))
		}
	}
	if n := float32(len(g.lines)); len(g.lines) > inView {
		height := max(12, size.Height*float32(inView)/n)
		d.Box(fyne.NewPos(size.Width-barWidth, (size.Height-height)*float32(g.top)/(n-float32(inView))),
			fyne.NewSize(barWidth, height), theme.ColorNameScrollBar, "", 0)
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
