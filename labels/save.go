package labels

import (
	"bytes"
	"errors"
	"io"
	"io/fs"
	"os"
	"path/filepath"

	"fasciculo/model/finding"
)

// Save writes a PDF to path, whole or not at all. It replaces an earlier PDF or
// an empty file and nothing else, so a slip of the name cannot destroy the catalogue.
func Save(path string, pdf []byte) error {
	if !replaceable(path) {
		return finding.Refuse("label.not_pdf", path)
	}
	if err := writeThenRename(path, pdf); err != nil {
		var pathErr *fs.PathError
		if errors.As(err, &pathErr) {
			err = pathErr.Err // Its path is the temporary file's.
		}
		return finding.Refuse("label.cannot_save", path, err.Error())
	}
	return nil
}

func replaceable(path string) bool {
	info, err := os.Stat(path)
	if err != nil {
		return true
	}
	if !info.Mode().IsRegular() {
		return false
	}
	if info.Size() == 0 || filepath.Ext(path) == ".pdf" {
		return true
	}
	file, err := os.Open(path)
	if err != nil {
		return false
	}
	defer func() { _ = file.Close() }() // It was only read.
	start, _ := io.ReadAll(io.LimitReader(file, 5))
	return bytes.Equal(start, []byte("%PDF-"))
}

func writeThenRename(path string, content []byte) error {
	file, err := os.CreateTemp(filepath.Dir(path), ".fasciculo-*")
	if err != nil {
		return err
	}
	defer func() { _ = os.Remove(file.Name()) }() // Gone already, unless something failed.
	_, err = file.Write(content)
	if err := errors.Join(err, file.Chmod(0o644), file.Sync(), file.Close()); err != nil {
		return err
	}
	return os.Rename(file.Name(), path)
}
