// Package report lays out all that is printed but labels: bibliographies, cards, lists and worksheets.
package report

import (
	"strconv"

	"fasciculo/labels/internal/ink"
	"fasciculo/model/stationery"
)

// Document is pages that have been laid out.
type Document = ink.Document

// draft is a document that is being laid out.
type draft struct {
	paper stationery.Paper
	pages []ink.Page
	text  ink.Typesetter
}

func (d *draft) document() *Document {
	return ink.NewDocument(d.paper, stationery.Calibration{}, d.pages, &d.text)
}

// flow writes down one page after another.
type flow struct {
	draft
	margin, y float64
	// onPage, unless nil, writes the head of each new page.
	onPage func()
}

const reportMargin, flowSize, flowLeading = 18.0, 3.3, 4.6

func newFlow(paper stationery.Paper, margin float64, title string) *flow {
	f := &flow{draft: draft{paper: paper}, margin: margin}
	f.newPage()
	f.paragraph(title, 1.6*flowSize, 0)
	f.y += flowLeading / 2
	return f
}

func (f *flow) width() float64 { return f.paper.Width - 2*f.margin }

func (f *flow) newPage() {
	f.pages, f.y = append(f.pages, ink.Page{}), f.paper.Height-f.margin/2
	number := strconv.Itoa(len(f.pages))
	f.write((f.width()-f.text.Width(number, flowSize))/2, flowSize, number)
	f.y = f.margin
	if f.onPage != nil {
		f.onPage()
	}
}

// need starts a page unless there is some height left on this one.
func (f *flow) need(height float64) {
	if f.y+height > f.paper.Height-f.margin {
		f.newPage()
	}
}

func (f *flow) write(x, size float64, text string) { f.put(x, size, ink.Visual(text, false)) }

// put is write for text that is already in the order in which it is drawn.
func (f *flow) put(x, size float64, text string) {
	page := &f.pages[len(f.pages)-1]
	page.Texts = append(page.Texts, ink.Text{X: f.margin + x, Y: f.y, Size: size, Text: text})
}

func (f *flow) rule(thickness float64) {
	page := &f.pages[len(f.pages)-1]
	page.Rules = append(page.Rules, stationery.Rect{X: f.margin, Y: f.y, Width: f.width(), Height: thickness})
}

func (f *flow) lines(text string, size, width float64) []string {
	var lines []string
	for text = f.text.Printable(text); text != ""; {
		var line string
		line, text = f.text.BreakLine(text, size, width)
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
