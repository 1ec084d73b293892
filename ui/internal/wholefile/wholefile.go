// Package wholefile writes a file whole or not at all.
package wholefile

import (
	"bufio"
	"errors"
	"io"
	"io/fs"
	"os"
	"path/filepath"

	"fasciculo/model/finding"
)

// Shared is the mode of a file that holds nothing private.
const Shared fs.FileMode = 0o644

// Write fills a temporary file, which then takes the path. If anything fails, an earlier file stays as it was.
func Write(path string, mode fs.FileMode, fill func(io.Writer) error) error {
	err := writeThenRename(path, mode, fill)
	var (
		pathErr *fs.PathError
		linkErr *os.LinkError
	)
	switch { // Their own paths are the temporary file's.
	case errors.As(err, &pathErr):
		return finding.Refuse("label.cannot_save", path, pathErr.Err.Error())
	case errors.As(err, &linkErr):
		return finding.Refuse("label.cannot_save", path, linkErr.Err.Error())
	}
	return err
}

// WriteBytes is Write for a shared file that is in memory.
func WriteBytes(path string, content []byte) error {
	return Write(path, Shared, func(w io.Writer) error {
		_, err := w.Write(content)
		return err
	})
}

func writeThenRename(path string, mode fs.FileMode, fill func(io.Writer) error) error {
	file, err := os.CreateTemp(filepath.Dir(path), ".fasciculo-*")
	if err != nil {
		return err
	}
	defer func() { _ = os.Remove(file.Name()) }() // Gone already, unless something failed.
	buffered := bufio.NewWriter(file)
	if err := errors.Join(fill(buffered), buffered.Flush(), file.Chmod(mode), file.Sync(), file.Close()); err != nil {
		return err
	}
	return os.Rename(file.Name(), path)
}
