package store

import (
	"context"
	"database/sql"
	"encoding/json"
	"errors"
	"slices"

	"fasciculo/model"
	"fasciculo/model/finding"
	"fasciculo/model/issuecode"
	"fasciculo/model/plain"
)

const (
	// copyJoins follow a FROM clause that has copies in it.
	copyJoins = ` LEFT JOIN issues ON issues.id = copies.issue_id
		CROSS JOIN records ON records.id = copies.record_id AND records.deleted_at IS NULL`

	copyTables = ` FROM copies` + copyJoins

	copyColumns = `SELECT ` + issueColumns + `, copies.id, copies.record_id, title,
		CASE WHEN instr(content, '"abbreviated_title":') > 0 THEN coalesce(json_extract(content, '$.abbreviated_title'), '') ELSE '' END, coalesce(issue_id, 0),
		copies.number, code, inventory, call_number, copies.location, copies.note, kept, withdrawn_at, ` + originColumns + `,
		EXISTS (SELECT 1 FROM label_queue WHERE copy_id = copies.id),
		coalesce((SELECT due FROM uses AS open WHERE open.copy_id = copies.id AND open.borrower_id IS NOT NULL), ''),` + captionColumns + `,
		` + bindingColumns

	selectCopies = copyColumns + copyTables

	copyOrder = listedAs + ` DESC, copies.number, copies.id`
)

func scanCopy(row sqlRow) (model.Copy, error) { return scanCopyAnd(row) }

// scanCopyAnd reads copyColumns, and any columns after them.
func scanCopyAnd(row sqlRow, more ...any) (model.Copy, error) {
	var (
		c    model.Copy
		code string
	)
	err := row.Scan(slices.Concat(issueFields(&c.Issue), []any{
		&c.ID, &c.Record, &c.Title, &c.Abbreviated, &c.IssueID, &c.Number, &code, &c.Inventory, &c.CallNumber, &c.Location, &c.Note, &c.Kept,
		(*withdrawal)(&c), &c.OtherNumber, (*storedOrigin)(&c.Origin), &c.Queued, &c.Due, &c.Captions.Volume, &c.Captions.Number,
		(*storedExtent)(&c.Volume), &c.BoundIn, &c.AtBinder,
	}, more)...)
	if err == nil && code != "" {
		c.Code, err = issuecode.Parse(code)
	}
	return c, err
}

// Copy returns one copy.
func (c *Catalogue) Copy(ctx context.Context, id model.CopyID) (model.Copy, error) {
	found, err := readCopy(ctx, c.db, id)
	return found, c.explain(err)
}

func readCopy(ctx context.Context, q querier, id model.CopyID) (model.Copy, error) {
	c, err := scanCopy(q.QueryRowContext(ctx, selectCopies+` WHERE copies.id = ?`, id))
	if errors.Is(err, sql.ErrNoRows) {
		err = finding.Refuse("store.no_copy")
	}
	return c, err
}

// copyNamed is the condition on copies for a code, present or past, or either of its numbers, as typed or scanned.
func copyNamed(text string) (string, any) {
	if code, _, err := issuecode.ReadScan(text); err == nil {
		return `copies.id = (SELECT copy_id FROM codes WHERE body = ?)`, code.Body()
	}
	return copyNumbered, model.InventoryKey(text)
}

// FindCopy returns the copy that has an inventory or other number, or that has or once had a code. For a bound issue that is its volume.
func (c *Catalogue) FindCopy(ctx context.Context, text string) (model.Copy, error) {
	condition, key := copyNamed(text)
	found, err := scanCopy(c.db.QueryRowContext(ctx, selectCopies+` WHERE `+condition, key))
	if errors.Is(err, sql.ErrNoRows) {
		err = finding.Refuse("store.no_code", plain.Clean(text))
	} else if err == nil {
		found, err = onShelf(ctx, c.db, found)
	}
	return found, c.explain(err)
}

// PlaceOfCopy returns a copy's index in the list that Copies gives of its record. A bound issue has its volume's.
func (c *Catalogue) PlaceOfCopy(ctx context.Context, of model.Copy) (int, error) {
	n, err := value[int](ctx, c.db, `SELECT place - 1 FROM (SELECT copies.id, row_number() OVER (ORDER BY `+copyOrder+`) AS place`+copyTables+`
		WHERE copies.record_id = ? AND NOT `+isInVolume+`) AS listed WHERE id = (SELECT `+shelfID+` FROM copies WHERE id = ?)`, of.Record, of.ID)
	return n, c.explain(err)
}

// Copies returns a page of a record's copies, latest issue first, and their number. A bound volume stands for its issues.
func (c *Catalogue) Copies(ctx context.Context, id model.RecordID, page Page) ([]model.Copy, int, error) {
	return c.copiesBut(ctx, isInVolume, id, page)
}

// CopiesAsReceived is Copies with the bound issues in place of their volumes.
func (c *Catalogue) CopiesAsReceived(ctx context.Context, id model.RecordID, page Page) ([]model.Copy, int, error) {
	return c.copiesBut(ctx, isVolume, id, page)
}

func (c *Catalogue) copiesBut(ctx context.Context, leftOut string, id model.RecordID, page Page) ([]model.Copy, int, error) {
	// The page is chosen first, so that only its rows have all their columns read.
	ids, total, err := pageOf(ctx, c, scanValue[model.CopyID], `SELECT copies.id`, copyTables+` WHERE copies.record_id = ? AND NOT `+leftOut,
		copyOrder, page, id)
	if err != nil || len(ids) == 0 {
		return nil, total, err
	}
	chosen, _ := json.Marshal(ids) // They are numbers.
	copies, err := list(ctx, c.db, scanCopy, selectCopies+` WHERE copies.id IN `+anyID+` ORDER BY `+copyOrder, string(chosen))
	return copies, total, c.explain(err)
}

// HeldCopies returns those of a record's held copies that are in a range, earliest issue first. A bound volume stands for its issues.
func (c *Catalogue) HeldCopies(ctx context.Context, id model.RecordID, within issuecode.Range) ([]model.Copy, error) {
	copies, err := list(ctx, c.db, scanCopy, selectCopies+` WHERE copies.record_id = ? AND withdrawn_at IS NULL
		AND NOT `+isInVolume+` ORDER BY `+listedAs+`, copies.number`, id)
	return slices.DeleteFunc(copies, func(held model.Copy) bool { return !held.IsWithin(within) }), c.explain(err)
}

func eachCopy(ctx context.Context, c *Catalogue, ids []model.CopyID, change func(context.Context, tx, model.CopyID) error) error {
	return c.write(ctx, func(t tx) error {
		for _, id := range ids {
			if err := change(ctx, t, id); err != nil {
				return err
			}
		}
		return nil
	})
}

// CopyOfIssue returns the first held copy of an issue.
func (c *Catalogue) CopyOfIssue(ctx context.Context, id model.RecordID, issue issuecode.Issue) (model.Copy, error) {
	first, err := firstHeld(ctx, c.db, id, issue)
	if err != nil {
		return model.Copy{}, c.explain(err)
	}
	return c.Copy(ctx, first)
}

// CopiesOfIssues returns the held copies of some issues of a title, in the order of the issues. A bound volume stands, once, for its own.
func (c *Catalogue) CopiesOfIssues(ctx context.Context, id model.RecordID, issues []issuecode.Issue) ([]model.Copy, error) {
	var all []model.Copy
	seen := map[model.CopyID]bool{}
	for _, issue := range issues {
		row, err := findIssue(ctx, c.db, id, issue.Clean())
		copies, failed := list(ctx, c.db, scanCopy, selectCopies+` WHERE copies.id IN
			(SELECT `+shelfID+` FROM copies WHERE issue_id = ? AND withdrawn_at IS NULL) ORDER BY issue_id IS NOT NULL, copies.number`, row.id)
		if err := errors.Join(err, failed); err != nil {
			return nil, c.explain(err)
		}
		for _, held := range copies {
			if !seen[held.ID] {
				all, seen[held.ID] = append(all, held), true
			}
		}
	}
	return all, nil
}

// firstHeld returns the first held copy of an issue, or 0.
func firstHeld(ctx context.Context, q querier, id model.RecordID, issue issuecode.Issue) (model.CopyID, error) {
	row, err := findIssue(ctx, q, id, issue.Clean())
	if err != nil || row.id == 0 {
		return 0, err
	}
	return value[model.CopyID](ctx, q, `SELECT id FROM copies WHERE withdrawn_at IS NULL AND issue_id = ? ORDER BY number`, row.id)
}
