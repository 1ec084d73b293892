package receive

import (
	"context"
	"slices"

	"fyne.io/fyne/v2"

	"fasciculo/forms/widgets"
	"fasciculo/model/issuecode"
	"fasciculo/model/serial"
	"fasciculo/store"
	"fasciculo/ui/internal/frame"
)

// claimCommands are the screen's commands on claims.
func (s *Screen) claimCommands() []widgets.Command {
	t := s.frame.T
	return []widgets.Command{
		{Label: t("claims.command"), Key: fyne.KeyL, Run: s.onClaims},
		{Label: t("suppliers.command"), Run: func() { showSuppliers(s.frame, s.reloadChosen) }},
		{Label: t("subscriptions.command"), Run: func() { s.showTerms(s.reloadChosen, func() {}) }},
	}
}

// reloadChosen reads again the title that is open, or else the list to choose from.
func (s *Screen) reloadChosen() {
	if s.picker.list.Visible() {
		s.picker.search(s.picker.entry.Text)
	} else {
		s.reloadAwaited()
	}
}

// reloadAwaited reads the title again, and moves on from a proposed issue that is no longer waited for.
func (s *Screen) reloadAwaited() {
	next := func() string {
		for _, issue := range s.serial.Run.Expected(1) {
			return issue.Identity()
		}
		return ""
	}
	was := next()
	s.loadTitle(s.record.ID, func(titleState) {
		if s.correction == nil && s.form.Request().Issue.Identity() == was && next() != was {
			for _, issue := range s.serial.Run.Expected(1) {
				s.propose(issue)
			}
		}
	})
}

// claimActions offers to claim those of some cells that are missing or late, to stop waiting for them, or to wait again.
func (s *Screen) claimActions(cells []serial.Cell) []widgets.Command {
	if !slices.ContainsFunc(cells, func(cell serial.Cell) bool { return cell.State != serial.Held }) {
		return nil
	}
	var open, expected, ended []store.Claim
	for _, cell := range cells {
		switch claim := (store.Claim{Record: s.record, State: cell.State, Issues: []issuecode.Issue{cell.Issue}}); {
		case claim.IsEnded():
			ended = append(ended, claim)
		case cell.State == serial.Missing || cell.State == serial.Late:
			open = append(open, claim)
		case cell.State == serial.Expected:
			expected = append(expected, claim)
		}
	}
	f, awaited := s.frame, slices.Concat(open, expected)
	return slices.DeleteFunc([]widgets.Command{
		stepCommand(f, store.ClaimToday, open, s.reloadAwaited), stepCommand(f, store.EndAsNotComing, awaited, s.reloadAwaited),
		stepCommand(f, store.EndAsUnpublished, awaited, s.reloadAwaited), stepCommand(f, store.AwaitAgain, ended, s.reloadAwaited),
	}, func(c widgets.Command) bool { return c.Run == nil })
}

func countIssues(claims []store.Claim) (n int) {
	for _, claim := range claims {
		n += len(claim.Issues)
	}
	return n
}

// stepCommand returns the menu item that takes a step, which is disabled if there is nothing to take it for.
func stepCommand(f *frame.Frame, step store.ClaimStep, claims []store.Claim, show func()) widgets.Command {
	command := widgets.Command{Label: f.Words.N("claims.step."+string(step), max(1, countIssues(claims)))}
	if len(claims) > 0 {
		command.Run = func() { followUp(f, step, claims, show) }
	}
	return command
}

func followUp(f *frame.Frame, step store.ClaimStep, claims []store.Claim, show func()) {
	if len(claims) == 0 {
		return
	}
	f.Reversibly(func(ctx context.Context) (store.Reversal, error) {
		return f.Catalogue.FollowUp(ctx, step, claims...)
	}, f.Words.N("claims.done."+string(step), countIssues(claims)), show)
}
