package ui

import (
	"os"
	"os/exec"
	"path/filepath"
	"slices"
	"strings"
	"testing"

	"fyne.io/fyne/v2"

	"fasciculo/model"
	"fasciculo/model/isbd"
)

// onLabels returns a user on Labels, with nos. 1 to 4 of Sur in the queue.
func onLabels(t *testing.T) *user {
	t.Helper()
	u := receiving(t)
	u.write("2009\t\t1\n\n\n\n")
	u.ctrl(fyne.Key4)
	return u
}

func (u *user) lastPDF() string {
	return string(must(exec.Command("pdftotext", "-layout", u.opened[len(u.opened)-1], "-").Output()))
}

func TestRangeAndScansAreChosenPrintedAndPrintedAgain(t *testing.T) {
	u := onLabels(t)
	u.ctrl(fyne.KeyT)
	u.write("sur\n\t\t2-3\t2\n")
	u.ctrl(fyne.KeyF)
	u.write("000004\n")
	u.ctrl(fyne.KeyJ)
	u.write("3")
	u.sees("7 labels")
	u.ctrl(fyne.KeyP)
	u.write("\n")
	u.hasQueued("IIGSUR-----200900000001--0001")
	u.restart()
	u.ctrl(fyne.Key4)
	u.sees("<8>")
	u.ctrl(fyne.KeyH)
	u.write("\n\n")
	if text := u.lastPDF(); strings.Count(text, "no. 2") != 2 || strings.Count(text, "no. 4") != 3 || strings.Contains(text, "no. 1") {
		t.Errorf("the labels say %q", text)
	}
}

func TestNarrowSheetFallsBackOnTheShortCodeAndRefusesWhatCannotBeRead(t *testing.T) {
	u := onLabels(t)
	u.ctrl(fyne.KeyL)
	u.write("7651")
	u.sees("Bars of the inventory number")
	u.write("\n")
	u.sees("the bars hold the inventory number")
	u.write("\t\t\tc")
	u.sees("would be unreadable on avery-l7651")
	u.ctrl(fyne.KeyP)
	if len(u.opened) > 0 {
		t.Error("the job was printed")
	}
}

func TestOwnSheetIsCheckedKeptAndImported(t *testing.T) {
	u := onLabels(t)
	u.ctrl(fyne.KeyL)
	u.write("\t\t\nMía\t\t\t\t8")
	u.sees("run 22.95 mm past the foot")
	u.write("\t\t30\t\t\t\t30,0\n")
	u.write("\n")
	u.restart()
	u.ctrl(fyne.Key4)
	u.sees("A4 · 2 × 8 · 99.1 × 30 mm")

	path := filepath.Join(t.TempDir(), "t.xml")
	must(0, os.WriteFile(path,
		[]byte(`<Glabels-templates><Template brand="Otra" part="9" size="A5"><Label-rectangle width="120mm" height="40mm">
		<Layout nx="1" ny="4" x0="14mm" y0="20mm" dx="0" dy="40mm"/></Label-rectangle></Template></Glabels-templates>`), 0o600))
	u.ctrl(fyne.KeyL)
	u.write("\t\t\t\t\n" + path + "\n\n\n")
	u.sees("148 × 210 mm · 1 × 4")
}

func TestCalibrationIsKeptForThePrinter(t *testing.T) {
	u := onLabels(t)
	u.ctrl(fyne.KeyK)
	u.write("\n\t26\t\t283")
	u.sees("0 mm across and 6 mm down")
	u.write("\n")
	if got := must(u.catalogue.Settings(t.Context())).Labelling.Calibrations[""]; got.Offset.Y != 6 ||
		!strings.Contains(u.lastPDF(), "cross A should be at 20 × 20") {
		t.Errorf("got %+v", got)
	}
}

func TestMissingPrinterLeavesTheQueueAsItWas(t *testing.T) {
	u := onLabels(t)
	u.shell.frame.Settings.Labelling.Printer = "Sala"
	u.ctrl(fyne.KeyP)
	u.sees("The printer Sala is not there")
	u.press(fyne.KeyEscape)
	u.sees("4 labels")
	u.ctrl(fyne.KeyS)
	u.sees("Did the sheet come out well?")
}

func TestBookGetsCopiesAndASpineLabelAfterAWarningOfItsCharacters(t *testing.T) {
	book := serial("Ficciones", "")
	book.Material = isbd.Book
	u := newUser(t, book)
	u.ctrl(fyne.KeyR)
	u.write("863 B732f 科\tSala\t7\n")
	u.ctrl(fyne.KeyR)
	u.write("\t\t07\n")
	u.sees("belongs to a copy of “Ficciones”")
	u.press(fyne.KeyEscape)
	u.shell.frame.ChangeSettings(func(s *model.Settings) { s.Labelling.Kind = model.SpineLabel })
	u.ctrl(fyne.Key4)
	u.write("\n")
	u.sees("cannot be printed")
	u.write("\n\n")
	if got := strings.Fields(u.lastPDF()); !slices.Equal(got, []string{"863", "B732f", "?"}) {
		t.Errorf("the label says %q", got)
	}
	u.sees("1 label\n") // Its barcode is still due.
}

func TestLabelsOfASpoiltSheetStayToBePrintedAgain(t *testing.T) {
	u := onLabels(t)
	u.write("12\n")
	u.sees("How did the 2 sheets come out?")
	u.write("\t3\n")
	u.sees("“3” is not one of the sheets")
	u.press(fyne.KeyBackspace)
	u.write("2\n")
	u.sees("3 labels marked as printed. 1 is still to print.")
	u.hasQueued("IIGSUR-----200900000004--0001")

	u.ctrl(fyne.KeyT)
	u.write("sur\n\t\t1-2\t9\n")
	u.ctrl(fyne.KeyP)
	u.write("\t2\n")
	u.restart()
	u.ctrl(fyne.Key4)
	u.sees("no. 2 (2009)", "× 4", "4 labels")
	u.ctrl(fyne.KeyH)
	u.write("\n")
	u.sees("18 labels")
	if got := must(u.catalogue.Batches(t.Context())); len(got) != 2 {
		t.Errorf("an earlier job left %v", got)
	}
}

func TestScatteredStickersAreTypedAndOutlastAChangeOfTheFirst(t *testing.T) {
	u := onLabels(t)
	u.write("\t4, 6-7")
	u.press(fyne.KeyEscape)
	u.write("3")
	if got := u.shell.frame.Settings.Labelling.Used["avery-l7163"]; !slices.Equal(got, []int{1, 2, 4, 6, 7}) {
		t.Errorf("got %v", got)
	}
	u.write("\n\n")
	u.sees("<10>", "5 stickers are left")
}
