package store

import (
	"cmp"
	"context"
	"database/sql"
	"errors"
	"os"
	"path/filepath"
	"time"

	"github.com/mattn/go-sqlite3"

	"fasciculo/model/finding"
)

// Restore makes the catalogue at a path, or with "" the usual one, what a backup holds. It
// checks the backup first, and returns where it has kept the catalogue as it was, if there was one.
// The catalogue may be open, here or in another program.
func Restore(ctx context.Context, path, backup string) (kept string, err error) {
	if path, err = Locate(path); err != nil {
		return "", err
	}
	if err := os.MkdirAll(filepath.Dir(path), 0o700); err != nil {
		return "", failure("store.cannot_open", err, path)
	}
	folder, err := os.MkdirTemp(filepath.Dir(path), partialPrefix)
	if err != nil {
		return "", failure("store.cannot_open", err, path)
	}
	defer func() { _ = os.RemoveAll(folder) }() // It holds only a copy.
	source, err := checkedCopy(ctx, backup, filepath.Join(folder, "copy.db"))
	if err != nil {
		return "", err
	}
	defer func() { _ = source.Close() }() // It was only read.

	target, kept, err := makeRoom(ctx, path, source)
	if err != nil {
		return "", err
	}
	err = keepCounting(ctx, target, source) // Again, for what was numbered while the catalogue was being kept.
	if err == nil || isDamage(err) {
		err = target.explain(copyPages(ctx, target.db, source.db))
	}
	return kept, errors.Join(err, target.Close())
}

// Restore is the function of that name for an open catalogue, which goes on with what was
// restored even if its file had to be set aside. Nothing else may use the catalogue meanwhile.
func (c *Catalogue) Restore(ctx context.Context, backup string) (kept string, err error) {
	const usualIdle = 2
	c.db.SetMaxIdleConns(0) // This closes the file, and the next use opens whatever is at its path.
	defer c.db.SetMaxIdleConns(usualIdle)
	return Restore(ctx, c.path, backup)
}

// makeRoom keeps the catalogue at a path as it is, and opens it for a backup to be copied over it.
// A damaged one stays in place if it opens at all, so that other programs that have it open follow the restore.
func makeRoom(ctx context.Context, path string, backup *Catalogue) (target *Catalogue, kept string, err error) {
	existed := exists(path)
	if target, err = Open(ctx, path); err == nil && existed {
		if err = keepCounting(ctx, target, backup); err == nil {
			kept, err = target.backUpAs(ctx, string(BeforeRestore)+"-"+stamp(time.Now()))
		}
		if isDamage(err) {
			kept, err = copyAside(ctx, target)
		}
		if err != nil {
			_ = target.Close() // The other failure is the one to report.
		}
	}
	if isDamage(err) {
		if kept, err = setAside(path); err == nil {
			target, err = Open(ctx, path)
		}
	}
	return target, kept, err
}

// keepCounting makes a backup go on from the inventory and record numbers that its catalogue
// has given since, because those may be on labels and in scripts.
func keepCounting(ctx context.Context, present, backup *Catalogue) error {
	var (
		agency            string
		inventory, record int64
	)
	err := present.db.QueryRowContext(ctx,
		`SELECT agency, last_inventory, `+lastOf("records")+` FROM settings`).Scan(&agency, &inventory, &record)
	if err != nil {
		return present.explain(err)
	}
	return backup.write(ctx, func(t tx) error {
		return cmp.Or(
			t.exec(ctx, `UPDATE settings SET last_inventory = max(last_inventory, ?) WHERE agency = ?`, inventory, agency),
			t.exec(ctx, `INSERT INTO sqlite_sequence SELECT 'records', 0
				WHERE NOT EXISTS (SELECT 1 FROM sqlite_sequence WHERE name = 'records')`),
			t.exec(ctx, `UPDATE sqlite_sequence SET seq = max(seq, ?)
				WHERE name = 'records' AND (SELECT agency FROM settings) = ?`, record, agency))
	})
}

// checkedCopy returns a sound copy of a backup, brought up to this format.
func checkedCopy(ctx context.Context, backup, path string) (*Catalogue, error) {
	problems, err := Check(ctx, backup)
	switch {
	case len(problems) > 0, finding.Is(err, "store.damaged"):
		return nil, finding.Refuse("store.damaged_backup", backup)
	case finding.Is(err, "store.not_catalogue"):
		return nil, finding.Refuse("store.not_backup", backup)
	case err != nil:
		return nil, err
	}
	backup, _ = filepath.Abs(backup) // Check has done so too.
	db, err := openReadOnly(backup)
	if err != nil {
		return nil, explain(backup, err)
	}
	if err := errors.Join(snapshot(ctx, db, backup, path), db.Close()); err != nil {
		return nil, err
	}
	return Open(ctx, path)
}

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

// setAside renames a damaged catalogue with its side files.
func setAside(path string) (string, error) {
	kept := damagedName(path)
	for _, suffix := range fileEndings {
		if err := os.Rename(path+suffix, kept+suffix); err != nil && !errors.Is(err, os.ErrNotExist) {
			return "", failure("store.cannot_open", err, path)
		}
	}
	return kept, nil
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
