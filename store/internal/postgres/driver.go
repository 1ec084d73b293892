package postgres

import (
	"context"
	"database/sql/driver"
	"errors"
	"fmt"
	"slices"

	"fasciculo/store/internal/engine"
)

// connector is the driver under database/sql. It differs from pgx's own in sending what returns no rows together
// with what follows, which halves a receipt's round trips, and in outlasting a lost connection.
type connector struct{ server *Server }

func (c connector) Connect(context.Context) (driver.Conn, error) { return &conn{server: c.server}, nil }
func (c connector) Driver() driver.Driver                        { return c }
func (c connector) Open(string) (driver.Conn, error)             { return &conn{server: c.server}, nil }

// conn connects when it is first used, and again when it has to.
type conn struct {
	server  *Server
	session *session
	// tx is nil outside a transaction.
	tx *transaction
}

func (c *conn) Close() error {
	if c.session != nil {
		_ = c.session.close() // Nothing is under way.
		c.session = nil
	}
	return nil
}

// send tries once.
func (c *conn) send(ctx context.Context, batch ...*statement) error {
	if c.session == nil {
		pg, err := c.server.connect(ctx, nil)
		if err != nil {
			return err
		}
		c.session = &session{pg: pg, prepared: map[string]string{}}
	}
	err := c.session.send(batch)
	if isLost(err) {
		_ = c.Close()
	}
	return err
}

// insist sends what can safely be sent again, for as long as the server is waited for. A connection may have been lost
// while it was idle, and a reader may be made to give way to a restore, so there is always a second try.
func (c *conn) insist(ctx context.Context, batch ...*statement) error {
	const deadlock = "40P01"
	for try := 0; ; try++ {
		wasOpen := c.session != nil
		err := c.send(ctx, batch...)
		switch {
		case codeOf(err) == deadlock && try == 0:
			_ = c.Close()
		case !isLost(err):
			return err
		case !wasOpen && !c.server.pause(ctx):
			return errors.Join(ctx.Err(), err)
		}
	}
}

func valuesOf(args []driver.NamedValue) []driver.Value {
	values := make([]driver.Value, len(args))
	for i, arg := range args {
		values[i] = arg.Value
	}
	return values
}

func (c *conn) QueryContext(ctx context.Context, query string, args []driver.NamedValue) (driver.Rows, error) {
	st := newStatement(query, valuesOf(args)...)
	if c.tx == nil {
		err := c.insist(ctx, st)
		return &st.answer, err
	}
	return c.tx.query(st, ctx.Value(aheadKey{}) != nil)
}

func (c *conn) ExecContext(ctx context.Context, query string, args []driver.NamedValue) (driver.Result, error) {
	const mostHeld, mostBytes = 256, 1 << 20
	st, t := newStatement(query, valuesOf(args)...), c.tx
	if t == nil {
		return driver.ResultNoRows, c.send(ctx, st)
	} else if len(t.held) >= mostHeld || t.heldBytes > mostBytes {
		_ = t.flush() // It keeps its failure.
	}
	t.held, t.heldBytes = append(t.held, st), t.heldBytes+len(slices.Concat(st.values...))
	return held{t, st}, t.failure
}

// held is the result of a statement that has not been sent yet.
type held struct {
	tx *transaction
	*statement
}

func (h held) LastInsertId() (int64, error) {
	h.sql += " RETURNING id"
	if err := h.tx.flush(); err != nil || len(h.answer.all) == 0 {
		return 0, err
	}
	id, _ := h.answer.all[0][0].(int64)
	return id, nil
}

func (h held) RowsAffected() (int64, error) { return 0, errors.ErrUnsupported }

func (c *conn) Begin() (driver.Tx, error) { return nil, errors.ErrUnsupported }

func (c *conn) BeginTx(ctx context.Context, _ driver.TxOptions) (driver.Tx, error) {
	mode, isSet := ctx.Value(modeKey{}).(engine.Mode)
	if !isSet {
		return nil, fmt.Errorf("a transaction with no mode: %w", errors.ErrUnsupported)
	}
	c.tx = begin(ctx, c, mode)
	return c.tx, nil
}

func (c *conn) Prepare(query string) (driver.Stmt, error) { return named{c, query}, nil }

// named is a statement that the session prepares when it is first sent.
type named struct {
	conn  *conn
	query string
}

func (named) Close() error                               { return nil }
func (named) NumInput() int                              { return -1 }
func (named) Exec([]driver.Value) (driver.Result, error) { return nil, errors.ErrUnsupported }
func (named) Query([]driver.Value) (driver.Rows, error)  { return nil, errors.ErrUnsupported }

func (n named) ExecContext(ctx context.Context, args []driver.NamedValue) (driver.Result, error) {
	return n.conn.ExecContext(ctx, n.query, args)
}

func (n named) QueryContext(ctx context.Context, args []driver.NamedValue) (driver.Rows, error) {
	return n.conn.QueryContext(ctx, n.query, args)
}
