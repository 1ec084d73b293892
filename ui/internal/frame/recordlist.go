package frame

import (
	"cmp"
	"context"
	"slices"
	"strconv"
	"strings"
	"sync"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/theme"

	"fasciculo/forms/widgets"
	"fasciculo/model"
	"fasciculo/model/access"
	"fasciculo/store"
	"fasciculo/ui/internal/phrase"
	"fasciculo/ui/internal/work"
)

// RecordList is a list of the records that a search finds.
type RecordList struct {
	*widgets.List[model.Record]
	// Marked holds the records that are shown as marked.
	Marked map[model.RecordID]bool
	// Annotate, unless nil, may change how a record's row looks.
	Annotate func(model.RecordID, *widgets.ListRow)
	frame    *Frame
	latest   work.Latest
	// leads has what each record is sorted by, where that is not its title. The work queue fills it.
	leads *sync.Map
}

// NewRecordList returns an empty list.
func (f *Frame) NewRecordList() *RecordList {
	marked, leads := map[model.RecordID]bool{}, &sync.Map{}
	l := &RecordList{frame: f, Marked: marked, leads: leads}
	l.List = widgets.NewList(func(r model.Record) widgets.ListRow {
		title := r.Title()
		rest := strings.TrimLeft(strings.TrimPrefix(r.Text(), title), " .:/=;—-")
		row := widgets.ListRow{First: []widgets.Run{widgets.Bold(phrase.Title(f.Words, title))}, Second: []widgets.Run{widgets.Muted(rest)}}
		if lead, _ := leads.Load(r.ID); lead != nil && lead != "" {
			row.Second = slices.Insert(row.Second, 0, widgets.Run{Text: lead.(string) + "  ·  "})
		}
		if marked[r.ID] {
			row.First = slices.Insert(row.First, 0, widgets.Run{
				Text: "✓ ", Color: theme.ColorNamePrimary, Style: fyne.TextStyle{Bold: true},
			})
		}
		if !r.Final {
			row.Badge = widgets.Run{Text: f.T("common.draft"), Color: theme.ColorNameWarning}
			row.Tip = f.T("tip.draft")
		}
		if l.Annotate != nil {
			l.Annotate(r.ID, &row)
		}
		return row
	})
	return l
}

// Await abandons any search, and makes the list's keys wait for the next that it is given.
func (l *RecordList) Await() {
	l.latest.Cancel()
	l.Load(func(int, int, func([]model.Record, int)) {}, "")
}

// ShowInOrder shows some records in the order given, abandoning any search still under way.
func (l *RecordList) ShowInOrder(ids []model.RecordID, whenEmpty string) {
	catalogue := l.frame.Catalogue
	l.Load(Pages(l.latest.Next(), l.frame, func(ctx context.Context, page store.Page) ([]model.Record, int, error) {
		wanted := ids[min(page.Offset, len(ids)):min(page.Offset+page.Limit, len(ids))]
		records, err := catalogue.Search(ctx, store.Query{Only: store.Chosen(wanted...)}, store.Page{})
		slices.SortFunc(records, func(a, b model.Record) int { return slices.Index(wanted, a.ID) - slices.Index(wanted, b.ID) })
		return records, len(ids), err
	}), whenEmpty)
}

// Search shows what a query finds, abandoning any search still under way.
func (l *RecordList) Search(query store.Query, whenEmpty string) {
	catalogue := l.frame.Catalogue
	l.Load(Pages(l.latest.Next(), l.frame, func(ctx context.Context, page store.Page) ([]model.Record, int, error) {
		records, total, err := catalogue.Find(ctx, query, page)
		var callNumbers map[model.RecordID]string
		if err == nil && query.Order == store.ByCallNumber {
			callNumbers, err = catalogue.CallNumbers(ctx, records)
		}
		for _, r := range records {
			l.leads.Store(r.ID, cmp.Or(callNumbers[r.ID], lead(r, query.Order)))
		}
		return records, total, err
	}), whenEmpty)
}

// lead returns what a record is sorted by, where its row would not show that.
func lead(r model.Record, order store.Order) string {
	first := func(accepts func(access.Kind) bool) string { return append(r.OfKind(accepts), access.Point{})[0].Text }
	switch {
	case order == store.ByAuthor && r.MainEntry().Kind.IsName():
		return r.MainEntry().Text
	case order == store.ByAuthor:
		return first(access.Kind.IsName)
	case order == store.ByCallNumber:
		return first(func(k access.Kind) bool { return k == access.Class })
	case order == store.ByYear && r.Year() != 0:
		return strconv.Itoa(r.Year())
	}
	return ""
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

// Follow shows what other desks have changed.
func (l *RecordList) Follow() { l.List.Follow(func(a, b model.Record) bool { return a.ID == b.ID }) }
