package store

import (
	"cmp"
	"context"
	"slices"

	"fasciculo/model"
	"fasciculo/model/finding"
	"fasciculo/model/plain"
)

const addSupplier = `INSERT INTO suppliers (name, address, email) VALUES (?, ?, ?) ON CONFLICT DO NOTHING`

// ListedSupplier is a supplier with the number of its titles that are not in the bin.
type ListedSupplier struct {
	model.Supplier
	Titles int
}

// Suppliers returns every supplier, in the order of their names.
func (c *Catalogue) Suppliers(ctx context.Context) ([]ListedSupplier, error) {
	suppliers, err := readSuppliers(ctx, c.db)
	return suppliers, c.explain(err)
}

func readSuppliers(ctx context.Context, q querier) ([]ListedSupplier, error) {
	suppliers, err := list(ctx, q, func(row sqlRow) (s ListedSupplier, err error) {
		err = row.Scan(&s.Name, &s.Address, &s.Email, &s.Titles)
		return s, err
	}, `SELECT name, address, email, coalesce(titles, 0) FROM suppliers LEFT JOIN (SELECT supplier, count(*) AS titles
		FROM subscriptions JOIN records ON id = record_id WHERE deleted_at IS NULL GROUP BY supplier) AS taken ON supplier = name ORDER BY name`)
	slices.SortStableFunc(suppliers, func(a, b ListedSupplier) int { return cmp.Compare(plain.SortKey(a.Name), plain.SortKey(b.Name)) })
	return suppliers, err
}

// ChangeSupplier replaces a supplier, or with the zero one adds another. Its titles follow a change of name, but the name
// may not be another supplier's. If it has been changed since it was read, the error wraps ErrOutdated.
func (c *Catalogue) ChangeSupplier(ctx context.Context, read, typed model.Supplier) (Reversal, error) {
	changed, err := model.ParseSupplier(typed)
	if err != nil {
		return Reversal{}, err
	}
	return c.reversibly(ctx, func(t tx, r *Reversal) error {
		all, err := readSuppliers(ctx, t)
		if err != nil {
			return err
		}
		for _, other := range all {
			if changed.Name != read.Name && other.Name != read.Name && plain.Fold(other.Name) == plain.Fold(changed.Name) {
				return finding.Refuse("suppliers.taken", other.Name)
			}
		}
		if read.Name == "" {
			return replaceSuppliers(ctx, t, r, changed)
		}
		return replaceSuppliers(ctx, t, r, changed, read)
	})
}

// MergeSuppliers gives one supplier the titles of some others, which it replaces, and their address or e-mail if it has none.
func (c *Catalogue) MergeSuppliers(ctx context.Context, kept model.Supplier, others ...model.Supplier) (Reversal, error) {
	merged := kept
	for _, other := range others {
		merged.Address, merged.Email = cmp.Or(merged.Address, other.Address), cmp.Or(merged.Email, other.Email)
	}
	return c.reversibly(ctx, func(t tx, r *Reversal) error {
		return replaceSuppliers(ctx, t, r, merged, append([]model.Supplier{kept}, others...)...)
	})
}

// RemoveSuppliers erases some suppliers, and leaves their titles with none.
func (c *Catalogue) RemoveSuppliers(ctx context.Context, suppliers ...model.Supplier) (Reversal, error) {
	return c.reversibly(ctx, func(t tx, r *Reversal) error { return replaceSuppliers(ctx, t, r, model.Supplier{}, suppliers...) })
}

// replaceSuppliers puts one supplier, or with the zero one none, in the place of some as they were read.
func replaceSuppliers(ctx context.Context, t tx, r *Reversal, with model.Supplier, read ...model.Supplier) error {
	const move = `UPDATE subscriptions SET supplier = ?, revision = revision + 1 WHERE supplier = ?`
	for _, old := range read {
		found, err := value[bool](ctx, t, `DELETE FROM suppliers WHERE name = ? AND address = ? AND email = ? RETURNING 1`,
			old.Name, old.Address, old.Email)
		if err != nil {
			return err
		} else if !found {
			return outdated("suppliers.changed", old.Name)
		}
		r.add(`UPDATE suppliers SET address = ?, email = ? WHERE name = ? AND address = ? AND email = ?`,
			old.Address, old.Email, old.Name, with.Address, with.Email)
		r.add(addSupplier, old.Name, old.Address, old.Email)
	}
	if with.Name != "" {
		// It stays if it has titles again by then.
		r.add(`DELETE FROM suppliers WHERE name = ?1 AND NOT EXISTS (SELECT 1 FROM subscriptions WHERE supplier = ?1)`, with.Name)
		if err := t.exec(ctx, addSupplier, with.Name, with.Address, with.Email); err != nil {
			return err
		}
	}
	for _, old := range read {
		if old.Name == with.Name {
			continue
		}
		moved, err := list(ctx, t, scanValue[model.RecordID], move+` RETURNING record_id`, with.Name, old.Name)
		if err != nil {
			return err
		}
		for _, id := range moved {
			r.add(move+` AND record_id = ?`, old.Name, with.Name, id)
		}
	}
	return nil
}
