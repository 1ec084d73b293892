package store

import (
	"cmp"
	"context"
	"slices"
	"strconv"

	"fasciculo/model"
	"fasciculo/model/access"
	"fasciculo/model/finding"
	"fasciculo/model/isbd"
	"fasciculo/model/marc"
)

// Copied is a record with the MARC record of another library that all or some of it comes from.
type Copied struct {
	Record model.Record
	MARC   marc.Record
}

// AlreadyHeld returns for each of some records one of the catalogue that has its ISSN or ISBN, or its control number and its title, or else the zero Record.
func (c *Catalogue) AlreadyHeld(ctx context.Context, all []Copied) ([]model.Record, error) {
	held := make([]model.Record, len(all))
	return held, c.read(ctx, func(q querier) error {
		for i, one := range all {
			d := derive(one.Record, "", nil)
			found, err := list(ctx, q, scanRecord, `SELECT `+recordColumns+` FROM records WHERE deleted_at IS NULL AND id IN (
				SELECT record_id FROM record_numbers WHERE number IN `+anyText+`
				UNION ALL SELECT record_id FROM originals JOIN records ON id = record_id WHERE control = ? AND control <> '' AND sort_key = ?)
				ORDER BY sort_key = ? DESC, id LIMIT 1`, jsonList(d.numbers), one.MARC.Control(), d.sortKey, d.sortKey)
			if err != nil {
				return err
			}
			held[i] = append(found, model.Record{})[0]
		}
		return nil
	})
}

// AddCopied stores another library's record as a new draft, with its MARC.
func (c *Catalogue) AddCopied(ctx context.Context, copied Copied) (r model.Record, err error) {
	copied.Record.ID, copied.Record.Final = 0, false
	original := copied.MARC.Pack()
	err = c.write(ctx, func(t tx) error {
		if r, err = writeRecord(ctx, t, derive(copied.Record, original, nil)); err != nil {
			return err
		}
		return t.exec(ctx, `INSERT INTO originals VALUES (?, ?, ?)`, r.ID, copied.MARC.Control(), original)
	})
	return r, err
}

// UndoCopied erases such a draft, or puts it in the bin if it has been worked on.
func (c *Catalogue) UndoCopied(ctx context.Context, id model.RecordID) error {
	return c.write(ctx, func(t tx) error { return unimport(ctx, t, id) })
}

// Completion is the result of Complete.
type Completion struct {
	// ID is for UndoImport.
	ID        ImportID
	Completed int
	// Outdated has the titles of the records that had changed since they were read, and so were left alone.
	Outdated []string
}

// Complete stores some records as they are after taking from others, under a name in the list of imports. One with no MARC
// of its own keeps the other's, if that is given, under its own number. One that lacked only its title is then finished. No copy is touched.
func (c *Catalogue) Complete(ctx context.Context, name string, all []Copied) (done Completion, err error) {
	err = c.write(ctx, func(t tx) error {
		im := importer{ImportOptions: ImportOptions{File: name}, tx: t, links: newLinks()}
		if err := im.begin(ctx); err != nil {
			return err
		}
		done = Completion{ID: im.result.ID}
		for _, one := range all {
			stored, err := readRecord(ctx, t, one.Record.ID)
			if finding.Is(err, "store.no_record") || err == nil && stored.Revision != one.Record.Revision {
				done.Outdated = append(done.Outdated, one.Record.Title())
				continue
			}
			if done.Completed++; err == nil {
				err = im.complete(ctx, stored, one)
			}
			if err != nil {
				return err
			}
		}
		if done.Completed == 0 {
			return t.exec(ctx, `DELETE FROM imports WHERE id = ?`, done.ID)
		}
		return im.end(ctx)
	})
	return done, err
}

func (im *importer) complete(ctx context.Context, stored model.Record, from Copied) error {
	t, r := im.tx, from.Record
	original, err := readOriginal(ctx, t, r.ID)
	if err == nil {
		_, err = im.keepVersion(ctx, r.ID)
	}
	if err == nil && original == "" && len(from.MARC.Fields) > 0 {
		adopted := from.MARC.WithoutSources().Renumbered(im.agency, strconv.FormatInt(int64(r.ID), 10))
		r.Access = inFieldsOf(adopted, r.Access)
		err = t.exec(ctx, `INSERT INTO originals VALUES (?, ?, ?)`, r.ID, adopted.Control(), adopted.Pack())
	}
	if err == nil && stored.Title() == "" && r.Title() != "" {
		var wasWarned bool
		wasWarned, err = value[bool](ctx, t, `DELETE FROM doubts WHERE record_id = ? AND code = 'import.no_title' RETURNING TRUE`, r.ID)
		r.Final = r.Final || wasWarned && r.Check(isbd.Options{}).Err() == nil
	}
	if err == nil {
		_, err = rewrite(ctx, t, r)
	}
	return err
}

// inFieldsOf ties each point to the field of a MARC record that says it, so that an edit changes that field in place.
func inFieldsOf(r marc.Record, points []access.Point) []access.Point {
	theirs := r.Catalogued("").Access
	points = slices.Clone(points)
	for i, p := range points {
		at := slices.IndexFunc(theirs, func(other access.Point) bool {
			return other.Kind == p.Kind && other.Text == p.Text && other.Source == p.Source
		})
		if points[i].Field = 0; at >= 0 {
			points[i].Field, points[i].Role = theirs[at].Field, cmp.Or(p.Role, theirs[at].Role)
			theirs = slices.Delete(theirs, at, at+1)
		}
	}
	return points
}
