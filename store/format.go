package store

import (
	"context"
	"embed"
	"errors"
	"fmt"
	"io/fs"
	"strconv"
	"time"

	"github.com/mattn/go-sqlite3"

	"fasciculo/model"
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

// afterMigration has the steps that SQL cannot take.
var afterMigration = map[string]func(context.Context, tx) error{
	"migrations/003_designations.sql": rereadIssues,
	"migrations/004_copies.sql":       traceCopies,
}

// These are the first formats in which records have access points, abbreviated titles and the present index. Earlier ones gain them after
// the last migration, since that is done by the code that stores any record.
const accessFormat, abbreviationFormat, indexFormat = 5, 7, 10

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
				_, err = t.on.ExecContext(ctx, string(script))
			}
			if finish := afterMigration[name]; err == nil && finish != nil {
				err = finish(ctx, t)
			}
			if err != nil {
				return fmt.Errorf("%s: %w", name, err)
			}
		}
		switch {
		case version < accessFormat:
			err = gain(ctx, t, withAccessPoints)
		case version < abbreviationFormat:
			err = gain(ctx, t, withAbbreviation)
		case version < indexFormat:
			err = reindexAll(ctx, t, func(r model.Record, _ string) model.Record { return r })
		}
		if err != nil {
			return err
		}
		_, err = t.on.ExecContext(ctx, fmt.Sprintf("PRAGMA application_id = %d; PRAGMA user_version = %d", applicationID, len(migrationFiles)))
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
