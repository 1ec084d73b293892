package ui

import (
	"slices"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/driver/desktop"
)

// target returns the innermost T that shows a text, the last if there are several, and an event in the middle of that text.
func target[T any](u *user, text string) (T, *fyne.PointEvent) {
	u.t.Helper()
	place := fyne.CurrentApp().Driver().AbsolutePositionForObject
	for _, s := range slices.Backward(u.texts()) {
		for _, holder := range slices.Backward(s.holders) {
			if found, ok := holder.(T); ok && s.text == text {
				words := s.holders[len(s.holders)-1]
				at := place(words).AddXY(words.Size().Width/2, words.Size().Height/2)
				u.clicks++ // No time passes between clicks, so they are told from a double click by their place.
				return found, &fyne.PointEvent{Position: at.Subtract(place(holder)), AbsolutePosition: fyne.NewPos(float32(10*u.clicks), at.Y)}
			}
		}
	}
	u.t.Fatalf("there is no %q to point at:\n%s", text, u.screen())
	panic("unreachable")
}

func (u *user) click(texts ...string) {
	u.t.Helper()
	for _, text := range texts {
		u.clickWith(0, 1, text)
	}
}

func (u *user) clickWith(keys fyne.KeyModifier, times int, text string) {
	u.t.Helper()
	object, event := target[fyne.Tappable](u, text)
	for range times {
		if mouse, ok := object.(desktop.Mouseable); ok {
			mouse.MouseDown(&desktop.MouseEvent{PointEvent: *event, Button: desktop.MouseButtonPrimary, Modifier: keys})
		}
		object.Tapped(event)
	}
	u.settle()
}

func (u *user) rightClick(text string) {
	u.t.Helper()
	object, event := target[fyne.SecondaryTappable](u, text)
	object.TappedSecondary(event)
	u.settle()
}

// restOn leaves the pointer on something until its tooltip is due.
func (u *user) restOn(text string) {
	u.t.Helper()
	object, event := target[desktop.Hoverable](u, text)
	object.MouseIn(&desktop.MouseEvent{PointEvent: *event})
	u.wait()
}
