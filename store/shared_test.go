package store

import (
	"context"
	"errors"
	"fmt"
	"os"
	"path/filepath"
	"slices"
	"strings"
	"sync"
	"testing"
	"time"

	"github.com/google/go-cmp/cmp"

	"fasciculo/model"
	"fasciculo/model/finding"
	"fasciculo/model/isbd"
	"fasciculo/store/internal/engine"
	"fasciculo/store/internal/sqlite"
	"fasciculo/store/storetest"
)

// deskAt returns a new desk that has joined a server's catalogue, which it makes if there is none.
func deskAt(tb testing.TB, address string) *Catalogue {
	tb.Helper()
	path := filepath.Join(tb.TempDir(), "catalogue.db")
	check(Relink(path, must(ReadLink(address))))
	return open(tb, path)
}

var tablesOfNewest = sync.OnceValue(func() []engine.Table { return must(sqlite.Tables(context.Background(), scripts(len(migrationFiles)))) })

// contents returns every row of a file, but for the settings that are not the library's name.
func contents(tb testing.TB, path string) (lines []string) {
	tb.Helper()
	file := must(sqlite.OpenReadOnly(path))
	defer func() { check(file.Close()) }()
	queries := []string{
		`SELECT docid || words || titles || names || subjects || shelves FROM record_words`, `SELECT name || seq FROM sqlite_sequence WHERE seq > 0`,
		`SELECT quote(group_concat(name)) FROM (SELECT name FROM files ORDER BY rowid)`, `SELECT quote(json ->> 'library_name') FROM settings`,
	}
	for _, table := range tablesOfNewest() {
		row := `'` + table.Name + `'`
		for _, column := range table.Columns {
			if column != "json" {
				row += ` || ' ' || typeof(` + column + `) || ':' || coalesce(` + column + `, '')`
			}
		}
		queries = append(queries, `SELECT `+row+` FROM `+table.Name)
	}
	for _, query := range queries {
		lines = append(lines, slices.Sorted(slices.Values(must(list(tb.Context(), file.DB(), scanValue[string], query))))...)
	}
	return lines
}

func TestNothingChangesOnTheWayToAServerAndBack(t *testing.T) {
	link := must(ReadLink(storetest.OnlyOnServer(t)))
	ctx, c := t.Context(), must(Open(t.Context(), fixture(t, "format-9.db.gz")))
	defer func() { check(c.Close()) }()
	var long strings.Builder
	for i := range 3000 {
		fmt.Fprintf(&long, "%x ", i*i*7919)
	}
	odd := model.Record{Description: isbd.Description{Elements: []isbd.Element{{Kind: isbd.Title, Text: long.String() + strings.Repeat("ñ", 3000)}}}}
	must(c.Import(ctx, func(yield func(Incoming, error) bool) {
		yield(Incoming{Record: odd, Control: long.String(), Original: "00000nam a2200000   4500500  \x1fa\x00\xff\\N\t\ufdd041\r\n\x1e",
			Warnings: []error{finding.Refuse("import.bad_line", long.String())}}, nil)
	}, ImportOptions{Report: func(Problem) {}}))
	erased := addSerial(t, c, "Borrado", "").ID
	check(c.UndoCopied(ctx, erased))
	check(errors.Join(c.SaveFieldMap(ctx, "z", "1"), c.SaveFieldMap(ctx, "a", "2"), c.SetLogo(ctx, []byte{0, 255, '\\'}), c.RememberSheet(ctx, long.String(), "")))
	check(c.ChangeSettings(ctx, func(s *model.Settings) { s.Language, s.LoanDays = "es", 3 }))
	answers := func() (all []string) {
		for _, order := range Orders() {
			for _, text := range []string{"", "c", "re ar", "sur", "0378-1844", "1", "1eef", strings.Repeat("ñ", 2500)} {
				all = append(all, titlesFound(t, c, Query{Text: text, Order: order}), titlesFound(t, c, Query{Text: text, In: InTitles, Order: order}))
			}
		}
		return append(all, must(c.Original(ctx, erased-1)), fmt.Sprint(must(c.Settings(ctx)), must(c.FieldMaps(ctx))))
	}
	before, there := filepath.Join(t.TempDir(), "before.db"), filepath.Join(t.TempDir(), "there.db")
	check(c.BackUp(ctx, before))
	want := answers()
	for _, move := range []func(context.Context) error{func(ctx context.Context) error { return c.Share(ctx, link) }, c.Leave} {
		check(move(ctx))
		check(c.BackUp(ctx, there))
		if diff := cmp.Diff(want, answers()) + cmp.Diff(contents(t, before), contents(t, there)); diff != "" || len(must(c.Check(ctx))) > 0 {
			t.Errorf("shared %t: (-want +got)\n%s", c.IsShared(), diff)
		}
		if strings.Contains(string(must(os.ReadFile(there)))+c.Name(), storetest.Password) || c.IsShared() == sqlite.Exists(c.Path()) {
			t.Error("the password has left its file, or the old file is still in its place")
		}
	}
	wantRefusal(t, c.Share(ctx, link), "share.in_use")
	if got := addSerial(t, c, "Otro", "").ID; got != erased+1 || c.IsShared() || sqlite.Exists(linkFile(c.Path())) {
		t.Errorf("the next record is %d", got)
	}
}

func TestEachDeskKeepsItsOwnSettingsAndSeesTheOthersChanges(t *testing.T) {
	ctx, address := t.Context(), storetest.OnlyOnServer(t)
	a, b, changes := deskAt(t, address), deskAt(t, address), make(chan bool, 10)
	b.Watch(ctx, func() { changes <- true }, func() {}, func(error) {})
	<-changes // It has begun to listen.
	check(a.ChangeSettings(ctx, func(s *model.Settings) { s.Language, s.Labelling.Printer, s.LibraryName = "es", "Zebra", "Central" }))
	<-changes
	check(b.ChangeSettings(ctx, func(s *model.Settings) { s.Language, s.LoanDays = "en", 3 }))
	draft := must(a.SaveOpenRecord(ctx, model.Record{Description: isbd.Description{Elements: []isbd.Element{{Kind: isbd.Title, Text: "Sur"}}}}))
	for c, want := range map[*Catalogue]string{a: "es Zebra 1 Central 3", b: "en  0 Central 3"} {
		if s := must(c.Settings(ctx)); fmt.Sprint(s.Language, " ", s.Labelling.Printer, " ", s.OpenRecord, " ", s.LibraryName, " ", s.LoanDays) != want {
			t.Errorf("got %+v, want %s", s, want)
		}
	}
	must(b.SaveRecord(ctx, draft))
	if _, err := a.SaveRecord(ctx, draft); !errors.Is(err, ErrOutdated) {
		t.Errorf("got %v", err)
	}
}

func TestOnlyOneDeskMigratesAndAnOlderProgramIsRefused(t *testing.T) {
	address, newest := storetest.OnlyOnServer(t), migrationFiles
	t.Cleanup(func() { migrationFiles = newest })
	migrationFiles = newest[:9]
	older := must(Open(t.Context(), fixture(t, "format-9.db.gz")))
	defer func() { check(older.Close()) }()
	check(older.Share(t.Context(), must(ReadLink(address))))
	migrationFiles = newest
	var (
		starting sync.WaitGroup
		desks    [4]*Catalogue
		backups  int
	)
	for i := range desks {
		starting.Go(func() { desks[i] = deskAt(t, address) })
	}
	starting.Wait()
	for _, c := range desks {
		if backups += len(Backups(t.Context(), c.Path())); titlesFound(t, c, Query{Text: "caras y c"}) != "Caras y caretas" {
			t.Error("it is not indexed anew")
		}
	}
	if backups != 1 {
		t.Errorf("%d desks migrated", backups)
	}
	wantRefusal(t, older.DeleteRecord(t.Context(), 1), "store.newer")
	migrationFiles = newest[:9]
	_, err := Open(t.Context(), older.Path())
	wantRefusal(t, err, "store.newer")
}

func TestAnImportDoesNotStopTheLoansDesk(t *testing.T) {
	ctx, address := t.Context(), storetest.OnlyOnServer(t)
	importing, lending := deskAt(t, address), deskAt(t, address)
	held := addSerial(t, importing, "Sur", "ISSN 0378-1844")
	must(importing.Receive(ctx, receiptOf(held, "1", "")))
	replaced := make(chan bool)
	var desk sync.WaitGroup
	desk.Go(func() {
		<-replaced
		defer close(replaced)
		reader := must(lending.SaveBorrower(ctx, model.Borrower{Name: "Ana"}))
		for _, mode := range []model.DeskMode{model.Lend, model.Return, model.Consult, model.Stocktake} {
			if served := must(lending.Serve(ctx, DeskScan{Mode: mode, Text: "1", Borrower: reader, Due: "2099-01-01"})); !served.CanUndo() {
				t.Errorf("got %+v", served)
			}
		}
		check(lending.ChangeSettings(ctx, func(s *model.Settings) { s.TextSize = 120 }))
	})
	held.ID = 0
	must(importing.Import(ctx, func(yield func(Incoming, error) bool) {
		_ = yield(Incoming{Record: held, Copies: []model.Copy{{}}}, nil) && yield(Incoming{Record: held}, nil) && yield(Incoming{Refusal: ErrOutdated}, nil)
	}, ImportOptions{Duplicates: Replace, Report: func(p Problem) {
		if p.LeftOut { // It holds its lock, has rewritten the title, and waits for the other desk.
			replaced <- true
			<-replaced
		}
	}}))
	desk.Wait()
}

func TestASecondDeskIsToldOfLabelsThatAreBeingPrinted(t *testing.T) {
	ctx, address := t.Context(), storetest.OnlyOnServer(t)
	a, b := deskAt(t, address), deskAt(t, address)
	items := []model.LabelItem{{Copy: must(a.Receive(ctx, receiptOf(addSerial(t, a, "Sur", ""), "1", ""))), Count: 1}}
	for i, step := range []struct {
		desk   *Catalogue
		anyway bool
		want   int
	}{{a, false, 0}, {a, false, 0}, {b, false, 1}, {b, true, 0}, {a, false, 1}} {
		if got := must(step.desk.ClaimLabels(ctx, items, "", step.anyway)); got.Copies != step.want {
			t.Errorf("step %d: got %+v", i, got)
		}
	}
	a.now = func() time.Time { return time.Now().Add(13 * time.Hour) }
	if got := must(a.ClaimLabels(ctx, items, "", false)); got.Copies != 0 {
		t.Errorf("the next day: got %+v", got)
	}
}

func TestFailuresToConnectSayWhatToDo(t *testing.T) {
	address := storetest.OnlyOnServer(t)
	link, other := must(ReadLink(address)), must(ReadLink(storetest.Server.Database(t)))
	for want, wrong := range map[string]string{
		"share.wrong_password": strings.Replace(address, storetest.Password, "errada", 1), "share.no_database": address + "x",
		"share.down": strings.Replace(address, storetest.Server.Address, storetest.FreeAddress(t), 1), "share.other_certificate": address + "?fingerprint=" + strings.Repeat("0", 64),
		"share.bad_address": strings.Replace(address, storetest.Password, "errada/#", 1), "share.no_rights": strings.TrimSuffix(address, link.Database) + other.Database,
	} {
		t.Setenv("XDG_DATA_HOME", t.TempDir())
		_, err := Open(t.Context(), wrong)
		if wantRefusal(t, err, want); strings.Contains(fmt.Sprint(err), "errada") || strings.Contains(fmt.Sprint(err), storetest.Password) {
			t.Errorf("the password is in %v", err)
		}
	}
	own := must(Open(t.Context(), filepath.Join(t.TempDir(), "c.db")))
	wantRefusal(t, own.Join(t.Context(), link), "share.empty")
	addSerial(t, own, "Sur", "")
	check(own.Close())
}
