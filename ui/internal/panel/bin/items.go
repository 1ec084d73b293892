package bin

import (
	"context"

	"fasciculo/model"
	"fasciculo/store"
	"fasciculo/ui/internal/frame"
	"fasciculo/ui/internal/phrase"
)

type query func(context.Context, store.Page) ([]item, int, error)

// inBackground makes an item's action of a job for the catalogue.
func inBackground(f *frame.Frame, job func(context.Context) error) func(done func()) {
	return func(done func()) { f.Change(job, done) }
}

func records(f *frame.Frame) query {
	tr, layout := f.Words, f.Settings.Layout()
	return func(ctx context.Context, page store.Page) (items []item, total int, err error) {
		deleted, total, err := f.Catalogue.Bin(ctx, page)
		for _, r := range deleted {
			items = append(items, item{
				name: phrase.Title(tr, r.Title()), about: phrase.About(tr, r.Record),
				deleted: phrase.Moment(tr, r.At), lines: r.Lines(layout),
				restore: inBackground(f, func(ctx context.Context) error { return f.Catalogue.RestoreRecord(ctx, r.ID) }),
				discard: inBackground(f, func(ctx context.Context) error { return f.Catalogue.DeleteRecord(ctx, r.ID) }),
			})
		}
		return items, total, err
	}
}

func borrowers(f *frame.Frame) query {
	tr := f.Words
	return func(ctx context.Context, page store.Page) (items []item, total int, err error) {
		deleted, total, err := f.Catalogue.DeletedBorrowers(ctx, page)
		for _, b := range deleted {
			items = append(items, item{
				name: b.Name, about: b.Contact, deleted: phrase.Moment(tr, b.At),
				restore: inBackground(f, func(ctx context.Context) error { return f.Catalogue.RestoreBorrower(ctx, b.ID) }),
				discard: inBackground(f, func(ctx context.Context) error { return f.Catalogue.DeleteBorrower(ctx, b.Borrower) }),
				erase:   inBackground(f, func(ctx context.Context) error { return f.Catalogue.RemoveBorrower(ctx, b.Borrower) }),
			})
		}
		return items, total, err
	}
}

func sheets(f *frame.Frame) []item {
	inSettings := func(change func(*model.Labelling)) func(done func()) {
		return func(done func()) {
			f.ChangeSettings(func(s *model.Settings) { change(&s.Labelling) })
			done()
		}
	}
	var items []item
	for _, sheet := range f.Settings.Labelling.DeletedSheets {
		items = append(items, item{
			name: sheet.Product, about: phrase.Sheet(f.Words, sheet),
			restore: inSettings(func(l *model.Labelling) { l.KeepSheet(sheet) }),
			discard: inSettings(func(l *model.Labelling) { l.DeleteSheet(sheet.Name) }),
			erase:   inSettings(func(l *model.Labelling) { l.EraseSheet(sheet) }),
		})
	}
	return items
}
