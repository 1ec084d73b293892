package store

import (
	"cmp"
	"context"

	"fasciculo/model"
)

// DiscardDraft removes a draft whose text has all been erased, as it was read, and reports whether it did. One that
// has earlier versions goes to the bin. One that was ever finished or imported, or that anything else refers to, stays.
func (c *Catalogue) DiscardDraft(ctx context.Context, read model.Record) (discarded bool, err error) {
	err = c.write(ctx, func(t tx) error {
		discarded, err = value[bool](ctx, t, `SELECT NOT (EXISTS (SELECT 1 FROM versions WHERE record_id = ?1 AND final)
				OR EXISTS (SELECT 1 FROM originals WHERE record_id = ?1) OR `+referredTo+`)
			FROM records WHERE id = ?1 AND revision = ?2 AND NOT final AND deleted_at IS NULL`, read.ID, read.Revision)
		if err != nil || !discarded {
			return err
		}
		binned, err := value[bool](ctx, t, `UPDATE records SET deleted_at = ?2
			WHERE id = ?1 AND EXISTS (SELECT 1 FROM versions WHERE record_id = ?1) RETURNING 1`, read.ID, t.now)
		if err != nil || binned {
			return err
		}
		return eraseRecord(ctx, t, read.ID)
	})
	return discarded && err == nil, err
}

// referredTo is the condition that the record ?1 has copies, uses or anything else that would be lost with it.
const referredTo = `EXISTS (SELECT 1 FROM copies WHERE record_id = ?1) OR EXISTS (SELECT 1 FROM title_shelving WHERE record_id = ?1)
	OR EXISTS (SELECT 1 FROM uses WHERE record_id = ?1) OR EXISTS (SELECT 1 FROM subscriptions WHERE record_id = ?1 OR continues = ?1)
	OR EXISTS (SELECT 1 FROM waiting_issues WHERE record_id = ?1) OR EXISTS (SELECT 1 FROM statements WHERE record_id = ?1)`

func eraseRecord(ctx context.Context, t tx, id model.RecordID) (err error) {
	for _, table := range []string{"originals", "title_keys", "claims"} {
		err = cmp.Or(err, t.exec(ctx, `DELETE FROM `+table+` WHERE record_id = ?`, id))
	}
	return cmp.Or(err, unindex(ctx, t, id), t.exec(ctx, `DELETE FROM records WHERE id = ?`, id))
}
