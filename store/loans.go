package store

import (
	"context"

	"fasciculo/model"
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
			ORDER BY due, borrowers.sort_key`, overdueOnly, model.DayOf(c.now()))
	return loans, c.explain(err)
}
