// Package work keeps slow jobs off the UI thread.
package work

import (
	"context"
	"sync"
	"time"
)

// Scheduler is how work returns to the UI thread. Tests supply their own.
type Scheduler struct {
	// Post runs a function on the UI thread, in order.
	Post func(func())
	// After calls a function, on any goroutine, once some time has passed.
	After func(time.Duration, func())
}

// Queue runs jobs one at a time, in the order given, so that a list read after
// a save shows what was saved.
type Queue struct {
	scheduler Scheduler
	mutex     sync.Mutex
	// last is closed when the latest job has ended.
	last chan struct{}
}

// NewQueue returns an idle queue.
func NewQueue(scheduler Scheduler) *Queue {
	q := &Queue{scheduler: scheduler, last: make(chan struct{})}
	close(q.last)
	return q
}

// Beside returns a queue of its own, for a job that should not hold up this one.
func (q *Queue) Beside() *Queue { return NewQueue(q.scheduler) }

// Do queues a job, and hands its result to done on the UI thread. A result is
// dropped once the program is closing, so done must never be what saves.
func Do[T any](q *Queue, job func(context.Context) (T, error), done func(T, error)) {
	ended := make(chan struct{})
	q.mutex.Lock()
	previous := q.last
	q.last = ended
	q.mutex.Unlock()
	go func() {
		defer close(ended)
		<-previous
		result, err := job(context.Background())
		q.scheduler.Post(func() { done(result, err) })
	}()
}

// Run is Do for a job with no result.
func Run(q *Queue, job func() error, done func(error)) {
	Do(q, func(context.Context) (struct{}, error) { return struct{}{}, job() }, func(_ struct{}, err error) { done(err) })
}

// Wait returns when every job queued so far has ended.
func (q *Queue) Wait() {
	q.mutex.Lock()
	last := q.last
	q.mutex.Unlock()
	<-last
}

// Later runs a function on the UI thread after a delay.
func (q *Queue) Later(delay time.Duration, run func()) {
	q.scheduler.After(delay, func() { q.scheduler.Post(run) })
}

// Latest is a line of jobs in which only the newest matters, such as the
// searches made while typing. Its zero value is ready, and it belongs to the UI thread.
type Latest struct {
	cancel context.CancelFunc
}

// Cancel stops the current job and drops its result.
func (l *Latest) Cancel() {
	if l.cancel != nil {
		l.cancel()
	}
}

// Next cancels the jobs so far, and returns the context for those that replace them.
func (l *Latest) Next() context.Context {
	l.Cancel()
	ctx, cancel := context.WithCancel(context.Background())
	l.cancel = cancel
	return ctx
}

// DoUnless is Do for a job that is skipped, stopped or dropped once ctx is cancelled.
func DoUnless[T any](ctx context.Context, q *Queue, job func(context.Context) (T, error), done func(T, error)) {
	Do(q, func(context.Context) (result T, err error) {
		if ctx.Err() == nil {
			result, err = job(ctx)
		}
		return result, err
	}, func(result T, err error) {
		if ctx.Err() == nil {
			done(result, err)
		}
	})
}
