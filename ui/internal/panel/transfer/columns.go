package transfer

import (
	"cmp"
	"path/filepath"
	"strconv"
	"strings"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/theme"

	"fasciculo/forms/widgets"
	"fasciculo/model/plain"
	"fasciculo/store/exchange"
	"fasciculo/ui/internal/frame"
)

// askColumns shows each column's first cells beside the guess of what it holds.
func (im *importing) askColumns() {
	const samples = 4
	f, sheet := im.frame, im.source.Sheet
	fields, rows, about := f.NewFields(), widgets.Column(4), widgets.NewLine(theme.SizeNameText)
	scroller := widgets.NewScroller(rows)
	options := widgets.Options(exchange.Columns(), func(c exchange.Column) string { return c.Name(f.Words) })
	describe := func() {
		key := "import.rows_of_titles"
		if sheet.OfIssues() {
			key = "import.rows_of_issues"
		}
		about.Set(widgets.Bold(f.Words.N(key, len(sheet.Rows))))
	}
	var choices []*widgets.Choice[exchange.Column]
	for i := range sheet.Columns {
		choice := widgets.NewDropdown(options, sheet.Columns[i], func(c exchange.Column) {
			sheet.Columns[i] = c
			describe()
		})
		choice.OnFocus = func() { scroller.Reveal(choice) }
		var cells []string
		for _, row := range sheet.Rows[:min(len(sheet.Rows), samples)] {
			if i < len(row.Cells) && row.Cells[i] != "" {
				cells = append(cells, plain.Shorten(row.Cells[i], 50))
			}
		}
		runs := []widgets.Run{widgets.Bold(cmp.Or(sheet.Header[i], strconv.Itoa(i+1)) + "   "), widgets.Muted(strings.Join(cells, "  ·  "))}
		choices = append(choices, choice)
		rows.Add(widgets.Border(nil, nil, choice, nil, widgets.Middle(widgets.NewLine(theme.SizeNameText, runs...))))
	}
	describe()
	var closeDialog func()
	closeDialog = fields.Ask(frame.Dialog{
		Title: filepath.Base(im.source.Path), Message: f.T("import.columns_help"),
		Size: fyne.NewSize(900, 500), Confirm: f.T("import.continue"), OnConfirm: im.try,
		Content: widgets.Border(nil,
			widgets.Border(nil, nil, nil, im.chooseEncoding(&closeDialog), widgets.Middle(about)), nil, nil, scroller),
		Valid: func() bool { return fields.Accept(sheet.Check()) }, Focus: func() { widgets.Focus(choices[0]) },
	})
}
