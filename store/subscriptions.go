package store

import (
	"cmp"
	"context"
	"database/sql"
	"encoding/json"
	"errors"

	"fasciculo/model"
	"fasciculo/model/finding"
	"fasciculo/model/isbd"
	"fasciculo/model/issuecode"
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

// Serial is a title's run of issues.
type Serial struct {
	Subscription
	// Run has ceased where another title continues this one, or its dates are closed.
	Run serial.Run
	// Earlier and Later are the titles that it continues and that continue it, or "".
	Earlier, Later string
	// Captions are the words that it puts before its volumes and numbers.
	Captions issuecode.Captions
}

// Serial returns a title's run of issues.
func (c *Catalogue) Serial(ctx context.Context, id model.RecordID) (Serial, error) {
	record, err := readRecord(ctx, c.db, id)
	if err != nil {
		return Serial{}, c.explain(err)
	}
	s, err := readSerial(ctx, c.db, record)
	return s, c.explain(err)
}

func readSerial(ctx context.Context, q querier, record model.Record) (Serial, error) {
	var (
		s       Serial
		pattern []byte
	)
	err := q.QueryRowContext(ctx, `SELECT coalesce(subscriptions.revision, 0), pattern, coalesce(supplier, ''), coalesce(continues, 0),
			coalesce((SELECT title FROM records WHERE id = continues AND deleted_at IS NULL), ''),
			coalesce((SELECT title FROM subscriptions JOIN records ON id = record_id WHERE continues = ?1 AND deleted_at IS NULL), ''),
			`+captionColumns+` FROM (SELECT ?1 AS id) AS records LEFT JOIN subscriptions ON record_id = ?1`, record.ID).
		Scan(&s.revision, &pattern, &s.Supplier, &s.Continues, &s.Earlier, &s.Later, &s.Captions.Volume, &s.Captions.Number)
	if err == nil && pattern != nil {
		err = json.Unmarshal(pattern, &s.Pattern)
	}
	if err != nil {
		return s, err
	}
	held, err := list(ctx, q, func(row sqlRow) (i issuecode.Issue, err error) {
		err = row.Scan(&i.Year, &i.Volume, &i.Number, &i.Kind, &i.Part, &i.Language, &i.Series, &i.When)
		return i, err
	}, `SELECT year, volume, number, kind, part, language, series, chronology FROM issues
		WHERE record_id = ? AND EXISTS (SELECT 1 FROM copies WHERE issue_id = issues.id AND withdrawn_at IS NULL) ORDER BY id`, record.ID)
	waiting, failed := waitingIssues(ctx, q, record.ID)
	for _, c := range waiting {
		if !c.Withdrawn {
			held = append(held, c.Issue)
		}
	}
	s.Run = serial.NewRun(held, isbd.Frequency(record.Elements), s.Pattern)
	s.Run.Pattern.Ceased = s.Run.Pattern.Ceased || s.Later != "" || s.Pattern == nil && record.IsClosed()
	return s, cmp.Or(err, failed)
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
