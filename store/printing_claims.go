package store

import (
	"cmp"
	"context"
	"os"
	"time"

	"fasciculo/model"
)

// Printing is another desk's, of some of the same labels.
type Printing struct {
	Computer string
	Began    time.Time
	Copies   int
}

// ClaimLabels notes that this desk is about to print some copies' labels, unless another has begun to print any of them in the
// last twelve hours and it is not to be done anyway. It then returns the latest such printing. A catalogue that is not shared has none.
func (c *Catalogue) ClaimLabels(ctx context.Context, items []model.LabelItem, kind model.LabelKind, anyway bool) (other Printing, err error) {
	if c.server == nil {
		return other, nil
	}
	var ids []model.CopyID
	for _, item := range items {
		if item.Labels(kind) > 0 {
			ids = append(ids, item.Copy.ID)
		}
	}
	computer, _ := os.Hostname() // The time still tells.
	err = c.atDesk(ctx, func(t tx) error {
		expired := t.exec(ctx, `DELETE FROM printings WHERE began < ?`, c.now().Add(-12*time.Hour).UTC().Format(time.RFC3339))
		others, err := list(ctx, t, func(row sqlRow) (p Printing, err error) {
			err = row.Scan(&p.Computer, (*instant)(&p.Began))
			return p, err
		}, `SELECT computer, began FROM printings WHERE desk != ? AND has_code = ? AND copy_id IN `+anyID+` ORDER BY began DESC`,
			c.server.Desk(), kind.HasCode(), jsonList(ids))
		if err = cmp.Or(expired, err); err != nil || len(others) > 0 && !anyway {
			other = append(others, Printing{})[0]
			other.Copies = len(others)
			return err
		}
		return t.exec(ctx, `INSERT INTO printings SELECT DISTINCT CAST(value AS BIGINT), ?, ?, ?, ? FROM json_each(?)
			ON CONFLICT (copy_id, has_code) DO UPDATE SET desk = excluded.desk, computer = excluded.computer, began = excluded.began`,
			kind.HasCode(), c.server.Desk(), computer, t.now, jsonList(ids))
	})
	return other, err
}
