package transfer

import (
	"context"
	"io"
	"strings"

	"fyne.io/fyne/v2"

	"fasciculo/forms/look"
	"fasciculo/forms/widgets"
	"fasciculo/model"
	"fasciculo/model/plain"
	"fasciculo/model/tabular"
	"fasciculo/store"
	"fasciculo/store/exchange"
	"fasciculo/ui/internal/frame"
	"fasciculo/ui/internal/phrase"
)

// AskExport asks for a format, under a choice of records, and saves a file in the output folder.
func AskExport(f *frame.Frame, scope widgets.Focusable, query func() store.Query) {
	about := widgets.NewParagraph(look.Small)
	rows := widgets.NewChoice(widgets.Options([]exchange.Rows{exchange.Records, exchange.Issues, exchange.Copies},
		func(r exchange.Rows) string { return f.T("export.rows." + string(r)) }), exchange.Records, nil)
	rowsBox := widgets.Captioned(f.T("export.each_row"), rows)
	explain := func(format exchange.Format) {
		widgets.Show(rowsBox, format == exchange.CSV || format == exchange.XLSX)
		about.Set(widgets.Muted(f.T("export.about."+string(format), f.Settings.MARCCopies().Tag)))
	}
	format := widgets.NewDropdown(widgets.Options(exchange.Exported(), func(e exchange.Format) string { return f.T("import.format." + string(e)) }), exchange.Exported()[0], explain)
	explain(format.Value())
	f.Ask(frame.Dialog{
		Title: f.T("export.title"), Size: fyne.NewSize(620, 190), Confirm: f.T("export.do"), Focus: func() { widgets.Focus(scope) },
		Content: widgets.Column(widgets.Gap, widgets.Row(widgets.Captioned(f.T("catalogue.scope"), scope)), widgets.Row(widgets.Captioned(f.T("export.format"), format), rowsBox), about),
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

// ShowMARC shows a record with every field that an export would give it.
func ShowMARC(f *frame.Frame, record model.Record) {
	e := phrase.Export(f.Words, f.Settings)
	frame.Load(f, func(ctx context.Context) ([]string, error) {
		whole, err := f.Catalogue.Whole(ctx, record.ID)
		r := exchange.ToMARC(whole, e.CopyField, e.Cite)
		lines := []string{"=LDR  " + r.Leader}
		for _, field := range r.Fields {
			lines = append(lines, field.Mnemonic())
		}
		return lines, err
	}, func(lines []string) {
		table, detail := widgets.NewTable(), widgets.NewParagraph(look.Small)
		t := tabular.Table{Columns: []tabular.Column{f.Column("export.tag", 1), f.Column("export.content", 11)}}
		for _, line := range lines {
			t.Rows = append(t.Rows, []string{line[1:4], strings.ReplaceAll(line[6:], "$", " $")})
		}
		table.OnSelected = func(row []string) { detail.Set(widgets.Run{Text: plain.Shorten(row[1], 400)}) }
		table.Show(t, "")
		f.Ask(frame.Dialog{
			Title: "MARC 21 · " + record.Title(), Content: widgets.Border(nil, widgets.Tall(56, detail), nil, nil, table.Content), Size: fyne.NewSize(900, 500), Focus: table.Focus,
			Confirm: f.T("common.copy"), OnConfirm: func() { f.Copy(strings.Join(lines, "\n")) }, Dismiss: f.T("common.close"),
		})
	})
}
