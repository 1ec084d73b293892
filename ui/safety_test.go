package ui

import (
	"testing"

	"fyne.io/fyne/v2"
)

func TestVersionAndDeletedRecordAreRestored(t *testing.T) {
	u := newUser(t, serial("Sur", ""))
	u.write("\nX")
	u.ctrl(fyne.Key1)
	u.ctrl(fyne.KeyH)
	u.write("\n")
	u.hasStored("Sur")
	u.ctrlShift(fyne.KeyDelete)
	u.hasStored()
	u.ctrlShift(fyne.KeyH)
	u.write("\n")
	u.hasStored("Sur")
}

func TestDailyBackupIsRestoredFromTheWindow(t *testing.T) {
	u := newUser(t, serial("Sur", ""))
	u.wait()
	u.ctrl(fyne.KeyN)
	u.write("Norte")
	u.ctrlShift(fyne.KeyS)
	u.sees("Daily")
	u.write("\t\t\n\n")
	u.sees("The catalogue as it was is in")
	u.write("\n")
	u.wait()
	u.hasStored("Sur")
	u.ctrlShift(fyne.KeyS)
	u.write("\t\t\n\n\n")
	u.hasStored("*Norte", "Sur")
}

func TestHelpAndShortcutsFollowTheScreen(t *testing.T) {
	u := newUser(t)
	u.ctrl(fyne.Key5)
	u.press(fyne.KeyF1)
	u.sees("To take stock")
	u.press(fyne.KeyEscape)
	u.menu("Keyboard shortcuts")
	u.sees("Ctrl+P\nLend")
}

func TestNoShortcutIsGivenTwice(t *testing.T) {
	u := newUser(t)
	for _, p := range places {
		u.shell.show(p)
		u.settle()
		labels := map[string]string{}
		for _, item := range u.menuItems() {
			if item.Shortcut == nil {
				continue
			} else if other, taken := labels[item.Shortcut.ShortcutName()]; taken {
				t.Errorf("%s: %s and %s", p.name, other, item.Label)
			}
			labels[item.Shortcut.ShortcutName()] = item.Label
		}
	}
}
