package transfer

import (
	"context"
	"path/filepath"
	"slices"
	"strings"

	"fasciculo/forms/widgets"
	"fasciculo/model/finding"
	"fasciculo/model/isis"
	"fasciculo/model/plain"
	"fasciculo/store"
	"fasciculo/store/exchange/fieldmap"
	"fasciculo/ui/internal/frame"
)

// savedMaps returns the user's own, the latest first.
func savedMaps(ctx context.Context, catalogue *store.Catalogue) (maps []*fieldmap.Map, err error) {
	texts, err := catalogue.FieldMaps(ctx)
	for _, text := range texts {
		if m, damaged := fieldmap.Parse(text, ""); damaged == nil {
			maps = append(maps, m)
		}
	}
	return maps, err
}

// askMapFile asks for a map that someone has shared.
func askMapFile(f *frame.Frame, loaded func(*fieldmap.Map)) {
	f.AskFile(f.T("field.open_map"), f.T("field.open_map_help"), func(path string) {
		frame.Load(f, func(context.Context) (*fieldmap.Map, error) { return fieldmap.Load(path) }, func(m *fieldmap.Map) {
			if m.Name == "" {
				m.Name = strings.TrimSuffix(filepath.Base(path), filepath.Ext(path))
			}
			loaded(m)
		})
	})
}

func (q *fieldQuestions) commands() []widgets.Command {
	f := q.frame
	commands := []widgets.Command{
		{Label: f.T("field.name_tags") + "…", Run: q.askNames},
		{},
		{Label: f.T("field.save_map") + "…", Run: q.askSave},
		{Label: f.T("field.share_map"), Run: q.share},
		{Label: f.T("field.open_map") + "…", Run: func() { askMapFile(f, q.reopen) }},
	}
	if name := q.source.Map.Name; q.isSaved(name) {
		commands = append(commands, widgets.Command{Label: f.T("field.forget_map", name), Run: func() {
			f.Change(func(ctx context.Context) error { return f.Catalogue.SaveFieldMap(ctx, name, "") }, func() { q.reopen(q.source.Map) })
		}})
	}
	return commands
}

func (q *fieldQuestions) isSaved(name string) bool {
	return slices.ContainsFunc(q.saved, func(m *fieldmap.Map) bool { return m.Name == name })
}

func (q *fieldQuestions) askNames() {
	f := q.frame
	f.AskFile(f.T("field.name_tags"), f.T("field.name_tags_help"), func(path string) {
		frame.Load(f, func(context.Context) (isis.Names, error) { return fieldmap.ReadNames(path) }, func(names isis.Names) {
			q.source.Map.Names = names
			q.show()
		})
	})
}

func (q *fieldQuestions) askSave() {
	f, m, fields := q.frame, q.source.Map.Clone(), q.frame.NewFields()
	if !q.isSaved(m.Name) {
		m.Name = f.T("field.own_map", strings.TrimSuffix(filepath.Base(q.source.Path), filepath.Ext(q.source.Path)))
	}
	name, box := fields.Add("field.map_name", m.Name)
	frame.Submit(fields, frame.Dialog{Title: f.T("field.save_map"), Message: f.T("field.save_map_help"), Content: box, Confirm: f.T("common.save")},
		func() func(context.Context) (*fieldmap.Map, error) {
			m.Name = plain.Shorten(plain.Clean(name.Text), 60)
			return func(ctx context.Context) (*fieldmap.Map, error) {
				if !m.HasTitle() {
					return nil, finding.Refuse("field.no_title", m.Name)
				} else if m.Name == "" || slices.ContainsFunc(fieldmap.IDs(), func(id string) bool { return strings.EqualFold(id, m.Name) }) {
					return nil, finding.Refuse("field.bad_name")
				}
				return m, f.Catalogue.SaveFieldMap(ctx, m.Name, m.Text())
			}
		}, q.reopen)
}

func (q *fieldQuestions) share() {
	f, m := q.frame, q.source.Map.Clone()
	output := f.NewOutput("field.map_file", ".toml")
	frame.Load(f, func(context.Context) (string, error) {
		if !m.HasTitle() {
			return "", finding.Refuse("import.not_marc")
		}
		return output.WriteBytes([]byte(m.Text()))
	}, f.OfferFolder)
}
