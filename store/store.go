// Package store keeps the catalogue in one SQLite file, and holds all the
// program's SQL. Each exported method is one transaction, and any goroutine may
// call it. Refusals are finding.Finding values or wrap one.
package store

import (
	"context"
	"database/sql"
	"errors"
	"io/fs"
	"net/url"
	"time"
)

// Catalogue is an open catalogue file.
type Catalogue struct {
	db   *sql.DB
	path string
	// file is what was at the path when it was opened.
	file fs.FileInfo
	now  func() time.Time
}

// Page selects part of a list. The zero Page is the whole list.
type Page struct {
	Offset, Limit int
}

func (p Page) limit() int {
	if p.Limit <= 0 {
		return -1 // SQLite's "no limit".
	}
	return p.Limit
}

// Open opens the catalogue at path, or with "" the one in the user's data folder.
// It creates a missing one and brings an older one up to date. A file that is not
// a catalogue, or is from a newer version, is refused without being written to.
func Open(ctx context.Context, path string) (*Catalogue, error) {
	path, err := Locate(path)
	if err != nil {
		return nil, err
	}
	if err := createOrInspect(ctx, path); err != nil {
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
		return nil, failure("store.cannot_open", err, path)
	}
	keepPrivate(path)
	c := &Catalogue{db: db, path: path, now: time.Now}
	c.noteFile()
	if err := c.migrate(ctx); err != nil {
		return nil, errors.Join(err, db.Close())
	}
	return c, nil
}

// Path returns the catalogue's file.
func (c *Catalogue) Path() string { return c.path }

// Close closes the catalogue.
func (c *Catalogue) Close() error { return c.explain(c.db.Close()) }

// OpenExisting is Open for a job that should create no catalogue. Where there is none, it returns nil.
func OpenExisting(ctx context.Context, path string) (*Catalogue, error) {
	if located, err := Locate(path); err == nil && !exists(located) {
		return nil, nil
	}
	return Open(ctx, path)
}

// usualCache is SQLite's cache_size for each connection, which when negative is in kilobytes.
const usualCache = "-4000"
