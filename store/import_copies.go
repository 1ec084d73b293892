package store

import (
	"cmp"
	"context"
	"encoding/json"
	"errors"
	"slices"
	"strconv"
	"strings"

	"fasciculo/model"
	"fasciculo/model/finding"
	"fasciculo/model/issuecode"
)

func isOfIssue(c model.Copy) bool {
	return c.Issue != (issuecode.Issue{}) || c.Code != (issuecode.Code{})
}

// addCopies passes over the copies that a record had before the import, and reports those that it cannot add.
func (im *importer) addCopies(ctx context.Context, id model.RecordID, in arrival) error {
	if len(in.Copies) == 0 {
		return nil
	}
	had, err := list(ctx, im.tx, scanCopy, selectCopies+` WHERE copies.record_id = ?`, id)
	held := map[string]bool{}
	issues := map[string][]issuecode.Designation{}
	for _, c := range had {
		d := c.Issue.Read()
		key := d.Identity() + strconv.Itoa(max(1, c.Number))
		issues[key], held[model.InventoryKey(c.Inventory)] = append(issues[key], d), true
	}
	isHeld := func(c model.Copy) bool {
		d := c.Issue.Read()
		return slices.ContainsFunc(issues[d.Identity()+strconv.Itoa(max(1, c.Number))], func(had issuecode.Designation) bool { return had.IsSameAs(&d) })
	}
	for i := 0; i < len(in.Copies) && err == nil; i++ {
		c := in.Copies[i]
		c.Record = id
		switch {
		case c.Inventory != "" && held[model.InventoryKey(c.Inventory)], (isOfIssue(c) || c.Inventory == "") && len(had) > 0 && isHeld(c):
		case isOfIssue(c) && c.Code == (issuecode.Code{}) && im.Library == "":
			im.result.Waiting++
			text, _ := json.Marshal(c) // It holds only texts and numbers.
			err = im.tx.exec(ctx, `INSERT INTO waiting_issues VALUES (NULL, ?, ?, ?)`, id, im.result.ID, string(text))
		default:
			err = im.addCopy(ctx, c, func(reason error) { im.warn(in, reason) })
		}
	}
	return err
}

func (im *importer) addCopy(ctx context.Context, c model.Copy, warn func(error)) error {
	if c.Inventory != "" {
		if _, err := checkShelving(ctx, im.tx, 0, c.Shelving); isRefusal(err) {
			warn(finding.Refuse("import.new_inventory", c.Inventory))
			c.Note, c.Inventory = strings.TrimSpace(c.Note+" ["+c.Inventory+"]"), ""
		}
	}
	var (
		id  model.CopyID
		err error
	)
	switch {
	case c.Code != issuecode.Code{}:
		id, err = restoreCopy(ctx, im.tx, c)
	case isOfIssue(c):
		d := c.Issue.Read()
		for _, doubt := range d.Doubts() {
			warn(doubt.Finding)
		}
		id, err = receiveImported(ctx, im.tx, c, im.Library, im.NoCheck, warn)
	default:
		id, err = insertCopy(ctx, im.tx, c)
	}
	if isRefusal(err) {
		warn(err)
		return nil
	}
	im.result.Copies++
	if err == nil && c.Withdrawn {
		err = withdraw(ctx, im.tx, id)
	}
	return err
}

// receiveImported numbers a title's key if another has it, and takes a row that is repeated for a further copy.
// An issue that would have another's code is given a number field of its own.
func receiveImported(ctx context.Context, t tx, c model.Copy, library string, noCheck bool, warn func(error)) (model.CopyID, error) {
	r := Receipt{
		Record: c.Record, Library: library, Issue: c.Issue, Copy: strconv.Itoa(max(1, c.Number)), NoCheck: noCheck, Shelving: c.Shelving,
	}
	id, err := receiveAsOffered(ctx, t, r)
	clashesIn := func(field issuecode.Field) *Clash {
		if clash := (*Clash)(nil); errors.As(err, &clash) && clash.Field == field {
			return clash
		}
		return nil
	}
	if clashesIn(issuecode.FieldTitle) != nil {
		if r.Key, err = fallbackKey(ctx, t, c.Record); err == nil {
			id, err = receiveAsOffered(ctx, t, r)
		}
	}
	first := clashesIn(issuecode.FieldNumber)
	for letter := 'B'; letter <= 'Z' && clashesIn(issuecode.FieldNumber) != nil; letter++ {
		stem := strings.TrimRight(strings.TrimLeft(first.Args[0], "0"), "./-")
		r.Issue.NumberField = cmp.Or(stem[:min(3, len(stem))], "0") + "." + string(letter)
		if id, err = receiveAsOffered(ctx, t, r); err == nil {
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
			coalesce((SELECT max(number) + 1 FROM copies WHERE issue_id = ?2 HAVING max(number = ?4)), ?4)`,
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
