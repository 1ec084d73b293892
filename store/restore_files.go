package store

import (
	"cmp"
	"context"
	"database/sql"
	"errors"
	"os"
	"time"

	"github.com/mattn/go-sqlite3"
)

// damagedName is where a damaged catalogue is kept, for whoever may try to mend it.
func damagedName(path string) string { return path + ".damaged-" + stamp(time.Now()) }

// copyAside copies a damaged catalogue page by page, which does not need its pages to make sense.
func copyAside(ctx context.Context, damaged *Catalogue) (string, error) {
	kept := damagedName(damaged.path)
	if err := createOrInspect(ctx, kept); err != nil {
		return "", err
	}
	db, err := sql.Open("sqlite3", dataSource(kept, nil))
	if err == nil {
		err = cmp.Or(copyPages(ctx, db, damaged.db), db.Close())
	}
	if err != nil {
		_ = os.Remove(kept) // It is incomplete.
	}
	return kept, damaged.explain(err)
}

// replaceFile puts a closed catalogue at a path, or leaves that as it was. It sets aside any file that
// is there, and says where, and also the side files of one that was deleted, which would spoil the new one.
func replaceFile(path, with string) (kept string, err error) {
	aside := damagedName(path)
	if exists(path) {
		kept = aside
	}
	if err = renameCatalogue(path, aside); err == nil {
		err = os.Rename(with, path)
	}
	if err != nil {
		return "", failure("store.cannot_open", errors.Join(err, renameCatalogue(aside, path)), path)
	}
	return kept, nil
}

func renameCatalogue(from, to string) error {
	for _, ending := range fileEndings {
		if err := os.Rename(from+ending, to+ending); err != nil && !errors.Is(err, os.ErrNotExist) {
			return err
		}
	}
	return nil
}

// copyPages replaces one database with another in a single transaction.
func copyPages(ctx context.Context, target, source *sql.DB) error {
	return withConnection(ctx, target, func(to *sqlite3.SQLiteConn) error {
		return withConnection(ctx, source, func(from *sqlite3.SQLiteConn) error {
			copying, err := to.Backup("main", from, "main")
			if err != nil {
				return err
			}
			done, err := copying.Step(-1)
			if err == nil && !done {
				err = sqlite3.Error{Code: sqlite3.ErrBusy}
			}
			return cmp.Or(err, copying.Finish())
		})
	})
}

func withConnection(ctx context.Context, db *sql.DB, use func(*sqlite3.SQLiteConn) error) error {
	connection, err := db.Conn(ctx)
	if err != nil {
		return err
	}
	return cmp.Or(connection.Raw(func(raw any) error { return use(raw.(*sqlite3.SQLiteConn)) }), connection.Close())
}
