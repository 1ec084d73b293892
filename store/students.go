package store

import (
	"cmp"
	"context"
	"encoding/json"

	"fasciculo/model/learn"
)

// Students returns the names of those who have practised, without the guest.
func (c *Catalogue) Students(ctx context.Context) ([]string, error) {
	names, err := list(ctx, c.db, scanValue[string], `SELECT name FROM students WHERE name != '' ORDER BY name COLLATE NOCASE`)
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
		text, err := json.Marshal(progress.After(lesson, outcome))
		if err != nil {
			return err
		}
		return t.exec(ctx, `INSERT OR REPLACE INTO students VALUES (?, ?)`, student, string(text))
	})
}
