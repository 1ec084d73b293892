package ui

import (
	"os"
	"slices"
	"testing"

	"fyne.io/fyne/v2"

	"fasciculo/forms/widgets"
	"fasciculo/model"
)

func (u *user) resize(size fyne.Size) {
	u.shell.frame.Window.Resize(size)
	u.wait()
}

func TestEveryScreenFitsTheSmallestWindowInBothLanguages(t *testing.T) {
	u := onLabels(t)
	for _, language := range []string{"es", "en"} {
		must(0, u.catalogue.ChangeSettings(t.Context(), func(s *model.Settings) { s.Language = language }))
		u.restart()
		u.resize(snugSize)
		for _, key := range []fyne.KeyName{fyne.Key1, fyne.Key2, fyne.Key3, fyne.Key4, fyne.Key5, fyne.Key6, fyne.Key7} {
			u.ctrl(key)
			if needs, has := u.shell.scroll.Content.MinSize(), u.shell.scroll.Size(); needs.Max(has) != has {
				t.Errorf("screen %s in %s needs %v and has %v", key, language, needs, has)
			}
		}
	}
}

func TestBackgroundsGrowWithTheWindow(t *testing.T) {
	u := onLabels(t)
	for i, key := range []fyne.KeyName{fyne.Key1, fyne.Key3, fyne.Key4, fyne.Key6} {
		u.ctrl(key)
		u.screen()
		u.resize(fyne.NewSize(float32(1500+100*i), 1000))
		for _, s := range u.texts() {
			for at, holder := range slices.Backward(s.holders[1:]) {
				_, inWidget := s.holders[at].(interface{ Count() int })
				if _, isPanel := holder.(*widgets.Panel); isPanel && inWidget && holder.Size() != s.holders[at].Size() {
					t.Fatalf("on screen %s a list is %v and its background %v", key, s.holders[at].Size(), holder.Size())
				}
			}
		}
	}
}

func TestTextSizeScalesTheWindowAndIsKept(t *testing.T) {
	t.Setenv(scaleVariable, "")
	u := newUser(t)
	u.click("Settings", "Large")
	u.restart()
	if got := os.Getenv(scaleVariable); got != "1.20" {
		t.Errorf("the scale is %q", got)
	}
	u.click("Settings", "Normal")
	if got := os.Getenv(scaleVariable); got != "1.00" {
		t.Errorf("the scale is %q", got)
	}
}
