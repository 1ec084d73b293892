package receive

import (
	"context"
	"time"

	"fyne.io/fyne/v2"

	"fasciculo/forms/widgets"
	"fasciculo/model"
	"fasciculo/model/issuecode"
	"fasciculo/model/serial"
	"fasciculo/store"
)

// claimCommands are the screen's commands on claims.
func (s *Screen) claimCommands() []widgets.Command {
	return []widgets.Command{{Label: s.frame.T("claims.command"), Key: fyne.KeyL, Run: s.onClaims}}
}

// claimActions offers to claim those of some cells that are missing or late.
func (s *Screen) claimActions(cells []serial.Cell) []widgets.Command {
	var due []issuecode.Issue
	for _, cell := range cells {
		if cell.State == serial.Missing || cell.State == serial.Late {
			due = append(due, cell.Issue)
		}
	}
	if len(due) == 0 {
		return nil
	}
	return []widgets.Command{{Label: s.frame.Words.N("grid.claim", len(due)), Run: func() { s.claim(due) }}}
}

func (s *Screen) claim(issues []issuecode.Issue) {
	f, record := s.frame, s.record
	var before []store.Claim
	f.Change(func(ctx context.Context) (err error) {
		if before, err = f.Catalogue.ClaimsOf(ctx, record); err != nil {
			return err
		}
		return f.Catalogue.SetClaimed(ctx, store.Claim{Record: record, Issues: issues, Claimed: model.DayOf(time.Now())})
	}, func() {
		f.Status.SayWithUndo(f.Words.N("grid.claimed", len(issues)), func() {
			f.Change(func(ctx context.Context) error { return f.Catalogue.SetClaimed(ctx, before...) }, func() {})
		})
	})
}
