package store

import (
	"context"
	"time"

	"fasciculo/model"
)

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
		id, err := value[int64](ctx, t, `INSERT INTO print_jobs (printed_at, sheet, kind) VALUES (?, ?, ?)
			RETURNING id`, t.now, sheet, kind)
		for position, item := range items {
			if err == nil {
				err = t.exec(ctx, `INSERT INTO print_job_items VALUES (?, ?, ?, ?)`, id, position, item.Copy.ID, item.Count)
			}
			if err == nil && kind.HasCode() {
				err = publish(ctx, t, item.Copy)
			}
		}
		return err
	})
}

// PrintJobs returns a page of the jobs, latest first, and their number.
func (c *Catalogue) PrintJobs(ctx context.Context, page Page) ([]PrintJob, int, error) {
	return pageOf(ctx, c, func(row sqlRow) (job PrintJob, err error) {
		err = row.Scan(&job.ID, (*instant)(&job.At), &job.Sheet, &job.Kind, &job.Labels, &job.Title)
		return job, err
	}, `SELECT id, printed_at, sheet, kind, (SELECT coalesce(sum(labels * (CAST(kind != '`+string(model.SpineLabel)+`' AS INTEGER) + CAST(`+isVolume+`
			OR call_number != '' AND kind IN ('`+string(model.SpineLabel)+`', '`+string(model.BothLabels)+`') AS INTEGER))), 0)
			FROM print_job_items JOIN copies ON copies.id = copy_id WHERE job_id = print_jobs.id),
		coalesce((SELECT title FROM print_job_items JOIN copies ON copies.id = copy_id JOIN records ON records.id = record_id
			WHERE job_id = print_jobs.id ORDER BY position LIMIT 1), '')`, ` FROM print_jobs`, `id DESC`, page)
}

// PrintJobItems returns those copies of a job that are still held and have not been bound, as they are now.
func (c *Catalogue) PrintJobItems(ctx context.Context, id int64) ([]model.LabelItem, error) {
	items, err := list(ctx, c.db, scanLabelItem, copyColumns+`, labels FROM print_job_items AS items CROSS JOIN copies ON copies.id = items.copy_id
		AND withdrawn_at IS NULL AND NOT `+isInVolume+copyJoins+
		` WHERE job_id = ? ORDER BY position`, id)
	return items, c.explain(err)
}

func scanLabelItem(row sqlRow) (item model.LabelItem, err error) {
	item.Copy, err = scanCopyAnd(row, &item.Count)
	return item, err
}
