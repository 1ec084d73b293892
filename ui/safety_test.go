package ui

import (
	"database/sql"
	"testing"

	"fasciculo/model"

	"fyne.io/fyne/v2"
)

func TestVersionAndDeletedRecordAreRestored(t *testing.T) {
	u := newUser(t, serial("Sur", ""))
	u.write("\nX")
	u.ctrl(fyne.Key1)
	u.ctrl(fyne.KeyH)
	u.write("\n")
	u.hasStored("Sur")
	u.ctrlShift(fyne.KeyDelete)
	u.hasStored()
	u.ctrlShift(fyne.KeyH)
	u.write("\n")
	u.hasStored("Sur")
}

func TestDailyBackupIsRestoredFromTheWindow(t *testing.T) {
	u := newUser(t, serial("Sur", ""))
	u.wait()
	u.ctrl(fyne.KeyN)
	u.write("Norte")
	u.ctrlShift(fyne.KeyS)
	u.sees("Daily")
	u.write("\t\t\n\n")
	u.sees("The catalogue as it was is in")
	u.write("\n")
	u.wait()
	u.hasStored("Sur")
	u.ctrlShift(fyne.KeyS)
	u.write("\t\t\n\n\n")
	u.hasStored("*Norte", "Sur")
}

func TestHelpAndShortcutsFollowTheScreen(t *testing.T) {
	u := newUser(t)
	u.ctrl(fyne.Key5)
	u.press(fyne.KeyF1)
	u.sees("To take stock")
	u.press(fyne.KeyEscape)
	u.menu("Keyboard shortcuts")
	u.sees("Ctrl+P\nLend")
}

func TestNoShortcutIsGivenTwice(t *testing.T) {
	u := newUser(t)
	for _, p := range places {
		u.shell.show(p)
		u.settle()
		labels := map[string]string{}
		for _, item := range u.menuItems() {
			if item.Shortcut == nil {
				continue
			} else if other, taken := labels[item.Shortcut.ShortcutName()]; taken {
				t.Errorf("%s: %s and %s", p.name, other, item.Label)
			}
			labels[item.Shortcut.ShortcutName()] = item.Label
		}
	}
}

func TestBorrowerGoesToTheBinAndIsRestoredOrErased(t *testing.T) {
	u := newUser(t)
	must(u.catalogue.SaveBorrower(t.Context(), model.Borrower{Name: "Ana", Contact: "555-0100"}))
	u.ctrl(fyne.Key5)
	deleteHer := func() {
		u.ctrl(fyne.KeyP)
		u.write("\t\t\t\t\n\n")
		u.sees("No borrowers yet")
		u.press(fyne.KeyEscape)
		u.ctrlShift(fyne.KeyH)
		u.sees("Ana", "555-0100")
	}
	deleteHer()
	u.write("\n")
	u.sees("“Ana”")
	deleteHer()
	u.canvas().FocusPrevious()
	u.write("\n\n") // Enter alone erases nothing.
	u.sees("555-0100")
	u.write("\n")
	u.canvas().FocusPrevious()
	u.write("\n")
	u.sees("No borrower is in the bin")
}

func TestBorrowerChangedElsewhereIsNoticed(t *testing.T) {
	u := newUser(t)
	ana := must(u.catalogue.SaveBorrower(t.Context(), model.Borrower{Name: "Ana"}))
	u.ctrl(fyne.Key5)
	u.ctrl(fyne.KeyP)
	u.write("\t\t\t\nAna Ruiz")
	must(u.catalogue.ChangeBorrower(t.Context(), ana, "Ana", "555-0100"))
	u.write("\n")
	u.sees("Another window has changed this to “Ana”, 555-0100", "<Ana Ruiz>")
	u.write("\t555-0100\n")
	if got := must(u.catalogue.Borrowers(t.Context())); len(got) != 1 || got[0].Name+got[0].Contact != "Ana Ruiz555-0100" {
		t.Errorf("got %+v", got)
	}
}

func TestOwnSheetThatIsReplacedIsRestoredFromTheBin(t *testing.T) {
	u := onLabels(t)
	u.ctrl(fyne.KeyL)
	u.write("\t\t\nMía\n")
	u.write("\t\t\n\t\t\t\t3\n\n")
	u.sees("A4 · 2 × 3")
	u.ctrlShift(fyne.KeyH)
	u.write("\n")
	u.sees("A4 · 2 × 7")
}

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

func TestChangingTheLanguageKeepsTheIssueBeingTyped(t *testing.T) {
	u := receiving(t)
	u.write("2009\t56")
	u.ctrl(fyne.Key7)
	u.press(fyne.KeyLeft)
	u.ctrl(fyne.Key3)
	u.sees("Volumen", "<2009>", "<56>")
}

func TestNamingTheLibraryKeepsTheCodeThatAnotherWindowGaveIt(t *testing.T) {
	u := newUser(t)
	u.ctrl(fyne.Key7)
	must(0, u.catalogue.ChangeSettings(t.Context(), func(s *model.Settings) { s.LibraryCode = "ABC" }))
	u.write("\t\tSur")
	if got := must(u.catalogue.Settings(t.Context())); got.LibraryName != "Sur" || got.LibraryCode != "ABC" {
		t.Errorf("got %+v", got)
	}
}

// refuseWrites makes the catalogue fail to store a new row of a table, until the function that it returns is called.
func (u *user) refuseWrites(table string) (allow func()) {
	db := must(sql.Open("sqlite3", u.catalogue.Path()))
	must(db.Exec(`CREATE TRIGGER refuse BEFORE INSERT ON ` + table + ` BEGIN SELECT raise(ABORT, 'no room'); END`))
	return func() {
		must(db.Exec(`DROP TRIGGER refuse`))
		must(0, db.Close())
	}
}

func TestDraftsThatCouldNotBeSavedAreStoredOnceTheyCanBe(t *testing.T) {
	u := newUser(t)
	allow := u.refuseWrites("records")
	u.ctrl(fyne.KeyN)
	u.write("Sur")
	u.hurried = true // The next record is begun before the failure is known, as when the catalogue is locked.
	u.ctrl(fyne.KeyN)
	u.write("Norte")
	u.hurried = false
	u.wait()
	u.sees("no room")
	u.write("\n")
	u.ctrl(fyne.KeyQ)
	u.sees("could not be written")
	u.write("\n")
	u.sees("<Norte>", "Not saved")
	allow()
	u.wait()
	u.hasStored("*Norte", "*Sur")
	if u.shell.frame.Unsaved != 0 {
		t.Errorf("%d drafts count as unsaved", u.shell.frame.Unsaved)
	}
}

func TestDiscardedDraftIsNotStoredLater(t *testing.T) {
	u := newUser(t)
	allow := u.refuseWrites("records")
	u.ctrl(fyne.KeyN)
	u.write("Sur")
	u.wait()
	u.write("\n")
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
	allow := u.refuseWrites("copies")
	u.write("2009\t56\t9\n")
	u.sees("no room")
	u.write("\n")
	u.sees("<2009>", "<56>", "<9>")
	u.ctrl(fyne.KeyR)
	u.write("1998-2009\t1-12\t\t4\n")
	u.sees("no room")
	allow()
	u.write("\n\n")
	u.sees("1998-2009, 1-12")
}
