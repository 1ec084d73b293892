//go:build linux

package main

import (
	"database/sql"
	"flag"
	"fmt"
	"math/rand/v2"
	"path/filepath"
	"slices"
	"strconv"
	"strings"
	"testing"
	"time"

	"fasciculo/model"
	"fasciculo/model/isbd"
	"fasciculo/model/issuecode"
	"fasciculo/store"
)

// killer works in the real window, and kills it in the middle of the work.
type killer struct {
	*desktop
	path   string
	random *rand.Rand
	// draft is the title that was being typed at the last kill of an edit, as it was stored.
	draft string
}

// newKiller has a catalogue with no. 1 of Sur, which is record 1.
func newKiller(tb testing.TB) *killer {
	tb.Helper()
	k := &killer{desktop: newDesktop(tb, "en_GB.UTF-8"), random: rand.New(rand.NewPCG(1, 1))}
	k.path = filepath.Join(k.home, "c.db")
	k.read(func(c *store.Catalogue) {
		ctx, title := tb.Context(), []isbd.Element{{Kind: isbd.Title, Text: "Sur"}}
		must(0, c.ChangeSettings(ctx, func(s *model.Settings) { s.Welcomed, s.LibraryCode = true, "IIG" }))
		must(c.SaveRecord(ctx, model.Record{Final: true, Description: isbd.Description{Elements: title}}))
		must(c.Receive(ctx, store.Receipt{Record: 1, Library: "IIG", Issue: issuecode.Issue{Year: "2009", Number: "1"}}))
	})
	return k
}

// read opens the catalogue only for a moment, so that after a kill it is recovered as on a next start.
func (k *killer) read(use func(*store.Catalogue)) {
	catalogue := must(store.Open(k.t.Context(), k.path))
	use(catalogue)
	must(0, catalogue.Close())
}

// openTitle returns the title of the record that the next start would reopen.
func (k *killer) openTitle() (title string) {
	k.read(func(c *store.Catalogue) {
		record, _ := c.Record(k.t.Context(), must(c.Settings(k.t.Context())).OpenRecord)
		title = record.Title()
	})
	return title
}

func (k *killer) held() (copies []model.Copy) {
	k.read(func(c *store.Catalogue) { copies = must(c.HeldCopies(k.t.Context(), 1, issuecode.Range{})) })
	// On a stalled machine, Enter can reach the number before the next issue has been proposed.
	return slices.DeleteFunc(copies, func(c model.Copy) bool { return c.Issue.Number == "" })
}

func (k *killer) count(word string) (n int) {
	k.read(func(c *store.Catalogue) { n = must(c.Count(k.t.Context(), store.Query{Text: word})) })
	return n
}

// killWithin kills the window at a random moment, and checks the whole catalogue.
func (k *killer) killWithin(longest time.Duration) {
	time.Sleep(time.Duration(k.random.Int64N(int64(longest))))
	k.kill()
	if problems := must(store.Check(k.t.Context(), k.path)); len(problems) > 0 {
		k.t.Fatalf("%q", problems)
	}
}

// inBackground starts xdotool, and returns a function that waits for its end. Cut short, it would leave a key held down.
func (k *killer) inBackground(args ...string) (wait func()) {
	command := k.command("xdotool", args...)
	must(0, command.Start())
	return func() { _ = command.Wait() }
}

// duringEdit must keep what it had been seen to store, and nothing but what was typed.
func (k *killer) duringEdit(word string) {
	const more = "abcdefghijklmnopqrstuvwxyz"
	k.waitFor("the draft "+word, func() bool {
		k.press("Escape", "ctrl+n") // The window may be shown before it takes keys, or before the last draft.
		k.write(word)
		for deadline := time.Now().Add(5 * time.Second); time.Now().Before(deadline) && k.openTitle() != word; {
			k.settle()
		}
		return k.openTitle() == word
	})
	defer k.inBackground("type", "--delay", "40", more)()
	k.killWithin(600 * time.Millisecond)
	k.draft = k.openTitle()
	if !strings.HasPrefix(k.draft, word) || !strings.HasPrefix(word+more, k.draft) {
		k.t.Fatalf("%s was being typed, and %q is stored", word+more, k.draft)
	}
}

// duringReceipts starts in the draft that the last kill cut short. It must leave no gap in the numbers, and a label for each.
func (k *killer) duringReceipts() {
	k.waitFor("the draft to go on from "+k.draft, func() bool {
		k.write("0") // The window may be shown before its draft.
		time.Sleep(600 * time.Millisecond)
		return strings.HasPrefix(k.openTitle(), k.draft+"0")
	})
	k.press("ctrl+3")
	k.write("sur")
	before, seen := len(k.held()), 0
	k.waitFor("a receipt", func() bool {
		k.press("Return") // The first chooses the title.
		k.settle()
		seen = len(k.held())
		return seen > before
	})
	defer k.inBackground("key", "--delay", "20", "--repeat", "12", "Return")()
	k.killWithin(250 * time.Millisecond)
	held := k.held()
	for i, c := range held {
		if c.Issue.Number != strconv.Itoa(i+1) || !c.Queued {
			k.t.Fatalf("copy %d is %+v", i+1, c)
		}
	}
	if len(held) < seen {
		k.t.Fatalf("%d copies are left of %d", len(held), seen)
	}
}

func (k *killer) settle() { time.Sleep(150 * time.Millisecond) }

// awaitWriter reports whether, within a second, the window is seen to be writing, or with false not to be.
func (k *killer) awaitWriter(writing bool) bool {
	db := must(sql.Open("sqlite3", k.path+"?_txlock=immediate&_busy_timeout=0"))
	defer func() { must(0, db.Close()) }()
	for deadline := time.Now().Add(time.Second); time.Now().Before(deadline); time.Sleep(2 * time.Millisecond) {
		tx, locked := db.Begin()
		if locked == nil {
			must(0, tx.Rollback())
		}
		if writing == (locked != nil) {
			return true
		}
	}
	return false
}

// duringImport aims at the import's own transaction, which follows that of its preview. It must leave all the file or none.
func (k *killer) duringImport(word string) (hit bool) {
	k.press("ctrl+1", "ctrl+o")
	k.output("xdotool", "type", "--delay", "4", writeRecords(k.home, word, word))
	wait := k.inBackground("key", "Return")
	k.awaitWriter(true)
	k.awaitWriter(false)
	wait()
	k.settle()
	defer k.inBackground("key", "Return")()
	hit = k.awaitWriter(true)
	k.killWithin(20 * time.Millisecond)
	if n := k.count(word); n != 0 && n != perFile {
		k.t.Fatalf("%d of %d records", n, perFile)
	}
	return hit
}

var windowKills = flag.Int("window-kills", 30, "how often the window is killed, at about two seconds each")

func TestWindowKilledAtWork(t *testing.T) {
	k, importsHit := newKiller(t), 0
	for round := range *windowKills {
		k.launch("--catalogue", k.path)
		word := fmt.Sprintf("W%dx", round)
		switch round % 3 {
		case 0:
			k.duringEdit(word)
		case 1:
			k.duringReceipts()
		default:
			if k.duringImport(word) {
				importsHit++
			}
		}
	}
	if importsHit == 0 {
		t.Error("no import was seen to start")
	}
	t.Logf("%d issues received, %d imports seen to start, %d stored", len(k.held()), importsHit, k.count("revista")/perFile)
}

// BenchmarkTypingLost kills the window during steady typing, and reports the age of the oldest key that was lost.
func BenchmarkTypingLost(b *testing.B) {
	const keys, kills = 60, 20
	k := newKiller(b)
	var worst time.Duration
	for range kills {
		k.start("--catalogue", k.path)
		k.press("ctrl+n")
		var typed []time.Time
		for range keys/3 + k.random.IntN(keys) {
			typed = append(typed, time.Now())
			k.write("a")
		}
		killed := time.Now()
		k.kill()
		if kept := len(k.openTitle()); kept < len(typed) {
			worst = max(worst, killed.Sub(typed[kept]))
		}
	}
	b.ReportMetric(float64(worst.Milliseconds()), "worst-ms")
}
