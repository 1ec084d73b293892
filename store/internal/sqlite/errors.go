package sqlite

import (
	"errors"

	"github.com/mattn/go-sqlite3"

	"fasciculo/model/finding"
	"fasciculo/store/internal/engine"
)

// explain turns an error of SQLite into one that names the cause and the file.
func explain(path string, err error) error {
	var cause sqlite3.Error
	if engine.NeedsNoWords(err) {
		return err
	}
	code := "store.failed"
	if errors.As(err, &cause) {
		switch cause.Code {
		case sqlite3.ErrNotADB:
			code = "store.not_catalogue"
		case sqlite3.ErrCorrupt:
			code = "store.damaged"
		case sqlite3.ErrBusy, sqlite3.ErrLocked:
			code = "store.locked"
		case sqlite3.ErrFull:
			code = "store.disk_full"
		case sqlite3.ErrIoErr:
			if finding.IsDiskFull(cause.SystemErrno) {
				code = "store.disk_full"
			}
		case sqlite3.ErrReadonly, sqlite3.ErrPerm:
			code = "store.read_only"
		case sqlite3.ErrCantOpen:
			code = "store.cannot_open"
		}
	}
	return engine.Failure(code, err, path)
}

// IsDamage reports whether an error is that of a file that SQLite cannot make sense of.
func IsDamage(err error) bool {
	var cause sqlite3.Error
	return errors.As(err, &cause) && (cause.Code == sqlite3.ErrCorrupt || cause.Code == sqlite3.ErrNotADB)
}

// BackupFailure explains why a backup could not be written at a path.
func BackupFailure(path string, err error) error {
	var cause sqlite3.Error
	errors.As(err, &cause)
	switch {
	case cause.Code == sqlite3.ErrFull, finding.IsDiskFull(cause.SystemErrno), finding.IsDiskFull(err):
		return engine.Failure("backup.disk_full", err, path)
	case finding.IsReadOnly(err):
		return engine.Failure("backup.read_only", err, path)
	}
	return engine.Failure("backup.failed", err, path)
}
