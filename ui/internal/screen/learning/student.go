package learning

import (
	"cmp"
	"context"
	"slices"
	"strings"

	"fyne.io/fyne/v2"

	"fasciculo/forms/widgets"
	"fasciculo/model"
	"fasciculo/model/learn"
	"fasciculo/model/plain"
	"fasciculo/ui/internal/frame"
)

func (s *Screen) studentName() string {
	return cmp.Or(s.frame.Settings.Student, s.frame.T("learn.guest"))
}

func (s *Screen) setStudent(name string) {
	f := s.frame
	if name != f.Settings.Student {
		f.ChangeSettings(func(settings *model.Settings) { settings.Student = name })
	}
	s.student.SetText(plain.Shorten(s.studentName(), 24))
	frame.Load(f, func(ctx context.Context) (learn.Progress, error) {
		return f.Catalogue.Progress(ctx, name)
	}, func(progress learn.Progress) {
		s.progress = progress
		s.list.Reload()
	})
}

func (s *Screen) onStudent() {
	s.askStudent(func() {
		if s.isTesting() {
			s.Enter()
		} else {
			s.back()
		}
	})
}

// withName does what the teacher will see only once the student has a name.
func (s *Screen) withName(act func()) {
	if s.frame.Settings.Student != "" {
		act()
		return
	}
	s.askStudent(func() { s.withName(act) })
}

// askStudent finds a student by name, or starts a new one.
func (s *Screen) askStudent(then func()) {
	f := s.frame
	frame.Load(f, f.Catalogue.Students, func(names []string) {
		entry := widgets.NewEntry()
		list := widgets.NewList(func(name string) widgets.ListRow {
			row := widgets.ListRow{First: []widgets.Run{widgets.Bold(cmp.Or(name, f.T("learn.guest")))}}
			if name != "" && !slices.Contains(names, name) {
				row.Second = []widgets.Run{widgets.Muted(f.T("learn.new_student"))}
			}
			return row
		})
		entry.SetPlaceHolder(f.T("learn.student_hint"))
		entry.OnKey, entry.OnChanged = list.HandleKey, func(text string) {
			typed := plain.Fold(text)
			found := slices.DeleteFunc(slices.Clone(names), func(name string) bool { return !strings.Contains(plain.Fold(name), typed) })
			if at := slices.IndexFunc(found, func(name string) bool { return plain.Fold(name) == typed }); at >= 0 {
				found[0], found[at] = found[at], found[0]
			} else {
				found = append(found, plain.Clean(text))
			}
			list.Load(widgets.Items(func() []string { return found }), "")
		}
		entry.OnChanged("")
		frame.Pick(f, frame.Dialog{
			Title: f.T("learn.who"), Content: widgets.Border(entry, nil, nil, nil, list), Size: fyne.NewSize(440, 340),
			Focus: func() { widgets.Focus(entry) }, OnDismiss: s.Enter,
		}, list, func(name string) {
			s.setStudent(name)
			then()
		})
	})
}
