// Package store keeps the catalogue in one SQLite file, and holds all the
// program's SQL. Each exported method is one transaction, and any goroutine may
// call it. Refusals are finding.Finding values or wrap one.
package store

import (
	"context"
	"database/sql"
	"errors"
	"net/url"
	"os"
	"path/filepath"
	"runtime"
	"strings"
	"time"
)

// Catalogue is an open catalogue file.
type Catalogue struct {
	db   *sql.DB
	path string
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

// Locate returns the absolute form of path, or for "" the catalogue's place in
// the user's data folder.
func Locate(path string) (string, error) {
	if path != "" {
		return filepath.Abs(path)
	}
	folder, err := dataFolder()
	if err != nil {
		return "", failure("store.no_data_folder", err)
	}
	return filepath.Join(folder, "fasciculo", "catalogue.db"), nil
}

func dataFolder() (string, error) {
	if runtime.GOOS == "windows" || runtime.GOOS == "darwin" {
		return os.UserConfigDir()
	}
	if folder := os.Getenv("XDG_DATA_HOME"); filepath.IsAbs(folder) {
		return folder, nil
	}
	home, err := os.UserHomeDir()
	return filepath.Join(home, ".local", "share"), err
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
		"_foreign_keys":  {"on"},
		"_synchronous":   {"FULL"},
		"_secure_delete": {"FAST"},  // A borrower who is erased leaves no trace in the file.
		"_cache_size":    {"-4000"}, // In kilobytes.
		"_txlock":        {"immediate"},
		"_busy_timeout":  {"10000"},
	}))
	if err != nil {
		return nil, failure("store.cannot_open", err, path)
	}
	keepPrivate(path)
	c := &Catalogue{db: db, path: path, now: time.Now}
	if err := c.migrate(ctx); err != nil {
		return nil, errors.Join(err, db.Close())
	}
	return c, nil
}

// fileEndings turn a catalogue's path into those of its files: SQLite's two beside it, and its own.
var fileEndings = []string{"-wal", "-shm", ""}

// keepPrivate closes to other users a catalogue that was copied, or made empty, with a wider mode.
func keepPrivate(path string) {
	const others = 0o077
	for _, ending := range fileEndings {
		if info, err := os.Stat(path + ending); err == nil && info.Mode().Perm()&others != 0 {
			_ = os.Chmod(path+ending, info.Mode().Perm()&^others) // Some disks have no modes, and only its owner may.
		}
	}
}

// dataSource builds a URI, in which "?", "#" and "%" in the path are escaped.
func dataSource(path string, options url.Values) string {
	path = "/" + strings.TrimPrefix(filepath.ToSlash(path), "/")
	return (&url.URL{Scheme: "file", Path: path, RawQuery: options.Encode()}).String()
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
