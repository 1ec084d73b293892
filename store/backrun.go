package store

import (
	"context"

	"fasciculo/model"
	"fasciculo/model/issuecode"
)

// ReceiveRun receives a first copy of each of some issues, all or none, with the
// rest of the receipt. It passes over those that are held, and returns the new copies.
func (c *Catalogue) ReceiveRun(
	ctx context.Context, r Receipt, issues []issuecode.Issue, queueLabels bool, progress func(float64),
) ([]model.CopyID, error) {
	var ids []model.CopyID
	err := c.write(ctx, func(t tx) (err error) {
		ids, err = receiveRun(ctx, t, r, issues, queueLabels, progress)
		return err
	})
	return ids, err
}

func receiveRun(ctx context.Context, t tx, r Receipt, issues []issuecode.Issue, queueLabels bool, progress func(float64)) (ids []model.CopyID, err error) {
	for i, issue := range issues {
		progress(float64(i) / float64(len(issues)))
		held, err := firstHeld(ctx, t, r.Record, issue)
		if err != nil {
			return nil, err
		} else if held != 0 {
			continue
		}
		r.Issue, r.Copy = issue, ""
		id, err := receiveAsOffered(ctx, t, r)
		if err == nil && !queueLabels {
			err = unqueueLabel(ctx, t, id)
		}
		if err != nil {
			return nil, err
		}
		ids = append(ids, id)
	}
	return ids, nil
}

// receiveAsOffered takes the next free copy number where the receipt's is not free.
func receiveAsOffered(ctx context.Context, t tx, r Receipt) (model.CopyID, error) {
	id, err := receive(ctx, t, r)
	if r.Copy = offeredCopy(err); r.Copy != "" {
		return receive(ctx, t, r)
	}
	return id, err
}
