package store

import (
	"cmp"
	"context"
	"encoding/json"
	"slices"

	"fasciculo/model/learn"
)

// KeepAttempts stores those that are new or have got further, and counts them. An answer that is stored never changes.
func (c *Catalogue) KeepAttempts(ctx context.Context, attempts ...learn.Attempt) (kept int, err error) {
	err = c.write(ctx, func(t tx) error {
		kept = 0
		for _, a := range attempts {
			known, err := list(ctx, t, scanAttempt, attemptColumns+` WHERE id = ?`, a.ID)
			switch {
			case err != nil:
				return err
			case len(known) == 0:
			case len(known[0].Answers) >= min(len(a.Answers), len(known[0].Picks)):
				continue
			default:
				further := a.Answers[len(known[0].Answers):min(len(a.Answers), len(known[0].Picks))]
				a.Set, a.Picks, a.Answers = known[0].Set, known[0].Picks, slices.Concat(known[0].Answers, further)
			}
			content, err := json.Marshal(a)
			if err == nil {
				err = cmp.Or(t.exec(ctx, `DELETE FROM attempts WHERE id = ?`, a.ID),
					t.exec(ctx, `INSERT INTO attempts VALUES (?, ?, ?)`, a.ID, a.Student, string(content)))
			}
			if kept++; err != nil {
				return err
			}
		}
		return nil
	})
	return kept, err
}

const attemptColumns = `SELECT student, content FROM attempts`

func scanAttempt(row sqlRow) (a learn.Attempt, err error) {
	var student, content string
	if err = row.Scan(&student, &content); err == nil {
		err = json.Unmarshal([]byte(content), &a)
	}
	a.Student = student
	return a, err
}

// Attempts returns those of some students, or with none of all, the earliest first.
func (c *Catalogue) Attempts(ctx context.Context, students ...string) ([]learn.Attempt, error) {
	all, err := list(ctx, c.db, scanAttempt, attemptColumns+` WHERE ? OR student IN `+anyText+` ORDER BY rowid`, len(students) == 0, jsonList(students))
	slices.SortStableFunc(all, func(a, b learn.Attempt) int { return a.At.Compare(b.At) })
	return all, c.explain(err)
}
