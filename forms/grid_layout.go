package forms

import (
	"math"
	"slices"

	"fyne.io/fyne/v2"

	"fasciculo/model/issuecode"
	"fasciculo/model/serial"
)

// narrowestCell is the least width of a column, and widestCell the most columns that a combined issue takes.
const narrowestCell, widestCell = 33, 6

func nameWidth(cell serial.Cell) float32 {
	const margins, widest = gridCellGap + 5, 96
	mark := StateMark(cell.State, serial.ShortName(cell.Issue))
	return min(widest, margins+fyne.MeasureText(mark.Text, gridTextSize, mark.Style).Width)
}

// columnsOf returns the number of columns that a cell takes.
func (g *Grid) columnsOf(cell serial.Cell) int {
	if cell.Covers > 0 {
		return min(cell.Covers, widestCell)
	}
	return int(math.Ceil(float64(nameWidth(cell) / g.cellWidth)))
}

func (g *Grid) breakLines(width float32) {
	perLine := max(1, int((width-gridYearWidth)/g.cellWidth))
	if perLine == g.perLine {
		return
	}
	g.perLine, g.lines, g.places = perLine, nil, make([]issuecode.Span, len(g.cells))
	for end := len(g.cells); end > 0; {
		start, _ := slices.BinarySearchFunc(g.cells, g.cells[end-1].Year, func(c serial.Cell, year int) int { return c.Year - year })
		g.breakYear(start, end)
		end = start
	}
	g.reveal = true
}

// breakYear adds the lines of the cells between two indexes.
func (g *Grid) breakYear(start, end int) {
	// Columns are counted through all the year's lines, and first is the one that opens the current line.
	first, free := 0, 0
	for at := start; at < end; at++ {
		column, width := max(free, g.cells[at].Column), min(g.perLine, g.columnsOf(g.cells[at]))
		if at == start || column+width > first+g.perLine {
			first = column - column%g.perLine
			if column+width > first+g.perLine {
				first = column
			}
			g.lines = append(g.lines, issuecode.Span{From: at})
		}
		free = column + width
		g.places[at], g.lines[len(g.lines)-1].To = issuecode.Span{From: column - first, To: free - first}, at+1
	}
}

// cellAt returns the index of a line's cell in a column, or else of the next one, or else of its last.
func (g *Grid) cellAt(line issuecode.Span, column int) int {
	at := line.From
	for at < line.To-1 && g.places[at].To <= column {
		at++
	}
	return at
}

func (g *Grid) lineOf(cell int) int {
	return slices.IndexFunc(g.lines, func(line issuecode.Span) bool { return cell >= line.From && cell < line.To })
}
