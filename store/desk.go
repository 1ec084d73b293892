package store

import (
	"context"
	"errors"

	"fasciculo/model"
	"fasciculo/model/finding"
	"fasciculo/model/plain"
)

// DeskScan is a scan at the desk, with what its mode needs.
type DeskScan struct {
	Mode     model.DeskMode
	Text     string
	Borrower model.Borrower
	Due      model.Day
	// Location is where a stocktake is, or "" for the whole library.
	Location string
}

// Served is a scan that has been dealt with. Scanned is how things stood before it.
type Served struct {
	DeskScan
	Scanned model.Scanned
	// Refusal, unless nil, says why the scan changed nothing.
	Refusal *finding.Finding
	// row is what the scan stored or changed, or 0.
	row int64
}

// CanUndo reports whether the scan changed anything.
func (s Served) CanUndo() bool { return s.row != 0 }

// Serve does what a scan's mode says.
func (c *Catalogue) Serve(ctx context.Context, request DeskScan) (Served, error) {
	return persisting(func() (Served, error) { return c.serveOnce(ctx, request) })
}

func (c *Catalogue) serveOnce(ctx context.Context, request DeskScan) (served Served, err error) {
	served.DeskScan = request
	if request.Mode == model.LookUp {
		served.Scanned, err = c.Scan(ctx, request.Text)
		return served, err
	}
	err = c.atDesk(ctx, func(t tx) (err error) {
		if served.Scanned, err = scan(ctx, t, request.Text); err != nil {
			return err
		}
		served.row, err = serve(ctx, t, request, served.Scanned)
		if refusal := new(finding.Finding); errors.As(err, refusal) {
			served.Refusal, err = refusal, nil
		}
		return err
	})
	return served, err
}

func serve(ctx context.Context, t tx, r DeskScan, s model.Scanned) (int64, error) {
	const use = `INSERT INTO uses (record_id, copy_id, day, due, borrower_id) VALUES (?, nullif(?, 0), ?, ?, ?) RETURNING id`
	switch {
	case r.Mode == model.Stocktake && s.Status != model.StatusTitle:
		row, err := value[int64](ctx, t, `INSERT INTO stocktake (scanned, copy_id, location, scanned_at)
			VALUES (?, nullif(?, 0), ?, ?) ON CONFLICT DO NOTHING RETURNING id`,
			s.Text, s.Copy.ID, plain.Clean(r.Location), t.now)
		if row == 0 && err == nil {
			err = finding.Refuse("desk.counted_already")
		}
		return row, err
	case s.Status == model.StatusUnknown || s.Status == model.StatusNotReceived:
		return 0, nil
	case r.Mode == model.Consult:
		return value[int64](ctx, t, use, s.Copy.Record, s.Copy.ID, t.today, nil, nil)
	case s.Status == model.StatusTitle:
		return 0, finding.Refuse("desk.which_copy")
	case r.Mode == model.Return && s.Status != model.StatusOnLoan:
		return 0, finding.Refuse("desk.not_lent")
	case r.Mode == model.Return:
		return value[int64](ctx, t, `UPDATE uses SET borrower_id = NULL WHERE copy_id = ? AND borrower_id IS NOT NULL
			RETURNING id`, s.Copy.ID)
	case s.Status == model.StatusOnLoan:
		return 0, finding.Refuse("desk.lent_already", s.Loan.Borrower.Name)
	case s.Status == model.StatusWithdrawn:
		return 0, finding.Refuse("desk.is_withdrawn")
	case s.Status == model.StatusAtBinder:
		return 0, finding.Refuse("binding.not_lent")
	}
	if known, err := value[bool](ctx, t, `SELECT 1 FROM borrowers WHERE id = ? AND deleted_at IS NULL`, r.Borrower.ID); err != nil {
		return 0, err
	} else if !known || r.Due == "" {
		return 0, finding.Refuse("desk.no_borrower")
	}
	return value[int64](ctx, t, use, s.Copy.Record, s.Copy.ID, t.today, r.Due, r.Borrower.ID)
}

// UndoScan takes back what a scan did. A return can be undone because Served,
// which is never stored, remembers the borrower.
func (c *Catalogue) UndoScan(ctx context.Context, s Served) error {
	return c.atDesk(ctx, func(t tx) error {
		switch s.Mode {
		case model.Stocktake:
			return t.exec(ctx, `DELETE FROM stocktake WHERE id = ?`, s.row)
		case model.Return:
			undone, err := value[bool](ctx, t, `UPDATE uses SET borrower_id = ?2
				WHERE id = ?1 AND EXISTS (SELECT 1 FROM borrowers WHERE id = ?2 AND deleted_at IS NULL)
				AND NOT EXISTS (SELECT 1 FROM copies WHERE copies.id = uses.copy_id AND (`+isGathered+` OR withdrawn_at IS NOT NULL AND `+isVolume+`))
				AND NOT EXISTS (SELECT 1 FROM uses AS lent WHERE lent.copy_id = uses.copy_id AND lent.borrower_id IS NOT NULL AND lent.id != ?1)
				RETURNING 1`, s.row, s.Scanned.Loan.Borrower.ID)
			if err == nil && !undone {
				err = finding.Refuse("desk.cannot_undo")
			}
			return err
		default:
			return t.exec(ctx, `DELETE FROM uses WHERE id = ?`, s.row)
		}
	})
}
