package ui

import (
	"testing"

	"fyne.io/fyne/v2"

	"fasciculo/model"
)

func TestUndoTakesBackTypingBeforeTheReceiptThatCameEarlier(t *testing.T) {
	u := receiving(t)
	u.write("2009\t\t1\n\tmay")
	u.ctrl(fyne.KeyZ)
	u.seesNo("<may>")
	u.hasQueued("IIGSUR-----200900000001--0001")
	u.ctrl(fyne.KeyZ)
	u.hasQueued()
}

func TestUndoUnderADialogLeavesTheLastActionAlone(t *testing.T) {
	u := receiving(t)
	u.write("2009\t\t1\n")
	u.ctrl(fyne.KeyU)
	u.ctrl(fyne.KeyZ)
	u.hasQueued("IIGSUR-----200900000001--0001")
}

func TestSettingIsUndone(t *testing.T) {
	u := newUser(t)
	u.click("Settings", "Dark")
	if got := must(u.catalogue.Settings(t.Context())).Theme; got != model.DarkTheme {
		t.Fatalf("the theme is %q", got)
	}
	u.ctrl(fyne.KeyZ)
	if got := must(u.catalogue.Settings(t.Context())).Theme; got != model.SystemTheme {
		t.Errorf("after undoing, the theme is %q", got)
	}
}

func TestTitleThatIsTypedAndErasedLeavesNoDraft(t *testing.T) {
	u := newUser(t)
	u.ctrl(fyne.KeyN)
	u.write("Su")
	u.wait()
	u.hasStored("*Su")
	u.press(fyne.KeyBackspace, fyne.KeyBackspace)
	u.wait()
	u.ctrl(fyne.Key1)
	u.hasStored()
}

func TestFinishedRecordThatIsErasedIsNotDiscarded(t *testing.T) {
	u := newUser(t, serial("Su", ""))
	u.write("\n")
	u.press(fyne.KeyBackspace, fyne.KeyBackspace)
	u.wait()
	u.ctrl(fyne.Key1)
	u.sees("1 record")
}

func TestUndoInDescribeFollowsWhatWasTypedAndNotTheKeyboard(t *testing.T) {
	u := newUser(t)
	u.ctrl(fyne.KeyN)
	u.write("Pedro Páramo\nnovela")
	u.press(fyne.KeyUp)
	u.ctrl(fyne.KeyZ)
	u.sees("<Pedro Páramo>")
	u.seesNo("novela")
	u.write("\nRulfo")
	u.press(fyne.KeyBackspace, fyne.KeyUp)
	u.write("cuento")
	u.press(fyne.KeyPageDown, fyne.KeyPageUp)
	u.ctrl(fyne.KeyZ)
	u.sees("Pedro Páramo / Rulf")
	u.ctrl(fyne.KeyZ)
	u.wait()
	u.hasStored("*Pedro Páramo")
}

func TestUndoAfterClaimingLeavesTheReceiptAlone(t *testing.T) {
	u := receiving(t)
	u.write("2009\t1\t1\n3\n")
	claimed := func() model.Day { return must(u.catalogue.Claims(t.Context(), func(float64) {}))[0].Claimed }
	for _, closes := range []bool{false, true} {
		u.click("Claims…", "All claimed today")
		if claimed() == "" {
			t.Fatal("nothing was claimed")
		} else if closes {
			u.click("Close")
		}
		u.ctrl(fyne.KeyZ)
		if day := claimed(); day != "" {
			t.Errorf("it is still claimed on %s", day)
		}
		u.press(fyne.KeyEscape)
	}
	u.sees("2 copies")
}
