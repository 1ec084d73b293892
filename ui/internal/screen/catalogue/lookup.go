package catalogue

import (
	"fasciculo/model"
	"fasciculo/store/remote"
	"fasciculo/ui/internal/panel/lookup"
)

// onLookUp asks other libraries for what has been typed, if this one has nothing by it.
func (s *Screen) onLookUp() {
	text := s.search.Text
	if s.total > 0 {
		text = ""
	}
	s.frame.LookUp(text)
}

// complete fills in records from other libraries': one with the user choosing among those found, or many with a review.
func (s *Screen) complete(selected []model.Record) {
	if len(selected) > 1 {
		s.completeMany(selected)
	} else {
		lookup.Show(s.frame, lookup.Request{Query: remote.For(selected[0]), Ours: selected[0], Changed: s.Enter})
	}
}

func (s *Screen) completeMany(selected []model.Record) {
	records, query := s.chooseScope(selected)
	if len(s.list.Marked) == 0 && len(selected) == 1 {
		records.Load(foundRecords)
	}
	lookup.AskMany(s.frame, records, query)
}
