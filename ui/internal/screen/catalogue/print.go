package catalogue

import (
	"cmp"
	"context"
	"slices"
	"strings"

	"fyne.io/fyne/v2"

	"fasciculo/forms/widgets"
	"fasciculo/labels"
	"fasciculo/labels/report"
	"fasciculo/model"
	"fasciculo/model/isbd"
	"fasciculo/model/plain"
	"fasciculo/model/stationery"
	"fasciculo/store"
	"fasciculo/ui/internal/frame"
	"fasciculo/ui/internal/phrase"
)

// printForm is how descriptions are printed.
type printForm int

const (
	bibliography printForm = iota
	cardsToCut
	looseCards
	copyLabels
)

func (s *Screen) onPrint(selected []model.Record) {
	f := s.frame
	records, query := s.chooseScope(selected)
	eachPoint := widgets.NewCheck(f.T("catalogue.card_each"), false, nil)
	eachPoint.Disable()
	as := widgets.NewChoice([]widgets.Option[printForm]{
		{Value: bibliography, Label: f.T("catalogue.bibliography")},
		{Value: cardsToCut, Label: f.T("catalogue.cards_to_cut")},
		{Value: looseCards, Label: f.T("catalogue.loose_cards")},
		{Value: copyLabels, Label: f.T("screen.labels.name")},
	}, bibliography, func(as printForm) {
		if eachPoint.Enable(); as == bibliography || as == copyLabels {
			eachPoint.Disable()
		}
	})
	paper := f.ChoosePaper()
	f.Ask(frame.Dialog{
		Title: f.T("catalogue.print_title"), Message: f.T("catalogue.print_help"), Size: fyne.NewSize(620, 0),
		Content: widgets.Column(widgets.Gap,
			widgets.Row(widgets.Captioned(f.T("catalogue.scope"), records)),
			widgets.Row(widgets.Captioned(f.T("catalogue.print_as"), as)), eachPoint,
			widgets.Row(widgets.Captioned(f.T("common.paper"), paper))),
		Confirm: f.T("catalogue.prepare"), OnConfirm: func() { s.print(query(), as.Value(), eachPoint.Checked, paper.Value()) },
		Focus: func() { widgets.Focus(records) },
	})
}

func (s *Screen) print(query store.Query, as printForm, eachPoint bool, paper stationery.Paper) {
	f, name := s.frame, "catalogue.cards_file"
	title := phrase.Bibliography(f.Words, f.Settings)
	switch as {
	case bibliography:
		name = "catalogue.bibliography_file"
	case looseCards:
		paper = stationery.Card
	case copyLabels:
		frame.Load(f, f.BatchOf(cmp.Or(plain.Shorten(plain.Clean(query.Text), 30), f.T("batch.of_catalogue")), store.CopyChoice{Records: query}), f.ShowBatch)
		return
	}
	f.MakePDF(name, func(ctx context.Context) (labels.Printable, error) {
		records, err := f.Catalogue.Search(ctx, query, store.Page{Limit: report.MaxDescriptions + 1})
		if err != nil {
			return nil, err
		}
		if as == bibliography {
			return report.Bibliography(title, inFilingOrder(records), paper)
		}
		tracing := report.Tracing{Title: f.T("table.title"), EachPoint: eachPoint}
		if tracing.CallNumbers, err = f.Catalogue.CallNumbers(ctx, records); err != nil {
			return nil, err
		}
		return report.TracedCards(records, tracing, paper)
	})
}

// inFilingOrder returns the descriptions of some records under their headings, in the order of those.
func inFilingOrder(records []model.Record) []isbd.Description {
	keys := make(map[model.RecordID]string, len(records))
	for _, r := range records {
		keys[r.ID] = report.FilingKey(r)
	}
	slices.SortStableFunc(records, func(a, b model.Record) int { return strings.Compare(keys[a.ID], keys[b.ID]) })
	descriptions := make([]isbd.Description, len(records))
	for i, r := range records {
		descriptions[i] = report.Headed(r)
	}
	return descriptions
}
