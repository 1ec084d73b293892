package store

import (
	"bytes"
	"database/sql"
	"errors"
	"os"
	"path/filepath"
	"strings"
	"sync"
	"testing"

	"fasciculo/model"
	"fasciculo/model/isbd"
	"fasciculo/model/issuecode"
	"fasciculo/store/internal/sqlite"
	"fasciculo/store/storetest"
)

// must returns a value, and ends the test binary on an error, with its stack.
func must[T any](value T, err error) T {
	check(err)
	return value
}

func check(err error) {
	if err != nil {
		panic(err)
	}
}

func open(tb testing.TB, path string) *Catalogue {
	tb.Helper()
	c := must(Open(tb.Context(), path))
	tb.Cleanup(func() { check(c.Close()) })
	if storetest.Server != nil && !c.IsShared() {
		check(c.Share(tb.Context(), must(ReadLink(storetest.Server.Database(tb)))))
		storetest.ForgetSharing(tb, BackupFolder(c.Path()))
	}
	return c
}

func TestMain(m *testing.M) {
	if path := os.Getenv(livesADay); path != "" {
		liveADay(path)
		return
	}
	os.Exit(storetest.OnBothEngines(m))
}

func newCatalogue(t *testing.T) *Catalogue {
	t.Helper()
	return open(t, filepath.Join(t.TempDir(), "catalogue.db"))
}

// addSerial stores a draft with a title and, if one is given, a standard number.
func addSerial(t *testing.T, c *Catalogue, title, number string) model.Record {
	t.Helper()
	return must(c.SaveRecord(t.Context(), model.Record{
		Description: isbd.Description{Elements: []isbd.Element{{Kind: isbd.Title, Text: title}, {Kind: isbd.Number, Text: number}}},
	}))
}

func wantRefusal(t *testing.T, err error, want string) {
	t.Helper()
	if err == nil || !strings.HasPrefix(err.Error(), want) {
		t.Errorf("got %v, want %s", err, want)
	}
}

func TestEverythingIsThereAfterReopening(t *testing.T) {
	ctx, path := t.Context(), filepath.Join(t.TempDir(), "new folder", "¿qué? #1 100%.db")
	c := open(t, path)
	record := addSerial(t, c, "Sur", "")
	received := must(c.Receive(ctx, Receipt{Record: record.ID, Library: "IIG", Issue: issuecode.Issue{Year: "1931", Number: "verano"}}))
	check(c.ChangeSettings(ctx, func(s *model.Settings) { s.LibraryName = "Ñ" }))
	check(c.Close())

	c = open(t, path)
	queue, _, err := c.LabelQueue(ctx, Page{})
	check(err)
	if len(queue) != 1 || queue[0] != received || must(c.Record(ctx, record.ID)).Title() != "Sur" ||
		must(c.Settings(ctx)).LibraryName != "Ñ" {
		t.Errorf("queue is %+v, want %+v", queue, received)
	}
	if c.IsShared() {
		path = linkFile(path)
	}
	if info := must(os.Stat(path)); info.Size() == 0 || info.Mode().Perm() != 0o600 {
		t.Errorf("file has size %d and mode %v", info.Size(), info.Mode())
	}
}

func TestDefaultCatalogueIsInTheDataFolder(t *testing.T) {
	storetest.OnlyOnFile(t)
	home := t.TempDir()
	for _, name := range []string{"HOME", "AppData"} {
		t.Setenv(name, home)
	}
	t.Setenv("XDG_DATA_HOME", "")
	if path := open(t, "").Path(); !strings.HasPrefix(path, home) || !sqlite.Exists(path) {
		t.Errorf("created %s", path)
	}
}

func TestEveryConnectionHasTheSafeSettings(t *testing.T) {
	storetest.OnlyOnFile(t)
	c := newCatalogue(t)
	for range 3 {
		conn := must(c.db.Conn(t.Context()))
		t.Cleanup(func() { check(conn.Close()) })
		got := must(value[string](t.Context(), conn, `SELECT foreign_keys || ' ' || synchronous || ' ' || journal_mode || ' ' || timeout
			FROM pragma_foreign_keys, pragma_synchronous, pragma_journal_mode, pragma_busy_timeout`))
		if got != "1 2 wal 10000" {
			t.Errorf("got %q", got)
		}
	}
}

func TestForeignAndNewerFilesAreRefusedUntouched(t *testing.T) {
	storetest.OnlyOnFile(t)
	runSQL := func(path, script string) {
		db := must(sql.Open("sqlite3", path))
		must(db.Exec(script))
		check(db.Close())
	}
	for name, c := range map[string]struct {
		create func(path string)
		want   string
	}{
		"text":     {func(path string) { check(os.WriteFile(path, bytes.Repeat([]byte("notes\n"), 200), 0o600)) }, "store.not_catalogue"},
		"one byte": {func(path string) { check(os.WriteFile(path, []byte("x"), 0o600)) }, "store.not_catalogue"},
		"database": {func(path string) { runSQL(path, `PRAGMA journal_mode = WAL; CREATE TABLE records (a)`) }, "store.not_catalogue"},
		"newer": {func(path string) {
			check(must(Open(t.Context(), path)).Close())
			runSQL(path, `PRAGMA user_version = 99`)
		}, "store.newer"},
		"cut short": {func(path string) {
			check(must(Open(t.Context(), path)).Close())
			check(os.Truncate(path, 5000))
		}, "store.damaged"},
	} {
		t.Run(name, func(t *testing.T) {
			folder := t.TempDir()
			path := filepath.Join(folder, "file")
			c.create(path)
			before := must(os.ReadFile(path))
			_, err := Open(t.Context(), path)
			wantRefusal(t, err, c.want+": "+path)
			if !bytes.Equal(before, must(os.ReadFile(path))) || len(must(os.ReadDir(folder))) != 1 {
				t.Error("the file or its folder changed")
			}
		})
	}
	_, err := Open(t.Context(), t.TempDir())
	wantRefusal(t, err, "store.not_catalogue")
}

func TestSeveralProgramsCanCreateOneCatalogueAtOnce(t *testing.T) {
	storetest.OnlyOnFile(t)
	path := filepath.Join(t.TempDir(), "catalogue.db")
	errs := make([]error, 6)
	var group sync.WaitGroup
	for i := range errs {
		group.Go(func() {
			c, err := Open(t.Context(), path)
			if err == nil {
				err = c.Close()
			}
			errs[i] = err
		})
	}
	group.Wait()
	if err := errors.Join(errs...); err != nil {
		t.Error(err)
	}
}

func TestExamplesLoadWithNothingQueued(t *testing.T) {
	c := newCatalogue(t)
	check(c.AddExamples(t.Context()))
	records := must(c.Search(t.Context(), Query{}, Page{}))
	_, queued, err := c.LabelQueue(t.Context(), Page{})
	if len(records) < 5 || queued != 0 || err != nil {
		t.Errorf("%d records, %d queued, %v", len(records), queued, err)
	}
	for _, r := range records {
		if findings := r.Check(isbd.Options{}); len(findings) > 0 {
			t.Errorf("%s: %v", r.Title(), findings)
		}
	}
}
