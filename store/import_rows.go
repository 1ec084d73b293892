package store

import (
	"cmp"
	"context"
	"slices"
	"strconv"
	"strings"

	"fasciculo/model"
	"fasciculo/model/finding"
	"fasciculo/model/issuecode"
	"fasciculo/model/plain"
)

// Rows is what a record has when it comes from the rows of a library's own spreadsheet.
type Rows struct {
	// Continues is set where there are only more copies for the record before.
	Continues bool
	// Said has the cells that speak of the record. A record that the catalogue has keeps those that it lacks.
	Said model.Cells
	// PlaceOf says where one of the copies is in the file.
	PlaceOf func(index int) finding.Finding
}

// Placed is a warning about another place in the file than its record's.
type Placed struct {
	Place  finding.Finding
	Reason error
}

func (p Placed) Error() string { return p.Reason.Error() }

func (p Placed) Unwrap() error { return p.Reason }

// rowsTarget is the record to which copies are being added.
type rowsTarget struct {
	id    model.RecordID
	title string
	isNew bool
	held  heldRows
	run   *issueRun
}

func (im *importer) addRows(ctx context.Context, in arrival) (err error) {
	if !in.Rows.Continues {
		if err := im.openRows(ctx, in); err != nil {
			return err
		}
	}
	in.derived.title = im.target.title
	before := im.result.Copies + im.result.Waiting
	if err = im.addRowCopies(ctx, in); im.target.isNew || im.result.Copies+im.result.Waiting > before {
		for _, warning := range in.Warnings {
			im.warn(in, warning)
		}
	}
	return cmp.Or(err, im.noteDoubts(ctx, im.target.id))
}

func (im *importer) openRows(ctx context.Context, in arrival) error {
	id, err := im.findRowsRecord(ctx, in)
	if err != nil {
		return err
	}
	im.target = rowsTarget{id: id, title: in.derived.title, isNew: id == 0}
	if id == 0 {
		im.result.Added++
		im.target.id, err = im.write(ctx, in)
		return cmp.Or(err, im.state(ctx, im.target.id, in))
	}
	im.result.Duplicates++
	if im.target.held, err = readHeldRows(ctx, im.tx, id, im.firstCopy); err != nil {
		return err
	} else if im.Duplicates != Replace || in.AddsCopies {
		in.AddsCopies = len(in.Copies) > 0
		return cmp.Or(im.skipDuplicate(ctx, in, id), im.supplement(ctx, in, id))
	}
	im.result.Replaced++
	in.derived.ID, im.target.isNew = id, true
	if in.derived.Revision, err = im.keepVersion(ctx, id); err != nil {
		return err
	}
	return cmp.Or(im.replace(ctx, in), im.state(ctx, id, in))
}

// supplement keeps with a record, whose description stays as it is, the cells that say something new of it.
func (im *importer) supplement(ctx context.Context, in arrival, id model.RecordID) error {
	stated, err := readStated(ctx, im.tx, id)
	statements := stated.All()
	if err == nil && len(statements) == 0 {
		statements, err = in.Stated, im.state(ctx, id, in)
	}
	r, failed := readRecord(ctx, im.tx, id)
	if err := cmp.Or(err, failed); err != nil {
		return err
	}
	texts := slices.Concat(r.URLs, r.Kept.Texts())
	for _, e := range r.Elements {
		texts = append(texts, e.Text)
	}
	for _, p := range r.Access {
		texts = append(texts, p.Text)
	}
	for _, s := range statements {
		texts = append(texts, s.Text)
	}
	has, was := map[string]bool{}, r.Kept
	for _, word := range plain.Words(strings.Join(texts, " ")) {
		has[word] = true
	}
	var headings []string
	for _, cell := range in.Rows.Said.All() {
		if slices.ContainsFunc(plain.Words(cell.Text), func(word string) bool { return !has[word] }) {
			r.Kept, headings = r.Kept.With(cell.Heading, cell.Text), append(headings, cell.Heading)
		}
	}
	if r.Kept == was {
		return nil
	}
	im.warn(in, finding.New(finding.Warning, "import.cells_added", strconv.FormatInt(int64(id), 10), strings.Join(slices.Compact(headings), ", ")))
	if r.Revision, err = im.keepVersion(ctx, id); err == nil {
		_, err = rewrite(ctx, im.tx, r)
	}
	return err
}

func (im *importer) addRowCopies(ctx context.Context, in arrival) (err error) {
	held, target := im.target.held.match(in.Copies), &im.target
	if in.issues != nil && target.run == nil {
		target.run = &issueRun{importer: im, record: target.id}
	}
	if target.run != nil {
		err = target.run.prepare(ctx, in.Copies)
	}
	for i := 0; i < len(in.Copies) && err == nil; i++ {
		c, warn := &in.Copies[i], func(reason error) { im.warn(in, Placed{in.Rows.PlaceOf(i), reason}) }
		switch c.Record = target.id; {
		case held[i] != nil:
			if im.result.Held++; len(held[i].lacks(c)) > 0 {
				warn(finding.New(finding.Warning, "import.copy_unchanged", held[i].Inventory, strings.Join(held[i].lacks(c), ", ")))
			}
		case isOfIssue(*c) && c.Code == (issuecode.Code{}) && im.Library == "":
			err = im.wait(ctx, *c, warn)
		case in.issues != nil:
			err = target.run.add(ctx, c, &in.issues[i], warn)
		default:
			_, err = im.addCopy(ctx, *c, warn)
		}
	}
	if err == nil && target.run != nil {
		err = target.run.flush(ctx)
	}
	return err
}
