package ui

import (
	"os/exec"
	"strings"
	"testing"

	"fyne.io/fyne/v2"
)

// receiving returns a user on Receive, with the title Sur chosen.
func receiving(t *testing.T) *user {
	t.Helper()
	u := newUser(t, serial("Sur", ""), serial("Anales", ""))
	u.ctrl(fyne.Key3)
	u.write("sur\n")
	return u
}

// seesCode checks the segments of the colour guide.
func (u *user) seesCode(segments string) {
	u.t.Helper()
	captions := strings.Fields("library title year volume number kind part copy check")
	var want strings.Builder
	for i, segment := range strings.Fields(segments) {
		want.WriteString(segment + "\n" + captions[i] + "\n")
	}
	u.sees(want.String())
}

func TestCodeBuildsUpFieldByField(t *testing.T) {
	u := newUser(t, serial("IEEE transactions", "ISSN 0018-9294"))
	u.ctrl(fyne.Key3)
	u.write("0018-9294\n20")
	u.seesCode("IIG 00189294 ???? 000")
	u.sees("The year on the issue", "is not a year")
	u.write("09\nLVI\n")
	u.hasQueued()
	u.write("9\t\t2")
	u.seesCode("IIG 00189294 2009 056 00009 -- 02 01 +6")
	u.write("\t\ts")
	u.seesCode("IIG 00189294 2009 056 00009 SU 02 01")
}

func TestQuickEntersReceiveARunOfIssues(t *testing.T) {
	u := receiving(t)
	u.write("2009\t\tnoviembre")
	u.writeAhead("\n\n\n")
	u.hasQueued("IIGSUR-----2009000NOV.---0001", "IIGSUR-----2009000DIC.---0001", "IIGSUR-----2010000ENE.---0001")
	u.sees("<febrero>", "3 copies")
}

func TestHeldCopyIsRefusedAndTheNextNumberOffered(t *testing.T) {
	u := receiving(t)
	u.write("2009\t\t9\n9")
	u.sees("Copy 1 of this issue is already held", "Use 2")
	u.write("\n")
	u.hasQueued("IIGSUR-----200900000009--0001")
	u.ctrl(fyne.KeyM)
	u.write("\n")
	u.hasQueued("IIGSUR-----200900000009--0001", "IIGSUR-----200900000009--0002")
}

func TestKeyIsAskedForAndJoinsTheList(t *testing.T) {
	u := newUser(t, serial("Boletín", ""))
	u.ctrl(fyne.KeyR)
	u.sees("alone does not identify a title")
	u.write("bol\n2009\n\n1\n")
	u.hasQueued("IIGBOL-----200900000001--0001")
	u.ctrl(fyne.KeyK)
	u.sees("BOL\n", "Boletín")
}

func TestCopyIsCorrectedWithdrawnAndPutBack(t *testing.T) {
	u := receiving(t)
	u.write("2009\t\t9\n")
	u.ctrl(fyne.KeyJ)
	u.press(fyne.KeyReturn)
	u.choose(0)
	u.sees("Correcting no. 9 (2009) and all its copies")
	u.write("2008\n\n\n")
	u.hasQueued("IIGSUR-----200800000009--0001")
	u.sees("The old code had not been printed or exported", "<10>")

	u.ctrl(fyne.KeyJ)
	u.press(fyne.KeyReturn)
	u.choose(6)
	u.sees("withdrawn")
	u.hasQueued()
	u.ctrlShift(fyne.KeyZ)
	u.hasQueued("IIGSUR-----200800000009--0001")
}

func TestLabelsStayQueuedUntilTheSheetComesOutWell(t *testing.T) {
	u := receiving(t)
	u.write("2009\t\t1\n\n")
	u.ctrl(fyne.Key4)
	u.sees("2 labels")
	u.write("15")
	u.sees("must be from 1 to 14")
	u.press(fyne.KeyBackspace, fyne.KeyBackspace)
	u.write("7\n")
	u.sees("Did the sheet come out well?")
	u.ctrl(fyne.Key1) // Shortcuts do nothing under a dialog.
	u.press(fyne.KeyEscape)
	u.sees("2 labels")
	u.write("\n\n")
	u.hasQueued()
	u.sees("No label is waiting", "<9>")
	text := string(must(exec.Command("pdftotext", u.opened[1], "-").Output()))
	if u.opened[0] == u.opened[1] || strings.Count(text, "IIGSUR") != 2 {
		t.Errorf("%q: %q", u.opened, text)
	}
}

func TestNumbersTypedWithoutPausesAreNotMixed(t *testing.T) {
	u := receiving(t)
	u.write("2009\t\t")
	u.writeAhead("21\n35\n21\n47\n")
	u.hasQueued("IIGSUR-----200900000021--0001", "IIGSUR-----200900000035--0001")
	u.sees("<21>", "already held")
}

func TestScanInTheCatalogueSelectsItsCopyAndEditsNothing(t *testing.T) {
	u := receiving(t)
	u.write("2009\t\t1\n\n\n")
	u.ctrl(fyne.Key1)
	u.write("IIGSUR-----200900000003--0001\nIIGSUR-----200900000001--0001\n")
	u.hasStored("Anales", "Sur")
	u.ctrl(fyne.KeyJ)
	u.press(fyne.KeyReturn)
	u.sees("no. 1 (2009) · copy 1")
}

func TestMistakenReceiptsAreTakenAway(t *testing.T) {
	u := receiving(t)
	u.write("2009\t\t1\n\n\n")
	u.ctrlShift(fyne.KeyZ)
	u.sees("2009 (1-2)", "<3>")
	u.ctrlShift(fyne.KeyZ)
	u.sees("There is nothing to undo")
	u.ctrl(fyne.KeyJ)
	u.press(fyne.KeyHome, fyne.KeyReturn)
	u.choose(8)
	u.write("\n")
	u.sees("2009 (1)\n")
	u.hasQueued("IIGSUR-----200900000001--0001")
}

func TestComingBackToAnEmptyFormStartsAtTheYear(t *testing.T) {
	u := receiving(t)
	u.ctrl(fyne.Key1)
	u.ctrl(fyne.Key3)
	u.write("2026\n7\n1\n")
	u.hasQueued("IIGSUR-----202600700001--0001")
}

func TestLikelySlipsInTheNumberArePointedOut(t *testing.T) {
	u := receiving(t)
	u.ctrl(fyne.KeyR)
	u.write("2008-2009\t\t\t4\n55")
	u.sees("usually has 4 numbers")
	u.press(fyne.KeyBackspace, fyne.KeyBackspace)
	u.write("sprng")
	u.sees("“sprng” is not a number, a month or a season")
}

func TestIssueBeingTypedOutlastsMendingItsTitle(t *testing.T) {
	u := receiving(t)
	u.write("2009\t56")
	u.ctrl(fyne.KeyD)
	u.ctrl(fyne.KeyReturn)
	u.ctrl(fyne.Key3)
	u.sees("<2009>", "<56>")
}

func TestIssueReceivedJustBeforeLeavingIsNoLongerADraft(t *testing.T) {
	u := receiving(t)
	u.write("2009\t\t6")
	u.wait()
	u.hurried = true
	u.write("\n")
	u.ctrl(fyne.Key1)
	u.hurried = false
	u.settle()
	if left := must(u.catalogue.Settings(t.Context())).OpenReceipt; left.Record != 0 {
		t.Errorf("got %+v", left)
	}
}
