package receive

import (
	"cmp"
	"context"
	"errors"

	"fasciculo/model"
	"fasciculo/model/issuecode"
	"fasciculo/store"
	"fasciculo/ui/internal/frame"
	"fasciculo/ui/internal/panel/printing"
	"fasciculo/ui/internal/phrase"
	"fasciculo/ui/internal/work"
)

// receiptRun is receipts that follow one another before the first has been answered.
type receiptRun struct {
	// refused belongs to the work queue.
	refused bool
	// first is the issue that was refused, and cause is why.
	first frame.Arrival
	cause error
}

// receive stores what the form holds, once it is free of errors and any question about it has been answered.
func (s *Screen) receive(then func(model.Copy)) {
	if s.workArea.Visible() && !s.form.GoToError() {
		s.askOfSeries(func() { s.store(then) })
	}
}

// store stores what the form holds, and moves on to the next issue without
// waiting, so that no key of a quick operator or a scanner is lost. A refusal
// brings its issue back, and cancels the receipts that followed it.
func (s *Screen) store(then func(model.Copy)) {
	receipt, request, run := s.receipt(), s.form.Request(), s.run
	next := request
	s.serial.Run = s.serial.Run.With(request.Issue)
	next.Issue, next.Copy = s.serial.Run.After(request.Issue), "1"
	s.loading.Cancel() // What it would bring lacks this issue.
	s.form.Propose(next, s.adjust)
	s.form.Focus(issuecode.FieldNumber)
	s.previewing.Cancel()
	s.unanswered++
	waiting := true
	s.frame.Status.CanUndo(nil) // It may still tell of the receipt before, and would undo that one.
	s.frame.Work.Later(frame.SlowSave, func() {
		if waiting {
			s.frame.Status.Note(s.frame.T("receive.waiting"))
		}
	})
	s.typed = false
	draft := s.frame.Settings.OpenReceipt
	work.Do(s.frame.Work, func(ctx context.Context) (received model.Copy, err error) {
		if !run.refused {
			received, err = s.frame.Catalogue.Receive(ctx, receipt)
			run.refused = err != nil
		}
		return received, err
	}, func(received model.Copy, err error) {
		s.unanswered--
		waiting = false
		switch {
		case err != nil:
			s.run = new(receiptRun)
			run.cause = err
			s.onRefused(receipt.Record, request, run)
		case received.ID == 0:
			s.frame.NotReceived(run.cause, run.first, frame.Arrival{Record: receipt.Record, Issue: request.Issue})
		default:
			if draft.InFront = s.frame.Settings.OpenReceipt.InFront; draft == s.frame.Settings.OpenReceipt {
				s.setDraft(model.OpenReceipt{})
			}
			s.onReceived(received)
			then(received)
		}
	})
}

// onRefused brings an issue back to the form. A clash is explained under its field, and anything else in an alert.
func (s *Screen) onRefused(record model.RecordID, request issuecode.Request, run *receiptRun) {
	s.frame.Status.Clear()
	var clash *store.Clash
	if record == s.record.ID {
		s.previewing.Cancel()
		s.form.Load(request)
		s.typed = true
		s.keepDraft(s.content.Visible())
		s.showRefusal(run.cause)
		s.form.Focus(issuecode.FieldNumber)
		if errors.As(run.cause, &clash) {
			s.form.Focus(clash.Field)
		}
		s.reloadTitle()
	}
	run.first = frame.Arrival{Record: record, Issue: request.Issue}
	if clash == nil || !s.content.Visible() {
		s.frame.NotReceived(run.cause, run.first)
	}
}

// undoReceipt takes a copy away again, and puts its issue back in the form.
func (s *Screen) undoReceipt(received model.Copy) {
	s.frame.TakeAway(func(notice string) {
		s.frame.Status.Say(notice)
		if received.Record == s.record.ID && s.correction == nil {
			s.propose(received.Issue)
			s.focusIssue()
			s.reloadTitle()
		}
	}, received)
}

func (s *Screen) onReceived(received model.Copy) {
	f := s.frame
	f.Received(frame.Arrival{Record: received.Record, Issue: received.Issue})
	notice := f.T("receive.received", phrase.Copy(f.Words, received), received.Code.String())
	f.Status.SayWithUndo(notice, func() { s.undoReceipt(received) })
	if library := received.Code[issuecode.FieldLibrary]; f.Settings.LibraryCode == "" {
		f.ChangeSettings(func(settings *model.Settings) { settings.LibraryCode = cmp.Or(settings.LibraryCode, library) })
	}
	if received.Record == s.record.ID && s.unanswered == 0 {
		s.loadTitle(received.Record, func(titleState) { s.copies.Select(received) })
	}
}

func (s *Screen) receipt() store.Receipt {
	r := s.form.Request()
	return store.Receipt{Record: s.record.ID, Library: r.Library, Key: r.Title, Issue: r.Issue, Copy: r.Copy, NoCheck: r.NoCheck}
}

func (s *Screen) onSubmit() {
	if s.correction != nil {
		s.correct()
		return
	}
	s.receive(func(model.Copy) {})
}

func (s *Screen) onReceiveAndPrint() {
	if s.correction == nil {
		s.receive(func(received model.Copy) {
			printing.Ask(s.frame, func() { s.copies.Show(s.record.ID) }, received)
		})
	}
}
