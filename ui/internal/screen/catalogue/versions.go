package catalogue

import (
	"context"
	"reflect"
	"slices"
	"strings"

	"fyne.io/fyne/v2"

	"fasciculo/assets/words"
	"fasciculo/forms"
	"fasciculo/forms/widgets"
	"fasciculo/model"
	"fasciculo/model/isbd"
	"fasciculo/store"
	"fasciculo/ui/internal/frame"
	"fasciculo/ui/internal/phrase"
)

func (s *Screen) onVersions(record model.Record) {
	f := s.frame
	frame.Load(f, func(ctx context.Context) ([]store.Dated, error) {
		return f.Catalogue.Versions(ctx, record.ID)
	}, func(versions []store.Dated) {
		if len(versions) == 0 {
			f.Notify(f.T("history.versions"), f.T("history.no_versions"))
		} else {
			s.showVersions(record, versions)
		}
	})
}

// differences names the kinds of element in which a version is not the present record.
func differences(tr *words.Translator, present, version model.Record) string {
	all := func(r model.Record) (elements []isbd.Element) {
		for _, part := range r.Tree() {
			elements = append(elements, part.Elements...)
		}
		return elements
	}
	now, then := all(present), all(version)
	var names []string
	for _, e := range slices.Concat(then, now) {
		name := phrase.Element(tr, e.Kind)
		if slices.Contains(now, e) != slices.Contains(then, e) && !slices.Contains(names, name) {
			names = append(names, name)
		}
	}
	if !reflect.DeepEqual(present.Points, version.Points) {
		names = append(names, tr.T("access.name"))
	}
	if len(names) == 0 {
		return tr.T("history.same")
	}
	return tr.T("history.differs", strings.Join(names, "; "))
}

// showVersions lists a record as it was, with the selected version in full, and restores the one that is chosen.
func (s *Screen) showVersions(present model.Record, versions []store.Dated) {
	f, preview := s.frame, forms.NewPreview("")
	list := widgets.NewList(func(d store.Dated) widgets.ListRow {
		row := widgets.ListRow{
			First:  []widgets.Run{widgets.Bold(phrase.Moment(f.Words, d.At)), {Text: "   " + phrase.Title(f.Words, d.Title())}},
			Second: []widgets.Run{widgets.Muted(differences(f.Words, present, d.Record))},
		}
		if !d.Final {
			row.Badge = widgets.Muted(f.T("common.draft"))
		}
		return row
	})
	list.OnSelected = func(d store.Dated) { preview.Set(d.Lines(f.Settings.Layout())) }
	list.Load(widgets.Items(func() []store.Dated { return versions }), "")
	frame.Pick(f, frame.Dialog{
		Title: f.T("history.versions"), Confirm: f.T("backup.restore"), Size: fyne.NewSize(760, 460), Focus: list.Focus,
		Content: widgets.Border(nil, widgets.Tall(130, preview), nil, nil, list),
	}, list, func(d store.Dated) {
		f.Change(func(ctx context.Context) error { return f.Catalogue.RestoreVersion(ctx, d.Record) }, func() {
			f.Status.SayWithUndo(f.T("history.restored", phrase.Title(f.Words, d.Title())), func() {
				f.Change(func(ctx context.Context) error { return f.Catalogue.RestoreVersion(ctx, present) }, s.Enter)
			})
			s.Enter()
		})
	})
}
