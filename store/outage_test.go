package store

import (
	"context"
	"flag"
	"fmt"
	"math/rand/v2"
	"strconv"
	"sync"
	"sync/atomic"
	"testing"
	"time"

	"fasciculo/model"
	"fasciculo/model/isbd"
	"fasciculo/model/issuecode"
	"fasciculo/store/storetest"
)

var serverKills = flag.Int("server-kills", 5, "how many times the server is killed under eight desks")

func TestAReceiptWhoseAnswerIsLostIsStoredOnce(t *testing.T) {
	relay := storetest.NewRelay(t, storetest.OnlyOnServer(t), false)
	ctx, c := t.Context(), deskAt(t, relay.Address)
	record := addSerial(t, c, "Sur", "")
	relay.LosesAnswers.Store(2)
	received := must(c.Receive(ctx, receiptOf(record, "1", "")))
	must(c.Serve(ctx, DeskScan{Mode: model.Consult, Text: received.Inventory}))
	if codes, uses := queuedCodes(t, c), must(c.Statistics(ctx, ByTitle, "")); len(codes) != 1 || uses[0].Consultations != 1 || relay.LosesAnswers.Load() != 0 {
		t.Errorf("got %v and %+v, with %d answers still to lose", codes, uses, relay.LosesAnswers.Load())
	}
}

func TestAWatchedCatalogueWaitsForItsServerAndAnotherDoesNot(t *testing.T) {
	relay := storetest.NewRelay(t, storetest.OnlyOnServer(t), false)
	window, command, news := deskAt(t, relay.Address), deskAt(t, relay.Address), make(chan error, 10)
	ctx, stop := context.WithCancel(t.Context())
	defer stop()
	listening := make(chan bool, 10)
	window.Watch(ctx, func() { listening <- true }, func() {}, func(err error) { news <- err })
	<-listening
	for _, fault := range []*atomic.Bool{&relay.IsDown, &relay.Swallows} {
		if fault.Store(true); fault == &relay.IsDown {
			relay.Cut()
			wantRefusal(t, command.DeleteRecord(t.Context(), 1), "share.down")
		}
		var typing sync.WaitGroup
		typing.Go(func() { addSerial(t, window, "Sur", "") })
		wantRefusal(t, <-news, "share.down")
		fault.Store(false)
		check(<-news)
		typing.Wait()
	}
	if got := titles(t, command); got != "Sur, Sur" {
		t.Errorf("got %s", got)
	}
}

func TestARefusedPasswordIsToldAndANewOneFreesWhatWaits(t *testing.T) {
	address := storetest.OnlyOnServer(t)
	c, news, listening := deskAt(t, address), make(chan error, 10), make(chan bool, 10)
	c.Watch(t.Context(), func() { listening <- true }, func() {}, func(err error) { news <- err })
	<-listening
	c.server.SetPassword("antigua")
	c.db.SetMaxIdleConns(0) // The watcher's own connection goes on.
	var typing sync.WaitGroup
	typing.Go(func() { addSerial(t, c, "Sur", "") })
	wantRefusal(t, <-news, "share.wrong_password")
	if !must(c.ChangeLink(must(ReadLink(address)))) {
		t.Fatal("the password waits for a restart")
	}
	check(<-news)
	if typing.Wait(); titles(t, c) != "Sur" {
		t.Errorf("got %s", titles(t, c))
	}
}

func TestARestoreIsToldAndGivesNoBorrowersNumberTwice(t *testing.T) {
	ctx, address, backup := t.Context(), storetest.OnlyOnServer(t), t.TempDir()+"/backup.db"
	a, b, listening, replaced := deskAt(t, address), deskAt(t, address), make(chan bool, 20), make(chan bool, 1)
	addSerial(t, b, "Sur", "")
	check(b.BackUpByHand(ctx, backup))
	a.Watch(ctx, func() { listening <- true }, func() { replaced <- true }, func(error) {})
	<-listening
	diego := must(a.SaveBorrower(ctx, model.Borrower{Name: "Diego"}))
	must(b.Restore(ctx, backup))
	<-replaced
	if elena := must(b.SaveBorrower(ctx, model.Borrower{Name: "Elena"})); elena.ID == diego.ID {
		t.Errorf("both are number %d", elena.ID)
	}
}

// ledger is what one desk was told had been stored.
type ledger struct {
	copies               []model.Copy
	records              []model.Record
	lent, back, consults int
}

// work receives, lends, takes back and describes. All desks lend the same few copies, and receive the same issues of one title.
func (l *ledger) work(t *testing.T, c *Catalogue, desk int, stop *atomic.Bool, shared model.Record, reader model.Borrower) {
	t.Helper()
	ctx, random := t.Context(), rand.New(rand.NewPCG(uint64(desk), 1))
	for n := 0; !stop.Load(); n++ {
		issue := issuecode.Issue{Year: strconv.Itoa(1000 + n/50), Number: strconv.Itoa(1 + n%50)}
		received, err := c.Receive(ctx, Receipt{Record: shared.ID, Library: "IIG", Issue: issue, Copy: strconv.Itoa(1 + random.IntN(4))})
		if err == nil {
			l.copies = append(l.copies, received)
		} else if offeredCopy(err) == "" {
			t.Error(err)
		}
		for mode, count := range map[model.DeskMode]*int{model.Lend: &l.lent, model.Return: &l.back, model.Consult: &l.consults} {
			served, err := c.Serve(ctx, DeskScan{Mode: mode, Text: strconv.Itoa(1 + random.IntN(3)), Borrower: reader, Due: "2099-01-01"})
			if err != nil {
				t.Error(err)
			} else if served.CanUndo() {
				*count++
			}
		}
		title := []isbd.Element{{Kind: isbd.Title, Text: fmt.Sprint("Puesto ", desk, " título ", n)}}
		l.records = append(l.records, must(c.SaveRecord(ctx, model.Record{Description: isbd.Description{Elements: title}})))
	}
}

// Each desk's connections are cut at random, and the server is killed with no warning. Then the catalogue must hold just what was acknowledged.
func TestEightDesksLoseNothingWhileTheServerIsKilled(t *testing.T) {
	storetest.OnlyOnServer(t)
	ctx, server, random := t.Context(), storetest.NewPostgres(t, "recovery_init_sync_method=syncfs"), rand.New(rand.NewPCG(1, 1))
	address := server.Database(t)
	first := deskAt(t, address)
	shared, reader := addSerial(t, first, "Sur", "ISSN 0378-1844"), must(first.SaveBorrower(ctx, model.Borrower{Name: "Ana"}))
	var (
		ledgers [8]ledger
		relays  [8]*storetest.Relay
		desks   sync.WaitGroup
		stop    atomic.Bool
	)
	for i := range ledgers {
		relays[i] = storetest.NewRelay(t, address, false)
		c := deskAt(t, relays[i].Address)
		c.Watch(ctx, func() {}, func() {}, func(error) {})
		desks.Go(func() { ledgers[i].work(t, c, i, &stop, shared, reader) })
	}
	for range *serverKills {
		for range 6 {
			time.Sleep(time.Duration(50+random.IntN(100)) * time.Millisecond)
			relays[random.IntN(len(relays))].Cut()
			relays[random.IntN(len(relays))].LosesAnswers.Store(1)
		}
		server.Kill()
		check(server.Start())
	}
	stop.Store(true)
	desks.Wait()
	var all ledger
	for _, l := range ledgers {
		all = ledger{append(all.copies, l.copies...), append(all.records, l.records...), all.lent + l.lent, all.back + l.back, all.consults + l.consults}
	}
	all.check(t, first)
}

func (l *ledger) check(t *testing.T, c *Catalogue) {
	t.Helper()
	ctx := t.Context()
	for _, told := range l.copies {
		if got := must(c.Copy(ctx, told.ID)); got.Code != told.Code || got.Inventory != told.Inventory {
			t.Errorf("got %+v, and was told %+v", got, told)
		}
	}
	for _, told := range l.records {
		if got := must(c.Record(ctx, told.ID)); got.Title() != told.Title() {
			t.Errorf("got %s, and was told %s", got.Title(), told.Title())
		}
	}
	got := must(value[string](ctx, c.db, `SELECT (SELECT count(*) FROM copies) || ' ' || (SELECT count(*) - 1 FROM records) || ' ' || count(due) || ' ' ||
		(count(due) - count(borrower_id)) || ' ' || (count(*) - count(due)) FROM uses`))
	want := fmt.Sprint(len(l.copies), len(l.records), l.lent, l.back, l.consults)
	if t.Log("copies, records, loans, returns and consultations:", want); got != want || len(l.copies) == 0 || len(must(c.Check(ctx))) > 0 {
		t.Errorf("the catalogue has %s", got)
	}
}
