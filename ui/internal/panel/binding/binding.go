// Package binding is the dialogs in which issues are sent to the binder, taken back as a volume, and unbound.
package binding

import (
	"context"

	"fasciculo/model"
	"fasciculo/ui/internal/frame"
)

// Tasks are what can be done about binding.
type Tasks struct {
	frame *frame.Frame
	// changed follows each change to the catalogue, and each undoing. It is given the volume that there is now, or an empty copy.
	changed func(volume model.Copy)
}

// New returns the tasks, which call changed after each change with the volume that it made, or an empty copy.
func New(f *frame.Frame, changed func(volume model.Copy)) Tasks {
	return Tasks{frame: f, changed: changed}
}

// then returns the tasks for a dialog that must follow their changes too.
func (t Tasks) then(follow func()) Tasks {
	return New(t.frame, func(volume model.Copy) {
		t.changed(volume)
		follow()
	})
}

// done reports a change, and offers its undoing.
func (t Tasks) done(notice string, volume model.Copy, undo func(context.Context) error) {
	t.frame.Status.SayWithUndo(notice, func() { t.frame.Change(undo, func() { t.changed(model.Copy{}) }) })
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
