package describe

import (
	"context"

	"fyne.io/fyne/v2/theme"

	"fasciculo/forms/look"
	"fasciculo/forms/widgets"
	"fasciculo/model"
	"fasciculo/model/finding"
	"fasciculo/ui/internal/work"
)

// draft follows one record from being opened in the form until another is.
type draft struct {
	opened model.Record
	// earlier has the states that an undo goes back through, and typingIn is the field of the last change, or nil.
	earlier  []model.Record
	typingIn *widgets.Entry
	// goBack is nil unless it was opened from another screen.
	goBack func()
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
	// answered counts those that have succeeded or failed.
	answered int
	// stored belongs to the work queue. A save thus builds on the one before it,
	// even if that one's answer has not reached the UI thread yet.
	stored model.Record
	// retrying belongs to it too, and is set while the last save has failed.
	retrying bool
}

func (s *Screen) load(record model.Record) {
	s.draft = &draft{opened: record, id: record.ID, stored: record}
	s.show(record)
	s.showStored(record)
	if record.ID == 0 && !record.Empty() && (record.Title() != "" || record.Host.Record == 0) {
		s.onChanged() // It is a duplicate, or was pasted. An article that has only its host is still blank.
	}
}

func (s *Screen) showStored(record model.Record) {
	widgets.Show(s.revert, s.draft.opened.Final && !record.Final)
	widgets.Show(s.lookUp, !s.revert.Visible()) // A small window has no room for both.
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
			if err == nil && s.draft == blank && !blank.changed && blank.saves == 0 {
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
		record, err := s.frame.Catalogue.Record(ctx, d.stored.ID)
		if err == nil && record.Revision == d.stored.Revision {
			return nil, nil
		}
		return &record, err
	}, func(record *model.Record, err error) {
		if record == nil || s.draft != d || d.changed || d.failed || d.answered < d.saves {
			return
		}
		if finding.Is(err, "store.no_record") {
			*record = s.blank("")
		} else if err != nil {
			s.frame.Fail(err)
			return
		}
		s.load(*record)
		s.form.Focus()
	})
}
