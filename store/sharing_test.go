package store

import (
	"context"
	"path/filepath"
	"sync"
	"testing"
	"time"

	"fasciculo/model"
	"fasciculo/model/learn"
	"fasciculo/store/internal/sqlite"
	"fasciculo/store/storetest"
)

// unshared opens a file, whichever engine is being tested.
func unshared(t *testing.T, path string) *Catalogue {
	t.Helper()
	c := must(Open(t.Context(), path))
	t.Cleanup(func() { check(c.Close()) })
	return c
}

func TestAMoveRefusesAWaitingWriterAndOutlastsALateCancellation(t *testing.T) {
	link, path := must(ReadLink(storetest.OnlyOnServer(t))), filepath.Join(t.TempDir(), "c.db")
	c, other := unshared(t, path), unshared(t, path)
	ctx, cancel := context.WithCancel(t.Context())
	defer cancel()
	var waiting sync.WaitGroup
	check(c.moveTo(ctx, link, func(shared *Catalogue, _ string) error {
		defer cancel()
		err := shared.migrateServer(ctx)
		waiting.Go(func() {
			_, err := other.SaveBorrower(t.Context(), model.Borrower{Name: "Ana"})
			wantRefusal(t, err, "store.displaced")
		})
		time.Sleep(100 * time.Millisecond) // The other reaches the lock.
		return err
	}))
	waiting.Wait()
	if wantRefusal(t, other.Share(t.Context(), link), "store.displaced"); !c.IsLinked() || sqlite.Exists(path) {
		t.Error("it has not moved")
	}
}

func TestSharingAndRestoringSucceedThoughTheAnswerIsLost(t *testing.T) {
	relay, backup := storetest.NewRelay(t, storetest.OnlyOnServer(t), false), filepath.Join(t.TempDir(), "backup.db")
	ctx, c := t.Context(), unshared(t, filepath.Join(t.TempDir(), "c.db"))
	addSerial(t, c, "Sur", "")
	check(c.BackUp(ctx, backup))
	relay.LosesAnswers.Store(1)
	check(c.Share(ctx, must(ReadLink(relay.Address))))
	addSerial(t, c, "Norte", "")
	relay.LosesAnswers.Add(1)
	must(c.Restore(ctx, backup))
	if got := titles(t, c); got != "Sur" || relay.LosesAnswers.Load() != 0 {
		t.Errorf("got %s, with %d answers still to lose", got, relay.LosesAnswers.Load())
	}
}

func TestSharingSparesACatalogueOfOnlyBorrowersOrStudents(t *testing.T) {
	ctx, c := t.Context(), unshared(t, filepath.Join(t.TempDir(), "c.db"))
	for _, use := range []func(*Catalogue){
		func(there *Catalogue) { must(there.SaveBorrower(ctx, model.Borrower{Name: "Ana"})) },
		func(there *Catalogue) { check(there.AddOutcome(ctx, "Ana", "first", learn.Outcome{})) },
	} {
		address := storetest.OnlyOnServer(t)
		use(deskAt(t, address))
		wantRefusal(t, c.Share(ctx, must(ReadLink(address))), "share.in_use")
	}
}

func TestAnImportThatBindsAnOlderCopyKeepsTheDeskWaiting(t *testing.T) {
	ctx, address := t.Context(), storetest.OnlyOnServer(t)
	importing, lending := deskAt(t, address), deskAt(t, address)
	held := addSerial(t, importing, "Sur", "ISSN 0378-1844")
	issue, reader := must(importing.Receive(ctx, receiptOf(held, "1", ""))), must(lending.SaveBorrower(ctx, model.Borrower{Name: "Ana"}))
	var volume model.Copy
	held.ID, issue.BoundIn, volume.Inventory, volume.Volume.Issues, volume.Volume.Holds = 0, "V1", "V1", 1, "n.1"
	var desk sync.WaitGroup
	must(importing.Import(ctx, func(yield func(Incoming, error) bool) {
		_ = yield(Incoming{Record: held, Copies: []model.Copy{issue, volume}}, nil) && yield(Incoming{Refusal: ErrOutdated}, nil)
	}, ImportOptions{Duplicates: Replace, Report: func(p Problem) {
		if p.LeftOut { // It has bound the issue, and has yet to commit.
			desk.Go(func() {
				must(lending.Serve(ctx, DeskScan{Mode: model.Lend, Text: issue.Inventory, Borrower: reader, Due: "2099-01-01"}))
			})
			time.Sleep(300 * time.Millisecond)
		}
	}}))
	desk.Wait()
	if got := must(readCopy(ctx, lending.db, issue.ID)); got.BoundIn != "V1" || got.Due != "" {
		t.Errorf("it is bound in %q and due on %q", got.BoundIn, got.Due)
	}
}
