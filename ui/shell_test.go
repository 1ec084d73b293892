package ui

import (
	"fmt"
	"os"
	"regexp"
	"testing"

	"fyne.io/fyne/v2"

	"fasciculo/model"
)

func TestFirstStartAsksOnceAndCanAddExamples(t *testing.T) {
	u := newFirstUser(t)
	u.restart()
	u.press(fyne.KeyLeft)
	u.write("\nPopular\nii\n")
	u.sees("Le damos la bienvenida", "«ii» no sirve")
	u.write("iig\t \n")
	u.sees("Interciencia")
	u.restart()
	if s := u.shell.frame.Settings; s.LibraryName != "Popular" || s.LibraryCode != "IIG" || s.Language != "es" || !s.Welcomed {
		t.Errorf("settings are %+v", s)
	}
}

func TestSkippedLibraryCodeIsAskedForOnReceive(t *testing.T) {
	u := newFirstUser(t)
	must(u.catalogue.SaveRecord(t.Context(), serial("Sur", "")))
	u.restart()
	u.write("\t\t\t\t\t\n")
	u.ctrl(fyne.KeyR)
	u.write("abc\n2009\n\n1\n")
	u.hasQueued("ABCSUR-----200900000001--0001")
	if code := must(u.catalogue.Settings(t.Context())).LibraryCode; code != "ABC" {
		t.Errorf("the setting is %q", code)
	}
}

func TestLanguageSwitchesAtOnceAndKeepsTheDraft(t *testing.T) {
	u := newUser(t)
	u.ctrl(fyne.KeyN)
	u.write("Sur")
	u.ctrl(fyne.Key7)
	u.press(fyne.KeyLeft)
	u.sees("Ajustes")
	u.ctrl(fyne.Key2)
	u.sees("Título propiamente dicho", "<Sur>")
}

func TestEveryScreenIsTranslatedAndFitsASmallDisplay(t *testing.T) {
	untranslated := regexp.MustCompile(`(?m)^[a-z]+\.[a-z_.]{4,}$`)
	for _, language := range []string{"es", "en"} {
		u := newUser(t, serial("Sur", ""))
		u.shell.frame.ChangeSettings(func(s *model.Settings) { s.Language = language })
		u.restart()
		u.ctrl(fyne.KeyR)
		for _, p := range places {
			u.ctrl(p.key)
			if key := untranslated.FindString(u.screen()); key != "" {
				t.Errorf("%s in %s shows %s", p.name, language, key)
			}
			if least := u.canvas().Content().MinSize(); least.Width > 1024 || least.Height > 640 {
				t.Errorf("%s in %s needs %v", p.name, language, least)
			}
			keys := map[string]bool{}
			for _, item := range u.menuItems() {
				if item.Shortcut != nil && keys[item.Shortcut.ShortcutName()] {
					t.Errorf("%s gives the key of %q twice", p.name, item.Label)
				} else if item.Shortcut != nil {
					keys[item.Shortcut.ShortcutName()] = true
				}
			}
		}
	}
}

func TestCatalogueSearchesPagesDuplicatesAndUndoesADeletion(t *testing.T) {
	records := []model.Record{serial("Ávila", "")}
	for i := range 120 {
		records = append(records, serial(fmt.Sprintf("Boletín %03d", i), ""))
	}
	u := newUser(t, records...)
	u.sees("121 records")
	for range 12 {
		u.press(fyne.KeyPageDown)
	}
	u.sees("Record 121")
	u.write("AVILA")
	u.sees("1 record\n", "Record 1 ·")
	u.ctrlShift(fyne.KeyDelete)
	u.sees("No record matches", "Deleted: Ávila")
	u.ctrlShift(fyne.KeyZ)
	u.ctrl(fyne.KeyD)
	u.write(" hoy")
	u.ctrl(fyne.Key1)
	u.sees("2 records", "Ávila hoy", "Draft")
}

// BenchmarkScreens opens each screen for the first time, with its data but without painting, on
// the large catalogue that cmd/workstation's benchmarks leave in bin/.
func BenchmarkScreens(b *testing.B) {
	const large = "../bin/bench-100000.db"
	if _, err := os.Stat(large); err != nil {
		b.Skip("`make bench` builds the large catalogue")
	}
	u := newUserOf(b, large)
	for _, p := range places {
		b.Run(p.name, func(b *testing.B) {
			for b.Loop() {
				b.StopTimer()
				u.restart()
				b.StartTimer()
				u.shell.show(p)
				u.settle()
			}
		})
	}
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

func TestChangingTheLanguageKeepsTheIssueBeingTyped(t *testing.T) {
	u := receiving(t)
	u.write("2009\t56")
	u.ctrl(fyne.Key7)
	u.press(fyne.KeyLeft)
	u.ctrl(fyne.Key3)
	u.sees("Volumen", "<2009>", "<56>")
}
