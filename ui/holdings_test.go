package ui

import (
	"testing"

	"fyne.io/fyne/v2"

	"fasciculo/model"
	"fasciculo/model/holdings"
	"fasciculo/model/isbd"
	"fasciculo/store"
)

// stating returns a user with twice-yearly titles, each given with its statement.
func stating(t *testing.T, titlesAndStatements ...string) *user {
	t.Helper()
	u := newUser(t)
	for i := 0; i < len(titlesAndStatements); i += 2 {
		record := serial(titlesAndStatements[i], "")
		record.Elements = append(record.Elements, isbd.Element{Kind: isbd.Note, Text: "Semestral"})
		record = must(u.catalogue.SaveRecord(t.Context(), record))
		must(u.catalogue.State(t.Context(), record.ID, holdings.Statement{Text: titlesAndStatements[i+1]}))
	}
	u.restart()
	return u
}

func (u *user) holds(id model.RecordID, want string, queued int) {
	u.t.Helper()
	_, labels, _ := u.catalogue.LabelQueue(u.t.Context(), store.Page{})
	if got := must(u.catalogue.Serial(u.t.Context(), id)).Run.Statement(); got != want || labels != queued {
		u.t.Errorf("%q is held with %d labels, want %q with %d", got, labels, want, queued)
	}
}

func TestAStatementIsDrawnAsItIsTypedAndCanBeUndone(t *testing.T) {
	u := stating(t, "Sur", "")
	u.ctrl(fyne.KeyR)
	u.click("Edit…")
	u.write("1990-91 1-2; 1993 4(2); y otros")
	u.sees("Understood as:", "1990-1991, 1-2; 1993, 4 (2)", "v. 2 · whole", "Not understood:", "y otros")
	u.holds(1, "", 0)
	u.press(fyne.KeyReturn)
	u.sees("Holdings saved.", "Not understood:", "Label…")
	u.holds(1, "1990-1991, 1-2; 1993, 4 (2); y otros", 0)
	u.ctrl(fyne.KeyZ)
	u.holds(1, "", 0)
}

func TestATooLongStatementStaysInItsDialog(t *testing.T) {
	u := stating(t, "Sur", "")
	u.ctrl(fyne.KeyT)
	u.write("1990 (1-200000)")
	u.press(fyne.KeyReturn)
	u.sees("more than 100000 issues", "1990 (1-200000)")
	u.holds(1, "", 0)
}

func TestAWholeYearIsLabelledAsTheUserCorrectsIt(t *testing.T) {
	u := stating(t, "Sur", "1990-1992, 1-3")
	u.ctrl(fyne.KeyR)
	u.ctrl(fyne.KeyI)
	u.sees("6 labels", "is an estimate", "IIGSUR-----199000100001--0001")
	u.write("1991")
	u.sees("2 labels")
	u.click("<1991, 2 (1-2)>")
	u.canvas().Focused().(fyne.Shortcutable).TypedShortcut(&fyne.ShortcutSelectAll{})
	u.write("1991, 2 (quizá el 2)")
	u.click("Make the labels")
	u.sees("is not understood. Correct it")
	u.click("<1991, 2 (quizá el 2)>")
	u.canvas().Focused().(fyne.Shortcutable).TypedShortcut(&fyne.ShortcutSelectAll{})
	u.write("1991, 2 (2)")
	u.click("Make the labels")
	u.holds(1, "1990, 1; 1991, 2 (2); 1992, 3", 1)
	u.ctrl(fyne.KeyZ)
	u.holds(1, "1990-1992, 1-3", 0)
}

func TestManyTitlesAreLabelledWithEstimatesOnlyIfAsked(t *testing.T) {
	u := stating(t, "Anales", "1990, 1 (1-2); 1991, 2", "Sur", "1980 (2)")
	u.ctrl(fyne.KeyM)
	u.press(fyne.KeyDown)
	u.ctrl(fyne.KeyM)
	u.ctrl(fyne.KeyI)
	u.sees("3 labels", "ANALES", "1991")
	u.click("Include whole years, estimating their numbers and volume from the years around them")
	u.sees("5 labels")
	u.click("Make the labels")
	u.holds(1, "1990-1991, 1-2", 5)
	u.ctrl(fyne.KeyZ)
	u.holds(2, "1980 (2)", 0)
}

func TestTheListIsShownInTheChosenNotation(t *testing.T) {
	u := stating(t, "Sur", "1990-1992, 1-3", "Anales", "")
	u.menu("List of titles and holdings…")
	u.sees("1 title with holdings.", "1990-1992, 1-3")
	u.click("Own: 1990, 5 (1-3)", "Z39.71: v.5:no.1-3 (1990)")
	u.sees("v.1-3 (1990-1992)")
}
