package store

import (
	"cmp"
	"context"

	"fasciculo/model"
	"fasciculo/model/access"
)

// derivedColumns are those that derived.columns fills.
const derivedColumns = `material, final, title, sort_key, content, author_key, shelf_key, first_year, language_code, country_code, headings,
	initials, titles_initials, names_initials, subjects_initials`

const derivedValues = `?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?`

func (d derived) columns() []any {
	return []any{
		string(d.material), d.Final, d.title, d.sortKey, d.content, d.authorKey, d.shelfKey, d.year, d.Language, access.Nation(d.Country), d.headings,
		int64(d.initials), int64(d.titleInitials), int64(d.nameInitials), int64(d.subjectInitials),
	}
}

const setDerived = `UPDATE records SET (` + derivedColumns + `) = (` + derivedValues + `)`

func index(ctx context.Context, t tx, id model.RecordID, d derived) error {
	for _, number := range d.numbers {
		if err := t.exec(ctx, `INSERT INTO record_numbers VALUES (?, ?) ON CONFLICT DO NOTHING`, number, id); err != nil {
			return err
		}
	}
	return t.exec(ctx, `INSERT INTO record_words (docid, titles, names, subjects, shelves, words) VALUES (?, ?, ?, ?, ?, ?)`,
		id, d.titles, d.names, d.subjects, d.shelves, d.words)
}

func unindex(ctx context.Context, t tx, id model.RecordID) error {
	return cmp.Or(t.exec(ctx, `DELETE FROM record_numbers WHERE record_id = ?`, id),
		t.exec(ctx, `DELETE FROM record_words WHERE docid = ?`, id))
}

// reindex stores what is derived from a record, which is no new revision of it.
func reindex(ctx context.Context, t tx, r model.Record) error {
	d, err := deriveStored(ctx, t, r)
	if err != nil {
		return err
	}
	return cmp.Or(t.exec(ctx, setDerived+` WHERE id = ?`, append(d.columns(), r.ID)...), unindex(ctx, t, r.ID), index(ctx, t, r.ID, d))
}

// reindexShelved ends a transaction: each record whose copies have come, gone or moved is then found by their shelves.
func reindexShelved(ctx context.Context, t tx) error {
	for id := range t.shelved {
		shelves, err := readShelves(ctx, t, id)
		indexed, failed := list(ctx, t, scanValue[string], `SELECT shelves FROM record_words WHERE docid = ?`, id)
		if err = cmp.Or(err, failed); err == nil && len(indexed) > 0 && indexed[0] != shelfWords(shelves) {
			var r model.Record
			if r, err = readAnyRecord(ctx, t, id); err == nil {
				err = reindex(ctx, t, r)
			}
		}
		if err != nil {
			return err
		}
	}
	return nil
}

// markShelved notes that a copy's shelf is about to change.
func markShelved(ctx context.Context, t tx, id model.CopyID) error {
	record, err := value[model.RecordID](ctx, t, `SELECT record_id FROM copies WHERE id = ?`, id)
	t.shelved[record] = true
	return err
}
