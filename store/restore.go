package store

import (
	"cmp"
	"context"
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

	existed := exists(path)
	target, err := Open(ctx, path)
	if err == nil && existed {
		if kept, err = target.backUpAs(ctx, string(BeforeRestore)+"-"+stamp(time.Now())); err != nil {
			_ = target.Close() // The backup's failure is the one to report.
		}
	}
	if isDamage(err) {
		if kept, err = setAside(path); err == nil {
			target, err = Open(ctx, path)
		}
	}
	if err != nil {
		return "", err
	}
	err = keepCounting(ctx, target, source)
	if err == nil {
		err = target.explain(copyPages(ctx, target, source))
	}
	return kept, errors.Join(err, target.Close())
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

// setAside renames a damaged catalogue with its side files, for whoever may try to mend it.
func setAside(path string) (string, error) {
	kept := path + ".damaged-" + stamp(time.Now())
	for _, suffix := range fileEndings {
		if err := os.Rename(path+suffix, kept+suffix); err != nil && !errors.Is(err, os.ErrNotExist) {
			return "", failure("store.cannot_open", err, path)
		}
	}
	return kept, nil
}

// copyPages replaces one database with another in a single transaction.
func copyPages(ctx context.Context, target, source *Catalogue) error {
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

func withConnection(ctx context.Context, c *Catalogue, use func(*sqlite3.SQLiteConn) error) error {
	connection, err := c.db.Conn(ctx)
	if err != nil {
		return err
	}
	return cmp.Or(connection.Raw(func(raw any) error { return use(raw.(*sqlite3.SQLiteConn)) }), connection.Close())
}
