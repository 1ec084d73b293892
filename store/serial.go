package store

import (
	"cmp"
	"context"

	"fasciculo/model"
	"fasciculo/model/isbd"
	"fasciculo/model/issuecode"
	"fasciculo/model/serial"
)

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
		s   Serial
		err error
	)
	if s.Subscription, err = readSubscription(ctx, q, record.ID); err != nil {
		return s, err
	}
	err = q.QueryRowContext(ctx, `SELECT coalesce((SELECT title FROM records WHERE id = ?2 AND deleted_at IS NULL), ''),
			coalesce((SELECT title FROM subscriptions JOIN records ON id = record_id WHERE continues = ?1 AND deleted_at IS NULL), ''),
			`+captionColumns+` FROM (SELECT ?1 AS id) AS records`, record.ID, s.Continues).
		Scan(&s.Earlier, &s.Later, &s.Captions.Volume, &s.Captions.Number)
	if err != nil {
		return s, err
	}
	endings, err := readEndings(ctx, q, record.ID)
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
	s.Run = serial.NewRun(held, isbd.Frequency(record.Elements), s.Pattern).WithEndings(endings)
	s.Run.Pattern.Ceased = s.Run.Pattern.Ceased || s.Later != "" || s.Pattern == nil && record.IsClosed()
	return s, cmp.Or(err, failed)
}
