package store

import (
	"cmp"
	"context"
	"database/sql"
	"errors"

	"fasciculo/model"
	"fasciculo/model/finding"
	"fasciculo/model/plain"
)

// Borrowers returns every borrower who is not in the bin, in the order of their names.
func (c *Catalogue) Borrowers(ctx context.Context) ([]model.Borrower, error) {
	borrowers, err := list(ctx, c.db, func(row sqlRow) (b model.Borrower, err error) {
		err = row.Scan(&b.ID, &b.Name, &b.Contact, &b.Loans, &b.Overdue)
		return b, err
	}, `SELECT id, name, contact, (SELECT count(*) FROM uses WHERE borrower_id = borrowers.id),
			(SELECT count(*) FROM uses WHERE borrower_id = borrowers.id AND due < ?)
		FROM borrowers WHERE deleted_at IS NULL ORDER BY sort_key, id`, model.DayOf(c.now()))
	return borrowers, c.explain(err)
}

// SaveBorrower stores a new borrower, or one's details whatever they were, and returns them as stored.
func (c *Catalogue) SaveBorrower(ctx context.Context, b model.Borrower) (model.Borrower, error) {
	err := c.atDesk(ctx, func(t tx) (err error) {
		b, err = saveBorrower(ctx, t, b)
		return err
	})
	return b, err
}

func saveBorrower(ctx context.Context, t tx, b model.Borrower) (_ model.Borrower, err error) {
	b.Name, b.Contact = plain.Clean(b.Name), plain.Clean(b.Contact)
	if b.Name == "" {
		return b, finding.Refuse("desk.no_name")
	}
	b.ID, err = value[model.BorrowerID](ctx, t, `INSERT INTO borrowers (id, name, sort_key, contact) VALUES (nullif(?1, 0), ?2, ?3, ?4)
		ON CONFLICT (id) DO UPDATE SET name = ?2, sort_key = ?3, contact = ?4, deleted_at = NULL RETURNING id`,
		b.ID, b.Name, plain.SortKey(b.Name), b.Contact)
	return b, err
}

// ChangeBorrower gives a borrower a name and a contact, and returns the borrower as they then stand.
// If they have been changed or deleted since they were read, it stores nothing and its error wraps ErrOutdated.
func (c *Catalogue) ChangeBorrower(ctx context.Context, read model.Borrower, name, contact string) (model.Borrower, error) {
	stands := read
	err := c.atDesk(ctx, func(t tx) error {
		var stored model.Borrower // It stays empty for one who is new, or gone.
		err := t.QueryRowContext(ctx, `SELECT id, name, contact FROM borrowers WHERE id = ? AND deleted_at IS NULL`, read.ID).
			Scan(&stored.ID, &stored.Name, &stored.Contact)
		switch {
		case err != nil && !errors.Is(err, sql.ErrNoRows):
			return err
		case stored.ID != read.ID:
			stands = stored
			return outdated("desk.borrower_deleted", read.Name)
		case read.ID != 0 && (stored.Name != read.Name || stored.Contact != read.Contact):
			stands = stored
			return outdated("desk.borrower_changed", stored.Name, cmp.Or(stored.Contact, "—"))
		}
		stored, err = saveBorrower(ctx, t, model.Borrower{ID: read.ID, Name: name, Contact: contact})
		if err == nil {
			stands = stored
		}
		return err
	})
	return stands, err
}
