package frame

import (
	"context"
	"slices"
	"strings"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/theme"

	"fasciculo/forms/widgets"
	"fasciculo/model"
	"fasciculo/store"
	"fasciculo/ui/internal/phrase"
	"fasciculo/ui/internal/work"
)

// RecordList is a list of the records that a search finds.
type RecordList struct {
	*widgets.List[model.Record]
	// Marked holds the records that are shown as marked.
	Marked map[model.RecordID]bool
	frame  *Frame
	latest work.Latest
}

// NewRecordList returns an empty list.
func (f *Frame) NewRecordList() *RecordList {
	marked := map[model.RecordID]bool{}
	return &RecordList{frame: f, Marked: marked, List: widgets.NewList(func(r model.Record) widgets.ListRow {
		title := r.Title()
		rest := strings.TrimLeft(strings.TrimPrefix(r.Text(), title), " .:/=;—-")
		row := widgets.ListRow{First: []widgets.Run{widgets.Bold(phrase.Title(f.Words, title))}, Second: []widgets.Run{widgets.Muted(rest)}}
		if marked[r.ID] {
			row.First = slices.Insert(row.First, 0, widgets.Run{
				Text: "✓ ", Color: theme.ColorNamePrimary, Style: fyne.TextStyle{Bold: true},
			})
		}
		if !r.Final {
			row.Badge = widgets.Run{Text: f.T("common.draft"), Color: theme.ColorNameWarning}
			row.Tip = f.T("tip.draft")
		}
		return row
	})}
}

// Search shows what a query finds, abandoning any search still under way.
func (l *RecordList) Search(query store.Query, whenEmpty string) {
	catalogue := l.frame.Catalogue
	l.Load(Pages(l.latest.Next(), l.frame, func(ctx context.Context, page store.Page) ([]model.Record, int, error) {
		return catalogue.Find(ctx, query, page)
	}), whenEmpty)
}

// PickRecord asks for one of the records that a query selects.
func (f *Frame) PickRecord(title string, query store.Query, picked func(model.Record)) {
	entry, list := widgets.NewEntry(), f.NewRecordList()
	entry.SetPlaceHolder(f.T("catalogue.search_hint"))
	entry.OnKey = list.HandleKey
	entry.OnChanged = func(text string) {
		query.Text = text
		list.Search(query, f.T("common.no_match"))
	}
	entry.OnChanged("")
	Pick(f, Dialog{
		Title: title, Content: widgets.Border(entry, nil, nil, nil, list),
		Size: fyne.NewSize(640, 440), Focus: func() { widgets.Focus(entry) },
	}, list.List, picked)
}
