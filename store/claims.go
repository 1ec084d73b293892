package store

import (
	"cmp"
	"context"
	"encoding/json"
	"slices"

	"fasciculo/model"
	"fasciculo/model/issuecode"
	"fasciculo/model/plain"
	"fasciculo/model/serial"
)

// Claim is those of a title's issues that have not come, are in one state, and were claimed on the same days.
type Claim struct {
	Record   model.Record
	Supplier string
	State    serial.State
	Issues   []issuecode.Issue
	// Statement names the issues in the form of holdings.
	Statement string
	// Claimed is the last of Days, and empty where they have not been claimed.
	Claimed model.Day
	// Days are those on which they were claimed, from the first.
	Days []model.Day
	// Old is set in issues that are missing from before last year.
	Old bool
	// Captions are those of the title.
	Captions issuecode.Captions
}

// IsEnded reports whether the issues are no longer waited for.
func (c Claim) IsEnded() bool { return c.State == serial.NotComing || c.State == serial.Unpublished }

// Claims returns the late and missing issues of all titles, by supplier and title.
func (c *Catalogue) Claims(ctx context.Context, progress func(float64)) ([]Claim, error) {
	claims, err := c.AllClaims(ctx, progress)
	return slices.DeleteFunc(claims, Claim.IsEnded), err
}

// AllClaims is Claims with those that have been ended too.
func (c *Catalogue) AllClaims(ctx context.Context, progress func(float64)) ([]Claim, error) {
	var claims []Claim
	err := c.eachRun(ctx, Query{}, progress, func(q querier, record model.Record, s Serial) error {
		more, err := c.claimsOf(ctx, q, record, s)
		claims = append(claims, more...)
		return err
	})
	filed := map[string]string{}
	for _, claim := range claims {
		if filed[claim.Supplier] == "" {
			filed[claim.Supplier] = cmp.Or(plain.SortKey(claim.Supplier), filedLast) + "\x00" + claim.Supplier
		}
	}
	slices.SortStableFunc(claims, func(a, b Claim) int { return cmp.Compare(filed[a.Supplier], filed[b.Supplier]) })
	return claims, err
}

// ClaimsOf is AllClaims for one title.
func (c *Catalogue) ClaimsOf(ctx context.Context, record model.Record) ([]Claim, error) {
	s, err := readSerial(ctx, c.db, record)
	if err != nil {
		return nil, c.explain(err)
	}
	claims, err := c.claimsOf(ctx, c.db, record, s)
	return claims, c.explain(err)
}

func (c *Catalogue) claimsOf(ctx context.Context, q querier, record model.Record, s Serial) ([]Claim, error) {
	days, err := readClaimDays(ctx, q, record.ID)
	endings, failed := readEndings(ctx, q, record.ID)
	var claims []Claim
	now := c.now()
	add := func(cell serial.Cell) {
		state, own := cell.State, days[cell.Designation.Identity()]
		old := state == serial.Missing && isOld(cell, now.Year())
		at := slices.IndexFunc(claims, func(c Claim) bool { return c.State == state && c.Old == old && slices.Equal(c.Days, own) })
		if at < 0 {
			at, claims = len(claims), append(claims, Claim{Record: record, Supplier: s.Supplier, State: state, Days: own, Old: old, Captions: s.Captions})
		}
		claims[at].Issues = append(claims[at].Issues, cell.Issue)
	}
	for _, cell := range s.Run.Awaited(now, s.Ends.Time()) {
		if cell.State != serial.Expected {
			add(cell)
		}
	}
	if len(endings) > 0 { // The run tells which of them still have a place: a double issue or a correction may have taken it.
		for _, cell := range s.Run.Cells(now) {
			if (Claim{State: cell.State}).IsEnded() {
				add(cell)
			}
		}
	}
	for i, claim := range claims {
		claims[i].Statement = s.Run.Pattern.Statement(claim.Issues)
		if len(claim.Days) > 0 {
			claims[i].Claimed = claim.Days[len(claim.Days)-1]
		}
	}
	return claims, cmp.Or(err, failed)
}

// isOld reports whether an issue is known to be from before last year.
func isOld(cell serial.Cell, thisYear int) bool {
	return cell.Year != 0 && max(cell.Year, cell.Designation.LastYear) < thisYear-1
}

// readClaimDays returns the days on which a title's issues were claimed, by their identities.
func readClaimDays(ctx context.Context, q querier, id model.RecordID) (map[string][]model.Day, error) {
	days := map[string][]model.Day{}
	_, err := list(ctx, q, func(row sqlRow) (identity string, err error) {
		var day model.Day
		err = row.Scan(&identity, &day)
		days[identity] = append(days[identity], day)
		return identity, err
	}, `SELECT identity, day FROM claims WHERE record_id = ? ORDER BY identity, day`, id)
	return days, err
}

// readEndings returns the issues of a title that are no longer waited for. One that has come after all is not among them.
func readEndings(ctx context.Context, q querier, id model.RecordID) ([]serial.Ending, error) {
	return list(ctx, q, func(row sqlRow) (e serial.Ending, err error) {
		var issue []byte
		if err = row.Scan(&issue, &e.State); err == nil {
			err = json.Unmarshal(issue, &e.Issue)
		}
		return e, err
	}, `SELECT issue, state FROM issue_endings AS e WHERE record_id = ? AND NOT EXISTS (SELECT 1 FROM issues JOIN copies ON issue_id = issues.id
		WHERE issues.record_id = e.record_id AND issues.identity = e.identity AND withdrawn_at IS NULL) ORDER BY identity`, id)
}
