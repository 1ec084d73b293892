package receive

import (
	"context"
	"strconv"

	"fyne.io/fyne/v2/theme"

	"fasciculo/forms/widgets"
	"fasciculo/model"
	"fasciculo/model/issuecode"
	"fasciculo/store"
	"fasciculo/ui/internal/frame"
	"fasciculo/ui/internal/phrase"
	"fasciculo/ui/internal/work"
)

// correction is a copy, or its whole issue, being corrected in the form.
type correction struct {
	copy       model.Copy
	wholeIssue bool
	// sent is set while the correction is being stored.
	sent bool
}

// Correct puts a copy in the form, to correct it or all the copies of its issue.
func (s *Screen) Correct(c model.Copy, wholeIssue bool) {
	s.frame.JustFinished = nil
	s.dropDraft()
	s.record, s.title = model.Record{ID: c.Record}, store.CodeTitle{Value: c.Code[issuecode.FieldTitle], Fixed: true}
	s.picker.entry.Load(c.Title)
	s.showPicker(false)
	s.setCorrection(&correction{copy: c, wholeIssue: wholeIssue})
	s.form.Load(issuecode.Request{
		Library: c.Code[issuecode.FieldLibrary],
		Title:   s.title.Value,
		Issue:   c.Issue,
		Copy:    strconv.Itoa(c.Number),
		NoCheck: c.Code[issuecode.FieldCheck] == "",
	})
	s.lock()
	s.form.Focus(issuecode.FieldYear)
	s.reloadTitle()
}

func (s *Screen) setCorrection(c *correction) {
	s.correction = c
	widgets.Show(s.receiving, c == nil)
	widgets.Show(s.links, c == nil)
	widgets.Show(s.correcting, c != nil)
	widgets.Show(s.banner, c != nil)
	if c == nil {
		return
	}
	text := s.frame.T("receive.correcting_copy", phrase.Copy(s.frame.Words, c.copy))
	if c.wholeIssue {
		text = s.frame.T("receive.correcting_issue", phrase.Issue(s.frame.Words, c.copy.Captioned()))
	}
	banner := widgets.Bold(text)
	banner.Color, banner.Marked = theme.ColorNameWarning, true
	s.banner.Set(banner)
}

func (s *Screen) endCorrection() {
	s.setCorrection(nil)
	s.propose(issuecode.Issue{})
	s.focusIssue()
	s.loadTitle(s.record.ID, func(titleState) {
		if s.correction == nil {
			s.proposeExpected()
		}
	})
}

func (s *Screen) correct() {
	if s.correction.sent || !s.workArea.Visible() || s.form.GoToError() {
		return
	}
	c, receipt, catalogue := *s.correction, s.receipt(), s.frame.Catalogue
	s.correction.sent = true
	s.previewing.Cancel()
	var byOldCode model.Copy
	work.Do(s.frame.Work, func(ctx context.Context) (model.Copy, error) {
		corrected, err := catalogue.Correct(ctx, store.Correction{Of: c.copy, WholeIssue: c.wholeIssue, Receipt: receipt})
		byOldCode, _ = catalogue.FindCopy(ctx, c.copy.Code.String()) // One that has been freed finds none.
		return corrected, err
	}, func(corrected model.Copy, err error) {
		if s.correction != nil {
			s.correction.sent = false
		}
		if s.refused(err) {
			s.copies.Show(c.copy.Record)
			return
		}
		notice := "receive.corrected"
		if corrected.Code == c.copy.Code {
			notice = "receive.corrected_same"
		} else if byOldCode.ID == 0 {
			notice = "receive.corrected_freed"
		}
		s.frame.Status.SayWithUndo(s.frame.T(notice, corrected.Code.String()), func() { s.undoCorrection(c, corrected) })
		s.endCorrection()
		s.copies.Select(corrected)
	})
}

// undoCorrection corrects a copy back. If its issue joined another, only that copy leaves it again.
func (s *Screen) undoCorrection(c correction, corrected model.Copy) {
	was := c.copy
	back := store.Correction{Of: corrected, WholeIssue: c.wholeIssue && corrected.Number == was.Number, Receipt: store.Receipt{
		Record: was.Record, Library: was.Code[issuecode.FieldLibrary], Issue: was.Issue, Copy: strconv.Itoa(was.Number),
		NoCheck: was.Code[issuecode.FieldCheck] == "",
	}}
	frame.Load(s.frame, func(ctx context.Context) (model.Copy, error) { return s.frame.Catalogue.Correct(ctx, back) }, func(model.Copy) {
		s.frame.Status.Say(s.frame.T("receive.uncorrected", phrase.Copy(s.frame.Words, was)))
		if s.record.ID == was.Record {
			s.endCorrection()
		}
	})
}
