package ink

import (
	"context"

	"fasciculo/model/finding"
	"fasciculo/model/stationery"
)

// Document is pages that have been laid out.
type Document struct {
	paper       stationery.Paper
	calibration stationery.Calibration
	pages       []Page
	warnings    []finding.Finding
}

// NewDocument returns some pages as a document, with what a typesetter has to warn of.
func NewDocument(paper stationery.Paper, calibration stationery.Calibration, pages []Page, text *Typesetter) *Document {
	return &Document{paper: paper, calibration: calibration, pages: pages, warnings: text.Warnings()}
}

// PagesOf returns a document's pages. It is no method, since other packages export the type.
func PagesOf(d *Document) []Page { return d.pages }

// Warnings returns what the user should know before printing.
func (d *Document) Warnings() []finding.Finding { return d.warnings }

// PDF returns the document as a PDF. progress, unless nil, is told the share that is done.
func (d *Document) PDF(ctx context.Context, progress func(float64)) ([]byte, error) {
	job := JobOf(d)
	job.Progress = progress
	return job.PDF(ctx)
}

// JobOf returns a document's pages as a job.
func JobOf(d *Document) Job {
	return Job{Paper: d.paper, Calibration: d.calibration, Pages: len(d.pages), LayOut: func(number int) Page { return d.pages[number] }}
}

// Outline returns fine lines centred on the edges of a rectangle.
func Outline(r stationery.Rect) []stationery.Rect {
	const line = 0.1
	x, y := r.X-line/2, r.Y-line/2
	return []stationery.Rect{
		{X: x, Y: y, Width: r.Width + line, Height: line}, {X: x, Y: y + r.Height, Width: r.Width + line, Height: line},
		{X: x, Y: y, Width: line, Height: r.Height}, {X: x + r.Width, Y: y, Width: line, Height: r.Height},
	}
}
