package store

import (
	"context"
	"encoding/json"
	"errors"

	"fasciculo/model"
	"fasciculo/model/finding"
)

// mostDoubts bounds those that one import notes of a record.
const mostDoubts = 10

// noteDoubts stores the warnings that have been given since the last record as those of one.
func (im *importer) noteDoubts(ctx context.Context, id model.RecordID) (err error) {
	for i := 0; i < len(im.doubts) && err == nil && id != 0; i++ {
		var worded interface {
			error
			Message() (string, []string)
		}
		if errors.As(im.doubts[i], &worded) {
			code, args := worded.Message()
			err = im.tx.exec(ctx, `INSERT INTO doubts VALUES (?, ?, ?, ?) ON CONFLICT DO NOTHING`, id, im.result.ID, code, jsonList(args))
		}
	}
	if len(im.doubts) > 0 && id != 0 && id != im.lastDoubted {
		im.result.ToReview, im.lastDoubted = im.result.ToReview+1, id
	}
	im.doubts = im.doubts[:0]
	return err
}

// Doubts returns what imports warned of in a record that no one has looked at since.
func (c *Catalogue) Doubts(ctx context.Context, id model.RecordID) ([]finding.Finding, error) {
	doubts, err := list(ctx, c.db, func(row sqlRow) (finding.Finding, error) {
		var args []byte
		doubt := finding.Finding{Severity: finding.Warning}
		if err := row.Scan(&doubt.Code, &args); err != nil {
			return doubt, err
		}
		return doubt, json.Unmarshal(args, &doubt.Args)
	}, `SELECT code, args FROM doubts WHERE record_id = ? ORDER BY import_id, code, args`, id)
	return doubts, c.explain(err)
}

// MarkReviewed forgets the doubts about some records.
func (c *Catalogue) MarkReviewed(ctx context.Context, ids ...model.RecordID) (Reversal, error) {
	return c.reversibly(ctx, func(t tx, r *Reversal) error {
		_, err := list(ctx, t, func(row sqlRow) (id model.RecordID, err error) {
			var (
				from       ImportID
				code, args string
			)
			err = row.Scan(&id, &from, &code, &args)
			r.add(`INSERT INTO doubts VALUES (?, ?, ?, ?) ON CONFLICT DO NOTHING`, id, from, code, args)
			return id, err
		}, `DELETE FROM doubts WHERE record_id IN `+anyID+` RETURNING record_id, import_id, code, args`, jsonList(ids))
		return err
	})
}
