package store

import (
	"cmp"
	"context"
	"slices"
	"strings"

	"fasciculo/model"
	"fasciculo/model/finding"
	"fasciculo/model/isbd"
	"fasciculo/model/issuecode"
	"fasciculo/model/plain"
)

// evidence is how surely some rows are of a record in the catalogue.
type evidence int

const (
	unrelated evidence = iota
	// compatible is a serial of that title that says nothing against them.
	compatible
	// hasTheirCopy is a record of that title with one of their inventory numbers.
	hasTheirCopy
	sameNumber
	sameDescription
)

// findRowsRecord returns the record from before this import that some rows are of, or 0. A number joins nothing without its title.
func (im *importer) findRowsRecord(ctx context.Context, in arrival) (model.RecordID, error) {
	if im.Duplicates == Keep || im.firstRecord == 1 {
		return 0, nil
	}
	candidates, err := list(ctx, im.tx, scanRecord, `SELECT `+recordColumns+` FROM records WHERE deleted_at IS NULL AND id IN (
			SELECT id FROM records WHERE sort_key = ?1 AND deleted_at IS NULL AND id < ?3 UNION
			SELECT record_id FROM record_numbers WHERE number IN (SELECT value FROM json_each(?2)) AND record_id < ?3) ORDER BY id`,
		in.derived.sortKey, jsonList(in.derived.numbers), im.firstRecord)
	var (
		found  []model.Record
		best   = compatible
		sharer string
	)
	for i := 0; i < len(candidates) && err == nil; i++ {
		var weight evidence
		if weight, err = im.weigh(ctx, in, candidates[i]); weight > best {
			best, found = weight, nil
		}
		if weight == best {
			found = append(found, candidates[i])
		} else if sharesNumber(in, candidates[i]) {
			sharer = candidates[i].Name()
		}
	}
	if len(found) == 0 || len(found) > 1 && best == compatible {
		if sharer != "" {
			im.warn(in, finding.New(finding.Warning, "import.number_of_other", in.derived.numbers[0], sharer))
		}
		return 0, err
	}
	// Records that say the same are taken in turn, as the rows that made them come again.
	id := found[max(0, slices.IndexFunc(found, func(r model.Record) bool { return !im.matched[r.ID] }))].ID
	im.matched[id] = true
	return id, err
}

func validNumbers(r model.Record) (numbers []string) {
	for _, e := range r.Elements {
		if e.Kind == isbd.Number && r.Level != isbd.Analytic {
			if number := model.StandardNumber(e.Text); number != "" {
				numbers = append(numbers, number)
			}
		}
	}
	return numbers
}

func sharesNumber(in arrival, r model.Record) bool {
	return slices.ContainsFunc(validNumbers(r), func(number string) bool { return slices.Contains(in.derived.numbers, number) })
}

func wordsOf(r model.Record, kinds ...isbd.Kind) string {
	var words []string
	for _, e := range r.Elements {
		if slices.Contains(kinds, e.Kind) {
			words = append(words, plain.Mark(e.Text))
		}
	}
	return strings.Join(words, " ")
}

// editionKinds are the elements that tell an edition from another of its title.
var editionKinds = []isbd.Kind{
	isbd.OtherTitle, isbd.Responsibility, isbd.Edition, isbd.Place, isbd.Publisher, isbd.Date, isbd.Extent, isbd.SeriesTitle,
	isbd.Host, isbd.HostIssue, isbd.HostPages,
}

func (im *importer) weigh(ctx context.Context, in arrival, r model.Record) (evidence, error) {
	own, shares := in.derived.Record, sharesNumber(in, r)
	ownTitle, title := plain.Mark(own.Title()), plain.Mark(r.Title())
	agrees, isSame := true, ownTitle == title && own.Material == r.Material
	for _, kind := range editionKinds {
		a, b := wordsOf(own, kind), wordsOf(r, kind)
		isSame, agrees = isSame && a == b, agrees && (a == b || a == "" || b == "" || kind == isbd.Date || kind == isbd.Place)
	}
	switch subtitle, other := wordsOf(own, isbd.OtherTitle), wordsOf(r, isbd.OtherTitle); {
	case !shares && len(in.derived.numbers) > 0 && len(validNumbers(r)) > 0:
		return unrelated, nil
	case isSame:
		return sameDescription, nil
	case shares && (ownTitle == "" || title == "" || ownTitle == title && (subtitle == other || subtitle == "" || other == "") ||
		strings.TrimSpace(ownTitle+" "+subtitle) == strings.TrimSpace(title+" "+other) ||
		(r.IsSerial() && areAlike(own.Title(), r.Title()) && !strings.Contains(ownTitle, title) && !strings.Contains(title, ownTitle) ||
			im.Duplicates == Replace && areAlike(own.Title(), r.Title()))):
		return sameNumber, nil
	case ownTitle != title:
		return unrelated, nil
	}
	has, err := value[bool](ctx, im.tx, `SELECT 1 FROM copies WHERE record_id = ? AND inventory_key IN `+anyText,
		r.ID, jsonList(keysOf(in.Copies)))
	if has && agrees {
		return hasTheirCopy, err
	} else if agrees && own.IsSerial() && r.IsSerial() {
		return compatible, err
	}
	return unrelated, err
}

func keysOf(copies []model.Copy) (keys []string) {
	for i := range copies {
		if c := &copies[i]; c.Inventory+c.OtherNumber != "" {
			keys = append(keys, c.Keys()...)
		}
	}
	return keys
}

// heldRows are the copies that a record had, by the identity of their issues. Each stands for one row of a file.
type heldRows map[string][]*heldRow

type heldRow struct {
	model.Shelving
	kept    model.Cells
	issue   issuecode.Issue
	keys    []string
	number  int
	matched bool
}

func readHeldRows(ctx context.Context, t tx, id model.RecordID, firstNew model.CopyID) (heldRows, error) {
	held := heldRows{}
	add := func(c model.Copy) {
		identity := c.Issue.Identity()
		held[identity] = append(held[identity], &heldRow{Shelving: c.Shelving, kept: c.Kept, issue: c.Issue, keys: c.Keys(), number: c.Number})
	}
	_, err := list(ctx, t, func(row sqlRow) (struct{}, error) {
		c, err := scanCopy(row)
		add(c)
		return struct{}{}, err
	}, selectCopies+` WHERE copies.record_id = ? AND copies.id < ? ORDER BY copies.id`, id, firstNew)
	waiting, failed := waitingIssues(ctx, t, id)
	for _, c := range waiting {
		add(c)
	}
	return held, cmp.Or(err, failed)
}

// match returns for each of some copies the one that is held, or nil. Those with a number go first, since any other may stand for one that has none.
func (h heldRows) match(copies []model.Copy) []*heldRow {
	found, unissued := make([]*heldRow, len(copies)), h[issuecode.Issue{}.Identity()]
	for _, numbered := range []bool{true, false} {
		for i := 0; i < len(copies) && len(h) > 0; i++ {
			c := &copies[i]
			if (c.Inventory+c.OtherNumber != "") != numbered {
				continue
			}
			d := c.Issue.Read()
			found[i] = take(h[d.Identity()], func(held *heldRow) bool {
				if !held.is(c) {
					return false
				}
				other := held.issue.Read()
				return other.IsSameAs(&d)
			})
			if found[i] == nil && isOfIssue(*c) {
				found[i] = take(unissued, func(held *heldRow) bool { return held.is(c) && strings.HasPrefix(held.Note, d.String()) })
			}
		}
	}
	return found
}

func take(rows []*heldRow, is func(*heldRow) bool) *heldRow {
	at := slices.IndexFunc(rows, func(held *heldRow) bool { return !held.matched && is(held) })
	if at < 0 {
		return nil
	}
	rows[at].matched = true
	return rows[at]
}

// is reports whether a row can be of this copy: it has the row's number, if only in its note, or else says nothing that the copy does not.
func (h *heldRow) is(c *model.Copy) bool {
	if c.Inventory+c.OtherNumber != "" {
		return slices.ContainsFunc(c.Keys(), func(key string) bool { return slices.Contains(h.keys, key) }) ||
			strings.Contains(h.Note, noteWithNumber("", cmp.Or(c.Inventory, c.OtherNumber)))
	}
	agree := func(a, b string) bool { return a == "" || b == "" || plain.Mark(a) == plain.Mark(b) }
	return agree(h.CallNumber, c.CallNumber) && agree(h.Location, c.Location) && len(h.lacks(c)) == 0
}

// lacks returns the headings under which a row says what the copy does not. A bare number may only count the rows.
func (h *heldRow) lacks(c *model.Copy) (headings []string) {
	for _, cell := range c.Kept.All() {
		if strings.Trim(cell.Text, "0123456789") != "" && !slices.Contains(h.kept.Texts(), cell.Text) {
			headings = append(headings, cell.Heading)
		}
	}
	return headings
}
