package store

import (
	"bytes"
	"errors"
	"os"
	"path/filepath"
	"runtime"
	"strings"
	"testing"
	"time"

	"fasciculo/model"
)

func titles(t *testing.T, c *Catalogue) string {
	t.Helper()
	var all []string
	for _, r := range must(c.Search(t.Context(), Query{}, Page{})) {
		all = append(all, r.Title())
	}
	return strings.Join(all, ", ")
}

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
	for _, path := range []string{c.Path(), c.Path() + "-wal", backup, kept} {
		if mode := must(os.Stat(path)).Mode().Perm(); mode != 0o600 && runtime.GOOS != "windows" {
			t.Errorf("%s has mode %o", path, mode)
		}
	}
}

func TestDamageIsReportedNeverRestoredAndSetAside(t *testing.T) {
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

func TestDailyBackupsRotate(t *testing.T) {
	c := newCatalogue(t)
	addSerial(t, c, "Sur", "")
	for day := 0; day < 270; day += 9 {
		c.now = func() time.Time { return time.Date(2030, 1, 1+day, 9, 0, 0, 0, time.Local) }
		check(c.BackUpDaily(t.Context()))
	}
	var days []string
	for _, b := range Backups(t.Context(), c.Path()) {
		days = append(days, filepath.Base(b.Path)[5:10])
	}
	if got := strings.Join(days, " "); got != "09-19 09-10 09-01 08-23 08-14 08-05 07-27 07-09 06-03 05-07 04-01 03-05 02-06" {
		t.Errorf("got %s", got)
	}
}

func TestFullReadOnlyAndLockedCataloguesSaySo(t *testing.T) {
	for pragma, want := range map[string]string{
		"max_page_count = 1": "store.disk_full", "query_only = 1": "store.read_only", "busy_timeout = 1": "store.locked",
	} {
		c := newCatalogue(t)
		record := addSerial(t, c, "Sur", "")
		c.db.SetMaxOpenConns(1)
		must(c.db.Exec("PRAGMA " + pragma))
		if want == "store.locked" {
			other := must(open(t, c.Path()).db.Begin())
			t.Cleanup(func() { check(other.Rollback()) })
		}
		record.Elements[0].Text = strings.Repeat("Norte ", 50000)
		_, err := c.SaveRecord(t.Context(), record)
		wantRefusal(t, err, want)
		if titles(t, c) != "Sur" {
			t.Errorf("%s changed the record", pragma)
		}
	}
}

func TestVersionsAreKeptOfFinalRecordsAndNotOfKeystrokes(t *testing.T) {
	ctx, c := t.Context(), newCatalogue(t)
	record := addSerial(t, c, "S", "")
	for _, step := range []model.Record{{}, {Final: true}, {}, {}} {
		record.Elements[0].Text, record.Final = record.Elements[0].Text+"u", step.Final
		record = must(c.SaveRecord(ctx, record))
	}
	check(c.RestoreVersion(ctx, must(c.Versions(ctx, record.ID))[0].Record))
	if versions := must(c.Versions(ctx, record.ID)); len(versions) != 2 || versions[0].Title() != "Suuuu" || titles(t, c) != "Suu" {
		t.Errorf("got %+v", versions)
	}
}

func TestLatestBackupIsNeitherEmptyNorRejected(t *testing.T) {
	ctx, c, file := t.Context(), newCatalogue(t), filepath.Join(t.TempDir(), "b.db")
	check(c.BackUpDaily(ctx))
	addSerial(t, c, "Sur", "")
	check(c.BackUpByHand(ctx, file))
	addSerial(t, c, "Norte", "")
	must(Restore(ctx, c.Path(), file))
	if b, _ := LatestBackup(ctx, c.Path()); b.Kind != Manual || b.Records != 1 || len(Backups(ctx, c.Path())) != 2 {
		t.Errorf("got %+v", b)
	}
}

func TestCatalogueThatOthersCouldReadIsClosedToThem(t *testing.T) {
	empty := filepath.Join(t.TempDir(), "empty.db")
	check(os.WriteFile(empty, nil, 0o600))
	for _, path := range []string{empty, fixture(t, "format-2.db.gz")} {
		check(os.Chmod(path, 0o664))
		addSerial(t, open(t, path), "Sur", "")
		for _, ending := range fileEndings {
			if mode := must(os.Stat(path + ending)).Mode().Perm(); mode != 0o600 && runtime.GOOS != "windows" {
				t.Errorf("%s has mode %o", path+ending, mode)
			}
		}
	}
}

func TestCorrectionOverAnothersIsRefused(t *testing.T) {
	for _, wholeIssue := range []bool{false, true} {
		ctx, c := t.Context(), newCatalogue(t)
		record := addSerial(t, c, "Sur", "")
		read := must(c.Receive(ctx, receiptOf(record, "1", "")))
		theirs := must(open(t, c.Path()).Correct(ctx, Correction{Of: read, WholeIssue: wholeIssue, Receipt: receiptOf(record, "2", "")}))
		_, err := c.Correct(ctx, Correction{Of: read, WholeIssue: wholeIssue, Receipt: receiptOf(record, "3", "")})
		if !errors.Is(err, ErrOutdated) || must(c.Copy(ctx, read.ID)) != theirs || theirs.Issue.Number != "2" {
			t.Errorf("got %v, after %+v", err, theirs)
		}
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
	db := must(openReadOnly(path))
	offset := must(value[int64](t.Context(), db,
		`SELECT (rootpage - 1) * (SELECT page_size FROM pragma_page_size) FROM sqlite_schema WHERE name = ?`, table))
	check(db.Close())
	file := must(os.OpenFile(path, os.O_WRONLY, 0))
	must(file.WriteAt(bytes.Repeat([]byte("x"), 200), offset))
	check(file.Close())
}

func TestRestoreOverDamageGoesOnCountingAndReachesOtherPrograms(t *testing.T) {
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
