// Package sqlite is the engine of a catalogue that is one file, as every backup is.
package sqlite

import (
	"cmp"
	"context"
	"database/sql"
	"errors"
	"io/fs"
	"net/url"
	"os"
	"runtime"
	"strings"
	"time"

	"github.com/mattn/go-sqlite3"

	"fasciculo/model/finding"
	"fasciculo/store/internal/engine"
)

// File is an open catalogue file.
type File struct {
	db   *sql.DB
	path string
	// info is what was at the path when it was opened.
	info fs.FileInfo
}

// usualCache is SQLite's cache_size for each connection, which when negative is in kilobytes.
const usualCache = "-4000"

// Open makes a missing file, with no tables. It refuses, without writing to it, one that is not a catalogue or whose format is past the newest.
func Open(ctx context.Context, path string, newest int) (*File, error) {
	if err := createOrInspect(ctx, path, newest); err != nil {
		return nil, err
	}
	db, err := sql.Open("sqlite3", dataSource(path, url.Values{
		"mode":           {"rw"}, // A file that is deleted is not made again, empty.
		"_foreign_keys":  {"on"},
		"_synchronous":   {"FULL"},
		"_secure_delete": {"FAST"}, // A borrower who is erased leaves no trace in the file.
		"_cache_size":    {usualCache},
		"_txlock":        {"immediate"},
		"_mutex":         {"no"}, // database/sql gives a connection to one goroutine at a time.
		"_busy_timeout":  {"10000"},
	}))
	if err != nil {
		return nil, engine.Failure("store.cannot_open", err, path)
	}
	keepPrivate(path)
	f := &File{db: db, path: path}
	f.note()
	if err := f.useWriteAheadLog(ctx); err != nil {
		return nil, errors.Join(f.Explain(err), db.Close())
	}
	return f, nil
}

// OpenReadOnly opens any file of SQLite's, at its absolute path, and never writes to it.
func OpenReadOnly(path string) (*File, error) {
	// An immutable file gets no side files, but then its write-ahead log is not read.
	options := url.Values{"mode": {"ro"}, "_busy_timeout": {"10000"}}
	if !Exists(path+"-wal") && !Exists(path+"-journal") {
		options.Set("immutable", "1")
	}
	db, err := sql.Open("sqlite3", dataSource(path, options))
	return &File{db: db, path: path}, explain(path, err)
}

// useWriteAheadLog lets a script read while the window writes. SQLite does not
// wait for the lock that the change of mode needs, so this does.
func (f *File) useWriteAheadLog(ctx context.Context) error {
	for attempt := 0; ; attempt++ {
		_, err := f.db.ExecContext(ctx, "PRAGMA page_size = 16384; PRAGMA journal_mode = WAL")
		var cause sqlite3.Error
		if attempt == 100 || !errors.As(err, &cause) || cause.Code != sqlite3.ErrBusy {
			return err
		}
		time.Sleep(20 * time.Millisecond)
	}
}

// DB implements engine.Engine.
func (f *File) DB() *sql.DB { return f.db }

// Explain implements engine.Engine.
func (f *File) Explain(err error) error { return explain(f.path, err) }

// Close implements engine.Engine.
func (f *File) Close() error { return f.Explain(f.db.Close()) }

// note is not needed on Windows, where an open file can be neither deleted nor renamed.
func (f *File) note() {
	if info, err := os.Stat(f.path); err == nil && runtime.GOOS != "windows" {
		f.info = info
	}
}

// IsDisplaced reports whether the open file is no longer the one at its path, so that what is written to it would be lost.
func (f *File) IsDisplaced() bool {
	info, err := os.Stat(f.path)
	return f.info != nil && (errors.Is(err, fs.ErrNotExist) || err == nil && !os.SameFile(info, f.info))
}

// WhileClosed lets a job replace the file, and goes on with whatever is then at its path.
func (f *File) WhileClosed(job func() error) error {
	const usualIdle = 2
	f.db.SetMaxIdleConns(0)
	err := job()
	if f.db.SetMaxIdleConns(usualIdle); err == nil {
		f.note()
	}
	return err
}

// Begin implements engine.Engine. Writers wait up to 10 s for each other.
func (f *File) Begin(ctx context.Context, mode engine.Mode) (engine.Tx, error) {
	if mode == engine.Reading {
		connection, err := f.db.Conn(ctx)
		if err != nil {
			return nil, err
		} else if _, err = connection.ExecContext(ctx, `BEGIN`); err != nil { // The driver's own transactions take the write lock.
			return nil, errors.Join(err, connection.Close())
		}
		return reading{connection}, nil
	} else if f.IsDisplaced() {
		return nil, finding.Refuse("store.displaced", f.path)
	}
	t, err := f.db.BeginTx(ctx, nil)
	if err != nil || mode != engine.Importing {
		return t, err
	}
	return f.lengthy(ctx, t), nil
}

// Ahead implements engine.Engine. A file has no round trips to spare.
func (f *File) Ahead(context.Context, func(context.Context)) {}

// HoldDesks implements engine.Engine. A file has one writer at a time.
func (f *File) HoldDesks(context.Context, engine.Tx) error { return nil }

type reading struct{ *sql.Conn }

func (r reading) Commit() error { return r.Rollback() }

func (r reading) Rollback() error {
	_, err := r.ExecContext(context.Background(), `ROLLBACK`)
	return cmp.Or(err, r.Close())
}

// Match implements engine.Index. Each word is quoted, so that none is taken for an operator.
func (f *File) Match(column string, anyOf [][]engine.Word) (query, argument string) {
	lists := make([]string, len(anyOf))
	for i, words := range anyOf {
		quoted := make([]string, len(words))
		for i, word := range words {
			if quoted[i] = `"` + word.Text + `"`; word.IsPrefix {
				quoted[i] = `"` + word.Text + `*"`
			}
		}
		if lists[i] = strings.Join(quoted, " "); i > 0 {
			lists[i] = "(" + lists[i] + ")"
		}
	}
	return `SELECT docid FROM record_words WHERE ` + cmp.Or(column, "record_words") + ` MATCH ?`, strings.Join(lists, " OR ")
}

// Checks are the queries for what SQLite finds wrong with the pages and the foreign keys of a file.
func Checks() []string {
	return []string{
		`SELECT integrity_check FROM pragma_integrity_check WHERE integrity_check != 'ok' LIMIT 20`,
		`SELECT "table" || ' ' || coalesce(rowid, '') || ' → ' || parent || ' ?' FROM pragma_foreign_key_check LIMIT 20`,
	}
}
