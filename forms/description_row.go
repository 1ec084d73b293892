package forms

import (
	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/container"
	"fyne.io/fyne/v2/layout"
	"fyne.io/fyne/v2/theme"

	"fasciculo/forms/look"
	"fasciculo/forms/widgets"
	"fasciculo/model/isbd"
)

const (
	labelWidth = 150
	markWidth  = 30
)

// elementRow is one field of a description: its label, the punctuation that
// will precede it, its text, its switches and its hints.
type elementRow struct {
	entry              *widgets.Entry
	mark               *widgets.Text
	supplied, parallel *widgets.Chip
	hints              *widgets.Hints
	under, content     fyne.CanvasObject
}

func (d *Description) newRow(field int, element isbd.Element) *elementRow {
	t := d.words.T
	r := &elementRow{
		entry:    widgets.NewEntry(),
		mark:     widgets.NewLabel(look.Reading),
		supplied: widgets.Tipped(widgets.NewChip(t("form.supplied"), func() { d.toggle(field, supplied) }), t("tip.supplied")),
		parallel: widgets.Tipped(widgets.NewChip(t("form.parallel"), func() { d.toggle(field, parallel) }), t("tip.parallel")),
		hints:    widgets.NewHints(),
	}
	r.mark.Centred = true
	r.entry.Load(element.Text)
	r.entry.OnChanged = func(text string) {
		d.fields()[field].Text, d.fields()[field].Doubtful = text, false
		d.insist = d.insist || text == "" && element.Kind == isbd.Title && d.level == 0
		d.changed()
		d.scroller.Reveal(r.content)
	}
	r.entry.OnFocus = func(gained bool) {
		// The window gives the focus back to a row even after it has been replaced.
		if gained && field < len(d.rows) && d.rows[field] == r {
			d.current = field
			d.refresh()
			d.scroller.Reveal(r.content)
		}
	}
	r.entry.OnKey = d.onRowKey

	more := widgets.NewChip("•••", func() {
		widgets.Focus(r.entry)
		widgets.Menu(r.parallel, d.rowCommands())
	})
	widgets.Tipped(more, t("tip.element")).SetOn(false)
	name := widgets.Run{Text: d.label(element.Kind)}
	if row, _ := d.record.Profile.Row(element.Kind); row.Need == isbd.Essential {
		name.Style.Bold = true
	}
	lead := container.New(layout.NewCustomPaddedHBoxLayout(0),
		widgets.Wide(labelWidth, widgets.Middle(widgets.NewParagraph(look.Small, name))),
		widgets.Wide(markWidth, widgets.Middle(r.mark)))
	tools := widgets.Middle(container.New(layout.NewCustomPaddedHBoxLayout(theme.Padding()/2), r.supplied, r.parallel, more))
	r.under = container.New(layout.NewCustomPaddedLayout(3, 0, labelWidth+markWidth+widgets.Gap, 0), r.hints)
	r.content = widgets.Column(0,
		widgets.Border(nil, nil, lead, tools, widgets.Middle(r.entry)),
		r.under)
	return r
}

func (d *Description) onRowKey(key *fyne.KeyEvent) bool {
	switch key.Name {
	case fyne.KeyUp:
		d.step(-1)
	case fyne.KeyDown:
		d.step(1)
	case fyne.KeyReturn:
		if !d.step(1) {
			d.OnEnd()
		}
	default:
		return false
	}
	return true
}

func (r *elementRow) show(element isbd.Element, mark string, hints []widgets.Hint) {
	if element.Heading {
		mark = "↑" // It is in the heading.
	}
	r.mark.Set(widgets.Run{Text: mark, Color: look.Punctuation, Style: fyne.TextStyle{Bold: true}})
	r.supplied.SetOn(element.Supplied)
	r.parallel.SetOn(element.Parallel)
	r.hints.Set(hints...)
	widgets.Show(r.under, len(hints) > 0)
}
