package store

import (
	"context"
	"embed"
	"errors"
	"fmt"
	"io"
	"io/fs"
	"os"
	"path/filepath"
	"slices"
	"strconv"
	"syscall"
	"time"

	"github.com/mattn/go-sqlite3"

	"fasciculo/model/finding"
)

// applicationID marks a SQLite file as a catalogue. It spells "Fasc".
const applicationID = 0x46617363

// The format version is the number of migrations applied. A released migration
// is never edited: a change of format is a new file.
//
//go:embed migrations/*.sql
var migrations embed.FS

// migrationFiles lists the migrations in order. The pattern is valid, so Glob cannot fail.
var migrationFiles, _ = fs.Glob(migrations, "migrations/*.sql")

// createOrInspect makes an empty file that only its owner can read, or makes
// sure that the existing one is ours to open.
func createOrInspect(ctx context.Context, path string) error {
	if err := os.MkdirAll(filepath.Dir(path), 0o700); err != nil {
		return failure("store.cannot_open", err, path)
	}
	file, err := os.OpenFile(path, os.O_CREATE|os.O_EXCL|os.O_WRONLY, 0o600)
	if errors.Is(err, fs.ErrExist) {
		return explain(path, inspect(ctx, path))
	}
	if err == nil {
		err = file.Close()
	}
	if errors.Is(err, fs.ErrPermission) || errors.Is(err, syscall.EROFS) {
		return failure("store.read_only", err, path)
	} else if err != nil {
		return failure("store.cannot_open", err, path)
	}
	return nil
}

func inspect(ctx context.Context, path string) error {
	info, err := os.Stat(path)
	if err != nil {
		return failure("store.cannot_open", err, path)
	}
	// SQLite takes a file of one byte for an empty one, and would overwrite it.
	if !info.Mode().IsRegular() || info.Size() == 1 {
		return finding.Refuse("store.not_catalogue", path)
	}
	db, err := openReadOnly(path)
	if err != nil {
		return err
	}
	_, err = formatVersion(ctx, db, path)
	return errors.Join(err, db.Close())
}

func exists(path string) bool {
	_, err := os.Stat(path)
	return err == nil
}

// formatVersion returns the version of a catalogue that this program can open,
// which is 0 for an empty file.
func formatVersion(ctx context.Context, q querier, path string) (int, error) {
	var id, version, tables int
	err := q.QueryRowContext(ctx, `SELECT application_id, user_version, (SELECT count(*) FROM sqlite_schema)
		FROM pragma_application_id, pragma_user_version`).Scan(&id, &version, &tables)
	switch {
	case err != nil:
		return 0, err
	case id == 0 && version == 0 && tables == 0:
		return 0, nil
	case id != applicationID || version < 1:
		return 0, finding.Refuse("store.not_catalogue", path)
	case version > len(migrationFiles):
		return 0, finding.Refuse("store.newer", path, strconv.Itoa(version), strconv.Itoa(len(migrationFiles)))
	}
	return version, nil
}

// migrate applies the missing migrations, all or none, after a backup.
func (c *Catalogue) migrate(ctx context.Context) error {
	version, err := formatVersion(ctx, c.db, c.path)
	if err == nil {
		err = c.useWriteAheadLog(ctx)
	}
	if err != nil || version == len(migrationFiles) {
		return c.explain(err)
	}
	if version > 0 {
		if _, err := c.backUpAs(ctx, fmt.Sprintf("%s-%d-%s", BeforeUpgrade, version, stamp(c.now()))); err != nil {
			return err
		}
	}
	return c.write(ctx, func(t tx) error {
		// Another process may have migrated while this one waited for the lock.
		version, err := formatVersion(ctx, t, c.path)
		if err != nil {
			return err
		}
		for _, name := range migrationFiles[version:] {
			script, err := migrations.ReadFile(name)
			if err == nil {
				_, err = t.ExecContext(ctx, string(script))
			}
			if err != nil {
				return fmt.Errorf("%s: %w", name, err)
			}
		}
		_, err = t.ExecContext(ctx, fmt.Sprintf("PRAGMA application_id = %d; PRAGMA user_version = %d", applicationID, len(migrationFiles)))
		return err
	})
}

// useWriteAheadLog lets a script read while the window writes. SQLite does not
// wait for the lock that the change of mode needs, so this does.
func (c *Catalogue) useWriteAheadLog(ctx context.Context) error {
	for attempt := 0; ; attempt++ {
		_, err := c.db.ExecContext(ctx, "PRAGMA page_size = 16384; PRAGMA journal_mode = WAL")
		var cause sqlite3.Error
		if attempt == 100 || !errors.As(err, &cause) || cause.Code != sqlite3.ErrBusy {
			return err
		}
		time.Sleep(20 * time.Millisecond)
	}
}

// IsDatabase reports whether a file is one of SQLite's, such as a catalogue or a backup.
func IsDatabase(path string) bool {
	const magic = "SQLite format 3\x00"
	file, err := os.Open(path)
	if err != nil {
		return false
	}
	defer func() { _ = file.Close() }() // It was only read.
	start, _ := io.ReadAll(io.LimitReader(file, int64(len(magic))))
	return string(start) == magic
}

// Owns reports whether a path is the catalogue's file, or one that SQLite keeps beside it. Ask
// this before IsDatabase: closing a file drops the locks that the process has on it.
func (c *Catalogue) Owns(path string) bool {
	info, err := os.Stat(path)
	return err == nil && slices.ContainsFunc(fileEndings, func(suffix string) bool {
		own, err := os.Stat(c.path + suffix)
		return err == nil && os.SameFile(info, own)
	})
}
