package store

import (
	"cmp"
	"context"
	"errors"
	"iter"

	"fasciculo/model"
	"fasciculo/model/finding"
)

// Incoming is one record of a file, or a problem with the file at some place.
type Incoming struct {
	// Place is a message that says where in the file it is.
	Place  finding.Finding
	Record model.Record
	// Control and Original come from a MARC record.
	Control, Original string
	// Copies with an Issue or a Code are copies of issues.
	Copies []model.Copy
	// AddsCopies is set where the record only heads a list of copies, which then go to any record that it duplicates.
	AddsCopies bool
	Warnings   []error
	// Refusal, unless nil, says why there is no record.
	Refusal error
}

// Problem is a warning about a record, or the reason why it was left out.
type Problem struct {
	Place   finding.Finding
	Title   string
	Reason  error
	LeftOut bool
}

// ImportOptions say how a file is imported.
type ImportOptions struct {
	File       string
	Duplicates Duplicates
	// Library is the code for issues that have none. Without it they wait for CodeWaitingIssues.
	Library string
	NoCheck bool
	// Trial works out the result and stores nothing.
	Trial  bool
	Report func(Problem)
}

// ImportID identifies an import that can be undone.
type ImportID int64

// Imported is the result of an import.
type Imported struct {
	ID ImportID
	// Duplicates counts the records that the catalogue had, unless both were kept.
	Added, Replaced, Duplicates, Skipped, Damaged, Warnings int
	Copies, Waiting                                         int
}

var errTrial = errors.New("trial")

// Import stores some records, all or none. An error among them ends it.
func (c *Catalogue) Import(ctx context.Context, records iter.Seq2[Incoming, error], options ImportOptions) (Imported, error) {
	im := importer{ImportOptions: options}
	err := c.write(ctx, func(t tx) error {
		im.tx = t
		err := im.begin(ctx)
		for in := range deriveAhead(records) {
			err = cmp.Or(err, in.err, ctx.Err())
			if err == nil && in.Refusal != nil {
				im.result.Damaged++
				im.Report(Problem{Place: in.Place, Reason: in.Refusal, LeftOut: true})
			} else if err == nil {
				err = im.add(ctx, in)
			}
			if err != nil {
				return err
			}
		}
		if err == nil && options.Trial {
			return errTrial
		}
		return cmp.Or(err, im.end(ctx))
	})
	if errors.Is(err, errTrial) {
		err = nil
	}
	return im.result, err
}

// lastOf returns the SQL for the highest id that a table has given.
func lastOf(table string) string {
	return `coalesce((SELECT seq FROM sqlite_sequence WHERE name = '` + table + `'), 0)`
}

type importer struct {
	ImportOptions
	tx     tx
	result Imported
	agency string
	// firstRecord is the id of the first record that this import adds.
	firstRecord model.RecordID
}

func (im *importer) begin(ctx context.Context) error {
	return im.tx.QueryRowContext(ctx, `INSERT INTO imports VALUES (NULL, ?, ?, `+lastOf("records")+` + 1, 0, `+lastOf("copies")+` + 1, 0)
		RETURNING id, first_record, (SELECT agency FROM settings)`, im.File, im.tx.today).Scan(&im.result.ID, &im.firstRecord, &im.agency)
}

// end notes the last record and copy that the import added.
func (im *importer) end(ctx context.Context) error {
	return im.tx.exec(ctx, `UPDATE imports SET last_record = `+lastOf("records")+`, last_copy = `+lastOf("copies")+`
		WHERE id = ?`, im.result.ID)
}

func (im *importer) warn(in arrival, reason error) {
	im.result.Warnings++
	im.Report(Problem{Place: in.Place, Title: in.derived.title, Reason: reason})
}

func (im *importer) add(ctx context.Context, in arrival) error {
	id, err := im.findDuplicate(ctx, in)
	if err != nil {
		return err
	} else if id != 0 {
		im.result.Duplicates++
	}
	switch {
	case id != 0 && in.AddsCopies:
		im.result.Skipped++
	case id == 0:
		im.result.Added++
		id, err = im.write(ctx, in)
	case im.Duplicates == Replace:
		im.result.Replaced++
		in.derived.ID = id
		in.derived.Revision, err = value[int64](ctx, im.tx, `INSERT INTO versions
			SELECT NULL, id, revision, updated_at, final, content, ?, control, marc
			FROM records LEFT JOIN originals ON record_id = id WHERE id = ? RETURNING revision`, im.result.ID, id)
		if err == nil {
			_, err = im.write(ctx, in)
		}
	default:
		im.result.Skipped++
		return nil
	}
	for _, warning := range in.Warnings {
		im.warn(in, warning)
	}
	if err != nil {
		return err
	}
	return im.addCopies(ctx, id, in)
}

func (im *importer) write(ctx context.Context, in arrival) (model.RecordID, error) {
	record, err := writeRecord(ctx, im.tx, in.derived)
	if err != nil || in.Original == "" {
		return record.ID, err
	}
	// A plain INSERT: any statement that may need rolling back by itself makes SQLite flush the search index.
	if in.derived.ID != 0 {
		err = im.tx.exec(ctx, `DELETE FROM originals WHERE record_id = ?`, record.ID)
	}
	return record.ID, cmp.Or(err, im.tx.exec(ctx, `INSERT INTO originals VALUES (?, ?, ?)`, record.ID, in.Control, in.Original))
}
