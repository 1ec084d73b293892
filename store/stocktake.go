package store

import (
	"context"
	"slices"

	"fasciculo/model"
	"fasciculo/model/plain"
)

// Fault is what a stocktake finds wrong with a copy. Its name is translated under "stocktake.fault.<name>".
type Fault string

// The faults. The last four are things that were not expected on the shelves.
const (
	Missing        Fault = "missing"
	Misplaced      Fault = "misplaced"
	FoundOnLoan    Fault = "on_loan"
	FoundWithdrawn Fault = "withdrawn"
	FoundAtBinder  Fault = "at_binder"
	FoundUnknown   Fault = "unknown"
)

// Discrepancy is one line of a stocktake's result.
type Discrepancy struct {
	Fault Fault
	// Copy is empty where the scan is unknown.
	Copy model.Copy
	// Scanned and FoundAt are empty in a missing copy.
	Scanned, FoundAt string
}

// StocktakeSoFar returns the number of scans in the stocktake under way, and where the last was.
func (c *Catalogue) StocktakeSoFar(ctx context.Context) (scans int, location string, err error) {
	err = c.db.QueryRowContext(ctx, `SELECT count(*), coalesce((SELECT location FROM stocktake ORDER BY id DESC LIMIT 1), '')
		FROM stocktake`).Scan(&scans, &location)
	return scans, location, c.explain(err)
}

// StocktakeResult returns what is missing, misplaced or unexpected. Only the
// locations that were scanned are searched for missing copies, unless a scan named none.
// A copy that is out or at the binder, or that came after the start, is not missing. A bound volume counts as one.
func (c *Catalogue) StocktakeResult(ctx context.Context) ([]Discrepancy, error) {
	visited, err := list(ctx, c.db, scanValue[string], `SELECT location FROM stocktake GROUP BY location ORDER BY min(id)`)
	if err != nil {
		return nil, c.explain(err)
	}
	for i := range visited {
		visited[i] = plain.SortKey(visited[i])
	}
	found, err := list(ctx, c.db, func(row sqlRow) (d Discrepancy, err error) {
		var lent, sentBefore bool
		d.Copy, err = scanCopyAnd(row, &d.Scanned, &d.FoundAt, &lent, &sentBefore)
		switch {
		case d.Scanned == "" && (slices.Contains(visited, "") || slices.Contains(visited, plain.SortKey(d.Copy.Location))):
			d.Fault = Missing
		case d.Copy.Withdrawn:
			d.Fault = FoundWithdrawn
		case lent:
			d.Fault = FoundOnLoan
		case sentBefore:
			d.Fault = FoundAtBinder
		case d.Copy.IsMisplaced(d.FoundAt):
			d.Fault = Misplaced
		}
		return d, err
	}, copyColumns+`, coalesce(scanned, ''), coalesce(stocktake.location, ''), borrower_id IS NOT NULL,
		EXISTS (SELECT 1 FROM bound_issues AS b JOIN sendings ON sendings.id = b.sending_id WHERE b.copy_id = copies.id AND sent_at <= scanned_at)`+
		copyTables+loanJoins+` LEFT JOIN stocktake ON stocktake.copy_id = copies.id
		WHERE stocktake.id IS NOT NULL OR withdrawn_at IS NULL AND borrower_id IS NULL AND NOT `+isGathered+`
		AND received_at <= (SELECT min(scanned_at) FROM stocktake)
		ORDER BY stocktake.id IS NOT NULL, copies.location, records.sort_key, `+listedAs+`, copies.number, copies.id`)
	if err != nil {
		return nil, c.explain(err)
	}
	unknown, err := list(ctx, c.db, func(row sqlRow) (Discrepancy, error) {
		d := Discrepancy{Fault: FoundUnknown}
		err := row.Scan(&d.Scanned, &d.FoundAt)
		return d, err
	}, `SELECT scanned, location FROM stocktake WHERE copy_id IS NULL GROUP BY scanned, location ORDER BY min(id)`)
	return append(slices.DeleteFunc(found, func(d Discrepancy) bool { return d.Fault == "" }), unknown...), c.explain(err)
}

// EndStocktake forgets the scans, so that the next one starts a new stocktake.
func (c *Catalogue) EndStocktake(ctx context.Context) error {
	return c.atDesk(ctx, func(t tx) error { return t.exec(ctx, `DELETE FROM stocktake`) })
}
