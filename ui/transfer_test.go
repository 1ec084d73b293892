package ui

import (
	"os"
	"path/filepath"
	"strconv"
	"strings"
	"testing"
	"time"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/storage"

	"fasciculo/model"
	"fasciculo/store/storetest"
	"fasciculo/ui/internal/chooser"
)

func (u *user) drop(contents ...string) {
	var files []fyne.URI
	for i, content := range contents {
		path := filepath.Join(u.t.TempDir(), "dropped"+strconv.Itoa(i+1))
		must(0, os.WriteFile(path, []byte(content), 0o600))
		files = append(files, storage.NewFileURI(path))
	}
	u.shell.onDropped(fyne.Position{}, files)
	u.settle()
}

func TestMARCIsReplacedShownAndExportedForKoha(t *testing.T) {
	u := newUser(t, serial("Viejo", "ISSN 0018-9294"))
	u.drop("=022  \\\\$a0018-9294\n=245  00$aNuevo.\n=650  \\4$aÉtica.\n=859  \\\\$p7\n=866  \\0$a1974, 13\n")
	u.sees("1 already in the catalogue")
	u.click("Skip", "Replace", "Import", "Close")
	u.sees("Holdings: 1974, 13")
	u.hasStored("Nuevo. — ISSN 0018-9294")
	u.ctrl(fyne.KeyU)
	u.sees("$aÉtica.")
	u.press(fyne.KeyEscape)
	u.ctrl(fyne.Key7)
	u.menu("Copies in MARC records…")
	u.write(strings.Repeat("\t", 12) + "\n\t\t\n")
	u.ctrl(fyne.Key1)
	u.ctrl(fyne.KeyS)
	u.write("\n\n")
	if file := string(must(os.ReadFile(must(filepath.Glob(u.opened[0] + "/*.mrc"))[0]))); !strings.Contains(file, "\x1fi7\x1fp7") {
		t.Errorf("got %q", file)
	}
}

func TestOpenCatalogueIsNotImported(t *testing.T) {
	storetest.OnlyOnFile(t)
	u := newUser(t)
	u.ctrl(fyne.KeyO)
	u.write(u.catalogue.Path() + "-wal\n")
	u.sees("is the catalogue that is open")
}

func TestDesktopsChooserIsUsedAndFynesWhereThereIsNone(t *testing.T) {
	u := newUser(t)
	must(0, u.catalogue.ChangeSettings(t.Context(), func(s *model.Settings) { s.Language = "es" }))
	path := filepath.Join(t.TempDir(), "titles.csv")
	must(0, os.WriteFile(path, []byte("Title\nSur\n"), 0o600))
	for _, c := range []struct {
		err  error
		sees string
	}{{chooser.ErrNone, "Inicio\nEquipo"}, {nil, "Compruebe qué contiene cada columna"}} {
		u.restart()
		u.shell.frame.Choose = func(chooser.Request) (string, error) { return path, c.err }
		u.click("Importar…", "Buscar el archivo…")
		for deadline := time.Now().Add(time.Minute); !strings.Contains(u.screen(), c.sees) && time.Now().Before(deadline); {
			u.wait()
		}
		u.sees(c.sees)
	}
}
