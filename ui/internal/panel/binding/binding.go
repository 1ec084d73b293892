// Package binding is the dialogs in which issues are sent to the binder, taken back as a volume, and unbound.
package binding

import (
	"context"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/theme"

	"fasciculo/forms/look"
	"fasciculo/forms/widgets"
	"fasciculo/model"
	"fasciculo/ui/internal/frame"
)

// Tasks are what can be done about binding.
type Tasks struct {
	frame *frame.Frame
	// changed follows each change to the catalogue, and each undoing. It is given the volume that there is now, or an empty copy.
	changed func(volume model.Copy)
	// outcome, unless nil, repeats each notice in a dialog that hides the status bar.
	outcome *widgets.Text
}

// New returns the tasks, which call changed after each change with the volume that it made, or an empty copy.
func New(f *frame.Frame, changed func(volume model.Copy)) Tasks {
	return Tasks{frame: f, changed: changed}
}

// then returns the tasks for a dialog that must follow their changes too.
func (t Tasks) then(follow func()) Tasks {
	changed := t.changed
	t.changed = func(volume model.Copy) {
		changed(volume)
		follow()
	}
	return t
}

// over returns a dialog's content under a line in which the tasks, from now on, say what they have done.
func (t *Tasks) over(content fyne.CanvasObject, help string) fyne.CanvasObject {
	t.outcome = widgets.NewLine(look.Small, widgets.Muted(help))
	return widgets.Border(t.outcome, nil, nil, nil, content)
}

func (t Tasks) say(outcome ...widgets.Run) {
	if t.outcome != nil {
		t.outcome.Set(outcome...)
	}
}

// done reports a change, and offers its undoing.
func (t Tasks) done(notice string, volume model.Copy, undo func(context.Context) error) {
	f := t.frame
	f.Status.SayWithUndo(notice, func() {
		f.Change(undo, func() {
			t.say(widgets.Muted(f.T("binding.undone")))
			t.changed(model.Copy{})
		})
	})
	t.say(widgets.Run{Text: "✓  " + notice, Color: theme.ColorNameSuccess, Style: fyne.TextStyle{Bold: true}})
	t.changed(volume)
}

// selected returns those of some items that are at some places.
func selected[T any](items []T, places []int) []T {
	chosen := make([]T, len(places))
	for i, at := range places {
		chosen[i] = items[at]
	}
	return chosen
}
