package ui

import (
	"image"
	"os"
	"os/exec"
	"path/filepath"
	"strings"
	"testing"

	"fyne.io/fyne/v2"

	"fasciculo/labels"
	"fasciculo/model"
	"fasciculo/store"
)

// withShelf returns a user on Labels, with a batch of five books that have just been imported.
func withShelf(t *testing.T) *user {
	t.Helper()
	u := newUser(t)
	u.drop("Título,Autor,Signatura,Ubicación,Inventario\nRayuela,Cortázar,863.64 C82,Sala,9\nÁlgebra,Baldor,512 B19,Sala,10\n" +
		"Ficciones,Borges,863 B73,Sala,11\nSin signatura,Nadie,,Sala,12\nAtlas,Varios,912 A1,Depósito,100\n")
	u.click("Import", "Make the labels of the 5 copies")
	return u
}

// inOrder fails unless a text has some others, one after another.
func (u *user) inOrder(text string, parts ...string) {
	u.t.Helper()
	rest := text
	for _, part := range parts {
		var found bool
		if _, rest, found = strings.Cut(rest, part); !found {
			u.t.Fatalf("%q is missing or out of place in\n%s", part, text)
		}
	}
}

func TestImportMakesABatchInShelfOrderWithAPickList(t *testing.T) {
	u := withShelf(t)
	u.restart()
	u.ctrl(fyne.Key4)
	u.sees("Order: as on the shelf", "5 labels")
	u.click("Pick list")
	u.inOrder(u.lastPDF(), "Location", "Atlas", "1·1", "Álgebra", "Ficciones", "Rayuela", "1·4", "Sin signatura")
	u.menu("Delete this batch")
	u.sees("To print · 0")
	u.ctrl(fyne.KeyZ)
	u.sees("5 labels")
}

func TestBatchesComeFromRangesSearchesAndTheCatalogue(t *testing.T) {
	u := withShelf(t)
	u.ctrl(fyne.KeyB)
	u.write("800\t863\n")
	u.sees("800 – 863 · 2", "Ficciones", "Rayuela")
	u.ctrl(fyne.KeyB)
	u.click("Inventory")
	u.write("\t13\t99\n")
	u.sees("No copy on the shelves matches that.")
	u.press(fyne.KeyEscape)
	u.ctrl(fyne.KeyB)
	u.click("Location", "Make the batch")
	u.sees("Depósito · 1")
	u.ctrl(fyne.Key1)
	u.write("baldor")
	u.wait()
	u.ctrl(fyne.KeyP)
	u.write("\t")
	u.press(fyne.KeyLeft, fyne.KeyReturn)
	u.sees("Álgebra", "1 label\n")
}

func TestCopyWithNoCallNumberIsNamedAndStaysInTheBatch(t *testing.T) {
	u := withShelf(t)
	u.shell.frame.ChangeSettings(func(s *model.Settings) { s.Labelling.Kind = model.SpineLabel })
	u.restart()
	u.ctrl(fyne.Key4)
	u.sees("“Sin signatura” has no call number", "4 labels")
	u.seesNo("Code 39")
	u.write("\n\n")
	u.sees("Sin signatura", "0 labels")
	u.seesNo("Rayuela")
}

func TestScansTickSheetsOffAndTheRestCanStay(t *testing.T) {
	u := withShelf(t)
	u.shell.frame.ChangeSettings(func(s *model.Settings) { s.Labelling.Kind = model.BothLabels })
	u.restart()
	u.ctrl(fyne.Key4)
	u.write("11\n")
	u.write("77\n")
	u.sees("“77” is not a label of this job")
	u.write("10\n")
	u.sees("It reads: Álgebra. Sheet 1 is checked.", "Checked: sheet 1. Not checked: sheet 2.")
	u.click("Keep those to print", "Done")
	u.sees("4 labels marked as printed. 5 are still to print.")
}

func TestUnknownScanDoesNotSwallowTheNext(t *testing.T) {
	u := onLabels(t)
	u.ctrl(fyne.KeyF)
	u.write("999\n000002\n")
	u.sees("no. 2 (2009)", "1 label\n")
}

func TestLayoutIsDesignedKeptAndPrinted(t *testing.T) {
	u := onLabels(t)
	logo := filepath.Join(t.TempDir(), "logo.png")
	must(0, os.WriteFile(logo, labels.LogoFile(image.NewGray(image.Rect(0, 0, 30, 20))), 0o600))
	u.ctrl(fyne.KeyD)
	u.write("\n")
	u.sees("Give the layout a name.")
	u.write("Donaciones")
	u.click("+ Add a line")
	u.write("f")
	u.write("Donación Pérez")
	u.click("Choose the picture…")
	u.write(logo + "\n")
	u.click("Save")
	u.restart()
	u.ctrl(fyne.Key4)
	u.sees("Donaciones")
	u.ctrl(fyne.KeyS)
	u.inOrder(u.lastPDF(), "Sur", "no. 1", "Donación Pérez")
	if list := must(exec.Command("pdfimages", "-list", u.opened[0]).Output()); strings.Count(string(list), " gray ") != 4 {
		t.Errorf("the pictures are\n%s", list)
	}
}

func TestLineThatTellsCopiesApartIsTheLastToGo(t *testing.T) {
	u := onLabels(t)
	u.shell.frame.ChangeSettings(func(s *model.Settings) {
		s.LibraryName = "Biblioteca Popular"
		s.Labelling.KeepLayout(model.LabelLayout{Name: "Grande", Lines: []model.LayoutLine{
			{Line: model.LibraryLine, Size: model.LargeText}, {Line: model.TitleLine, Size: model.LargeText}, {Line: model.IssueLine, Size: model.LargeText},
		}})
	})
	u.ctrl(fyne.KeyL)
	u.write("7651\n")
	u.sees("Left out: Library")
	u.ctrl(fyne.KeyS)
	u.inOrder(u.lastPDF(), "no. 1")
}

func TestSheetWithNoBrandIsFoundByItsSize(t *testing.T) {
	u := onLabels(t)
	u.ctrl(fyne.KeyL)
	u.write("70x37")
	u.sees("3474")
	u.press(fyne.KeyEscape)
	u.ctrl(fyne.KeyL)
	u.write("7 x 2,54 cm")
	u.sees("No brand, 70 × 25.4 mm", "Confirm its margins")
	u.write("\n\n")
	u.sees("A4 · 3 × 11 · 70 × 25.4 mm", "4 labels")
}

func TestLaterQueuesTheLabel(t *testing.T) {
	u := withShelf(t)
	u.ctrl(fyne.KeyJ)
	u.rightClick("Atlas")
	u.click("Show the copy in the catalogue")
	u.rightClick("copy 1")
	u.click("Print its label now", "Later")
	if _, queued, _ := u.catalogue.LabelQueue(t.Context(), store.Page{}); queued != 1 {
		t.Errorf("%d are queued", queued)
	}
}

func TestABooksVolumesAreToldApartAndInOrder(t *testing.T) {
	u := newUser(t)
	u.drop("Título,Autor,Editorial,Signatura,Tomo,Inventario\nHistoria,Paz,Sol,900 P3,10,1\nHistoria,Paz,Sol,900 P3,2,2\n")
	u.click("Import", "Make the labels of the 2 copies")
	u.shell.frame.ChangeSettings(func(s *model.Settings) { s.Labelling.Kind, s.Labelling.Sheet = model.BothLabels, "roll-57x32" })
	u.ctrl(fyne.KeyS)
	u.inOrder(u.lastPDF(), "t. 2 ·", "P3", "t. 2", "t. 10 ·", "P3", "t. 10")
}
