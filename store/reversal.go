package store

import (
	"cmp"
	"context"
	"slices"

	"fasciculo/store/internal/engine"
)

// Reversal takes back just the rows that a change wrote, so that what another window has done since is kept. It is never stored.
type Reversal struct {
	steps []reversalStep
	mode  engine.Mode
}

type reversalStep struct {
	query string
	args  []any
}

func (r *Reversal) add(query string, args ...any) {
	r.steps = append(r.steps, reversalStep{query: query, args: args})
}

// reversibly is write for a change that notes how each of its steps is taken back.
func (c *Catalogue) reversibly(ctx context.Context, change func(tx, *Reversal) error) (Reversal, error) {
	return c.reversiblyAs(ctx, engine.Writing, change)
}

func (c *Catalogue) reversiblyAs(ctx context.Context, mode engine.Mode, change func(tx, *Reversal) error) (Reversal, error) {
	r := Reversal{mode: mode}
	if err := c.writeAs(ctx, mode, func(t tx) error { return change(t, &r) }); err != nil {
		return Reversal{}, err
	}
	return r, nil
}

// Reverse takes a change back.
func (c *Catalogue) Reverse(ctx context.Context, r Reversal) error {
	return c.writeAs(ctx, cmp.Or(r.mode, engine.Writing), func(t tx) error {
		for _, step := range slices.Backward(r.steps) {
			if err := t.exec(ctx, step.query, step.args...); err != nil {
				return err
			}
		}
		return nil
	})
}
