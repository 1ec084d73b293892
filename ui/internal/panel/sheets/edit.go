package sheets

import (
	"cmp"
	"strconv"

	"fyne.io/fyne/v2"

	"fasciculo/forms"
	"fasciculo/forms/widgets"
	"fasciculo/labels"
	"fasciculo/model/finding"
	"fasciculo/model/plain"
	"fasciculo/model/stationery"
	"fasciculo/ui/internal/frame"
	"fasciculo/ui/internal/phrase"
)

// edit asks for the measurements of a sheet of one's own, starting from those of another. Under the name of an own one it replaces that.
func edit(f *frame.Frame, like stationery.Sheet, product string, keep func(stationery.Sheet)) {
	fields, preview := f.NewFields(), forms.NewSheetPreview()
	name, nameField := fields.Add("sheet.name", product)
	n := newNumbers(f, fields)
	n.add("sheet.paper_width", like.Width)
	n.add("sheet.paper_height", like.Height)
	n.add("sheet.columns", float64(like.Columns))
	n.add("sheet.rows", float64(like.Rows))
	n.add("sheet.sticker_width", like.StickerWidth)
	n.add("sheet.sticker_height", like.StickerHeight)
	n.add("sheet.left", like.Left)
	n.add("sheet.top", like.Top)
	n.add("sheet.pitch_x", like.PitchX)
	n.add("sheet.pitch_y", like.PitchY)

	feed := widgets.NewDropdown(widgets.Translated(f.Words, "sheet.feed_", []stationery.Feed{"", stationery.FeedsHeight, stationery.FeedsWidth}), like.Feed,
		func(stationery.Feed) { fields.OnChanged() })
	feedBox := widgets.Captioned(f.T("sheet.feed"), feed)
	right := widgets.Border(nil, feedBox, nil, nil, preview)

	var sheet stationery.Sheet
	measure := func() error {
		v, err := n.read()
		if err != nil {
			return err
		}
		const mostDrawn = 40
		sheet = stationery.Sheet{
			Name: labels.OwnName(name.Text), Product: plain.Clean(name.Text), Paper: stationery.Paper{Width: v[0], Height: v[1]},
			Columns: int(min(v[2], 1e6)), Rows: int(min(v[3], 1e6)), StickerWidth: v[4],
			StickerHeight: v[5], Left: v[6], Top: v[7], PitchX: v[8], PitchY: v[9],
		}
		if widgets.Show(feedBox, sheet.IsRoll()); sheet.IsRoll() {
			sheet.Feed = feed.Value()
		}
		if sheet.Columns <= mostDrawn && sheet.Rows <= mostDrawn {
			preview.Set(forms.SheetView{Sheet: sheet, Note: func(sticker int) (string, bool) { return strconv.Itoa(sticker), false }})
		}
		return sheet.Check()
	}
	fields.OnChanged = func() {
		defer right.Refresh()
		if fields.Accept(measure()) {
			fields.Hints.Set(widgets.Hint{Severity: finding.Tip, Text: f.T("sheet.sound", phrase.Fit(f.Words, sheet))})
		}
	}
	fields.OnChanged()
	fields.Ask(frame.Dialog{
		Title: f.T("sheet.edit_title"), Message: f.T("sheet.edit_help"), Size: fyne.NewSize(720, 0),
		Content: widgets.Border(nil, nil, widgets.Wide(400, widgets.Column(4, nameField, n.grid)), nil, right),
		Confirm: f.T("common.save"), OnConfirm: func() { keep(sheet) },
		Valid: func() bool {
			var unnamed error
			if len(plain.Words(name.Text)) == 0 {
				unnamed = finding.Refuse("sheet.unnamed")
			}
			return fields.Accept(cmp.Or(measure(), unnamed))
		},
	})
}
