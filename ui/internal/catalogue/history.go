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

// askRestore lists records as they were, with the selected one in full, and restores the one that is chosen.
func (s *screen) askRestore(title, whenEmpty string, source widgets.Source[store.Dated], restore func(context.Context, model.Record) error) {
	f, preview := s.frame, forms.NewPreview("")
	list := widgets.NewList(func(d store.Dated) widgets.ListRow {
		return widgets.ListRow{
			First: []widgets.Run{widgets.Bold(phrase.Title(f.Words, d.Title()))}, Second: []widgets.Run{widgets.Muted(phrase.About(f.Words, d.Record))}, Badge: widgets.Muted(phrase.Moment(f.Words, d.At)),
		}
	})
	list.OnSelected = func(d store.Dated) { preview.Set(d.Lines(f.Settings.Layout())) }
	list.Load(source, whenEmpty)
	frame.Pick(f, frame.Dialog{
		Title: title, Confirm: f.T("backup.restore"), Size: fyne.NewSize(760, 460), Focus: list.Focus, Content: widgets.Border(nil, widgets.Tall(130, preview), nil, nil, list),
	}, list, func(d store.Dated) {
		f.Change(func(ctx context.Context) error { return restore(ctx, d.Record) }, func() {
			f.Status.Say(f.T("history.restored", phrase.Title(f.Words, d.Title())))
			s.Enter()
		})
	})
}

func (s *screen) onVersions(record model.Record) {
	f := s.frame
	frame.Load(f, func(ctx context.Context) ([]store.Dated, error) { return f.Catalogue.Versions(ctx, record.ID) }, func(versions []store.Dated) {
		s.askRestore(f.T("history.versions"), f.T("history.no_versions"), widgets.Items(func() []store.Dated { return versions }), f.Catalogue.RestoreVersion)
	})
}

func (s *screen) onBin() {
	f := s.frame
	s.askRestore(f.T("history.bin"), f.T("history.bin_empty"), frame.Pages(context.Background(), f, f.Catalogue.Bin),
		func(ctx context.Context, r model.Record) error { return f.Catalogue.RestoreRecord(ctx, r.ID) })
}
