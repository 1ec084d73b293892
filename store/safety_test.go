package store

import (
	"bytes"
	"compress/gzip"
	"fmt"
	"io"
	"os"
	"path/filepath"
	"runtime"
	"slices"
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
	for _, damaged := range [][]byte{whole[:len(whole)/2], append(bytes.Repeat([]byte("x"), 200), whole[200:]...), append(whole[:1<<15:1<<15], make([]byte, len(whole)-1<<15)...)} {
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
	for pragma, want := range map[string]string{"max_page_count = 1": "store.disk_full", "query_only = 1": "store.read_only", "busy_timeout = 1": "store.locked"} {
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
		if wantRefusal(t, err, want); titles(t, c) != "Sur" {
			t.Errorf("%s changed the record", pragma)
		}
	}
}

// fixture unpacks a catalogue that an earlier format wrote. Such a file is never made again.
func fixture(t *testing.T, name string) string {
	t.Helper()
	path := filepath.Join(t.TempDir(), "catalogue.db")
	check(os.WriteFile(path, must(io.ReadAll(must(gzip.NewReader(bytes.NewReader(must(os.ReadFile("testdata/"+name))))))), 0o600))
	return path
}

func TestFormat1OpensWhole(t *testing.T) {
	ctx, c := t.Context(), open(t, fixture(t, "format-1.db.gz"))
	serial, lent := must(c.Serial(ctx, 1)), must(c.Scan(ctx, "XXX03781844200903400001--0001"))
	_, queued, _ := c.LabelQueue(ctx, Page{})
	_, binned, _ := c.Bin(ctx, Page{})
	counted, _, _ := c.StocktakeSoFar(ctx)
	got := fmt.Sprintln(must(c.Settings(ctx)).LibraryName, titles(t, c), serial.Run.Statement(), serial.Supplier, serial.Run.Expected(1), lent.Loan.Borrower.Name,
		must(c.Scan(ctx, "IIG03781844200903400007--0001")).Copy.Code, queued, binned, counted, len(must(c.Versions(ctx, 2))), len(must(c.Imports(ctx))),
		must(c.Original(ctx, 7))[24:], must(c.Progress(ctx, "Inés")).Solved, must(c.Statistics(ctx, ByTitle, ""))[0].Consultations, must(Check(ctx, c.Path())))
	const want = "Biblioteca de prueba Boletín, Caras y caretas, Cien años de soledad, Interciencia, Revista argentina de cardiología, Sur " +
		"2009, 34 (1-3,5-6) Kiosco [{2009 34 7-8    }] Lector de prueba IIG03781844200903400006--0001+9 1 1 1 1 1 24500\x1faSur.\x1e map[general:1] 1 []\n"
	if got != want {
		t.Errorf("got %q", got)
	}
}

func TestMigrationIsPrecededByABackupAndIsAllOrNothing(t *testing.T) {
	path, released := fixture(t, "format-1.db.gz"), migrationFiles
	t.Cleanup(func() { migrationFiles = released })
	migrationFiles = slices.Concat(released, released[:1]) // It fails: its tables exist.
	_, err := Open(t.Context(), path)
	wantRefusal(t, err, "store.failed")
	migrationFiles = released
	if backups := Backups(t.Context(), path); len(backups) != 1 || titles(t, open(t, backups[0].Path)) != titles(t, open(t, path)) {
		t.Errorf("got %+v", backups)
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
