package store

import (
	"cmp"
	"context"
	"slices"
	"strings"

	"fasciculo/model"
	"fasciculo/model/access"
	"fasciculo/model/marc"
	"fasciculo/model/plain"
)

// FindRelated returns the query for the records that an earlier or later title may be: those with its ISSN or
// else with its title, and failing those any that have its words in a title. The record that names it is not among the first.
func (c *Catalogue) FindRelated(ctx context.Context, of model.RecordID, related marc.Related) (Query, error) {
	const live = `SELECT id FROM records WHERE deleted_at IS NULL AND id != ? AND `
	ids, err := list(ctx, c.db, scanValue[model.RecordID], live+`id IN (SELECT record_id FROM record_numbers WHERE number = ?)`,
		of, model.StandardNumber(related.ISSN))
	unqualified, _, _ := strings.Cut(related.Title, " (")
	for _, title := range slices.Compact([]string{related.Title, unqualified}) {
		if len(ids) == 0 && err == nil {
			ids, err = list(ctx, c.db, scanValue[model.RecordID], live+`sort_key IN (?, ?)`,
				of, plain.SortKey(title), plain.SortKey(access.Points{}.Filed(title)))
		}
	}
	if len(ids) == 0 {
		return Query{Text: cmp.Or(unqualified, related.Title), In: InTitles}, c.explain(err)
	}
	return Query{Only: Chosen(ids...)}, c.explain(err)
}
