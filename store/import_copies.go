package store

import (
	"cmp"
	"context"
	"errors"
	"slices"
	"strconv"
	"strings"

	"fasciculo/model"
	"fasciculo/model/finding"
	"fasciculo/model/issuecode"
	"fasciculo/store/internal/engine"
)

func isOfIssue(c model.Copy) bool {
	return c.Issue != (issuecode.Issue{}) || c.Code != (issuecode.Code{})
}

// addCopies passes over the copies that a record had before the import, and reports those that it cannot add.
func (im *importer) addCopies(ctx context.Context, id model.RecordID, in arrival) error {
	if len(in.Copies) == 0 {
		return nil
	}
	var had []model.Copy
	hasAny, err := value[bool](ctx, im.tx, `SELECT 1 FROM copies WHERE record_id = ?`, id)
	if hasAny {
		had, err = list(ctx, im.tx, scanCopy, selectCopies+` WHERE copies.record_id = ?`, id)
	}
	held, warn := newHeldCopies(had, im.firstCopy), func(reason error) { im.warn(in, reason) }
	ids := make([]model.CopyID, len(in.Copies))
	for i := 0; i < len(in.Copies) && err == nil; i++ {
		c := in.Copies[i]
		c.Record = id
		switch known, isHeld := held.find(c); {
		case isHeld && c.Origin.Tag != "" && c.Withdrawn && !known.Withdrawn:
			warn(finding.Refuse("import.copy_still_held", known.Inventory))
		case isHeld:
			ids[i] = known.ID
		case isOfIssue(c) && c.Code == (issuecode.Code{}) && im.Library == "":
			err = im.wait(ctx, c, warn)
		default:
			ids[i], err = im.addCopy(ctx, c, warn)
		}
	}
	if err != nil {
		return err
	}
	return im.bindAsExported(ctx, in.Copies, ids, warn)
}

// addCopy returns 0 for a copy that it had to leave out.
func (im *importer) addCopy(ctx context.Context, c model.Copy, warn func(error)) (model.CopyID, error) {
	c, err := im.settleNumbers(ctx, c, warn)
	if err != nil {
		return 0, err
	}
	id, err := im.storeCopy(ctx, c, warn)
	if engine.IsRefusal(err) {
		warn(err)
		return 0, nil
	}
	im.result.Copies++
	if err == nil && c.Kept != "" && isOfIssue(c) {
		im.tx.shelved[c.Record], err = true, im.tx.exec(ctx, `UPDATE copies SET kept = ? WHERE id = ?`, string(c.Kept), id)
	}
	if err == nil && c.Withdrawn {
		err = withdrawAsOf(ctx, im.tx, id, c.WithdrawnOn)
	}
	if err = cmp.Or(err, addOtherNumber(ctx, im.tx, id, c.OtherNumber)); err != nil || c.Origin.Tag == "" {
		return id, err
	}
	if c.Inventory == "" {
		im.noteMadeUp(id)
	}
	if isOfIssue(c) {
		var stored model.Copy
		stored, err = readCopy(ctx, im.tx, id)
		c.Origin.Stored = stored.Facts()
	} else { // Its issue and captions would take most of the time.
		s := &c.Origin.Stored
		s.Withdrawn = c.Withdrawn
		err = im.tx.QueryRowContext(ctx, `SELECT number, inventory, call_number, location, note FROM copies WHERE id = ?`, id).
			Scan(&s.Number, &s.Inventory, &s.CallNumber, &s.Location, &s.Note)
	}
	return id, cmp.Or(err, addOrigin(ctx, im.tx, id, c.Origin))
}

// storeCopy keeps a copy whose issue gives no code, with that issue as a note.
func (im *importer) storeCopy(ctx context.Context, c model.Copy, warn func(error)) (model.CopyID, error) {
	if c.Code != (issuecode.Code{}) {
		return restoreCopy(ctx, im.tx, c)
	} else if !isOfIssue(c) {
		return insertCopy(ctx, im.tx, c)
	}
	d := c.Issue.Read()
	for _, doubt := range d.Doubts() {
		warn(doubt.Finding)
	}
	id, err := im.receive(ctx, c, warn, receiveAsOffered)
	if !engine.IsRefusal(err) {
		return id, err
	}
	if c.Origin.Tag == "" {
		warn(err)
		warn(finding.Refuse("import.issue_as_note", d.String()))
	} else {
		warn(finding.Refuse("import.issue_unread", cmp.Or(c.Origin.Number, c.Origin.Tag), d.String()))
	}
	return insertCopy(ctx, im.tx, withIssueAsNote(c))
}

// receive numbers a title's key if another has it, and takes a row that is repeated for a further copy.
// An issue that would have another's code is given a number field of its own.
func (im *importer) receive(
	ctx context.Context, c model.Copy, warn func(error), store func(context.Context, tx, Receipt) (model.CopyID, error),
) (model.CopyID, error) {
	t := im.tx
	r := Receipt{
		Record: c.Record, Library: im.Library, Issue: c.Issue, Copy: strconv.Itoa(max(1, c.Number)), NoCheck: im.NoCheck, Shelving: c.Shelving,
	}
	id, err := store(ctx, t, r)
	clashesIn := func(field issuecode.Field) *Clash {
		if clash := (*Clash)(nil); errors.As(err, &clash) && clash.Field == field {
			return clash
		}
		return nil
	}
	if clashesIn(issuecode.FieldTitle) != nil {
		if r.Key, err = fallbackKey(ctx, t, c.Record); err == nil {
			id, err = store(ctx, t, r)
		}
	}
	first := clashesIn(issuecode.FieldNumber)
	for letter := 'B'; letter <= 'Z' && clashesIn(issuecode.FieldNumber) != nil; letter++ {
		stem := strings.TrimRight(strings.TrimLeft(first.Args[0], "0"), "./-")
		r.Issue.NumberField = cmp.Or(stem[:min(3, len(stem))], "0") + "." + string(letter)
		if id, err = store(ctx, t, r); err == nil {
			d := r.Issue.Read()
			warn(finding.Refuse("import.own_field", d.String(), first.Args[1], r.Issue.NumberField))
		}
	}
	return id, err
}

// fallbackKey stands in where a title's ISSN is wrong or another's, or its words give no key.
func fallbackKey(ctx context.Context, t tx, id model.RecordID) (string, error) {
	record, err := readRecord(ctx, t, id)
	if err != nil {
		return "", err
	}
	key, _ := record.TitleKey() // With none, the record's number serves.
	if key, err = issuecode.ParseKey(key); err != nil {
		key = "R" + strconv.FormatInt(int64(id), 10)
	}
	key, _, err = freeKey(ctx, t, key)
	return key, err
}

// restoreCopy stores a copy under the code that it came with. Its label exists, so none is queued.
func restoreCopy(ctx context.Context, t tx, c model.Copy) (model.CopyID, error) {
	if !slices.Contains(issuecode.Kinds(), c.Issue.Kind) || c.Issue == (issuecode.Issue{}) {
		c.Issue = c.Code.Request().Issue
	}
	p := receiptPlan{record: c.Record, issue: c.Issue.Clean(), code: c.Code}
	var (
		taken, hasKey bool
		err           error
	)
	if p.row, err = findIssue(ctx, t, c.Record, p.issue); err != nil {
		return 0, err
	}
	key, notKey := issuecode.ParseKey(strings.TrimRight(c.Code[issuecode.FieldTitle], "-"))
	// Two spellings of one issue may each have come with a copy 1.
	err = t.QueryRowContext(ctx, `SELECT EXISTS (SELECT 1 FROM codes WHERE body = ?3),
			EXISTS (SELECT 1 FROM title_keys WHERE record_id = ?1 OR key = ?5),
			coalesce((SELECT max(number) + 1 FROM copies WHERE issue_id = ?2 HAVING count(*) FILTER (WHERE number = ?4) > 0), ?4)`,
		c.Record, p.row.id, c.Code.Body(), cmp.Or(c.Number, p.copyNumber()), key).Scan(&taken, &hasKey, &c.Number)
	if err != nil || taken {
		return 0, cmp.Or[error](err, finding.Refuse("import.code_taken", c.Code.String()))
	}
	if notKey == nil && !hasKey && model.StandardNumber(key) == "" {
		p.newKey = key
	}
	if c.IssueID, err = storeIssue(ctx, t, p); err != nil {
		return 0, err
	}
	id, err := insertCopy(ctx, t, c)
	if err != nil {
		return 0, err
	}
	return id, t.exec(ctx, `INSERT INTO codes VALUES (?, ?, ?)`, c.Code.Body(), id, mayHaveLeft)
}
