package postgres

import (
	"bytes"
	"context"
	"crypto/rand"
	"database/sql/driver"
	"errors"
	"slices"
	"time"

	"fasciculo/model/finding"
	"fasciculo/store/internal/engine"
)

// The advisory locks, whose first half spells "Fasc". Whoever takes both takes them in this order.
const (
	lockCatalogue = `SELECT pg_advisory_xact_lock(1180791651, 1)`
	lockDesk      = `SELECT pg_advisory_xact_lock(1180791651, 2)`
)

// channel is that on which each commit is announced.
const channel = "fasciculo"

type transaction struct {
	conn *conn
	ctx  context.Context
	mode engine.Mode
	// held has what is still to be sent, and hasBegun is set once anything has been answered.
	held      []*statement
	heldBytes int
	hasBegun  bool
	// ahead has the reads that have been asked for before their time.
	ahead []*statement
	// failure is the first, after which nothing is sent.
	failure error
}

func begin(ctx context.Context, c *conn, mode engine.Mode) *transaction {
	t := &transaction{conn: c, ctx: ctx, mode: mode}
	if t.held = t.opening(); mode != engine.Reading {
		t.held = append(t.held, newStatement(`SELECT require_format(?)`, int64(c.server.newest)))
	}
	return t
}

// opening takes the locks. A desk that then falls silent for some seconds loses them, unless it is importing.
func (t *transaction) opening() []*statement {
	const write, brief = `BEGIN ISOLATION LEVEL READ COMMITTED`, `SET LOCAL idle_in_transaction_session_timeout = '8s'`
	var all []*statement
	for _, query := range [...][]string{
		engine.Reading: {`BEGIN ISOLATION LEVEL REPEATABLE READ READ ONLY`, `LOCK TABLE format IN ACCESS SHARE MODE`}, // No restore is under way.
		engine.Writing: {write, brief, lockCatalogue, lockDesk}, engine.Importing: {write, lockCatalogue}, engine.Serving: {write, brief, lockDesk},
	}[t.mode] {
		all = append(all, newStatement(query))
	}
	return all
}

// HoldDesks implements engine.Engine.
func (s *Server) HoldDesks(ctx context.Context, t engine.Tx) error {
	_, err := t.ExecContext(ctx, lockDesk)
	return err
}

func (t *transaction) query(st *statement, isAhead bool) (driver.Rows, error) {
	at := slices.IndexFunc(t.ahead, func(early *statement) bool {
		return early.sql == st.sql && slices.EqualFunc(early.values, st.values, bytes.Equal)
	})
	switch {
	case isAhead:
		t.held, t.ahead = append(t.held, st), append(t.ahead, st)
		return &rows{}, nil
	case at < 0:
		t.held = append(t.held, st)
	default:
		st = t.ahead[at]
		if t.ahead = slices.Delete(t.ahead, at, at+1); !slices.Contains(t.held, st) {
			return &st.answer, t.failure
		}
	}
	err := t.flush()
	return &st.answer, err
}

func (t *transaction) flush() error {
	batch := t.held
	switch t.held, t.heldBytes = nil, 0; {
	case t.failure != nil:
	case !t.hasBegun:
		t.failure, t.hasBegun = t.conn.insist(t.ctx, batch...), true
	default:
		if t.failure = t.conn.send(t.ctx, batch...); isLost(t.failure) {
			t.failure = errors.Join(engine.ErrInterrupted, t.failure)
		}
	}
	return t.failure
}

func (t *transaction) Rollback() error {
	c := t.conn
	if c.tx = nil; t.hasBegun && c.session != nil && c.send(t.ctx, newStatement(`ROLLBACK`)) != nil {
		return c.Close()
	}
	return nil
}

func (t *transaction) Commit() error {
	if !t.hasBegun { // What commits is never sent twice.
		_ = t.flush()
	}
	if t.failure != nil || t.mode == engine.Reading {
		return errors.Join(t.failure, t.Rollback())
	}
	token := rand.Text()
	t.held = append(t.held, newStatement(`SELECT note_write(?, ?)`, token, t.conn.server.desk), newStatement(`COMMIT`))
	switch err := t.flush(); {
	case isLost(err):
		t.conn.tx = nil
		return t.outcome(token, err)
	case err != nil:
		return errors.Join(err, t.Rollback())
	}
	t.conn.tx = nil
	return nil
}

// outcome asks whether a commit whose answer was lost took place. Once this has the same locks, that transaction has ended.
func (t *transaction) outcome(token string, interruption error) error {
	const leastPatience, retry = 30 * time.Second, 100 * time.Millisecond
	ctx := context.WithoutCancel(t.ctx)
	for start := time.Now(); ; time.Sleep(retry) {
		question := newStatement(`SELECT 1 FROM writes WHERE token = ?`, token)
		if err := t.conn.send(ctx, append(t.opening(), question, newStatement(`ROLLBACK`))...); err == nil && len(question.answer.all) > 0 {
			return nil
		} else if err == nil {
			return interruption
		}
		_ = t.conn.Close()
		if ever, still := t.conn.server.waiting(); !still && (ever || time.Since(start) > leastPatience) {
			return finding.Refuse("share.unsure", t.conn.server.link.String())
		}
	}
}
