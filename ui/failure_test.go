package ui

import (
	"database/sql"
	"path/filepath"
	"strings"
	"testing"

	"fyne.io/fyne/v2"

	"fasciculo/model/finding"
	"fasciculo/store/storetest"
	"fasciculo/ui/internal/frame"
)

func TestHalfTypedIssueOutlastsACrashButNotItsReceipt(t *testing.T) {
	u := receiving(t)
	u.write("2009\t56\t3-4")
	u.wait()
	u.crash()
	u.sees("<Sur>", "<2009>", "<56>", "<3-4>")
	u.write("\n")
	u.hasQueued("IIGSUR-----20090563-4----0001")
	u.wait()
	u.crash()
	u.sees("2 records")
}

func TestSettingThatCouldNotBeSavedIsStoredOnceItCanBe(t *testing.T) {
	u := newUser(t)
	u.ctrl(fyne.Key7)
	allow := u.refuse("UPDATE ON settings")
	u.write("\t\t\tLa Sur")
	u.ctrl(fyne.Key1)
	u.sees("no room")
	allow()
	u.wait()
	u.seesNo("no room")
	if got := must(u.catalogue.Settings(t.Context())).LibraryName; got != "La Sur" {
		t.Errorf("got %q", got)
	}
}

func TestCorrectionBeingTypedOutlastsACrash(t *testing.T) {
	u := receiving(t)
	u.write("2009\t\t6\n")
	u.ctrl(fyne.KeyJ)
	u.write("\n\n\t\t66")
	u.wait()
	u.crash()
	u.sees("Correcting no. 6 (2009)", "<66>")
	u.write("\t\t\n")
	u.hasQueued("IIGSUR-----200900000066--0001")
}

// refuse makes the catalogue fail at a kind of write, until the function that it returns is called.
func (u *user) refuse(write string) (allow func()) {
	storetest.OnlyOnFile(u.t)
	db := must(sql.Open("sqlite3", u.catalogue.Path()))
	must(db.Exec(`CREATE TRIGGER refuse BEFORE ` + write + ` BEGIN SELECT raise(ABORT, 'no room'); END`))
	return func() {
		must(db.Exec(`DROP TRIGGER refuse`))
		must(0, db.Close())
	}
}

func TestDraftsThatCouldNotBeSavedAreStoredOnceTheyCanBe(t *testing.T) {
	u := newUser(t)
	allow := u.refuse("INSERT ON records")
	u.ctrl(fyne.KeyN)
	u.write("Sur")
	u.hurried = true // The next record is begun before the failure is known, as when the catalogue is locked.
	u.ctrl(fyne.KeyN)
	u.write("Norte")
	u.hurried = false
	u.wait()
	u.write(" grande") // No key goes to the warning.
	u.sees("no room")
	u.ctrl(fyne.KeyQ)
	u.sees("could not be written")
	u.write("\n")
	u.sees("<Norte grande>", "Not saved")
	allow()
	u.wait()
	u.hasStored("*Norte grande", "*Sur")
	u.seesNo("no room")
	if u.shell.frame.Unsaved != 0 {
		t.Errorf("%d drafts count as unsaved", u.shell.frame.Unsaved)
	}
}

func TestDiscardedDraftIsNotStoredLater(t *testing.T) {
	u := newUser(t)
	allow := u.refuse("INSERT ON records")
	u.ctrl(fyne.KeyN)
	u.write("Sur")
	u.wait()
	u.ctrl(fyne.KeyN)
	u.canvas().FocusPrevious()
	u.write("\n")
	allow()
	u.wait()
	u.seesNo("Sur")
	u.hasStored()
}

func TestIssueAndBackRunStayAsTypedWhenTheyCannotBeStored(t *testing.T) {
	u := receiving(t)
	allow := u.refuse("INSERT ON copies")
	u.writeAhead("2009\t56\t9\n40\n")
	u.sees("were not received: v. 56, no. 9 (2009); v. 56, no. 40 (2009)", "no room", "<2009>", "<56>", "<9>")
	u.ctrl(fyne.KeyW)
	u.seesNo("no room")
	u.ctrl(fyne.KeyR)
	u.write("1998-2009\t1-12\t\t4\n")
	u.sees("no room")
	allow()
	u.write("\n\n")
	u.sees("1998-2009, 1-12")
}

func TestDraftThatCouldNotBeSavedOutlastsAChangeOfLanguage(t *testing.T) {
	u := newUser(t)
	allow := u.refuse("INSERT ON records")
	u.ctrl(fyne.KeyN)
	u.write("Sur")
	u.ctrl(fyne.Key7)
	u.press(fyne.KeyLeft)
	u.ctrl(fyne.Key2)
	u.sees("<Sur>")
	allow()
	u.wait()
	u.ctrl(fyne.Key1)
	u.ctrl(fyne.Key2)
	u.sees("Título propiamente dicho", "<Sur>")
	u.hasStored("*Sur")
}

func TestDraftThatCouldNotBeSavedGoesIntoTheRestoredCatalogue(t *testing.T) {
	u := newUser(t, serial("Sur", ""))
	u.wait() // For the daily backup.
	u.refuse("INSERT ON records")
	u.ctrl(fyne.KeyN)
	u.write("Norte")
	u.ctrlShift(fyne.KeyS)
	u.write("\t\t\n\n\n")
	u.ctrl(fyne.Key2)
	u.sees("<Norte>")
	u.wait()
	u.hasStored("*Norte", "Sur")
}

func TestClosingOverIssuesThatWereNotReceivedAsksFirst(t *testing.T) {
	u := receiving(t)
	defer u.refuse("INSERT ON copies")()
	u.hurried = true
	u.write("2009\t\t1\n\n")
	u.ctrl(fyne.KeyQ)
	u.hurried = false
	u.settle()
	u.sees("were not received: no. 1 (2009); no. 2 (2009)", "Quit anyway")
}

func TestClosingOverADescriptionAndIssuesNamesBoth(t *testing.T) {
	u := receiving(t)
	allow := u.refuse("INSERT ON copies")
	u.write("2009\t\t1\n")
	allow()
	defer u.refuse("INSERT ON records")()
	u.ctrl(fyne.KeyN)
	u.write("Norte")
	u.ctrl(fyne.KeyQ)
	u.sees("Describe", "was not received: no. 1 (2009)", "Quit anyway")
}

func TestErrorOverADialogOutlastsThatDialog(t *testing.T) {
	u := newUser(t)
	f, locked := u.shell.frame, finding.Refuse("store.locked", "catalogue.db")
	closeLower := f.Ask(frame.Dialog{Title: "Wait"})
	f.Fail(locked)
	closeLower()
	u.sees("catalogue.db")
	u.write("\n")
	if f.Covered() {
		t.Fatalf("a dialog is left:\n%s", u.screen())
	}
	f.Fail(locked)
	u.sees("catalogue.db")
}

func TestTypingIsNotReplacedByTheRememberedRecordThatArrivesLate(t *testing.T) {
	u := newUser(t, serial("Sur", ""))
	u.write("\n")
	u.restart()
	u.hurried = true
	u.ctrl(fyne.Key2)
	u.write("Norte")
	u.shell.leave() // As the pause after typing does.
	u.hurried = false
	u.settle()
	u.sees("<Norte>")
}

func TestIssueThatWasNotReceivedIsNamedUntilItIs(t *testing.T) {
	u := receiving(t)
	allow := u.refuse("INSERT ON copies")
	u.writeAhead("2009\t\t9\n40\n")
	u.write("\n")
	allow()
	u.ctrl(fyne.Key7)
	u.press(fyne.KeyLeft)
	u.ctrl(fyne.Key3)
	u.write("\n")
	u.sees("No se recibió este fascículo: no. 40 (2009)")
	u.write("40\n")
	u.seesNo("No se recibió")
}

func TestUnsavedEditDoesNotOverwriteARecordOfAnotherCatalogueThatIsRestored(t *testing.T) {
	backup := filepath.Join(t.TempDir(), "other.db")
	must(0, newUser(t, serial("Anales", "")).catalogue.BackUp(t.Context(), backup))
	u := newUser(t, serial("Sur", ""))
	u.refuse("UPDATE ON records")
	u.write("\nX")
	u.shell.confirmRestore(backup, "other.db")
	u.write("\n\n")
	u.wait()
	u.hasStored("Anales", "*SurX")
}

func TestHalfTypedIssueAndUnsavedSettingOutlastARestore(t *testing.T) {
	u := receiving(t)
	u.wait() // For the daily backup.
	u.write("2009\t56")
	u.ctrl(fyne.Key7)
	u.refuse("UPDATE ON settings")
	u.write("\t\t\tLa Sur")
	u.ctrlShift(fyne.KeyS)
	u.write("\t\t\n\n\n")
	if title := u.shell.frame.Window.Title(); !strings.HasSuffix(title, "La Sur") {
		t.Errorf("the window is called %q", title)
	}
	u.ctrl(fyne.Key3)
	u.sees("<2009>", "<56>")
}

func TestEditThatCouldNotBeSavedGoesIntoItsOwnRecord(t *testing.T) {
	u := newUser(t, serial("Sur", ""))
	u.write("\n  e\u0301 ")
	u.wait()
	allow := u.refuse("UPDATE ON records")
	u.write("X")
	u.wait()
	allow()
	u.wait()
	if records := u.records(); len(records) != 1 || !strings.HasSuffix(records[0].Title(), "X") {
		t.Errorf("got %+v", records)
	}
}
