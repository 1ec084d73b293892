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

// toggleMark marks some records, or takes their marks away if they all have one.
func (s *Screen) toggleMark(records []model.Record) {
	marking := slices.ContainsFunc(records, func(r model.Record) bool { return !s.list.Marked[r.ID] })
	s.marksCanBeUndone()
	for _, record := range records {
		if delete(s.list.Marked, record.ID); marking {
			s.list.Marked[record.ID] = true
		}
	}
	s.showCount()
	s.list.Refresh()
}

func (s *Screen) marksCanBeUndone() {
	before := maps.Clone(s.list.Marked)
	s.frame.Status.CanUndo(func() {
		clear(s.list.Marked)
		maps.Copy(s.list.Marked, before)
		s.showCount()
		s.list.Refresh()
	})
}

func (s *Screen) clearMarks() {
	s.marksCanBeUndone()
	clear(s.list.Marked)
	s.showCount()
	s.list.Refresh()
}

// chooseScope returns a choice of records, and the query that its value stands for.
func (s *Screen) chooseScope(selected []model.Record) (*widgets.Choice[scope], func() store.Query) {
	f := s.frame
	options := []widgets.Option[scope]{
		{Value: selectedRecord, Label: f.Words.N("catalogue.scope_selected", len(selected))},
		{Value: foundRecords, Label: f.Words.N("catalogue.scope_found", s.total)},
	}
	if s.isNarrowed() {
		options = append(options, widgets.Option[scope]{Value: allRecords, Label: f.T("catalogue.scope_all")})
	}
	if n := len(s.list.Marked); n > 0 {
		options = slices.Insert(options, 0, widgets.Option[scope]{Value: markedRecords, Label: f.Words.N("catalogue.scope_marked", n)})
	}
	choice, ids := widgets.NewChoice(options, options[0].Value, nil), make([]model.RecordID, len(selected))
	for i, record := range selected {
		ids[i] = record.ID
	}
	if len(selected) > 1 {
		choice.Load(selectedRecord)
	}
	return choice, func() store.Query {
		switch choice.Value() {
		case markedRecords:
			return store.Query{Only: store.Chosen(slices.Collect(maps.Keys(s.list.Marked))...)}
		case selectedRecord:
			return store.Query{Only: store.Chosen(ids...)}
		case allRecords:
			return store.Query{}
		default:
			return s.query()
		}
	}
}
