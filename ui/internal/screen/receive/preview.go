package receive

import (
	"context"
	"errors"

	"fasciculo/forms"
	"fasciculo/model/abbreviation"
	"fasciculo/model/finding"
	"fasciculo/model/issuecode"
	"fasciculo/store"
	"fasciculo/ui/internal/work"
)

// preview asks the catalogue what it would say to the form as it stands.
func (s *Screen) preview() {
	receipt, correction := s.receipt(), s.correction
	work.DoUnless(s.previewing.Next(), s.frame.Work, func(ctx context.Context) (issuecode.Code, error) {
		if correction != nil {
			return s.frame.Catalogue.Preview(ctx, receipt, correction.copy.ID)
		}
		return s.frame.Catalogue.Preview(ctx, receipt, 0)
	}, func(code issuecode.Code, err error) {
		if correction != nil && correction.wholeIssue {
			return // Its other copies move too, which only the correction itself can judge.
		}
		s.showRefusal(err)
		s.form.SetNumberField(code[issuecode.FieldNumber])
	})
}

// showRefusal puts a clash under the form, or else any notice about the title.
func (s *Screen) showRefusal(err error) {
	var (
		notices []forms.Notice
		clash   *store.Clash
	)
	if errors.As(err, &clash) {
		notices = append(notices, forms.Notice{Finding: clash.Finding, Offer: clash.Offer})
	} else if notice := s.title.Notice; notice != nil && s.form.Request().Title == s.title.Value {
		notices = append(notices, forms.Notice{Finding: issuecode.Finding{Finding: *notice, Field: issuecode.FieldTitle}})
	} else {
		notices = s.abbreviatedKey()
	}
	if clash == nil && s.correction == nil {
		notices = append(notices, s.doubts(s.form.Request().Issue)...)
	}
	s.form.SetNotices(notices...)
}

// abbreviatedKey offers a title that has no key yet one that is made of its abbreviated title.
func (s *Screen) abbreviatedKey() []forms.Notice {
	key, err := issuecode.ParseKey(abbreviation.Key(s.record.Abbreviated, issuecode.FieldTitle.Width()))
	if err != nil || s.record.Abbreviated == "" || keyIsGiven(s.title) || s.form.Request().Title != s.title.Value || key == s.title.Value {
		return nil
	}
	tip := finding.New(finding.Tip, "abbreviation.as_key", s.record.Abbreviated)
	return []forms.Notice{{Finding: issuecode.Finding{Finding: tip, Field: issuecode.FieldTitle}, Offer: key}}
}

// doubts returns what the title's run finds odd in an issue, with the series that would answer it.
func (s *Screen) doubts(issue issuecode.Issue) (notices []forms.Notice) {
	for _, doubt := range s.serial.Run.Doubts(issue) {
		notice := forms.Notice{Finding: doubt}
		switch doubt.Code {
		case "serial.backwards":
			number, latest, _ := s.serial.Run.NewSeries(issue)
			notice.Offer, notice.Args = s.seriesName(number), []string{s.cite(latest)}
		case "serial.no_series", "serial.number_due":
			notice.Offer = doubt.Args[0]
		}
		notices = append(notices, notice)
	}
	return notices
}

// refused reports whether err is a refusal, which it then shows.
func (s *Screen) refused(err error) bool {
	s.showRefusal(err)
	if err != nil {
		s.frame.Status.Clear()
	}
	if clash := (*store.Clash)(nil); errors.As(err, &clash) {
		s.form.Focus(clash.Field)
	} else if err != nil {
		s.frame.Fail(err)
	}
	return err != nil
}
