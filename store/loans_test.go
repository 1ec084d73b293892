package store

import (
	"testing"

	"github.com/google/go-cmp/cmp"

	"fasciculo/model"
)

func TestLoansAreRenewedAllOrNoneAndCountOnce(t *testing.T) {
	ctx, c := t.Context(), newCatalogue(t)
	setToday(c, "2026-03-09")
	addMonthly(t, c, "Sur", "", "2026", "1", "2")
	ana := must(c.SaveBorrower(ctx, model.Borrower{Name: "Ana"}))
	must(c.Serve(ctx, DeskScan{Mode: model.Lend, Text: "1", Borrower: ana, Due: "2026-03-01"}))
	must(c.Serve(ctx, DeskScan{Mode: model.Lend, Text: "2", Borrower: ana, Due: "2026-03-09"}))
	type standing struct {
		Due              []model.Day
		Overdue, Counted int
	}
	wantStanding := func(want standing) {
		t.Helper()
		got := standing{Overdue: must(c.Borrowers(ctx))[0].Overdue, Counted: must(c.Statistics(ctx, ByTitle, ""))[0].Loans}
		for _, lent := range must(c.Loans(ctx, false)) {
			got.Due = append(got.Due, lent.Loan.Due)
		}
		if diff := cmp.Diff(want, got); diff != "" {
			t.Errorf("(-want +got)\n%s", diff)
		}
	}
	loans := must(c.Loans(ctx, false))
	_, err := c.Renew(ctx, Renewal{Of: loans[0], Due: "2026-03-08"})
	wantRefusal(t, err, "borrowers.past")
	renewed := must(c.Renew(ctx, Renewal{Of: loans[0], Due: "2026-03-16"}))
	_, err = c.Renew(ctx, Renewal{Of: loans[1], Due: "2026-04-01"}, Renewal{Of: loans[0], Due: "2026-04-01"})
	wantRefusal(t, err, "loans.changed: Sur, Ana")
	wantStanding(standing{Due: []model.Day{"2026-03-09", "2026-03-16"}, Counted: 2})
	check(c.Reverse(ctx, renewed))
	wantStanding(standing{Due: []model.Day{"2026-03-01", "2026-03-09"}, Overdue: 1, Counted: 2})
}
