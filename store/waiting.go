package store

import (
	"cmp"
	"context"
	"encoding/json"

	"fasciculo/model"
)

// waitingIssues returns a record's imported copies that have no code yet, in their file's order.
func waitingIssues(ctx context.Context, q querier, id model.RecordID) ([]model.Copy, error) {
	return list(ctx, q, func(row sqlRow) (model.Copy, error) {
		c := model.Copy{Record: id}
		text, err := scanValue[[]byte](row)
		if err == nil {
			err = json.Unmarshal(text, &c)
		}
		return c, err
	}, `SELECT copy FROM waiting_issues WHERE record_id = ? ORDER BY id`, id)
}

// CodeWaitingIssues gives codes to the issues that were imported before the
// library had its own. It returns how many it coded, and why any other could not be.
func (c *Catalogue) CodeWaitingIssues(ctx context.Context, library string, noCheck bool) (coded int, refused []error, err error) {
	records, err := list(ctx, c.db, scanValue[model.RecordID], `SELECT DISTINCT record_id FROM waiting_issues
		CROSS JOIN records ON records.id = record_id AND deleted_at IS NULL`)
	if err != nil || len(records) == 0 || library == "" {
		return 0, nil, c.explain(err)
	}
	im := importer{ImportOptions: ImportOptions{Library: library, NoCheck: noCheck}}
	err = c.write(ctx, func(t tx) error {
		im.tx = t
		for _, id := range records {
			waiting, err := waitingIssues(ctx, t, id)
			for i := 0; i < len(waiting) && err == nil; i++ {
				err = im.addCopy(ctx, waiting[i], func(reason error) { refused = append(refused, reason) })
			}
			if err := cmp.Or(err, t.exec(ctx, `DELETE FROM waiting_issues WHERE record_id = ?`, id)); err != nil {
				return err
			}
		}
		return nil
	})
	return im.result.Copies, refused, err
}
