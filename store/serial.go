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
	Stated   Stated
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
	understand, err := fetchSerial(ctx, q, record)
	if err != nil {
		return Serial{}, err
	}
	return understand(), nil
}

// fetchSerial runs a title's queries, and leaves the longer work for any goroutine.
func fetchSerial(ctx context.Context, q querier, record model.Record) (understand func() Serial, err error) {
	var s Serial
	if s.Subscription, err = readSubscription(ctx, q, record.ID); err != nil {
		return nil, err
	}
	err = q.QueryRowContext(ctx, `SELECT coalesce((SELECT title FROM records WHERE id = ?2 AND deleted_at IS NULL), ''),
			coalesce((SELECT title FROM subscriptions JOIN records ON id = record_id WHERE continues = ?1 AND deleted_at IS NULL
				ORDER BY record_id LIMIT 1), ''),
			`+captionColumns+` FROM (SELECT ?1 AS id) AS records`, record.ID, s.Continues).
		Scan(&s.Earlier, &s.Later, &s.Captions.Volume, &s.Captions.Number)
	if err != nil {
		return nil, err
	}
	endings, err := readEndings(ctx, q, record.ID)
	if err != nil {
		return nil, err
	}
	held, declared, err := readHeld(ctx, q, record.ID)
	if err == nil {
		s.Stated, err = readStated(ctx, q, record.ID)
	}
	if declared.Statements = s.Stated.All(); err == nil && len(s.Stated.Own)+len(s.Stated.Imported) > 0 {
		declared.Itemised, err = list(ctx, q, scanValue[int], `SELECT year FROM itemised_years WHERE record_id = ?`, record.ID)
	}
	return func() Serial {
		s.Run = serial.NewRun(held, cmp.Or(isbd.Frequency(record.Elements), s.Stated.frequency), s.Pattern).
			WithEndings(endings).WithStated(declared)
		s.Run.Pattern.Ceased = s.Run.Pattern.Ceased || s.Later != "" || s.Pattern == nil && record.IsClosed()
		return s
	}, err
}

// readHeld returns a title's issues in their order of arrival, and apart those of which no copy is left.
func readHeld(ctx context.Context, q querier, id model.RecordID) (held []issuecode.Issue, d serial.Declared, err error) {
	_, err = list(ctx, q, func(row sqlRow) (isHeld bool, err error) {
		var i issuecode.Issue
		if err = row.Scan(&i.Year, &i.Volume, &i.Number, &i.Kind, &i.Part, &i.Language, &i.Series, &i.When, &isHeld); isHeld {
			held = append(held, i)
		} else {
			d.Withdrawn = append(d.Withdrawn, i)
		}
		return isHeld, err
	}, `SELECT year, volume, number, kind, part, language, series, chronology,
		EXISTS (SELECT 1 FROM copies WHERE issue_id = issues.id AND withdrawn_at IS NULL) FROM issues WHERE record_id = ? ORDER BY id`, id)
	waiting, failed := waitingIssues(ctx, q, id)
	for _, c := range waiting {
		if !c.Withdrawn {
			held = append(held, c.Issue)
		}
	}
	return held, d, cmp.Or(err, failed)
}

// eachRun visits the selected records that may have a run, in the order of their titles.
func (c *Catalogue) eachRun(ctx context.Context, q Query, progress func(float64), visit func(querier, model.Record, Serial) error) error {
	from, args := q.from(c.engine)
	return c.read(ctx, func(snapshot querier) error {
		records, err := list(ctx, snapshot, scanRecord, `SELECT `+recordColumns+` FROM records
			WHERE id IN (SELECT id`+from+`) AND `+hasRun+` ORDER BY sort_key, id`, args...)
		const ahead = 32 // Titles that are being understood while others are read and visited.
		serials := make([]chan Serial, len(records))
		for i := 0; i < len(records)+ahead && err == nil; i++ {
			if i < len(records) {
				var understand func() Serial
				if understand, err = fetchSerial(ctx, snapshot, records[i]); err == nil {
					serials[i] = make(chan Serial, 1)
					go func(done chan<- Serial) { done <- understand() }(serials[i])
				}
			}
			if at := i - ahead; at >= 0 && err == nil {
				progress(float64(at) / float64(len(records)))
				err = cmp.Or(visit(snapshot, records[at], <-serials[at]), ctx.Err())
			}
		}
		return err
	})
}
