package store

import (
	"context"
	"errors"

	"fasciculo/model"
	"fasciculo/model/issuecode"
)

// ReceiveRun receives a first copy of each of some issues, all or none, with the
// rest of the receipt. It passes over those that are held, and returns the new copies.
func (c *Catalogue) ReceiveRun(ctx context.Context, r Receipt, issues []issuecode.Issue, queueLabels bool, progress func(float64)) ([]model.CopyID, error) {
	var ids []model.CopyID
	err := c.write(ctx, func(t tx) error {
		for i, issue := range issues {
			progress(float64(i) / float64(len(issues)))
			held, err := value[bool](ctx, t, `SELECT 1 FROM copies WHERE withdrawn_at IS NULL
				AND issue_id = (SELECT id FROM issues WHERE record_id = ? AND identity = ?)`, r.Record, issue.Identity())
			if err != nil {
				return err
			} else if held {
				continue
			}
			r.Issue, r.Copy = issue, ""
			id, err := receiveAsOffered(ctx, t, r)
			if err == nil && !queueLabels {
				err = t.exec(ctx, `DELETE FROM label_queue WHERE copy_id = ?`, id)
			}
			if err != nil {
				return err
			}
			ids = append(ids, id)
		}
		return nil
	})
	return ids, err
}

// receiveAsOffered takes the next free copy number where the receipt's is not free.
func receiveAsOffered(ctx context.Context, t tx, r Receipt) (model.CopyID, error) {
	id, err := receive(ctx, t, r)
	if clash := (*Clash)(nil); errors.As(err, &clash) && clash.Field == issuecode.FieldCopy && clash.Offer != "" {
		r.Copy = clash.Offer
		return receive(ctx, t, r)
	}
	return id, err
}

// UndoReceipts takes copies away as if they had never come. One whose label has
// been printed, or that has been used, is withdrawn instead, so its code stays its own.
func (c *Catalogue) UndoReceipts(ctx context.Context, ids ...model.CopyID) error {
	return eachCopy(ctx, c, ids, func(t tx, id model.CopyID) error { return unreceive(ctx, t, id) })
}

func unreceive(ctx context.Context, t tx, id model.CopyID) error {
	issue, err := value[model.IssueID](ctx, t, `DELETE FROM copies WHERE id = ?1 AND NOT EXISTS (SELECT 1 FROM print_job_items WHERE copy_id = ?1)
		AND NOT EXISTS (SELECT 1 FROM uses WHERE copy_id = ?1) RETURNING coalesce(issue_id, 0)`, id)
	if err == nil {
		err = t.exec(ctx, `DELETE FROM issues WHERE id = ?1 AND NOT EXISTS (SELECT 1 FROM copies WHERE issue_id = ?1)`, issue)
	}
	if err != nil {
		return err
	}
	return t.exec(ctx, `UPDATE copies SET withdrawn_at = ? WHERE id = ? AND withdrawn_at IS NULL`, t.now, id)
}
