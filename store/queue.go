package store

import (
	"cmp"
	"context"

	"fasciculo/model"
)

// CROSS JOIN makes SQLite start from the queue, which is far shorter than the copies.
// The label of an issue that is bound or at the binder keeps its place unseen, for when it is loose again.
const queueTables = ` FROM label_queue AS queue CROSS JOIN copies ON copies.id = queue.copy_id AND withdrawn_at IS NULL
	AND NOT ` + isGathered + copyJoins

// LabelQueue returns a page of the held copies whose labels wait to be printed,
// oldest first, and their number.
func (c *Catalogue) LabelQueue(ctx context.Context, page Page) ([]model.Copy, int, error) {
	return pageOf(ctx, c, scanCopy, copyColumns, queueTables, `position`, page)
}

// QueueLabels puts the copies' labels in the queue, unless they are there.
func (c *Catalogue) QueueLabels(ctx context.Context, ids ...model.CopyID) error {
	return eachCopy(ctx, c, ids, queueLabel)
}

func queueLabel(ctx context.Context, t tx, id model.CopyID) error {
	return t.exec(ctx, `INSERT INTO label_queue (copy_id) VALUES (?) ON CONFLICT (copy_id) DO NOTHING`, id)
}

func unqueueLabel(ctx context.Context, t tx, id model.CopyID) error {
	return t.exec(ctx, `DELETE FROM label_queue WHERE copy_id = ?`, id)
}

// UnqueueLabels takes the labels of some copies out of the queue, as printed. A copy that has been
// corrected since it was read stays, because its new label is still due.
func (c *Catalogue) UnqueueLabels(ctx context.Context, copies ...model.Copy) error {
	return c.write(ctx, func(t tx) error {
		for _, printed := range copies {
			err := t.exec(ctx,
				`DELETE FROM label_queue WHERE copy_id = (SELECT id FROM copies WHERE id = ? AND code = ? AND inventory = ?)`,
				printed.ID, printed.Code.String(), printed.Inventory)
			if err := cmp.Or(err, publish(ctx, t, printed)); err != nil {
				return err
			}
		}
		return nil
	})
}

// DropLabels takes the copies' labels out of the queue unprinted.
func (c *Catalogue) DropLabels(ctx context.Context, ids ...model.CopyID) error {
	return eachCopy(ctx, c, ids, unqueueLabel)
}
