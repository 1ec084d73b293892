package ui

import (
	"context"
	"sync/atomic"
	"time"

	"fasciculo/model"
	"fasciculo/ui/internal/frame"
)

// followEvery gathers a burst of other desks' changes into one reading.
const followEvery = 300 * time.Millisecond

// watching is the window's following of a shared catalogue.
type watching struct {
	stop context.CancelFunc
	// isDue is set from a change until the screen has been asked to follow it.
	isDue atomic.Bool
	// isLost is set while the server cannot be reached. Jobs then wait on the queue, in order, for its return.
	isLost bool
}

// watch follows the catalogue if it is shared, in place of any that was being followed.
func (s *shell) watch() {
	if s.watching != nil {
		s.watching.stop()
	}
	f, w := s.frame, &watching{}
	ctx, stop := context.WithCancel(s.running)
	s.watching, w.stop = w, stop
	f.Catalogue.Watch(ctx, func() {
		if !w.isDue.Swap(true) {
			f.Work.Later(followEvery, func() { s.follow(w) })
		}
	}, func() { f.Work.Later(0, func() { s.onReplaced(ctx) }) }, func(failure error) {
		f.Work.Later(0, func() {
			if ctx.Err() == nil {
				s.onReached(failure)
			}
		})
	})
}

// follow waits for its turn on the queue, and for any dialog or menu to close, under which the selection must not change.
func (s *shell) follow(w *watching) {
	f := s.frame
	f.WhenStored(func() {
		if f.Covered() {
			f.Work.Later(followEvery, func() { s.follow(w) })
			return
		}
		w.isDue.Store(false)
		f.RefreshSettings()
		if follower, follows := s.screen.(frame.Follower); follows {
			follower.Follow()
		}
	})
}

// onReplaced starts again after another desk's restore. The desk that restores has stopped this watching by its turn on the queue.
func (s *shell) onReplaced(watched context.Context) {
	f := s.frame
	f.WhenStored(func() {
		switch {
		case watched.Err() != nil:
		case f.Covered():
			f.Work.Later(followEvery, func() { s.onReplaced(watched) })
		default:
			s.leave()
			s.startAgain(func() { f.Alerts.Raise(frame.ChangedElsewhere, f.T("share.replaced")) })
		}
	})
}

func (s *shell) onReached(failure error) {
	f, wasLost := s.frame, s.watching.isLost
	if s.watching.isLost = failure != nil; failure != nil {
		f.Status.Clear() // It may say that the connection is back.
		f.Alerts.Raise(frame.LostServer, f.T("share.lost")+" "+f.Words.Error(failure))
	} else if wasLost {
		f.Alerts.Resolve(frame.LostServer)
		f.Status.Mention(f.T("share.back"))
	}
}

// move runs a job after which the catalogue is somewhere else, and builds every screen again.
func (s *shell) move(title string, job func(context.Context) error, notice string) {
	f := s.frame
	s.leave()
	f.WaitFor(title, func(ctx context.Context) error {
		s.backups.Wait()
		return job(ctx)
	}, func() {
		s.watch()
		s.backUpToday(func() {}) // By it the desk can go on alone.
		f.ChangeSettings(func(settings *model.Settings) { settings.Welcomed = true })
		s.rebuild(func() { f.Notify(title, f.T(notice, f.Catalogue.Name())) })
	})
}
