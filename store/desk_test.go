package store

import (
	"bytes"
	"os"
	"testing"
	"time"

	"github.com/google/go-cmp/cmp"

	"fasciculo/model"
	"fasciculo/model/identifier"
	"fasciculo/model/issuecode"
	"fasciculo/model/serial"
)

func TestScansOfEveryKind(t *testing.T) {
	ctx, c := t.Context(), newCatalogue(t)
	record, book := addSerial(t, c, "IEEE", "ISSN 0018-9294"), addSerial(t, c, "Libro", "ISBN 0-521-28149-0 (pbk.)")
	first := must(c.Receive(ctx, receiptOf(record, "8", "")))
	check(c.Publish(ctx, first))
	must(c.CorrectCopy(ctx, first.ID, receiptOf(record, "9", "")))
	must(c.AddCopy(ctx, book.ID, model.Shelving{Inventory: "A-7"}))
	type found struct {
		Status        model.Status
		Title, Number string
	}
	issue, volume := found{Status: model.StatusHeld, Title: "IEEE", Number: "9"}, found{Status: model.StatusHeld, Title: "Libro"}
	title, unknown := found{Status: model.StatusTitle, Title: "IEEE"}, found{Status: model.StatusUnknown}
	for text, want := range map[string]found{
		first.Code.String():                issue,
		"]A0iig00189294200905600009''0001": issue,
		"+A0*000001*":                      issue,
		"a'7":                              volume,
		"9780521281492":                    volume,
		"0018'9294":                        title,
		"]E0" + identifier.ISSN("0018-9294").Barcode() + "05": title,
		"IIG00189294200905600010--0001":                       {Status: model.StatusNotReceived, Title: "IEEE"},
		"IIG00189294200905600009--0201+5":                     unknown,
		"' OR 1=1 --":                                         unknown,
		"":                                                    unknown,
	} {
		s := must(c.Scan(ctx, text))
		if diff := cmp.Diff(want, found{Status: s.Status, Title: s.Copy.Title, Number: s.Copy.Issue.Number}); diff != "" {
			t.Errorf("%q (-want +got)\n%s", text, diff)
		}
	}
}

func TestReturnedLoanCountsButNamesNobody(t *testing.T) {
	ctx, c := t.Context(), newCatalogue(t)
	c.now = func() time.Time { return time.Date(2020, 3, 9, 12, 0, 0, 0, time.Local) }
	must(c.Receive(ctx, receiptOf(addSerial(t, c, "Sur", ""), "1", "")))
	ana := must(c.SaveBorrower(ctx, model.Borrower{Name: "Ana"}))
	lend := DeskScan{Mode: model.Lend, Text: "1", Borrower: ana, Due: "2020-03-08"}
	must(c.Serve(ctx, lend))
	wantRefusal(t, must(c.Serve(ctx, lend)).Refusal, "desk.lent_already: Ana")
	wantRefusal(t, c.RemoveBorrower(ctx, ana), "desk.has_loans")
	check(c.UndoScan(ctx, must(c.Serve(ctx, DeskScan{Mode: model.Return, Text: "1"}))))
	if overdue := must(c.Loans(ctx, true)); len(overdue) != 1 || overdue[0].Loan.Borrower.Name != "Ana" {
		t.Fatalf("got %+v", overdue)
	}
	returned := must(c.Serve(ctx, DeskScan{Mode: model.Return, Text: "1"}))
	check(c.RemoveBorrower(ctx, ana))
	wantRefusal(t, c.UndoScan(ctx, returned), "desk.cannot_undo")
	for by, name := range map[Grouping]string{ByTitle: "Sur", ByIssue: "Sur", ByMonth: "2020-03"} {
		if rows := must(c.Statistics(ctx, by, "2020")); len(rows) != 1 || rows[0].Name != name ||
			rows[0].Loans != 1 || rows[0].Consultations != 0 {
			t.Errorf("by %s: got %+v", by, rows)
		}
	}
	if rows := must(c.Statistics(ctx, NeverUsed, "2021")); len(rows) != 1 || len(must(c.Statistics(ctx, NeverUsed, ""))) != 0 {
		t.Errorf("got %+v", rows)
	}
}

func TestStocktakeOfOneLocation(t *testing.T) {
	ctx, c := t.Context(), newCatalogue(t)
	book := addSerial(t, c, "Libro", "")
	for _, location := range []string{"Sala", "Sala", "Depósito", "Depósito", "Sala", "Sala", "Sala"} {
		must(c.AddCopy(ctx, book.ID, model.Shelving{Location: location}))
	}
	ana := must(c.SaveBorrower(ctx, model.Borrower{Name: "Ana"}))
	check(c.Withdraw(ctx, 7))
	for _, text := range []string{"5", "6"} {
		must(c.Serve(ctx, DeskScan{Mode: model.Lend, Text: text, Borrower: ana, Due: "2099-01-01"}))
	}
	for _, text := range []string{"1", "1", "3", "6", "7", "x"} {
		must(c.Serve(ctx, DeskScan{Mode: model.Stocktake, Text: text, Location: "SALA"}))
	}
	type line struct {
		Fault Fault
		Copy  model.CopyID
	}
	var got []line
	for _, d := range must(c.StocktakeResult(ctx)) {
		got = append(got, line{Fault: d.Fault, Copy: d.Copy.ID})
	}
	want := []line{
		{Fault: Missing, Copy: 2}, {Fault: Misplaced, Copy: 3}, {Fault: FoundOnLoan, Copy: 6},
		{Fault: FoundWithdrawn, Copy: 7}, {Fault: FoundUnknown},
	}
	if diff := cmp.Diff(want, got); diff != "" {
		t.Errorf("(-want +got)\n%s", diff)
	}
}

func TestContinuedTitleExpectsNothingAndCannotCircle(t *testing.T) {
	ctx, c := t.Context(), newCatalogue(t)
	earlier, later := addSerial(t, c, "Sur", ""), addSerial(t, c, "Nuevo Sur", "")
	must(c.Receive(ctx, receiptOf(earlier, "1", "")))
	check(c.SetSubscription(ctx, earlier.ID, Subscription{Pattern: &serial.Pattern{Naming: serial.Restarting, PerYear: 4}}))
	before := len(must(c.Claims(ctx, func(float64) {})))
	check(c.SetSubscription(ctx, later.ID, Subscription{Continues: earlier.ID}))
	if after := must(c.Claims(ctx, func(float64) {})); before != 1 || len(after) != 0 || must(c.Serial(ctx, later.ID)).Earlier != "Sur" {
		t.Errorf("%d claims, and then %+v", before, after)
	}
	wantRefusal(t, c.SetSubscription(ctx, earlier.ID, Subscription{Continues: later.ID}), "serial.circular")
	wantRefusal(t, c.SetSubscription(ctx, later.ID, Subscription{Supplier: "Otro"}), "serial.outdated")
	check(c.SetSubscription(ctx, later.ID, must(c.Serial(ctx, later.ID)).Subscription))
}

func TestUndoneRunKeepsTheCodesThatWereUsed(t *testing.T) {
	ctx, c := t.Context(), newCatalogue(t)
	r := receiptOf(addSerial(t, c, "Sur", ""), "1", "")
	must(c.Receive(ctx, r))
	ids := must(c.ReceiveRun(ctx, r, []issuecode.Issue{r.Issue, {Year: "2010"}, {Year: "2011"}}, false, func(float64) {}))
	must(c.Serve(ctx, DeskScan{Mode: model.Consult, Text: "2"}))
	check(c.UndoReceipts(ctx, ids...))
	type outcome struct {
		Received, Queued int
		Used, Unused     model.Status
	}
	got := outcome{
		Received: len(ids), Queued: len(queuedCodes(t, c)),
		Used: must(c.Scan(ctx, "2")).Status, Unused: must(c.Scan(ctx, "3")).Status,
	}
	want := outcome{Received: 2, Queued: 1, Used: model.StatusWithdrawn, Unused: model.StatusUnknown}
	if diff := cmp.Diff(want, got); diff != "" {
		t.Errorf("(-want +got)\n%s", diff)
	}
}

func TestBorrowerIsOverwrittenOnlyByOneWhoHasBeenTold(t *testing.T) {
	ctx, c := t.Context(), newCatalogue(t)
	read := must(c.ChangeBorrower(ctx, model.Borrower{Name: "An"}, "Ana", ""))
	must(open(t, c.Path()).ChangeBorrower(ctx, read, "Ana", "555-0100"))
	told, err := c.ChangeBorrower(ctx, read, "Ana Ruiz", "")
	wantRefusal(t, err, "desk.borrower_changed: Ana, 555-0100")
	read = must(c.ChangeBorrower(ctx, told, "Ana Ruiz", "555-0100"))

	check(c.DeleteBorrower(ctx, read))
	told, err = c.ChangeBorrower(ctx, read, "Ana R.", "")
	wantRefusal(t, err, "desk.borrower_deleted")
	must(c.ChangeBorrower(ctx, told, "Ana R.", ""))
	check(c.RestoreBorrower(ctx, read.ID))
	want := []model.Borrower{{ID: 2, Name: "Ana R."}, {ID: 1, Name: "Ana Ruiz", Contact: "555-0100"}}
	if diff := cmp.Diff(want, must(c.Borrowers(ctx))); diff != "" {
		t.Errorf("(-want +got)\n%s", diff)
	}
}

func TestBorrowerInTheBinGetsNoLoanAndLeavesNoTraceOnceErased(t *testing.T) {
	ctx, c := t.Context(), newCatalogue(t)
	must(c.Receive(ctx, receiptOf(addSerial(t, c, "Sur", ""), "1", "")))
	reader := must(c.SaveBorrower(ctx, model.Borrower{Name: "Zenobia"}))
	lend := DeskScan{Mode: model.Lend, Text: "1", Borrower: reader, Due: "2099-01-01"}
	must(c.Serve(ctx, lend))
	wantRefusal(t, c.DeleteBorrower(ctx, reader), "desk.has_loans")
	returned := must(c.Serve(ctx, DeskScan{Mode: model.Return, Text: "1"}))
	check(c.DeleteBorrower(ctx, reader))
	wantRefusal(t, c.UndoScan(ctx, returned), "desk.cannot_undo")
	wantRefusal(t, must(c.Serve(ctx, lend)).Refusal, "desk.no_borrower")
	check(c.RemoveBorrower(ctx, reader))
	check(c.Close())
	if !c.IsShared() && bytes.Contains(must(os.ReadFile(c.Path())), []byte("Zenobia")) {
		t.Error("the file still has the name")
	}
}
