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
	identity := func(c model.Copy) string { return c.Issue.Identity() + strconv.Itoa(max(1, c.Number)) }
	for _, c := range had {
		held[identity(c)], held[model.InventoryKey(c.Inventory)] = true, true
	}
	for i := 0; i < len(in.Copies) && err == nil; i++ {
		c := in.Copies[i]
		c.Record = id
		switch {
		case c.Inventory != "" && held[model.InventoryKey(c.Inventory)], (isOfIssue(c) || c.Inventory == "") && held[identity(c)]:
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
		id, err = receiveImported(ctx, im.tx, c, im.Library, im.NoCheck)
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
func receiveImported(ctx context.Context, t tx, c model.Copy, library string, noCheck bool) (model.CopyID, error) {
	r := Receipt{
		Record: c.Record, Library: library, Issue: c.Issue, Copy: strconv.Itoa(max(1, c.Number)), NoCheck: noCheck, Shelving: c.Shelving,
	}
	id, err := receiveAsOffered(ctx, t, r)
	if clash := (*Clash)(nil); errors.As(err, &clash) && clash.Field == issuecode.FieldTitle {
		if r.Key, err = fallbackKey(ctx, t, c.Record); err == nil {
			return receiveAsOffered(ctx, t, r)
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
	var taken, hasKey bool
	key, notKey := issuecode.ParseKey(strings.TrimRight(c.Code[issuecode.FieldTitle], "-"))
	err := t.QueryRowContext(ctx, `WITH issue AS (SELECT id FROM issues WHERE record_id = ?1 AND identity = ?2)
		SELECT coalesce((SELECT id FROM issue), 0),
			EXISTS (SELECT 1 FROM codes WHERE body = ?3)
				OR EXISTS (SELECT 1 FROM copies WHERE issue_id = (SELECT id FROM issue) AND number = ?4),
			EXISTS (SELECT 1 FROM title_keys WHERE record_id = ?1 OR key = ?5)`,
		c.Record, p.issue.Identity(), c.Code.Body(), p.copyNumber(), key).Scan(&p.issueID, &taken, &hasKey)
	if err != nil || taken {
		return 0, cmp.Or[error](err, finding.Refuse("import.code_taken", c.Code.String()))
	}
	if notKey == nil && !hasKey && model.StandardNumber(key) == "" {
		p.newKey = key
	}
	if c.IssueID, err = storeIssue(ctx, t, p); err != nil {
		return 0, err
	}
	c.Number = p.copyNumber()
	id, err := insertCopy(ctx, t, c)
	if err != nil {
		return 0, err
	}
	return id, t.exec(ctx, `INSERT INTO codes VALUES (?, ?)`, c.Code.Body(), id)
}
