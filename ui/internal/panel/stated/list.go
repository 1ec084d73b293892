package stated

import (
	"context"
	"slices"
	"time"

	"fasciculo/forms/look"
	"fasciculo/forms/widgets"
	"fasciculo/model"
	"fasciculo/model/holdings"
	"fasciculo/store"
	"fasciculo/store/exchange"
	"fasciculo/ui/internal/frame"
)

// ShowList shows the list of titles that a library sends to its union catalogue, to be saved in the notation that the user chooses.
func ShowList(f *frame.Frame) {
	var (
		table, note = widgets.NewTable(), widgets.NewLine(look.Small)
		notation    *widgets.Choice[holdings.Notation]
	)
	read := func(then func()) {
		chosen := notation.Value()
		frame.Wait(f, f.T("holdings.list_title"), func(ctx context.Context, progress func(float64)) ([]store.HeldTitle, error) {
			return f.Catalogue.HeldTitles(ctx, store.Query{}, chosen, progress)
		}, func(titles []store.HeldTitle) {
			table.Show(exchange.UnionList(f.Words, f.Settings, titles, model.DayOf(time.Now())), f.T("holdings.list_empty"))
			text := f.Words.N("holdings.list_count", len(titles))
			if unread := len(slices.DeleteFunc(titles, func(t store.HeldTitle) bool { return t.Unread == 0 })); unread > 0 {
				text += " " + f.Words.N("holdings.list_unread", unread)
			}
			note.Set(widgets.Muted(text))
			then()
		})
	}
	notation = widgets.NewDropdown(notationOptions(f, f.T("holdings.own_notation")), f.Settings.ListNotation, func(chosen holdings.Notation) {
		f.ChangeSettings(func(s *model.Settings) { s.ListNotation = chosen })
		read(func() {})
	})
	read(func() {
		head := widgets.Border(nil, nil, widgets.Row(widgets.Middle(widgets.NewLabel(look.Small, widgets.Muted(f.T("holdings.notation")))), notation),
			nil, widgets.Middle(note))
		f.Report(frame.Dialog{Title: f.T("holdings.list_title"), Content: widgets.Border(head, nil, nil, nil, table.Content)}, table, "holdings.list_file")
	})
}
