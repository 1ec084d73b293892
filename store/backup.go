package store

import (
	"cmp"
	"context"
	"database/sql"
	"errors"
	"io/fs"
	"os"
	"path/filepath"
	"time"

	"github.com/mattn/go-sqlite3"

	"fasciculo/model/finding"
)

// BackUpByHand is BackUp that also leaves a copy among the automatic ones, in place of the last that it left.
func (c *Catalogue) BackUpByHand(ctx context.Context, path string) error {
	if err := c.BackUp(ctx, path); err != nil {
		return err
	}
	_, err := c.backUpAs(ctx, string(Manual))
	return err
}

// BackUp writes a copy of the catalogue that only its owner can read, whole or
// not at all. It replaces only an empty file or an earlier backup.
func (c *Catalogue) BackUp(ctx context.Context, path string) error {
	if info, err := os.Stat(path); err == nil &&
		(!info.Mode().IsRegular() || c.Owns(path) || exists(path+"-wal") || info.Size() > 0 && !IsDatabase(path)) {
		return finding.Refuse("backup.not_over", path)
	}
	return snapshot(ctx, c.db, c.path, path)
}

// BackUpFile is BackUp for the catalogue at a path, or with "" the usual one.
// One that cannot be written to is only read.
func BackUpFile(ctx context.Context, catalogue, to string) error {
	path, err := Locate(catalogue)
	if err != nil {
		return err
	} else if !exists(path) {
		return finding.Refuse("backup.no_catalogue", path)
	}
	c, err := Open(ctx, path)
	if finding.Is(err, "store.read_only", "store.cannot_open", "backup.read_only") {
		c = &Catalogue{path: path}
		c.db, err = openReadOnly(path)
	}
	if err != nil {
		return err
	}
	return errors.Join(c.BackUp(ctx, to), c.Close())
}

const partialPrefix = ".fasciculo-backup-"

// snapshot copies an open database, as it stands at one moment, to a path.
func snapshot(ctx context.Context, db *sql.DB, from, to string) error {
	file, err := os.CreateTemp(filepath.Dir(to), partialPrefix+"*")
	if err == nil {
		defer func() { _ = os.Remove(file.Name()) }() // Gone already, unless something failed.
		var target string
		if target, err = filepath.Abs(file.Name()); err == nil {
			_, err = db.ExecContext(ctx, `VACUUM INTO ?`, dataSource(target, nil))
		}
		if isDamage(err) {
			err = explain(from, err)
		}
		if err = cmp.Or(err, file.Sync(), file.Close()); err == nil {
			err = os.Rename(file.Name(), to)
		}
	}
	if pathErr := (*fs.PathError)(nil); errors.As(err, &pathErr) {
		err = pathErr.Err // Its path is the temporary file's.
	}
	if err == nil || isRefusal(err) || ctx.Err() != nil {
		return cmp.Or(ctx.Err(), err)
	}
	return backupFailure(to, err)
}

func backupFailure(path string, err error) error {
	var cause sqlite3.Error
	errors.As(err, &cause)
	switch {
	case cause.Code == sqlite3.ErrFull, finding.IsDiskFull(cause.SystemErrno), finding.IsDiskFull(err):
		return failure("backup.disk_full", err, path)
	case finding.IsReadOnly(err):
		return failure("backup.read_only", err, path)
	}
	return failure("backup.failed", err, path)
}

// backUpAs writes a backup in the backups folder.
func (c *Catalogue) backUpAs(ctx context.Context, name string) (string, error) {
	path := filepath.Join(BackupFolder(c.path), name+".db")
	if err := os.MkdirAll(filepath.Dir(path), 0o700); err != nil {
		return "", backupFailure(path, err)
	}
	return path, snapshot(ctx, c.db, c.path, path)
}

func stamp(now time.Time) string { return now.Format("2006-01-02-150405.000") }
