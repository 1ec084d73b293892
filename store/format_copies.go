package store

import (
	"cmp"
	"context"
	"slices"
	"strings"

	"fasciculo/model"
	"fasciculo/model/marc"
)

// traceCopies finds the field that each imported copy came in, by its number, and gives the copy what earlier formats
// did not read there. It changes no number and nothing that was edited, and withdraws no copy that has been used or counted.
func traceCopies(ctx context.Context, t tx) error {
	settings, err := readSettings(ctx, t)
	records, failed := list(ctx, t, scanValue[model.RecordID], `SELECT DISTINCT record_id FROM copies JOIN originals USING (record_id)`)
	err = cmp.Or(err, failed)
	for i := 0; i < len(records) && err == nil; i++ {
		err = traceCopiesOf(ctx, t, records[i], settings.MARCCopies())
	}
	return err
}

// traceCopiesOf names its own columns, so that later formats can add to those of a copy. Our own codes came in fields that were read whole.
func traceCopiesOf(ctx context.Context, t tx, record model.RecordID, own model.CopyField) error {
	packed, err := readOriginal(ctx, t, record)
	held, failed := list(ctx, t, func(row sqlRow) (c model.Copy, err error) {
		err = row.Scan(&c.ID, &c.Number, &c.Inventory, &c.CallNumber, &c.Location, &c.Note, &c.Withdrawn)
		return c, err
	}, `SELECT id, number, inventory, call_number, location, note, withdrawn_at IS NOT NULL FROM copies
		WHERE record_id = ? AND coalesce(issue_id, 0) = 0 ORDER BY id`, record)
	if err := cmp.Or(err, failed); err != nil {
		return err
	}
	for _, read := range marc.Unpack(packed).Copies(own) {
		number, key := read.Origin.Number, model.InventoryKey(read.Origin.Number)
		at := slices.IndexFunc(held, func(c model.Copy) bool { return model.InventoryKey(c.Inventory) == key })
		if at < 0 {
			at = slices.IndexFunc(held, func(c model.Copy) bool { return strings.HasSuffix(c.Note, "["+number+"]") })
		}
		if key == "" || at < 0 {
			continue
		} else if err := traceCopy(ctx, t, held[at], read, marc.AsFirstRead(read.Origin, own)); err != nil {
			return err
		}
		held = slices.Delete(held, at, at+1)
	}
	return nil
}

// traceCopy is given a copy as it is, as its field is read, and as earlier formats read that.
func traceCopy(ctx context.Context, t tx, c, read model.Copy, was model.CopyFacts) error {
	was.Inventory, was.Number = c.Inventory, c.Number
	if c.Note == noteWithNumber(was.Note, read.Origin.Number) {
		was.Note = c.Note
	} else if c.Note == was.Note && !isOfIssue(read) {
		c.Note, was.Note = read.Note, read.Note
	}
	if c.CallNumber == was.CallNumber {
		c.CallNumber, was.CallNumber = read.CallNumber, read.CallNumber
	}
	seen, err := value[bool](ctx, t, `SELECT 1 FROM uses WHERE copy_id = ?1 UNION ALL SELECT 1 FROM stocktake WHERE copy_id = ?1`, c.ID)
	if err == nil && read.Withdrawn && !was.Withdrawn && !seen {
		err = withdrawAsOf(ctx, t, c.ID, read.WithdrawnOn)
	}
	was.Withdrawn = read.Withdrawn
	read.Origin.Stored = was
	err = cmp.Or(err, addOrigin(ctx, t, c.ID, read.Origin),
		t.exec(ctx, `UPDATE copies SET call_number = ?, note = ? WHERE id = ?`, c.CallNumber, c.Note, c.ID))
	for _, number := range []string{read.OtherNumber, read.Inventory} {
		taken, failed := value[bool](ctx, t, `SELECT 1 FROM copies WHERE `+copyNumbered, model.InventoryKey(number))
		if err = cmp.Or(err, failed); err == nil && number != "" && !taken {
			return addOtherNumber(ctx, t, c.ID, number)
		}
	}
	return err
}
