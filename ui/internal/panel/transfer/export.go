package transfer

import (
	"context"
	"io"

	"fyne.io/fyne/v2"

	"fasciculo/forms/look"
	"fasciculo/forms/widgets"
	"fasciculo/store"
	"fasciculo/store/exchange"
	"fasciculo/ui/internal/frame"
	"fasciculo/ui/internal/phrase"
)

// AskExport asks for a format, under a choice of records, and saves a file in the output folder.
func AskExport(f *frame.Frame, scope widgets.Focusable, query func() store.Query) {
	about := widgets.NewParagraph(look.Small)
	rows := widgets.NewChoice(widgets.Translated(f.Words, "export.rows.",
		[]exchange.Rows{exchange.Records, exchange.Issues, exchange.Copies}), exchange.Records, nil)
	rowsBox := widgets.Captioned(f.T("export.each_row"), rows)
	explain := func(format exchange.Format) {
		widgets.Show(rowsBox, format == exchange.CSV || format == exchange.XLSX)
		about.Set(widgets.Muted(f.T("export.about."+string(format), f.Settings.MARCCopies().Tag)))
	}
	format := widgets.NewDropdown(widgets.Translated(f.Words, "import.format.", exchange.Exported()), exchange.Exported()[0], explain)
	explain(format.Value())
	f.Ask(frame.Dialog{
		Title: f.T("export.title"), Size: fyne.NewSize(620, 190), Confirm: f.T("export.do"), Focus: func() { widgets.Focus(scope) },
		Content: widgets.Column(widgets.Gap, widgets.Row(widgets.Captioned(f.T("catalogue.scope"), scope)),
			widgets.Row(widgets.Captioned(f.T("export.format"), format), rowsBox), about),
		OnConfirm: func() {
			e, output := phrase.Export(f.Words, f.Settings), f.NewOutput("export.file", format.Value().Extension())
			e.Query, e.Format, e.Rows = query(), format.Value(), rows.Value()
			frame.Wait(f, f.T("export.title"), func(ctx context.Context, progress func(float64)) (string, error) {
				e.Progress = progress
				return output.Write(func(out io.Writer) error { return e.Write(ctx, f.Catalogue, out) })
			}, f.OfferFolder)
		},
	})
}
