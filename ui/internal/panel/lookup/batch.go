package lookup

import (
	"context"
	"strconv"
	"sync"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/theme"
	"fyne.io/fyne/v2/widget"

	"fasciculo/forms/widgets"
	"fasciculo/model"
	"fasciculo/model/finding"
	"fasciculo/store"
	"fasciculo/store/remote"
	"fasciculo/ui/internal/frame"
	"fasciculo/ui/internal/work"
)

// mostAtOnce bounds the records of one batch, whose answers are all held until they have been reviewed.
const mostAtOnce = 2000

// AskUntitled is AskMany for the drafts that were imported with a number and no title.
func AskUntitled(f *frame.Frame) {
	only := widgets.NewChoice([]widgets.Option[bool]{{Label: f.T("complete.drafts_to_review")}}, false, nil)
	AskMany(f, only, func() store.Query { return store.Query{DraftsOnly: true, ToReview: true} })
}

// AskMany completes the records that a choice stands for, once the user has seen where they will be asked for.
func AskMany(f *frame.Frame, choice widgets.Focusable, query func() store.Query) {
	servers := widgets.NewParagraph(theme.SizeNameText)
	fields := f.NewFields()
	show := func() {
		servers.Set(widgets.Muted(whereAsked(f)))
		fields.Hints.Set()
	}
	show()
	change := widgets.NewButton(f.T("servers.short"), nil, func() { ShowServers(f, show) })
	frame.Submit(fields, frame.Dialog{
		Title: f.T("complete.many"), Message: f.T("complete.many_help"), Size: fyne.NewSize(620, 0), Confirm: f.T("lookup.search"),
		Content: widgets.Column(widgets.Gap, widgets.Row(choice), widgets.Border(nil, nil, nil, widgets.Middle(change), widgets.Tall(44, servers))),
		Focus:   func() { widgets.Focus(choice) },
	}, func() func(context.Context) ([]model.Record, error) {
		q, hasServers := query(), len(chosen(f)) > 0
		return func(ctx context.Context) ([]model.Record, error) {
			records, err := f.Catalogue.Search(ctx, q, store.Page{Limit: mostAtOnce + 1})
			switch {
			case err != nil:
			case !hasServers:
				err = finding.Refuse("lookup.no_servers")
			case len(records) == 0:
				err = finding.Refuse("common.no_match")
			case len(records) > mostAtOnce:
				err = finding.Refuse("complete.too_many", strconv.Itoa(mostAtOnce))
			}
			return records, err
		}
	}, func(records []model.Record) { fetchAll(f, records) })
}

// batch is the looking up of many records, one after another.
type batch struct {
	frame   *frame.Frame
	records []model.Record
	rows    []*reviewed
	ctx     context.Context
	queue   *work.Queue
	// asking belongs to that queue.
	asking func() (*remote.Batch, error)
	bar    *widget.ProgressBar
	about  *widgets.Text
	end    func()
}

// fetchAll goes on to the review when it ends, and also when it is stopped, with what has come.
func fetchAll(f *frame.Frame, records []model.Record) {
	ctx, cancel := context.WithCancel(context.Background())
	b := &batch{frame: f, records: records, ctx: ctx, queue: f.Work.Beside(), bar: widget.NewProgressBar(), about: widgets.NewLine(theme.SizeNameText)}
	servers, options, pause := chosen(f), optionsOf(f), f.Pause
	b.asking = sync.OnceValues(func() (*remote.Batch, error) {
		o, err := options()
		o.Pause, o.Most = pause, 10
		return remote.NewBatch(servers, o), err
	})
	review := func() {
		if cancel(); len(b.rows) > 0 {
			showReview(f, b.rows, len(records)-len(b.rows))
		}
	}
	closeDialog := f.Ask(frame.Dialog{
		Title: f.T("complete.many"), Message: f.T("complete.stop_help"), Content: widgets.Column(widgets.Gap, b.about, b.bar),
		Size: fyne.NewSize(620, 0), Dismiss: f.T("common.cancel"), OnDismiss: review,
	})
	b.end = func() {
		closeDialog()
		review()
	}
	b.next()
}

func (b *batch) next() {
	f, at := b.frame, len(b.rows)
	if at == len(b.records) {
		b.end()
		return
	}
	ours := b.records[at]
	q := remote.For(ours)
	b.bar.SetValue(float64(at) / float64(len(b.records)))
	b.about.Set(widgets.Run{Text: f.T("complete.progress", strconv.Itoa(at+1), strconv.Itoa(len(b.records)), nameOf(f, ours))})
	work.DoUnless(b.ctx, b.queue, func(ctx context.Context) (remote.Answer, error) {
		asking, err := b.asking()
		if err != nil || q == (remote.Query{}) {
			return remote.Answer{}, err
		}
		return asking.Find(ctx, q)
	}, func(answer remote.Answer, err error) {
		if err != nil {
			b.end()
			f.Fail(err)
			return
		}
		b.rows = append(b.rows, newReviewed(ours, q, answer))
		b.next()
	})
}
