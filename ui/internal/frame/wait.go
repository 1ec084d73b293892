package frame

import (
	"context"
	"math"
	"sync/atomic"
	"time"

	"fyne.io/fyne/v2/widget"

	"fasciculo/ui/internal/work"
)

const (
	// patience is how long a job may take before the window says that it is at work.
	patience = 300 * time.Millisecond
	// progressEvery is how often the bar is redrawn.
	progressEvery = 100 * time.Millisecond
)

// Hold covers the window if a job that has just been queued is slow, so that what is typed next is not taken for part of it. Call release when it ends.
func (f *Frame) Hold() (release func()) {
	isOver, closeDialog := false, func() {}
	f.Work.Later(SlowSave, func() {
		if !isOver {
			closeDialog = f.Ask(Dialog{Title: f.T("share.held_title"), Message: f.T("share.held"), Focus: f.Window.Canvas().Unfocus})
		}
	})
	return func() {
		isOver = true
		closeDialog()
	}
}

// WaitFor is Wait for a job that has no result and reports no progress.
func (f *Frame) WaitFor(title string, job func(context.Context) error, done func()) {
	Wait(f, title, func(ctx context.Context, _ func(float64)) (struct{}, error) { return struct{}{}, job(ctx) }, func(struct{}) { done() })
}

// Wait is Load for a job that may be long. If it is, a dialog shows the share
// that the job reports as done, and offers Cancel. A job that ends well in spite
// of Cancel has still happened, so its result is passed on.
func Wait[T any](f *Frame, title string, job func(ctx context.Context, progress func(float64)) (T, error), done func(T)) {
	var (
		ctx, cancel = context.WithCancel(context.Background())
		share       atomic.Uint64
		bar         = widget.NewProgressBar()
		closeDialog = func() {}
		follow      func()
	)
	follow = func() {
		if ctx.Err() == nil {
			bar.SetValue(math.Float64frombits(share.Load()))
			f.Work.Later(progressEvery, follow)
		}
	}
	f.Work.Later(patience, func() {
		if ctx.Err() == nil {
			closeDialog = f.Ask(Dialog{Title: title, Content: bar, Dismiss: f.T("common.cancel"), OnDismiss: cancel})
			follow()
		}
	})
	work.Do(f.Work, func(context.Context) (T, error) {
		return job(ctx, func(done float64) { share.Store(math.Float64bits(done)) })
	}, func(result T, err error) {
		cancelled := ctx.Err() != nil
		cancel()
		closeDialog()
		switch {
		case err == nil:
			done(result)
		case !cancelled:
			f.Fail(err)
		}
	})
}
