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
	"fasciculo/ui/internal/work"
)

// saveDelay gathers a burst of typing into one save, well within a second.
const saveDelay = 400 * time.Millisecond

// draft follows one record from being opened in the form until another is.
type draft struct {
	opened model.Record
	// id is 0 until the first save has been heard of.
	id model.RecordID
	// changed is set while the form holds what has not been sent for saving,
	// and failed while it holds what could not be saved.
	changed, failed bool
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
	if id := s.draft.id; id != s.frame.Settings.OpenRecord {
		s.frame.ChangeSettings(func(settings *model.Settings) { settings.OpenRecord = id })
	}
}

func (s *Screen) resume() {
	id, blank := s.frame.Settings.OpenRecord, s.draft
	if id == 0 {
		return
	}
	work.Do(s.frame.Work, func(ctx context.Context) (model.Record, error) { return s.frame.Catalogue.Record(ctx, id) },
		func(record model.Record, err error) {
			if err == nil && s.draft == blank && !blank.changed && blank.id == 0 {
				s.load(record)
				s.form.Focus()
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
		if err != nil {
			*record = s.blank("")
		}
		s.load(*record)
		s.form.Focus()
	})
}

func (s *Screen) onChanged() {
	d := s.draft
	if !d.changed {
		d.changed = true
		s.frame.Work.Later(saveDelay, func() {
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

// Unsaved implements frame.Leaver.
func (s *Screen) Unsaved() bool { return s.draft.failed }

func (s *Screen) save(final bool, saved func(model.Record)) {
	d, record, forked := s.draft, s.form.Record(), false
	d.changed, record.Final = false, final
	work.Do(s.frame.Work, func(ctx context.Context) (model.Record, error) {
		record.ID, record.Revision = d.stored.id, d.stored.revision
		if record.ID == 0 && record.Empty() {
			return record, nil
		}
		stored, err := s.frame.Catalogue.SaveRecord(ctx, record)
		if forked = errors.Is(err, store.ErrOutdated); forked {
			record.ID = 0 // Neither this text nor the other window's is lost.
			stored, err = s.frame.Catalogue.SaveRecord(ctx, record)
		}
		if err == nil {
			d.stored.id, d.stored.revision = stored.ID, stored.Revision
		}
		return stored, err
	}, func(stored model.Record, err error) {
		if err != nil {
			s.onSaveFailed(d, record, err)
			return
		}
		d.id, d.failed = stored.ID, false
		if forked {
			s.frame.Notify(s.frame.T("describe.forked_title"), s.frame.T("describe.forked"))
		}
		if s.draft == d {
			s.showStored(stored)
			s.remember()
		}
		saved(stored)
	})
}

// onSaveFailed keeps the text in the form, bringing it back if another record
// has been opened since and not touched.
func (s *Screen) onSaveFailed(d *draft, record model.Record, err error) {
	if s.draft != d && !s.draft.changed {
		s.draft = d
		s.show(record)
	}
	if !d.failed || record.Final {
		s.frame.Fail(err)
	}
	d.failed = true
	s.setState("describe.state_failed", theme.ColorNameError)
}
