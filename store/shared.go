package store

import (
	"context"
	"errors"
	"os"
	"path/filepath"
	"time"

	"fasciculo/store/internal/postgres"
	"fasciculo/store/internal/sqlite"
)

// connect reaches a server, whatever it holds.
func connect(ctx context.Context, path string, link Link) (*Catalogue, error) {
	server, err := postgres.Open(ctx, link, scripts(len(migrationFiles)))
	if err != nil {
		return nil, err
	}
	return &Catalogue{engine: server, db: server.DB(), server: server, path: path, now: time.Now}, nil
}

// openShared returns nil for a server with no catalogue, unless it may make one.
func openShared(ctx context.Context, path string, link Link, mayCreate bool) (*Catalogue, error) {
	c, err := connect(ctx, path, link)
	if err != nil {
		return nil, err
	}
	format, err := c.server.Format(ctx)
	if err == nil && format < len(migrationFiles) && (format > 0 || mayCreate) {
		format, err = len(migrationFiles), c.migrateServer(ctx)
	}
	if err != nil || format == 0 {
		return nil, errors.Join(err, c.Close())
	}
	return c, nil
}

// migrateServer takes the catalogue through a file, so that each migration is written once. Desks that start together wait for the one that does it.
func (c *Catalogue) migrateServer(ctx context.Context) error {
	scratch, err := os.MkdirTemp("", partialPrefix)
	if err != nil {
		return c.explain(err)
	}
	var migrated *Catalogue
	defer func() {
		if migrated != nil {
			_ = migrated.Close() // It was only a copy.
		}
		_ = os.RemoveAll(scratch)
	}()
	return c.server.Alone(ctx, func() (*sqlite.File, error) {
		var backup string
		format, err := c.server.Format(ctx)
		switch path := filepath.Join(scratch, "copy.db"); {
		case err != nil || format == len(migrationFiles):
			return nil, err
		case format == 0:
			migrated, err = openFile(ctx, path)
		default:
			if backup, err = c.backUpAs(ctx, c.upgradeName(format)); err == nil {
				migrated, err = checkedCopy(ctx, backup, path)
			}
		}
		if err != nil {
			return nil, err
		}
		return migrated.file, nil
	})
}

// restoreToServer keeps the catalogue as it was at the last moment, since no desk can write meanwhile.
func (c *Catalogue) restoreToServer(ctx context.Context, source *Catalogue) (kept string, err error) {
	err = c.server.Alone(ctx, func() (*sqlite.File, error) {
		format, err := c.server.Format(ctx)
		if format > 0 {
			kept, err = c.keepBefore(ctx, source)
		}
		return source.file, err
	})
	return kept, err
}

// IsShared reports whether the catalogue is on a server.
func (c *Catalogue) IsShared() bool { return c.server != nil }

// Name returns the catalogue's file, or its server's address with no password.
func (c *Catalogue) Name() string {
	if c.server != nil {
		return c.server.Link().String()
	}
	return c.path
}

// ChangeLink keeps a new link for a catalogue that is open. It reports whether that is in use at once, as it is if only the password differs.
func (c *Catalogue) ChangeLink(link Link) (isInUse bool, _ error) {
	if err := Relink(c.path, link); err != nil || c.server == nil {
		return false, err
	}
	was := c.server.Link()
	if was.Password = link.Password; was != link {
		return false, nil
	}
	c.server.SetPassword(link.Password)
	return true, nil
}

// Watch follows a shared catalogue until ctx ends, and until then any call that finds the server gone waits for it. changed follows each change by
// another desk, replaced each restore, and reached is told why the server cannot be reached, or nil when it can again. All are called on another goroutine.
func (c *Catalogue) Watch(ctx context.Context, changed, replaced func(), reached func(error)) {
	if c.server != nil {
		c.server.Watch(ctx, postgres.Watcher{Changed: changed, Replaced: replaced, Reached: reached})
	}
}
