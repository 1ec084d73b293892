package store

import (
	"context"
	"database/sql"
	"errors"
	"strconv"

	"fasciculo/model"
	"fasciculo/model/issuecode"
)

// Receipt is one copy of an issue arriving at a library.
type Receipt struct {
	Record  model.RecordID
	Library string
	// Key, unless empty, is the title key to use in place of the ISSN or the
	// proposed key. It can differ from those only on a title's first receipt.
	Key   string
	Issue issuecode.Issue
	// Copy is the copy number as typed. Empty means 1.
	Copy    string
	NoCheck bool
	// Shelving may be empty. A correction leaves it as it was.
	Shelving model.Shelving
}

// receiptPlan is a receipt that has been checked and can be stored.
type receiptPlan struct {
	record model.RecordID
	issue  issuecode.Issue
	// issueID is zero where the issue is new.
	issueID model.IssueID
	code    issuecode.Code
	newKey  string
}

func (p receiptPlan) copyNumber() int {
	n, _ := strconv.Atoi(p.code[issuecode.FieldCopy]) // Two digits, in a code that was made.
	return n
}

// Receive stores a copy, gives it its code and queues its label. A refusal that
// changing one field would answer is a *Clash or an issuecode.Finding.
func (c *Catalogue) Receive(ctx context.Context, r Receipt) (model.Copy, error) {
	var received model.Copy
	err := c.write(ctx, func(t tx) error {
		id, err := receive(ctx, t, r)
		if err == nil {
			received, err = readCopy(ctx, t, id)
		}
		return err
	})
	return received, err
}

// Preview returns the code that Receive would give, or its refusal, and stores
// nothing. With a copy in correcting it answers for CorrectCopy instead.
func (c *Catalogue) Preview(ctx context.Context, r Receipt, correcting model.CopyID) (issuecode.Code, error) {
	p, err := planReceipt(ctx, c.db, r, moving{copy: correcting})
	return p.code, c.explain(err)
}

func receive(ctx context.Context, t tx, r Receipt) (model.CopyID, error) {
	p, err := planReceipt(ctx, t, r, moving{})
	if err != nil {
		return 0, err
	}
	issueID, err := storeIssue(ctx, t, p)
	if err != nil {
		return 0, err
	}
	if s := &r.Shelving; s.CallNumber == "" && s.Location == "" {
		// An issue is shelved with the one that came before it.
		err = t.QueryRowContext(ctx, `SELECT call_number, location FROM copies WHERE record_id = ?
			ORDER BY id DESC LIMIT 1`, r.Record).Scan(&s.CallNumber, &s.Location)
		if err != nil && !errors.Is(err, sql.ErrNoRows) {
			return 0, err
		}
	}
	id, err := insertCopy(ctx, t, model.Copy{
		Record: r.Record, IssueID: issueID, Number: p.copyNumber(), Code: p.code, Shelving: r.Shelving,
	})
	if err != nil {
		return 0, err
	}
	if err := t.exec(ctx, `INSERT INTO codes VALUES (?, ?)`, p.code.Body(), id); err != nil {
		return 0, err
	}
	return id, queueLabel(ctx, t, id)
}

func planReceipt(ctx context.Context, q querier, r Receipt, m moving) (receiptPlan, error) {
	record, err := readRecord(ctx, q, r.Record)
	if err != nil {
		return receiptPlan{}, err
	}
	title, isNewKey, err := chooseTitle(ctx, q, record, r.Key)
	if err != nil {
		return receiptPlan{}, err
	}
	p := receiptPlan{record: r.Record, issue: r.Issue.Clean()}
	if isNewKey {
		p.newKey = title
	}
	p.issueID, err = value[model.IssueID](ctx, q, `SELECT id FROM issues
		WHERE record_id = ? AND identity = ?`, r.Record, p.issue.Identity())
	if err == nil && p.issue.NumberField == "" && m == (moving{}) {
		// A further copy takes the number field that was set by hand for the first.
		p.issue.NumberField, err = value[string](ctx, q, `SELECT number_field FROM issues WHERE id = ?`, p.issueID)
	}
	if err != nil {
		return receiptPlan{}, err
	}
	code, findings := issuecode.Make(issuecode.Request{Library: r.Library, Title: title, Issue: p.issue, Copy: r.Copy, NoCheck: r.NoCheck})
	if err := findings.Err(); err != nil {
		return receiptPlan{}, err
	}
	p.code = code
	return p, findClash(ctx, q, p, m)
}

// storeIssue stores the plan's issue and key where they are new, and returns the issue.
func storeIssue(ctx context.Context, t tx, p receiptPlan) (model.IssueID, error) {
	if p.newKey != "" {
		if err := t.exec(ctx, `INSERT INTO title_keys VALUES (?, ?)`, p.newKey, p.record); err != nil {
			return 0, err
		}
	}
	if p.issueID != 0 {
		return p.issueID, nil
	}
	i := p.issue
	return insert[model.IssueID](ctx, t, `INSERT INTO issues (record_id, identity, year, volume, number, kind, part, language, number_field)
		VALUES (?, ?, ?, ?, ?, ?, ?, ?, ?)`,
		p.record, i.Identity(), i.Year, i.Volume, i.Number, i.Kind, i.Part, i.Language, i.NumberField)
}

func dropIssueIfEmpty(ctx context.Context, t tx, id model.IssueID) error {
	return t.exec(ctx, `DELETE FROM issues WHERE id = ?1 AND NOT EXISTS (SELECT 1 FROM copies WHERE issue_id = ?1)`, id)
}
