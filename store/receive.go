package store

import (
	"context"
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
	// Published is set where the code is about to leave the program, as it does from a command.
	Published bool
}

// receiptPlan is a receipt that has been checked and can be stored.
type receiptPlan struct {
	record model.RecordID
	issue  issuecode.Issue
	// row is the issue's, which has no id where it is new.
	row    storedIssue
	code   issuecode.Code
	newKey string
}

func (p receiptPlan) copyNumber() int {
	n, _ := strconv.Atoi(p.code[issuecode.FieldCopy]) // Two digits, in a code that was made.
	return n
}

// Receive stores a copy, gives it its code and queues its label. A refusal that
// changing one field would answer is a *Clash or an issuecode.Finding.
func (c *Catalogue) Receive(ctx context.Context, r Receipt) (model.Copy, error) {
	return persisting(func() (received model.Copy, err error) {
		err = c.write(ctx, func(t tx) error {
			c.engine.Ahead(ctx, func(ctx context.Context) { // Every other desk's receipt waits for this one's round trips.
				_, _ = readRecord(ctx, t, r.Record)
				_, _ = storedKey(ctx, t, r.Record)
				_, _ = findIssue(ctx, t, r.Record, r.Issue.Clean())
				_, _, _ = titleShelf(ctx, t, r.Record)
				_, _ = lastInventory(ctx, t)
			})
			id, err := receive(ctx, t, r)
			if err == nil {
				received, err = readCopy(ctx, t, id)
			}
			return err
		})
		return received, err
	})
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
	if r.Shelving, err = shelve(ctx, t, r.Record, r.Shelving); err != nil {
		return 0, err
	}
	id, err := insertCopy(ctx, t, model.Copy{
		Record: r.Record, IssueID: issueID, Number: p.copyNumber(), Code: p.code, Shelving: r.Shelving,
	})
	if err != nil {
		return 0, err
	}
	known := atHome
	if r.Published {
		known = hasLeft
	}
	if err := t.exec(ctx, `INSERT INTO codes VALUES (?, ?, ?)`, p.code.Body(), id, known); err != nil {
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
	if p.row, err = findIssue(ctx, q, r.Record, p.issue); err != nil {
		return receiptPlan{}, err
	}
	if p.issue.NumberField == "" && m == (moving{}) {
		p.issue.NumberField = p.row.NumberField // A further copy takes the one that was set by hand for the first.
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
	if p.row.id == 0 {
		p.row.Issue = p.issue
		return insertIssue(ctx, t, p.record, p.row)
	} else if p.row.dateFrom(p.issue) {
		return p.row.id, updateIssue(ctx, t, p.row)
	}
	return p.row.id, nil
}
