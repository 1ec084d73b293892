package store

import (
	"errors"
	"slices"
	"sync"
	"testing"

	"fasciculo/model"
	"fasciculo/model/isbd"
	"fasciculo/model/issuecode"
)

func receiptOf(record model.Record, number, copyNumber string) Receipt {
	return Receipt{Record: record.ID, Library: "IIG", Issue: issuecode.Issue{Year: "2009", Volume: "56", Number: number}, Copy: copyNumber}
}

func queuedCodes(t *testing.T, c *Catalogue) []string {
	t.Helper()
	queue, total, err := c.LabelQueue(t.Context(), Page{})
	if err != nil || total != len(queue) {
		t.Fatalf("%d of %d, %v", len(queue), total, err)
	}
	var codes []string
	for _, queued := range queue {
		codes = append(codes, queued.Code.Body())
	}
	return codes
}

func wantClash(t *testing.T, err error, code string, field issuecode.Field, offer string) {
	t.Helper()
	var got *Clash
	if !errors.As(err, &got) || got.Code != code || got.Field != field || got.Offer != offer {
		t.Errorf("got %#v, want %s on %s offering %q", err, code, field, offer)
	}
}

func TestHeldCopyIsRefusedAndTheNextOffered(t *testing.T) {
	ctx, c := t.Context(), newCatalogue(t)
	record := addSerial(t, c, "IEEE", "ISSN 0018-9294")
	first := must(c.Receive(ctx, receiptOf(record, "3-4", "")))
	second := must(c.Receive(ctx, receiptOf(record, "3/4", "2")))
	if first.IssueID != second.IssueID {
		t.Error("3-4 and 3/4 are two issues")
	}
	withoutCheck, elsewhere := receiptOf(record, "3-4", "1"), receiptOf(record, "III/IV", "1")
	withoutCheck.NoCheck, elsewhere.Library = true, "ABC"
	for _, again := range []Receipt{withoutCheck, elsewhere} {
		_, err := c.Receive(ctx, again)
		wantClash(t, err, "store.already_held", issuecode.FieldCopy, "3")
	}
	if got := queuedCodes(t, c); len(got) != 2 {
		t.Errorf("queued %q", got)
	}
}

func TestTheDatabaseItselfRefusesACodeTwice(t *testing.T) {
	c := newCatalogue(t)
	received := must(c.Receive(t.Context(), receiptOf(addSerial(t, c, "Sur", ""), "1", "")))
	if _, err := c.db.Exec(`INSERT INTO codes VALUES (?, ?)`, received.Code.Body(), received.ID); err == nil {
		t.Error("the code was stored twice")
	}
}

func TestTwoProgramsNeverGiveOneCodeTwice(t *testing.T) {
	c := newCatalogue(t)
	record := addSerial(t, c, "Sur", "")
	var group sync.WaitGroup
	for range 4 {
		other := open(t, c.Path())
		group.Go(func() {
			for _, number := range []string{"1", "2", "3"} {
				if _, err := other.Receive(t.Context(), receiptOf(record, number, "")); err != nil {
					wantRefusal(t, err, "store.already_held")
				}
			}
		})
	}
	group.Wait()
	if got := queuedCodes(t, c); len(got) != 3 {
		t.Errorf("queued %q", got)
	}
}

func TestTwoIssuesWithOneCodeNeedTheNumberSetByHand(t *testing.T) {
	ctx, c := t.Context(), newCatalogue(t)
	record := addSerial(t, c, "Cadernos", "")
	must(c.Receive(ctx, receiptOf(record, "outubro", "")))
	autumn := receiptOf(record, "outono", "2")
	_, err := c.Receive(ctx, autumn)
	wantClash(t, err, "store.other_issue", issuecode.FieldNumber, "")
	autumn.Issue.NumberField = "outon"
	must(c.Receive(ctx, autumn))
	if later := must(c.Receive(ctx, receiptOf(record, "outono", "3"))); later.Code[issuecode.FieldNumber] != "OUTON" {
		t.Errorf("a further copy is coded %s", later.Code)
	}
}

func TestKeyIsStoredOnceAndNeverShared(t *testing.T) {
	ctx, c := t.Context(), newCatalogue(t)
	keyOf := func(r Receipt) string { return must(c.Receive(ctx, r)).Code[issuecode.FieldTitle] }
	cardiology := addSerial(t, c, "Revista Argentina de Cardiología", "")
	surgery := addSerial(t, c, "Revista Argentina de Cirugía", "")
	if got := keyOf(receiptOf(cardiology, "1", "")); got != "RAC-----" {
		t.Errorf("got %s", got)
	}
	if proposal := must(c.CodeTitle(ctx, surgery.ID)); proposal.Value != "RAC2" || proposal.Fixed || proposal.Notice == nil {
		t.Errorf("proposed %+v", proposal)
	}
	typed := receiptOf(surgery, "1", "")
	typed.Key = "rac"
	_, err := c.Receive(ctx, typed)
	wantClash(t, err, "store.key_taken", issuecode.FieldTitle, "RAC2")
	typed.Key = "racir"
	must(c.Receive(ctx, typed))
	typed.Key = "OTHER"
	_, err = c.Receive(ctx, typed)
	wantClash(t, err, "store.key_fixed", issuecode.FieldTitle, "")

	cardiology.Elements = []isbd.Element{{Kind: isbd.Title, Text: "Cardiología hoy"}, {Kind: isbd.Number, Text: "ISSN 0034-7000"}}
	must(c.SaveRecord(ctx, cardiology))
	if got := keyOf(receiptOf(cardiology, "2", "")); got != "RAC-----" {
		t.Errorf("after a new title and an ISSN: %s", got)
	}
	keys, total, err := c.TitleKeys(ctx, Page{})
	if want := []TitleKey{
		{Key: "RAC", Record: 1, Title: "Cardiología hoy"}, {Key: "RACIR", Record: 2, Title: surgery.Title()},
	}; !slices.Equal(keys, want) || total != 2 || err != nil {
		t.Errorf("list is %+v, %v", keys, err)
	}
}

func TestTitleThatGivesNoKeyAsksForOne(t *testing.T) {
	c := newCatalogue(t)
	for want, record := range map[string]model.Record{
		"code.key_generic": addSerial(t, c, "Boletín", ""),
		"store.wrong_issn": addSerial(t, c, "Sur", "ISSN 0018-9295"),
	} {
		_, err := c.Receive(t.Context(), receiptOf(record, "1", ""))
		wantClash(t, err, want, issuecode.FieldTitle, "")
	}
}

func TestCorrectingAnIssueRecodesItsCopiesAndKeepsTheOldCodes(t *testing.T) {
	ctx, c := t.Context(), newCatalogue(t)
	record := addSerial(t, c, "Sur", "")
	first, second := must(c.Receive(ctx, receiptOf(record, "9", "1"))), must(c.Receive(ctx, receiptOf(record, "9", "2")))
	check(c.UnqueueLabels(ctx, first, second))
	check(c.CorrectIssue(ctx, first.IssueID, receiptOf(record, "8", "").Issue))
	check(c.UnqueueLabels(ctx, first)) // Its old label does not count for the new one.
	if got, want := queuedCodes(t, c), []string{
		"IIGSUR-----200905600008--0001", "IIGSUR-----200905600008--0002",
	}; !slices.Equal(got, want) {
		t.Errorf("queued %q", got)
	}
	if got := titlesFound(t, c, Query{Text: first.Code.String()}); got != "Sur" {
		t.Errorf("the old code finds %q", got)
	}
	_, err := c.Receive(ctx, receiptOf(record, "9", "1"))
	wantClash(t, err, "store.code_corrected", issuecode.FieldCopy, "3")
	if back := must(c.CorrectCopy(ctx, first.ID, receiptOf(record, "9", "1"))); back.Code != first.Code {
		t.Errorf("corrected back to %s", back.Code)
	}
}

func TestCorrectionThatClashesChangesNothing(t *testing.T) {
	ctx, c := t.Context(), newCatalogue(t)
	record := addSerial(t, c, "Sur", "")
	first := must(c.Receive(ctx, receiptOf(record, "9", "1")))
	must(c.Receive(ctx, receiptOf(record, "9", "2")))
	must(c.Receive(ctx, receiptOf(record, "8", "2")))
	before := queuedCodes(t, c)
	wantRefusal(t, c.CorrectIssue(ctx, first.IssueID, receiptOf(record, "8", "").Issue), "store.already_held")
	if after := queuedCodes(t, c); !slices.Equal(before, after) {
		t.Errorf("codes went from %q to %q", before, after)
	}
}

func TestCorrectionThatKeepsTheCodeNeedsNoNewLabel(t *testing.T) {
	ctx, c := t.Context(), newCatalogue(t)
	record := addSerial(t, c, "Sur", "")
	first := must(c.Receive(ctx, receiptOf(record, "enero-febrero", "1")))
	second := must(c.Receive(ctx, receiptOf(record, "enero-febrero", "2")))
	check(c.UnqueueLabels(ctx, first, second))
	check(c.CorrectIssue(ctx, first.IssueID, receiptOf(record, "enero-marzo", "").Issue))
	if got := must(c.Copy(ctx, second.ID)); got.Issue.Number != "enero-marzo" || got.Code != second.Code || got.Queued {
		t.Errorf("got %+v", got)
	}
}

func TestWithdrawnCopyKeepsItsCodeAndCanComeBack(t *testing.T) {
	ctx, c := t.Context(), newCatalogue(t)
	record := addSerial(t, c, "Sur", "")
	must(c.Receive(ctx, receiptOf(record, "9", "")))
	latest := must(c.Receive(ctx, receiptOf(record, "10", "")))
	withdrawn := must(c.WithdrawIssue(ctx, latest.IssueID))
	if held := must(c.Serial(ctx, record.ID)).Run.Statement(); held != "2009, 56 (9)" || len(queuedCodes(t, c)) != 1 {
		t.Errorf("the holdings are %s", held)
	}
	_, err := c.Receive(ctx, receiptOf(record, "10", ""))
	wantClash(t, err, "store.code_withdrawn", issuecode.FieldCopy, "2")
	check(c.Reinstate(ctx, withdrawn...))
	if copies, _, err := c.Copies(ctx, record.ID, Page{Limit: 1}); err != nil || copies[0] != latest {
		t.Errorf("got %+v, %v", copies, err)
	}
}

func TestInventoryNumbersAreUniqueHoweverTheyAreTyped(t *testing.T) {
	ctx, c := t.Context(), newCatalogue(t)
	book := addSerial(t, c, "Ficciones", "")
	byHand := must(c.AddCopy(ctx, book.ID, model.Shelving{Inventory: "2", CallNumber: " 863  B732f "}))
	lettered := must(c.AddCopy(ctx, book.ID, model.Shelving{Inventory: "l-07/b"}))
	first, second := must(c.AddCopy(ctx, book.ID, model.Shelving{})), must(c.Receive(ctx, receiptOf(book, "1", "")))
	if first.Inventory != "000001" || second.Inventory != "000003" || first.Number != 3 || byHand.CallNumber != "863 B732f" {
		t.Errorf("got %+v and %+v", first, second)
	}
	wantRefusal(t, c.SetShelving(ctx, first, model.Shelving{Inventory: "0002"}), "store.inventory_taken: 0002, Ficciones")
	wantRefusal(t, c.SetShelving(ctx, first, model.Shelving{Inventory: "a_b"}), "copy.inventory_shape")
	check(c.SetShelving(ctx, first, model.Shelving{Inventory: first.Inventory, Location: "Sala"}))
	wantRefusal(t, c.SetShelving(ctx, first, model.Shelving{Location: "Depósito"}), "store.outdated")
	for scan, want := range map[string]model.Copy{"000002": byHand, "L'07-B": lettered, "]A0*3*": second, second.Code.Body(): second} {
		if got := must(c.FindCopy(ctx, scan)); got != want {
			t.Errorf("%s found %+v", scan, got)
		}
	}
}
