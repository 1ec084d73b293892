package store

import (
	"cmp"
	"context"
	"database/sql"
	"encoding/json"
	"errors"
	"strconv"
	"strings"

	"fasciculo/model"
	"fasciculo/model/finding"
	"fasciculo/model/identifier"
	"fasciculo/model/isbd"
)

const recordColumns = `id, revision, final, content`

func scanRecord(row sqlRow) (model.Record, error) { return scanRecordAnd(row) }

// scanRecordAnd reads recordColumns, and any columns after them.
func scanRecordAnd(row sqlRow, more ...any) (model.Record, error) {
	var (
		r       model.Record
		text    []byte
		content recordContent
	)
	err := row.Scan(append([]any{&r.ID, &r.Revision, &r.Final, &text}, more...)...)
	if err == nil {
		err = json.Unmarshal(text, &content)
	}
	r.Description, r.Points, r.Host, r.Kept = content.Description, content.Points, content.Host, content.Kept
	return r, err
}

// Record returns one record.
func (c *Catalogue) Record(ctx context.Context, id model.RecordID) (model.Record, error) {
	r, err := readRecord(ctx, c.db, id)
	return r, c.explain(err)
}

func readRecord(ctx context.Context, q querier, id model.RecordID) (model.Record, error) {
	r, err := scanRecord(q.QueryRowContext(ctx, `SELECT `+recordColumns+` FROM records WHERE id = ? AND deleted_at IS NULL`, id))
	if errors.Is(err, sql.ErrNoRows) {
		err = finding.Refuse("store.no_record", strconv.FormatInt(int64(id), 10))
	}
	return r, err
}

// readAnyRecord reads one that may be in the bin.
func readAnyRecord(ctx context.Context, q querier, id model.RecordID) (model.Record, error) {
	return scanRecord(q.QueryRowContext(ctx, `SELECT `+recordColumns+` FROM records WHERE id = ?`, id))
}

// RecordByISSN returns the one record that has an ISSN.
func (c *Catalogue) RecordByISSN(ctx context.Context, issn identifier.ISSN) (model.Record, error) {
	records, err := list(ctx, c.db, scanRecord, `SELECT `+recordColumns+` FROM records
		WHERE deleted_at IS NULL AND id IN (SELECT record_id FROM record_numbers WHERE number = ?) ORDER BY id`, issn)
	switch {
	case err != nil:
		return model.Record{}, c.explain(err)
	case len(records) == 0:
		return model.Record{}, finding.Refuse("store.no_issn", string(issn))
	case len(records) == 1:
		return records[0], nil
	}
	ids := make([]string, len(records))
	for i, r := range records {
		ids[i] = strconv.FormatInt(int64(r.ID), 10)
	}
	return model.Record{}, finding.Refuse("store.shared_issn", string(issn), strings.Join(ids, ", "))
}

// SaveRecord stores a new record or a new revision of one, and returns it as
// stored. A draft is always accepted; a final record must have no errors.
// A record whose Points are the zero value keeps those that are stored.
func (c *Catalogue) SaveRecord(ctx context.Context, r model.Record) (model.Record, error) {
	return persisting(func() (saved model.Record, err error) {
		saved = r
		err = c.write(ctx, func(t tx) (err error) {
			saved, err = saveRecord(ctx, t, r)
			return err
		})
		return saved, err
	})
}

// SaveOpenRecord is SaveRecord that also makes the record the settings' OpenRecord.
func (c *Catalogue) SaveOpenRecord(ctx context.Context, r model.Record) (_ model.Record, err error) {
	open := func(s *model.Settings) { s.OpenRecord = r.ID }
	if c.server != nil {
		if r, err = c.SaveRecord(ctx, r); err == nil {
			_ = c.changeDesk(open) // The record is stored, which an error here would deny.
		}
		return r, err
	}
	err = c.write(ctx, func(t tx) (err error) {
		if r, err = saveRecord(ctx, t, r); err != nil {
			return err
		}
		return changeSettings(ctx, t, open)
	})
	return r, err
}

func saveRecord(ctx context.Context, t tx, r model.Record) (model.Record, error) {
	r.Description = r.Cleaned()
	if r.Final {
		if err := r.Check(isbd.Options{}).Err(); err != nil {
			return r, err
		}
	}
	r, err := following(ctx, t, r)
	if err != nil {
		return r, err
	}
	return revise(ctx, t, r)
}

// following returns a record as it follows on from the stored one, if there is any.
func following(ctx context.Context, t tx, r model.Record) (model.Record, error) {
	stored, err := readAnyRecord(ctx, t, r.ID)
	if errors.Is(err, sql.ErrNoRows) {
		stored, err = r, nil
	}
	if r.IsUnstated() {
		r.Points = stored.Points
	}
	r.Points, r.Kept = r.Tidied(), cmp.Or(r.Kept, stored.Kept)
	return r.InStepWith(stored), err
}

// revise stores a cleaned record, and keeps what it replaces.
func revise(ctx context.Context, t tx, r model.Record) (model.Record, error) {
	if err := keepVersion(ctx, t, r.ID); err != nil {
		return r, err
	}
	return rewrite(ctx, t, r)
}

func rewrite(ctx context.Context, t tx, r model.Record) (model.Record, error) {
	d, err := deriveStored(ctx, t, r)
	if err != nil {
		return r, err
	}
	return writeRecord(ctx, t, d)
}

func writeRecord(ctx context.Context, t tx, d derived) (model.Record, error) {
	r, columns := d.Record, append(d.columns(), t.now)
	var err error
	if r.ID == 0 {
		r.Revision = 1
		r.ID, err = insert[model.RecordID](ctx, t, `INSERT INTO records (`+derivedColumns+`, updated_at, created_at, revision)
			VALUES (`+derivedValues+`, ?, ?, 1)`, append(columns, t.now)...)
	} else {
		r.Revision, err = value[int64](ctx, t, setDerived+`, updated_at = ?, revision = revision + 1
			WHERE id = ? AND revision = ? AND deleted_at IS NULL RETURNING revision`, append(columns, r.ID, r.Revision)...)
		if err == nil && r.Revision == 0 {
			return d.Record, outdated("store.outdated", d.title)
		} else if err == nil {
			err = unindex(ctx, t, r.ID)
		}
	}
	if err != nil {
		return d.Record, err
	}
	return r, index(ctx, t, r.ID, d)
}
