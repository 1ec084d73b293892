package ui

import (
	"testing"

	"fyne.io/fyne/v2"
)

const (
	withCtrl  = fyne.KeyModifierShortcutDefault
	withShift = fyne.KeyModifierShift
)

func TestSeveralRecordsAreDeletedTogetherAndComeBack(t *testing.T) {
	u := newUser(t, serial("Anales", ""), serial("Boletín", ""), serial("Cuadernos", ""), serial("Diario", ""))
	u.click("Anales")
	u.clickWith(withShift, 1, "Diario")
	u.clickWith(withCtrl, 1, "Boletín")
	u.sees("3 selected")
	u.rightClick("Cuadernos")
	u.click("Delete")
	u.sees("Delete these 3 records?")
	u.click("Delete")
	u.hasStored("Boletín")
	u.ctrl(fyne.KeyZ)
	u.hasStored("Anales", "Boletín", "Cuadernos", "Diario")
}

func TestRightClickOutsideTheSelectionActsOnThatRecordAlone(t *testing.T) {
	u := newUser(t, serial("Anales", ""), serial("Boletín", ""), serial("Cuadernos", ""))
	u.click("Anales")
	u.clickWith(withShift, 1, "Boletín")
	u.rightClick("Cuadernos")
	u.click("Delete")
	u.hasStored("Anales", "Boletín")
}

func TestDoubleClickOpensARecordAndFinishingGoesBackToTheSearch(t *testing.T) {
	u := newUser(t, serial("Anales del sur", ""), serial("Boletín", ""), serial("Sur", ""))
	u.write("sur")
	u.clickWith(0, 2, "Sur")
	u.write("co")
	u.click("Finish")
	u.sees("<sur>", "2 records", "Surco")
}

func TestSeveralCopiesAreShelvedAndWithdrawn(t *testing.T) {
	u := onLabels(t)
	u.ctrl(fyne.Key3)
	u.click("no. 4 (2009) · copy 1")
	u.clickWith(withShift, 1, "no. 3 (2009) · copy 1")
	u.rightClick("no. 3 (2009) · copy 1")
	u.click("Withdraw these 2 copies")
	u.sees("2009 (1-2)")
	u.ctrl(fyne.KeyZ)
	u.sees("2009 (1-4)")
	u.rightClick("no. 3 (2009) · copy 1")
	u.click("Call number and location…")
	u.write("\tCellar\n")
	u.sees("2 copies", "Cellar")
	u.ctrl(fyne.KeyZ)
	u.seesNo("Cellar")
}

func TestCancelledCopyComesBackWithItsCode(t *testing.T) {
	u := receiving(t)
	u.write("2009\t\t1\n")
	u.rightClick("no. 1 (2009) · copy 1")
	u.click("Take it away: entered by mistake…")
	u.write("\n")
	u.hasQueued()
	u.ctrl(fyne.KeyZ)
	u.hasQueued("IIGSUR-----200900000001--0001")
}

func TestMissingIssuesAreReceivedFromTheGrid(t *testing.T) {
	u := receiving(t)
	u.write("2009\t1\t1\n4\n")
	u.click("2")
	u.clickWith(withShift, 1, "3")
	u.rightClick("3")
	u.click("Receive these 2 issues")
	u.sees("2009, 1 (1-4)")
	u.ctrl(fyne.KeyZ)
	u.sees("2009, 1 (1,4)")
}

func TestSeveralLabelsAreTakenOffTheList(t *testing.T) {
	u := onLabels(t)
	u.click("no. 1 (2009) · copy 1")
	u.clickWith(withCtrl, 1, "no. 3 (2009) · copy 1")
	u.rightClick("no. 1 (2009) · copy 1")
	u.click("Take these 2 off the list")
	u.hasQueued("IIGSUR-----200900000002--0001", "IIGSUR-----200900000004--0001")
	u.ctrl(fyne.KeyZ)
	u.sees("4 labels")
}

func TestSeveralLoansAreReturnedFromTheirList(t *testing.T) {
	u := atDesk(t)
	u.ctrl(fyne.KeyP)
	u.write("Ana\t31/12/2099\n1\n2\n3\n")
	out := func(want int) {
		t.Helper()
		if got := len(must(u.catalogue.Loans(t.Context(), false))); got != want {
			t.Fatalf("%d copies are out, want %d", got, want)
		}
	}
	u.ctrl(fyne.KeyO)
	u.click("no. 1 (2009) · copy 1")
	u.clickWith(withCtrl, 1, "no. 3 (2009) · copy 1")
	u.rightClick("no. 3 (2009) · copy 1")
	u.click("Take these 2 back")
	out(1)
	u.ctrl(fyne.KeyZ)
	out(3)
}

func TestTooltipIsShownAndTakesNoKey(t *testing.T) {
	u := newUser(t, serial("Sur", ""))
	const tip = "Gather records"
	u.seesNo(tip)
	u.restOn("Mark")
	u.sees(tip)
	u.write("s")
	u.sees("<s>")
	u.seesNo(tip)
}

func TestDoubleClickChoosesABorrower(t *testing.T) {
	u := atDesk(t)
	u.click("Lend")
	u.write("Ana")
	u.clickWith(0, 2, "+ Add “Ana”")
	u.write("1\n")
	u.sees("Lent to Ana")
}

func TestButtonsActOnAllTheSelectedCells(t *testing.T) {
	u := receiving(t)
	u.write("2009\t1\t1\n4\n")
	u.click("2")
	u.clickWith(withCtrl, 1, "3")
	u.click("Receive")
	u.sees("2009, 1 (1-4)")
	u.click("1")
	u.clickWith(withShift, 1, "3")
	u.click("Actions")
	u.sees("Withdraw these 3 copies")
	u.press(fyne.KeyEscape)
	u.click("v. 1, no. 4 (2009) · copy 1", "Actions")
	u.sees("Withdraw this copy")
}
