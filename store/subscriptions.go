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
	Pattern  *serial.Pattern
	Supplier string
	// Continues is the serial's earlier title, or 0.
	Continues model.RecordID
	// revision counts the saves, so that one made over another is noticed.
	revision int
}

func readSubscription(ctx context.Context, q querier, id model.RecordID) (s Subscription, err error) {
	var pattern []byte
	err = q.QueryRowContext(ctx, `SELECT revision, pattern, supplier, coalesce(continues, 0) FROM subscriptions WHERE record_id = ?`, id).
		Scan(&s.revision, &pattern, &s.Supplier, &s.Continues)
	if errors.Is(err, sql.ErrNoRows) {
		return s, nil
	} else if err == nil && pattern != nil {
		err = json.Unmarshal(pattern, &s.Pattern)
	}
	return s, err
}

// SetSubscription stores how a serial is taken, unless that has changed since it was read.
func (c *Catalogue) SetSubscription(ctx context.Context, id model.RecordID, s Subscription) error {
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
		saved, err := value[bool](ctx, t, `INSERT INTO subscriptions VALUES (?1, ?2, ?3, nullif(?4, 0), 1)
			ON CONFLICT DO UPDATE SET pattern = ?2, supplier = ?3, continues = nullif(?4, 0), revision = revision + 1 WHERE revision = ?5
			RETURNING 1`,
			id, pattern, plain.Clean(s.Supplier), s.Continues, s.revision)
		if err == nil && !saved {
			return outdated("serial.outdated")
		}
		return err
	})
}
