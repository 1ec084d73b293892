package store

import (
	"cmp"
	"context"
	"encoding/json"
	"strings"

	"fasciculo/model"
	"fasciculo/model/issuecode"
	"fasciculo/store/internal/engine"
)

// waitingCopy is a row of waiting_issues.
type waitingCopy struct {
	model.Copy
	// Stored, unless 0, is the copy that stands for it meanwhile, so that another system's barcode finds it.
	Stored model.CopyID `json:"stored,omitempty"`
}

// waitingIssues returns a record's imported copies that have no code yet, in their file's order. One that is stored has its ID.
func waitingIssues(ctx context.Context, q querier, id model.RecordID) ([]model.Copy, error) {
	return list(ctx, q, func(row sqlRow) (model.Copy, error) {
		c := waitingCopy{Copy: model.Copy{Record: id}}
		text, err := scanValue[[]byte](row)
		if err == nil {
			err = json.Unmarshal(text, &c)
		}
		c.ID = c.Stored
		return c.Copy, err
	}, `SELECT copy FROM waiting_issues WHERE record_id = ? ORDER BY id`, id)
}

// CodeWaitingIssues gives codes to the issues that were imported before the
// library had its own. It returns how many it coded, and why any other could not be.
func (c *Catalogue) CodeWaitingIssues(ctx context.Context, library string, noCheck bool) (coded int, refused []error, err error) {
	records, err := list(ctx, c.db, scanValue[model.RecordID], `SELECT DISTINCT record_id FROM waiting_issues
		CROSS JOIN records ON records.id = record_id AND deleted_at IS NULL`)
	if err != nil || len(records) == 0 || library == "" {
		return 0, nil, c.explain(err)
	}
	im := importer{ImportOptions: ImportOptions{Library: library, NoCheck: noCheck}}
	err = c.write(ctx, func(t tx) error {
		im.tx = t
		for _, id := range records {
			waiting, err := waitingIssues(ctx, t, id)
			for i := 0; i < len(waiting) && err == nil; i++ {
				warn := func(reason error) { refused = append(refused, reason) }
				if waiting[i].ID != 0 {
					err = im.codeStored(ctx, waiting[i], warn)
				} else {
					_, err = im.addCopy(ctx, waiting[i], warn)
				}
			}
			if err := cmp.Or(err, t.exec(ctx, `DELETE FROM waiting_issues WHERE record_id = ?`, id)); err != nil {
				return err
			}
		}
		return nil
	})
	return im.result.Copies, refused, err
}

// wait notes an issue that needs the library's code. A copy from a MARC field is stored meanwhile, with the issue as a note.
func (im *importer) wait(ctx context.Context, c model.Copy, warn func(error)) (err error) {
	waiting := waitingCopy{Copy: c}
	if c.Origin.Tag != "" {
		waiting.Stored, err = im.addCopy(ctx, withIssueAsNote(c), warn)
	}
	im.result.Waiting++
	text, _ := json.Marshal(waiting) // It holds only texts and numbers.
	return cmp.Or(err, im.tx.exec(ctx, `INSERT INTO waiting_issues VALUES (NULL, ?, ?, ?)`, c.Record, im.result.ID, string(text)))
}

func withIssueAsNote(c model.Copy) model.Copy {
	d := c.Issue.Read()
	c.Note, c.Issue = strings.TrimSuffix(d.String()+". "+c.Note, ". "), issuecode.Issue{}
	return c
}

// codeStored gives its issue to a copy that was stored while it waited, unless that is gone. It is no change to the field that it came in.
func (im *importer) codeStored(ctx context.Context, waiting model.Copy, warn func(error)) error {
	old, err := readCopy(ctx, im.tx, waiting.ID)
	if engine.IsRefusal(err) || old.IssueID != 0 {
		return nil
	} else if err != nil {
		return err
	}
	_, err = im.receive(ctx, waiting, warn, func(ctx context.Context, t tx, r Receipt) (model.CopyID, error) {
		err := correct(ctx, t, old, r, moving{copy: old.ID})
		if r.Copy = offeredCopy(err); r.Copy != "" {
			err = correct(ctx, t, old, r, moving{copy: old.ID})
		}
		return old.ID, err
	})
	if engine.IsRefusal(err) {
		warn(err)
		return nil
	}
	c, failed := readCopy(ctx, im.tx, old.ID)
	if err := cmp.Or(err, failed); err != nil {
		return err
	}
	im.result.Copies++
	d, was := waiting.Issue.Read(), &c.Origin.Stored
	withoutIssue := func(note string) string {
		if rest, found := strings.CutPrefix(note, d.String()); found {
			return strings.TrimLeft(rest, ". ")
		}
		return note
	}
	was.Issue, was.Number, was.Code, was.Note = c.Issue, c.Number, c.Code, withoutIssue(was.Note)
	return cmp.Or(im.tx.exec(ctx, `UPDATE copies SET note = ? WHERE id = ?`, withoutIssue(c.Note), c.ID),
		im.tx.exec(ctx, `DELETE FROM copy_origins WHERE copy_id = ?`, c.ID), addOrigin(ctx, im.tx, c.ID, c.Origin))
}
