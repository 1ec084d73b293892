package store

import (
	"context"
	"database/sql"
	"errors"
	"io"
	"io/fs"
	"net/url"
	"os"
	"path/filepath"
	"runtime"
	"slices"
	"strings"

	"fasciculo/model/finding"
)

func openReadOnly(path string) (*sql.DB, error) {
	// An immutable file gets no side files, but then its write-ahead log is not read.
	options := url.Values{"mode": {"ro"}, "_busy_timeout": {"10000"}}
	if !exists(path+"-wal") && !exists(path+"-journal") {
		options.Set("immutable", "1")
	}
	return sql.Open("sqlite3", dataSource(path, options))
}

// createOrInspect makes an empty file that only its owner can read, or makes
// sure that the existing one is ours to open.
func createOrInspect(ctx context.Context, path string) error {
	if err := os.MkdirAll(filepath.Dir(path), 0o700); err != nil {
		return failure("store.cannot_open", err, path)
	}
	file, err := os.OpenFile(path, os.O_CREATE|os.O_EXCL|os.O_WRONLY, 0o600)
	if errors.Is(err, fs.ErrExist) {
		return explain(path, inspect(ctx, path))
	}
	if err == nil {
		err = file.Close()
	}
	if finding.IsReadOnly(err) {
		return failure("store.read_only", err, path)
	} else if err != nil {
		return failure("store.cannot_open", err, path)
	}
	return nil
}

func inspect(ctx context.Context, path string) error {
	info, err := os.Stat(path)
	if err != nil {
		return failure("store.cannot_open", err, path)
	}
	// SQLite takes a file of one byte for an empty one, and would overwrite it.
	if !info.Mode().IsRegular() || info.Size() == 1 {
		return finding.Refuse("store.not_catalogue", path)
	}
	db, err := openReadOnly(path)
	if err != nil {
		return err
	}
	_, err = formatVersion(ctx, db, path)
	return errors.Join(err, db.Close())
}

func exists(path string) bool {
	_, err := os.Stat(path)
	return err == nil
}

// IsDatabase reports whether a file is one of SQLite's, such as a catalogue or a backup.
func IsDatabase(path string) bool {
	const magic = "SQLite format 3\x00"
	file, err := os.Open(path)
	if err != nil {
		return false
	}
	defer func() { _ = file.Close() }() // It was only read.
	start, _ := io.ReadAll(io.LimitReader(file, int64(len(magic))))
	return string(start) == magic
}

// Owns reports whether a path is the catalogue's file, or one that SQLite keeps beside it. Ask
// this before IsDatabase: closing a file drops the locks that the process has on it.
func (c *Catalogue) Owns(path string) bool {
	info, err := os.Stat(path)
	return err == nil && slices.ContainsFunc(fileEndings, func(suffix string) bool {
		own, err := os.Stat(c.path + suffix)
		return err == nil && os.SameFile(info, own)
	})
}

// noteFile is not needed on Windows, where an open file can be neither deleted nor renamed.
func (c *Catalogue) noteFile() {
	if info, err := os.Stat(c.path); err == nil && runtime.GOOS != "windows" {
		c.file = info
	}
}

// displaced reports whether the open file is no longer the one at its path, so that what is written to it would be lost.
func (c *Catalogue) displaced() bool {
	info, err := os.Stat(c.path)
	return c.file != nil && (errors.Is(err, fs.ErrNotExist) || err == nil && !os.SameFile(info, c.file))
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
