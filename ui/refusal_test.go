package ui

import (
	"os"
	"path/filepath"
	"testing"

	"fyne.io/fyne/v2/test"

	"fasciculo/store"
)

// launch opens another window on a catalogue, and turns the user to it.
func (u *user) launch(catalogue string) *launcher {
	app := test.NewTempApp(u.t)
	l := &launcher{app: app, window: app.NewWindow(""), options: Options{Catalogue: catalogue, Language: "en"}, scheduler: u.scheduler()}
	u.t.Cleanup(l.close)
	l.open()
	u.shell.frame.Window = l.window
	return l
}

func TestEmptiedCatalogueIsNotTakenForANewLibrary(t *testing.T) {
	u, emptied := newUser(t, serial("Sur", "")), filepath.Join(t.TempDir(), "c.db")
	must(0, os.Mkdir(store.BackupFolder(emptied), 0o700))
	must(0, u.catalogue.BackUp(t.Context(), filepath.Join(store.BackupFolder(emptied), "2030-01-01.db")))
	must(0, os.WriteFile(emptied, nil, 0o600))
	u.launch(emptied)
	u.sees("is empty or was missing", "1 record", "Restore the latest")
	u.canvas().FocusPrevious()
	u.write("\n")
	u.sees("Welcome")
}

func TestDamagedCatalogueIsRestoredFromAFile(t *testing.T) {
	u, folder := newUser(t, serial("Sur", "")), t.TempDir()
	backup, damaged := filepath.Join(folder, "backup.db"), filepath.Join(folder, "damaged.db")
	must(0, u.catalogue.BackUp(t.Context(), backup))
	must(0, os.WriteFile(damaged, must(os.ReadFile(backup))[:5000], 0o600))

	l := u.launch(damaged)
	u.sees("is damaged")
	u.write("\n")
	u.sees("Tried again at")
	u.canvas().FocusPrevious()
	u.write("\n" + backup + "\n")
	l.page.Work.Wait()
	u.settle()
	u.sees("The catalogue as it was is in " + damaged + ".damaged-")
	if n := must(l.shell.frame.Catalogue.Count(t.Context(), store.Query{Text: "sur"})); n != 1 || l.refusal != nil {
		t.Errorf("%d records, %v", n, l.refusal)
	}
}
