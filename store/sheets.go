package store

import (
	"cmp"
	"context"
	"slices"

	"fasciculo/model"
)

// SheetMapping returns what RememberSheet was last given for some headings, or "".
func (c *Catalogue) SheetMapping(ctx context.Context, headings string) (string, error) {
	mapping, err := value[string](ctx, c.db, `SELECT mapping FROM sheet_mappings WHERE headings = ?`, headings)
	return mapping, c.explain(err)
}

// RememberSheet keeps how a sheet with some headings is read.
func (c *Catalogue) RememberSheet(ctx context.Context, headings, mapping string) error {
	return c.write(ctx, func(t tx) error {
		return cmp.Or(t.exec(ctx, `DELETE FROM sheet_mappings WHERE headings = ?`, headings),
			t.exec(ctx, `INSERT INTO sheet_mappings VALUES (?, ?)`, headings, mapping))
	})
}

// KeptHeadings returns those of the cells that are kept with the selected records, and with their copies, in the order in which they came.
func (c *Catalogue) KeptHeadings(ctx context.Context, q Query) (ofRecords, ofCopies []string, err error) {
	add := func(to *[]string, cells model.Cells) {
		for _, cell := range cells.All() {
			if !slices.Contains(*to, cell.Heading) {
				*to = append(*to, cell.Heading)
			}
		}
	}
	from, args := q.from(c.engine)
	err = c.read(ctx, func(snapshot querier) error {
		_, err := list(ctx, snapshot, func(row sqlRow) (struct{}, error) {
			r, err := scanRecord(row)
			add(&ofRecords, r.Kept)
			return struct{}{}, err
		}, `SELECT `+recordColumns+` FROM records WHERE id IN (SELECT id`+from+`) AND content LIKE '%"kept":%' ORDER BY id`, args...)
		if err != nil {
			return err
		}
		_, err = list(ctx, snapshot, func(row sqlRow) (struct{}, error) {
			cells, err := scanValue[model.Cells](row)
			add(&ofCopies, cells)
			return struct{}{}, err
		}, `SELECT kept FROM copies WHERE record_id IN (SELECT id`+from+`) AND kept <> '' ORDER BY id`, args...)
		return err
	})
	return ofRecords, ofCopies, err
}
