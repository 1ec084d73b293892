package store

import (
	"context"
	"database/sql"
	"encoding/json"
	"errors"

	"fasciculo/model"
	"fasciculo/model/finding"
	"fasciculo/model/plain"
	"fasciculo/model/serial"
)

// Subscription is what the user has said of how a serial is taken.
type Subscription struct {
	// Pattern is nil while it is left to be inferred.
	Pattern *serial.Pattern
	// Supplier is a name. One that no supplier has yet makes a new one.
	Supplier string
	// Ends is the last day that is subscribed to, or empty. No issue after it is claimed as late.
	Ends model.Day
	// Continues is the serial's earlier title, or 0.
	Continues model.RecordID
	// revision counts the saves, so that one made over another is noticed.
	revision int
}

func readSubscription(ctx context.Context, q querier, id model.RecordID) (s Subscription, err error) {
	var pattern []byte
	err = q.QueryRowContext(ctx, `SELECT revision, pattern, supplier, ends, coalesce(continues, 0) FROM subscriptions WHERE record_id = ?`, id).
		Scan(&s.revision, &pattern, &s.Supplier, &s.Ends, &s.Continues)
	if errors.Is(err, sql.ErrNoRows) {
		return s, nil
	} else if err == nil && pattern != nil {
		err = json.Unmarshal(pattern, &s.Pattern)
	}
	return s, err
}

// SetSubscription stores how a serial is taken, unless that has changed since it was read.
func (c *Catalogue) SetSubscription(ctx context.Context, id model.RecordID, s Subscription) error {
	if s.Ends != "" && s.Ends.Time().IsZero() {
		return finding.Refuse("desk.bad_date", string(s.Ends))
	}
	s.Supplier = plain.Clean(s.Supplier)
	var pattern sql.NullString
	if s.Pattern != nil {
		text, err := json.Marshal(s.Pattern)
		if err := errors.Join(s.Pattern.Check(), err); err != nil {
			return err
		}
		pattern = sql.NullString{String: string(text), Valid: true}
	}
	return c.write(ctx, func(t tx) error {
		circular, err := value[bool](ctx, t,
			`WITH RECURSIVE earlier(id) AS (SELECT ?2 UNION SELECT continues FROM subscriptions JOIN earlier ON record_id = id)
			SELECT 1 FROM earlier WHERE id = ?1`, id, s.Continues)
		if circular {
			return finding.Refuse("serial.circular")
		} else if err != nil {
			return err
		}
		saved, err := value[bool](ctx, t, `INSERT INTO subscriptions (record_id, pattern, supplier, continues, ends, revision)
			VALUES (?1, ?2, ?3, nullif(?4, 0), ?6, 1)
			ON CONFLICT (record_id) DO UPDATE SET pattern = ?2, supplier = ?3, continues = nullif(?4, 0), ends = ?6,
				revision = subscriptions.revision + 1 WHERE subscriptions.revision = ?5
			RETURNING 1`,
			id, pattern, s.Supplier, s.Continues, s.revision, s.Ends)
		if err == nil && !saved {
			return outdated("serial.outdated")
		} else if err != nil || s.Supplier == "" {
			return err
		}
		return t.exec(ctx, addSupplier, s.Supplier, "", "")
	})
}

// noticeDays is how long before its end a subscription is pointed out, and how long after.
const noticeDays = 60

// Term is a title's subscription, as a list shows it.
type Term struct {
	Record          model.RecordID
	Title, Supplier string
	Ends            model.Day
	// Ending is set where it is about to end, or has just ended.
	Ending bool
}

func isEnding(ends, today model.Day) bool {
	return ends >= today.Plus(-noticeDays) && ends <= today.Plus(noticeDays)
}

// Terms returns the subscriptions that have a supplier or an end, the earliest to end first.
func (c *Catalogue) Terms(ctx context.Context) ([]Term, error) {
	today := model.DayOf(c.now())
	terms, err := list(ctx, c.db, func(row sqlRow) (t Term, err error) {
		err = row.Scan(&t.Record, &t.Title, &t.Supplier, &t.Ends)
		t.Ending = isEnding(t.Ends, today)
		return t, err
	}, `SELECT id, title, supplier, ends FROM subscriptions JOIN records ON id = record_id
		WHERE deleted_at IS NULL AND (supplier <> '' OR ends <> '') ORDER BY ends = '', ends, sort_key, id`)
	return terms, c.explain(err)
}

// ExtendTerms gives each of some subscriptions another year, all or none. If one has no end, or another than when it was read, it is refused.
func (c *Catalogue) ExtendTerms(ctx context.Context, terms ...Term) (Reversal, error) {
	const move = `UPDATE subscriptions SET ends = ?, revision = revision + 1 WHERE record_id = ? AND ends = ?`
	return c.reversibly(ctx, func(t tx, r *Reversal) error {
		for _, term := range terms {
			if term.Ends == "" {
				return finding.Refuse("subscriptions.no_end", term.Title)
			}
			// Counting from the day after keeps the end of February at the end of February.
			later := model.DayOf(term.Ends.Plus(1).Time().AddDate(1, 0, -1))
			if moved, err := value[bool](ctx, t, move+` RETURNING 1`, later, term.Record, term.Ends); err != nil {
				return err
			} else if !moved {
				return outdated("subscriptions.changed", term.Title)
			}
			r.add(move, term.Ends, term.Record, later)
		}
		return nil
	})
}
