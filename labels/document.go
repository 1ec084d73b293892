package labels

import (
	"context"

	"fasciculo/model/finding"
	"fasciculo/model/stationery"
)

// Printable is a Layout or a Document.
type Printable interface {
	PDF(ctx context.Context, progress func(float64)) ([]byte, error)
	Warnings() []finding.Finding
}

// Document is pages that have been laid out.
type Document struct {
	paper       stationery.Paper
	calibration stationery.Calibration
	pages       []Page
	text        typesetter
}

// Warnings returns what the user should know before printing.
func (d *Document) Warnings() []finding.Finding { return d.text.warnings() }

// PDF returns the document as a PDF. progress, unless nil, is told the share that is done.
func (d *Document) PDF(ctx context.Context, progress func(float64)) ([]byte, error) {
	layOut := func(number int) Page { return d.pages[number] }
	return pdfJob{paper: d.paper, calibration: d.calibration, pages: len(d.pages), layOut: layOut, progress: progress}.write(ctx)
}

// outline returns fine lines centred on the edges of a rectangle.
func outline(r stationery.Rect) []stationery.Rect {
	const line = 0.1
	x, y := r.X-line/2, r.Y-line/2
	return []stationery.Rect{
		{X: x, Y: y, Width: r.Width + line, Height: line}, {X: x, Y: y + r.Height, Width: r.Width + line, Height: line},
		{X: x, Y: y, Width: line, Height: r.Height}, {X: x + r.Width, Y: y, Width: line, Height: r.Height},
	}
}
