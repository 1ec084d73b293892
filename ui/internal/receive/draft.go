package receive

import (
	"fasciculo/model"
	"fasciculo/model/issuecode"
	"fasciculo/ui/internal/frame"
)

// onTyped keeps what is being typed, so that it outlasts the program.
func (s *Screen) onTyped() {
	s.preview()
	if s.typed || s.correction != nil {
		return
	}
	s.typed = true
	s.frame.Work.Later(frame.SaveDelay, func() { s.keepDraft(true) })
}

// Leave implements frame.Leaver.
func (s *Screen) Leave() { s.keepDraft(false) }

func (s *Screen) keepDraft(inFront bool) {
	open := s.frame.Settings.OpenReceipt
	if r := s.form.Request(); s.typed {
		open = model.OpenReceipt{Record: s.record.ID, Library: r.Library, Key: r.Title, Issue: r.Issue, Copy: r.Copy, NoCheck: r.NoCheck}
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
	s.record = model.Record{ID: open.Record}
	s.showPicker(false)
	s.form.Load(issuecode.Request{Library: open.Library, Title: open.Key, Issue: open.Issue, Copy: open.Copy, NoCheck: open.NoCheck})
	s.focusIssue()
	s.reloadTitle()
}
