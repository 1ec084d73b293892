package store

import (
	"cmp"
	"context"
	"database/sql"
	"errors"
	"slices"

	"fasciculo/model"
	"fasciculo/model/plain"
)

// Shelf is a call number and a location.
type Shelf struct{ CallNumber, Location string }

func scanShelf(row sqlRow) (s Shelf, err error) {
	err = row.Scan(&s.CallNumber, &s.Location)
	return s, err
}

// titleShelf returns where a title's new issues go, and whether that is its own. A title that has none goes by its last copy.
func titleShelf(ctx context.Context, q querier, id model.RecordID) (shelf Shelf, own bool, err error) {
	err = q.QueryRowContext(ctx, `SELECT call_number, location, 1 FROM title_shelving WHERE record_id = ?1 UNION ALL
		SELECT * FROM (SELECT call_number, location, 0 FROM copies WHERE record_id = ?1 AND NOT `+isVolume+` ORDER BY id DESC LIMIT 1) AS latest ORDER BY 3 DESC`, id).
		Scan(&shelf.CallNumber, &shelf.Location, &own)
	if errors.Is(err, sql.ErrNoRows) {
		err = nil
	}
	return shelf, own, err
}

// shelve fills in what a new issue's shelving lacks from its title.
func shelve(ctx context.Context, t tx, id model.RecordID, s model.Shelving) (model.Shelving, error) {
	shelf, own, err := titleShelf(ctx, t, id)
	if own || s.CallNumber == "" && s.Location == "" {
		s.CallNumber, s.Location = cmp.Or(s.CallNumber, shelf.CallNumber), cmp.Or(s.Location, shelf.Location)
	}
	return s, err
}

// TitleShelf returns the call number and location that a title's new issues take, and how many copies it has.
func (c *Catalogue) TitleShelf(ctx context.Context, id model.RecordID) (shelf Shelf, copies int, err error) {
	shelf, _, err = titleShelf(ctx, c.db, id)
	copies, failed := value[int](ctx, c.db, `SELECT count(*) FROM copies WHERE record_id = ? AND withdrawn_at IS NULL AND NOT `+isInVolume, id)
	return shelf, copies, c.explain(cmp.Or(err, failed))
}

// Reshelving is what SetTitleShelf or ShelveCopies replaced.
type Reshelving struct {
	record model.RecordID
	set    Shelf
	// title has the title's own shelf, if it had one.
	title  []Shelf
	copies []shelvedCopy
}

type shelvedCopy struct {
	Shelf
	id      model.CopyID
	isBound bool
}

// Copies returns how many copies were changed. A bound volume counts as one.
func (r Reshelving) Copies() int {
	return len(slices.DeleteFunc(slices.Clone(r.copies), func(s shelvedCopy) bool { return s.isBound }))
}

// SetTitleShelf gives a title its own call number and location, and with allCopies gives them
// to the copies that it holds too. One that is empty leaves the copies' own as it is.
func (c *Catalogue) SetTitleShelf(ctx context.Context, id model.RecordID, shelf Shelf, allCopies bool) (Reshelving, error) {
	shelf = Shelf{plain.Clean(shelf.CallNumber), plain.Clean(shelf.Location)}
	was := Reshelving{record: id, set: shelf}
	err := c.write(ctx, func(t tx) (err error) {
		if _, err := readRecord(ctx, t, id); err != nil {
			return err
		}
		was.title, err = list(ctx, t, scanShelf, `SELECT call_number, location FROM title_shelving WHERE record_id = ?`, id)
		err = cmp.Or(err, t.exec(ctx, `INSERT INTO title_shelving VALUES (?, ?, ?)
			ON CONFLICT (record_id) DO UPDATE SET call_number = excluded.call_number, location = excluded.location`, id, shelf.CallNumber, shelf.Location))
		if t.shelved[id] = true; err != nil || !allCopies {
			return err
		}
		was.copies, err = reshelve(ctx, t, shelf, `record_id = ?1 AND withdrawn_at IS NULL`, int64(id))
		return err
	})
	return was, err
}

// ShelveCopies gives some copies a call number and a location. One that is empty leaves their own as it is.
func (c *Catalogue) ShelveCopies(ctx context.Context, shelf Shelf, ids ...model.CopyID) (Reshelving, error) {
	was := Reshelving{set: Shelf{plain.Clean(shelf.CallNumber), plain.Clean(shelf.Location)}}
	err := eachCopy(ctx, c, ids, func(ctx context.Context, t tx, id model.CopyID) error {
		moved, err := reshelve(ctx, t, was.set, `id = ?1`, int64(id))
		was.copies = append(was.copies, moved...)
		return err
	})
	return was, err
}

// reshelve changes the copies that meet a condition on one number, and returns them as they were.
func reshelve(ctx context.Context, t tx, shelf Shelf, condition string, key int64) ([]shelvedCopy, error) {
	differing := ` WHERE ` + condition + ` AND (?2 NOT IN ('', call_number) OR ?3 NOT IN ('', location))`
	was, err := list(ctx, t, func(row sqlRow) (s shelvedCopy, err error) {
		err = row.Scan(&s.id, &s.CallNumber, &s.Location, &s.isBound)
		return s, err
	}, `SELECT id, call_number, location, `+isInVolume+` FROM copies`+differing, key, shelf.CallNumber, shelf.Location)
	if err == nil && len(was) > 0 {
		err = markShelved(ctx, t, was[0].id)
	}
	return was, cmp.Or(err, t.exec(ctx, `UPDATE copies SET call_number = coalesce(nullif(?2, ''), call_number),
		location = coalesce(nullif(?3, ''), location)`+differing, key, shelf.CallNumber, shelf.Location))
}

// UndoReshelving puts back what was replaced, but in a copy that has been moved since.
func (c *Catalogue) UndoReshelving(ctx context.Context, r Reshelving) error {
	return c.write(ctx, func(t tx) error {
		err := t.exec(ctx, `DELETE FROM title_shelving WHERE record_id = ?`, r.record)
		for _, s := range r.title {
			err = cmp.Or(err, t.exec(ctx, `INSERT INTO title_shelving VALUES (?, ?, ?)`, r.record, s.CallNumber, s.Location))
		}
		for _, s := range r.copies {
			err = cmp.Or(err, markShelved(ctx, t, s.id), t.exec(ctx, `UPDATE copies SET call_number = ?, location = ? WHERE id = ? AND call_number = ? AND location = ?`,
				s.CallNumber, s.Location, s.id, cmp.Or(r.set.CallNumber, s.CallNumber), cmp.Or(r.set.Location, s.Location)))
		}
		return err
	})
}
