package frame

import (
	"context"
	"io"
	"iter"
	"slices"
	"strings"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/theme"

	"fasciculo/forms/look"
	"fasciculo/forms/widgets"
	"fasciculo/labels"
	"fasciculo/labels/report"
	"fasciculo/model/plain"
	"fasciculo/model/tabular"
)

// Column returns a column of a report, named by a message key.
func (f *Frame) Column(name string, share float32) tabular.Column {
	return tabular.Column{Name: f.T(name), Share: share}
}

// Report shows a dialog whose content holds a table, over buttons that save it
// and any others. The file's name is a message key.
func (f *Frame) Report(d Dialog, table *widgets.Table, file string, others ...fyne.CanvasObject) (closeDialog func()) {
	type writer = func(io.Writer, []tabular.Column, iter.Seq[[]string]) error
	save := func(extension string, write writer) func() {
		return func() {
			shown, output := table.Shown(), f.NewOutput(file, extension)
			Wait(f, shown.Title, func(context.Context, func(float64)) (string, error) {
				return output.Write(func(w io.Writer) error { return write(w, shown.Columns, slices.Values(shown.Rows)) })
			}, func(path string) { f.ShowFile(path) })
		}
	}
	pdf := widgets.NewButton(f.T("table.pdf"), theme.DocumentPrintIcon(), func() {
		shown, paper := table.Shown(), f.Settings.Paper()
		f.MakePDF(file, func(context.Context) (labels.Printable, error) { return report.Table(shown, paper), nil })
	})
	buttons := widgets.Row(pdf,
		widgets.NewButton(f.T("table.xlsx"), theme.DocumentSaveIcon(), save(".xlsx", tabular.WriteXLSX)),
		widgets.Tipped(widgets.NewButton("CSV", theme.DocumentSaveIcon(), save(".csv", tabular.WriteCSV)), f.T("export.about.csv")))
	if d.Content == nil {
		d.Content = table.Content
	}
	whole := widgets.NewParagraph(look.Small) // A cell may be too long for its column.
	table.OnSelected = func(row []string) {
		whole.Set(widgets.Muted(plain.Shorten(strings.Join(slices.DeleteFunc(slices.Clone(row),
			func(cell string) bool { return cell == "" }), "  ·  "), 260)))
	}
	table.OnLoaded = func(int) { whole.Set() }
	table.Select(table.Index())
	d.Content = widgets.Border(nil,
		widgets.Column(4, widgets.Tall(36, whole), widgets.Border(nil, nil, buttons, widgets.Row(others...), nil)), nil, nil, d.Content)
	d.Size, d.Echo = fyne.NewSize(920, 500), true
	if d.Focus == nil {
		d.Focus = table.Focus
	}
	return f.Ask(d)
}
