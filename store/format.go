package store

import (
	"context"
	"embed"
	"fmt"
	"io/fs"

	"fasciculo/model"
	"fasciculo/store/internal/sqlite"
)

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

// scripts returns the migrations that make a format.
func scripts(format int) []string {
	all := make([]string, format)
	for i := range all {
		script, _ := migrations.ReadFile(migrationFiles[i]) // Glob has found it.
		all[i] = string(script)
	}
	return all
}

func (c *Catalogue) upgradeName(from int) string {
	return fmt.Sprintf("%s-%d-%s", BeforeUpgrade, from, stamp(c.now()))
}

// migrate applies to a file the missing migrations, all or none, after a backup.
func (c *Catalogue) migrate(ctx context.Context) error {
	version, err := c.file.Format(ctx, c.db, len(migrationFiles))
	if err != nil || version == len(migrationFiles) {
		return c.explain(err)
	}
	if version > 0 {
		if _, err := c.backUpAs(ctx, c.upgradeName(version)); err != nil {
			return err
		}
	}
	return c.write(ctx, func(t tx) error {
		// Another process may have migrated while this one waited for the lock.
		version, err := c.file.Format(ctx, t, len(migrationFiles))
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
		_, err = t.on.ExecContext(ctx, sqlite.Stamp(len(migrationFiles)))
		return err
	})
}
