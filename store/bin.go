package store

import (
	"context"
	"time"

	"fasciculo/model"
	"fasciculo/model/finding"
)

// DeleteRecord hides a record with its issues and queued labels. Its key and
// codes stay reserved, and RestoreRecord brings all of it back.
func (c *Catalogue) DeleteRecord(ctx context.Context, id model.RecordID) error {
	return c.write(ctx, func(t tx) error {
		return t.exec(ctx, `UPDATE records SET deleted_at = ? WHERE id = ? AND deleted_at IS NULL`, t.now, id)
	})
}

// RestoreRecord undoes DeleteRecord.
func (c *Catalogue) RestoreRecord(ctx context.Context, id model.RecordID) error {
	return c.write(ctx, func(t tx) error {
		return t.exec(ctx, `UPDATE records SET deleted_at = NULL WHERE id = ?`, id)
	})
}

// Bin returns a page of the deleted records, the latest first, and their number.
func (c *Catalogue) Bin(ctx context.Context, page Page) ([]Dated, int, error) {
	return pageOf(ctx, c, scanDated, `SELECT `+recordColumns+`, deleted_at`, ` FROM records
		WHERE deleted_at IS NOT NULL`, `deleted_at DESC, id DESC`, page)
}

// DeleteBorrower puts a borrower who has nothing out in the bin.
func (c *Catalogue) DeleteBorrower(ctx context.Context, b model.Borrower) error {
	return c.atDesk(ctx, func(t tx) error {
		if err := owesNothing(ctx, t, b); err != nil {
			return err
		}
		return t.exec(ctx, `UPDATE borrowers SET deleted_at = ? WHERE id = ? AND deleted_at IS NULL`, t.now, b.ID)
	})
}

// RestoreBorrower undoes DeleteBorrower.
func (c *Catalogue) RestoreBorrower(ctx context.Context, id model.BorrowerID) error {
	return c.atDesk(ctx, func(t tx) error { return t.exec(ctx, `UPDATE borrowers SET deleted_at = NULL WHERE id = ?`, id) })
}

// RemoveBorrower erases a borrower who has nothing out, for good.
func (c *Catalogue) RemoveBorrower(ctx context.Context, b model.Borrower) error {
	return c.atDesk(ctx, func(t tx) error {
		if err := owesNothing(ctx, t, b); err != nil {
			return err
		}
		return t.exec(ctx, `DELETE FROM borrowers WHERE id = ?`, b.ID)
	})
}

func owesNothing(ctx context.Context, t tx, b model.Borrower) error {
	owes, err := value[bool](ctx, t, `SELECT 1 FROM uses WHERE borrower_id = ?`, b.ID)
	if owes {
		return finding.Refuse("desk.has_loans", b.Name)
	}
	return err
}

// DeletedBorrower is a borrower in the bin.
type DeletedBorrower struct {
	model.Borrower
	At time.Time
}

// DeletedBorrowers returns a page of the borrowers in the bin, the latest first, and their number.
func (c *Catalogue) DeletedBorrowers(ctx context.Context, page Page) ([]DeletedBorrower, int, error) {
	return pageOf(ctx, c, func(row sqlRow) (b DeletedBorrower, err error) {
		err = row.Scan(&b.ID, &b.Name, &b.Contact, (*instant)(&b.At))
		return b, err
	}, `SELECT id, name, contact, deleted_at`, ` FROM borrowers WHERE deleted_at IS NOT NULL`, `deleted_at DESC, id DESC`, page)
}
