package report

import (
	"fasciculo/labels/internal/ink"
	"fasciculo/model/stationery"
	"fasciculo/model/tabular"
)

// Fact is a line of a slip. One with no value is a blank to fill in by hand.
type Fact struct{ Name, Value string }

// Slip goes to the binder with the issues of one volume.
type Slip struct {
	Library, Heading string
	Facts            []Fact
	// Lettering has the lines of the spine, from the top, and Spine is the caption over them.
	Spine     string
	Lettering []string
	Issues    tabular.Table
	// Signatures caption the lines at the foot.
	Signatures []string
}

// Slips lays out one slip or more, each from the top of a page.
func Slips(paper stationery.Paper, slips ...Slip) *Document {
	f := &flow{draft: draft{paper: paper}, margin: reportMargin}
	for _, slip := range slips {
		f.onPage = nil
		f.newPage()
		f.paragraph(slip.Library, 1.15*flowSize, 0)
		f.paragraph(slip.Heading, 1.6*flowSize, 0)
		f.y += flowLeading / 2
		f.rule(0.4)
		for _, fact := range slip.Facts {
			f.row([]tabular.Column{{Share: 1}, {Share: 4}}, []string{fact.Name, fact.Value}, 0.08)
		}
		f.spine(slip.Spine, slip.Lettering)
		f.issues(slip)
		f.signatures(slip.Signatures)
	}
	return f.document()
}

// spine draws the lettering centred in a box. It is never cut, since the binder copies it.
func (f *flow) spine(caption string, lettering []string) {
	const width, padding, size, leading = 90.0, 3.0, 1.4 * flowSize, 1.4 * flowLeading
	var lines []string
	for _, line := range lettering {
		lines = append(lines, f.lines(line, size, width-2*padding)...)
	}
	f.y += flowLeading
	f.need(flowLeading + float64(max(3, len(lines)))*leading + 3*padding)
	left := (f.width() - width) / 2
	f.paragraph(caption, flowSize, left)
	f.y += padding / 2
	top, page := f.y, len(f.pages)
	f.y += padding / 2
	for _, line := range lines {
		f.need(leading)
		f.y += leading
		f.write((f.width()-f.text.Width(line, size))/2, size, line)
	}
	if f.y = max(f.y, top+3*leading) + 1.5*padding; page == len(f.pages) {
		box := stationery.Rect{X: f.margin + left, Y: top, Width: width, Height: f.y - top}
		f.pages[page-1].Rules = append(f.pages[page-1].Rules, ink.Outline(box)...)
	}
}

// issues heads each further page with the slip's heading, so that the pages of several are not mixed up.
func (f *flow) issues(slip Slip) {
	columns := slip.Issues.Columns
	f.y += flowLeading
	f.need(3 * flowLeading)
	f.row(columns, tabular.Names(columns), 0.4)
	f.onPage = func() {
		f.paragraph(slip.Heading, flowSize, 0)
		f.row(columns, tabular.Names(columns), 0.4)
	}
	for _, row := range slip.Issues.Rows {
		f.row(columns, row, 0.08)
	}
	f.onPage = func() { f.paragraph(slip.Heading, flowSize, 0) }
}

func (f *flow) signatures(captions []string) {
	const above, gap = 16.0, 12.0
	f.need(above + flowLeading)
	f.y += above
	width, line := (f.width()+gap)/float64(max(1, len(captions)))-gap, f.y
	f.y += flowLeading
	for i, caption := range captions {
		x, page := float64(i)*(width+gap), &f.pages[len(f.pages)-1]
		page.Rules = append(page.Rules, stationery.Rect{X: f.margin + x, Y: line, Width: width, Height: 0.15})
		f.write(x, flowSize, f.text.Shorten(f.text.Printable(caption), flowSize, width))
	}
}
