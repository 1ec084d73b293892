package store

import (
	"errors"
	"os"
	"path/filepath"
	"runtime"
	"strings"
	"testing"
	"time"

	"fasciculo/model"
	"fasciculo/store/storetest"
)

func titles(t *testing.T, c *Catalogue) string {
	t.Helper()
	var all []string
	for _, r := range must(c.Search(t.Context(), Query{}, Page{})) {
		all = append(all, r.Title())
	}
	return strings.Join(all, ", ")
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
	storetest.OnlyOnFile(t)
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
	storetest.OnlyOnFile(t)
	empty := filepath.Join(t.TempDir(), "empty.db")
	check(os.WriteFile(empty, nil, 0o600))
	for _, path := range []string{empty, fixture(t, "format-2.db.gz")} {
		check(os.Chmod(path, 0o664))
		addSerial(t, open(t, path), "Sur", "")
		for _, ending := range []string{"", "-wal", "-shm"} {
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
