package sqlite

import (
	"cmp"
	"context"
	"database/sql"
	"errors"
	"os"

	"github.com/mattn/go-sqlite3"

	"fasciculo/store/internal/engine"
)

// Snapshot implements engine.Engine.
func (f *File) Snapshot(ctx context.Context, path string) error {
	_, err := f.db.ExecContext(ctx, `VACUUM INTO ?`, dataSource(path, nil))
	if IsDamage(err) {
		return f.Explain(err)
	}
	return err
}

// CopyFrom makes the file what another is, in one transaction.
func (f *File) CopyFrom(ctx context.Context, source *File) error {
	return f.Explain(copyPages(ctx, f.db, source.db))
}

// CopyAside copies a damaged file page by page, which does not need its pages to make sense, to a new one.
func (f *File) CopyAside(ctx context.Context, kept string) (string, error) {
	if err := createOrInspect(ctx, kept, 0); err != nil {
		return "", err
	}
	db, err := sql.Open("sqlite3", dataSource(kept, nil))
	if err == nil {
		err = cmp.Or(copyPages(ctx, db, f.db), db.Close())
	}
	if err != nil {
		_ = os.Remove(kept) // It is incomplete.
	}
	return kept, f.Explain(err)
}

// Replace puts a closed catalogue at a path, or leaves that as it was. It sets aside any file that
// is there, and says where, and also the side files of one that was deleted, which would spoil the new one.
func Replace(path, with, aside string) (kept string, err error) {
	if Exists(path) {
		kept = aside
	}
	if err = renameCatalogue(path, aside); err == nil {
		err = os.Rename(with, path)
	}
	if err != nil {
		return "", engine.Failure("store.cannot_open", errors.Join(err, renameCatalogue(aside, path)), path)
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

// Remove deletes a closed catalogue, as far as it can. On Windows it cannot while another program has it open.
func Remove(path string) {
	if os.Remove(path) == nil {
		_, _ = os.Remove(path+"-wal"), os.Remove(path+"-shm")
	}
}
