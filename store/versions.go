package store

import (
	"context"
	"time"

	"fasciculo/model"
)

// copyToVersions, followed by a WHERE clause, keeps records as they stand.
const copyToVersions = `INSERT INTO versions (record_id, revision, saved_at, final, content)
	SELECT id, revision, updated_at, final, content FROM records`

// keepVersion keeps what a save is about to replace, if it was final or the last version kept is ten minutes older.
// A draft is saved as it is typed, and each keystroke is no version.
func keepVersion(ctx context.Context, t tx, id model.RecordID) error {
	const lastKept = `coalesce((SELECT max(saved_at) FROM versions WHERE record_id = ?1), created_at)`
	now, _ := time.Parse(time.RFC3339, t.now) // It was written so.
	return t.exec(ctx, copyToVersions+` WHERE id = ?1 AND (final OR `+lastKept+` <= ?2)`, id, now.Add(-10*time.Minute).Format(time.RFC3339))
}

// Dated is a record as it was at some time.
type Dated struct {
	model.Record
	At time.Time
}

func scanDated(row sqlRow) (d Dated, err error) {
	d.Record, err = scanRecordAnd(row, (*instant)(&d.At))
	return d, err
}

// Versions returns a record's earlier states, the latest first.
func (c *Catalogue) Versions(ctx context.Context, id model.RecordID) ([]Dated, error) {
	versions, err := list(ctx, c.db, scanDated, `SELECT record_id, revision, final, content, saved_at FROM versions WHERE record_id = ?
		ORDER BY id DESC`, id)
	return versions, c.explain(err)
}

// RestoreVersion makes an earlier state the present one, which is kept as a version in its turn.
func (c *Catalogue) RestoreVersion(ctx context.Context, version model.Record) error {
	return c.write(ctx, func(t tx) (err error) {
		version.Revision, err = value[int64](ctx, t, copyToVersions+` WHERE id = ? RETURNING revision`, version.ID)
		if err == nil {
			_, err = rewrite(ctx, t, version)
		}
		return err
	})
}
