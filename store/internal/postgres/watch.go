package postgres

import (
	"cmp"
	"context"
	"errors"
	"net"
	"time"

	"github.com/jackc/pgx/v5/pgconn"
)

const (
	retryEvery = 250 * time.Millisecond
	// A server that has been quiet for pulse is asked whether it is there, and has silence to answer.
	pulse, silence = time.Second, 6 * time.Second
)

// Watcher is told, on any goroutine, what happens at the server.
type Watcher struct {
	// Changed follows another desk's commit, and the server's return.
	Changed func()
	// Replaced follows a restore, at any desk.
	Replaced func()
	// Reached is given why the server cannot be reached, or nil once it can again.
	Reached func(failure error)
	// schema is the number of the catalogue's, which a restore makes anew.
	schema string
}

// Watch follows the server until ctx ends. Until then, whatever finds it gone waits for it in place of failing.
func (s *Server) Watch(ctx context.Context, w Watcher) {
	s.mutex.Lock()
	s.patience = ctx
	s.mutex.Unlock()
	go func() {
		isDown, reason := false, ""
		for ctx.Err() == nil {
			wasUp := false
			err := s.listen(ctx, &w, func() {
				if wasUp = true; isDown {
					w.Reached(nil)
				}
				isDown = false
				w.Changed()
			})
			if (!wasUp || pgconn.Timeout(err)) && ctx.Err() == nil { // One that is cut and made again at once is not worth telling of.
				if !isDown || reason != codeOf(err) {
					w.Reached(s.Explain(err))
				}
				isDown, reason = true, codeOf(err)
				s.pause(ctx)
			}
		}
		if isDown {
			s.isAbandoned.Store(true)
			s.cut()
		}
	}()
}

func (s *Server) listen(ctx context.Context, w *Watcher, listening func()) error {
	mayBeReplaced := false
	pg, err := s.connect(ctx, func(_ *pgconn.PgConn, n *pgconn.Notification) {
		if mayBeReplaced = mayBeReplaced || n.Payload == ""; n.Payload != s.desk {
			w.Changed()
		}
	})
	if err != nil {
		return err
	}
	defer func() { _ = (&session{pg: pg}).close() }()
	within := func(limit time.Duration, job func(context.Context) error) error {
		limited, cancel := context.WithTimeout(ctx, limit)
		defer cancel()
		return job(limited)
	}
	ask := func(ctx context.Context) error {
		mayBeReplaced = false
		results, err := pg.Exec(ctx, `LISTEN `+channel+`; SELECT CAST(to_regnamespace('fasciculo') AS oid)`).ReadAll()
		if err != nil {
			return err
		}
		was := w.schema
		if w.schema = string(results[1].Rows[0][0]); was != "" && was != w.schema {
			w.Replaced()
		}
		return nil
	}
	if err = within(silence, ask); err == nil {
		listening()
	}
	for err == nil && ctx.Err() == nil && !s.isRefusing.Load() { // By connecting again it meets what keeps a job waiting.
		if err = within(pulse, pg.WaitForNotification); errors.Is(err, context.DeadlineExceeded) || err == nil && mayBeReplaced {
			err = within(silence, ask)
		}
	}
	if ctx.Err() == nil && pgconn.Timeout(err) {
		s.cut()
	}
	return lostError{cmp.Or(errors.Join(err, ctx.Err()), net.ErrClosed)}
}

// waiting returns whether the server has been watched, and whether it still is.
func (s *Server) waiting() (ever, still bool) {
	s.mutex.Lock()
	defer s.mutex.Unlock()
	return s.patience != nil, s.patience != nil && s.patience.Err() == nil
}

// pause waits a moment for a server that is being watched, and reports whether to try it again.
func (s *Server) pause(ctx context.Context) bool {
	if _, still := s.waiting(); !still {
		return false
	}
	select {
	case <-ctx.Done():
		return false
	case <-time.After(retryEvery):
		return true
	}
}
