package store

import (
	"cmp"
	"context"
	"errors"
	"io/fs"
	"os"
	"path/filepath"
	"time"

	"fasciculo/model/finding"
	"fasciculo/store/internal/engine"
	"fasciculo/store/internal/sqlite"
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
	if info, err := os.Stat(path); c.Owns(path) || err == nil &&
		(!info.Mode().IsRegular() || sqlite.Exists(path+"-wal") || info.Size() > 0 && !IsDatabase(path)) {
		return finding.Refuse("backup.not_over", path)
	}
	return snapshot(ctx, c.engine, path)
}

// BackUpFile is BackUp for the catalogue at a path, or with "" the usual one.
// One that cannot be written to is only read.
func BackUpFile(ctx context.Context, catalogue, to string) error {
	c, err := OpenExisting(ctx, catalogue)
	if finding.Is(err, "store.read_only", "store.cannot_open", "backup.read_only") {
		c, err = openToRead(ctx, catalogue)
	}
	if c == nil && err == nil {
		return finding.Refuse("backup.no_catalogue", Named(catalogue))
	}
	if err != nil {
		return err
	}
	return errors.Join(c.BackUp(ctx, to), c.Close())
}

const partialPrefix = ".fasciculo-backup-"

// snapshot copies an open database, as it stands at one moment, to a path.
func snapshot(ctx context.Context, from engine.Engine, to string) error {
	file, err := os.CreateTemp(filepath.Dir(to), partialPrefix+"*")
	if err == nil {
		defer func() { _ = os.Remove(file.Name()) }() // Gone already, unless something failed.
		var target string
		if target, err = filepath.Abs(file.Name()); err == nil {
			err = from.Snapshot(ctx, target)
		}
		if err = cmp.Or(err, file.Sync(), file.Close()); err == nil {
			err = os.Rename(file.Name(), to)
		}
	}
	if pathErr := (*fs.PathError)(nil); errors.As(err, &pathErr) {
		err = pathErr.Err // Its path is the temporary file's.
	}
	if err == nil || engine.IsRefusal(err) || ctx.Err() != nil {
		return cmp.Or(ctx.Err(), err)
	}
	return sqlite.BackupFailure(to, err)
}

// backUpAs writes a backup in the backups folder.
func (c *Catalogue) backUpAs(ctx context.Context, name string) (string, error) {
	path := filepath.Join(BackupFolder(c.path), name+".db")
	if err := os.MkdirAll(filepath.Dir(path), 0o700); err != nil {
		return "", sqlite.BackupFailure(path, err)
	}
	return path, snapshot(ctx, c.engine, path)
}

func stamp(now time.Time) string { return now.Format("2006-01-02-150405.000") }
