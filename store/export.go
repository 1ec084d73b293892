package store

import (
	"context"
	"iter"
	"time"

	"fasciculo/model"
	"fasciculo/model/isbd"
	"fasciculo/model/serial"
)

// Whole is a record with all that belongs to it.
type Whole struct {
	model.Record
	Created, Updated time.Time
	// Agency names the catalogue, and Original is the packed MARC record that this one was imported from, or "".
	Agency, Original string
	Copies           []model.Copy
	Run              serial.Run
	Stated           Stated
	// Shelf is a serial's own.
	Shelf Shelf
}

// Each yields the selected records in the order in which they were added, and tells the share that is done.
func (c *Catalogue) Each(ctx context.Context, q Query, progress func(float64)) iter.Seq2[Whole, error] {
	return func(yield func(Whole, error) bool) {
		from, args := q.from(c.engine)
		ids, err := list(ctx, c.db, scanValue[model.RecordID], `SELECT id`+from+` ORDER BY id`, args...)
		for i := 0; i < len(ids) && err == nil; i++ {
			progress(float64(i) / float64(len(ids)))
			var w Whole
			w, err = c.Whole(ctx, ids[i])
			if err == nil && !yield(w, nil) {
				return
			}
		}
		if err != nil {
			yield(Whole{}, c.explain(err))
		}
	}
}

// Whole returns a record with all that belongs to it.
func (c *Catalogue) Whole(ctx context.Context, id model.RecordID) (w Whole, err error) {
	var hasAny bool
	row := c.db.QueryRowContext(ctx, `SELECT `+recordColumns+`, created_at, updated_at, (SELECT agency FROM settings), coalesce(marc, ''),
			EXISTS (SELECT 1 FROM copies WHERE record_id = ?1
				UNION ALL SELECT 1 FROM waiting_issues WHERE record_id = ?1
				UNION ALL SELECT 1 FROM statements WHERE record_id = ?1
				UNION ALL SELECT 1 FROM subscriptions WHERE record_id = ?1) OR coalesce(`+marcHoldings+`, FALSE),
			coalesce(call_number, ''), coalesce(location, '')
		FROM records LEFT JOIN originals ON originals.record_id = id LEFT JOIN title_shelving ON title_shelving.record_id = id WHERE id = ?1`, id)
	w.Record, err = scanRecordAnd(row, (*instant)(&w.Created), (*instant)(&w.Updated), &w.Agency, &w.Original, &hasAny,
		&w.Shelf.CallNumber, &w.Shelf.Location)
	w.Run = serial.NewRun(nil, isbd.Frequency(w.Elements), nil)
	if err != nil || !hasAny {
		return w, c.explain(err)
	}
	if w.Copies, err = list(ctx, c.db, scanCopy, selectCopies+` WHERE copies.record_id = ? ORDER BY copies.id`, id); err != nil {
		return w, c.explain(err)
	}
	s, err := readSerial(ctx, c.db, w.Record)
	w.Run, w.Stated = s.Run, s.Stated
	return w, c.explain(err)
}

// Original returns the packed MARC record that one was imported from, or "".
func (c *Catalogue) Original(ctx context.Context, id model.RecordID) (string, error) {
	packed, err := readOriginal(ctx, c.db, id)
	return packed, c.explain(err)
}
