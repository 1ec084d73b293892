package report

import (
	"fasciculo/model/stationery"
	"fasciculo/model/tabular"
)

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
				f.write(x+width(i)-f.text.Width(lines[i][n], flowSize), flowSize, lines[i][n])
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
	f := newFlow(paper, reportMargin, table.Title)
	f.paragraph(table.Note, flowSize, 0)
	f.onPage = func() { f.row(table.Columns, tabular.Names(table.Columns), 0.4) }
	f.onPage()
	for _, row := range table.Rows {
		f.row(table.Columns, row, 0.08)
	}
	return f.document()
}
