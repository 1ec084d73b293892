package store

import (
	"cmp"
	"context"
	"slices"
	"strconv"
	"strings"

	"fasciculo/model"
	"fasciculo/model/finding"
)

// Duplicates is what an import does with a record that the catalogue has.
type Duplicates string

// The choices. The empty Duplicates skips.
const (
	Skip    Duplicates = "skip"
	Replace Duplicates = "replace"
	Keep    Duplicates = "keep"
)

// findDuplicate goes by control number and title, and then by ISSN or ISBN. Two records of one
// file with different control numbers or titles are two, as are volumes that share their set's ISBN.
// A record with no number at all is a duplicate of one that says the same.
func (im *importer) findDuplicate(ctx context.Context, in arrival) (id model.RecordID, err error) {
	if im.Duplicates == Keep {
		return 0, nil
	}
	namesakes, err := im.namesakes(ctx, in.Control)
	if err == nil {
		id, err = im.sameWork(ctx, in, namesakes)
	}
	find := func(condition string, args ...any) {
		if id != 0 || err != nil {
			return
		}
		var found []model.RecordID
		found, err = list(ctx, im.tx, scanValue[model.RecordID], `SELECT id FROM records WHERE deleted_at IS NULL AND `+condition, args...)
		slices.Sort(found) // ORDER BY id could make SQLite pass over the index that suits the condition.
		id = cmp.Or(slices.DeleteFunc(found, func(other model.RecordID) bool {
			return slices.ContainsFunc(namesakes, func(n namesake) bool { return n.id == other })
		})...)
	}
	for _, number := range in.derived.numbers {
		find(`id IN (SELECT record_id FROM record_numbers WHERE number = ?)
			AND (id < ? OR ? = '' AND sort_key = ?)`, number, im.firstRecord, in.Control, in.derived.sortKey)
	}
	if len(in.derived.numbers) == 0 && in.AddsCopies {
		find(`sort_key = ? AND material = ? AND id < ?`, in.derived.sortKey, in.derived.material, im.firstRecord)
	} else if len(in.derived.numbers) == 0 && in.Control == "" {
		same := `content = ?`
		if in.Record.IsUnstated() { // It may have been written before records had access points.
			const points = `, '$.access', '$.language', '$.country', '$.urls', '$.files_under', '$.abbreviated_title')`
			same = `json_remove(content` + points + ` = json_remove(?` + points
		}
		find(`sort_key = ? AND `+same+` AND id < ?`, in.derived.sortKey, in.derived.content, im.firstRecord)
	}
	if id == 0 && err == nil && len(namesakes) > 0 {
		im.warn(in, finding.Refuse("import.same_control", in.Control, namesakes[0].title))
	}
	return id, err
}

// namesakes returns the records that were imported with a control number, or exported with it from this catalogue.
func (im *importer) namesakes(ctx context.Context, control string) ([]namesake, error) {
	const live = `SELECT id, title, sort_key FROM records WHERE deleted_at IS NULL AND `
	if control == "" {
		return nil, nil
	}
	found, err := list(ctx, im.tx, scanNamesake, live+`id IN (SELECT record_id FROM originals WHERE control = ?) ORDER BY id`, control)
	if number, own := strings.CutPrefix(control, "("+im.agency+")"); own && err == nil {
		ownID, _ := strconv.ParseInt(number, 10, 64) // No record has the 0 of a bad one.
		exported, err := list(ctx, im.tx, scanNamesake, live+`id = ? AND id < ?`, ownID, im.firstRecord)
		return append(exported, found...), err
	}
	return found, err
}

// skipDuplicate names a record that is not stored, and the one that stands for it.
func (im *importer) skipDuplicate(ctx context.Context, in arrival, id model.RecordID) error {
	title, err := value[string](ctx, im.tx, `SELECT title FROM records WHERE id = ?`, id)
	reason := finding.Refuse("import.duplicate", strconv.FormatInt(int64(id), 10), title)
	if in.AddsCopies {
		reason = finding.Refuse("import.duplicate_copies", reason.Args...)
	} else if id >= im.firstRecord {
		reason = finding.Refuse("import.repeated", title)
	}
	im.skip(in, reason)
	return err
}

func (im *importer) skip(in arrival, reason error) {
	if im.result.Skipped++; im.Skipped != nil {
		im.Skipped(Problem{Place: in.Place, Title: in.derived.title, Reason: reason})
	}
}
