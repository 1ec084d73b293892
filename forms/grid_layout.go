package forms

import (
	"math"
	"slices"
	"strconv"
	"strings"

	"fyne.io/fyne/v2"

	"fasciculo/model/holdings"
	"fasciculo/model/issuecode"
	"fasciculo/model/serial"
)

const (
	// narrowestCell is the least width of a column, and narrowestDay and widestDay bound that of a day of the month.
	narrowestCell, narrowestDay, widestDay = 33, 17, 30
	// widestCell is the most columns that a combined issue takes.
	widestCell = 6
	// The width of a row's name, which is a year or a month.
	yearWidth, monthWidth = 44, 78
)

// name returns what a cell says. In a month's row that is its day, but for the number of a weekly.
func (g *Grid) name(cell *serial.Cell) string {
	if cell.Bulk != nil {
		return g.bulkName(*cell.Bulk)
	}
	d := cell.Designation
	name := d.BareName()
	if cell.Month != 0 && cell.Covers > 0 && (cell.Daily || d.Number.Form == issuecode.Unnumbered) {
		if name = strconv.Itoa(d.When.Day); d.When.LastDay != d.When.Day {
			name += "-" + strconv.Itoa(d.When.LastDay)
		}
	} else if cell.Daily && d.Number.Form == issuecode.Numeric {
		name = g.Words.T("issue.number", name)
	}
	if d.Kind != issuecode.Ordinary {
		name += " " + g.Words.T("grid.kind_"+string(d.Kind))
	}
	if d.Part != 0 {
		name += " " + g.Words.T("issue.part", strconv.Itoa(d.Part))
	}
	switch {
	case name != "":
		return strings.TrimSpace(name)
	case d.Volume != 0:
		return g.Words.T("issue.volume", d.Normal().Volume)
	case d.Year != 0:
		return d.Text.Year
	}
	return g.Words.T("issue.unnumbered")
}

// bulkName says what is stated of a year that names no issues.
func (g *Grid) bulkName(run holdings.Run) string {
	name := g.Words.T("grid.whole")
	switch {
	case run.Incomplete:
		name = g.Words.T("grid.incomplete")
	case len(run.Items) > 0 && run.Items[0].Onwards:
		name = g.Words.T("grid.from", strings.Trim(run.Items[0].String(), "-"))
	case len(run.Items) > 0:
		name = g.Words.T("grid.up_to", strings.Trim(run.Items[0].String(), "-"))
	}
	if run.Volumes.IsZero() {
		return name
	}
	return g.Words.T("issue.volume", run.Volumes.String()+run.VolumeSuffix) + " · " + name
}

func (g *Grid) nameWidth(cell *serial.Cell) float32 {
	const margins, widest, leastBulk = gridCellGap + 9, 110, 4 * narrowestCell
	if cell.Bulk != nil {
		return max(leastBulk, margins+fyne.MeasureText(g.name(cell), gridTextSize, fyne.TextStyle{}).Width)
	}
	return min(widest, margins+fyne.MeasureText(g.name(cell), gridTextSize, fyne.TextStyle{Bold: true}).Width)
}

// sameRow reports whether two cells are of one year, or one month, of one series.
func sameRow(a, b *serial.Cell) bool {
	return a.Year == b.Year && a.LastYear == b.LastYear && a.Month == b.Month && a.Era == b.Era
}

// rows returns the cells of each row, as ranges of indexes with their ends left out.
func (g *Grid) rows() (rows []issuecode.Span) {
	for at := range g.cells {
		if at == 0 || !sameRow(&g.cells[at-1], &g.cells[at]) {
			rows = append(rows, issuecode.Span{From: at})
		}
		rows[len(rows)-1].To = at + 1
	}
	return rows
}

// measure sets the widths of the rows' names and of a column, which suits the latest cells.
func (g *Grid) measure() {
	g.headWidth, g.cellWidth, g.daily = yearWidth, narrowestCell, false
	for at := range g.cells {
		cell := &g.cells[at]
		if cell.Month != 0 || cell.LastYear != 0 {
			g.headWidth = monthWidth
		}
		if at >= len(g.cells)-100 && cell.Covers > 0 {
			g.cellWidth, g.daily = max(g.cellWidth, g.nameWidth(cell)/float32(min(cell.Covers, widestCell))), cell.Daily
		}
	}
}

// columnsOf returns the number of columns that a cell takes.
func (g *Grid) columnsOf(cell *serial.Cell) int {
	if cell.Covers > 0 && (cell.Daily && cell.Designation.Part == 0 || !g.daily) {
		return min(cell.Covers, widestCell)
	}
	return int(math.Ceil(float64(g.nameWidth(cell) / g.cellWidth)))
}

func (g *Grid) breakLines(width float32) {
	if g.daily { // A month takes one line if it can.
		g.cellWidth = min(max(narrowestDay, float32(int((width-g.headWidth)/31))), widestDay)
	}
	perLine := max(1, int((width-g.headWidth)/g.cellWidth))
	if perLine == g.perLine {
		return
	}
	g.perLine, g.lines, g.places = perLine, nil, make([]issuecode.Span, len(g.cells))
	for _, row := range slices.Backward(g.rows()) {
		g.breakRow(row.From, row.To)
	}
	g.reveal = true
}

// breakRow adds the lines of the cells between two indexes.
func (g *Grid) breakRow(start, end int) {
	// Columns are counted through all the row's lines, and first is the one that opens the current line.
	first, free := 0, 0
	for at := start; at < end; at++ {
		column, width := max(free, g.cells[at].Column), min(g.perLine, g.columnsOf(&g.cells[at]))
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
