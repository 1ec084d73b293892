package store

import (
	"cmp"
	"context"
	"database/sql"
	"errors"
	"time"

	"fasciculo/model"
	"fasciculo/model/finding"
)

// querier is a transaction or the whole database.
type querier interface {
	QueryContext(ctx context.Context, query string, args ...any) (*sql.Rows, error)
	QueryRowContext(ctx context.Context, query string, args ...any) *sql.Row
}

// tx is a write transaction, with the time at which it began.
type tx struct {
	*sql.Tx
	now   string
	today model.Day
	// prepared saves parsing a statement again in a transaction that runs it many times.
	prepared map[string]*sql.Stmt
	// shelved has the records whose copies have come, gone or moved.
	shelved map[model.RecordID]bool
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

func (t tx) prepare(ctx context.Context, query string) (statement *sql.Stmt, err error) {
	statement = t.prepared[query]
	if statement == nil {
		statement, err = t.PrepareContext(ctx, query) // It closes with the transaction.
		t.prepared[query] = statement
	}
	return statement, err
}

// QueryContext implements querier.
func (t tx) QueryContext(ctx context.Context, query string, args ...any) (*sql.Rows, error) {
	statement, err := t.prepare(ctx, query)
	if err != nil {
		return nil, err
	}
	return statement.QueryContext(uninterrupted(ctx), args...)
}

// QueryRowContext implements querier.
func (t tx) QueryRowContext(ctx context.Context, query string, args ...any) *sql.Row {
	if statement, err := t.prepare(ctx, query); err == nil {
		return statement.QueryRowContext(uninterrupted(ctx), args...)
	}
	return t.Tx.QueryRowContext(ctx, query, args...) // Only this can make a Row that holds the error.
}

// repeating is a querier for reads that are run many times, each of which it parses once.
type repeating struct {
	db       *sql.DB
	prepared map[string]*sql.Stmt
}

func (r repeating) prepare(ctx context.Context, query string) *sql.Stmt {
	if r.prepared[query] == nil {
		r.prepared[query], _ = r.db.PrepareContext(ctx, query) // Running it unprepared gives the error.
	}
	return r.prepared[query]
}

// QueryContext implements querier.
func (r repeating) QueryContext(ctx context.Context, query string, args ...any) (*sql.Rows, error) {
	if statement := r.prepare(ctx, query); statement != nil {
		return statement.QueryContext(uninterrupted(ctx), args...)
	}
	return r.db.QueryContext(ctx, query, args...)
}

// QueryRowContext implements querier.
func (r repeating) QueryRowContext(ctx context.Context, query string, args ...any) *sql.Row {
	if statement := r.prepare(ctx, query); statement != nil {
		return statement.QueryRowContext(uninterrupted(ctx), args...)
	}
	return r.db.QueryRowContext(ctx, query, args...)
}

func (r repeating) close() {
	for _, statement := range r.prepared {
		if statement != nil {
			_ = statement.Close() // It only read.
		}
	}
}

// write runs change in a transaction, which it commits unless change fails.
func (c *Catalogue) write(ctx context.Context, change func(tx) error) error {
	if c.displaced() {
		return finding.Refuse("store.displaced", c.path)
	}
	t, err := c.db.BeginTx(ctx, nil)
	if err != nil {
		return c.explain(err)
	}
	defer func() { _ = t.Rollback() }() // Does nothing after a commit.
	now := c.now()
	begun := tx{
		Tx: t, now: now.UTC().Format(time.RFC3339), today: model.DayOf(now), prepared: map[string]*sql.Stmt{}, shelved: map[model.RecordID]bool{},
	}
	if err = change(begun); err == nil {
		err = reindexShelved(ctx, begun)
	}
	if err != nil {
		return c.explain(cmp.Or(ctx.Err(), err))
	}
	return c.explain(t.Commit())
}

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
