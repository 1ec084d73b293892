package ui

import (
	"os"
	"path/filepath"
	"strings"
	"testing"

	"fyne.io/fyne/v2"

	"fasciculo/model"
	"fasciculo/model/isbd"
)

const birev = "!ID 1\n!v001!7\n!v036!^tRío abierto\n!v037!^tRío abto.\n!v046!^csemes\n!v075!^cH 626\n!v080!^d1969^v3(1-2)\n!v123!Con mapas\n"

func (u *user) giveFile(name, content string) {
	path := filepath.Join(u.t.TempDir(), name)
	must(0, os.WriteFile(path, []byte(content), 0o600))
	u.write(path + "\n")
}

func (u *user) lastSaved(pattern string) string {
	files := must(filepath.Glob(filepath.Join(u.opened[len(u.opened)-1], pattern)))
	return string(must(os.ReadFile(files[len(files)-1])))
}

func TestBIREVIsImportedLabelledAndExportedWithItsCodes(t *testing.T) {
	u := newUser(t)
	u.drop(birev)
	u.sees("BIREV", "036^t", "Title (of a serial)", "1 new record", "1969, 3 (1-2)")
	u.click("Import")
	u.sees("Holdings: 1969, 3", "Field 123: Con mapas", "Abbreviated title: Río abto.")
	u.ctrl(fyne.KeyI)
	u.click("Make the labels")
	u.hasQueued("IIGRA------196900300001--0001", "IIGRA------196900300002--0001")
	u.ctrl(fyne.Key1)
	u.ctrl(fyne.KeyS)
	u.click("MARC 21 (ISO 2709)", "BIREV (CDS/ISIS)", "<859>")
	u.canvas().Focused().(fyne.Shortcutable).TypedShortcut(&fyne.ShortcutSelectAll{})
	u.write("80\n")
	u.sees("BIREV has another use for field 080")
	u.write("9\n")
	u.click("Open its folder")
	if file := strings.ReplaceAll(u.lastSaved("*.iso"), "\r\n", ""); !strings.Contains(file, "#IIGRA------196900300002--0001") ||
		!strings.Contains(file, "^tR\xedo abierto#") || !strings.Contains(file[:200], "809") {
		t.Errorf("got %q", file)
	}
}

func TestFieldsAreNamedMappedSavedAndShared(t *testing.T) {
	const own = "!ID 1\n!v010!Sur\n!v020!azul\n"
	u := newUser(t)
	u.drop(own)
	u.sees("Another", "No field is known to hold the title")
	u.click("Field map", "Name the fields from your .fdt…")
	u.giveFile("base.fdt", "F|10|Nombre de la obra|0|\nF|20|Color|0|\n")
	u.sees("Nombre de la obra")
	u.click("Field map", "Save the map…", "Save")
	u.sees("does not say which field has the title")
	u.press(fyne.KeyEscape)
	u.write("\t\t\tt")
	u.sees("1 new record")
	u.click("Field map", "Save the map…", "Save", "Field map", "Share it as a file", "Open its folder", "Import")
	u.sees("Color (020): azul")

	other := newUser(t)
	other.drop(own)
	other.click("Field map", "Open a field map…")
	other.giveFile("map.toml", u.lastSaved("*.toml"))
	other.sees("Map of dropped1", "1 new record")

	u.drop(strings.Replace(own, "Sur", "Norte", 1))
	u.sees("Map of dropped1", "1 new record")
}

func TestFormatIsOverruled(t *testing.T) {
	u := newUser(t)
	u.drop("!ID 1\n!v006!m\n!v018!Salud\n!v038!Fiocruz\n")
	u.sees("Publisher")
	u.click("CEPAL", "LILACS")
	u.sees("Illustrations")
	u.click("LILACS", "CCF")
	u.sees("has been tried on no real file")
	u.click("CCF", "MARC 21")
	u.sees("No field is known to hold the title")
}

func TestAbbreviatedTitleIsProposedAndUsed(t *testing.T) {
	record := serial("Revista mexicana de cactáceas", "")
	record.Elements = append(record.Elements, isbd.Element{Kind: isbd.KeyTitle, Text: "Revista mexicana de cactáceas (Puebla)"})
	u := newUser(t, record)
	u.ctrl(fyne.Key7)
	u.click("Load the LTWA…")
	u.giveFile("ltwa.csv", "WORD;ABBREVIATIONS;LANGUAGES\nrevista;rev.;spa\nmexic-;mex.;mul\ncactáce-;cact.;spa\n")
	u.sees("List of abbreviations with 3 words")
	u.restart()
	u.ctrl(fyne.Key1)
	u.ctrl(fyne.KeyE)
	u.ctrl(fyne.KeyU)
	u.sees("Abbreviated title by ISO 4: Rev. mex. cact. (Puebla)")
	u.ctrl(fyne.KeyM)
	u.sees("<Rev. mex. cact. (Puebla)>")
	u.wait()
	u.ctrl(fyne.Key3)
	u.write("revista\n")
	u.sees("can also be made of the abbreviated title")
	u.ctrl(fyne.KeyM)
	u.paste("2009, no. 1")
	u.write("\n")
	u.hasQueued("IIGREVMEXCA200900000001--0001")
	u.shell.frame.ChangeSettings(func(s *model.Settings) { s.Labelling.Lines = []model.LabelLine{model.AbbreviatedLine} })
	u.ctrl(fyne.Key4)
	u.ctrl(fyne.KeyP)
	u.lastPDFSays("Rev. mex. cact. (Puebla)")
}
