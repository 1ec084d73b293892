package store

import (
	"context"

	"fasciculo/model"
	"fasciculo/model/issuecode"
)

// publicity is whether a code has left the program: on a label, in an export or from a command.
// Until it has, correcting its copy or undoing its receipt frees it.
type publicity int

const (
	atHome publicity = iota
	// mayHaveLeft is a code that was imported, or given before the catalogue kept track.
	mayHaveLeft
	hasLeft
)

// Publish notes that the codes that some copies had when they were read have left the program, and so are theirs for life.
func (c *Catalogue) Publish(ctx context.Context, copies ...model.Copy) error {
	var due []model.Copy
	for _, held := range copies { // Reading takes no lock, and needs no right to write.
		left, err := value[bool](ctx, c.db, `SELECT published = ? FROM codes WHERE body = ?`, hasLeft, held.Code.Body())
		if err != nil {
			return c.explain(err)
		} else if !left && held.Code != (issuecode.Code{}) {
			due = append(due, held)
		}
	}
	if len(due) == 0 {
		return nil
	}
	return c.write(ctx, func(t tx) (err error) {
		for i := 0; i < len(due) && err == nil; i++ {
			err = publish(ctx, t, due[i])
		}
		return err
	})
}

// publish takes the code back for its copy if a correction has freed it since the copy was read.
func publish(ctx context.Context, t tx, c model.Copy) error {
	if c.Code == (issuecode.Code{}) {
		return nil
	}
	return t.exec(ctx, `INSERT INTO codes SELECT ?1, id, ?3 FROM copies WHERE id = ?2 ON CONFLICT (body) DO UPDATE SET published = ?3`,
		c.Code.Body(), c.ID, hasLeft)
}

// PublishAll is Publish for all the copies of the selected records.
func (c *Catalogue) PublishAll(ctx context.Context, q Query) error {
	from, args := q.from(c.engine)
	due := `published < 2 AND (SELECT record_id FROM copies WHERE id = copy_id) IN (SELECT id` + from + `)`
	if anyDue, err := value[bool](ctx, c.db, `SELECT 1 FROM codes WHERE `+due, args...); err != nil || !anyDue {
		return c.explain(err)
	}
	return c.write(ctx, func(t tx) error { return t.exec(ctx, `UPDATE codes SET published = 2 WHERE `+due, args...) })
}

// freeCode forgets the code that a copy no longer has, unless it has left the program or the copy has been used.
func freeCode(ctx context.Context, t tx, old model.Copy) error {
	return t.exec(ctx, `DELETE FROM codes WHERE body = ?1 AND copy_id = ?2 AND published = ?3
		AND NOT EXISTS (SELECT 1 FROM uses WHERE copy_id = ?2)`, old.Code.Body(), old.ID, atHome)
}
