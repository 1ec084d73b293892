// Package engine says what a catalogue needs of its database. All else is written once, in package store, in the SQL that
// SQLite and PostgreSQL share, with SQLite's parameters and its hints to the planner.
package engine

import (
	"context"
	"database/sql"
	"errors"
	"fmt"

	"fasciculo/model/finding"
)

// Engine is an open database that holds a catalogue.
type Engine interface {
	Index
	// DB is for queries that need no transaction.
	DB() *sql.DB
	Begin(ctx context.Context, mode Mode) (Tx, error)
	// Ahead may run some reads of a transaction with a context in which they find no rows, so as to have their answers
	// ready, without a round trip, when each is next made. The transaction must not change those answers meanwhile.
	Ahead(ctx context.Context, reads func(context.Context))
	// HoldDesks makes a transaction of Importing keep those of Serving waiting from now until it ends.
	HoldDesks(ctx context.Context, t Tx) error
	// Snapshot fills an empty file with the catalogue, in SQLite's format, as it stands at one moment.
	Snapshot(ctx context.Context, path string) error
	// Explain turns an error into a refusal that names the cause and the catalogue. It leaves nil, a refusal or a cancellation as it is.
	Explain(err error) error
	Close() error
}

// Mode is what a transaction is for. Those that write take turns, but an engine may let one of Serving run beside one of Importing.
type Mode int

// The modes.
const (
	// Reading sees the catalogue as it is at one moment, and keeps no writer waiting.
	Reading Mode = iota
	Writing
	// Importing may be long, and writes no loan, use, borrower or stocktake unless it holds the desks.
	Importing
	// Serving writes nothing but those.
	Serving
)

// Tx is a transaction. An error of a statement that returns no rows may come from a later call.
type Tx interface {
	QueryContext(ctx context.Context, query string, args ...any) (*sql.Rows, error)
	QueryRowContext(ctx context.Context, query string, args ...any) *sql.Row
	PrepareContext(ctx context.Context, query string) (*sql.Stmt, error)
	ExecContext(ctx context.Context, query string, args ...any) (sql.Result, error)
	Commit() error
	// Rollback does nothing after Commit.
	Rollback() error
}

// Index searches the table record_words.
type Index interface {
	// Match returns a query, with its one argument, for the docid of each row in which a column, or with "" any, has all the words of one of some lists.
	Match(column string, anyOf [][]Word) (query, argument string)
}

// Word is folded, and has only letters, digits and what is not ASCII.
type Word struct {
	Text     string
	IsPrefix bool
}

// Table is one of a format's, as SQLite has it.
type Table struct {
	Name string
	// Definition and Indexes are CREATE statements.
	Definition string
	Indexes    []string
	Columns    []string
	References []Reference
	// Key, unless empty, is the column that numbers its rows. Where IsCounted, no number is given twice, even after a deletion.
	Key       string
	IsCounted bool
}

// Reference is a foreign key.
type Reference struct{ Column, Table, OnDelete string }

// ErrInterrupted is wrapped by the error of a transaction that lost its connection, and of which nothing was stored.
var ErrInterrupted = errors.New("interrupted")

// Failure explains a low-level error, whose own text is the last argument.
func Failure(code string, cause error, args ...string) error {
	return fmt.Errorf("%w: %w", finding.Refuse(code, append(args, cause.Error())...), cause)
}

// IsRefusal reports whether an error has a message for the user.
func IsRefusal(err error) bool {
	var refusal interface{ Message() (string, []string) }
	return errors.As(err, &refusal)
}

// NeedsNoWords reports whether Explain leaves an error as it is.
func NeedsNoWords(err error) bool {
	return err == nil || IsRefusal(err) || errors.Is(err, context.Canceled)
}
