package store

import (
	"context"
	"encoding/json"
	"strings"

	"fasciculo/model"
	"fasciculo/model/isbd"
	"fasciculo/model/issuecode"
	"fasciculo/model/plain"
)

// Query selects records. The zero Query selects them all.
type Query struct {
	// Text is words, each the start of a word of the description, in any case
	// and with or without accents. It may instead be a title key, or a copy's
	// inventory number or its current or earlier code.
	Text string
	// Material, unless empty, keeps one kind of material.
	Material   isbd.Material
	DraftsOnly bool
	// Only, unless it is the zero value, keeps some records and no others.
	Only Choice
}

// Choice is a set of records.
type Choice struct {
	// ids is a JSON list, which keeps a Query comparable.
	ids string
}

// Chosen returns the set of some records.
func Chosen(ids ...model.RecordID) Choice {
	text, _ := json.Marshal(append([]model.RecordID{}, ids...)) // Numbers always marshal.
	return Choice{ids: string(text)}
}

// from returns the FROM and WHERE clauses of the query, with their arguments.
func (q Query) from() (string, []any) {
	clause := ` FROM records INDEXED BY records_in_order WHERE deleted_at IS NULL`
	var args []any
	named, key := copyNamed(q.Text)
	if _, _, err := issuecode.ReadScan(q.Text); err == nil {
		clause = ` FROM records WHERE deleted_at IS NULL AND id = (SELECT record_id FROM copies WHERE ` + named + `)`
		args = append(args, key)
	} else if plain.Clean(q.Text) != "" {
		clause += ` AND id IN (SELECT docid FROM record_words WHERE words MATCH ? UNION ALL SELECT record_id FROM title_keys WHERE key = ?
			UNION ALL SELECT record_id FROM copies WHERE inventory_key = ? AND inventory = ?)`
		args = append(args, matchExpression(q.Text), strings.ToUpper(plain.Fold(q.Text)),
			model.InventoryKey(q.Text), strings.ToUpper(plain.Fold(q.Text)))
	}
	if q.Material != "" {
		clause += ` AND material = ?`
		args = append(args, q.Material)
	}
	if q.Only.ids != "" {
		clause += ` AND id IN (SELECT value FROM json_each(?))`
		args = append(args, q.Only.ids)
	}
	if q.DraftsOnly {
		clause += ` AND NOT final`
	}
	return clause, args
}

// Search returns a page of the selected records, in the filing order of their titles.
func (c *Catalogue) Search(ctx context.Context, q Query, page Page) ([]model.Record, error) {
	from, args := q.from()
	records, err := list(ctx, c.db, scanRecord, `SELECT `+recordColumns+` FROM records
		WHERE id IN (SELECT id`+from+` ORDER BY sort_key, id LIMIT ? OFFSET ?) ORDER BY sort_key, id`,
		append(args, page.limit(), page.Offset)...)
	return records, c.explain(err)
}

// Count returns the number of selected records.
func (c *Catalogue) Count(ctx context.Context, q Query) (int, error) {
	from, args := q.from()
	n, err := value[int](ctx, c.db, `SELECT count(*)`+from, args...)
	return n, c.explain(err)
}

// Find returns a page of the selected records, and their number.
func (c *Catalogue) Find(ctx context.Context, q Query, page Page) ([]model.Record, int, error) {
	records, err := c.Search(ctx, q, page)
	if err != nil || page.Offset == 0 && len(records) < page.Limit {
		return records, len(records), err
	}
	total, err := c.Count(ctx, q)
	return records, total, err
}
