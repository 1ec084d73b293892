package describe

import (
	"cmp"
	"context"

	"fyne.io/fyne/v2"

	"fasciculo/forms"
	"fasciculo/forms/widgets"
	"fasciculo/model"
	"fasciculo/model/abbreviation"
	"fasciculo/model/isbd"
	"fasciculo/store"
	"fasciculo/ui/internal/frame"
	"fasciculo/ui/internal/phrase"
)

// onChooseHost finds the record that an article is part of, and then its issue.
func (s *Screen) onChooseHost() {
	f := s.frame
	f.PickRecord(f.T("describe.host_title"), store.Query{}, func(host model.Record) {
		s.setHost(host, model.Host{Record: host.ID})
		f.CountCopies(host.ID, func(total int) {
			if total > 0 && host.IsSerial() {
				s.chooseIssue(host)
			}
		})
	})
}

func (s *Screen) chooseIssue(host model.Record) {
	f := s.frame
	list := widgets.NewList(func(c model.Copy) widgets.ListRow {
		return widgets.ListRow{
			First: []widgets.Run{{Text: phrase.Issue(f.Words, c.Captioned())}}, Second: []widgets.Run{widgets.Muted(c.Code.String())},
		}
	})
	list.Load(frame.Pages(context.Background(), f, func(ctx context.Context, page store.Page) ([]model.Copy, int, error) {
		return f.Catalogue.CopiesAsReceived(ctx, host.ID, page)
	}), "")
	frame.Pick(f, frame.Dialog{
		Title: f.T("describe.issue_title"), Dismiss: f.T("describe.other_issue"),
		Content: list, Size: fyne.NewSize(480, 400), Focus: list.Focus,
	}, list, func(c model.Copy) {
		s.setHost(host, model.Host{Record: host.ID, Issue: c.Issue})
		s.form.Put(isbd.Element{Kind: isbd.HostIssue, Text: phrase.Issue(f.Words, c.Captioned())}, true)
	})
}

func (s *Screen) setHost(host model.Record, link model.Host) {
	s.form.Change(func(r *model.Record) { r.Host, host.Profile = link, r.Profile })
	s.form.Put(isbd.Element{Kind: isbd.Host, Text: host.AsHost()}, true)
}

// onCite makes the article's BIBLID or SICI, from its host as that stands now.
func (s *Screen) onCite() {
	f, article := s.frame, s.form.Record()
	cite := func(host model.Record) {
		known := host.Article(article.Host.Issue)
		known.Pages, known.Title = isbd.First(article.Elements, isbd.HostPages), article.Title()
		guide := forms.NewCitationGuide(f.Words, known)
		s.onGuide(guide, func() { s.form.Put(isbd.Element{Kind: isbd.Number, Text: guide.Answer()}, false) })
	}
	if article.Host.Record == 0 {
		cite(model.Record{})
		return
	}
	f.LoadRecord(article.Host.Record, cite)
}

// onAbbreviateHost cites a serial by its own abbreviated title, or else by one that is made of its title, or of what has been typed.
func (s *Screen) onAbbreviateHost() {
	f, article := s.frame, s.form.Record()
	put := func(host model.Record) {
		f.WithTitleWords(func(list *abbreviation.List, _ bool) {
			title := cmp.Or(isbd.First(host.Elements, isbd.KeyTitle), host.Title(), isbd.First(article.Elements, isbd.Host))
			s.form.Put(isbd.Element{Kind: isbd.Host, Text: cmp.Or(host.Abbreviated, list.Abbreviate(title))}, true)
		})
	}
	if article.Host.Record == 0 {
		put(model.Record{})
	} else {
		f.LoadRecord(article.Host.Record, put)
	}
}
