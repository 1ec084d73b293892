package store

import (
	"context"
	"errors"
	"fmt"

	"github.com/mattn/go-sqlite3"

	"fasciculo/model/finding"
)

// failure explains a low-level error, whose own text is the last argument.
func failure(code string, cause error, args ...string) error {
	return fmt.Errorf("%w: %w", finding.Refuse(code, append(args, cause.Error())...), cause)
}

func (c *Catalogue) explain(err error) error {
	return explain(c.path, err)
}

// explain turns an error of SQLite into one that names the cause and the file.
func explain(path string, err error) error {
	var cause sqlite3.Error
	if err == nil || isRefusal(err) || errors.Is(err, context.Canceled) {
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
	return failure(code, err, path)
}

// isDamage reports whether an error is that of a file that SQLite cannot make sense of.
func isDamage(err error) bool {
	var cause sqlite3.Error
	return errors.As(err, &cause) && (cause.Code == sqlite3.ErrCorrupt || cause.Code == sqlite3.ErrNotADB)
}

// isRefusal reports whether an error has a message for the user.
func isRefusal(err error) bool {
	var refusal interface{ Message() (string, []string) }
	return errors.As(err, &refusal)
}

// ErrOutdated is wrapped by the error for saving something that someone else has
// changed or deleted since it was read.
var ErrOutdated = errors.New("outdated record")

func outdated(code string, args ...string) error {
	return fmt.Errorf("%w: %w", finding.Refuse(code, args...), ErrOutdated)
}
