package store

import (
	"cmp"
	"context"
	"encoding/json"

	"fasciculo/model/learn"
)

// Students returns the names of those who have practised or handed anything in, without the guest.
func (c *Catalogue) Students(ctx context.Context) ([]string, error) {
	names, err := list(ctx, c.db, scanValue[string], `SELECT name FROM (SELECT name FROM students UNION SELECT student FROM attempts) AS known WHERE name != ''
		ORDER BY lower(name), name`)
	return names, c.explain(err)
}

// Progress returns a student's progress, which for a new name is none.
func (c *Catalogue) Progress(ctx context.Context, student string) (learn.Progress, error) {
	progress, err := readProgress(ctx, c.db, student)
	return progress, c.explain(err)
}

func readProgress(ctx context.Context, q querier, student string) (progress learn.Progress, err error) {
	text, err := value[string](ctx, q, `SELECT progress FROM students WHERE name = ?`, student)
	if err == nil {
		err = json.Unmarshal([]byte(cmp.Or(text, "{}")), &progress)
	}
	return progress, err
}

// AddOutcome counts an exercise, of a lesson or of none, towards a student's progress.
func (c *Catalogue) AddOutcome(ctx context.Context, student, lesson string, outcome learn.Outcome) error {
	return c.write(ctx, func(t tx) error {
		progress, err := readProgress(ctx, t, student)
		if err != nil {
			return err
		}
		return writeProgress(ctx, t, student, progress.After(lesson, outcome))
	})
}

func writeProgress(ctx context.Context, t tx, student string, progress learn.Progress) error {
	text, err := json.Marshal(progress)
	if err != nil {
		return err
	}
	return t.exec(ctx, `INSERT INTO students VALUES (?, ?) ON CONFLICT (name) DO UPDATE SET progress = excluded.progress`, student, string(text))
}

// RenameStudent gives all that one has done to another name, together with whatever that has.
func (c *Catalogue) RenameStudent(ctx context.Context, from, to string) error {
	return c.write(ctx, func(t tx) error {
		own, failed := readProgress(ctx, t, from)
		other, err := readProgress(ctx, t, to)
		if cmp.Or(failed, err) != nil || from == to {
			return cmp.Or(failed, err)
		}
		return cmp.Or(writeProgress(ctx, t, to, own.Plus(other)), t.exec(ctx, `DELETE FROM students WHERE name = ?`, from),
			t.exec(ctx, `UPDATE attempts SET student = ? WHERE student = ?`, to, from))
	})
}

// RemoveStudent forgets one's progress and results.
func (c *Catalogue) RemoveStudent(ctx context.Context, name string) error {
	return c.write(ctx, func(t tx) error {
		return cmp.Or(t.exec(ctx, `DELETE FROM students WHERE name = ?`, name), t.exec(ctx, `DELETE FROM attempts WHERE student = ?`, name))
	})
}
