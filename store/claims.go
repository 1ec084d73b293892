package store

import (
	"cmp"
	"context"
	"slices"

	"fasciculo/model"
	"fasciculo/model/issuecode"
	"fasciculo/model/plain"
	"fasciculo/model/serial"
)

// Claim is those of a title's late or missing issues that were claimed on one day.
type Claim struct {
	Record   model.Record
	Supplier string
	State    serial.State
	Issues   []issuecode.Issue
	// Statement names the issues in the form of holdings.
	Statement string
	// Claimed is empty where they have not been.
	Claimed model.Day
}

// Claims returns the late and missing issues of all titles, by supplier and title.
func (c *Catalogue) Claims(ctx context.Context, progress func(float64)) ([]Claim, error) {
	records, err := list(ctx, c.db, scanRecord, `SELECT `+recordColumns+` FROM records
		WHERE deleted_at IS NULL AND id IN (SELECT record_id FROM issues) ORDER BY sort_key`)
	var claims []Claim
	for i := 0; i < len(records) && err == nil; i++ {
		var more []Claim
		more, err = c.ClaimsOf(ctx, records[i])
		claims = append(claims, more...)
		progress(float64(i) / float64(len(records)))
	}
	supplier := func(c Claim) string { return cmp.Or(plain.SortKey(c.Supplier), filedLast) }
	slices.SortStableFunc(claims, func(a, b Claim) int { return cmp.Compare(supplier(a), supplier(b)) })
	return claims, c.explain(err)
}

// ClaimsOf returns the late and missing issues of one title.
func (c *Catalogue) ClaimsOf(ctx context.Context, record model.Record) ([]Claim, error) {
	s, err := readSerial(ctx, c.db, record)
	if err != nil {
		return nil, c.explain(err)
	}
	days := map[string]model.Day{}
	_, err = list(ctx, c.db, func(row sqlRow) (identity string, err error) {
		var day model.Day
		err = row.Scan(&identity, &day)
		days[identity] = day
		return identity, err
	}, `SELECT identity, day FROM claims WHERE record_id = ?`, record.ID)
	var claims []Claim
	for _, cell := range s.Run.Cells(c.now()) {
		if cell.State != serial.Missing && cell.State != serial.Late {
			continue
		}
		day := days[cell.Designation.Identity()]
		at := slices.IndexFunc(claims, func(c Claim) bool { return c.State == cell.State && c.Claimed == day })
		if at < 0 {
			at, claims = len(claims), append(claims, Claim{Record: record, Supplier: s.Supplier, State: cell.State, Claimed: day})
		}
		claims[at].Issues = append(claims[at].Issues, cell.Issue)
	}
	for i := range claims {
		claims[i].Statement = s.Run.Pattern.Statement(claims[i].Issues)
	}
	return claims, c.explain(err)
}

// SetClaimed stores each claim's Claimed day for its issues. An empty day takes the mark away.
func (c *Catalogue) SetClaimed(ctx context.Context, claims ...Claim) error {
	return c.write(ctx, func(t tx) error {
		for _, claim := range claims {
			for _, issue := range claim.Issues {
				err := t.exec(ctx, `INSERT OR REPLACE INTO claims VALUES (?, ?, ?)`, claim.Record.ID, issue.Identity(), claim.Claimed)
				if err != nil {
					return err
				}
			}
		}
		return t.exec(ctx, `DELETE FROM claims WHERE day = ''`)
	})
}

// readEndings returns the issues of a title that are no longer waited for.
func readEndings(context.Context, querier, model.RecordID) ([]serial.Ending, error) { return nil, nil }
