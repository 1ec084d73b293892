package binding

import (
	"context"
	"strconv"
	"time"

	"fasciculo/forms/widgets"
	"fasciculo/model"
	"fasciculo/model/tabular"
	"fasciculo/ui/internal/frame"
	"fasciculo/ui/internal/phrase"
)

// awayList is the dialog of what is at the binder.
type awayList struct {
	Tasks
	sendings   []model.Sending
	table      *widgets.Table
	take, more *widgets.Button
}

// ShowAway lists what is at the binder, of all titles.
func (t Tasks) ShowAway() {
	f := t.frame
	l := &awayList{table: widgets.NewTable()}
	l.Tasks = t.then(func() { l.read(l.show) })
	l.take = widgets.NewButton(f.T("binding.take_back"), nil, l.onTakeBack)
	l.more = widgets.NewButton(f.T("copies.actions"), nil, func() { widgets.Menu(l.more, l.actions()) })
	l.table.OnActivated = func([]string) { l.onTakeBack() }
	l.table.Actions = func([][]string) []widgets.Command { return l.actions() }
	l.read(func(sendings []model.Sending) {
		l.show(sendings)
		f.Report(frame.Dialog{Title: f.T("binding.away_title"), Content: l.over(l.table.Content, f.T("binding.away_help"))},
			l.table, "binding.away_file", l.more, l.take)
	})
}

func (l *awayList) read(then func([]model.Sending)) {
	f := l.frame
	frame.Wait(f, f.T("binding.away_title"), func(ctx context.Context, _ func(float64)) ([]model.Sending, error) {
		return f.Catalogue.AtBinder(ctx)
	}, then)
}

func (l *awayList) show(sendings []model.Sending) {
	f, at := l.frame, l.table.Index()
	table := tabular.Table{Title: f.T("binding.away_title") + " · " + model.DayOf(time.Now()).Shown(), Columns: []tabular.Column{
		f.Column("binding.slip", 0.9), f.Column("binding.sent_on", 1.5), f.Column("binding.binder", 2.4), f.Column("table.title", 3.6),
		f.Column("binding.volume", 2.8), {Name: f.T("binding.issue_count"), Share: 1.3, Count: true},
	}}
	for _, s := range sendings {
		first := s.Copies[0]
		table.Rows = append(table.Rows, []string{
			strconv.FormatInt(int64(s.ID), 10), s.Sent.Shown(), s.Binder, phrase.Title(f.Words, first.Title),
			phrase.Extent(f.Words, s.Extent, first.Captions), strconv.Itoa(len(s.Copies)),
		})
	}
	l.sendings = sendings
	l.table.Show(table, f.T("binding.away_none"))
	l.table.Select(at)
	l.take.SetEnabled(len(sendings) > 0)
	l.more.SetEnabled(len(sendings) > 0)
}

func (l *awayList) onTakeBack() {
	if len(l.sendings) > 0 {
		l.takeBack(l.sendings[l.table.Index()])
	}
}

func (l *awayList) actions() (commands []widgets.Command) {
	f, chosen := l.frame, selected(l.sendings, l.table.Places())
	if len(chosen) == 1 {
		commands = []widgets.Command{
			{Label: f.T("binding.take_back"), Run: l.onTakeBack}, {Label: f.T("binding.show_sending"), Run: func() { l.showSending(chosen[0]) }},
		}
	}
	return append(commands,
		widgets.Command{Label: f.Words.N("binding.reprint", len(chosen)), Run: func() { l.printSlips("", chosen) }},
		widgets.Command{Label: f.Words.N("binding.cancel", len(chosen)), Run: func() { l.cancel(chosen) }})
}
