package transfer

import (
	"maps"
	"slices"
	"strings"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/theme"

	"fasciculo/forms/look"
	"fasciculo/forms/widgets"
	"fasciculo/model/isbd"
	"fasciculo/model/plain"
	"fasciculo/store/exchange"
	"fasciculo/ui/internal/frame"
)

// questions shows what is guessed of a spreadsheet, for the user to correct.
type questions struct {
	frame *frame.Frame
	opened
	// shown is the chosen sheet that the answers in view are about.
	shown *exchange.Sheet
	// corrected has the columns that the user has set in each sheet with any answer, which a new guess leaves alone.
	corrected map[*exchange.Sheet]map[int]exchange.Column
	changed   func(exchange.Source)

	sheets       *sheetChooser
	each         *widgets.Choice[exchange.Rows]
	material     *widgets.Choice[isbd.Material]
	header       *widgets.Check
	about        *widgets.Text
	columns, box *fyne.Container
	scroller     *widgets.Scroller
}

func newQuestions(f *frame.Frame, o opened, changed func(exchange.Source)) *questions {
	q := &questions{
		frame: f, opened: o, shown: o.source.Sheet, changed: changed, corrected: map[*exchange.Sheet]map[int]exchange.Column{},
		about: widgets.NewLine(look.Small), columns: widgets.Column(6),
	}
	q.scroller, q.sheets = widgets.NewScroller(q.columns), newSheetChooser(q)
	q.each = widgets.NewChoice(widgets.Translated(f.Words, "import.each.", []exchange.Rows{exchange.Records, exchange.Copies, exchange.Issues}), "",
		func(each exchange.Rows) {
			if q.shown.Each = each; each == exchange.Issues {
				q.shown.Material = ""
			}
			q.guess()
		})
	q.material = widgets.NewDropdown(f.MaterialOptions(), "", func(material isbd.Material) {
		if q.shown.Material = material; material != isbd.Serial && q.shown.Each == exchange.Issues {
			q.shown.Each = ""
		}
		q.guess()
	})
	q.header = widgets.NewCheck(f.T("import.has_header"), false, func(has bool) {
		q.shown.SetHeader(has)
		q.recalled[q.shown] = false
		delete(q.corrected, q.shown)
		q.show()
	})
	q.show()
	return q
}

// beside lays the questions out with the preview.
func (q *questions) beside(preview, encoding fyne.CanvasObject) fyne.CanvasObject {
	f := q.frame
	top := widgets.Flow(widgets.Gap, q.sheets.content, widgets.Captioned(f.T("import.each"), q.each), widgets.Captioned(f.T("column.material"), q.material), encoding)
	q.box = widgets.Border(widgets.Column(2, q.sheets.inView, q.about), q.header, nil, nil, q.scroller)
	return widgets.Border(widgets.Inset(4, 0, top), nil, nil, nil, widgets.Shares([]float32{400, 470}, q.box, preview))
}

func (q *questions) focus() { widgets.Focus(q.each) }

// answered returns the chosen sheets about which the user has said something. A file that is no spreadsheet has none.
func (q *questions) answered() []*exchange.Sheet {
	if q == nil {
		return nil
	}
	return slices.DeleteFunc(q.source.Chosen(), func(sheet *exchange.Sheet) bool { return q.corrected[sheet] == nil })
}

func (q *questions) corrections() map[int]exchange.Column {
	if q.corrected[q.shown] == nil {
		q.corrected[q.shown] = map[int]exchange.Column{}
	}
	return q.corrected[q.shown]
}

func (q *questions) guess() {
	q.shown.Guess()
	for at, column := range maps.All(q.corrections()) {
		q.shown.Columns[at] = column
	}
	q.recalled[q.shown] = false
	q.show()
}

func (q *questions) mendDates(on bool) {
	for _, sheet := range q.source.Sheets() {
		sheet.MendDates = on
	}
	q.try()
}

// show sets every answer from the sheet in view. An empty column asks nothing.
func (q *questions) show() {
	const samples = 4
	f, sheet := q.frame, q.shown
	options := widgets.Options(exchange.Columns(), func(c exchange.Column) string { return c.Label(f.Words) })
	q.columns.RemoveAll()
	for i, column := range sheet.Columns {
		cells := sheet.Samples(i, samples)
		if len(cells) == 0 {
			continue
		}
		for at, text := range cells {
			cells[at] = plain.Shorten(strings.ReplaceAll(text, "\n", " "), 50)
		}
		choice := widgets.NewDropdown(options, column, func(c exchange.Column) {
			sheet.Set(i, c)
			q.corrections()[i] = c
			q.try()
		})
		row := widgets.Border(nil, nil, nil, widgets.Middle(choice), widgets.Column(0,
			widgets.NewLine(theme.SizeNameText, widgets.Bold(plain.Shorten(sheet.Heading(i), 80))), widgets.NewLine(look.Small, widgets.Muted(strings.Join(cells, " · ")))))
		choice.OnFocus = func() { q.scroller.Reveal(row) }
		q.columns.Add(widgets.Inset(0, 4, row))
	}
	if q.about.Set(widgets.Muted(f.T("import.columns_help"))); q.recalled[sheet] {
		q.about.Set(widgets.Run{Text: f.T("import.recalled"), Color: theme.ColorNamePrimary})
	}
	q.header.Load(sheet.HasHeader())
	q.scroller.Refresh()
	q.try()
}

// try passes on sheets that later answers do not change, since the trial reads them on another goroutine.
func (q *questions) try() {
	q.each.Load(q.shown.Kind())
	q.material.Load(q.shown.UsualMaterial())
	chosen := q.source.Chosen()
	for i, sheet := range chosen {
		chosen[i] = sheet.Clone()
	}
	q.changed(q.source.Choosing(chosen...))
}
