package store

import (
	"context"
	"encoding/json"
	"time"

	"fasciculo/model"
)

const (
	// originColumns are a copy's other number and origin, in a query that has its row of copies.
	originColumns = `coalesce((SELECT n.number FROM copy_numbers AS n WHERE n.copy_id = copies.id), ''),
		(SELECT origin FROM copy_origins AS o WHERE o.copy_id = copies.id)`

	// copyNumbered is the condition on copies for the model.InventoryKey of either number. No two copies share one.
	copyNumbered = `copies.id = (SELECT coalesce((SELECT copy_id FROM copy_numbers WHERE number_key = sought),
		(SELECT c.id FROM copies AS c WHERE c.inventory_key = sought)) FROM (SELECT CAST(? AS TEXT) AS sought) AS typed)`
)

// storedOrigin reads a stored origin, or none from NULL.
type storedOrigin model.CopyOrigin

// Scan implements sql.Scanner.
func (o *storedOrigin) Scan(stored any) error {
	if text, _ := stored.(string); text != "" {
		return json.Unmarshal([]byte(text), o)
	}
	return nil
}

// withdrawal reads withdrawn_at into a copy.
type withdrawal model.Copy

// Scan implements sql.Scanner.
func (w *withdrawal) Scan(stored any) error {
	var at instant
	err := at.Scan(stored)
	if w.Withdrawn = stored != nil; w.Withdrawn {
		w.WithdrawnOn = model.DayOf(time.Time(at))
	}
	return err
}

// withdrawAsOf withdraws a copy on a day, or with none now.
func withdrawAsOf(ctx context.Context, t tx, id model.CopyID, day model.Day) error {
	if at, err := time.ParseInLocation(time.DateOnly, string(day), time.Local); err == nil {
		t.now = at.Add(12 * time.Hour).UTC().Format(time.RFC3339)
	}
	return withdraw(ctx, t, id)
}

// addOtherNumber does nothing if there is no number, or if it already finds a copy.
func addOtherNumber(ctx context.Context, t tx, id model.CopyID, number string) error {
	key := model.InventoryKey(number)
	if key == "" {
		return nil
	} else if taken, err := value[bool](ctx, t, `SELECT 1 FROM copies WHERE `+copyNumbered, key); taken || err != nil {
		return err
	}
	return t.exec(ctx, `INSERT INTO copy_numbers VALUES (?, ?, ?)`, id, number, key)
}

// addOrigin does nothing for a copy that came in no field.
func addOrigin(ctx context.Context, t tx, id model.CopyID, origin model.CopyOrigin) error {
	if origin.Tag == "" {
		return nil
	}
	text, _ := json.Marshal(origin) // It holds only texts and numbers.
	return t.exec(ctx, `INSERT INTO copy_origins VALUES (?, ?)`, id, string(text))
}
