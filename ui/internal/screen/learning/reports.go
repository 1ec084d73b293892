package learning

import (
	"maps"
	"slices"
	"strconv"
	"time"

	"fasciculo/forms/widgets"
	"fasciculo/model"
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
