// Package store keeps the catalogue, in one SQLite file or on a PostgreSQL server, and holds all the
// program's SQL. Each exported method is one transaction, and any goroutine may
// call it. Refusals are finding.Finding values or wrap one.
package store

import (
	"context"
	"database/sql"
	"errors"
	"math"
	"time"

	"fasciculo/store/internal/engine"
	"fasciculo/store/internal/postgres"
	"fasciculo/store/internal/sqlite"
)

// Catalogue is an open catalogue.
type Catalogue struct {
	engine engine.Engine
	db     *sql.DB
	// The engine is one of file and server, and the other is nil.
	file   *sqlite.File
	server *postgres.Server
	// path is that of the file, or where that would be.
	path string
	now  func() time.Time
}

// Page selects part of a list. The zero Page is the whole list.
type Page struct {
	Offset, Limit int
}

func (p Page) limit() int {
	if p.Limit <= 0 {
		return math.MaxInt32
	}
	return p.Limit
}

// Open opens the catalogue at a path or a postgres:// address, or with "" the one in the user's data folder. A path leads to a server once
// its catalogue has been shared. Open creates a missing one and brings an older one up to date. A file that is not
// a catalogue, or is from a newer version, is refused without being written to.
func Open(ctx context.Context, path string) (*Catalogue, error) {
	path, link, err := find(path)
	switch {
	case err != nil:
		return nil, err
	case link != nil:
		return openShared(ctx, path, *link, true)
	}
	return openFile(ctx, path)
}

// OpenExisting is Open for a job that should create no catalogue. Where there is none, it returns nil.
func OpenExisting(ctx context.Context, path string) (*Catalogue, error) {
	path, link, err := find(path)
	switch {
	case err != nil:
		return nil, err
	case link != nil:
		return openShared(ctx, path, *link, false)
	case !sqlite.Exists(path):
		return nil, nil
	}
	return openFile(ctx, path)
}

func openFile(ctx context.Context, path string) (*Catalogue, error) {
	file, err := sqlite.Open(ctx, path, len(migrationFiles))
	if err != nil {
		return nil, err
	}
	c := inFile(path, file)
	if err := c.migrate(ctx); err != nil {
		return nil, errors.Join(err, c.Close())
	}
	return c, nil
}

func inFile(path string, file *sqlite.File) *Catalogue {
	return &Catalogue{engine: file, db: file.DB(), file: file, path: path, now: time.Now}
}

// Path returns the catalogue's file. That of a shared one does not exist, but its backups are beside it.
func (c *Catalogue) Path() string { return c.path }

// Close closes the catalogue.
func (c *Catalogue) Close() error { return c.engine.Close() }
