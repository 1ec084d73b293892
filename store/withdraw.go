package store

import (
	"context"

	"fasciculo/model"
)

// Withdraw marks copies as no longer held. They keep their codes, and their
// labels are not printed.
func (c *Catalogue) Withdraw(ctx context.Context, ids ...model.CopyID) error {
	return eachCopy(ctx, c, ids, withdraw)
}

func withdraw(ctx context.Context, t tx, id model.CopyID) error {
	return t.exec(ctx, `UPDATE copies SET withdrawn_at = ? WHERE id = ? AND withdrawn_at IS NULL`, t.now, id)
}

// WithdrawIssue withdraws the held copies of an issue, and returns them.
func (c *Catalogue) WithdrawIssue(ctx context.Context, id model.IssueID) ([]model.CopyID, error) {
	var ids []model.CopyID
	err := c.write(ctx, func(t tx) (err error) {
		ids, err = list(ctx, t, scanValue[model.CopyID],
			`UPDATE copies SET withdrawn_at = ? WHERE issue_id = ? AND withdrawn_at IS NULL RETURNING id`, t.now, id)
		return err
	})
	return ids, err
}

// Reinstate undoes a withdrawal.
func (c *Catalogue) Reinstate(ctx context.Context, ids ...model.CopyID) error {
	return eachCopy(ctx, c, ids, func(ctx context.Context, t tx, id model.CopyID) error {
		return t.exec(ctx, `UPDATE copies SET withdrawn_at = NULL WHERE id = ?`, id)
	})
}

// UndoReceipts takes copies away as if they had never come. One whose label has
// been printed, or that has been used, is withdrawn instead, so its code stays its own.
func (c *Catalogue) UndoReceipts(ctx context.Context, ids ...model.CopyID) error {
	return eachCopy(ctx, c, ids, unreceive)
}

func unreceive(ctx context.Context, t tx, id model.CopyID) error {
	issue, err := value[model.IssueID](ctx, t, `DELETE FROM copies
		WHERE id = ?1 AND NOT EXISTS (SELECT 1 FROM print_job_items WHERE copy_id = ?1)
		AND NOT EXISTS (SELECT 1 FROM uses WHERE copy_id = ?1) RETURNING coalesce(issue_id, 0)`, id)
	if err == nil {
		err = dropIssueIfEmpty(ctx, t, issue)
	}
	if err != nil {
		return err
	}
	return withdraw(ctx, t, id)
}
