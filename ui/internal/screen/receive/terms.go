package receive

import (
	"context"
	"slices"

	"fasciculo/forms/widgets"
	"fasciculo/model"
	"fasciculo/model/tabular"
	"fasciculo/store"
	"fasciculo/ui/internal/frame"
)

// termList is the dialog of subscriptions and their ends.
type termList struct {
	screen       *Screen
	table        *widgets.Table
	endingOnly   *widgets.Choice[bool]
	extend, open *widgets.Button
	all, shown   []store.Term
	// changed follows each change, and leave closes the dialogs.
	changed, leave func()
}

func endingTerms(terms []store.Term) []store.Term {
	return slices.DeleteFunc(slices.Clone(terms), func(term store.Term) bool { return !term.Ending })
}

// showTerms lists the subscriptions that are about to end or, if none is, all of them. leave closes any dialog under it.
func (s *Screen) showTerms(changed, leave func()) {
	f := s.frame
	frame.Load(f, f.Catalogue.Terms, func(all []store.Term) {
		l := &termList{screen: s, table: widgets.NewTable(), all: all, changed: changed}
		l.endingOnly = widgets.NewChoice([]widgets.Option[bool]{
			{Value: true, Label: f.T("subscriptions.ending")}, {Value: false, Label: f.T("subscriptions.all")},
		}, len(endingTerms(all)) > 0, func(bool) { l.show() })
		l.extend, l.open = widgets.NewButton(f.T("subscriptions.extend"), nil, l.onExtend), widgets.NewButton(f.T("claims.open_title"), nil, l.onOpen)
		l.table.OnActivated = func([]string) { l.onOpen() }
		l.table.Actions = func([][]string) []widgets.Command {
			return []widgets.Command{{Label: l.extend.Text, Run: l.onExtend}, {Label: l.open.Text, Run: l.onOpen}}
		}
		l.show()
		closeDialog := f.Report(frame.Dialog{
			Title: f.T("subscriptions.title"), Content: widgets.Border(widgets.Row(l.endingOnly), nil, nil, nil, l.table.Content),
		}, l.table, "subscriptions.file", l.open, l.extend)
		l.leave = func() {
			closeDialog()
			leave()
		}
	})
}

func (l *termList) show() {
	f, name, whenEmpty := l.screen.frame, "subscriptions.title", "subscriptions.none"
	if l.shown = l.all; l.endingOnly.Value() {
		l.shown, name, whenEmpty = endingTerms(l.all), "subscriptions.ending_title", "subscriptions.none_ending"
	}
	table := tabular.Table{Title: f.T(name) + " · " + today().Shown(), Columns: []tabular.Column{
		f.Column("table.title", 4.5), f.Column("serial.supplier", 3), f.Column("subscriptions.until", 1.5), f.Column("table.state", 1.5),
	}}
	for _, term := range l.shown {
		var state string
		if term.Ends != "" && term.Ends < today() {
			state = f.T("subscriptions.ended")
		} else if term.Ending {
			state = f.T("subscriptions.soon")
		}
		table.Rows = append(table.Rows, []string{term.Title, term.Supplier, term.Ends.Shown(), state})
	}
	l.table.Show(table, f.T(whenEmpty))
	l.extend.SetEnabled(len(l.shown) > 0)
	l.open.SetEnabled(len(l.shown) > 0)
}

func (l *termList) onOpen() {
	l.screen.frame.LoadRecord(l.shown[l.table.Index()].Record, func(record model.Record) {
		l.leave()
		l.screen.Open(record)
	})
}

func (l *termList) onExtend() {
	f := l.screen.frame
	var terms []store.Term
	for _, at := range l.table.Places() {
		terms = append(terms, l.shown[at])
	}
	f.Reversibly(func(ctx context.Context) (store.Reversal, error) {
		return f.Catalogue.ExtendTerms(ctx, terms...)
	}, f.Words.N("subscriptions.extended", len(terms), terms[0].Title), func() {
		frame.Load(f, f.Catalogue.Terms, func(all []store.Term) {
			l.all = all
			l.show()
			l.table.Select(slices.IndexFunc(l.shown, func(term store.Term) bool { return term.Record == terms[0].Record }))
		})
		l.changed()
	})
}
