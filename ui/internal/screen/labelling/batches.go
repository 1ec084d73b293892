package labelling

import (
	"cmp"
	"context"
	"slices"
	"strconv"

	"fasciculo/forms/widgets"
	"fasciculo/model"
	"fasciculo/model/plain"
	"fasciculo/store"
	"fasciculo/ui/internal/frame"
	"fasciculo/ui/internal/phrase"
)

// sources lists the queue and the batches, each with the number of its copies.
func (s *screen) sources() []widgets.Option[string] {
	counted := func(name string, copies int) string {
		return plain.Shorten(name, 22) + " · " + s.frame.T("batch.copies", strconv.Itoa(copies))
	}
	options := []widgets.Option[string]{{Label: counted(s.frame.T("labels.queue"), len(s.queue)+s.beyond)}}
	for _, b := range s.batches {
		if b.Name != s.batch.Name {
			options = append(options, widgets.Option[string]{Value: b.Name, Label: counted(b.Name, b.Copies)})
		}
	}
	if len(s.batch.Items) > 0 || !s.onQueue {
		options = append(options, widgets.Option[string]{Value: s.batch.Name, Label: counted(s.batch.Name, len(s.batch.Items))})
	}
	slices.SortStableFunc(options, func(a, b widgets.Option[string]) int {
		return cmp.Compare(plain.SortKey(a.Value), plain.SortKey(b.Value))
	})
	return options
}

func (s *screen) remember(name string) {
	if s.frame.Settings.Labelling.Batch != name {
		s.frame.ChangeSettings(func(settings *model.Settings) { settings.Labelling.Batch = name })
	}
}

// open shows a batch, or with no name the queue.
func (s *screen) open(name string) {
	s.remember(name)
	s.reload()
}

// lists are the queue and the batches, with their copies as they are now.
type lists struct {
	queue   []model.LabelItem
	total   int
	batch   store.Batch
	batches []store.BatchSize
}

// reading returns the job that reads them.
func (s *screen) reading() func(context.Context) (lists, error) {
	f, settings, byHand := s.frame, s.frame.Settings.Labelling, s.frame.T("labels.chosen")
	return func(ctx context.Context) (l lists, err error) {
		queue, total, failed := f.Catalogue.LabelQueue(ctx, store.Page{Limit: store.MaxBatch})
		l.queue, l.total = settings.Order.Sorted(phrase.LabelsOf(queue, 1)), total
		if l.batches, err = f.Catalogue.Batches(ctx); cmp.Or(failed, err) != nil {
			return l, cmp.Or(failed, err)
		} else if slices.ContainsFunc(l.batches, func(b store.BatchSize) bool { return b.Name == settings.Batch }) {
			byHand = settings.Batch
		}
		l.batch, err = f.Catalogue.Batch(ctx, byHand)
		return l, err
	}
}

func (s *screen) take(l lists) {
	s.queue, s.beyond, s.batch, s.batches = l.queue, l.total-len(l.queue), l.batch, l.batches
}

// reload reads the lists again. The queue stands in for a batch that is done with.
func (s *screen) reload() {
	inHand := s.frame.Settings.Labelling.Batch
	frame.LoadUnless(s.loading.Next(), s.frame, s.reading(), func(l lists) {
		s.take(l)
		s.show(l.batch.Name != inHand || len(l.batch.Items) == 0)
	})
}

func (s *screen) show(queue bool) {
	name, order, whenEmpty := s.batch.Name, s.batch.Order, "labels.none_chosen"
	if s.onQueue = queue; queue {
		name, order, whenEmpty = "", s.frame.Settings.Labelling.Order, "labels.empty"
	}
	s.remember(name)
	s.source.SetOptions(s.sources(), name)
	s.order.Load(order)
	s.list.Load(widgets.Items(s.current), s.frame.T(whenEmpty))
	s.changed()
}

// keep makes a batch the one in hand, and saves it.
func (s *screen) keep(b store.Batch) {
	s.remember(b.Name)
	s.batch = b
	s.save()
}

// save stores the batch as it stands, and leaves the last action to be undone.
func (s *screen) save() {
	f, b := s.frame, s.batch
	b.Items = slices.Clone(b.Items)
	s.following.Cancel()
	frame.Load(f, func(ctx context.Context) (struct{}, error) { return struct{}{}, f.Catalogue.SaveBatch(ctx, b) }, func(struct{}) {})
}

// begin shows a new batch, which takes the place of none.
func (s *screen) begin(name string, items []model.LabelItem) {
	f := s.frame
	frame.Load(f, func(ctx context.Context) ([]string, error) {
		return f.Catalogue.AddBatch(ctx, store.Batch{Name: name, Items: items})
	}, func(names []string) { s.open(names[0]) })
}

func (s *screen) onOrder(order model.LabelOrder) {
	if s.onQueue {
		s.frame.ChangeSettings(func(settings *model.Settings) { settings.Labelling.Order = order })
		s.reload()
		return
	}
	s.batch.Order, s.batch.Items = order, order.Sorted(s.batch.Items)
	s.save()
	s.changed()
}

func (s *screen) onDeleteBatch() {
	if s.onQueue {
		s.frame.Status.Say(s.frame.T("batch.choose_first"))
		return
	}
	undo, name := s.undoable(), s.batch.Name
	s.keep(store.Batch{Name: name})
	s.reload()
	s.frame.Status.SayWithUndo(s.frame.T("batch.deleted", name), undo)
}
