package binding

import (
	"context"
	"slices"
	"strconv"
	"time"

	"fasciculo/forms/widgets"
	"fasciculo/model"
	"fasciculo/model/tabular"
	"fasciculo/store"
	"fasciculo/ui/internal/frame"
	"fasciculo/ui/internal/phrase"
)

// readyList is the dialog of the complete volumes that are loose.
type readyList struct {
	Tasks
	// titles are in the order of the list, and volumes has those of each.
	titles  []model.RecordID
	volumes map[model.RecordID][]store.ReadyVolume
	shown   []store.ReadyVolume
	table   *widgets.Table
	send    *widgets.Button
}

// ShowReady lists the complete volumes of all titles that are ready to bind.
func (t Tasks) ShowReady() {
	f := t.frame
	frame.Wait(f, f.T("binding.ready_title"), f.Catalogue.ReadyToBind, func(ready []store.ReadyVolume) {
		l := &readyList{Tasks: t, table: widgets.NewTable(), volumes: byTitle(ready)}
		l.titles = titlesOf(ready)
		l.send = widgets.NewButton(f.T("binding.send"), nil, l.onSend)
		l.table.OnActivated = func([]string) { l.onSend() }
		l.table.Actions = func([][]string) []widgets.Command {
			return []widgets.Command{{Label: f.T("binding.send"), Run: l.onSend}}
		}
		l.show()
		f.Report(frame.Dialog{Title: f.T("binding.ready_title"), Content: l.over(l.table.Content, f.T("binding.ready_help"))},
			l.table, "binding.ready_file", l.send)
	})
}

func byTitle(ready []store.ReadyVolume) map[model.RecordID][]store.ReadyVolume {
	volumes := map[model.RecordID][]store.ReadyVolume{}
	for _, v := range ready {
		volumes[v.Record] = append(volumes[v.Record], v)
	}
	return volumes
}

func titlesOf(ready []store.ReadyVolume) (titles []model.RecordID) {
	for _, v := range ready {
		titles = append(titles, v.Record)
	}
	return slices.Compact(titles)
}

func (l *readyList) show() {
	f, at := l.frame, l.table.Index()
	table := tabular.Table{Title: f.T("binding.ready_title") + " · " + model.DayOf(time.Now()).Shown(), Columns: []tabular.Column{
		f.Column("table.title", 3.6), f.Column("binding.volume", 2.6), {Name: f.T("binding.issue_count"), Share: 1.3, Count: true},
		f.Column("binding.call_number", 1.7), f.Column("copies.location", 1.7), f.Column("table.state", 1.7),
	}}
	l.shown = nil
	for _, title := range l.titles {
		l.shown = append(l.shown, l.volumes[title]...)
	}
	for _, v := range l.shown {
		state := f.T("binding.complete")
		if v.Lent > 0 {
			state = f.Words.N("binding.lent", v.Lent)
		}
		table.Rows = append(table.Rows, []string{
			phrase.Title(f.Words, v.Title), phrase.Extent(f.Words, v.Extent, v.Captions), strconv.Itoa(v.Extent.Issues),
			v.Shelf.CallNumber, v.Shelf.Location, state,
		})
	}
	l.table.Show(table, f.T("binding.ready_none"))
	l.table.Select(at)
	l.send.SetEnabled(len(l.shown) > 0)
}

// reread reads only some titles again, since all of them may take seconds.
func (l *readyList) reread(titles []model.RecordID) {
	frame.Load(l.frame, func(ctx context.Context) ([]store.ReadyVolume, error) {
		return l.frame.Catalogue.ReadyToBindOf(ctx, titles...)
	}, func(ready []store.ReadyVolume) {
		fresh := byTitle(ready)
		for _, title := range titles {
			l.volumes[title] = fresh[title]
		}
		l.show()
	})
}

func (l *readyList) onSend() {
	chosen := selected(l.shown, l.table.Places())
	tasks := l.then(func() { l.reread(titlesOf(chosen)) })
	if len(chosen) == 1 {
		tasks.Send(chosen[0].Copies...)
	} else if len(chosen) > 1 {
		tasks.sendSeveral(chosen)
	}
}
