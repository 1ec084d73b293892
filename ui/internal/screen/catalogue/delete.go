package catalogue

import (
	"context"

	"fasciculo/forms/widgets"
	"fasciculo/model"
	"fasciculo/ui/internal/frame"
	"fasciculo/ui/internal/phrase"
)

// confirmDelete asks first only where there are several records, or copies would go with the one.
func (s *Screen) confirmDelete(records []model.Record) {
	f := s.frame
	ask := func(message string) {
		f.Ask(frame.Dialog{
			Title: f.Words.N("catalogue.delete_title", len(records)), Message: message,
			Confirm: f.T("catalogue.delete"), OnConfirm: func() { s.delete(records) },
		})
	}
	if len(records) > 1 {
		ask(f.T("catalogue.delete_several"))
		return
	}
	f.CountCopies(records[0].ID, func(total int) {
		if total == 0 {
			s.delete(records)
		} else {
			ask(f.Words.N("catalogue.delete_copies", total, records[0].Title()))
		}
	})
}

func (s *Screen) delete(records []model.Record) {
	f, name := s.frame, phrase.Title(s.frame.Words, records[0].Title())
	if len(records) > 1 {
		name = f.Words.N("catalogue.count", len(records))
	}
	each := func(change func(context.Context, model.RecordID) error) func(context.Context) error {
		return func(ctx context.Context) (err error) {
			for i := 0; i < len(records) && err == nil; i++ {
				err = change(ctx, records[i].ID)
			}
			return err
		}
	}
	f.Change(each(f.Catalogue.DeleteRecord), func() {
		s.list.Reload()
		widgets.Focus(s.search)
		f.Status.SayWithUndo(f.Words.N("catalogue.deleted", len(records), name), func() { f.Change(each(f.Catalogue.RestoreRecord), s.list.Reload) })
	})
}
