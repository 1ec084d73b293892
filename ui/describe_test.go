package ui

import (
	"database/sql"
	"slices"
	"testing"

	"fyne.io/fyne/v2"

	"fasciculo/store/storetest"
)

func (u *user) nextAreas(n int) { u.press(slices.Repeat([]fyne.KeyName{fyne.KeyPageDown}, n)...) }

func TestPreviewFollowsEachKeystrokeThroughAllEightAreas(t *testing.T) {
	u := newUser(t)
	u.ctrl(fyne.KeyN)
	u.seesNo("title is missing")
	u.sees("The chief title", "Example: IEEE")
	u.write("Sur\nr")
	u.sees("Sur : r\n")
	u.write("evista\nOcampo\nEd. especial\nNo. 1-\nS.l.")
	u.ctrl(fyne.KeyK)
	u.write("\ns.n.")
	u.ctrl(fyne.KeyK)
	u.write("\n1931-\nv.\nil.\n24 cm\nLetras\n3\nTrimestral\nISSN 0035-0478\nSur (Buenos Aires)\nGratuita\n")
	const want = "Sur : revista / Ocampo. — Ed. especial. — No. 1- . — [S.l. : s.n.], 1931- . — v. : il. ; 24 cm. — (Letras ; 3). — " +
		"Trimestral. — ISSN 0035-0478 = Sur (Buenos Aires) : Gratuita"
	u.sees(want)
	u.press(fyne.KeyReturn) // Enter in the last field went to Finish.
	u.hasStored(want)
	u.sees("Finished: Sur", "The description appears here")
}

func TestElementsAreRepeatedMadeParallelMovedAndRemoved(t *testing.T) {
	u := newUser(t)
	u.ctrl(fyne.KeyN)
	u.write("Uno")
	u.ctrl(fyne.KeyR)
	u.write("One\n\nAna")
	u.ctrl(fyne.KeyR)
	u.write("Eva")
	u.sees("Uno = One / Ana ; Eva\n")
	u.ctrl(fyne.KeyUp)
	u.sees("Uno = One / Eva ; Ana\n")
	u.press(fyne.KeyDown)
	u.ctrl(fyne.KeyL)
	u.sees("Uno = One / Eva = Ana\n")
	u.ctrlShift(fyne.KeyDelete)
	u.ctrl(fyne.KeyE)
	u.choose(2)
	u.write("Mapa")
	u.sees("Uno [Mapa] = One / Eva\n")
}

func TestHintsOfferAFixAndErrorsStopOnlyFinish(t *testing.T) {
	u := newUser(t)
	u.ctrl(fyne.KeyN)
	u.ctrl(fyne.KeyReturn)
	u.sees("The title is missing")
	u.write("Sur : revista")
	u.sees("belongs in a field of its own", "ISBD(G)\u00a00.4.1")
	u.ctrl(fyne.KeyM)
	u.sees("<Sur>", "<revista>")
	u.nextAreas(7)
	u.write("ISSN 0018-9295")
	u.press(fyne.KeyPageUp)
	u.ctrl(fyne.KeyReturn)
	u.sees("it would end in 4")
	u.wait()
	u.hasStored("*Sur : revista. — ISSN 0018-9295")
	u.press(fyne.KeyBackspace)
	u.write("4")
	u.ctrl(fyne.KeyReturn)
	u.hasStored("Sur : revista. — ISSN 0018-9294")
}

func TestDraftSavesItselfOnceAndIsReopened(t *testing.T) {
	u := newUser(t)
	u.ctrl(fyne.KeyN)
	u.ctrl(fyne.Key1)
	u.hasStored()
	u.ctrl(fyne.Key2)
	u.hurried = true
	u.write("Bor")
	u.wait()
	u.write("ra")
	u.ctrl(fyne.Key1)
	u.hurried = false
	u.settle()
	u.hasStored("*Borra")
	u.ctrl(fyne.Key2)
	u.write("dor")
	u.restart()
	u.ctrl(fyne.Key2)
	u.sees("<Borrador>", "Draft saved")
}

func TestEditingAFinalRecordCanBeDiscarded(t *testing.T) {
	u := newUser(t, serial("Sur", ""))
	u.press(fyne.KeyReturn)
	u.wait()
	u.hasStored("Sur")
	u.write("este")
	u.wait()
	u.hasStored("*Sureste")
	u.menu("Discard the changes since opening")
	u.hasStored("Sur")
}

func TestEditMadeElsewhereIsNotOverwritten(t *testing.T) {
	u := newUser(t, serial("Sur", ""))
	u.press(fyne.KeyReturn)
	other := u.records()[0]
	other.Elements[0].Text = "Norte"
	must(u.catalogue.SaveRecord(t.Context(), other))
	u.write("este")
	u.wait()
	u.sees("now a separate record")
	u.hasStored("Norte", "*Sureste")
}

func TestFailedSaveKeepsTheTextAndIsTriedAgain(t *testing.T) {
	u := newUser(t)
	storetest.OnlyOnFile(u.t)
	db := must(sql.Open("sqlite3", u.catalogue.Path()))
	t.Cleanup(func() { must(0, db.Close()) })
	must(db.Exec(`CREATE TRIGGER broken BEFORE INSERT ON records BEGIN SELECT RAISE(FAIL, 'no room'); END`))
	u.ctrl(fyne.KeyN)
	u.write("Sur")
	u.wait()
	u.sees("could not be read or written: no room")
	u.press(fyne.KeyEscape)
	u.sees("<Sur>", "Not saved")
	u.ctrl(fyne.KeyQ)
	u.sees("A draft has not been saved")
	u.press(fyne.KeyEscape)
	must(db.Exec(`DROP TRIGGER broken`))
	u.ctrl(fyne.Key1)
	u.hasStored("*Sur")
}

func TestFinishLabelsABareISSNAndWarnsIfAnotherTitleHasIt(t *testing.T) {
	u := newUser(t, serial("Anterior", "ISSN 0018-9294"))
	u.ctrl(fyne.KeyN)
	u.write("Otra")
	u.nextAreas(7)
	u.write("00189294")
	u.ctrl(fyne.KeyReturn)
	u.sees("“Anterior” has the ISSN 0018-9294 too")
	u.hasStored("Anterior. — ISSN 0018-9294", "Otra. — ISSN 0018-9294")
}
