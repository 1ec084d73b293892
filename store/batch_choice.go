package store

import (
	"context"
	"slices"
	"strings"

	"fasciculo/model"
	"fasciculo/model/plain"
	"fasciculo/model/shelf"
)

// Bounds are the ends of a range, both within it. An empty one is open.
type Bounds struct{ From, To string }

// CopyChoice selects among the copies that stand on the shelves. Its zero value selects them all.
type CopyChoice struct {
	Records Query
	// Imports, unless there are none, keeps the copies that those added.
	Imports                  []ImportID
	Location                 string
	Inventories, CallNumbers Bounds
}

// ChooseCopies returns the selected ones, in the order in which they came.
func (c *Catalogue) ChooseCopies(ctx context.Context, choice CopyChoice) ([]model.Copy, error) {
	from, args := choice.Records.from(c.engine)
	where := ` WHERE withdrawn_at IS NULL AND NOT ` + isGathered + ` AND copies.record_id IN (SELECT id` + from + `)`
	if len(choice.Imports) > 0 {
		where += ` AND EXISTS (SELECT 1 FROM imports WHERE copies.id BETWEEN first_copy AND last_copy AND imports.id IN ` + anyID + `)`
		args = append(args, jsonList(choice.Imports))
	}
	copies, err := list(ctx, c.db, scanCopy, copyColumns+copyTables+where+` ORDER BY copies.id`, args...)
	if location := plain.Fold(choice.Location); location != "" {
		copies = slices.DeleteFunc(copies, func(c model.Copy) bool { return plain.Fold(c.Location) != location })
	}
	if b := choice.CallNumbers; b != (Bounds{}) {
		all := make([]string, len(copies))
		for i := range copies {
			all[i] = copies[i].CallNumber
		}
		isWithin := shelf.Between(b.From, b.To, all)
		copies = slices.DeleteFunc(copies, func(c model.Copy) bool { return !isWithin(c.CallNumber) })
	}
	if b := choice.Inventories; b != (Bounds{}) {
		key := func(number string) string { return shelf.Counting(model.InventoryKey(number)) }
		first, last := key(b.From), key(b.To)
		copies = slices.DeleteFunc(copies, func(c model.Copy) bool { return key(c.Inventory) < first || b.To != "" && key(c.Inventory) > last })
	}
	return copies, c.explain(err)
}

// CopyLocations lists those that held copies have, once each whatever its capitals and accents.
func (c *Catalogue) CopyLocations(ctx context.Context) ([]string, error) {
	all, err := list(ctx, c.db, scanValue[string], `SELECT DISTINCT copies.location`+copyTables+` WHERE withdrawn_at IS NULL AND copies.location <> '' ORDER BY 1`)
	slices.SortStableFunc(all, func(a, b string) int { return strings.Compare(plain.Fold(a), plain.Fold(b)) })
	return slices.CompactFunc(all, func(a, b string) bool { return plain.Fold(a) == plain.Fold(b) }), c.explain(err)
}
