package stated

import (
	"context"
	"slices"
	"strconv"
	"strings"

	"fyne.io/fyne/v2"

	"fasciculo/forms/look"
	"fasciculo/forms/widgets"
	"fasciculo/model/finding"
	"fasciculo/model/holdings"
	"fasciculo/model/issuecode"
	"fasciculo/model/tabular"
	"fasciculo/store"
	"fasciculo/ui/internal/frame"
	"fasciculo/ui/internal/phrase"
	"fasciculo/ui/internal/work"
)

// batch is the dialog that itemises many titles at once. It shares out no issues among years: that needs each title's own dialog.
type batch struct {
	frame    *frame.Frame
	query    func() store.Query
	fields   *frame.Fields
	years    *widgets.Entry
	estimate *widgets.Check
	table    *widgets.Table
	total    *widgets.Text
	// all is nil while it is being read.
	all     []store.Itemising
	reading work.Latest
}

// ItemiseMany offers to give copies and labels to the stated issues of the records that a choice stands for.
func ItemiseMany[T comparable](f *frame.Frame, scope *widgets.Choice[T], query func() store.Query, changed func()) {
	b := &batch{frame: f, query: query, fields: f.NewFields(), table: widgets.NewTable(), total: widgets.NewLine(look.Small)}
	var yearsBox fyne.CanvasObject
	b.years, yearsBox = b.fields.Add("holdings.years", "")
	b.estimate = widgets.NewCheck(f.T("holdings.estimate"), false, func(bool) { b.show() })
	b.fields.OnChanged, scope.OnChanged = b.read, func(T) { b.read() }
	head := widgets.Column(6, widgets.Border(nil, nil, widgets.Wide(200, yearsBox), nil, widgets.Captioned(f.T("holdings.titles"), widgets.Row(scope))), b.estimate)
	var closeDialog func()
	closeDialog = b.fields.Ask(frame.Dialog{
		Title: f.T("holdings.itemise_many"), Confirm: f.T("holdings.make_labels"), Size: fyne.NewSize(900, 390),
		Content: widgets.Border(head, b.total, nil, nil, b.table.Content), OnDismiss: b.reading.Cancel,
		Valid: func() bool {
			if chosen := b.chosen(); len(chosen) > 0 {
				itemise(f, Receipt(f), chosen, closeDialog, changed)
			} else if b.all != nil {
				b.fields.Accept(finding.Refuse("serial.run_empty"))
			}
			return false
		},
	})
	b.read()
}

func (b *batch) read() {
	span, err := issuecode.ParseSpan(b.years.Text)
	b.all = nil
	if b.show(); !b.fields.Accept(err) {
		b.reading.Cancel()
		return
	}
	query, catalogue := b.query(), b.frame.Catalogue
	frame.LoadUnless(b.reading.Next(), b.frame, func(ctx context.Context) ([]store.Itemising, error) {
		return catalogue.Itemisings(ctx, query, span, func(float64) {})
	}, func(all []store.Itemising) {
		b.all = append([]store.Itemising{}, all...)
		b.show()
	})
}

// taken returns a title with only the issues that are to be labelled. One whose key needs a decision has none.
func (b *batch) taken(title store.Itemising) store.Itemising {
	if title.Notice != nil {
		title.Named = nil
	}
	if title.Notice != nil || !b.estimate.Checked {
		title.Estimated, title.Years = nil, nil
	}
	return title
}

func (b *batch) chosen() (chosen []store.Itemising) {
	for _, title := range b.all {
		if title = b.taken(title); len(title.Named)+len(title.Estimated) > 0 {
			chosen = append(chosen, title)
		}
	}
	return chosen
}

func (b *batch) show() {
	f := b.frame
	table := tabular.Table{Columns: []tabular.Column{
		f.Column("table.title", 3.4), f.Column("holdings.code_title", 1.4), f.Column("holdings.labels", 1.1), f.Column("holdings.left", 4.6),
	}}
	labels := 0
	for _, title := range b.all {
		taken := b.taken(title)
		count := len(taken.Named) + len(taken.Estimated)
		labels += count
		table.Rows = append(table.Rows, []string{phrase.Title(f.Words, title.Record.Name()), title.Key, strconv.Itoa(count), b.left(title)})
	}
	if b.all == nil {
		b.table.Show(table, f.T("holdings.reading"))
		b.total.Set()
		return
	}
	b.table.Show(table, f.T("holdings.nothing_stated"))
	b.total.Set(widgets.Bold(f.Words.N("holdings.label_count", labels)), widgets.Muted(" · "+f.T("holdings.many_help")))
}

// left says what of a title stays only stated.
func (b *batch) left(title store.Itemising) string {
	if title.Notice != nil {
		return b.frame.Words.Error(*title.Notice)
	}
	runs := slices.Clone(title.Left)
	for i := 0; i < len(title.Years) && !b.estimate.Checked; i++ {
		runs = append(runs, holdings.Run{Years: holdings.Only(holdings.Mark{First: title.Years[i]})})
	}
	return strings.TrimSpace(holdings.Write(holdings.Merged(runs, 1), ""))
}
