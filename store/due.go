package store

import (
	"context"

	"fasciculo/model"
	"fasciculo/model/isbd"
	"fasciculo/model/issuecode"
	"fasciculo/model/serial"
)

// DueTitle is a serial with issues whose time has come.
type DueTitle struct {
	Record model.RecordID
	// First is the earliest of them, with its title's captions.
	First issuecode.Issue
	// Late counts those that are late, and Due the others.
	Late, Due int
	// Dormant is set where they have been late since before last year.
	Dormant bool
	// Ending is the end of a subscription that is about to end or has just ended, and otherwise empty.
	Ending model.Day
}

// SerialIDs returns those of all the serials, in the order of their titles.
func (c *Catalogue) SerialIDs(ctx context.Context) ([]model.RecordID, error) {
	from, args := Query{Material: isbd.Serial}.from(c.engine)
	ids, err := list(ctx, c.db, scanValue[model.RecordID], `SELECT id`+from+` ORDER BY sort_key, id`, args...)
	return ids, c.explain(err)
}

// DueTitles returns those of some serials that have issues due or late, in the order of their titles.
// It reads each one's whole run, so a caller that must stay quick asks for a few at a time.
func (c *Catalogue) DueTitles(ctx context.Context, among []model.RecordID) ([]DueTitle, error) {
	var titles []DueTitle
	err := c.eachRun(ctx, Query{Only: Chosen(among...)}, func(float64) {}, func(_ querier, record model.Record, s Serial) error {
		if title := c.dueOf(record.ID, s); title.Late+title.Due > 0 {
			titles = append(titles, title)
		}
		return nil
	})
	return titles, err
}

func (c *Catalogue) dueOf(id model.RecordID, s Serial) DueTitle {
	title, now := DueTitle{Record: id}, c.now()
	if s.Run.Pattern.Ceased || s.Run.Pattern.PerYear == 0 {
		return title
	}
	if isEnding(s.Ends, model.DayOf(now)) {
		title.Ending = s.Ends
	}
	for _, cell := range s.Run.Awaited(now, s.Ends.Time()) {
		if cell.State == serial.Missing {
			continue
		} else if title.Late+title.Due == 0 {
			title.First, title.Dormant = cell.Issue.WithCaptions(s.Captions), isOld(cell, now.Year())
		}
		if cell.State == serial.Late {
			title.Late++
		} else {
			title.Due++
		}
	}
	return title
}
