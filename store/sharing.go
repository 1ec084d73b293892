package store

import (
	"cmp"
	"context"
	"errors"
	"os"
	"path/filepath"

	"fasciculo/model"
	"fasciculo/model/finding"
	"fasciculo/store/internal/postgres"
	"fasciculo/store/internal/private"
	"fasciculo/store/internal/sqlite"
)

// Link is all that a desk needs to reach a shared catalogue. As text it has no password.
type Link = postgres.Link

// ReadLink reads postgres://user:password@host:port/database?fingerprint=…, of which only the host is needed.
func ReadLink(text string) (Link, error) { return postgres.ReadLink(text) }

// linkFile is where a desk keeps its Link. While there is one, any file at the path itself is not used.
func linkFile(path string) string { return path + ".server" }

// find returns a catalogue's place on this computer, and its link if it is shared.
func find(named string) (path string, link *Link, err error) {
	if path, err = Locate(named); err != nil {
		return "", nil, err
	}
	if postgres.IsAddress(named) {
		typed, err := ReadLink(named)
		return path, &typed, err
	}
	err = private.Read(linkFile(path), &link)
	return path, link, err
}

// SavedLink returns that of the catalogue at a path, or with "" of the usual one, and whether it has one.
func SavedLink(path string) (Link, bool) {
	if _, link, _ := find(path); link != nil && !postgres.IsAddress(path) {
		return *link, true
	}
	return Link{}, false
}

// IsLinked reports whether the catalogue is shared by such a link, and was not opened by its address.
func (c *Catalogue) IsLinked() bool { return c.server != nil && sqlite.Exists(linkFile(c.path)) }

// Relink replaces that, as when the server has moved or its password has changed.
func Relink(path string, link Link) error {
	path, err := Locate(path)
	if err != nil {
		return err
	}
	return private.Write(linkFile(path), link)
}

// Probed is what a server holds.
type Probed struct {
	// IsUsed is set if its catalogue has ever had a record, or has a borrower or a student.
	HasCatalogue, IsUsed bool
	Library              string
	Records              int
}

// Probe tests a link, and changes nothing. An unknown certificate is refused as share.unknown_certificate, with its fingerprint as the last argument.
func Probe(ctx context.Context, link Link) (Probed, error) {
	c, err := connect(ctx, "", link)
	if err != nil {
		return Probed{}, err
	}
	p, err := c.probe(ctx)
	return p, errors.Join(err, c.Close())
}

func (c *Catalogue) probe(ctx context.Context) (p Probed, err error) {
	format, err := c.server.Format(ctx)
	if format == 0 {
		return p, err
	}
	settings, err := readSettings(ctx, c.db)
	if p.HasCatalogue, p.Library = true, settings.LibraryName; err == nil {
		err = c.db.QueryRowContext(ctx, `SELECT `+lastOf("records")+` > 0 OR EXISTS (SELECT 1 FROM borrowers)
			OR EXISTS (SELECT 1 FROM students) OR EXISTS (SELECT 1 FROM attempts), count(*) FROM records WHERE deleted_at IS NULL`).Scan(&p.IsUsed, &p.Records)
	}
	return p, c.explain(err)
}

// Share moves the catalogue to a server that has none in use, and goes on with it there. The file goes among the backups.
// Nothing else may use the catalogue meanwhile.
func (c *Catalogue) Share(ctx context.Context, link Link) error {
	return c.moveTo(ctx, link, func(shared *Catalogue, backup string) error {
		_, err := withCheckedCopy(ctx, backup, filepath.Dir(c.path), func(source *Catalogue) (string, error) {
			return "", shared.server.Alone(ctx, func() (*sqlite.File, error) {
				there, err := shared.probe(ctx)
				if there.IsUsed {
					err = finding.Refuse("share.in_use", link.String())
				}
				return source.file, err
			})
		})
		return err
	})
}

// Join goes on with a server's catalogue in place of this one, which goes among the backups. Nothing else may use the catalogue meanwhile.
func (c *Catalogue) Join(ctx context.Context, link Link) error {
	return c.moveTo(ctx, link, func(shared *Catalogue, _ string) error {
		format, err := shared.server.Format(ctx)
		switch {
		case err != nil || format == len(migrationFiles):
			return err
		case format == 0:
			return finding.Refuse("share.empty", link.String())
		}
		return shared.migrateServer(ctx)
	})
}

// moveTo holds the file's write lock until the link is written, so that no other program adds to it what the backup lacks.
func (c *Catalogue) moveTo(ctx context.Context, link Link, prepare func(shared *Catalogue, backup string) error) error {
	if c.server != nil {
		return finding.Refuse("share.already", c.Name())
	}
	shared, err := connect(ctx, c.path, link)
	if err != nil {
		return err
	}
	var (
		backup   string
		isLinked bool
		steady   = context.WithoutCancel(ctx) // Once the server has the catalogue, it is too late to cancel.
	)
	err = c.write(steady, func(t tx) error {
		settings, err := readSettings(ctx, t)
		if err == nil {
			backup, err = c.backUpAs(ctx, string(BeforeSharing)+"-"+stamp(c.now()))
		}
		if err == nil {
			err = prepare(shared, backup)
		}
		if finding.Is(err, "share.unsure") {
			return err
		} else if err != nil {
			return cmp.Or(ctx.Err(), err)
		}
		// What this desk had open is of its own catalogue, unless that is the one that has moved.
		if own, _ := value[string](steady, t, `SELECT agency FROM settings`); !shared.isOf(steady, own) {
			settings.OpenRecord, settings.OpenReceipt, settings.Labelling.Batch = 0, model.OpenReceipt{}, ""
		}
		if err = private.Write(deskFile(c.path), model.Settings{}.AtDesk(settings)); err == nil {
			err = private.Write(linkFile(c.path), link)
		}
		isLinked = err == nil
		return err
	})
	if err != nil {
		if isLinked { // Any other link is that of a program that moved it first.
			err = errors.Join(err, private.Remove(linkFile(c.path)))
		}
		_ = os.Remove(backup) // The catalogue goes on as it was.
		return errors.Join(err, shared.Close())
	}
	_ = c.Close() // It has been backed up.
	sqlite.Remove(c.path)
	shared.now = c.now
	*c = *shared
	return nil
}

func (c *Catalogue) isOf(ctx context.Context, agency string) bool {
	own, err := value[string](ctx, c.db, `SELECT agency FROM settings`)
	return err == nil && own == agency
}

// Leave goes on with a copy of a shared catalogue, in this computer's file. The server keeps its own. Nothing else may use the catalogue meanwhile.
func (c *Catalogue) Leave(ctx context.Context) error {
	if !c.IsLinked() {
		return nil
	}
	backup, err := c.backUpAs(ctx, string(Manual))
	if err == nil {
		err = Unlink(ctx, c.path, backup)
	}
	if err != nil {
		return err
	}
	own, err := openFile(context.WithoutCancel(ctx), c.path)
	if err != nil {
		return err
	}
	_ = c.Close() // Nothing is under way.
	own.now = c.now
	*c = *own
	return nil
}

// Unlink makes a backup the catalogue of a desk that used a server, which need not be there, with that desk's own settings.
func Unlink(ctx context.Context, path, backup string) error {
	path, err := Locate(path)
	if err != nil {
		return err
	}
	_, err = withCheckedCopy(ctx, backup, filepath.Dir(path), func(source *Catalogue) (string, error) {
		desk := deskSettings(path)
		if err := cmp.Or(source.ChangeSettings(ctx, func(s *model.Settings) { *s = s.AtDesk(desk) }), source.Close()); err != nil {
			return "", err
		}
		return sqlite.Replace(path, source.path, damagedName(path))
	})
	if err != nil {
		return err
	}
	return cmp.Or(private.Remove(linkFile(path)), private.Remove(deskFile(path)))
}
