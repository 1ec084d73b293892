package describe

import (
	"context"
	"errors"

	"fyne.io/fyne/v2/theme"

	"fasciculo/model"
	"fasciculo/store"
	"fasciculo/ui/internal/frame"
	"fasciculo/ui/internal/phrase"
	"fasciculo/ui/internal/work"
)

func (s *Screen) onChanged() {
	d := s.draft
	if !d.changed {
		d.changed = true
		s.frame.Work.Later(frame.SaveDelay, func() {
			if s.draft == d && d.changed {
				s.Leave()
			}
		})
	}
}

// Leave implements frame.Leaver. A final record that is edited is a draft again
// until it is finished.
func (s *Screen) Leave() {
	if s.draft.changed || s.draft.failed {
		s.save(false, func(model.Record) {})
	}
}

func (s *Screen) save(final bool, saved func(model.Record)) {
	record := s.form.Record()
	s.draft.changed, record.Final = false, final
	s.send(s.draft, record, saved)
}

// send stores a draft, which need no longer be the one in the form.
func (s *Screen) send(d *draft, record model.Record, saved func(model.Record)) {
	f, forked := s.frame, false
	save := f.Catalogue.SaveRecord
	if s.draft == d {
		save = f.Catalogue.SaveOpenRecord
	}
	d.sent = record
	d.saves++
	saves := d.saves
	f.Work.Later(frame.SlowSave, func() {
		if s.draft == d && d.answered < saves && !d.failed {
			s.setState("describe.state_waiting", theme.ColorNameWarning)
		}
	})
	release := func() {}
	if record.Final {
		release = f.Hold()
	}
	work.Do(f.Work, func(ctx context.Context) (stored model.Record, err error) {
		d.checkBase(ctx, f.Catalogue)
		if d.discardIfEmpty(ctx, f.Catalogue, record) {
			return d.stored, nil
		}
		stored, forked, err = d.store(ctx, record, save)
		return stored, err
	}, func(stored model.Record, err error) {
		d.answered++
		release()
		if err != nil {
			s.onSaveFailed(d, record.Final, err)
			return
		}
		d.id = stored.ID
		s.setFailed(d, false)
		if forked {
			f.Alerts.Raise(frame.ChangedElsewhere, f.T("describe.forked", phrase.Title(f.Words, stored.Title())))
		}
		if s.draft == d {
			f.Settings.OpenRecord = d.id
			s.showStored(stored)
		}
		saved(stored)
	})
}

// checkBase runs on the work queue. A draft that waits to be saved can outlast a restore,
// after which its number and revision may be those of another record.
func (d *draft) checkBase(ctx context.Context, catalogue *store.Catalogue) {
	if !d.retrying {
		return
	}
	if found, err := catalogue.Record(ctx, d.stored.ID); err == nil && found.Text() != d.stored.Text() {
		d.stored.Revision = -1 // No record has it.
	}
}

// discardIfEmpty runs on the work queue, and reports whether a stored draft that has been erased is gone. More typing then makes a new one.
func (d *draft) discardIfEmpty(ctx context.Context, catalogue *store.Catalogue, record model.Record) bool {
	if d.stored.ID == 0 || !record.IsBlank() {
		return false
	}
	gone, _ := catalogue.DiscardDraft(ctx, d.stored) // If it fails, so does the save that follows, which says why.
	if gone {
		d.stored, d.retrying = model.Record{}, false
	}
	return gone
}

// store runs on the work queue. If the record has changed elsewhere it forks a new one, so that neither text is lost.
func (d *draft) store(ctx context.Context, record model.Record, save saver) (stored model.Record, forked bool, err error) {
	record.ID, record.Revision = d.stored.ID, d.stored.Revision
	if record.ID == 0 && record.IsBlank() {
		return record, false, nil
	}
	stored, err = save(ctx, record)
	if errors.Is(err, store.ErrOutdated) {
		record.ID, forked = 0, true
		stored, err = save(ctx, record)
	}
	d.retrying = err != nil
	if err == nil {
		d.stored = stored
	}
	return stored, forked, err
}

type saver func(context.Context, model.Record) (model.Record, error)

func (s *Screen) setFailed(d *draft, failed bool) {
	if failed && !d.failed {
		s.frame.Unsaved++
	} else if d.failed && !failed {
		s.frame.Unsaved--
	}
	d.failed = failed
	if s.frame.Unsaved == 0 {
		s.frame.Alerts.Resolve(frame.UnsavedDraft)
	}
}

// onSaveFailed keeps the text, and tries again until it is stored or the user discards it.
// It comes back to the form if another record has been opened since and not touched.
func (s *Screen) onSaveFailed(d *draft, finishing bool, err error) {
	if d.discarded {
		return
	}
	if s.draft != d && !s.draft.changed && s.draft.saves == 0 {
		s.draft = d
		s.show(d.sent)
	}
	if !d.failed || finishing {
		s.frame.Alerts.Raise(frame.UnsavedDraft, s.frame.T("describe.not_saved", s.frame.Explain(err)))
	}
	s.setFailed(d, true)
	if s.draft == d {
		s.setState("describe.state_failed", theme.ColorNameError)
	}
	saves := d.saves
	s.frame.Work.Later(frame.RetryDelay, func() {
		if d.failed && d.saves == saves {
			d.sent.Final = false
			s.send(d, d.sent, func(model.Record) {})
		}
	})
}

// discard gives up what the form holds and could not be saved.
func (s *Screen) discard() {
	s.setFailed(s.draft, false)
	s.draft.changed, s.draft.discarded = false, true
}
