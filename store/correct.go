package store

import (
	"context"
	"strconv"

	"fasciculo/model"
	"fasciculo/model/finding"
	"fasciculo/model/issuecode"
)

// Correction is a change to a copy, or to all the copies of its issue.
type Correction struct {
	// Of is the copy as it was read.
	Of model.Copy
	// WholeIssue gives the receipt's issue to every copy, as CorrectIssue does. If the receipt has another
	// copy number than Of, they join the copies that the issue has already, each with the next number that is free.
	WholeIssue bool
	Receipt    Receipt
}

// Correct makes a correction, and returns its copy as corrected. If that has been
// corrected since it was read, it stores nothing and its error wraps ErrOutdated.
func (c *Catalogue) Correct(ctx context.Context, correction Correction) (model.Copy, error) {
	read := correction.Of
	return c.changeCopy(ctx, read.ID, func(t tx, old model.Copy) error {
		switch {
		case old.Code != read.Code || old.Issue != read.Issue:
			return outdated("store.outdated_correction", old.Code.String())
		case correction.WholeIssue:
			number := correction.Receipt.Copy
			return correctIssue(ctx, t, old.IssueID, correction.Receipt.Issue, number != "" && number != strconv.Itoa(old.Number))
		}
		return correct(ctx, t, old, correction.Receipt, moving{copy: old.ID})
	})
}

// CorrectCopy makes one copy what the receipt says. If that changes its code, a
// new label is queued. The old code is freed, or if it has left the program goes on finding the copy.
func (c *Catalogue) CorrectCopy(ctx context.Context, id model.CopyID, r Receipt) (model.Copy, error) {
	return c.changeCopy(ctx, id, func(t tx, old model.Copy) error { return correct(ctx, t, old, r, moving{copy: id}) })
}

// changeCopy hands a copy to a change, and returns it as that leaves it.
func (c *Catalogue) changeCopy(ctx context.Context, id model.CopyID, change func(tx, model.Copy) error) (model.Copy, error) {
	var changed model.Copy
	err := c.write(ctx, func(t tx) error {
		old, err := readCopy(ctx, t, id)
		if err == nil {
			err = change(t, old)
		}
		if err == nil {
			changed, err = readCopy(ctx, t, id)
		}
		return err
	})
	return changed, err
}

// CorrectIssue corrects every copy of an issue, all or none. Each keeps its
// library, its copy number and its choice of check digit.
func (c *Catalogue) CorrectIssue(ctx context.Context, id model.IssueID, issue issuecode.Issue) error {
	return c.write(ctx, func(t tx) error { return correctIssue(ctx, t, id, issue, false) })
}

func correctIssue(ctx context.Context, t tx, id model.IssueID, issue issuecode.Issue, joining bool) error {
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
		err := correct(ctx, t, old, r, moving{copy: old.ID, issue: id})
		if r.Copy = offeredCopy(err); joining && r.Copy != "" {
			err = correct(ctx, t, old, r, moving{copy: old.ID, issue: id})
		}
		if err != nil {
			return err
		}
	}
	return nil
}

func correct(ctx context.Context, t tx, old model.Copy, r Receipt, m moving) error {
	switch {
	case old.IsVolume():
		return finding.Refuse("binding.not_issue", nameOf(old))
	case r.Record != old.Record && old.IssueID != 0 && !old.IsLoose():
		return refuseGathered(old)
	}
	p, err := planReceipt(ctx, t, r, m)
	if err != nil {
		return err
	}
	issueID, err := storeIssue(ctx, t, p)
	if err != nil {
		return err
	}
	if issueID == old.IssueID {
		p.row.Issue = p.issue
		err = updateIssue(ctx, t, p.row)
	}
	if err == nil {
		err = t.exec(ctx, `UPDATE copies SET record_id = ?, issue_id = ?, number = ?, code = ?
			WHERE id = ?`, r.Record, issueID, p.copyNumber(), p.code.String(), old.ID)
	}
	if err == nil {
		err = t.exec(ctx, `UPDATE uses SET record_id = ? WHERE copy_id = ?`, r.Record, old.ID)
	}
	if err == nil {
		err = dropIssueIfEmpty(ctx, t, old.IssueID)
	}
	if err == nil {
		err = followCorrection(ctx, t, issueID)
	}
	if err != nil || p.code == old.Code {
		return err
	}
	// A copy that is corrected back takes its own earlier code again.
	err = t.exec(ctx, `INSERT INTO codes SELECT ?1, ?2, ?3 WHERE NOT EXISTS (SELECT 1 FROM codes WHERE body = ?1 AND copy_id = ?2)`,
		p.code.Body(), old.ID, atHome)
	if err == nil && p.code.Body() != old.Code.Body() {
		err = freeCode(ctx, t, old)
	}
	if err != nil {
		return err
	}
	return queueLabel(ctx, t, old.ID)
}

// followCorrection brings up to date the volumes that an issue is bound in, and refuses to have it twice in one, or in one sending.
func followCorrection(ctx context.Context, t tx, issue model.IssueID) error {
	copies, err := list(ctx, t, scanCopy, selectCopies+` WHERE issue_id = ? AND `+isGathered, issue)
	seen := map[holding]bool{}
	for i := 0; i < len(copies) && err == nil; i++ {
		var h holding
		if h, err = holdingOf(ctx, t, copies[i].ID); err == nil && seen[h] {
			err = finding.Refuse("binding.twice", nameOf(copies[i]))
		} else if seen[h] = true; err == nil && h.volume != 0 {
			err = redescribe(ctx, t, h.volume)
		}
	}
	return err
}
