package store

import (
	"cmp"
	"context"
	"fmt"
	"slices"

	"fasciculo/model"
	"fasciculo/model/issuecode"
)

// rereadIssues gives every issue the identity and the captions that its texts have today. Two that turn out to be one
// become one, with all their copies. No text is changed but for a missing month, and no code.
func rereadIssues(ctx context.Context, t tx) error {
	records, err := list(ctx, t, scanValue[model.RecordID], `SELECT DISTINCT record_id FROM issues`)
	for i := 0; i < len(records) && err == nil; i++ {
		err = rereadTitle(ctx, t, records[i])
	}
	return err
}

func rereadTitle(ctx context.Context, t tx, record model.RecordID) error {
	issues, err := list(ctx, t, scanIssue, selectIssues+` WHERE record_id = ? ORDER BY id`, record)
	if err != nil {
		return err
	}
	// An issue may take the identity that a later one is about to give up.
	if err := t.exec(ctx, `UPDATE issues SET identity = '#' || id WHERE record_id = ?`, record); err != nil {
		return err
	}
	reread := map[string][]storedIssue{}
	for _, issue := range issues {
		d := issue.Read()
		identity := d.Identity()
		namesakes := reread[identity]
		at, merged := sameIssue(namesakes, &d), false
		if at >= 0 {
			if merged, err = moveCopies(ctx, t, issue.id, namesakes[at].id); err != nil {
				return err
			}
		}
		if merged {
			namesakes[at].dateFrom(issue.Issue)
			issue = namesakes[at]
		} else {
			issue.identity = freeIdentity(namesakes, identity)
			reread[identity] = append(namesakes, issue)
		}
		if err := updateIssue(ctx, t, issue); err != nil {
			return err
		}
	}
	return nil
}

// moveCopies gives an issue's copies to another, and reports whether there were copy numbers enough. One whose number is taken has the next free.
func moveCopies(ctx context.Context, t tx, from, to model.IssueID) (bool, error) {
	const numbers = `SELECT number FROM copies WHERE issue_id = ? ORDER BY number`
	taken, err := list(ctx, t, scanValue[int], numbers, to)
	moving, failed := list(ctx, t, scanValue[int], numbers, from)
	if err := cmp.Or(err, failed); err != nil || len(taken)+len(moving) > issuecode.MaxCopy {
		return false, err
	}
	reserved := slices.Concat(taken, moving)
	for _, number := range moving {
		free := number
		if slices.Contains(taken, number) {
			for free = 1; slices.Contains(reserved, free); {
				free++
			}
			reserved = append(reserved, free)
		}
		if err := t.exec(ctx, `UPDATE copies SET issue_id = ?, number = ? WHERE issue_id = ? AND number = ?`, to, free, from, number); err != nil {
			return false, fmt.Errorf("copy %d of issue %d: %w", number, from, err)
		}
	}
	return true, dropIssueIfEmpty(ctx, t, from)
}
