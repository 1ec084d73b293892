package store

import (
	"context"

	"fasciculo/model"
	"fasciculo/model/finding"
	"fasciculo/store/internal/engine"
)

const (
	loanColumns = `, coalesce(borrowers.id, 0), coalesce(name, ''), coalesce(contact, ''), coalesce(day, ''), coalesce(due, '')`
	loanJoins   = ` LEFT JOIN uses INDEXED BY open_loans ON uses.copy_id = copies.id AND borrower_id IS NOT NULL
		LEFT JOIN borrowers ON borrowers.id = borrower_id`
)

// Lent is a copy with its loan.
type Lent struct {
	Copy model.Copy
	Loan model.Loan
}

func scanLent(row sqlRow) (l Lent, err error) {
	b := &l.Loan.Borrower
	l.Copy, err = scanCopyAnd(row, &b.ID, &b.Name, &b.Contact, &l.Loan.Lent, &l.Loan.Due)
	return l, err
}

// Loans returns the copies that are out, or only those overdue, the earliest due first.
func (c *Catalogue) Loans(ctx context.Context, overdueOnly bool) ([]Lent, error) {
	loans, err := list(ctx, c.db, scanLent, copyColumns+loanColumns+` FROM borrowers CROSS JOIN uses ON borrower_id = borrowers.id
		CROSS JOIN copies ON copies.id = copy_id`+copyJoins+` WHERE NOT ? OR due < ?
			ORDER BY due, borrowers.sort_key, uses.id`, overdueOnly, model.DayOf(c.now()))
	return loans, c.explain(err)
}

// Renewal is a loan, as it was read, and the day until which it is to run.
type Renewal struct {
	Of  Lent
	Due model.Day
}

// Renew moves the days on which some loans are due, all or none. It counts as no new loan.
// If one has been returned or renewed since it was read, its error wraps ErrOutdated.
func (c *Catalogue) Renew(ctx context.Context, renewals ...Renewal) (Reversal, error) {
	const move = `UPDATE uses SET due = ? WHERE copy_id = ? AND borrower_id = ? AND due = ?`
	return c.reversiblyAs(ctx, engine.Serving, func(t tx, r *Reversal) error {
		for _, renewal := range renewals {
			lent, loan := renewal.Of.Copy, renewal.Of.Loan
			if renewal.Due.Time().IsZero() {
				return finding.Refuse("desk.bad_date", string(renewal.Due))
			} else if renewal.Due < t.today {
				return finding.Refuse("borrowers.past")
			}
			if moved, err := value[bool](ctx, t, move+` RETURNING 1`, renewal.Due, lent.ID, loan.Borrower.ID, loan.Due); err != nil {
				return err
			} else if !moved {
				return outdated("loans.changed", lent.Title, loan.Borrower.Name)
			}
			r.add(move, loan.Due, lent.ID, loan.Borrower.ID, renewal.Due)
		}
		return nil
	})
}
