package store

import (
	"context"
	"encoding/json"
	"fmt"

	"fasciculo/model"
	"fasciculo/model/issuecode"
	"fasciculo/model/serial"
)

const (
	addClaim  = `INSERT INTO claims (record_id, identity, day) VALUES (?, ?, ?) ON CONFLICT DO NOTHING`
	addEnding = `INSERT INTO issue_endings (record_id, identity, issue, state) VALUES (?, ?, ?, ?) ON CONFLICT DO NOTHING`
)

// SetClaimed makes each claim's Claimed day the last on which its issues were claimed. An empty day takes every claim away.
func (c *Catalogue) SetClaimed(ctx context.Context, claims ...Claim) error {
	return c.write(ctx, func(t tx) error {
		return eachClaimed(claims, func(claim Claim, issue issuecode.Issue) error {
			id, identity := claim.Record.ID, issue.Identity()
			err := t.exec(ctx, `DELETE FROM claims WHERE record_id = ? AND identity = ? AND day > ?`, id, identity, claim.Claimed)
			if err != nil || claim.Claimed == "" {
				return err
			}
			return t.exec(ctx, addClaim, id, identity, claim.Claimed)
		})
	})
}

func eachClaimed(claims []Claim, do func(Claim, issuecode.Issue) error) error {
	for _, claim := range claims {
		for _, issue := range claim.Issues {
			if err := do(claim, issue); err != nil {
				return err
			}
		}
	}
	return nil
}

// ClaimStep is something that is done about issues that have not come.
type ClaimStep string

// The steps.
const (
	// ClaimToday counts once, however often it is done in a day.
	ClaimToday ClaimStep = "claim"
	// DropLastClaim forgets the latest day on which they were claimed.
	DropLastClaim    ClaimStep = "drop"
	EndAsNotComing   ClaimStep = "not_coming"
	EndAsUnpublished ClaimStep = "unpublished"
	// AwaitAgain takes an ending back. The claims before it still count.
	AwaitAgain ClaimStep = "await"
)

// FollowUp takes a step for the Issues of each claim's Record.
func (c *Catalogue) FollowUp(ctx context.Context, step ClaimStep, claims ...Claim) (Reversal, error) {
	return c.reversibly(ctx, func(t tx, r *Reversal) error {
		return eachClaimed(claims, func(claim Claim, issue issuecode.Issue) error {
			switch id := claim.Record.ID; step {
			case ClaimToday:
				return claimToday(ctx, t, r, id, issue.Identity())
			case DropLastClaim:
				return dropLastClaim(ctx, t, r, id, issue.Identity())
			case EndAsNotComing:
				return setEnding(ctx, t, r, id, serial.Ending{Issue: issue, State: serial.NotComing})
			case EndAsUnpublished:
				return setEnding(ctx, t, r, id, serial.Ending{Issue: issue, State: serial.Unpublished})
			case AwaitAgain:
				return dropEnding(ctx, t, r, id, issue.Identity())
			}
			return fmt.Errorf("unknown step %q", step)
		})
	})
}

func claimToday(ctx context.Context, t tx, r *Reversal, id model.RecordID, identity string) error {
	added, err := value[bool](ctx, t, addClaim+` RETURNING 1`, id, identity, t.today)
	if added {
		r.add(`DELETE FROM claims WHERE record_id = ? AND identity = ? AND day = ?`, id, identity, t.today)
	}
	return err
}

func dropLastClaim(ctx context.Context, t tx, r *Reversal, id model.RecordID, identity string) error {
	day, err := value[model.Day](ctx, t, `DELETE FROM claims WHERE record_id = ?1 AND identity = ?2
		AND day = (SELECT max(day) FROM claims WHERE record_id = ?1 AND identity = ?2) RETURNING day`, id, identity)
	if day != "" {
		r.add(addClaim, id, identity, day)
	}
	return err
}

func setEnding(ctx context.Context, t tx, r *Reversal, id model.RecordID, e serial.Ending) error {
	identity := e.Issue.Identity()
	if err := dropEnding(ctx, t, r, id, identity); err != nil {
		return err
	}
	issue, _ := json.Marshal(e.Issue) // It holds only texts.
	r.add(`DELETE FROM issue_endings WHERE record_id = ? AND identity = ? AND state = ?`, id, identity, e.State)
	return t.exec(ctx, addEnding, id, identity, string(issue), e.State)
}

func dropEnding(ctx context.Context, t tx, r *Reversal, id model.RecordID, identity string) error {
	_, err := list(ctx, t, func(row sqlRow) (issue string, err error) {
		var state serial.State
		err = row.Scan(&issue, &state)
		r.add(addEnding, id, identity, issue, state)
		return issue, err
	}, `DELETE FROM issue_endings WHERE record_id = ? AND identity = ? RETURNING issue, state`, id, identity)
	return err
}
