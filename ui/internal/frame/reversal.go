package frame

import (
	"context"

	"fasciculo/store"
	"fasciculo/ui/internal/work"
)

// Reversibly makes a change, and reports it with its undoing. show reads again what is on the screen: after the change,
// after its undoing, and after a refusal, which may mean that it was outdated.
func (f *Frame) Reversibly(change func(context.Context) (store.Reversal, error), notice string, show func()) {
	work.Do(f.Work, change, func(r store.Reversal, err error) {
		if err != nil {
			f.Fail(err)
		} else {
			f.OfferReversal(r, notice, show)
		}
		show()
	})
}

// OfferReversal reports a change that has been made, with its undoing, after which it calls show.
func (f *Frame) OfferReversal(r store.Reversal, notice string, show func()) {
	f.Status.SayWithUndo(notice, func() {
		f.Change(func(ctx context.Context) error { return f.Catalogue.Reverse(ctx, r) }, show)
	})
}
