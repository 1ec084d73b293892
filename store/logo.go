package store

import "context"

const logoFile = "logo.png"

// Logo returns the library's as a PNG, or nothing.
func (c *Catalogue) Logo(ctx context.Context) ([]byte, error) {
	file, err := value[[]byte](ctx, c.db, `SELECT content FROM files WHERE name = ?`, logoFile)
	return file, c.explain(err)
}

// SetLogo keeps the library's.
func (c *Catalogue) SetLogo(ctx context.Context, file []byte) error {
	return c.putFile(ctx, logoFile, file)
}
