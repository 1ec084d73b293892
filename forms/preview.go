package forms

import (
	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/widget"

	"fasciculo/forms/look"
	"fasciculo/forms/widgets"
	"fasciculo/model/isbd"
)

// Preview shows a description with its prescribed punctuation in colour.
type Preview struct {
	widget.BaseWidget
	// onTapped is called with the index of an element that is clicked.
	onTapped func(element int)

	text     *widgets.Text
	scroller *widgets.Scroller
	spans    []isbd.Span
	empty    string
}

// NewPreview returns a preview that shows a message while it has no description.
func NewPreview(whenEmpty string) *Preview {
	p := &Preview{text: widgets.NewParagraph(look.Reading), empty: whenEmpty}
	p.scroller = widgets.NewScroller(widgets.NewTapArea(p.text, p.tapped))
	p.ExtendBaseWidget(p)
	p.Set(nil)
	return p
}

// CreateRenderer implements fyne.Widget.
func (p *Preview) CreateRenderer() fyne.WidgetRenderer { return widget.NewSimpleRenderer(p.scroller) }

// Set shows a rendered description.
func (p *Preview) Set(spans []isbd.Span) {
	p.setMarked(spans, -1)
	p.scroller.RevealRange(0, 0)
}

// setMarked shows a description with one element standing out and in view.
func (p *Preview) setMarked(spans []isbd.Span, element int) {
	p.spans = spans
	if len(spans) == 0 {
		p.text.Set(widgets.Muted(p.empty))
		return
	}
	runs := make([]widgets.Run, len(spans))
	for i, span := range spans {
		runs[i] = widgets.Run{Text: span.Text, Marked: span.Element == element && !span.Punctuation}
		if span.Punctuation {
			runs[i].Color, runs[i].Style.Bold = look.Punctuation, true
		}
	}
	p.text.Set(runs...)
	if top, bottom, found := p.text.MarkedRange(); found {
		p.scroller.RevealRange(top, bottom)
	}
}

func (p *Preview) tapped(at fyne.Position) {
	if run := p.text.RunAt(at); run >= 0 && run < len(p.spans) && p.onTapped != nil {
		p.onTapped(p.spans[run].Element)
	}
}
