package catalogue

import (
	"context"

	"fyne.io/fyne/v2"

	"fasciculo/forms"
	"fasciculo/forms/widgets"
	"fasciculo/model"
	"fasciculo/store"
	"fasciculo/ui/internal/frame"
	"fasciculo/ui/internal/phrase"
)

func (s *screen) onVersions(record model.Record) {
	frame.Load(s.frame, func(ctx context.Context) ([]store.Dated, error) {
		return s.frame.Catalogue.Versions(ctx, record.ID)
	}, s.showVersions)
}

// showVersions lists a record as it was, with the selected version in full, and restores the one that is chosen.
func (s *screen) showVersions(versions []store.Dated) {
	f, preview := s.frame, forms.NewPreview("")
	list := widgets.NewList(func(d store.Dated) widgets.ListRow {
		return widgets.ListRow{
			First:  []widgets.Run{widgets.Bold(phrase.Title(f.Words, d.Title()))},
			Second: []widgets.Run{widgets.Muted(phrase.About(f.Words, d.Record))},
			Badge:  widgets.Muted(phrase.Moment(f.Words, d.At)),
		}
	})
	list.OnSelected = func(d store.Dated) { preview.Set(d.Lines(f.Settings.Layout())) }
	list.Load(widgets.Items(func() []store.Dated { return versions }), f.T("history.no_versions"))
	frame.Pick(f, frame.Dialog{
		Title: f.T("history.versions"), Confirm: f.T("backup.restore"), Size: fyne.NewSize(760, 460), Focus: list.Focus,
		Content: widgets.Border(nil, widgets.Tall(130, preview), nil, nil, list),
	}, list, func(d store.Dated) {
		f.Change(func(ctx context.Context) error { return f.Catalogue.RestoreVersion(ctx, d.Record) }, func() {
			f.Status.Say(f.T("history.restored", phrase.Title(f.Words, d.Title())))
			s.Enter()
		})
	})
}
