package store

import (
	"context"
	"strconv"
	"strings"

	"fasciculo/model"
)

// Duplicates is what an import does with a record that the catalogue has.
type Duplicates string

// The choices. The empty Duplicates skips.
const (
	Skip    Duplicates = "skip"
	Replace Duplicates = "replace"
	Keep    Duplicates = "keep"
)

// findDuplicate goes by control number, and then by ISSN or ISBN. Two records of one
// file with different control numbers or titles are two, as are volumes that share their set's ISBN.
// A record with no number at all is a duplicate of one that says the same.
func (im *importer) findDuplicate(ctx context.Context, in arrival) (id model.RecordID, err error) {
	if im.Duplicates == Keep {
		return 0, nil
	}
	const live = `SELECT id FROM records WHERE deleted_at IS NULL AND `
	find := func(condition string, args ...any) {
		if id == 0 && err == nil {
			id, err = value[model.RecordID](ctx, im.tx, live+condition, args...)
		}
	}
	if number, own := strings.CutPrefix(in.Control, "("+im.agency+")"); own {
		ownID, _ := strconv.ParseInt(number, 10, 64) // No record has the 0 of a bad one.
		find(`id = ? AND id < ?`, ownID, im.firstRecord)
	}
	if in.Control != "" {
		find(`id IN (SELECT record_id FROM originals WHERE control = ?)`, in.Control)
	}
	for _, number := range in.derived.numbers {
		find(`id IN (SELECT record_id FROM record_numbers WHERE number = ?)
			AND (id < ? OR ? = '' AND sort_key = ?)`, number, im.firstRecord, in.Control, in.derived.sortKey)
	}
	if len(in.derived.numbers) == 0 && in.AddsCopies {
		find(`sort_key = ? AND material = ? AND id < ?`, in.derived.sortKey, in.derived.Material, im.firstRecord)
	} else if len(in.derived.numbers) == 0 && in.Control == "" {
		find(`sort_key = ? AND content = ? AND id < ?`, in.derived.sortKey, in.derived.content, im.firstRecord)
	}
	return id, err
}
