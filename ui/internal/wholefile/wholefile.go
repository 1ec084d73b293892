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

// mode is that of an ordinary document.
const mode = 0o644

// Write fills a temporary file, which then takes the path. If anything fails, an earlier file stays as it was.
func Write(path string, fill func(io.Writer) error) error {
	err := writeThenRename(path, fill)
	var (
		pathErr *fs.PathError
		linkErr *os.LinkError
	)
	if errors.As(err, &pathErr) || errors.As(err, &linkErr) {
		return finding.Unwritable(path, err)
	}
	return err
}

// WriteBytes is Write for a file that is in memory.
func WriteBytes(path string, content []byte) error {
	return Write(path, func(w io.Writer) error {
		_, err := w.Write(content)
		return err
	})
}

func writeThenRename(path string, fill func(io.Writer) error) error {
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
