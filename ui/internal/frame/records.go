package frame

import (
	"context"
	"strings"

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
	frame  *Frame
	latest work.Latest
}

// NewRecordList returns an empty list.
func (f *Frame) NewRecordList() *RecordList {
	return &RecordList{frame: f, List: widgets.NewList(func(r model.Record) widgets.ListRow {
		title := r.Title()
		rest := strings.TrimLeft(strings.TrimPrefix(r.Description(), title), " .:/=;—-")
		row := widgets.ListRow{First: []widgets.Run{widgets.Bold(phrase.Title(f.Words, title))}, Second: []widgets.Run{widgets.Muted(rest)}}
		if !r.Final {
			row.Badge = widgets.Run{Text: f.T("common.draft"), Color: theme.ColorNameWarning}
		}
		return row
	})}
}

// Search shows what a query finds, abandoning any search still under way.
func (l *RecordList) Search(query store.Query, whenEmpty string) {
	catalogue := l.frame.Catalogue
	l.Load(Pages(l.latest.Next(), l.frame, func(ctx context.Context, page store.Page) ([]model.Record, int, error) {
		records, err := catalogue.Search(ctx, query, page)
		if err != nil || page.Offset == 0 && len(records) < page.Limit {
			return records, len(records), err
		}
		total, err := catalogue.Count(ctx, query)
		return records, total, err
	}), whenEmpty)
}
