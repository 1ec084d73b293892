package frame

import (
	"cmp"
	"context"
	"errors"
	"slices"
	"strings"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/theme"

	"fasciculo/forms/widgets"
	"fasciculo/model"
	"fasciculo/model/finding"
	"fasciculo/model/isbd"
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
			row.First = slices.Insert(row.First, 0, widgets.Run{Text: "✓ ", Color: theme.ColorNamePrimary, Style: fyne.TextStyle{Bold: true}})
		}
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
		Title: title, Content: widgets.Border(entry, nil, nil, nil, list), Size: fyne.NewSize(640, 440), Focus: func() { widgets.Focus(entry) },
	}, list.List, picked)
}

// Pick shows a dialog that holds a list, and passes on the item that is chosen.
func Pick[T any](f *Frame, d Dialog, list *widgets.List[T], picked func(T)) {
	d.Confirm = cmp.Or(d.Confirm, f.T("common.choose"))
	d.OnConfirm = func() {
		if item, ok := list.Selected(); ok {
			picked(item)
		}
	}
	closeDialog := f.Ask(d)
	list.OnActivated = func(item T) {
		closeDialog()
		picked(item)
	}
}

// MaterialOptions labels each kind of material.
func (f *Frame) MaterialOptions() []widgets.Option[isbd.Material] {
	return widgets.Options(isbd.Materials(), func(m isbd.Material) string { return f.T("material." + string(m)) })
}

// ProfileOptions labels each profile.
func (f *Frame) ProfileOptions() []widgets.Option[isbd.Profile] {
	return widgets.Options(isbd.Profiles(), func(p isbd.Profile) string { return f.T("profile." + string(p)) })
}

// NewRecordCommands start a record of each kind of material.
func (f *Frame) NewRecordCommands() []widgets.Command {
	var commands []widgets.Command
	for _, option := range f.MaterialOptions() {
		commands = append(commands, widgets.Command{Label: option.Label, Run: func() { f.NewRecord(option.Value) }})
	}
	return commands
}

// ChooseMaterial opens a menu under an object, to start a new record.
func (f *Frame) ChooseMaterial(under fyne.CanvasObject) { widgets.Menu(under, f.NewRecordCommands()) }

// CopyDescription puts a description on the clipboard, in the layout of the settings.
func (f *Frame) CopyDescription(record model.Record) {
	if text := record.Plain(f.Settings.Layout()); text != "" {
		f.Copy(text)
	}
}

// Copy puts text on the clipboard.
func (f *Frame) Copy(text string) {
	fyne.CurrentApp().Clipboard().SetContent(text)
	f.Status.Say(f.T("common.copied"))
}

// IsGone reports whether an error says that a record is not in the catalogue.
func IsGone(err error) bool {
	var refusal finding.Finding
	return errors.As(err, &refusal) && refusal.Code == "store.no_record"
}

// CountCopies passes on the number of a record's copies.
func (f *Frame) CountCopies(id model.RecordID, done func(total int)) {
	Load(f, func(ctx context.Context) (int, error) {
		_, total, err := f.Catalogue.Copies(ctx, id, store.Page{Limit: 1})
		return total, err
	}, done)
}

// LoadRecord passes on a record as it stands.
func (f *Frame) LoadRecord(id model.RecordID, done func(model.Record)) {
	Load(f, func(ctx context.Context) (model.Record, error) { return f.Catalogue.Record(ctx, id) }, done)
}
