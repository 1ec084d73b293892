package forms

import (
	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/container"
	"fyne.io/fyne/v2/layout"
	"fyne.io/fyne/v2/widget"

	"fasciculo/forms/look"
	"fasciculo/forms/widgets"
	"fasciculo/model/isbd"
)

// Preview shows a description with its prescribed punctuation in colour, and its
// lower levels indented.
type Preview struct {
	widget.BaseWidget
	// onTapped is called with an element that is clicked.
	onTapped func(level, element int)

	lines    []isbd.Line
	rows     []*previewRow
	column   *fyne.Container
	empty    *widgets.Text
	scroller *widgets.Reader
}

type previewRow struct {
	text  *widgets.Text
	inset *fyne.Container
}

// NewPreview returns a preview that shows a message while it has no description.
func NewPreview(whenEmpty string) *Preview {
	p := &Preview{column: widgets.Column(1), empty: widgets.NewParagraph(look.Reading, widgets.Muted(whenEmpty))}
	p.scroller = widgets.NewReader(widgets.Column(0, p.empty, p.column))
	p.ExtendBaseWidget(p)
	return p
}

// CreateRenderer implements fyne.Widget.
func (p *Preview) CreateRenderer() fyne.WidgetRenderer { return widget.NewSimpleRenderer(p.scroller) }

// Set shows a description from its start.
func (p *Preview) Set(lines []isbd.Line) {
	p.setMarked(lines, -1, -1)
	p.scroller.RevealRange(0, 0)
}

// setMarked shows a description with one element standing out and in view.
func (p *Preview) setMarked(lines []isbd.Line, level, element int) {
	const indent, deepest = 22, 12
	moved := len(lines) != len(p.lines)
	for i, line := range lines {
		row := p.row(i)
		if inset := layout.NewCustomPaddedLayout(0, 0, float32(indent*min(line.Depth, deepest)), 0); row.inset.Layout != inset {
			row.inset.Layout, moved = inset, true
		}
		row.text.SetDirected(line.RightToLeft, runsOf(line, level, element)...)
	}
	p.lines = lines
	widgets.Show(p.empty, len(lines) == 0)
	if moved {
		p.column.Objects = p.column.Objects[:0]
		for _, row := range p.rows[:len(lines)] {
			p.column.Objects = append(p.column.Objects, row.inset)
		}
		p.scroller.Refresh()
		p.scroller.RevealRange(0, 0)
	}
	for _, row := range p.rows[:len(lines)] {
		if top, bottom, found := row.text.MarkedRange(); found {
			p.scroller.RevealRange(row.inset.Position().Y+top, row.inset.Position().Y+bottom)
		}
	}
}

func runsOf(line isbd.Line, level, element int) []widgets.Run {
	runs := make([]widgets.Run, len(line.Spans))
	for i, span := range line.Spans {
		runs[i] = widgets.Run{Text: span.Text, Marked: line.Level == level && span.Element == element && !span.Punctuation}
		if span.Punctuation {
			runs[i].Color, runs[i].Style.Bold = look.Punctuation, true
		}
	}
	return runs
}

func (p *Preview) row(i int) *previewRow {
	if i == len(p.rows) {
		text := widgets.NewParagraph(look.Reading)
		p.rows = append(p.rows, &previewRow{text: text, inset: container.NewStack(widgets.NewTapArea(text, func(at fyne.Position) {
			if run := text.RunAt(at); run >= 0 && p.onTapped != nil {
				p.onTapped(p.lines[i].Level, p.lines[i].Spans[run].Element)
			}
		}))})
	}
	return p.rows[i]
}
