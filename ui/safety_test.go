package ui

import (
	"path/filepath"
	"testing"

	"fyne.io/fyne/v2"

	"fasciculo/model"
	"fasciculo/model/issuecode"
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
	u.write("\t\t\t\n\t\t\t\t3\n\n")
	u.sees("A4 · 2 × 3")
	u.ctrlShift(fyne.KeyH)
	u.write("\n")
	u.sees("A4 · 2 × 7")
}

func TestNamingTheLibraryKeepsTheCodeThatAnotherWindowGaveIt(t *testing.T) {
	u := newUser(t)
	u.ctrl(fyne.Key7)
	must(0, u.catalogue.ChangeSettings(t.Context(), func(s *model.Settings) { s.LibraryCode = "ABC" }))
	u.write("\t\t\tSur")
	if got := must(u.catalogue.Settings(t.Context())); got.LibraryName != "Sur" || got.LibraryCode != "ABC" {
		t.Errorf("got %+v", got)
	}
	u.seesNo("Another window")
	u.write("\txyz")
	u.sees("Another window had set this to “ABC”")
}

func TestLibraryCodeOfAnotherWindowIsTakenUp(t *testing.T) {
	u := receiving(t)
	must(0, u.catalogue.ChangeSettings(t.Context(), func(s *model.Settings) { s.LibraryCode = "ABC" }))
	u.ctrl(fyne.Key1)
	u.ctrl(fyne.Key3)
	u.write("2009\t\t1\n")
	u.hasQueued("ABCSUR-----200900000001--0001")
}

func TestBackupFromBeforeTheFirstStartIsRestoredToAWorkingWindow(t *testing.T) {
	u, backup := newFirstUser(t), filepath.Join(t.TempDir(), "early.db")
	must(0, u.catalogue.BackUp(t.Context(), backup))
	must(0, u.catalogue.ChangeSettings(t.Context(), func(s *model.Settings) { s.Welcomed = true }))
	u.start()
	u.shell.confirmRestore(backup, "early.db")
	u.write("\n\n")
	u.ctrl(fyne.KeyN)
	u.write("Sur")
	u.restart()
	u.sees("<Sur>")
}

func TestResumedCorrectionDoesNotOverwriteOneMadeSince(t *testing.T) {
	u := receiving(t)
	u.write("2009\t\t6\n")
	u.ctrl(fyne.KeyJ)
	u.write("\n\n\t\t66")
	u.wait()
	c := must(u.catalogue.Copy(t.Context(), 1))
	must(0, u.catalogue.CorrectIssue(t.Context(), c.IssueID, issuecode.Issue{Year: "2009", Number: "7"}))
	u.crash()
	u.write("\t\t\n")
	u.sees("corrected in another window")
	u.hasQueued("IIGSUR-----200900000007--0001")
}
