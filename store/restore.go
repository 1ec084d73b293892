package store

import (
	"cmp"
	"context"
	"errors"
	"os"
	"path/filepath"
	"time"

	"fasciculo/model/finding"
	"fasciculo/store/internal/engine"
	"fasciculo/store/internal/sqlite"
)

// Restore makes the catalogue at a path, or with "" the usual one, what a backup holds. It
// checks the backup first, and returns where it has kept the catalogue as it was, if there was one.
// The catalogue may be open, here or in another program.
func Restore(ctx context.Context, path, backup string) (kept string, err error) {
	path, link, err := find(path)
	if err != nil {
		return "", err
	} else if link != nil {
		c, err := connect(ctx, path, *link)
		if err != nil {
			return "", err
		}
		kept, err = c.Restore(ctx, backup)
		return kept, errors.Join(err, c.Close())
	}
	return withCheckedCopy(ctx, backup, filepath.Dir(path), func(source *Catalogue) (string, error) {
		return restoreFrom(ctx, source, path)
	})
}

// Restore is the function of that name for an open catalogue, which goes on with what was restored
// even if its file had been deleted or has to be set aside. Nothing else may use the catalogue meanwhile.
func (c *Catalogue) Restore(ctx context.Context, backup string) (kept string, err error) {
	return withCheckedCopy(ctx, backup, filepath.Dir(c.path), func(source *Catalogue) (rescued string, err error) {
		if c.server != nil {
			return c.restoreToServer(ctx, source)
		} else if c.file.IsDisplaced() { // Only its open connections still hold it.
			if rescued, err = c.keepBefore(ctx, source); err != nil {
				return "", err
			}
			ctx = context.WithoutCancel(ctx)
		}
		err = c.file.WhileClosed(func() (err error) {
			kept, err = restoreFrom(ctx, source, c.path)
			return err
		})
		return cmp.Or(rescued, kept), err
	})
}

// restoreFrom leaves even a damaged file in place if it opens at all, so that other programs that have it open follow the restore.
func restoreFrom(ctx context.Context, source *Catalogue, path string) (kept string, err error) {
	if sqlite.Exists(path) {
		kept, err = copyOver(ctx, source, path)
		// A file that has backups beside it was a catalogue, whatever its header says now.
		defaced := finding.Is(err, "store.not_catalogue") && len(Backups(ctx, path)) > 0
		if !sqlite.IsDamage(err) && !defaced {
			return kept, err
		}
	}
	if err := source.Close(); err != nil {
		return "", err
	}
	return sqlite.Replace(path, source.path, damagedName(path))
}

func copyOver(ctx context.Context, source *Catalogue, path string) (kept string, err error) {
	target, err := openFile(ctx, path)
	if err != nil {
		return "", err
	}
	defer func() { err = errors.Join(err, target.Close()) }()
	if kept, err = target.keepBefore(ctx, source); err != nil {
		return "", err
	}
	// Numbers may have been given while the catalogue was being kept.
	if err := keepCounting(ctx, target, source); err != nil && !sqlite.IsDamage(err) {
		return kept, err
	}
	return kept, target.file.CopyFrom(ctx, source.file)
}

// damagedName is where a damaged catalogue is kept, for whoever may try to mend it.
func damagedName(path string) string { return path + ".damaged-" + stamp(time.Now()) }

// keepBefore copies the catalogue that a backup is about to replace, and returns where to.
func (c *Catalogue) keepBefore(ctx context.Context, backup *Catalogue) (kept string, err error) {
	if err = keepCounting(ctx, c, backup); err == nil {
		kept, err = c.backUpAs(ctx, string(BeforeRestore)+"-"+stamp(time.Now()))
	}
	if sqlite.IsDamage(err) && c.file != nil {
		return c.file.CopyAside(ctx, damagedName(c.path))
	}
	return kept, err
}

// withCheckedCopy hands on a sound copy of a backup, made in a folder and removed afterwards.
func withCheckedCopy(ctx context.Context, backup, folder string, use func(*Catalogue) (string, error)) (string, error) {
	if err := os.MkdirAll(folder, 0o700); err != nil {
		return "", engine.Failure("store.cannot_open", err, folder)
	}
	scratch, err := os.MkdirTemp(folder, partialPrefix)
	if err != nil {
		return "", engine.Failure("store.cannot_open", err, folder)
	}
	defer func() { _ = os.RemoveAll(scratch) }() // It holds only a copy.
	source, err := checkedCopy(ctx, backup, filepath.Join(scratch, "copy.db"))
	if err != nil {
		return "", err
	}
	defer func() { _ = source.Close() }() // Nothing more is wanted of it.
	return use(source)
}

// keepCounting makes a backup go on from the numbers that its catalogue has given since, because
// those may be on labels and in scripts, and another desk may still hold a borrower's or a loan's.
func keepCounting(ctx context.Context, present, backup *Catalogue) error {
	var (
		agency    string
		inventory int64
	)
	err := present.db.QueryRowContext(ctx, `SELECT agency, last_inventory FROM settings`).Scan(&agency, &inventory)
	if err != nil {
		return present.explain(err)
	}
	tables, err := list(ctx, present.db, scanValue[string], `SELECT name FROM sqlite_sequence`)
	if err != nil {
		return present.explain(err)
	}
	return backup.write(ctx, func(t tx) error {
		err := t.exec(ctx, `UPDATE settings SET last_inventory = max(last_inventory, ?) WHERE agency = ?`, inventory, agency)
		for _, table := range tables {
			last, unread := value[int64](ctx, present.db, `SELECT coalesce(seq, 0) FROM sqlite_sequence WHERE name = ?`, table)
			err = cmp.Or(err, present.explain(unread),
				t.exec(ctx, `INSERT INTO sqlite_sequence SELECT ?1, 0 WHERE NOT EXISTS (SELECT 1 FROM sqlite_sequence WHERE name = ?1)`, table),
				t.exec(ctx, `UPDATE sqlite_sequence SET seq = max(seq, ?) WHERE name = ? AND (SELECT agency FROM settings) = ?`, last, table, agency))
		}
		return err
	})
}

// checkedCopy returns a sound copy of a backup, brought up to this format.
func checkedCopy(ctx context.Context, backup, path string) (*Catalogue, error) {
	if _, link, _ := find(backup); link != nil {
		return nil, finding.Refuse("store.not_backup", link.String())
	}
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
	file, err := sqlite.OpenReadOnly(backup)
	if err != nil {
		return nil, err
	}
	if err := errors.Join(snapshot(ctx, file, path), file.Close()); err != nil {
		return nil, err
	}
	return openFile(ctx, path)
}
