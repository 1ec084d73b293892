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
	var (
		explained interface{ Message() (string, []string) }
		cause     sqlite3.Error
	)
	if err == nil || errors.As(err, &explained) || errors.Is(err, context.Canceled) {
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
		case sqlite3.ErrReadonly, sqlite3.ErrPerm:
			code = "store.read_only"
		case sqlite3.ErrCantOpen:
			code = "store.cannot_open"
		}
	}
	return failure(code, err, path)
}
