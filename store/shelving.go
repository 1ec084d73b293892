package store

import (
	"context"

	"fasciculo/model"
	"fasciculo/model/finding"
	"fasciculo/model/plain"
	"fasciculo/model/shelf"
)

// AddCopy stores a copy of a book or other material that has no issues, and
// queues its label. Without an inventory number it is given the next one.
func (c *Catalogue) AddCopy(ctx context.Context, record model.RecordID, shelving model.Shelving) (model.Copy, error) {
	var added model.Copy
	err := c.write(ctx, func(t tx) error {
		if _, err := readRecord(ctx, t, record); err != nil {
			return err
		}
		id, err := insertCopy(ctx, t, model.Copy{Record: record, Shelving: shelving})
		if err == nil {
			err = queueLabel(ctx, t, id)
		}
		if err == nil {
			added, err = readCopy(ctx, t, id)
		}
		return err
	})
	return added, err
}

// insertCopy stores a copy. One with no number takes the next of its record. The + keeps SQLite from
// seeking that among all the copies that have no issue.
func insertCopy(ctx context.Context, t tx, c model.Copy) (model.CopyID, error) {
	s, err := checkShelving(ctx, t, 0, c.Shelving)
	if err != nil {
		return 0, err
	}
	if s.CallNumber+s.Location+s.Note+string(c.Kept) != "" {
		t.shelved[c.Record] = true
	}
	return insert[model.CopyID](ctx, t,
		`INSERT INTO copies (record_id, issue_id, number, code, inventory, inventory_key, call_number, location, note, received_at, kept)
		VALUES (?1, nullif(?2, 0),
			coalesce(nullif(?3, 0), (SELECT coalesce(max(number), 0) + 1 FROM copies WHERE record_id = ?1 AND +issue_id IS NULL)),
			?4, ?5, ?6, ?7, ?8, ?9, ?10, ?11)`,
		c.Record, c.IssueID, c.Number, c.Code.String(), s.Inventory,
		model.InventoryKey(s.Inventory), s.CallNumber, s.Location, s.Note, t.now, string(c.Kept))
}

// checkShelving returns a copy's shelving as it is stored, with an inventory number that is its alone.
func checkShelving(ctx context.Context, t tx, id model.CopyID, s model.Shelving) (model.Shelving, error) {
	s.CallNumber, s.Location, s.Note = plain.Clean(s.CallNumber), plain.Clean(s.Location), plain.Clean(s.Note)
	var err error
	if plain.Clean(s.Inventory) == "" {
		s.Inventory, err = nextInventory(ctx, t)
		return s, err
	}
	if s.Inventory, err = model.ParseInventory(s.Inventory); err != nil {
		return s, err
	}
	owners, err := list(ctx, t, scanValue[string], `SELECT title FROM copies JOIN records ON records.id = record_id
		WHERE `+copyNumbered+` AND copies.id != ?`, model.InventoryKey(s.Inventory), id)
	if err == nil && len(owners) > 0 {
		err = finding.Refuse("store.inventory_taken", s.Inventory, owners[0])
	}
	return s, err
}

// SetShelving changes how a copy is kept, unless that has changed since the copy was read. A new inventory number queues a new label.
func (c *Catalogue) SetShelving(ctx context.Context, read model.Copy, shelving model.Shelving) error {
	return c.write(ctx, func(t tx) error {
		old, err := readCopy(ctx, t, read.ID)
		if err != nil {
			return err
		}
		if old.Shelving != read.Shelving {
			return outdated("store.outdated_copy", old.Inventory)
		}
		return setShelving(ctx, t, old, shelving)
	})
}

func setShelving(ctx context.Context, t tx, old model.Copy, shelving model.Shelving) error {
	t.shelved[old.Record] = true
	s, err := checkShelving(ctx, t, old.ID, shelving)
	if err == nil {
		err = t.exec(ctx, `UPDATE copies SET inventory = ?, inventory_key = ?, call_number = ?, location = ?, note = ? WHERE id = ?`,
			s.Inventory, model.InventoryKey(s.Inventory), s.CallNumber, s.Location, s.Note, old.ID)
	}
	if err != nil || s.Inventory == old.Inventory {
		return err
	}
	return queueLabel(ctx, t, old.ID)
}

// CallNumbers returns, for each of some records that has any, the call number of the title or its held copies that comes first on the shelf.
func (c *Catalogue) CallNumbers(ctx context.Context, records []model.Record) (map[model.RecordID]string, error) {
	ids, first := make([]model.RecordID, len(records)), map[model.RecordID]string{}
	for i, r := range records {
		ids[i] = r.ID
	}
	_, err := list(ctx, c.db, func(row sqlRow) (id model.RecordID, err error) {
		var number string
		if err = row.Scan(&id, &number); shelf.Key(number) < shelf.Key(first[id]) {
			first[id] = number
		}
		return id, err
	}, `SELECT DISTINCT record_id, call_number FROM copies
		WHERE record_id IN (SELECT CAST(value AS BIGINT) FROM json_each(?1)) AND call_number != '' AND withdrawn_at IS NULL AND NOT `+isInVolume+`
		UNION SELECT record_id, call_number FROM title_shelving WHERE record_id IN (SELECT CAST(value AS BIGINT) FROM json_each(?1)) AND call_number != ''`, jsonList(ids))
	return first, c.explain(err)
}
