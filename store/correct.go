package store

import (
	"context"
	"strconv"

	"fasciculo/model"
	"fasciculo/model/issuecode"
)

// CorrectCopy makes one copy what the receipt says. If that changes its code, a
// new label is queued and the old code goes on finding the copy.
func (c *Catalogue) CorrectCopy(ctx context.Context, id model.CopyID, r Receipt) (model.Copy, error) {
	var corrected model.Copy
	err := c.write(ctx, func(t tx) error {
		old, err := readCopy(ctx, t, id)
		if err == nil {
			err = correct(ctx, t, old, r, moving{copy: id})
		}
		if err == nil {
			corrected, err = readCopy(ctx, t, id)
		}
		return err
	})
	return corrected, err
}

// CorrectIssue corrects every copy of an issue, all or none. Each keeps its
// library, its copy number and its choice of check digit.
func (c *Catalogue) CorrectIssue(ctx context.Context, id model.IssueID, issue issuecode.Issue) error {
	return c.write(ctx, func(t tx) error {
		copies, err := list(ctx, t, scanCopy, selectCopies+` WHERE issue_id = ? ORDER BY copies.number`, id)
		if err != nil {
			return err
		}
		for _, old := range copies {
			r := Receipt{
				Record:  old.Record,
				Library: old.Code[issuecode.FieldLibrary],
				Issue:   issue,
				Copy:    strconv.Itoa(old.Number),
				NoCheck: old.Code[issuecode.FieldCheck] == "",
			}
			if err := correct(ctx, t, old, r, moving{copy: old.ID, issue: id}); err != nil {
				return err
			}
		}
		return nil
	})
}

func correct(ctx context.Context, t tx, old model.Copy, r Receipt, m moving) error {
	p, err := planReceipt(ctx, t, r, m)
	if err != nil {
		return err
	}
	issueID, err := storeIssue(ctx, t, p)
	if err != nil {
		return err
	}
	if issueID == old.IssueID {
		i := p.issue
		err = t.exec(ctx, `UPDATE issues SET year = ?, volume = ?, number = ?, part = ?, language = ?, number_field = ? WHERE id = ?`,
			i.Year, i.Volume, i.Number, i.Part, i.Language, i.NumberField, issueID)
	}
	if err == nil {
		err = t.exec(ctx, `UPDATE copies SET record_id = ?, issue_id = ?, number = ?, code = ? WHERE id = ?`, r.Record, issueID, p.copyNumber(), p.code.String(), old.ID)
	}
	if err == nil {
		err = t.exec(ctx, `UPDATE uses SET record_id = ? WHERE copy_id = ?`, r.Record, old.ID)
	}
	if err == nil {
		err = t.exec(ctx, `DELETE FROM issues WHERE id = ?1 AND NOT EXISTS (SELECT 1 FROM copies WHERE issue_id = ?1)`, old.IssueID)
	}
	if err != nil || p.code == old.Code {
		return err
	}
	// A copy that is corrected back takes its own earlier code again.
	err = t.exec(ctx, `INSERT INTO codes SELECT ?1, ?2 WHERE NOT EXISTS (SELECT 1 FROM codes WHERE body = ?1 AND copy_id = ?2)`, p.code.Body(), old.ID)
	if err != nil {
		return err
	}
	return queueLabel(ctx, t, old.ID)
}

// Withdraw marks copies as no longer held. They keep their codes, and their
// labels are not printed.
func (c *Catalogue) Withdraw(ctx context.Context, ids ...model.CopyID) error {
	return eachCopy(ctx, c, ids, func(t tx, id model.CopyID) error {
		return t.exec(ctx, `UPDATE copies SET withdrawn_at = ? WHERE id = ? AND withdrawn_at IS NULL`, t.now, id)
	})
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
	return eachCopy(ctx, c, ids, func(t tx, id model.CopyID) error {
		return t.exec(ctx, `UPDATE copies SET withdrawn_at = NULL WHERE id = ?`, id)
	})
}
