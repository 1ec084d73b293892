package store

import (
	"context"
	"errors"
	"fmt"
	"path/filepath"
	"strconv"
	"testing"
	"time"

	"github.com/google/go-cmp/cmp"
	"github.com/google/go-cmp/cmp/cmpopts"

	"fasciculo/model"
	"fasciculo/model/isbd"
	"fasciculo/model/issuecode"
)

// bindery is a catalogue with the quarterly Sur: v. 1 whole, as inventory numbers 1 to 4, and no. 1 of v. 2 as 5.
type bindery struct {
	*Catalogue
	t      *testing.T
	record model.Record
	issues []model.Copy
	ana    model.Borrower
}

func quarterly(title string) model.Record {
	return model.Record{Description: isbd.Description{Elements: []isbd.Element{{Kind: isbd.Title, Text: title}, {Kind: isbd.Note, Text: "Trimestral"}}}}
}

func newBindery(t *testing.T) *bindery {
	t.Helper()
	b := &bindery{Catalogue: newCatalogue(t), t: t}
	now := time.Date(2009, 3, 9, 12, 0, 0, 0, time.Local)
	b.now = func() time.Time { now = now.Add(time.Second); return now }
	b.record, b.ana = must(b.SaveRecord(t.Context(), quarterly("Sur"))), must(b.SaveBorrower(t.Context(), model.Borrower{Name: "Ana"}))
	for n := 1; n <= 4; n++ {
		b.issues = append(b.issues, must(b.Receive(t.Context(), b.receipt(1, n, 1))))
	}
	must(b.Receive(t.Context(), b.receipt(2, 1, 1)))
	t.Cleanup(func() { b.same("the damage", must(Check(context.WithoutCancel(t.Context()), b.Path())), []string(nil)) })
	return b
}

func (b *bindery) receipt(volume, number, copyNumber int) Receipt {
	return Receipt{
		Record: b.record.ID, Library: "IIG", Copy: strconv.Itoa(copyNumber), Shelving: model.Shelving{CallNumber: "H 05", Location: "Sala"},
		Issue: issuecode.Issue{Year: strconv.Itoa(2007 + volume), Volume: strconv.Itoa(volume), Number: strconv.Itoa(number)},
	}
}

func (b *bindery) same(what string, got, want any) {
	b.t.Helper()
	if diff := cmp.Diff(want, got, cmpopts.EquateEmpty()); diff != "" {
		b.t.Errorf("%s (-want +got)\n%s", what, diff)
	}
}

func (b *bindery) send() model.Sending {
	return must(b.SendToBinder(b.t.Context(), BindingOrder{Copies: model.CopyIDs(b.issues), Instructions: model.Instructions{Binder: " Pérez "}}))[0]
}

func (b *bindery) bind() model.Copy {
	return must(b.TakeBack(b.t.Context(), b.send(), model.Shelving{Inventory: "T-1", Location: "Depósito"}))
}

func (b *bindery) serve(mode model.DeskMode, text string) Served {
	return must(b.Serve(b.t.Context(), DeskScan{Mode: mode, Text: text, Borrower: b.ana, Due: "2009-04-01"}))
}

func inventories(copies []model.Copy) (numbers string) {
	for _, c := range copies {
		numbers += " " + model.InventoryKey(c.Inventory)
	}
	return numbers
}

// stock is what a library sees of a title.
type stock struct{ Listed, Queued, Holdings string }

func (b *bindery) stock() stock {
	listed, _, err := b.Copies(b.t.Context(), b.record.ID, Page{})
	queued, _, failed := b.LabelQueue(b.t.Context(), Page{})
	check(errors.Join(err, failed))
	return stock{Listed: inventories(listed), Queued: inventories(queued), Holdings: must(b.Serial(b.t.Context(), b.record.ID)).Run.Statement()}
}

func (b *bindery) faults() (lines []string) {
	for _, d := range must(b.StocktakeResult(b.t.Context())) {
		lines = append(lines, string(d.Fault)+inventories([]model.Copy{d.Copy}))
	}
	return lines
}

const allHeld = "2008, 1; 2009, 2 (1)"

func TestCopiesAtTheBinderAreHeldButNotLentOrMissed(t *testing.T) {
	b, ctx := newBindery(t), t.Context()
	loose, sending := b.stock(), b.send()
	b.same("the stock", b.stock(), stock{Listed: " 5 4 3 2 1", Queued: " 5", Holdings: allHeld})
	lent := b.serve(model.Lend, "2")
	wantRefusal(t, lent.Refusal, "binding.not_lent")
	b.same("the scan", []any{lent.Scanned.Status, lent.Scanned.Binder, lent.Scanned.Sent}, []any{model.StatusAtBinder, "Pérez", model.Day("2009-03-09")})
	b.serve(model.Stocktake, "3")
	b.same("the stocktake", b.faults(), []string{"missing 5", "at_binder 3"})
	wantRefusal(t, b.Withdraw(ctx, b.issues[0].ID), "binding.is_away: v. 1, no. 1 (2008) [000001]")
	wantRefusal(t, b.UndoReceipts(ctx, b.issues[0].ID), "binding.is_away")

	check(b.CancelSendings(ctx, sending))
	b.same("the stock once cancelled", b.stock(), loose)
	if _, err := b.TakeBack(ctx, sending, model.Shelving{}); !errors.Is(err, ErrOutdated) {
		t.Errorf("a cancelled sending is taken back: %v", err)
	}
	check(b.Resend(ctx, sending))
	b.same("what is away", must(b.AtBinder(ctx)), []model.Sending{sending})
	check(b.DeleteRecord(ctx, b.record.ID))
	b.same("what is away of a deleted title", len(must(b.AtBinder(ctx))), 0)
	check(b.RestoreRecord(ctx, b.record.ID))
	check(b.CancelSendings(ctx, sending))
	b.same("the next slip's number", b.send().ID, sending.ID+1)
}

func TestVolumeIsOneCopyThatItsIssuesFind(t *testing.T) {
	b, ctx := newBindery(t), t.Context()
	volume := b.bind()
	b.same("the extent", volume.Volume, issuecode.Extent{Years: "2008", Volumes: "1", Holds: "2008, 1 (1-4)", Issues: 4})
	b.same("the stock", b.stock(), stock{Listed: " 5 t-1", Queued: " 5 t-1", Holdings: allHeld})
	for _, text := range []string{b.issues[1].Code.String(), "3", "t-1"} {
		b.same("the scan of "+text, must(b.Scan(ctx, text)).Copy, volume)
		b.same("the copy of "+text, must(b.FindCopy(ctx, text)), volume)
		b.same("the search for "+text, must(b.Count(ctx, Query{Text: text})), 1)
	}
	b.same("an issue's place", must(b.PlaceOfCopy(ctx, b.issues[0])), 1)
	b.same("two issues' copies", inventories(must(b.CopiesOfIssues(ctx, b.record.ID, []issuecode.Issue{b.issues[0].Issue, b.issues[1].Issue}))), " t-1")
	b.same("the copies of 2008", inventories(must(b.HeldCopies(ctx, b.record.ID, must(issuecode.ParseRange("2008", "", ""))))), " t-1")
	received, _, err := b.CopiesAsReceived(ctx, b.record.ID, Page{})
	b.same("the copies as received", inventories(must(received, err)), " 5 4 3 2 1")

	b.serve(model.Lend, "1")
	wantRefusal(t, b.serve(model.Lend, "2").Refusal, "desk.lent_already")
	b.same("the loans", len(must(b.Loans(ctx, false))), 1)
	_, err = b.Unbind(ctx, volume.ID)
	wantRefusal(t, err, "binding.is_lent")
	b.serve(model.Return, "4")
	b.serve(model.Consult, "3")
	b.same("the uses", must(b.Statistics(ctx, ByIssue, "")), []Usage{{Name: "Sur", Volume: volume.Volume, Consultations: 1, Loans: 1}})
}

func TestStocktakeFollowsBindingAndUnbinding(t *testing.T) {
	b := newBindery(t)
	b.serve(model.Stocktake, "1")
	b.serve(model.Stocktake, "2")
	volume := b.bind()
	wantRefusal(t, b.serve(model.Stocktake, "4").Refusal, "desk.counted_already")
	b.same("bound", b.faults(), []string{"missing 5"})
	must(b.Unbind(t.Context(), volume.ID))
	b.same("unbound", b.faults(), []string{"missing 5"})
	b.bind()
	check(b.EndStocktake(t.Context()))
	b.serve(model.Stocktake, "5")
	b.same("the next stocktake", b.faults(), []string{"missing t-1"})
}

func TestUnbindingReturnsTheIssuesAsTheyWere(t *testing.T) {
	b, ctx := newBindery(t), t.Context()
	before := must(b.Whole(ctx, b.record.ID)).Copies
	was := must(b.Unbind(ctx, b.bind().ID))
	b.same("the copies", must(b.Whole(ctx, b.record.ID)).Copies, before)

	volume := must(b.Rebind(ctx, was))
	was.Volume.ID = volume.ID
	b.same("the volume bound again", volume, was.Volume)
	b.serve(model.Lend, "t-1")
	returned := b.serve(model.Return, "t-1")
	must(b.Unbind(ctx, volume.ID))
	if former := must(b.Scan(ctx, "t-1")); !former.Copy.IsUnbound() || former.Status != model.StatusWithdrawn {
		t.Errorf("a volume that was used is now %+v", former)
	}
	wantRefusal(t, b.Reinstate(ctx, volume.ID), "binding.is_unbound")
	wantRefusal(t, b.UndoScan(ctx, returned), "desk.cannot_undo")
	again := must(b.Bind(ctx, model.Shelving{Inventory: "t-1"}, model.CopyIDs(b.issues[:2])...))
	b.same("the volume that takes its number", []any{again.ID, again.Withdrawn, again.Volume.Numbers}, []any{volume.ID, false, "1-2"})
}

func TestTakingBackIsAllOrNothingAndCanBeUndone(t *testing.T) {
	b, ctx := newBindery(t), t.Context()
	sending := b.send()
	_, err := b.TakeBack(ctx, sending, model.Shelving{Inventory: "2"})
	wantRefusal(t, err, "store.inventory_taken")
	volume := must(b.TakeBack(ctx, sending, model.Shelving{}))
	b.same("the next free number", volume.Inventory, "000006")
	check(b.UndoTakeBack(ctx, sending, volume.ID))
	b.same("what is away", must(b.AtBinder(ctx)), []model.Sending{sending})
	b.same("the volume's number", must(b.Scan(ctx, "6")).Status, model.StatusUnknown)
}

func TestVolumeIsWithdrawnWholeOrNotAtAll(t *testing.T) {
	b, ctx := newBindery(t), t.Context()
	volume := b.bind()
	wantRefusal(t, b.Withdraw(ctx, b.issues[1].ID), "binding.is_bound: v. 1, no. 2 (2008) [000002], T-1")
	_, err := b.WithdrawIssue(ctx, b.issues[1].IssueID)
	wantRefusal(t, err, "binding.is_bound")
	wantRefusal(t, b.UndoReceipts(ctx, b.issues[1].ID), "binding.is_bound")
	wantRefusal(t, b.UndoReceipts(ctx, volume.ID), "binding.unbind_instead")
	check(b.Withdraw(ctx, volume.ID))
	b.same("withdrawn", b.stock(), stock{Listed: " 5 t-1", Queued: " 5", Holdings: "2009, 2 (1)"})
	b.same("what it holds", must(b.VolumeIssues(ctx, volume)).Extent.Holds, "2008, 1 (1-4)")
	wantRefusal(t, b.Reinstate(ctx, b.issues[1].ID), "binding.is_bound")
	check(b.Reinstate(ctx, volume.ID))
	b.same("reinstated", b.stock().Holdings, allHeld)
}

func TestVolumeFollowsItsIssues(t *testing.T) {
	b, ctx := newBindery(t), t.Context()
	volume := b.bind()
	type said struct {
		Years, Holds string
		Queued       bool
	}
	says := func() said {
		c := must(b.Copy(ctx, volume.ID))
		check(b.DropLabels(ctx, c.ID))
		return said{Years: c.Volume.Years, Holds: c.Volume.Holds, Queued: c.Queued}
	}
	says()
	taken := must(b.TakeOut(ctx, b.issues[1].ID))
	b.same("without no. 2", says(), said{Years: "2008", Holds: "2008, 1 (1,3-4)"})
	check(b.UndoTakeOut(ctx, taken))
	must(b.CorrectCopy(ctx, b.issues[3].ID, b.receipt(2, 2, 1)))
	b.same("corrected", says(), said{Years: "2008-2009", Holds: "2008, 1 (1-3); 2009, 2 (2)", Queued: true})

	_, err := b.CorrectCopy(ctx, b.issues[2].ID, b.receipt(1, 1, 2))
	wantRefusal(t, err, "binding.twice")
	_, err = b.CorrectCopy(ctx, volume.ID, b.receipt(3, 1, 1))
	wantRefusal(t, err, "binding.not_issue")
	elsewhere := b.receipt(1, 1, 1)
	elsewhere.Record = must(b.SaveRecord(ctx, quarterly("Anales"))).ID
	_, err = b.CorrectCopy(ctx, b.issues[0].ID, elsewhere)
	wantRefusal(t, err, "binding.is_bound")
	for _, c := range b.issues[1:] {
		must(b.TakeOut(ctx, c.ID))
	}
	_, err = b.TakeOut(ctx, b.issues[0].ID)
	wantRefusal(t, err, "binding.only_issue")
}

func TestShelvesOfVolumesAndLooseIssuesStayApart(t *testing.T) {
	b, ctx := newBindery(t), t.Context()
	volume := b.bind()
	next := b.receipt(2, 2, 1)
	next.Shelving = model.Shelving{}
	received := must(b.Receive(ctx, next))
	b.same("the next issue's place", received.Location, "Sala")
	b.same("the next volume's", must(b.VolumeShelf(ctx, model.Gathering{Copies: []model.Copy{received}})), Shelf{CallNumber: "H 05", Location: "Depósito"})
	b.same("the copies moved", must(b.SetTitleShelf(ctx, b.record.ID, Shelf{Location: "Anexo"}, true)).Copies(), 3)
	must(b.Unbind(ctx, volume.ID))
	b.same("an unbound issue's place", must(b.Copy(ctx, b.issues[0].ID)).Location, "Anexo")
}

func TestPlanTakesOneCopyOfEachIssueAndNamesTheRest(t *testing.T) {
	b, ctx := newBindery(t), t.Context()
	second, third := must(b.Receive(ctx, b.receipt(1, 1, 2))), must(b.Receive(ctx, b.receipt(1, 2, 2)))
	b.serve(model.Lend, "2")
	b.serve(model.Lend, "3")
	check(b.Withdraw(ctx, b.issues[3].ID))
	type planned struct {
		Copies, Refused, Missing, LeftOut string
		Spares                            int
	}
	of := func(p BindingPlan, err error) planned {
		check(err)
		return planned{Copies: inventories(p.Copies), Refused: inventories(p.Refused), Missing: p.Missing, LeftOut: p.LeftOut, Spares: len(p.Spares)}
	}
	b.same("the plan", of(b.PlanBinding(ctx, append(model.CopyIDs(b.issues), second.ID, third.ID, 5)...)),
		planned{Copies: " 1 7 5", Refused: " 3 4", Missing: "2008, 1 (4)", LeftOut: "2008, 1 (3)", Spares: 1})
	b.same("the volume of a second copy", of(b.PlanVolume(ctx, second.ID)), planned{Copies: " 6 7", Refused: " 3", Spares: 1})

	for want, ids := range map[string][]model.CopyID{
		"binding.is_lent: v. 1, no. 2": {1, 2}, "binding.is_withdrawn": {1, 4}, "binding.twice": {1, second.ID}, "binding.nothing": nil,
		"binding.is_away": {5},
	} {
		_, err := b.SendToBinder(ctx, BindingOrder{Copies: []model.CopyID{5}}, BindingOrder{Copies: ids})
		wantRefusal(t, err, want)
	}
	b.same("what is away after refusals", len(must(b.AtBinder(ctx))), 0)
}

func TestReadyVolumesAreCompleteAndNotYetBound(t *testing.T) {
	b, ctx := newBindery(t), t.Context()
	ready := func() []ReadyVolume { return must(b.ReadyToBind(ctx, func(float64) {})) }
	b.serve(model.Lend, "2")
	b.same("with one out", ready(), []ReadyVolume{{
		Record: b.record.ID, Title: "Sur", Shelf: Shelf{CallNumber: "H 05", Location: "Sala"}, Copies: model.CopyIDs(b.issues), Lent: 1,
		Extent: issuecode.Extent{Years: "2008", Volumes: "1", Holds: "2008, 1 (1-4)", Issues: 4},
	}})
	b.serve(model.Return, "2")
	for n := 1; n <= 4; n++ {
		must(b.Receive(ctx, b.receipt(1, n, 2)))
	}
	sending := b.send()
	b.same("with one set sent", len(ready()), 0)
	check(b.CancelSendings(ctx, sending))
	must(b.Bind(ctx, model.Shelving{}, model.CopyIDs(b.issues[:2])...))
	b.same("its other half", must(b.ReadyToBindOf(ctx, b.record.ID))[0].Extent.Numbers, "3-4")
}

func BenchmarkReadyToBind(b *testing.B) {
	const titles, years = 3000, 10
	ctx, c := b.Context(), open(b, filepath.Join(b.TempDir(), "catalogue.db"))
	check(c.write(ctx, func(t tx) error {
		for n := range titles {
			r := Receipt{Record: must(saveRecord(ctx, t, quarterly(fmt.Sprint("Revista ", n)))).ID, Library: "IIG", Key: fmt.Sprint("R", n)}
			for i := range 4 * years {
				r.Issue = issuecode.Issue{Year: strconv.Itoa(2000 + i/4), Volume: strconv.Itoa(1 + i/4), Number: strconv.Itoa(1 + i%4)}
				must(receive(ctx, t, r))
			}
		}
		return nil
	}))
	for b.Loop() {
		if got := len(must(c.ReadyToBind(ctx, func(float64) {}))); got != titles*years {
			b.Fatalf("%d volumes are ready", got)
		}
	}
}
