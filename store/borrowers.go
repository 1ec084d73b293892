package store

import (
	"context"

	"fasciculo/model"
	"fasciculo/model/finding"
	"fasciculo/model/plain"
)

// Borrowers returns every borrower, in the order of their names.
func (c *Catalogue) Borrowers(ctx context.Context) ([]model.Borrower, error) {
	borrowers, err := list(ctx, c.db, func(row scanner) (b model.Borrower, err error) {
		err = row.Scan(&b.ID, &b.Name, &b.Contact, &b.Loans)
		return b, err
	}, `SELECT id, name, contact, (SELECT count(*) FROM uses WHERE borrower_id = borrowers.id) FROM borrowers ORDER BY sort_key`)
	return borrowers, c.explain(err)
}

// SaveBorrower stores a new borrower or a change to one, and returns them as stored.
func (c *Catalogue) SaveBorrower(ctx context.Context, b model.Borrower) (model.Borrower, error) {
	if b.Name, b.Contact = plain.Clean(b.Name), plain.Clean(b.Contact); b.Name == "" {
		return b, finding.Refuse("desk.no_name")
	}
	err := c.write(ctx, func(t tx) (err error) {
		b.ID, err = value[model.BorrowerID](ctx, t, `INSERT INTO borrowers VALUES (nullif(?1, 0), ?2, ?3, ?4)
			ON CONFLICT DO UPDATE SET name = ?2, sort_key = ?3, contact = ?4 RETURNING id`, b.ID, b.Name, plain.SortKey(b.Name), b.Contact)
		return err
	})
	return b, err
}

// RemoveBorrower erases a borrower who has nothing out.
func (c *Catalogue) RemoveBorrower(ctx context.Context, b model.Borrower) error {
	return c.write(ctx, func(t tx) error {
		if owes, err := value[bool](ctx, t, `SELECT 1 FROM uses WHERE borrower_id = ?`, b.ID); err != nil {
			return err
		} else if owes {
			return finding.Refuse("desk.has_loans", b.Name)
		}
		return t.exec(ctx, `DELETE FROM borrowers WHERE id = ?`, b.ID)
	})
}
