package store

import (
	"cmp"
	"context"
	"slices"

	"fasciculo/model"
	"fasciculo/model/finding"
	"fasciculo/model/issuecode"
)

// BindingPlan is what would be bound of a choice of copies.
type BindingPlan struct {
	// Gathering has no copies if none of the choice can be bound.
	model.Gathering
	// Spares has, for each issue that has several copies that can be bound, all of those.
	Spares map[model.IssueID][]model.Copy
	// Refused are the chosen copies that cannot be bound, and for which no other chosen copy stands in.
	Refused []model.Copy
	// Binder is the one last sent to.
	Binder string
}

// PlanBinding takes one copy of each issue from some copies of a title. Where it can, they all have the same copy number.
func (c *Catalogue) PlanBinding(ctx context.Context, ids ...model.CopyID) (BindingPlan, error) {
	chosen, err := list(ctx, c.db, scanCopy, selectCopies+` WHERE copies.id IN `+anyID+`
		ORDER BY `+listedAs+`, copies.number`, jsonList(ids))
	if err == nil && len(chosen) == 0 {
		err = finding.Refuse("store.no_copy")
	}
	if err != nil {
		return BindingPlan{}, c.explain(err)
	}
	plan, err := c.planBinding(ctx, chosen, 0)
	return plan, c.explain(err)
}

// PlanVolume is PlanBinding for the loose issues of the volume that a copy is of. It prefers that copy's number.
func (c *Catalogue) PlanVolume(ctx context.Context, id model.CopyID) (BindingPlan, error) {
	of, err := readCopy(ctx, c.db, id)
	if err != nil || !of.IsLoose() || of.Withdrawn {
		return BindingPlan{Refused: []model.Copy{of}}, c.explain(err)
	}
	run, err := readRun(ctx, c.db, of.Record)
	loose, failed := looseCopies(ctx, c.db, of.Record)
	if err := cmp.Or(err, failed); err != nil {
		return BindingPlan{}, c.explain(err)
	}
	var chosen []model.Copy
	for _, issue := range run.VolumeOf(of.Issue, c.now()) {
		chosen = append(chosen, loose[withoutField(issue)]...)
	}
	plan, err := c.planBinding(ctx, chosen, of.Number)
	return plan, c.explain(err)
}

func (c *Catalogue) planBinding(ctx context.Context, chosen []model.Copy, preferred int) (plan BindingPlan, err error) {
	var picked []model.Copy
	if picked, plan.Refused = oneOfEach(chosen, preferred); len(picked) == 0 {
		return plan, nil
	}
	if _, err := readLoose(ctx, c.db, model.CopyIDs(picked)); err != nil {
		return plan, err
	}
	plan.Spares = map[model.IssueID][]model.Copy{}
	issues := make([]model.IssueID, len(picked))
	for i, p := range picked {
		issues[i] = p.IssueID
	}
	all, err := list(ctx, c.db, scanCopy, selectCopies+` WHERE issue_id IN `+anyID+` ORDER BY copies.number`, jsonList(issues))
	for _, spare := range all {
		if spare.CanBeBound() {
			plan.Spares[spare.IssueID] = append(plan.Spares[spare.IssueID], spare)
		}
	}
	for issue, spares := range plan.Spares {
		if len(spares) < 2 {
			delete(plan.Spares, issue)
		}
	}
	binder, failed := value[string](ctx, c.db, `SELECT binder FROM sendings WHERE binder != '' ORDER BY id DESC LIMIT 1`)
	if err := cmp.Or(err, failed); err != nil {
		return plan, err
	}
	plan.Binder = binder
	plan.Gathering, err = readGathering(ctx, c.db, picked, c.now())
	return plan, err
}

// oneOfEach picks for each issue the copy with a preferred number, or with 0 the commonest, or else its first that can be bound.
func oneOfEach(copies []model.Copy, preferred int) (picked, refused []model.Copy) {
	if preferred == 0 {
		counts := map[int]int{}
		for _, c := range copies {
			if !c.CanBeBound() {
				continue
			} else if counts[c.Number]++; cmp.Or(counts[c.Number]-counts[preferred], preferred-c.Number) > 0 {
				preferred = c.Number
			}
		}
	}
	places := map[model.IssueID]int{}
	for _, c := range copies {
		switch at, seen := places[c.IssueID]; {
		case !c.CanBeBound():
		case !seen:
			places[c.IssueID], picked = len(picked), append(picked, c)
		case c.Number == preferred:
			picked[at] = c
		}
	}
	return picked, slices.DeleteFunc(slices.Clone(copies), func(c model.Copy) bool { _, stoodFor := places[c.IssueID]; return stoodFor })
}

// withoutField returns an issue as a run has it.
func withoutField(issue issuecode.Issue) issuecode.Issue {
	issue.NumberField = ""
	return issue
}

// looseCopies returns a title's held loose copies by their issue, as a run has it.
func looseCopies(ctx context.Context, q querier, id model.RecordID) (map[issuecode.Issue][]model.Copy, error) {
	copies, err := list(ctx, q, scanCopy, selectCopies+` WHERE copies.record_id = ? AND issue_id IS NOT NULL
		AND withdrawn_at IS NULL AND NOT `+isGathered+` ORDER BY copies.number`, id)
	loose := map[issuecode.Issue][]model.Copy{}
	for _, c := range copies {
		loose[withoutField(c.Issue)] = append(loose[withoutField(c.Issue)], c)
	}
	return loose, err
}
