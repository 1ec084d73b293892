package learning

import (
	"context"
	"slices"

	"fyne.io/fyne/v2"

	"fasciculo/forms/widgets"
	"fasciculo/model/finding"
	"fasciculo/model/plain"
	"fasciculo/ui/internal/frame"
)

// manageStudents lists them, to rename or remove.
func (s *Screen) manageStudents(changed func()) {
	var (
		f     = s.frame
		names []string
		list  = widgets.NewList(func(name string) widgets.ListRow { return widgets.ListRow{First: []widgets.Run{widgets.Bold(name)}} })
	)
	load := func() {
		frame.Load(f, f.Catalogue.Students, func(all []string) {
			names = all
			list.Load(widgets.Items(func() []string { return names }), f.T("class.no_students"))
		})
	}
	// change gives a student a new name, or with none removes them.
	change := func(from, to string) {
		f.Change(func(ctx context.Context) error {
			if to == "" {
				return f.Catalogue.RemoveStudent(ctx, from)
			}
			return f.Catalogue.RenameStudent(ctx, from, to)
		}, func() {
			if current := f.Settings.Student; current == from || current == to {
				s.setStudent(to)
			}
			load()
			changed()
		})
	}
	onSelected := func(act func(name string)) func() {
		return func() {
			if name, selected := list.Selected(); selected {
				act(name)
			}
		}
	}
	list.OnActivated = func(name string) { s.askNewName(name, names, change) }
	buttons := widgets.Row(widgets.NewButton(f.T("class.rename"), nil, onSelected(list.OnActivated)), widgets.NewButton(f.T("class.remove"), nil, onSelected(func(name string) {
		f.Ask(frame.Dialog{Title: f.T("class.remove"), Message: f.T("class.remove_ask", name), Confirm: f.T("catalogue.delete"), Risky: true, OnConfirm: func() { change(name, "") }})
	})))
	f.Ask(frame.Dialog{Title: f.T("class.students_title"), Content: widgets.Border(nil, buttons, nil, nil, list), Size: fyne.NewSize(440, 360), Focus: list.Focus})
	load()
}

func (s *Screen) askNewName(name string, taken []string, rename func(from, to string)) {
	f, fields := s.frame, s.frame.NewFields()
	entry, field := fields.Add("class.new_name", name)
	fields.Ask(frame.Dialog{
		Title: f.T("class.rename"), Content: widgets.Column(0, field), Confirm: f.T("common.save"),
		Valid: func() bool { return plain.Clean(entry.Text) != "" || fields.Accept(finding.Refuse("class.unnamed")) },
		OnConfirm: func() {
			to := plain.Clean(entry.Text)
			if to == name || !slices.Contains(taken, to) {
				rename(name, to)
				return
			}
			f.Ask(frame.Dialog{Title: f.T("class.rename"), Message: f.T("class.join_ask", name, to), Confirm: f.T("class.join"), Risky: true, OnConfirm: func() { rename(name, to) }})
		},
	})
}
