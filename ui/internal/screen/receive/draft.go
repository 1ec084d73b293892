package receive

import (
	"context"

	"fasciculo/model"
	"fasciculo/model/issuecode"
	"fasciculo/ui/internal/frame"
	"fasciculo/ui/internal/work"
)

// onTyped keeps what is being typed, so that it outlasts the program.
func (s *Screen) onTyped() {
	s.preview()
	if s.typed {
		return
	}
	s.typed = true
	s.frame.Work.Later(frame.SaveDelay, func() { s.keepDraft(true) })
}

// Leave implements frame.Leaver.
func (s *Screen) Leave() {
	s.picker.due.stop()
	s.keepDraft(false)
	s.frame.Receiving = frame.Receiving{Record: s.record}
	if c := s.correction; c != nil {
		s.frame.Receiving.Correcting, s.frame.Receiving.WholeIssue = c.copy, c.wholeIssue
	}
}

func (s *Screen) keepDraft(inFront bool) {
	open := s.frame.Settings.OpenReceipt
	if r := s.form.Request(); s.typed {
		open = model.OpenReceipt{Record: s.record.ID, Library: r.Library, Key: r.Title, Issue: r.Issue, Copy: r.Copy, NoCheck: r.NoCheck}
		if c := s.correction; c != nil {
			open.Correcting, open.WholeIssue = c.copy.ID, c.wholeIssue
			open.FoundCode, open.FoundIssue = c.copy.Code.String(), c.copy.Issue
		}
	} else if inFront {
		return // It has been received or left since it was typed.
	}
	open.InFront, s.typed = inFront, false
	s.setDraft(open)
}

// dropDraft is called when the form is given another issue.
func (s *Screen) dropDraft() {
	s.typed = false
	s.setDraft(model.OpenReceipt{})
}

func (s *Screen) setDraft(open model.OpenReceipt) {
	if open != s.frame.Settings.OpenReceipt {
		s.frame.ChangeSettings(func(settings *model.Settings) { settings.OpenReceipt = open })
	}
}

// resumeDraft puts back what was being typed when the screen was last open.
func (s *Screen) resumeDraft(open model.OpenReceipt) {
	request := issuecode.Request{Library: open.Library, Title: open.Key, Issue: open.Issue, Copy: open.Copy, NoCheck: open.NoCheck}
	s.record = model.Record{ID: open.Record}
	if open.Correcting != 0 {
		s.resumeCorrection(open, request)
		return
	}
	s.showPicker(false)
	s.form.Load(request)
	s.focusIssue()
	s.reloadTitle()
}

func (s *Screen) resumeCorrection(open model.OpenReceipt, typed issuecode.Request) {
	work.DoUnless(s.loading.Next(), s.frame.Work, func(ctx context.Context) (model.Copy, error) {
		return s.frame.Catalogue.Copy(ctx, open.Correcting)
	}, func(c model.Copy, gone error) {
		if gone != nil {
			s.dropDraft()
			s.picker.begin()
			return
		}
		if found, err := issuecode.Parse(open.FoundCode); err == nil {
			c.Code, c.Issue = found, open.FoundIssue
		}
		s.Correct(c, open.WholeIssue)
		s.form.Load(typed)
		s.setDraft(open)
	})
}
