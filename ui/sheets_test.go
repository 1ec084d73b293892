package ui

import (
	"os"
	"path/filepath"
	"testing"

	"fyne.io/fyne/v2"

	"fasciculo/model/tabular"
)

func (u *user) lastSheet() []tabular.Row {
	path := u.opened[len(u.opened)-1]
	if filepath.Ext(path) == "" {
		path = must(filepath.Glob(path + "/*.xlsx"))[0]
	}
	return must(tabular.ReadWorkbook(must(os.ReadFile(path))))[0].Rows
}

func TestSheetIsCorrectedImportedUndoneAndRemembered(t *testing.T) {
	const sheet = "Cosa;Año;Núm.\nSur;2009;1\nSur;2009;2\n"
	u := newUser(t)
	u.drop(sheet)
	u.sees("No column is known to hold the title")
	u.write("\n")
	u.hasStored()
	u.write("\t\t\tt")
	u.sees("2 rows: 1 title, 2 issues")
	u.write("\n")
	u.click("Close")
	u.sees("Holdings: 2009 (1-2)")
	u.ctrlShift(fyne.KeyZ)
	u.hasStored()
	u.drop(sheet)
	u.sees("Your answers for the last sheet", "2 rows: 1 title, 2 issues")
	u.click("Import", "Make the labels of the 2 copies")
	u.hasQueued("IIGSUR-----200900000001--0001", "IIGSUR-----200900000002--0001")
	u.drop(sheet)
	u.sees("2 rows: 1 title already in the catalogue, 2 copies already held")
}

func TestTotalsFollowWhatARowIs(t *testing.T) {
	u := newUser(t)
	u.drop("Título;Autor\nRayuela;Cortázar, Julio\nFicciones;Borges, Jorge Luis\n")
	u.sees("2 rows: 2 titles\n", "No copies")
	u.click("a copy")
	u.sees("2 rows: 2 titles, 2 copies", "will be given an inventory number")
}

func TestProblemsAreSavedAndTheirRecordsReviewed(t *testing.T) {
	u := newUser(t)
	u.drop("Título;Autor;ISBN;Donante\nRayuela;Cortázar, Julio;9,78E+12;Ruiz\nFicciones;Borges, Jorge Luis;;Paz\n")
	u.sees("1 warning: see Problems")
	u.click("Problems", "Save", "Open its folder")
	rows := u.lastSheet()
	if len(rows) != 2 {
		t.Fatalf("saved %v", rows)
	}
	u.same("the row", append(rows[1].Cells[:2], rows[1].Cells[4:]...), []string{"Line 2", "Warning", "Rayuela", "Cortázar, Julio", "9,78E+12", "Ruiz"})
	u.click("Import", "See the record that needs a look")
	u.sees("Rayuela", "9,78E+12", "Donante")
	u.seesNo("Ficciones")
	u.clickLink("Mark as reviewed")
	u.sees("1 record marked as reviewed", "Ficciones")
}

func TestSeveralFilesAreTakenInTurn(t *testing.T) {
	u := newUser(t)
	u.drop("Título;ISSN\nSur;\n", "%PDF-1.4", "Título;ISSN\nNorte;\n", "Título;ISSN\nEste;\n")
	u.sees("File 1 of 4")
	u.click("Import")
	u.sees("File 2 of 4")
	u.click("Close", "Skip this file")
	u.sees("File 4 of 4")
	u.click("Import")
	u.hasStored("Este", "Sur")
}

func TestTemplateIsOfferedWithTheImport(t *testing.T) {
	u := newUser(t)
	u.ctrl(fyne.KeyO)
	u.click("Blank templates…", "Template for issues: one a row")
	if rows := u.lastSheet(); len(rows) != 1 || rows[0].Cells[0] != "Title" {
		t.Errorf("the template has %v", rows)
	}
}
