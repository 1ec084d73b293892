package store

import (
	"cmp"
	"context"
	"database/sql"
	"slices"

	"fasciculo/model"
)

// PastImport is an import that can be undone.
type PastImport struct {
	ID      ImportID
	File    string
	Day     model.Day
	Records int
	// OnlyChanged is set if it added no record and no copy.
	OnlyChanged bool
}

// Imports returns the imports that can be undone, the latest first.
func (c *Catalogue) Imports(ctx context.Context) ([]PastImport, error) {
	imports, err := list(ctx, c.db, func(row sqlRow) (i PastImport, err error) {
		err = row.Scan(&i.ID, &i.File, &i.Day, &i.Records, &i.OnlyChanged)
		return i, err
	}, `SELECT id, file, day, last_record - first_record + 1 + (SELECT count(*) FROM versions WHERE import_id = imports.id),
		last_record < first_record AND last_copy < first_copy FROM imports ORDER BY id DESC`)
	return imports, c.explain(err)
}

// UndoImport takes away what an import added, and puts back what it replaced. A new
// record that has been worked on since goes to the bin, and an edit stays among its record's versions.
func (c *Catalogue) UndoImport(ctx context.Context, id ImportID) error {
	return c.write(ctx, func(t tx) error {
		copies, err := list(ctx, t, scanValue[model.CopyID], `SELECT copies.id FROM imports
			JOIN copies ON copies.id BETWEEN first_copy AND last_copy WHERE imports.id = ?`, id)
		for i := 0; i < len(copies) && err == nil; i++ {
			err = unreceive(ctx, t, copies[i], mayHaveLeft)
		}
		if err := cmp.Or(err, t.exec(ctx, `DELETE FROM waiting_issues WHERE import_id = ?`, id),
			t.exec(ctx, `DELETE FROM doubts WHERE import_id = ?`, id),
			t.exec(ctx, `DELETE FROM statements WHERE import_id = ?`, id), restoreReplaced(ctx, t, id)); err != nil {
			return err
		}
		records, err := list(ctx, t, scanValue[model.RecordID], `SELECT records.id FROM imports
			JOIN records ON records.id BETWEEN first_record AND last_record WHERE imports.id = ?`, id)
		for i := 0; i < len(records) && err == nil; i++ {
			err = unimport(ctx, t, records[i])
		}
		return cmp.Or(err, t.exec(ctx, `DELETE FROM imports WHERE id = ?`, id))
	})
}

func restoreReplaced(ctx context.Context, t tx, id ImportID) error {
	versions, err := list(ctx, t, scanValue[int64], `SELECT versions.id FROM versions
		JOIN records ON records.id = record_id AND deleted_at IS NULL
		WHERE import_id = ? ORDER BY versions.id DESC`, id)
	for i := 0; i < len(versions) && err == nil; i++ {
		var (
			control, marc sql.NullString
			r             model.Record
		)
		r, err = scanRecordAnd(t.QueryRowContext(ctx, `SELECT record_id, records.revision, versions.final, versions.content, control, marc
			FROM versions JOIN records ON records.id = record_id WHERE versions.id = ?`, versions[i]), &control, &marc)
		if err == nil {
			err = t.exec(ctx,
				copyToVersions+` WHERE id = ? AND revision > (SELECT revision + 1 FROM versions WHERE id = ?)`, r.ID, versions[i])
		}
		err = cmp.Or(err, t.exec(ctx, `DELETE FROM originals WHERE record_id = ?`, r.ID),
			t.exec(ctx, `DELETE FROM versions WHERE id = ?`, versions[i]))
		if err == nil && marc.Valid {
			err = t.exec(ctx, `INSERT INTO originals VALUES (?, ?, ?)`, r.ID, control, marc)
		}
		if err == nil {
			_, err = rewrite(ctx, t, r)
		}
		if err == nil && r.Title() == "" {
			err = t.exec(ctx, `INSERT INTO doubts VALUES (?, 0, 'import.no_title', '[]') ON CONFLICT DO NOTHING`, r.ID)
		}
	}
	return err
}

func unimport(ctx context.Context, t tx, id model.RecordID) error {
	if err := dropImportedShelf(ctx, t, id); err != nil {
		return err
	}
	touched, err := value[bool](ctx, t, `SELECT EXISTS (SELECT 1 FROM versions WHERE record_id = ?1) OR `+referredTo+`
		OR (SELECT revision > 1 FROM records WHERE id = ?1)`, id)
	if err != nil || touched {
		return cmp.Or(err, t.exec(ctx, `UPDATE records SET deleted_at = coalesce(deleted_at, ?) WHERE id = ?`, t.now, id))
	}
	return eraseRecord(ctx, t, id)
}

// dropImportedShelf takes away a title's shelf if that is still what its file said.
func dropImportedShelf(ctx context.Context, t tx, id model.RecordID) error {
	shelf, own, err := titleShelf(ctx, t, id)
	if err != nil || !own {
		return err
	}
	r, err := readAnyRecord(ctx, t, id)
	said := append(r.Kept.Texts(), "")
	for _, p := range r.Access {
		said = append(said, p.Text)
	}
	if err != nil || !slices.Contains(said, shelf.CallNumber) || !slices.Contains(said, shelf.Location) {
		return err
	}
	return t.exec(ctx, `DELETE FROM title_shelving WHERE record_id = ?`, id)
}
