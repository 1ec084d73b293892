package receive

import (
	"context"

	"fyne.io/fyne/v2"

	"fasciculo/forms/widgets"
	"fasciculo/store"
	"fasciculo/ui/internal/frame"
)

// onTitleKeys shows the controlled list of title keys.
func (s *Screen) onTitleKeys() {
	f := s.frame
	list := widgets.NewList(func(key store.TitleKey) widgets.ListRow {
		row := widgets.ListRow{First: []widgets.Run{widgets.Bold(key.Key)}, Second: []widgets.Run{widgets.Muted(key.Title)}}
		if key.Deleted {
			row.Badge = widgets.Muted(f.T("receive.key_reserved"))
		}
		return row
	})
	list.Load(frame.Pages(context.Background(), f, f.Catalogue.TitleKeys), f.T("receive.no_keys"))
	f.Ask(frame.Dialog{
		Title: f.T("receive.keys_title"), Message: f.T("receive.keys_help"), Content: list, Size: fyne.NewSize(560, 420), Focus: list.Focus,
	})
}
