package store

import (
	"context"
	"slices"
	"strconv"

	"fasciculo/model"
	"fasciculo/model/finding"
)

// MaxBatch is the most copies that AddBatch puts in one.
const MaxBatch = 10000

// Batch is labels that are still to print.
type Batch struct {
	Name  string
	Order model.LabelOrder
	Items []model.LabelItem
}

// BatchSize is a batch's name, with the number of its copies.
type BatchSize struct {
	Name   string
	Copies int
}

// batchTables leave out the copies that are not on the shelf, which keep their places until the batch is saved again.
const batchTables = ` FROM label_batch_items AS items CROSS JOIN copies ON copies.id = items.copy_id AND withdrawn_at IS NULL AND NOT ` + isInVolume + copyJoins

// Batches lists those that have anything to print, by name.
func (c *Catalogue) Batches(ctx context.Context) ([]BatchSize, error) {
	all, err := list(ctx, c.db, func(row sqlRow) (b BatchSize, err error) {
		err = row.Scan(&b.Name, &b.Copies)
		return b, err
	}, `SELECT batch, count(*)`+batchTables+` GROUP BY batch ORDER BY batch`)
	return all, c.explain(err)
}

// Batch returns one with its copies as they are now. A name that none has gives an empty one.
func (c *Catalogue) Batch(ctx context.Context, name string) (b Batch, err error) {
	b.Name = name
	err = c.read(ctx, func(snapshot querier) error {
		if b.Order, err = value[model.LabelOrder](ctx, snapshot, `SELECT label_order FROM label_batches WHERE name = ?`, name); err == nil {
			b.Items, err = list(ctx, snapshot, scanLabelItem, copyColumns+`, labels`+batchTables+` WHERE batch = ? ORDER BY position`, name)
		}
		return err
	})
	b.Items = b.Order.Sorted(b.Items)
	return b, err
}

// SaveBatch keeps one in place of any of its name. One with no items is forgotten.
func (c *Catalogue) SaveBatch(ctx context.Context, b Batch) error {
	return c.write(ctx, func(t tx) error { return saveBatch(ctx, t, b) })
}

func saveBatch(ctx context.Context, t tx, b Batch) error {
	err := t.exec(ctx, `DELETE FROM label_batches WHERE name = ?`, b.Name)
	if err == nil && len(b.Items) > 0 {
		err = t.exec(ctx, `INSERT INTO label_batches VALUES (?, ?)`, b.Name, b.Order)
	}
	for position, item := range b.Items {
		if err == nil { // A copy may have been erased since it was read.
			err = t.exec(ctx, `INSERT INTO label_batch_items SELECT ?, ?, id, ? FROM copies WHERE id = ?`, b.Name, position, item.Count, item.Copy.ID)
		}
	}
	return err
}

// AddBatch keeps a new one, in several parts if it is long, and returns their names. A name that is taken gains a number.
func (c *Catalogue) AddBatch(ctx context.Context, b Batch) (names []string, err error) {
	if len(b.Items) == 0 {
		return nil, finding.Refuse("batch.no_copies")
	}
	sorted := b.Order.Sorted(b.Items)
	err = c.write(ctx, func(t tx) error {
		taken, err := list(ctx, t, scanValue[string], `SELECT DISTINCT batch`+batchTables)
		names = nil
		for items := range slices.Chunk(sorted, MaxBatch) {
			name := b.Name
			for n := 2; slices.Contains(taken, name) || slices.Contains(names, name); n++ {
				name = b.Name + " (" + strconv.Itoa(n) + ")"
			}
			if names = append(names, name); err == nil {
				err = saveBatch(ctx, t, Batch{Name: name, Order: b.Order, Items: items})
			}
		}
		return err
	})
	return names, err
}
