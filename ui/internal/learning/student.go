package learning

import (
	"cmp"
	"context"
	"maps"
	"slices"
	"strconv"
	"strings"
	"time"

	"fyne.io/fyne/v2"

	"fasciculo/forms/widgets"
	"fasciculo/model"
	"fasciculo/model/learn"
	"fasciculo/model/plain"
	"fasciculo/model/tabular"
	"fasciculo/ui/internal/frame"
	"fasciculo/ui/internal/phrase"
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
	frame.Load(f, func(ctx context.Context) (learn.Progress, error) { return f.Catalogue.Progress(ctx, name) }, func(progress learn.Progress) {
		s.progress = progress
		s.list.Reload()
	})
}

// onStudent finds a student by name, or starts a new one.
func (s *Screen) onStudent() {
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
			Title: f.T("learn.who"), Content: widgets.Border(entry, nil, nil, nil, list), Size: fyne.NewSize(440, 340), Focus: func() { widgets.Focus(entry) }, OnDismiss: s.Enter,
		}, list, func(name string) {
			s.setStudent(name)
			s.back()
		})
	})
}

func (s *Screen) headed(title string) string {
	return title + " · " + s.studentName() + " · " + model.DayOf(time.Now()).Shown()
}

func (s *Screen) onProgress() {
	f, table := s.frame, widgets.NewTable()
	t := tabular.Table{Title: s.headed(f.T("learn.progress_title")), Columns: []tabular.Column{
		f.Column("learn.rule", 5), {Name: f.T("learn.times_right"), Share: 1, Count: true}, {Name: f.T("learn.times_wrong"), Share: 1, Count: true}, f.Column("table.state", 1.5),
	}}
	for _, skill := range slices.Sorted(maps.Keys(s.progress.Skills)) {
		tally, state := s.progress.Skills[skill], ""
		if tally.Owed > 0 {
			state = f.T("learn.weak")
		}
		t.Rows = append(t.Rows, []string{phrase.Skill(f.Words, skill), strconv.Itoa(tally.Right), strconv.Itoa(tally.Wrong), state})
	}
	table.Show(t, f.T("learn.no_progress"))
	f.Report(frame.Dialog{Title: t.Title, OnDismiss: s.Enter}, table, "learn.progress_file")
}

// report shows how a test went, question by question, ready to save.
func (s *Screen) report(title string, outcomes []learn.Outcome) {
	f, table, right := s.frame, widgets.NewTable(), 0
	t := tabular.Table{Columns: []tabular.Column{f.Column("learn.exercise", 2), f.Column("learn.result", 1.2), f.Column("learn.to_review", 2), f.Column("learn.right_answer", 4)}}
	for i, o := range outcomes {
		result := "× " + f.Words.N("exercise.mistakes", len(o.Mistakes))
		if o.Clean() {
			result, right = "✓ "+f.T("learn.correct"), right+1
		} else if o.Revealed {
			result = "— " + f.T("learn.skipped")
		}
		var skills []string
		for _, m := range o.Mistakes {
			if name := phrase.Skill(f.Words, m.Skill); !slices.Contains(skills, name) {
				skills = append(skills, name)
			}
		}
		t.Rows = append(t.Rows, []string{strconv.Itoa(i+1) + ". " + f.T("exercise."+string(o.Exercise.Kind)+".name"), result, strings.Join(skills, "; "), o.Exercise.Answer()})
	}
	t.Title = s.headed(title) + " · " + f.T("learn.score", strconv.Itoa(right), strconv.Itoa(len(outcomes)))
	table.Show(t, "")
	f.Report(frame.Dialog{Title: t.Title, OnDismiss: s.Enter}, table, "learn.report_file")
}
