package store

import (
	"context"
	"slices"

	"fasciculo/model"
	"fasciculo/model/issuecode"
)

// ReadyVolume is a complete volume whose issues are loose.
type ReadyVolume struct {
	Record   model.RecordID
	Title    string
	Captions issuecode.Captions
	Extent   issuecode.Extent
	// Shelf is that of its first issue.
	Shelf Shelf
	// Copies are all the held copies of its issues, for PlanBinding.
	Copies []model.CopyID
	// Lent counts its issues of which every copy is on loan.
	Lent int
}

// ReadyToBind returns the complete volumes of all titles, by title. Issues that have a copy bound or at the binder are left out of them.
func (c *Catalogue) ReadyToBind(ctx context.Context, progress func(float64)) ([]ReadyVolume, error) {
	return c.readyAmong(ctx, progress, `SELECT record_id FROM issues GROUP BY record_id HAVING count(*) > 1`)
}

// ReadyToBindOf is ReadyToBind for some titles. One that has been deleted has no volumes.
func (c *Catalogue) ReadyToBindOf(ctx context.Context, ids ...model.RecordID) ([]ReadyVolume, error) {
	return c.readyAmong(ctx, func(float64) {}, `SELECT CAST(value AS BIGINT) FROM json_each(?)`, jsonList(ids))
}

func (c *Catalogue) readyAmong(ctx context.Context, progress func(float64), titles string, args ...any) ([]ReadyVolume, error) {
	records, err := list(ctx, c.db, scanRecord, `SELECT `+recordColumns+` FROM records
		WHERE deleted_at IS NULL AND id IN (`+titles+`) ORDER BY sort_key, id`, args...)
	var ready []ReadyVolume
	for i := 0; i < len(records) && err == nil; i++ {
		var more []ReadyVolume
		more, err = c.readyOf(ctx, records[i])
		ready = append(ready, more...)
		progress(float64(i) / float64(len(records)))
	}
	return ready, c.explain(err)
}

// readyIssue is an issue that has held copies, all of them loose.
type readyIssue struct {
	copies []model.CopyID
	shelf  Shelf
	isHere bool
}

// readyIssues reads few columns, since it runs for every title.
func readyIssues(ctx context.Context, q querier, id model.RecordID) (map[issuecode.Issue]*readyIssue, error) {
	issues, gathered := map[issuecode.Issue]*readyIssue{}, map[issuecode.Issue]bool{}
	_, err := list(ctx, q, func(row sqlRow) (id model.CopyID, err error) {
		var (
			issue       issuecode.Issue
			shelf       Shelf
			lent, taken bool
		)
		err = row.Scan(append(issueFields(&issue), &id, &shelf.CallNumber, &shelf.Location, &lent, &taken)...)
		if issue = withoutField(issue); issues[issue] == nil {
			issues[issue] = &readyIssue{shelf: shelf}
		}
		r := issues[issue]
		r.copies, r.isHere = append(r.copies, id), r.isHere || !lent
		if taken {
			gathered[issue] = true
		}
		return id, err
	}, `SELECT `+issueColumns+`, copies.id, call_number, location,
			EXISTS (SELECT 1 FROM uses WHERE copy_id = copies.id AND borrower_id IS NOT NULL), `+isGathered+`
		FROM issues CROSS JOIN copies ON issue_id = issues.id WHERE issues.record_id = ? AND withdrawn_at IS NULL`, id)
	for issue := range gathered {
		delete(issues, issue)
	}
	return issues, err
}

func (c *Catalogue) readyOf(ctx context.Context, record model.Record) (ready []ReadyVolume, err error) {
	s, err := readSerial(ctx, c.db, record)
	if err != nil {
		return nil, err
	}
	complete := s.Run.CompleteVolumes(c.now())
	if len(complete) == 0 {
		return nil, nil
	}
	loose, err := readyIssues(ctx, c.db, record.ID)
	if err != nil {
		return nil, err
	}
	gatherer := s.Run.Gatherer(c.now())
	for _, issues := range complete {
		issues = slices.DeleteFunc(issues, func(i issuecode.Issue) bool { return loose[withoutField(i)] == nil })
		if len(issues) < 2 {
			continue
		}
		gathered := gatherer.Gather(issues)
		if gathered.LeftOut != "" || !slices.ContainsFunc(issues, func(i issuecode.Issue) bool { return i.Read().Kind == issuecode.Ordinary }) {
			continue // It is only what a bound volume went without.
		}
		volume := ReadyVolume{
			Record: record.ID, Title: record.Name(), Captions: s.Captions, Extent: gathered.Extent, Shelf: loose[withoutField(issues[0])].shelf,
		}
		for _, issue := range issues {
			r := loose[withoutField(issue)]
			if volume.Copies = append(volume.Copies, r.copies...); !r.isHere {
				volume.Lent++
			}
		}
		ready = append(ready, volume)
	}
	return ready, nil
}
