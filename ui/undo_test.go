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
