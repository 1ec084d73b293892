package store

import (
	"cmp"
	"context"
	"errors"
	"iter"

	"fasciculo/model"
	"fasciculo/model/finding"
	"fasciculo/model/holdings"
	"fasciculo/model/marc"
	"fasciculo/store/internal/engine"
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
	// Stated is what a file that is not MARC says is held.
	Stated []holdings.Statement
	// Shelf is where the issues of a new serial go.
	Shelf Shelf
	// AddsCopies is set where the record only heads a list of copies, which then go to any record that it duplicates.
	AddsCopies bool
	Warnings   []error
	// Refusal, unless nil, says why there is no record.
	Refusal error
	// Omitted is set where nothing is to be stored, and the Warnings say why or speak of the whole file.
	Omitted bool
	// Position counts the records of a MARC file from 1.
	Position int
	// Holdings, unless nil, stands in place of the Record.
	Holdings *Holdings
	Rows     *Rows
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
	// Skipped, unless nil, is told of each record that is not stored because the catalogue has it.
	Skipped func(Problem)
	// Reserved, unless nil, tells the numbers that the file gives its copies, so that none is made up for another.
	Reserved func(int) bool
}

// ImportID identifies an import that can be undone.
type ImportID int64

// Imported is the result of an import.
type Imported struct {
	ID ImportID
	// Duplicates counts the records that the catalogue had, unless both were kept.
	Added, Replaced, Duplicates, Skipped, Damaged, Warnings int
	Copies, Waiting                                         int
	// Joined counts the holdings records that were found a record elsewhere in the file, or in the catalogue.
	Joined int
	// Held counts the rows of a sheet that are of copies that the catalogue had, and ToReview the records that were warned of.
	Held, ToReview int
	// Untitled counts the records that were added with an ISSN or an ISBN and no title.
	Untitled int
}

var errTrial = errors.New("trial")

// Import stores some records, all or none. An error among them ends it.
func (c *Catalogue) Import(ctx context.Context, records iter.Seq2[Incoming, error], options ImportOptions) (Imported, error) {
	im := importer{ImportOptions: options, engine: c.engine, links: newLinks(), matched: map[model.RecordID]bool{}}
	err := c.writeAs(ctx, engine.Importing, func(t tx) error {
		t.reserved = options.Reserved
		im.tx = t
		err := im.begin(ctx)
		for in := range deriveAhead(records, options) {
			err = cmp.Or(err, in.err, ctx.Err())
			if err == nil && in.Refusal != nil {
				im.refuse(in.Place, in.Refusal)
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
	engine engine.Engine
	tx     tx
	result Imported
	agency string
	// firstRecord is the id of the first record that this import adds.
	firstRecord model.RecordID
	firstCopy   model.CopyID
	links       links
	// madeUp marks the copies from MARC fields whose inventory number this import chose.
	madeUp map[model.CopyID]bool
	target rowsTarget
	// matched marks the records of the catalogue that some rows were found to be of.
	matched map[model.RecordID]bool
	// doubts are the warnings about the record in hand.
	doubts      []error
	lastDoubted model.RecordID
}

func (im *importer) begin(ctx context.Context) error {
	return im.tx.QueryRowContext(ctx, `INSERT INTO imports VALUES (NULL, ?, ?, `+lastOf("records")+` + 1, 0, `+lastOf("copies")+` + 1, 0)
		RETURNING id, first_record, first_copy, (SELECT agency FROM settings)`, im.File, im.tx.today).
		Scan(&im.result.ID, &im.firstRecord, &im.firstCopy, &im.agency)
}

// end notes the last record and copy that the import added.
func (im *importer) end(ctx context.Context) error {
	return im.tx.exec(ctx, `UPDATE imports SET last_record = `+lastOf("records")+`, last_copy = `+lastOf("copies")+`
		WHERE id = ?`, im.result.ID)
}

// warn reports a problem. A tip about the whole file is not counted.
func (im *importer) warn(in arrival, reason error) {
	problem, said := Problem{Place: in.Place, Title: in.derived.title, Reason: reason}, finding.Finding{}
	if placed := (Placed{}); errors.As(reason, &placed) {
		problem.Place, problem.Reason = placed.Place, placed.Reason
	}
	if !errors.As(reason, &said) || said.Severity != finding.Tip || !in.Omitted {
		if im.result.Warnings++; !in.Omitted && len(im.doubts) < mostDoubts {
			im.doubts = append(im.doubts, problem.Reason)
		}
	}
	im.Report(problem)
}

func (im *importer) refuse(place finding.Finding, reason error) {
	im.result.Damaged++
	im.Report(Problem{Place: place, Reason: reason, LeftOut: true})
}

// keepVersion keeps a record as it stands, for undoing the import, and returns its revision.
func (im *importer) keepVersion(ctx context.Context, id model.RecordID) (int64, error) {
	im.links.rewritten[id] = true
	return value[int64](ctx, im.tx, `INSERT INTO versions
		SELECT NULL, id, revision, updated_at, final, content, ?, control, marc
		FROM records LEFT JOIN originals ON record_id = id WHERE id = ? RETURNING revision`, im.result.ID, id)
}

func (im *importer) add(ctx context.Context, in arrival) error {
	switch {
	case in.Omitted:
		for _, warning := range in.Warnings {
			im.warn(in, warning)
		}
		return nil
	case in.Holdings != nil:
		return cmp.Or(im.join(ctx, in), im.noteDoubts(ctx, 0))
	case in.Rows != nil:
		return im.addRows(ctx, in)
	}
	id, err := im.findDuplicate(ctx, in)
	if err != nil {
		return err
	} else if id != 0 {
		im.result.Duplicates++
	}
	switch {
	case id != 0 && in.AddsCopies:
		err = im.skipDuplicate(ctx, in, id)
	case id == 0:
		im.result.Added++
		id, err = im.write(ctx, in)
	case im.Duplicates == Replace:
		im.result.Replaced++
		in.derived.ID = id
		in.derived.Revision, err = im.keepVersion(ctx, id)
		if err == nil {
			err = im.replace(ctx, in)
		}
	default:
		im.links.add(in.Incoming, id)
		return im.skipDuplicate(ctx, in, id)
	}
	im.links.add(in.Incoming, id)
	for _, warning := range in.Warnings {
		im.warn(in, warning)
	}
	if err == nil {
		err = im.state(ctx, id, in)
	}
	if err != nil {
		return err
	}
	return cmp.Or(im.addCopies(ctx, id, in), im.noteDoubts(ctx, id))
}

// replace stores a record over another. One that is not from MARC is an edit of it, which keeps its original.
func (im *importer) replace(ctx context.Context, in arrival) error {
	im.tx.shelved[in.derived.ID] = true
	if in.Original != "" {
		_, err := im.write(ctx, in)
		return err
	}
	r := in.Record
	r.ID, r.Revision = in.derived.ID, in.derived.Revision
	original, err := readOriginal(ctx, im.tx, r.ID)
	source := marc.Unpack(original)
	if r.IsUnstated() {
		r.Description = source.WithISMNs(r.Description)
	}
	if r.Description = source.Reread(r.Description); err == nil {
		r, err = following(ctx, im.tx, r)
	}
	if err == nil {
		_, err = rewrite(ctx, im.tx, r)
	}
	return err
}

func (im *importer) write(ctx context.Context, in arrival) (model.RecordID, error) {
	if in.derived.ID == 0 && in.derived.title == "" && len(in.derived.numbers) > 0 {
		im.result.Untitled++
	}
	record, err := writeRecord(ctx, im.tx, in.derived)
	if err == nil && in.Shelf != (Shelf{}) && in.derived.ID == 0 {
		err = im.tx.exec(ctx, `INSERT INTO title_shelving VALUES (?, ?, ?)`, record.ID, in.Shelf.CallNumber, in.Shelf.Location)
	}
	if err != nil || in.Original == "" {
		return record.ID, err
	}
	// A plain INSERT: any statement that may need rolling back by itself makes SQLite flush the search index.
	if in.derived.ID != 0 {
		err = im.tx.exec(ctx, `DELETE FROM originals WHERE record_id = ?`, record.ID)
	}
	return record.ID, cmp.Or(err, im.tx.exec(ctx, `INSERT INTO originals VALUES (?, ?, ?)`, record.ID, in.Control, in.Original))
}
