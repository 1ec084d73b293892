package ui

import (
	"os"
	"path/filepath"
	"testing"

	"fyne.io/fyne/v2/test"

	"fasciculo/store"
)

func TestDamagedCatalogueIsRestoredFromAFile(t *testing.T) {
	u, folder := newUser(t, serial("Sur", "")), t.TempDir()
	backup, damaged := filepath.Join(folder, "backup.db"), filepath.Join(folder, "damaged.db")
	must(0, u.catalogue.BackUp(t.Context(), backup))
	must(0, os.WriteFile(damaged, must(os.ReadFile(backup))[:5000], 0o600))

	app := test.NewTempApp(t)
	l := &launcher{app: app, window: app.NewWindow(""), options: Options{Catalogue: damaged, Language: "en"}, scheduler: u.scheduler()}
	t.Cleanup(l.close)
	l.open()
	u.shell.frame.Window = l.window // The user turns to it.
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
