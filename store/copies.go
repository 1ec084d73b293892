package store

import (
	"context"
	"database/sql"
	"errors"

	"fasciculo/model"
	"fasciculo/model/finding"
	"fasciculo/model/issuecode"
)

const (
	copyTables = ` FROM copies JOIN issues ON issues.id = issue_id JOIN records ON records.id = record_id AND deleted_at IS NULL`

	copyColumns = `SELECT copies.id, record_id, title, issue_id, year, volume, issues.number, kind, part, language, number_field,
		copies.number, code, withdrawn_at IS NOT NULL, EXISTS (SELECT 1 FROM label_queue WHERE copy_id = copies.id)`

	selectCopies = copyColumns + copyTables
)

func scanCopy(row scanner) (model.Copy, error) {
	var (
		c    model.Copy
		code string
	)
	i := &c.Issue
	err := row.Scan(&c.ID, &c.Record, &c.Title, &c.IssueID, &i.Year, &i.Volume, &i.Number, &i.Kind, &i.Part, &i.Language, &i.NumberField,
		&c.Number, &code, &c.Withdrawn, &c.Queued)
	if err == nil {
		c.Code, err = issuecode.Parse(code)
	}
	return c, err
}

// Copy returns one copy.
func (c *Catalogue) Copy(ctx context.Context, id model.CopyID) (model.Copy, error) {
	found, err := readCopy(ctx, c.db, id)
	return found, c.explain(err)
}

// CopyByCode returns the copy that has, or once had, a code.
func (c *Catalogue) CopyByCode(ctx context.Context, code issuecode.Code) (model.Copy, error) {
	copies, err := list(ctx, c.db, scanCopy, selectCopies+` WHERE copies.id = (SELECT copy_id FROM codes WHERE body = ?)`, code.Body())
	if err == nil && len(copies) == 0 {
		err = finding.Refuse("store.no_code", code.String())
	}
	if err != nil {
		return model.Copy{}, c.explain(err)
	}
	return copies[0], nil
}

// PlaceOfCopy returns a copy's index in the list that Copies gives of its record.
func (c *Catalogue) PlaceOfCopy(ctx context.Context, of model.Copy) (int, error) {
	n, err := value[int](ctx, c.db, `SELECT count(*)`+copyTables+` WHERE record_id = ?1 AND (identity > ?2 OR identity = ?2 AND copies.number < ?3)`,
		of.Record, of.Issue.Identity(), of.Number)
	return n, c.explain(err)
}

func readCopy(ctx context.Context, q querier, id model.CopyID) (model.Copy, error) {
	c, err := scanCopy(q.QueryRowContext(ctx, selectCopies+` WHERE copies.id = ?`, id))
	if errors.Is(err, sql.ErrNoRows) {
		err = finding.Refuse("store.no_copy")
	}
	return c, err
}

// Copies returns a page of a record's copies, latest issue first, and their number.
func (c *Catalogue) Copies(ctx context.Context, id model.RecordID, page Page) ([]model.Copy, int, error) {
	return c.pageOfCopies(ctx, copyTables+` WHERE record_id = ?`, `identity DESC, copies.number`, page, id)
}

func (c *Catalogue) pageOfCopies(ctx context.Context, from, order string, page Page, args ...any) ([]model.Copy, int, error) {
	copies, err := list(ctx, c.db, scanCopy, copyColumns+from+` ORDER BY `+order+` LIMIT ? OFFSET ?`,
		append(args, page.limit(), page.Offset)...)
	if err != nil {
		return nil, 0, c.explain(err)
	}
	total, err := value[int](ctx, c.db, `SELECT count(*)`+from, args...)
	return copies, total, c.explain(err)
}

// LatestIssue returns the highest ordinary issue that is held of a record, and
// whether there is one.
func (c *Catalogue) LatestIssue(ctx context.Context, id model.RecordID) (issuecode.Issue, bool, error) {
	copies, err := list(ctx, c.db, scanCopy, selectCopies+` WHERE record_id = ? AND kind = '' AND withdrawn_at IS NULL
		ORDER BY identity DESC LIMIT 1`, id)
	if len(copies) == 0 {
		return issuecode.Issue{}, false, c.explain(err)
	}
	return copies[0].Issue, true, nil
}

func eachCopy(ctx context.Context, c *Catalogue, ids []model.CopyID, change func(tx, model.CopyID) error) error {
	return c.write(ctx, func(t tx) error {
		for _, id := range ids {
			if err := change(t, id); err != nil {
				return err
			}
		}
		return nil
	})
}
