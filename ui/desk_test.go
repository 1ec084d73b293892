package ui

import (
	"os"
	"strings"
	"testing"

	"fyne.io/fyne/v2"

	"fasciculo/model"
	"fasciculo/store"
)

// atDesk returns a user on Desk, with nos. 1 to 4 of Sur received as inventory numbers 1 to 4.
func atDesk(t *testing.T) *user {
	t.Helper()
	u := onLabels(t)
	u.ctrl(fyne.Key5)
	return u
}

func TestBackRunIsPreviewedReceivedAndUndone(t *testing.T) {
	u := receiving(t)
	u.ctrl(fyne.KeyR)
	u.write("1998-2009\t1-12\t\t4\t\t\t\t\t\t3 (2)")
	u.sees("47 issues", "to v. 12, no. 4 (2009)")
	u.write("\n")
	u.sees("1998-1999, 1-2; 2000, 3 (1,3-4); 2001-2009, 4-12", "<2010>\n", "<13>")
	u.ctrlShift(fyne.KeyZ)
	u.sees("No issues yet")
	u.hasQueued()
}

func TestGridReceivesAMissingIssueAndPatternIsCorrected(t *testing.T) {
	u := receiving(t)
	u.write("2009\t1\t1\n3\n")
	u.sees("2009, 1 (1,3)")
	u.ctrl(fyne.KeyG)
	u.press(fyne.KeyLeft, fyne.KeyLeft)
	u.sees("v. 1, no. 2 (2009) · missing")
	u.write("\n\n")
	u.sees("2009, 1 (1-3)", "<4>")
	u.ctrl(fyne.KeyE)
	u.write("\t6\t\t\t4-7")
	u.sees("No. 7 cannot be combined")
	u.write("\t\t\tKiosco\n")
	u.sees("No. 7 cannot be combined")
	u.press(fyne.KeyEscape)
	u.ctrl(fyne.KeyE)
	u.write("\t6\t\t\t4-5\t\t\tKiosco")
	u.sees("v. 1, no. 4-5 (2009)\nv. 1, no. 6 (2009)\nv. 2, no. 1 (2010)")
	u.write("\n")
	u.sees("<4-5>")
	u.ctrl(fyne.KeyL)
	u.sees("Kiosco", "2009, 1 (4-6); 2010-")
	u.write("\n")
	claims := must(u.catalogue.Claims(t.Context(), func(float64) {}))
	u.sees(claims[0].Claimed.Shown() + "\n")
	u.write("\t\t\t\n")
	if csv := string(must(os.ReadFile(u.opened[0]))); len(claims) != 1 || claims[0].Claimed == "" ||
		!strings.Contains(csv, `Kiosco,Sur,,"2009, 1 (4-6)`) {
		t.Errorf("got %+v and %s", claims, csv)
	}
}

func TestHurriedScansAreAllCountedAndOneUndone(t *testing.T) {
	u := atDesk(t)
	u.ctrl(fyne.KeyU)
	u.writeAhead("000001\t*iigsur'''''200900000002''0001*\n\t2\nnada\n")
	u.sees("No copy or title has the number “nada”")
	u.press(fyne.KeyDown, fyne.KeyDelete)
	u.sees("Undone")
	u.ctrl(fyne.KeyE)
	u.sees("Sur\n2\n0\n")
}

func TestLoanIsMadeListedAndReturned(t *testing.T) {
	u := atDesk(t)
	u.ctrl(fyne.KeyP)
	u.write("Ana Ruiz\t31/12/2099\n1\n")
	u.sees("Lent to Ana Ruiz until 31/12/2099")
	u.ctrl(fyne.KeyO)
	u.sees("31/12/2099\nAna Ruiz")
	u.press(fyne.KeyEscape)
	u.ctrl(fyne.KeyD)
	u.write("1\n1\n")
	u.sees("✓ Returned", "It was not on loan")
}

func TestUnknownCodeIsReceivedFromTheDesk(t *testing.T) {
	u := atDesk(t)
	u.write("IIGSUR-----2010003ENE./SU0102\n")
	u.sees("has not been received")
	u.ctrl(fyne.KeyR)
	u.write("\n")
	if got := must(u.catalogue.Scan(t.Context(), "IIGSUR-----2010003ENE./SU0102")); got.Status != model.StatusHeld {
		t.Errorf("got %+v", got)
	}
}

func TestStocktakeSurvivesARestart(t *testing.T) {
	u := atDesk(t)
	u.ctrl(fyne.KeyI)
	u.write("1\n2\n")
	u.restart()
	u.ctrl(fyne.Key5)
	u.ctrl(fyne.KeyI)
	u.write("4\n99\n")
	u.ctrl(fyne.KeyT)
	u.sees("Scanned: 4", "Missing\nSur\nno. 3 (2009)", "Unknown\n99")
	u.write("\t\t\t\t\n\n")
	if left, _, err := u.catalogue.StocktakeSoFar(t.Context()); must(left, err) != 0 ||
		len(must(u.catalogue.Statistics(t.Context(), store.NeverUsed, ""))) != 1 {
		t.Errorf("%d scans are left", left)
	}
}
