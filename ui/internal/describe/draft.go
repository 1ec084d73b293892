package describe

import (
	"context"
	"errors"
	"time"

	"fyne.io/fyne/v2/theme"

	"fasciculo/forms/look"
	"fasciculo/forms/widgets"
	"fasciculo/model"
	"fasciculo/store"
	"fasciculo/ui/internal/frame"
	"fasciculo/ui/internal/work"
)

// retryDelay is how long after a failed save the next is tried.
const retryDelay = 5 * time.Second

// draft follows one record from being opened in the form until another is.
type draft struct {
	opened model.Record
	// id is 0 until the first save has been heard of.
	id model.RecordID
	// changed is set while the form holds what has not been sent for saving,
	// and failed while it holds what could not be saved.
	changed, failed bool
	// discarded is set once the user has given that up.
	discarded bool
	// sent is the record as it was last sent for saving, and saves counts those times.
	sent  model.Record
	saves int
	// stored belongs to the work queue. A save thus builds on the one before it,
	// even if that one's answer has not reached the UI thread yet.
	stored struct {
		id       model.RecordID
		revision int64
	}
}

func (s *Screen) load(record model.Record) {
	s.draft = &draft{opened: record, id: record.ID}
	s.draft.stored.id, s.draft.stored.revision = record.ID, record.Revision
	s.show(record)
	s.showStored(record)
	if record.ID == 0 && !record.Empty() {
		s.onChanged() // It is a duplicate, or was pasted.
	}
}

func (s *Screen) showStored(record model.Record) {
	widgets.Show(s.revert, s.draft.opened.Final && !record.Final)
	switch {
	case record.ID == 0:
		s.setState("describe.state_new", look.Muted)
	case record.Final:
		s.setState("describe.state_final", theme.ColorNameSuccess)
	default:
		s.setState("describe.state_saved", look.Muted)
	}
}

// remember notes which record is open, so that the next start opens it again.
func (s *Screen) remember() {
	id := s.draft.id
	s.frame.ChangeSettings(func(settings *model.Settings) { settings.OpenRecord = id })
}

// Resume takes up a record that is already noted as the open one.
func (s *Screen) Resume(record model.Record) {
	s.load(record)
	s.form.Focus()
}

func (s *Screen) resumeRemembered() {
	id, blank := s.frame.Settings.OpenRecord, s.draft
	if id == 0 {
		return
	}
	work.Do(s.frame.Work, func(ctx context.Context) (model.Record, error) { return s.frame.Catalogue.Record(ctx, id) },
		func(record model.Record, err error) {
			if err == nil && s.draft == blank && !blank.changed && blank.id == 0 {
				s.Resume(record)
			}
		})
}

// catchUp follows the open record if it was changed or deleted elsewhere.
func (s *Screen) catchUp() {
	d := s.draft
	if d.id == 0 {
		return
	}
	work.Do(s.frame.Work, func(ctx context.Context) (*model.Record, error) {
		record, err := s.frame.Catalogue.Record(ctx, d.stored.id)
		if err == nil && record.Revision == d.stored.revision {
			return nil, nil
		}
		return &record, err
	}, func(record *model.Record, err error) {
		if record == nil || s.draft != d || d.changed || d.failed {
			return
		}
		if frame.IsGone(err) {
			*record = s.blank("")
		} else if err != nil {
			s.frame.Fail(err)
			return
		}
		s.load(*record)
		s.form.Focus()
	})
}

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
	work.Do(f.Work, func(ctx context.Context) (stored model.Record, err error) {
		stored, forked, err = d.store(ctx, record, save)
		return stored, err
	}, func(stored model.Record, err error) {
		if err != nil {
			s.onSaveFailed(d, record.Final, err)
			return
		}
		d.id = stored.ID
		s.setFailed(d, false)
		if forked {
			f.Notify(f.T("describe.forked_title"), f.T("describe.forked"))
		}
		if s.draft == d {
			f.Settings.OpenRecord = d.id
			s.showStored(stored)
		}
		saved(stored)
	})
}

// store runs on the work queue. If the record has changed elsewhere it forks a new one, so that neither text is lost.
func (d *draft) store(ctx context.Context, record model.Record, save saver) (stored model.Record, forked bool, err error) {
	record.ID, record.Revision = d.stored.id, d.stored.revision
	if record.ID == 0 && record.Empty() {
		return record, false, nil
	}
	stored, err = save(ctx, record)
	if errors.Is(err, store.ErrOutdated) {
		record.ID, forked = 0, true
		stored, err = save(ctx, record)
	}
	if err == nil {
		d.stored.id, d.stored.revision = stored.ID, stored.Revision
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
		s.frame.Fail(err)
	}
	s.setFailed(d, true)
	if s.draft == d {
		s.setState("describe.state_failed", theme.ColorNameError)
	}
	saves := d.saves
	s.frame.Work.Later(retryDelay, func() {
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
