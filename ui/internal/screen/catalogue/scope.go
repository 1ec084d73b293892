package catalogue

import (
	"maps"
	"slices"

	"fasciculo/forms/widgets"
	"fasciculo/model"
	"fasciculo/store"
)

// scope is which records an action is for.
type scope int

const (
	markedRecords scope = iota
	selectedRecord
	foundRecords
	allRecords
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
