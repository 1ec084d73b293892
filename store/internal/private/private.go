// Package private keeps small files of JSON that only their owner can read.
package private

import (
	"encoding/json"
	"errors"
	"io/fs"
	"os"
	"path/filepath"
	"syscall"

	"fasciculo/model/finding"
)

// Read leaves a value as it is if there is no file. It closes to others one that was copied with a wider mode.
func Read[T any](path string, into *T) error {
	text, err := os.ReadFile(path)
	switch {
	case errors.Is(err, fs.ErrNotExist), errors.Is(err, syscall.ENOTDIR):
		return nil
	case err != nil:
		return finding.Unreadable(path, err)
	case json.Unmarshal(text, into) != nil:
		return finding.Refuse("store.bad_private", path)
	}
	if info, err := os.Stat(path); err == nil && info.Mode().Perm()&0o077 != 0 {
		_ = os.Chmod(path, 0o600) // Some disks have no modes.
	}
	return nil
}

// Write replaces a file, whole or not at all.
func Write[T any](path string, value T) error {
	_ = os.MkdirAll(filepath.Dir(path), 0o700) // If it fails, so does what follows.
	file, err := os.CreateTemp(filepath.Dir(path), ".private")
	if err != nil {
		return finding.Unwritable(path, err)
	}
	if err = errors.Join(json.NewEncoder(file).Encode(value), file.Sync(), file.Close()); err == nil {
		err = os.Rename(file.Name(), path)
	}
	if err != nil {
		_ = os.Remove(file.Name()) // The first failure is the one to tell.
		return finding.Unwritable(path, err)
	}
	return nil
}

// Remove is content if there is no file.
func Remove(path string) error {
	if err := os.Remove(path); err != nil && !errors.Is(err, fs.ErrNotExist) {
		return finding.Unwritable(path, err)
	}
	return nil
}
