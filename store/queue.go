package store

import (
	"context"

	"fasciculo/model"
)

// CROSS JOIN makes SQLite start from the queue, which is far shorter than the copies.
const queueTables = ` FROM label_queue AS queue CROSS JOIN copies ON copies.id = queue.copy_id AND withdrawn_at IS NULL
	CROSS JOIN issues ON issues.id = issue_id CROSS JOIN records ON records.id = record_id AND deleted_at IS NULL`

// LabelQueue returns a page of the held copies whose labels wait to be printed,
// oldest first, and their number.
func (c *Catalogue) LabelQueue(ctx context.Context, page Page) ([]model.Copy, int, error) {
	return c.pageOfCopies(ctx, queueTables, `position`, page)
}

// QueueLabels puts the copies' labels in the queue, unless they are there.
func (c *Catalogue) QueueLabels(ctx context.Context, ids ...model.CopyID) error {
	return eachCopy(ctx, c, ids, func(t tx, id model.CopyID) error { return queueLabel(ctx, t, id) })
}

func queueLabel(ctx context.Context, t tx, id model.CopyID) error {
	return t.exec(ctx, `INSERT INTO label_queue (copy_id) VALUES (?) ON CONFLICT (copy_id) DO NOTHING`, id)
}

// UnqueueLabels takes the copies' labels out of the queue. A copy whose code has
// been corrected since it was read stays, because its new label is still due.
func (c *Catalogue) UnqueueLabels(ctx context.Context, copies ...model.Copy) error {
	return c.write(ctx, func(t tx) error {
		for _, printed := range copies {
			err := t.exec(ctx, `DELETE FROM label_queue WHERE copy_id = (SELECT id FROM copies WHERE id = ? AND code = ?)`,
				printed.ID, printed.Code.String())
			if err != nil {
				return err
			}
		}
		return nil
	})
}
