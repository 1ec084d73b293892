package describe

import (
	"context"

	"fyne.io/fyne/v2/theme"

	"fasciculo/model"
	"fasciculo/store"
	"fasciculo/ui/internal/frame"
)

func (s *Screen) onFinish() {
	s.form.Tidy()
	if s.form.GoToError() {
		s.setState("describe.has_errors", theme.ColorNameError)
		return
	}
	finishing := s.draft
	s.save(true, func(record model.Record) {
		notice := "describe.finished"
		if record.IsSerial() {
			notice, s.frame.JustFinished = "describe.finished_serial", &record
		}
		if s.draft == finishing && !finishing.changed {
			if s.OpenNew(""); finishing.goBack != nil {
				notice, s.frame.JustFinished = "describe.finished", nil
				finishing.goBack()
			}
		}
		s.frame.Status.SayWithUndo(s.frame.T(notice, record.Title()), func() { s.reopen(record.ID, finishing.opened) })
		s.warnOfISSN(record)
	})
}

// reopen takes a record that has just been finished back to the form, where its changes can still be discarded.
func (s *Screen) reopen(id model.RecordID, opened model.Record) {
	s.frame.LoadRecord(id, func(record model.Record) {
		if s.frame.Describe(record); s.draft.id == id {
			s.draft.opened = opened
			s.onChanged()
		}
	})
}

func (s *Screen) warnOfISSN(record model.Record) {
	f := s.frame
	frame.Load(f, func(ctx context.Context) (store.CodeTitle, error) {
		return f.Catalogue.CodeTitle(ctx, record.ID)
	}, func(title store.CodeTitle) {
		switch {
		case title.Notice == nil:
		case title.Shared:
			f.Notify(f.T("describe.shared_issn"), f.Words.Error(title.Notice))
		case title.Notice.Code == "store.wrong_issn" && record.IsSerial():
			f.Ask(frame.Dialog{
				Title: record.Title(), Message: f.T("describe.wrong_issn"), Dismiss: f.T("describe.leave_issn"),
				Confirm: f.T("describe.mend_issn"), OnConfirm: func() {
					s.Open(record)
					s.form.StepArea(len(record.Areas(0)) - 1)
				},
			})
		}
	})
}
