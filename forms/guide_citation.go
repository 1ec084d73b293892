package forms

import (
	"fyne.io/fyne/v2/container"

	"fasciculo/assets/words"
	"fasciculo/forms/widgets"
	"fasciculo/model/finding"
	"fasciculo/model/identifier"
)

// NewCitationGuide returns a guide to the BIBLID or SICI of an article, filled
// with what is known of it. Its answer starts with the name of the code.
func NewCitationGuide(tr *words.Translator, known identifier.Article) *Guide {
	g := newGuide(tr, "guide.citation")
	number, numberField := g.entry("guide.citation.number", known.Number)
	date, dateField := g.entry("guide.citation.date", known.Date)
	volume, volumeField := g.entry("guide.citation.volume", known.Volume)
	issue, issueField := g.entry("guide.citation.issue", known.Issue)
	part, partField := g.entry("guide.citation.part", known.Part)
	pages, pagesField := g.entry("guide.citation.pages", known.Pages)
	if known.Number != "" {
		g.first = pages
	}
	title, titleField := g.entry("guide.citation.article", known.Title)
	discontinuous := widgets.NewCheck(tr.T("guide.citation.discontinuous"), known.Discontinuous, func(bool) { g.update(finding.Tip) })
	titleCode := widgets.NewCheck(tr.T("guide.citation.title_code"), false, func(bool) { g.update(finding.Tip) })
	kinds := []widgets.Option[identifier.Type]{{Value: identifier.TypeBIBLID, Label: "BIBLID"}, {Value: identifier.TypeSICI, Label: "SICI"}}
	kind := widgets.NewChoice(kinds, identifier.TypeBIBLID, func(identifier.Type) { g.update(finding.Tip) })
	fields := widgets.Column(6,
		container.NewGridWithColumns(2, numberField, dateField),
		container.NewGridWithColumns(4, volumeField, issueField, partField, pagesField),
		titleField, widgets.Row(kind, discontinuous, titleCode))
	return g.finish(fields, 64, func() guided {
		article := identifier.Article{
			Number: number.Text, Date: date.Text, Volume: volume.Text, Issue: issue.Text, Part: part.Text,
			Pages: pages.Text, Discontinuous: discontinuous.Checked, Title: title.Text,
		}
		if kind.Value() == identifier.TypeSICI {
			sici, err := article.SICI()
			return answered("SICI "+string(sici), err)
		}
		if !titleCode.Checked {
			article.Title = ""
		}
		code, err := article.BIBLID()
		return guided{answer: "BIBLID " + code, warnings: article.Warnings(), err: err}
	})
}
