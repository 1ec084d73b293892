package sqlite

import (
	"context"
	"errors"
	"io"
	"io/fs"
	"net/url"
	"os"
	"path/filepath"
	"slices"
	"strings"

	"fasciculo/model/finding"
	"fasciculo/store/internal/engine"
)

// createOrInspect makes an empty file that only its owner can read, or makes
// sure that the existing one is ours to open.
func createOrInspect(ctx context.Context, path string, newest int) error {
	if err := os.MkdirAll(filepath.Dir(path), 0o700); err != nil {
		return engine.Failure("store.cannot_open", err, path)
	}
	file, err := os.OpenFile(path, os.O_CREATE|os.O_EXCL|os.O_WRONLY, 0o600)
	if errors.Is(err, fs.ErrExist) {
		return explain(path, inspect(ctx, path, newest))
	}
	if err == nil {
		err = file.Close()
	}
	if finding.IsReadOnly(err) {
		return engine.Failure("store.read_only", err, path)
	} else if err != nil {
		return engine.Failure("store.cannot_open", err, path)
	}
	return nil
}

func inspect(ctx context.Context, path string, newest int) error {
	info, err := os.Stat(path)
	if err != nil {
		return engine.Failure("store.cannot_open", err, path)
	}
	// SQLite takes a file of one byte for an empty one, and would overwrite it.
	if !info.Mode().IsRegular() || info.Size() == 1 {
		return finding.Refuse("store.not_catalogue", path)
	}
	f, err := OpenReadOnly(path)
	if err != nil {
		return err
	}
	_, err = f.Format(ctx, f.db, newest)
	return errors.Join(err, f.Close())
}

// Exists reports whether there is anything at a path.
func Exists(path string) bool {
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

// Owns reports whether a path is a catalogue's file, or one that SQLite keeps beside it. Ask
// this before IsDatabase: closing a file drops the locks that the process has on it.
func Owns(catalogue, path string) bool {
	info, err := os.Stat(path)
	return err == nil && slices.ContainsFunc(fileEndings, func(suffix string) bool {
		own, err := os.Stat(catalogue + suffix)
		return err == nil && os.SameFile(info, own)
	})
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
