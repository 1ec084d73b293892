package store

import (
	"cmp"
	"context"
	"database/sql"
	"errors"
	"time"

	"fasciculo/model"
	"fasciculo/model/finding"
	"fasciculo/store/internal/engine"
	"fasciculo/store/internal/sqlite"
)

// querier is a transaction or the whole database.
type querier interface {
	QueryContext(ctx context.Context, query string, args ...any) (*sql.Rows, error)
	QueryRowContext(ctx context.Context, query string, args ...any) *sql.Row
}

// tx is a write transaction, with the time at which it began.
type tx struct {
	prepared
	now   string
	today model.Day
	// shelved has the records whose copies have come, gone or moved.
	shelved map[model.RecordID]bool
	// reserved, unless nil, tells the inventory numbers that must not be made up.
	reserved func(int) bool
}

// prepared is a querier that parses a statement once, however often it is run.
type prepared struct {
	on         engine.Tx
	statements map[string]*sql.Stmt
}

func (t tx) exec(ctx context.Context, query string, args ...any) error {
	statement, err := t.prepare(ctx, query)
	if err == nil {
		_, err = statement.ExecContext(uninterrupted(ctx), args...)
	}
	return err
}

// uninterrupted spares the driver a goroutine for each statement. Cancelling still ends the transaction, between statements.
func uninterrupted(ctx context.Context) context.Context { return context.WithoutCancel(ctx) }

func (p prepared) prepare(ctx context.Context, query string) (statement *sql.Stmt, err error) {
	if statement = p.statements[query]; statement == nil {
		if statement, err = p.on.PrepareContext(ctx, query); err == nil {
			p.statements[query] = statement // That of a transaction closes with it.
		}
	}
	return statement, err
}

// QueryContext implements querier.
func (p prepared) QueryContext(ctx context.Context, query string, args ...any) (*sql.Rows, error) {
	statement, err := p.prepare(ctx, query)
	if err != nil {
		return nil, err
	}
	return statement.QueryContext(uninterrupted(ctx), args...)
}

// QueryRowContext implements querier.
func (p prepared) QueryRowContext(ctx context.Context, query string, args ...any) *sql.Row {
	if statement, err := p.prepare(ctx, query); err == nil {
		return statement.QueryRowContext(uninterrupted(ctx), args...)
	}
	return p.on.QueryRowContext(ctx, query, args...) // Only this can make a Row that holds the error.
}

// read runs some queries on the catalogue as it is at one moment, and keeps no writer waiting.
func (c *Catalogue) read(ctx context.Context, queries func(querier) error) error {
	t, err := c.engine.Begin(ctx, engine.Reading)
	if err != nil {
		return c.explain(err)
	}
	snapshot := prepared{on: t, statements: map[string]*sql.Stmt{}}
	err = queries(snapshot)
	for _, statement := range snapshot.statements {
		err = cmp.Or(err, statement.Close())
	}
	if ended := t.Rollback(); ctx.Err() == nil {
		err = cmp.Or(err, ended)
	}
	return c.explain(cmp.Or(ctx.Err(), err))
}

// write runs change in a transaction, which it commits unless change fails.
func (c *Catalogue) write(ctx context.Context, change func(tx) error) error {
	return c.writeAs(ctx, engine.Writing, change)
}

// atDesk is write for a change of nothing but loans, uses, borrowers or the stocktake, which on a server need not wait for an import.
func (c *Catalogue) atDesk(ctx context.Context, change func(tx) error) error {
	return c.writeAs(ctx, engine.Serving, change)
}

func (c *Catalogue) writeAs(ctx context.Context, mode engine.Mode, change func(tx) error) error {
	t, err := c.engine.Begin(ctx, mode)
	if err != nil {
		return c.explain(err)
	}
	defer func() { _ = t.Rollback() }()
	if c.file != nil && sqlite.Exists(linkFile(c.path)) { // Another program may have moved it to a server while this waited for the lock.
		return finding.Refuse("store.displaced", c.path)
	}
	now := c.now()
	begun := tx{
		prepared: prepared{on: t, statements: map[string]*sql.Stmt{}},
		now:      now.UTC().Format(time.RFC3339), today: model.DayOf(now), shelved: map[model.RecordID]bool{},
	}
	if err = change(begun); err == nil {
		err = reindexShelved(ctx, begun)
	}
	if err != nil {
		return c.explain(cmp.Or(ctx.Err(), err))
	}
	return c.explain(t.Commit())
}

// persisting runs a job again if it lost its connection and stored nothing. It is for what is typed or
// scanned without waiting for an answer. The job must start each time from the same state.
func persisting[T any](job func() (T, error)) (result T, err error) {
	const tries = 20
	for range tries {
		if result, err = job(); !errors.Is(err, engine.ErrInterrupted) {
			break
		}
	}
	return result, err
}

// anyID and anyText are for IN, with a jsonList as their argument.
const (
	anyID   = `(SELECT CAST(value AS BIGINT) FROM json_each(?))`
	anyText = `(SELECT value FROM json_each(?))`
)

// sqlRow is one row of a result.
type sqlRow interface{ Scan(dest ...any) error }

// list runs a query and scans each of its rows.
func list[T any](ctx context.Context, q querier, scan func(sqlRow) (T, error), query string, args ...any) ([]T, error) {
	rows, err := q.QueryContext(ctx, query, args...)
	if err != nil {
		return nil, err
	}
	defer func() { _ = rows.Close() }() // rows.Err reports any failure.
	var items []T
	for rows.Next() {
		item, err := scan(rows)
		if err != nil {
			return nil, err
		}
		items = append(items, item)
	}
	return items, rows.Err()
}

func scanValue[T any](row sqlRow) (T, error) {
	var value T
	err := row.Scan(&value)
	return value, err
}

// value runs a query for one value, which is the zero value if there is no row.
func value[T any](ctx context.Context, q querier, query string, args ...any) (T, error) {
	v, err := scanValue[T](q.QueryRowContext(ctx, query, args...))
	if errors.Is(err, sql.ErrNoRows) {
		err = nil
	}
	return v, err
}

// pageOf returns a page of a list, and the length of the whole.
func pageOf[T any](
	ctx context.Context, c *Catalogue, scan func(sqlRow) (T, error), columns, from, order string, page Page, args ...any,
) ([]T, int, error) {
	items, err := list(ctx, c.db, scan, columns+from+` ORDER BY `+order+` LIMIT ? OFFSET ?`, append(args, page.limit(), page.Offset)...)
	if err != nil || page.Offset == 0 && (page.Limit <= 0 || len(items) < page.Limit) {
		return items, len(items), c.explain(err)
	}
	total, err := value[int](ctx, c.db, `SELECT count(*)`+from, args...)
	return items, total, c.explain(err)
}

// instant reads a stored time, or the zero time from NULL.
type instant time.Time

// Scan implements sql.Scanner.
func (i *instant) Scan(stored any) error {
	text, _ := stored.(string)
	if text == "" {
		return nil
	}
	at, err := time.Parse(time.RFC3339, text)
	*i = instant(at.Local())
	return err
}

// insert returns the new row's id. RETURNING would make SQLite flush the search index for each row.
func insert[ID ~int64](ctx context.Context, t tx, query string, args ...any) (ID, error) {
	statement, err := t.prepare(ctx, query)
	if err != nil {
		return 0, err
	}
	result, err := statement.ExecContext(uninterrupted(ctx), args...)
	if err != nil {
		return 0, err
	}
	id, err := result.LastInsertId()
	return ID(id), err
}
