package learning

import (
	"maps"
	"slices"
	"strconv"
	"strings"
	"time"

	"fasciculo/forms/widgets"
	"fasciculo/model"
	"fasciculo/model/learn"
	"fasciculo/model/tabular"
	"fasciculo/ui/internal/frame"
	"fasciculo/ui/internal/phrase"
)

func (s *Screen) reportTitle(title string) string {
	return title + " · " + s.studentName() + " · " + model.DayOf(time.Now()).Shown()
}

func (s *Screen) onProgress() {
	f, table := s.frame, widgets.NewTable()
	t := tabular.Table{Title: s.reportTitle(f.T("learn.progress_title")), Columns: []tabular.Column{
		f.Column("learn.rule", 5), {Name: f.T("learn.times_right"), Share: 1, Count: true},
		{Name: f.T("learn.times_wrong"), Share: 1, Count: true}, f.Column("table.state", 1.5),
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

// takenTest is a test that has been finished.
type takenTest struct {
	title    string
	outcomes []learn.Outcome
}

// onLastTest shows how it went, question by question, ready to save.
func (s *Screen) onLastTest() {
	f, table, right := s.frame, widgets.NewTable(), 0
	if s.lastTest == nil {
		f.Notify(f.T("learn.last_test"), f.T("learn.no_test"))
		return
	}
	title, outcomes := s.lastTest.title, s.lastTest.outcomes
	table.OnActivated = func([]string) {} // One Enter too many does not close it.
	t := tabular.Table{
		Columns: []tabular.Column{
			f.Column("learn.exercise", 2.4), f.Column("learn.result", 1.7),
			f.Column("learn.to_review", 2), f.Column("learn.right_answer", 4),
		},
	}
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
		t.Rows = append(t.Rows, []string{
			strconv.Itoa(i+1) + ". " + f.T("exercise."+string(o.Exercise.Kind)+".name"),
			result, strings.Join(skills, "; "), o.Exercise.Answer(),
		})
	}
	t.Title = s.reportTitle(title) + " · " + f.T("learn.score", strconv.Itoa(right), strconv.Itoa(len(outcomes)))
	table.Show(t, "")
	f.Report(frame.Dialog{Title: t.Title, OnDismiss: s.Enter}, table, "learn.report_file")
}
