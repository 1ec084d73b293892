package store

import (
	"cmp"
	"context"

	"fasciculo/model"
	"fasciculo/model/access"
	"fasciculo/model/holdings"
)

// HeldTitle is a line of the list that a library sends to its union catalogue.
type HeldTitle struct {
	Record     model.Record
	CallNumber string
	// Holdings ends with the Unread pieces, as they were stated.
	Holdings string
	Unread   int
}

// HeldTitles returns the selected records that have holdings, in the order of their titles, with those in a notation.
func (c *Catalogue) HeldTitles(ctx context.Context, q Query, notation holdings.Notation, progress func(float64)) (titles []HeldTitle, err error) {
	err = c.eachRun(ctx, q, progress, func(q querier, record model.Record, s Serial) error {
		title := HeldTitle{Record: record, Holdings: s.Run.StatementIn(notation), Unread: len(s.Run.Unread())}
		shelf, _, err := titleShelf(ctx, q, record.ID)
		title.CallNumber = shelf.CallNumber
		for _, class := range record.OfKind(func(kind access.Kind) bool { return kind == access.Class }) {
			if class.Source == "" { // The library's own.
				title.CallNumber = cmp.Or(title.CallNumber, class.Text)
			}
		}
		if title.Holdings != "" {
			titles = append(titles, title)
		}
		return err
	})
	return titles, err
}
