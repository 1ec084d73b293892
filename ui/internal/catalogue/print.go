package catalogue

import (
	"cmp"
	"context"
	"maps"
	"slices"
	"strings"

	"fyne.io/fyne/v2"

	"fasciculo/forms/widgets"
	"fasciculo/labels"
	"fasciculo/model"
	"fasciculo/model/isbd"
	"fasciculo/model/plain"
	"fasciculo/model/stationery"
	"fasciculo/store"
	"fasciculo/ui/internal/frame"
)

// scope is which records an action is for.
type scope int

const (
	markedRecords scope = iota
	selectedRecord
	foundRecords
	allRecords
)

// form is how descriptions are printed.
type form int

const (
	bibliography form = iota
	cardsToCut
	looseCards
)

func (s *screen) toggleMark(record model.Record) {
	if s.list.Marked[record.ID] {
		delete(s.list.Marked, record.ID)
	} else {
		s.list.Marked[record.ID] = true
	}
	s.showCount()
	s.list.Refresh()
}

func (s *screen) clearMarks() {
	clear(s.list.Marked)
	s.showCount()
	s.list.Refresh()
}

// chooseScope returns a choice of records, and the query that its value stands for.
func (s *screen) chooseScope(selected model.Record) (*widgets.Choice[scope], func() store.Query) {
	f := s.frame
	options := []widgets.Option[scope]{
		{Value: selectedRecord, Label: f.T("catalogue.scope_selected")},
		{Value: foundRecords, Label: f.Words.N("catalogue.scope_found", s.total)},
	}
	if s.query() != (store.Query{}) {
		options = append(options, widgets.Option[scope]{Value: allRecords, Label: f.T("catalogue.scope_all")})
	}
	if n := len(s.list.Marked); n > 0 {
		options = slices.Insert(options, 0, widgets.Option[scope]{Value: markedRecords, Label: f.Words.N("catalogue.scope_marked", n)})
	}
	choice := widgets.NewChoice(options, options[0].Value, nil)
	return choice, func() store.Query {
		switch choice.Value() {
		case markedRecords:
			return store.Query{Only: store.Chosen(slices.Collect(maps.Keys(s.list.Marked))...)}
		case selectedRecord:
			return store.Query{Only: store.Chosen(selected.ID)}
		case allRecords:
			return store.Query{}
		default:
			return s.query()
		}
	}
}

func (s *screen) onPrint(selected model.Record) {
	f := s.frame
	records, query := s.chooseScope(selected)
	as := widgets.NewChoice([]widgets.Option[form]{
		{Value: bibliography, Label: f.T("catalogue.bibliography")},
		{Value: cardsToCut, Label: f.T("catalogue.cards_to_cut")},
		{Value: looseCards, Label: f.T("catalogue.loose_cards")},
	}, bibliography, nil)
	paper := f.ChoosePaper()
	f.Ask(frame.Dialog{
		Title: f.T("catalogue.print_title"), Message: f.T("catalogue.print_help"), Size: fyne.NewSize(560, 0),
		Content: widgets.Column(widgets.Gap,
			widgets.Row(widgets.Captioned(f.T("catalogue.scope"), records)),
			widgets.Row(widgets.Captioned(f.T("catalogue.print_as"), as)),
			widgets.Row(widgets.Captioned(f.T("common.paper"), paper))),
		Confirm: f.T("printing.make"), OnConfirm: func() { s.print(query(), as.Value(), paper.Value()) },
		Focus: func() { widgets.Focus(records) },
	})
}

func (s *screen) print(query store.Query, as form, paper stationery.Paper) {
	f, name := s.frame, "catalogue.cards_file"
	title := strings.TrimSuffix(f.T("catalogue.bibliography")+" — "+f.Settings.LibraryName, " — ")
	switch as {
	case bibliography:
		name = "catalogue.bibliography_file"
	case looseCards:
		paper = stationery.Card
	}
	f.MakePDF(name, func(ctx context.Context) (labels.Printable, error) {
		records, err := f.Catalogue.Search(ctx, query, store.Page{Limit: labels.MaxDescriptions + 1})
		if err != nil {
			return nil, err
		}
		if as == bibliography {
			return labels.Bibliography(title, inFilingOrder(records), paper)
		}
		return labels.Cards(inFilingOrder(records), paper)
	})
}

// inFilingOrder sorts descriptions that come in the order of their titles by their headings first.
func inFilingOrder(records []model.Record) []isbd.Description {
	keys := make(map[model.RecordID]string, len(records))
	for _, r := range records {
		keys[r.ID] = plain.SortKey(cmp.Or(isbd.First(r.Elements, isbd.Heading), r.Title()))
	}
	slices.SortStableFunc(records, func(a, b model.Record) int { return strings.Compare(keys[a.ID], keys[b.ID]) })
	descriptions := make([]isbd.Description, len(records))
	for i, r := range records {
		descriptions[i] = r.Description
	}
	return descriptions
}
