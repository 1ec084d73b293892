package desk

import (
	"cmp"
	"context"
	"strconv"

	"fyne.io/fyne/v2"

	"fasciculo/forms"
	"fasciculo/forms/widgets"
	"fasciculo/model"
	"fasciculo/model/issuecode"
	"fasciculo/model/tabular"
	"fasciculo/store"
	"fasciculo/ui/internal/frame"
	"fasciculo/ui/internal/phrase"
)

// statistics is the counts of use, as a chart and a table.
type statistics struct {
	frame *frame.Frame
	by    *widgets.Choice[store.Grouping]
	year  *widgets.Choice[string]
	table *widgets.Table
	chart *forms.Chart
	body  fyne.CanvasObject
}

func (s *screen) onStatistics() {
	f := s.frame
	frame.Load(f, f.Catalogue.YearsOfUse, func(years []string) {
		st := &statistics{frame: f, table: widgets.NewTable(), chart: forms.NewChart([2]string{f.T("statistics.consultations"), f.T("statistics.loans")})}
		st.by = widgets.NewChoice(widgets.Options(store.Groupings(), func(g store.Grouping) string { return f.T("statistics.by." + string(g)) }),
			store.ByTitle, func(store.Grouping) { st.read() })
		st.year = widgets.NewDropdown(widgets.Options(append([]string{""}, years...), st.period), "", func(string) { st.read() })
		st.body = widgets.Border(widgets.Row(st.by, st.year), nil, nil, st.chart, st.table.Content)
		st.read()
		f.Report(frame.Dialog{Title: f.T("statistics.title"), Content: st.body, Focus: func() { widgets.Focus(st.by) }, OnDismiss: s.Enter}, st.table, "statistics.file")
	})
}

func (st *statistics) period(year string) string {
	return cmp.Or(year, st.frame.T("statistics.all_years"))
}

func (st *statistics) read() {
	f, by, year := st.frame, st.by.Value(), st.year.Value()
	frame.Load(f, func(ctx context.Context) ([]store.Usage, error) { return f.Catalogue.Statistics(ctx, by, year) }, func(rows []store.Usage) {
		t := tabular.Table{Title: f.T("statistics.title") + " · " + f.T("statistics.by."+string(by)) + " · " + st.period(year), Columns: []tabular.Column{
			f.Column("statistics.subject."+string(by), 4.5), {Name: f.T("statistics.consultations"), Share: 1, Count: true}, {Name: f.T("statistics.loans"), Share: 1, Count: true},
		}}
		var bars []forms.Bar
		for _, row := range rows {
			if month := model.Day(row.Name + "-01").Time(); by == store.ByMonth {
				n := issuecode.Number{Form: issuecode.Month, First: int(month.Month()), Last: int(month.Month()), Language: issuecode.Language(f.Words.Language())}
				row.Name = n.PeriodName() + " " + strconv.Itoa(month.Year())
			} else if by == store.ByIssue {
				row.Name = phrase.Issue(f.Words, row.Issue) + " · " + row.Name
			}
			t.Rows = append(t.Rows, []string{row.Name, strconv.Itoa(row.Consultations), strconv.Itoa(row.Loans)})
			bars = append(bars, forms.Bar{Name: row.Name, Counts: [2]int{row.Consultations, row.Loans}})
		}
		if by == store.ByMonth {
			bars = bars[max(0, len(bars)-forms.ChartBars):]
		}
		st.chart.Set(bars[:min(len(bars), forms.ChartBars)])
		widgets.Show(st.chart, by != store.NeverUsed)
		whenEmpty := f.T("statistics.none")
		if by == store.NeverUsed {
			whenEmpty = f.T("statistics.all_used")
		}
		st.table.Show(t, whenEmpty)
		st.body.Refresh()
	})
}
