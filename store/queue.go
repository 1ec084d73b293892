package store

import (
	"context"
	"time"

	"fasciculo/model"
)

// CROSS JOIN makes SQLite start from the queue, which is far shorter than the copies.
const queueTables = ` FROM label_queue AS queue CROSS JOIN copies ON copies.id = queue.copy_id AND withdrawn_at IS NULL` + copyJoins

// LabelQueue returns a page of the held copies whose labels wait to be printed,
// oldest first, and their number.
func (c *Catalogue) LabelQueue(ctx context.Context, page Page) ([]model.Copy, int, error) {
	return pageOf(ctx, c, scanCopy, copyColumns, queueTables, `position`, page)
}

// QueueLabels puts the copies' labels in the queue, unless they are there.
func (c *Catalogue) QueueLabels(ctx context.Context, ids ...model.CopyID) error {
	return eachCopy(ctx, c, ids, func(t tx, id model.CopyID) error { return queueLabel(ctx, t, id) })
}

func queueLabel(ctx context.Context, t tx, id model.CopyID) error {
	return t.exec(ctx, `INSERT INTO label_queue (copy_id) VALUES (?) ON CONFLICT (copy_id) DO NOTHING`, id)
}

// UnqueueLabels takes the copies' labels out of the queue. A copy that has been
// corrected since it was read stays, because its new label is still due.
func (c *Catalogue) UnqueueLabels(ctx context.Context, copies ...model.Copy) error {
	return c.write(ctx, func(t tx) error {
		for _, printed := range copies {
			err := t.exec(ctx, `DELETE FROM label_queue WHERE copy_id = (SELECT id FROM copies WHERE id = ? AND code = ? AND inventory = ?)`,
				printed.ID, printed.Code.String(), printed.Inventory)
			if err != nil {
				return err
			}
		}
		return nil
	})
}

// PrintJob is a run of labels that was printed or saved, well or not.
type PrintJob struct {
	ID     int64
	At     time.Time
	Sheet  string
	Kind   model.LabelKind
	Labels int
	// Title is that of its first copy.
	Title string
}

// AddPrintJob remembers a job, so that it can be printed again.
func (c *Catalogue) AddPrintJob(ctx context.Context, sheet string, kind model.LabelKind, items []model.LabelItem) error {
	return c.write(ctx, func(t tx) error {
		id, err := value[int64](ctx, t, `INSERT INTO print_jobs (printed_at, sheet, kind) VALUES (?, ?, ?) RETURNING id`, t.now, sheet, kind)
		for position, item := range items {
			if err == nil {
				err = t.exec(ctx, `INSERT INTO print_job_items VALUES (?, ?, ?, ?)`, id, position, item.Copy.ID, item.Count)
			}
		}
		return err
	})
}

// PrintJobs returns a page of the jobs, latest first, and their number.
func (c *Catalogue) PrintJobs(ctx context.Context, page Page) ([]PrintJob, int, error) {
	return pageOf(ctx, c, func(row scanner) (job PrintJob, err error) {
		err = row.Scan(&job.ID, (*instant)(&job.At), &job.Sheet, &job.Kind, &job.Labels, &job.Title)
		return job, err
	}, `SELECT id, printed_at, sheet, kind, (SELECT coalesce(sum(labels), 0) FROM print_job_items WHERE job_id = print_jobs.id),
		coalesce((SELECT title FROM print_job_items JOIN copies ON copies.id = copy_id JOIN records ON records.id = record_id
			WHERE job_id = print_jobs.id ORDER BY position), '')`, ` FROM print_jobs`, `id DESC`, page)
}

// PrintJobItems returns those copies of a job that are still held, as they are now.
func (c *Catalogue) PrintJobItems(ctx context.Context, id int64) ([]model.LabelItem, error) {
	items, err := list(ctx, c.db, func(row scanner) (item model.LabelItem, err error) {
		item.Copy, err = scanCopyAnd(row, &item.Count)
		return item, err
	}, copyColumns+`, labels FROM print_job_items AS items CROSS JOIN copies ON copies.id = items.copy_id AND withdrawn_at IS NULL`+copyJoins+
		` WHERE job_id = ? ORDER BY position`, id)
	return items, c.explain(err)
}
