package receive

import (
	"strconv"

	"fasciculo/model/issuecode"
	"fasciculo/ui/internal/frame"
	"fasciculo/ui/internal/phrase"
)

// cite names an issue of the chosen title, with the title's captions.
func (s *Screen) cite(issue issuecode.Issue) string {
	return phrase.Issue(s.frame.Words, issue.WithCaptions(s.serial.Captions))
}

func (s *Screen) seriesName(number int) string {
	return s.frame.T("receive.series_name", strconv.Itoa(number))
}

// askOfSeries goes on at once, unless the numbering goes backwards in the issue of the form. Then it asks whether a new series has begun.
func (s *Screen) askOfSeries(goOn func()) {
	f, issue := s.frame, s.form.Request().Issue
	number, latest, backwards := s.serial.Run.NewSeries(issue)
	if !backwards {
		goOn()
		return
	}
	f.Ask(frame.Dialog{
		Title: f.T("receive.series_title"), Message: f.T("receive.series_ask", s.cite(latest), s.cite(issue)),
		Confirm: f.T("receive.series_yes", s.seriesName(number)), Other: f.T("receive.series_no"), Dismiss: f.T("receive.series_back"),
		OnConfirm: func() {
			s.form.SetSeries(s.seriesName(number))
			goOn()
		},
		OnOther: goOn, OnDismiss: s.focusIssue,
	})
}
