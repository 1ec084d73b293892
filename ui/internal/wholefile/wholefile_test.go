package wholefile

import (
	"errors"
	"io"
	"os"
	"path/filepath"
	"testing"
)

func must[T any](value T, err error) T {
	if err != nil {
		panic(err)
	}
	return value
}

func TestSaveReplacesOnlyAPDF(t *testing.T) {
	path := filepath.Join(t.TempDir(), "catalogue.db")
	must(0, os.WriteFile(path, []byte("SQLite format 3"), 0o600))
	if err := SavePDF(path, []byte("%PDF-")); err == nil || string(must(os.ReadFile(path))) != "SQLite format 3" {
		t.Errorf("got %v", err)
	}
}

func TestFailedWriteLeavesTheEarlierFile(t *testing.T) {
	path := filepath.Join(t.TempDir(), "records.csv")
	must(0, os.WriteFile(path, []byte("earlier"), 0o600))
	err := Write(path, func(w io.Writer) error {
		must(w.Write(make([]byte, 1<<20)))
		return io.ErrShortWrite
	})
	if !errors.Is(err, io.ErrShortWrite) || string(must(os.ReadFile(path))) != "earlier" || len(must(os.ReadDir(filepath.Dir(path)))) != 1 {
		t.Errorf("got %v", err)
	}
}
