package frame

import (
	"context"
	"time"

	"fyne.io/fyne/v2/widget"

	"fasciculo/ui/internal/work"
)

// patience is how long a job may take before the window says that it is at work.
const patience = 300 * time.Millisecond

// Wait is Load for a job that may be long. If it is, a dialog says so and offers Cancel.
func Wait[T any](f *Frame, title string, job func(context.Context) (T, error), done func(T)) {
	ctx, cancel := context.WithCancel(context.Background())
	closeDialog := func() {}
	f.Work.Later(patience, func() {
		if ctx.Err() == nil {
			bar := widget.NewProgressBarInfinite()
			closeDialog = f.Ask(Dialog{Title: title, Content: bar, Dismiss: f.T("common.cancel"), OnDismiss: cancel})
			context.AfterFunc(ctx, func() { f.Work.Later(0, bar.Stop) })
		}
	})
	work.DoUnless(ctx, f.Work, job, func(result T, err error) {
		cancel()
		closeDialog()
		if err != nil {
			f.Fail(err)
			return
		}
		done(result)
	})
}
