package transfer

import (
	"context"
	"strings"

	"fyne.io/fyne/v2"

	"fasciculo/forms/look"
	"fasciculo/forms/widgets"
	"fasciculo/model"
	"fasciculo/model/plain"
	"fasciculo/model/tabular"
	"fasciculo/store/exchange"
	"fasciculo/ui/internal/frame"
	"fasciculo/ui/internal/phrase"
)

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
			Title: "MARC 21 · " + record.Title(), Content: widgets.Border(nil, widgets.Tall(56, detail), nil, nil, table.Content),
			Size: fyne.NewSize(900, 500), Focus: table.Focus,
			Confirm: f.T("common.copy"), OnConfirm: func() { f.Copy(strings.Join(lines, "\n")) }, Dismiss: f.T("common.close"),
		})
	})
}
