package store

import (
	"context"
	"fmt"
	"time"

	"fasciculo/model"
	"fasciculo/model/access"
	"fasciculo/model/finding"
	"fasciculo/model/holdings"
	"fasciculo/model/isbd"
	"fasciculo/model/issuecode"
	"fasciculo/model/learn"
	"fasciculo/model/marc"
	"fasciculo/model/serial"
)

// day does every kind of writing that a library does, the same each time, and calls stored after each transaction.
type day struct {
	*Catalogue
	ctx    context.Context
	stored func()
}

func (d day) did(err error) {
	check(err)
	d.stored()
}

// got is did for a write with a result, which it returns.
func got[T any](result T, err error) func(day) T {
	return func(d day) T {
		d.did(err)
		return result
	}
}

func titled(title string) model.Record {
	return model.Record{Description: isbd.Description{Elements: []isbd.Element{{Kind: isbd.Title, Text: title}}}}
}

func (d day) live() {
	d.now = func() time.Time { return time.Date(2026, 3, 2, 12, 0, 0, 0, time.UTC) }
	sur := d.describe()
	copies := d.receive(sur)
	d.claim(sur)
	d.label(copies)
	d.lend(copies[0])
	d.bind(copies[1:])
	d.teach()
}

func (d day) describe() model.Record {
	ctx := d.ctx
	d.did(d.ChangeSettings(ctx, func(s *model.Settings) { s.LibraryName = "Central" }))
	sur := titled("Sur")
	sur.Final, sur.Access = true, []access.Point{{Kind: access.Person, Text: "Paz, Ana"}}
	sur = got(d.SaveOpenRecord(ctx, sur))(d)
	d.did(d.UndoRenaming(ctx, got(d.RenameHeadings(ctx, access.Forms{{Text: "Paz, Ana"}: "Paz, Ana María"}))(d)))
	d.did(d.RestoreVersion(ctx, must(d.Versions(ctx, sur.ID))[0].Record))
	got(d.DiscardDraft(ctx, got(d.SaveRecord(ctx, titled("Borrador")))(d)))(d)
	fetched := Copied{Record: titled("Norte"), MARC: marc.Unpack("00000nas a2200000   450024500\x1faNorte.\x1e")}
	d.did(d.UndoCopied(ctx, got(d.AddCopied(ctx, fetched))(d).ID))
	fetched.Record = must(d.Record(ctx, sur.ID))
	fetched.Record.Language = "spa"
	d.did(d.UndoImport(ctx, got(d.Complete(ctx, "Vecina", []Copied{fetched}))(d).ID))
	got(d.Import(ctx, func(yield func(Incoming, error) bool) {
		for i := 0; i < 30 && yield(Incoming{
			Record: titled(fmt.Sprint("Revista ", i)), Copies: []model.Copy{{Issue: issuecode.Issue{Year: "2001"}}}, Warnings: []error{finding.Refuse("import.damaged")},
		}, nil); i++ {
			continue
		}
	}, ImportOptions{File: "a.csv", Report: func(Problem) {}}))(d)
	_, _, err := d.CodeWaitingIssues(ctx, "IIG", false)
	d.did(err)
	d.did(d.Reverse(ctx, got(d.MarkReviewed(ctx, sur.ID+3))(d)))
	d.did(d.DeleteRecord(ctx, sur.ID+3))
	d.did(d.RestoreRecord(ctx, sur.ID+3))
	d.did(d.RememberSheet(ctx, "Título", "{}"))
	d.did(d.SaveFieldMap(ctx, "Propio", "name = 'Propio'"))
	d.did(d.SaveFieldMap(ctx, "Propio", ""))
	d.did(d.AddExamples(ctx))
	return sur
}

func (d day) receive(sur model.Record) (copies []model.Copy) {
	ctx := d.ctx
	d.did(d.UndoReshelving(ctx, got(d.SetTitleShelf(ctx, sur.ID, Shelf{"H 1", "Sala"}, true))(d)))
	for _, number := range []string{"1", "2", "3", "9"} {
		copies = append(copies, got(d.Receive(ctx, receiptOf(sur, number, "")))(d))
	}
	copies[3] = got(d.Correct(ctx, Correction{Of: copies[3], Receipt: receiptOf(sur, "6", "")}))(d)
	run := []issuecode.Issue{{Year: "2008", Volume: "55", Number: "1"}, {Year: "2008", Volume: "55", Number: "2"}}
	d.did(d.UndoReceipts(ctx, got(d.ReceiveRun(ctx, receiptOf(sur, "", ""), run, true, noProgress))(d)...))
	got(d.State(ctx, sur.ID, holdings.Statement{Text: "2005, 52 (1-12)"}))(d)
	plans := must(d.Itemisings(ctx, Query{Only: Chosen(sur.ID)}, issuecode.Span{From: 2005, To: 2005}, noProgress))
	d.did(d.UndoItemising(ctx, got(d.Itemise(ctx, Receipt{Library: "IIG"}, plans, noProgress))(d)))
	loose := got(d.AddCopy(ctx, sur.ID, model.Shelving{}))(d)
	d.did(d.SetShelving(ctx, loose, model.Shelving{Inventory: "A1", Location: "Depósito"}))
	got(d.ShelveCopies(ctx, Shelf{CallNumber: "H 2"}, loose.ID))(d)
	d.did(d.Withdraw(ctx, loose.ID))
	d.did(d.Reinstate(ctx, got(d.WithdrawIssue(ctx, copies[3].IssueID))(d)...))
	return copies
}

func (d day) claim(sur model.Record) {
	ctx := d.ctx
	d.did(d.SetSubscription(ctx, sur.ID, Subscription{Supplier: "Kiosco", Ends: "2026-03-31", Pattern: &serial.Pattern{Naming: serial.Restarting, PerYear: 12}}))
	got(d.FollowUp(ctx, ClaimToday, must(d.ClaimsOf(ctx, sur))[0]))(d)
	got(d.ExtendTerms(ctx, must(d.Terms(ctx))...))(d)
	agency := model.Supplier{Name: "Agencia", Email: "a@example.org"}
	got(d.ChangeSupplier(ctx, model.Supplier{Name: "Kiosco"}, agency))(d)
	got(d.RemoveSuppliers(ctx, agency))(d)
}

func (d day) label(copies []model.Copy) {
	ctx, items := d.ctx, []model.LabelItem{{Copy: copies[0], Count: 2}, {Copy: copies[1], Count: 1}}
	d.did(d.SetLogo(ctx, []byte{0, 1}))
	d.did(d.SaveBatch(ctx, Batch{Name: got(d.AddBatch(ctx, Batch{Name: "Sala", Items: items}))(d)[0], Items: items[1:]}))
	d.did(d.AddPrintJob(ctx, "L7163", "", items))
	d.did(d.UnqueueLabels(ctx, copies[0]))
	d.did(d.DropLabels(ctx, copies[1].ID))
	d.did(d.QueueLabels(ctx, copies[0].ID))
	d.did(d.PublishAll(ctx, Query{}))
}

func (d day) lend(c model.Copy) {
	ctx := d.ctx
	reader := got(d.ChangeBorrower(ctx, got(d.SaveBorrower(ctx, model.Borrower{Name: "Ana"}))(d), "Ana Paz", "555"))(d)
	serve := func(mode model.DeskMode) Served {
		return got(d.Serve(ctx, DeskScan{Mode: mode, Text: c.Inventory, Borrower: reader, Due: "2026-03-09"}))(d)
	}
	serve(model.Lend)
	got(d.Renew(ctx, Renewal{Of: must(d.Loans(ctx, false))[0], Due: "2026-03-16"}))(d)
	serve(model.Return)
	d.did(d.UndoScan(ctx, serve(model.Consult)))
	serve(model.Stocktake)
	d.did(d.EndStocktake(ctx))
	d.did(d.DeleteBorrower(ctx, reader))
	d.did(d.RestoreBorrower(ctx, reader.ID))
	d.did(d.RemoveBorrower(ctx, reader))
}

func (d day) bind(copies []model.Copy) {
	ctx, ids := d.ctx, model.CopyIDs(copies)
	sent := got(d.SendToBinder(ctx, BindingOrder{Copies: ids}))(d)
	d.did(d.CancelSendings(ctx, sent...))
	d.did(d.Resend(ctx, sent...))
	volume := got(d.TakeBack(ctx, must(d.Sending(ctx, sent[0].ID)), model.Shelving{}))(d)
	d.did(d.UndoTakeOut(ctx, got(d.TakeOut(ctx, ids[0]))(d)))
	got(d.Unbind(ctx, got(d.Rebind(ctx, got(d.Unbind(ctx, volume.ID))(d)))(d).ID))(d)
	got(d.Bind(ctx, model.Shelving{}, ids...))(d)
}

func (d day) teach() {
	ctx := d.ctx
	d.did(d.AddOutcome(ctx, "Inés", "general", learn.Outcome{}))
	got(d.KeepAttempts(ctx, learn.Attempt{ID: "a", Student: "Inés"}, learn.Attempt{ID: "b", Student: "Luis"}))(d)
	d.did(d.RenameStudent(ctx, "Inés", "Inés Gil"))
	d.did(d.RemoveStudent(ctx, "Luis"))
}
