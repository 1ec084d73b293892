package transfer

import (
	"slices"

	"fyne.io/fyne/v2"

	"fasciculo/forms/widgets"
	"fasciculo/model/plain"
	"fasciculo/store/exchange"
	"fasciculo/ui/internal/frame"
)

// sheetChooser asks which sheets of a workbook are imported, and of several which one the other questions are about.
type sheetChooser struct {
	*questions
	// imported has a nil sheet for several.
	imported, viewed *widgets.Choice[*exchange.Sheet]
	content, inView  fyne.CanvasObject
}

func newSheetChooser(q *questions) *sheetChooser {
	c, f := &sheetChooser{questions: q}, q.frame
	options := append(widgets.Options(q.source.Sheets(), c.name), widgets.Option[*exchange.Sheet]{Label: f.T("import.several_sheets")})
	c.imported = widgets.NewDropdown(options, q.shown, func(sheet *exchange.Sheet) {
		if sheet == nil {
			c.askSeveral()
		} else {
			c.choose([]*exchange.Sheet{sheet})
		}
	})
	c.viewed = widgets.NewDropdown(options, q.shown, func(sheet *exchange.Sheet) {
		q.shown = sheet
		q.show()
	})
	c.content = widgets.Captioned(f.T("import.sheet"), c.imported)
	c.inView = widgets.Border(nil, nil, nil, widgets.NewButton(f.T("import.change_sheets"), nil, c.askSeveral), c.viewed)
	c.inView.Hide()
	widgets.Show(c.content, len(q.source.Sheets()) > 1)
	return c
}

func (c *sheetChooser) name(sheet *exchange.Sheet) string {
	about := c.frame.Words.N("import.rows", len(sheet.Rows))
	if sheet.Hidden {
		about += ", " + c.frame.T("import.hidden")
	}
	return plain.Shorten(sheet.Name, 31) + " (" + about + ")"
}

func (c *sheetChooser) choose(sheets []*exchange.Sheet) {
	c.source, c.shown = c.source.Choosing(sheets...), sheets[0]
	if c.imported.Load(c.shown); len(sheets) > 1 {
		c.imported.Load(nil)
	}
	c.viewed.SetOptions(widgets.Options(sheets, c.name), c.shown)
	widgets.Show(c.inView, len(sheets) > 1)
	c.show()
	c.box.Refresh()
}

// askSeveral starts from all the visible sheets that are lists of titles, unless several are chosen already.
func (c *sheetChooser) askSeveral() {
	f, chosen, list := c.frame, c.source.Chosen(), widgets.Column(0)
	checks := map[*exchange.Sheet]*widgets.Check{}
	for _, sheet := range c.source.Sheets() {
		checks[sheet] = widgets.NewCheck(c.name(sheet), slices.Contains(chosen, sheet) || len(chosen) == 1 && sheet.IsList(), nil)
		list.Add(checks[sheet])
	}
	ticked := func() []*exchange.Sheet {
		return slices.DeleteFunc(slices.Clone(c.source.Sheets()), func(sheet *exchange.Sheet) bool { return !checks[sheet].Checked })
	}
	f.Ask(frame.Dialog{
		Title: f.T("import.which_sheets"), Content: list, Confirm: f.T("common.choose"),
		Valid: func() bool { return len(ticked()) > 0 }, OnConfirm: func() { c.choose(ticked()) }, OnDismiss: func() { c.choose(chosen) },
	})
}
