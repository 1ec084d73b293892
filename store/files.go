package store

import (
	"cmp"
	"context"
)

// putFile keeps one that the user has loaded, as the latest.
func (c *Catalogue) putFile(ctx context.Context, name string, content []byte) error {
	return c.write(ctx, func(t tx) error {
		return cmp.Or(t.exec(ctx, `DELETE FROM files WHERE name = ?`, name), t.exec(ctx, `INSERT INTO files VALUES (?, ?)`, name, content))
	})
}
