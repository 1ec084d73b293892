package store

import (
	"context"
	"encoding/json"

	"fasciculo/model"
	"fasciculo/model/marc"
)

// withAccessPoints returns a record of an earlier format with the access points of the MARC record that it came from, or of "".
func withAccessPoints(r model.Record, original string) model.Record {
	if original == "" {
		return r.InStepWith(r)
	}
	source := marc.Unpack(original)
	asImported := source.Catalogued("")
	if r.Revision == 1 {
		r.Material = asImported.Material
	}
	r.Description, r.Points = source.WithISMNs(source.Reread(r.Description)), asImported.Points
	return r.InStepWith(asImported)
}

// withAbbreviation returns a record that has its access points with the abbreviated title of its MARC too.
func withAbbreviation(r model.Record, original string) model.Record {
	r.Abbreviated = marc.Unpack(original).Catalogued("").Abbreviated
	return r
}

// reindexAll gives every record what one of those takes from its original, and indexes it anew.
func reindexAll(ctx context.Context, t tx, with func(r model.Record, original string) model.Record) error {
	ids, err := list(ctx, t, scanValue[model.RecordID], `SELECT id FROM records ORDER BY id`)
	for i := 0; i < len(ids) && err == nil; i++ {
		var original string
		r, failed := scanRecordAnd(t.QueryRowContext(ctx, `SELECT `+recordColumns+`, coalesce(marc, '')
			FROM records LEFT JOIN originals ON record_id = id WHERE id = ?`, ids[i]), &original)
		if err = failed; err == nil {
			err = reindex(ctx, t, with(r, original))
		}
	}
	return err
}

// gain is reindexAll that does as much for every earlier version.
func gain(ctx context.Context, t tx, with func(r model.Record, original string) model.Record) error {
	if err := reindexAll(ctx, t, with); err != nil {
		return err
	}
	versions, err := list(ctx, t, scanValue[int64], `SELECT id FROM versions`)
	for i := 0; i < len(versions) && err == nil; i++ {
		var original string
		// A version came from the original that the next import replaced, or else from the present one.
		r, failed := scanRecordAnd(t.QueryRowContext(ctx, `SELECT record_id, revision, final, content, coalesce(
				(SELECT coalesce(marc, '') FROM versions AS later WHERE later.record_id = v.record_id AND later.id >= v.id AND import_id IS NOT NULL
					ORDER BY later.id LIMIT 1),
				(SELECT marc FROM originals WHERE record_id = v.record_id), '')
			FROM versions AS v WHERE id = ?`, versions[i]), &original)
		if err = failed; err == nil {
			r = with(r, original)
			content, _ := json.Marshal(contentOf(r)) // It holds only texts and numbers.
			err = t.exec(ctx, `UPDATE versions SET content = ? WHERE id = ?`, string(content), versions[i])
		}
	}
	return err
}
