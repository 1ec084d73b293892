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
		st := &statistics{
			frame: f, table: widgets.NewTable(), chart: forms.NewChart([2]string{f.T("statistics.consultations"), f.T("statistics.loans")}),
		}
		st.by = widgets.NewChoice(widgets.Translated(f.Words, "statistics.by.", store.Groupings()),
			store.ByTitle, func(store.Grouping) { st.read() })
		st.year = widgets.NewDropdown(widgets.Options(append([]string{""}, years...), st.period), "", func(string) { st.read() })
		st.body = widgets.Border(widgets.Row(st.by, st.year), nil, nil, st.chart, st.table.Content)
		st.read()
		f.Report(frame.Dialog{
			Title: f.T("statistics.title"), Content: st.body, Focus: func() { widgets.Focus(st.by) }, OnDismiss: s.Enter,
		}, st.table, "statistics.file")
	})
}

func (st *statistics) period(year string) string {
	return cmp.Or(year, st.frame.T("statistics.all_years"))
}

func (st *statistics) read() {
	f, by, year := st.frame, st.by.Value(), st.year.Value()
	frame.Load(f, func(ctx context.Context) ([]store.Usage, error) {
		return f.Catalogue.Statistics(ctx, by, year)
	}, func(rows []store.Usage) { st.show(by, year, rows) })
}

func (st *statistics) show(by store.Grouping, year string, rows []store.Usage) {
	f := st.frame
	t := tabular.Table{
		Title: f.T("statistics.title") + " · " + f.T("statistics.by."+string(by)) + " · " + st.period(year),
		Columns: []tabular.Column{
			f.Column("statistics.subject."+string(by), 4.5),
			{Name: f.T("statistics.consultations"), Share: 1, Count: true},
			{Name: f.T("statistics.loans"), Share: 1, Count: true},
		},
	}
	var bars []forms.Bar
	for _, row := range rows {
		name := st.nameOf(by, row)
		t.Rows = append(t.Rows, []string{name, strconv.Itoa(row.Consultations), strconv.Itoa(row.Loans)})
		bars = append(bars, forms.Bar{Name: name, Counts: [2]int{row.Consultations, row.Loans}})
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
}

func (st *statistics) nameOf(by store.Grouping, row store.Usage) string {
	tr := st.frame.Words
	switch by {
	case store.ByMonth:
		year, month, _ := model.Day(row.Name + "-01").Time().Date()
		n := issuecode.Number{Form: issuecode.Month, First: int(month), Last: int(month), Language: issuecode.Language(tr.Language())}
		return n.PeriodName() + " " + strconv.Itoa(year)
	case store.ByIssue:
		if volume := (model.Copy{Volume: row.Volume, Captions: row.Captions}); volume.IsVolume() {
			return phrase.Copy(tr, volume) + " · " + row.Name
		}
		return phrase.Issue(tr, row.Issue) + " · " + row.Name
	}
	return row.Name
}
