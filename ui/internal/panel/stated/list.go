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
		onlyUnread  = widgets.NewCheck(f.T("holdings.list_only_unread"), false, nil)
	)
	read := func(then func()) {
		chosen := notation.Value()
		frame.Wait(f, f.T("holdings.list_title"), func(ctx context.Context, progress func(float64)) ([]store.HeldTitle, error) {
			return f.Catalogue.HeldTitles(ctx, store.Query{}, chosen, progress)
		}, func(titles []store.HeldTitle) {
			text, unread := f.Words.N("holdings.list_count", len(titles)), slices.DeleteFunc(slices.Clone(titles), func(t store.HeldTitle) bool { return t.Unread == 0 })
			if widgets.Show(onlyUnread, len(unread) > 0); len(unread) > 0 {
				text += " " + f.Words.N("holdings.list_unread", len(unread))
			}
			if onlyUnread.Checked {
				titles = unread
			}
			table.Show(exchange.UnionList(f.Words, f.Settings, titles, model.DayOf(time.Now())), f.T("holdings.list_empty"))
			note.Set(widgets.Muted(text))
			then()
		})
	}
	notation = widgets.NewDropdown(notationOptions(f, f.T("holdings.own_notation")), f.Settings.ListNotation, func(chosen holdings.Notation) {
		f.ChangeSettings(func(s *model.Settings) { s.ListNotation = chosen })
		read(func() {})
	})
	onlyUnread.OnChanged = func(bool) { read(func() {}) }
	read(func() {
		head := widgets.Border(nil, nil, widgets.Row(widgets.Middle(widgets.NewLabel(look.Small, widgets.Muted(f.T("holdings.notation")))), notation),
			onlyUnread, widgets.Middle(note))
		f.Report(frame.Dialog{Title: f.T("holdings.list_title"), Content: widgets.Border(head, nil, nil, nil, table.Content)}, table, "holdings.list_file")
	})
}
