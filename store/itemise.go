package store

import (
	"cmp"
	"context"
	"slices"

	"fasciculo/model"
	"fasciculo/model/finding"
	"fasciculo/model/issuecode"
	"fasciculo/model/serial"
)

// Itemising is the stated issues of a title that are to have copies.
type Itemising struct {
	Record model.Record
	serial.Itemising
	// Key is as in a Receipt.
	Key string
	// Notice, unless nil, says why the title's key needs a decision.
	Notice *finding.Finding
}

// Itemisings returns what is stated of some years, and has no copy, in each of the selected records that has any.
func (c *Catalogue) Itemisings(ctx context.Context, q Query, years issuecode.Span, progress func(float64)) (all []Itemising, err error) {
	// owners has the titles that are about to take each key.
	owners := map[string]string{}
	err = c.eachRun(ctx, q, progress, func(q querier, record model.Record, s Serial) error {
		it := Itemising{Record: record, Itemising: s.Run.Itemising(years, nil, c.now().Year())}
		if len(it.Named)+len(it.Estimated)+len(it.Left) == 0 {
			return nil
		}
		title, err := codeTitle(ctx, q, record)
		if it.Key, it.Notice = title.Value, title.Notice; it.Notice == nil && len(it.Named)+len(it.Estimated) > 0 {
			if owner, taken := owners[it.Key]; taken {
				it.Notice = new(finding.New(finding.Warning, "holdings.same_key", it.Key, owner))
			} else {
				owners[it.Key] = record.Name()
			}
		}
		all = append(all, it)
		return err
	})
	return all, err
}

// Itemised is what Itemise added.
type Itemised struct {
	Copies []model.CopyID
	years  []itemisedYear
}

type itemisedYear struct {
	record model.RecordID
	year   int
}

// Itemise receives a first copy of each issue, named or estimated, with the library and the options
// of a receipt, and queues its label. It stores all or none.
func (c *Catalogue) Itemise(ctx context.Context, r Receipt, titles []Itemising, progress func(float64)) (done Itemised, err error) {
	err = c.write(ctx, func(t tx) error {
		for i, title := range titles {
			r.Record, r.Key = title.Record.ID, title.Key
			ids, err := receiveRun(ctx, t, r, inOrder(slices.Concat(title.Named, title.Estimated)), true, func(share float64) {
				progress((float64(i) + share) / float64(len(titles)))
			})
			done.Copies = append(done.Copies, ids...)
			for _, year := range title.Years {
				done.years = append(done.years, itemisedYear{r.Record, year})
				err = cmp.Or(err, t.exec(ctx, `INSERT INTO itemised_years VALUES (?, ?) ON CONFLICT DO NOTHING`, r.Record, year))
			}
			if err != nil {
				return err
			}
		}
		return nil
	})
	return done, err
}

// inOrder puts issues in the order of their years and volumes, in which their labels are wanted.
func inOrder(issues []issuecode.Issue) []issuecode.Issue {
	read, places := issuecode.ReadAll(issues), make([]int, len(issues))
	for i := range places {
		places[i] = i
	}
	slices.SortStableFunc(places, func(a, b int) int { return cmp.Or(read[a].Year-read[b].Year, read[a].Volume-read[b].Volume) })
	ordered := make([]issuecode.Issue, len(issues))
	for i, place := range places {
		ordered[i] = issues[place]
	}
	return ordered
}

// UndoItemising makes the issues only stated again.
func (c *Catalogue) UndoItemising(ctx context.Context, done Itemised) error {
	return c.write(ctx, func(t tx) (err error) {
		for i := 0; i < len(done.Copies) && err == nil; i++ {
			err = unreceive(ctx, t, done.Copies[i], atHome)
		}
		for _, y := range done.years {
			err = cmp.Or(err, t.exec(ctx, `DELETE FROM itemised_years WHERE record_id = ? AND year = ?`, y.record, y.year))
		}
		return err
	})
}
