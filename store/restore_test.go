package store

import (
	"bytes"
	"os"
	"path/filepath"
	"runtime"
	"strings"
	"testing"

	"fasciculo/store/internal/sqlite"
	"fasciculo/store/storetest"
)

func TestRestoreUnderAnOpenCatalogueKeepsWhatItReplaces(t *testing.T) {
	ctx, c, backup := t.Context(), newCatalogue(t), filepath.Join(t.TempDir(), "b?#.db")
	addSerial(t, c, "Sur", "")
	check(c.BackUp(ctx, backup))
	check(c.BackUp(ctx, backup))
	wantRefusal(t, c.BackUp(ctx, c.Path()), "backup.not_over")
	addSerial(t, c, "Norte", "")
	kept := must(Restore(ctx, c.Path(), backup))
	if got := titles(t, c) + "; " + titles(t, open(t, kept)); got != "Sur; Norte, Sur" {
		t.Errorf("got %s", got)
	}
	files := []string{c.Path(), c.Path() + "-wal", backup, kept}
	if c.IsShared() {
		files = []string{linkFile(c.Path()), backup}
	}
	for _, path := range files {
		if mode := must(os.Stat(path)).Mode().Perm(); mode != 0o600 && runtime.GOOS != "windows" {
			t.Errorf("%s has mode %o", path, mode)
		}
	}
}

func TestDamageIsReportedNeverRestoredAndSetAside(t *testing.T) {
	storetest.OnlyOnFile(t)
	ctx, c, folder := t.Context(), newCatalogue(t), t.TempDir()
	check(c.AddExamples(ctx))
	good, bad := filepath.Join(folder, "good.db"), filepath.Join(folder, "bad.db")
	check(c.BackUp(ctx, good))
	whole := must(os.ReadFile(good))
	for _, damaged := range [][]byte{
		whole[:len(whole)/2], append(bytes.Repeat([]byte("x"), 200), whole[200:]...),
		append(whole[:1<<15:1<<15], make([]byte, len(whole)-1<<15)...),
	} {
		check(os.WriteFile(bad, damaged, 0o600))
		if problems, err := Check(ctx, bad); err == nil && len(problems) == 0 {
			t.Error("the damage was not found")
		}
		_, err := Restore(ctx, c.Path(), bad)
		wantRefusal(t, err, "store.")
		kept := must(Restore(ctx, bad, good))
		if len(must(Check(ctx, bad))) > 0 || must(os.Stat(kept)).Size() != int64(len(damaged)) {
			t.Errorf("%s is not the damaged file", kept)
		}
	}
	if !strings.Contains(titles(t, c), "Interciencia") {
		t.Error("a damaged backup replaced the catalogue")
	}
}

func TestNumbersGivenSinceABackupAreNotGivenAgainAfterItsRestore(t *testing.T) {
	ctx, c, backup := t.Context(), newCatalogue(t), filepath.Join(t.TempDir(), "b.db")
	first := addSerial(t, c, "Sur", "")
	check(BackUpFile(ctx, c.Path(), backup))
	must(c.Receive(ctx, receiptOf(addSerial(t, c, "Norte", ""), "1", "")))
	must(Restore(ctx, c.Path(), backup))
	if inventory := must(c.Receive(ctx, receiptOf(first, "1", ""))).Inventory; inventory != "000002" ||
		addSerial(t, c, "Este", "").ID != 3 {
		t.Errorf("got %s", inventory)
	}
}

// spoil overwrites the first page of a table, in a catalogue that is closed.
func spoil(t *testing.T, path, table string) {
	t.Helper()
	db := must(sqlite.OpenReadOnly(path))
	offset := must(value[int64](t.Context(), db.DB(),
		`SELECT (rootpage - 1) * (SELECT page_size FROM pragma_page_size) FROM sqlite_schema WHERE name = ?`, table))
	check(db.Close())
	file := must(os.OpenFile(path, os.O_WRONLY, 0))
	must(file.WriteAt(bytes.Repeat([]byte("x"), 200), offset))
	check(file.Close())
}

func TestRestoreOverDamageGoesOnCountingAndReachesOtherPrograms(t *testing.T) {
	storetest.OnlyOnFile(t)
	ctx, c, backup := t.Context(), newCatalogue(t), filepath.Join(t.TempDir(), "b.db")
	check(c.BackUp(ctx, backup)) // It has never held a record.
	must(c.Receive(ctx, receiptOf(addSerial(t, c, "Norte", ""), "1", "")))
	check(c.Close())
	spoil(t, c.Path(), "records")
	other := open(t, c.Path())
	kept := must(Restore(ctx, c.Path(), backup))
	sur := addSerial(t, other, "Sur", "")
	if inventory := must(other.Receive(ctx, receiptOf(sur, "1", ""))).Inventory; inventory != "000002" || sur.ID != 2 {
		t.Errorf("got inventory number %s of record %d", inventory, sur.ID)
	}
	if got := titles(t, open(t, c.Path())); got != "Sur" {
		t.Errorf("got %s", got)
	}
	if !bytes.Contains(must(os.ReadFile(kept)), []byte("Norte")) {
		t.Errorf("%s is not the damaged catalogue", kept)
	}
}

func TestOpenCatalogueGoesOnAfterItsFileIsSetAside(t *testing.T) {
	storetest.OnlyOnFile(t)
	ctx, c, backup := t.Context(), newCatalogue(t), filepath.Join(t.TempDir(), "b.db")
	addSerial(t, c, "Sur", "")
	check(c.BackUp(ctx, backup))
	must(c.db.Exec(`PRAGMA wal_checkpoint(TRUNCATE)`))
	check(os.WriteFile(c.Path(), append([]byte("SQLite format 3\x00"), bytes.Repeat([]byte("x"), 8192)...), 0o600))
	must(c.Restore(ctx, backup))
	addSerial(t, c, "Norte", "")
	if got := titles(t, open(t, c.Path())); got != "Norte, Sur" {
		t.Errorf("got %s", got)
	}
}

func TestCatalogueDeletedWhileOpenRefusesWritesAndIsKeptByARestore(t *testing.T) {
	storetest.OnlyOnFile(t)
	for _, endings := range [][]string{{""}, {"-wal", "-shm", ""}} {
		ctx, c, backup := t.Context(), newCatalogue(t), filepath.Join(t.TempDir(), "b.db")
		record := addSerial(t, c, "Sur", "")
		check(c.BackUp(ctx, backup))
		addSerial(t, c, "Norte", "")
		for _, ending := range endings {
			check(os.Remove(c.Path() + ending))
		}
		_, err := c.SaveRecord(ctx, record)
		wantRefusal(t, err, "store.displaced")
		if _, err = c.Restore(ctx, backup+".missing"); err == nil || sqlite.Exists(c.Path()) {
			t.Fatalf("got %v", err)
		}
		kept := must(c.Restore(ctx, backup))
		id := addSerial(t, c, "Este", "").ID
		if got := titles(t, open(t, c.Path())) + "; " + titles(t, open(t, kept)); got != "Este, Sur; Norte, Sur" || id != 3 {
			t.Errorf("got %s, and record %d", got, id)
		}
	}
}

func TestRestoreOverADeletedFileIsNotSpoiltByWhoeverHasItOpen(t *testing.T) {
	storetest.OnlyOnFile(t)
	ctx, c, backup := t.Context(), newCatalogue(t), filepath.Join(t.TempDir(), "b.db")
	record := addSerial(t, c, "Sur", "")
	check(c.BackUp(ctx, backup))
	addSerial(t, c, "Norte", "")
	check(os.Remove(c.Path()))
	kept := must(Restore(ctx, c.Path(), backup))
	_, err := c.SaveRecord(ctx, record)
	wantRefusal(t, err, "store.displaced")
	check(c.Close())
	if got := titles(t, open(t, c.Path())); got != "Sur" || kept != "" {
		t.Errorf("got %s, and kept %q", got, kept)
	}
}

func TestFileThatCannotBeReplacedIsPutBack(t *testing.T) {
	storetest.OnlyOnFile(t)
	path := fixture(t, "format-2.db.gz")
	_, err := sqlite.Replace(path, path+".missing", damagedName(path))
	wantRefusal(t, err, "store.cannot_open")
	wantFormat1Content(t, open(t, path))
}

func TestForeignDatabaseIsReplacedOnlyIfItHasOurBackups(t *testing.T) {
	storetest.OnlyOnFile(t)
	ctx, c, backup := t.Context(), newCatalogue(t), filepath.Join(t.TempDir(), "b.db")
	addSerial(t, c, "Sur", "")
	check(c.BackUpByHand(ctx, backup))
	must(c.db.Exec(`PRAGMA application_id = 7`))
	check(c.Close())
	foreign := filepath.Join(t.TempDir(), "foreign.db")
	check(os.WriteFile(foreign, must(os.ReadFile(c.Path())), 0o600))
	_, err := Restore(ctx, foreign, backup)
	wantRefusal(t, err, "store.not_catalogue")
	if kept := must(Restore(ctx, c.Path(), backup)); !sqlite.Exists(kept) || titles(t, open(t, c.Path())) != "Sur" {
		t.Errorf("kept %q", kept)
	}
}
