package store

import (
	"cmp"
	"context"
	"database/sql"
	"errors"
	"strconv"
	"strings"

	"fasciculo/model"
	"fasciculo/model/finding"
	"fasciculo/model/issuecode"
)

// Withdraw marks copies as no longer held. They keep their codes, and their
// labels are not printed. A bound volume takes its issues with it, and one of those cannot go alone.
func (c *Catalogue) Withdraw(ctx context.Context, ids ...model.CopyID) error {
	return eachCopy(ctx, c, ids, func(ctx context.Context, t tx, id model.CopyID) error {
		if err := mustStandAlone(ctx, t, id); err != nil {
			return err
		}
		return t.exec(ctx, `UPDATE copies SET withdrawn_at = ?2 WHERE `+withItsIssues+` AND withdrawn_at IS NULL`, id, t.now)
	})
}

// withItsIssues is the condition on copies for the copy ?1, and for any that are bound in it.
const withItsIssues = `id IN (SELECT ?1 UNION ALL SELECT copy_id FROM bound_issues WHERE volume_id = ?1)`

// mustStandAlone refuses an issue that is bound or at the binder.
func mustStandAlone(ctx context.Context, t tx, id model.CopyID) error {
	if h, err := holdingOf(ctx, t, id); err != nil || h == (holding{}) {
		return err
	}
	c, err := readCopy(ctx, t, id)
	return cmp.Or(err, refuseGathered(c))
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
		for i := 0; i < len(ids) && err == nil; i++ {
			err = mustStandAlone(ctx, t, ids[i])
		}
		return err
	})
	return ids, err
}

// Reinstate undoes a withdrawal. A volume that has been unbound is refused.
func (c *Catalogue) Reinstate(ctx context.Context, ids ...model.CopyID) error {
	return eachCopy(ctx, c, ids, func(ctx context.Context, t tx, id model.CopyID) error {
		volumes, err := list(ctx, t, scanCopy, selectCopies+` WHERE copies.id = ? AND `+isVolume, id)
		if len(volumes) > 0 && volumes[0].IsUnbound() {
			err = finding.Refuse("binding.is_unbound", nameOf(volumes[0]))
		}
		if err := cmp.Or(err, mustStandAlone(ctx, t, id)); err != nil {
			return err
		}
		return t.exec(ctx, `UPDATE copies SET withdrawn_at = NULL WHERE `+withItsIssues, id)
	})
}

// UndoReceipts takes copies away as if they had never come. One whose label has been printed, whose
// code has left the program, or that has been used, is withdrawn instead, so its code stays its own.
// A bound volume is refused, and so is an issue that is bound or at the binder.
func (c *Catalogue) UndoReceipts(ctx context.Context, ids ...model.CopyID) error {
	return eachCopy(ctx, c, ids, func(ctx context.Context, t tx, id model.CopyID) error { return unreceive(ctx, t, id, atHome) })
}

// release readies a copy for unreceive, and reports whether it can go.
func release(ctx context.Context, t tx, id model.CopyID, allowed publicity) (bool, error) {
	if allowed == mayHaveLeft {
		return releaseImported(ctx, t, id)
	}
	inventory, err := value[string](ctx, t, `SELECT inventory FROM copies WHERE id = ?1 AND EXISTS (SELECT 1 FROM bound_issues WHERE volume_id = ?1)`, id)
	if inventory != "" {
		err = finding.Refuse("binding.unbind_instead", inventory)
	}
	err = cmp.Or(err, mustStandAlone(ctx, t, id))
	return err == nil, err
}

// unreceive removes a copy whose codes are no more public than is allowed, and withdraws any other.
func unreceive(ctx context.Context, t tx, id model.CopyID, allowed publicity) error {
	if free, err := release(ctx, t, id, allowed); !free {
		return err
	}
	var (
		issue  model.IssueID
		record model.RecordID
	)
	err := t.QueryRowContext(ctx, `DELETE FROM copies
		WHERE id = ?1 AND NOT EXISTS (SELECT 1 FROM print_job_items WHERE copy_id = ?1) AND NOT EXISTS (SELECT 1 FROM uses WHERE copy_id = ?1)
		AND NOT EXISTS (SELECT 1 FROM codes WHERE copy_id = ?1 AND published > ?2) RETURNING coalesce(issue_id, 0), record_id`, id, allowed).
		Scan(&issue, &record)
	if errors.Is(err, sql.ErrNoRows) {
		return withdraw(ctx, t, id)
	}
	t.shelved[record] = true
	if err := cmp.Or(err, dropIssueIfEmpty(ctx, t, issue)); err != nil || allowed != atHome {
		return err
	}
	// A key is fixed by its codes, and goes with the last of them.
	return t.exec(ctx, `DELETE FROM title_keys WHERE record_id = ?1
		AND NOT EXISTS (SELECT 1 FROM issues WHERE record_id = ?1)
		AND NOT EXISTS (SELECT 1 FROM codes WHERE published > 0 AND substr(body, 4, 8) = substr(key || '--------', 1, 8))`, record)
}

// PutBack undoes UndoReceipts, for the copies as they were read before it. One that is gone comes again with its code and its shelving.
func (c *Catalogue) PutBack(ctx context.Context, copies ...model.Copy) error {
	return c.write(ctx, func(t tx) error {
		for _, was := range copies {
			kept, err := value[bool](ctx, t, `UPDATE copies SET withdrawn_at = CASE WHEN ? THEN withdrawn_at END WHERE id = ? RETURNING 1`,
				was.Withdrawn, was.ID)
			if err == nil && !kept {
				err = enterAgain(ctx, t, was)
			}
			if err != nil {
				return err
			}
		}
		return nil
	})
}

func enterAgain(ctx context.Context, t tx, was model.Copy) (err error) {
	var id model.CopyID
	if was.IssueID == 0 {
		id, err = insertCopy(ctx, t, was)
		err = cmp.Or(err, queueLabel(ctx, t, id))
	} else {
		id, err = receive(ctx, t, Receipt{
			Record: was.Record, Library: was.Code[issuecode.FieldLibrary], Key: strings.TrimRight(was.Code[issuecode.FieldTitle], "-"),
			Issue: was.Issue, Copy: strconv.Itoa(was.Number), NoCheck: was.Code[issuecode.FieldCheck] == "", Shelving: was.Shelving,
		})
	}
	if err == nil && was.Withdrawn {
		err = withdrawAsOf(ctx, t, id, was.WithdrawnOn)
	}
	return cmp.Or(err, t.exec(ctx, `UPDATE copies SET kept = ? WHERE id = ?`, string(was.Kept), id),
		addOtherNumber(ctx, t, id, was.OtherNumber), addOrigin(ctx, t, id, was.Origin))
}
