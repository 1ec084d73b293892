package labels

import (
	"strconv"

	"fasciculo/model/stationery"
	"fasciculo/model/tabular"
)

// flow writes down one page after another.
type flow struct {
	*Document
	y float64
	// onPage, unless nil, writes the head of each new page.
	onPage func()
}

const flowMargin, flowSize, flowLeading = 18.0, 3.3, 4.6

func newFlow(paper stationery.Paper, title string) *flow {
	f := &flow{Document: &Document{paper: paper}}
	f.newPage()
	f.paragraph(title, 1.6*flowSize, 0)
	f.y += flowLeading / 2
	return f
}

func (f *flow) width() float64 { return f.paper.Width - 2*flowMargin }

func (f *flow) newPage() {
	f.pages, f.y = append(f.pages, Page{}), f.paper.Height-flowMargin/2
	number := strconv.Itoa(len(f.pages))
	f.write((f.width()-f.text.width(number, flowSize))/2, flowSize, number)
	if f.y = flowMargin; f.onPage != nil {
		f.onPage()
	}
}

// need starts a page unless there is some height left on this one.
func (f *flow) need(height float64) {
	if f.y+height > f.paper.Height-flowMargin {
		f.newPage()
	}
}

func (f *flow) write(x, size float64, text string) {
	page := &f.pages[len(f.pages)-1]
	page.Texts = append(page.Texts, Text{X: flowMargin + x, Y: f.y, Size: size, Text: visual(text, false)})
}

func (f *flow) rule(thickness float64) {
	page := &f.pages[len(f.pages)-1]
	page.Rules = append(page.Rules, stationery.Rect{X: flowMargin, Y: f.y, Width: f.width(), Height: thickness})
}

func (f *flow) lines(text string, size, width float64) []string {
	var lines []string
	for text = f.text.printable(text); text != ""; {
		var line string
		line, text = f.text.breakLine(text, size, width)
		lines = append(lines, line)
	}
	return lines
}

func (f *flow) paragraph(text string, size, indent float64) {
	leading := size / flowSize * flowLeading
	for _, line := range f.lines(text, size, f.width()-indent) {
		f.need(leading)
		f.y += leading
		f.write(indent, size, line)
	}
}

// row writes cells side by side, each on as many lines as it needs, over a rule.
func (f *flow) row(columns []tabular.Column, cells []string, rule float64) {
	const gap, keptTogether = 3.0, 8
	var shares float32
	for _, column := range columns {
		shares += column.Share
	}
	lines, height := make([][]string, len(columns)), 1
	width := func(i int) float64 { return f.width()*float64(columns[i].Share/shares) - gap }
	for i, cell := range cells {
		lines[i] = f.lines(cell, flowSize, width(i))
		height = max(height, len(lines[i]))
	}
	f.need(float64(min(height, keptTogether)) * flowLeading)
	for n := range height {
		f.need(flowLeading)
		f.y += flowLeading
		for i, x := 0, 0.0; i < len(cells); i, x = i+1, x+width(i)+gap {
			if n < len(lines[i]) && columns[i].Count {
				f.write(x+width(i)-f.text.width(lines[i][n], flowSize), flowSize, lines[i][n])
			} else if n < len(lines[i]) {
				f.write(x, flowSize, lines[i][n])
			}
		}
	}
	f.y += flowLeading / 3
	f.rule(rule)
}

// Table lays a table out, with its columns' names at the head of each page.
func Table(table tabular.Table, paper stationery.Paper) *Document {
	f := newFlow(paper, table.Title)
	f.paragraph(table.Note, flowSize, 0)
	f.onPage = func() { f.row(table.Columns, tabular.Names(table.Columns), 0.4) }
	f.onPage()
	for _, row := range table.Rows {
		f.row(table.Columns, row, 0.08)
	}
	return f.Document
}
