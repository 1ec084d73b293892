package ui

import (
	"testing"

	"fyne.io/fyne/v2"

	"fasciculo/model"
	"fasciculo/store"
)

// withLoans returns a user on Desk, where Ana has no. 1 overdue and no. 2, and Bruno no. 3.
func withLoans(t *testing.T) *user {
	t.Helper()
	u, ctx := atDesk(t), t.Context()
	ana, bruno := must(u.catalogue.SaveBorrower(ctx, model.Borrower{Name: "Ana"})), must(u.catalogue.SaveBorrower(ctx, model.Borrower{Name: "Bruno"}))
	for _, loan := range []store.DeskScan{
		{Text: "1", Borrower: ana, Due: inDays(-5)}, {Text: "2", Borrower: ana, Due: inDays(2)}, {Text: "3", Borrower: bruno, Due: inDays(3)},
	} {
		loan.Mode = model.Lend
		must(u.catalogue.Serve(ctx, loan))
	}
	return u
}

// hasOut checks the loans, each as its number and its day.
func (u *user) hasOut(want ...string) {
	u.t.Helper()
	var got []string
	for _, lent := range must(u.catalogue.Loans(u.t.Context(), false)) {
		got = append(got, out(lent.Copy.Issue.Number, lent.Loan.Due))
	}
	u.same("the list of loans", got, want)
}

func out(number string, due model.Day) string { return number + " until " + string(due) }

func TestLoansAreRenewedFromTheirList(t *testing.T) {
	u := withLoans(t)
	u.ctrl(fyne.KeyO)
	u.click("All on loan", "Renew", "Renew") // The selection follows the loan down the list.
	u.hasOut(out("2", inDays(2)), out("3", inDays(3)), out("1", inDays(14)))
	u.ctrl(fyne.KeyZ)
	u.hasOut(out("2", inDays(2)), out("3", inDays(3)), out("1", inDays(7)))

	u.rightClick("no. 2 (2009) · copy 1")
	u.click("Renew until…")
	u.sees("<" + inDays(9).Shown() + ">")
	u.write("1/1/2020\n")
	u.sees("The due date has passed already", "<1/1/2020>")
	u.press(fyne.KeyBackspace, fyne.KeyBackspace)
	u.write("99\n")
	u.hasOut(out("3", inDays(3)), out("1", inDays(7)), out("2", "2099-01-01"))
}

func TestBorrowersLoansAreSeenAndOneTakenBack(t *testing.T) {
	u := withLoans(t)
	u.ctrl(fyne.KeyP)
	u.sees("2 on loan, 1 overdue")
	u.click("Their loans…")
	u.sees("no. 1 (2009) · copy 1\noverdue", "no. 2")
	u.seesNo("no. 3")
	u.click("Renew", "Close")
	u.seesNo("overdue")
	u.click("Bruno", "Their loans…", "Take back")
	u.sees("✓ Returned")
	u.hasOut(out("2", inDays(2)), out("1", inDays(7)))
}

func TestCopyIsLentByFindingItsTitle(t *testing.T) {
	u := withLoans(t)
	u.ctrl(fyne.KeyP)
	u.press(fyne.KeyEscape)
	u.ctrl(fyne.KeyF) // It asks for the borrower first.
	u.write("bruno\nsur\n")
	u.sees("no. 4 (2009) · copy 1", "on loan until "+inDays(3).Shown())
	u.write("2\n")
	u.sees("It is on loan to Ana")
	u.click("Find by title…")
	u.write("sur\n2009 4\n")
	u.sees("Lent to Bruno")
	u.hasOut(out("1", inDays(-5)), out("2", inDays(2)), out("3", inDays(3)), out("4", inDays(7)))
	u.ctrl(fyne.KeyZ)

	u.ctrl(fyne.KeyD)
	u.ctrl(fyne.KeyF)
	u.write("sur\n")
	u.seesNo("no. 4")
	u.write("\n")
	u.hasOut(out("1", inDays(-5)), out("2", inDays(2)))
}
