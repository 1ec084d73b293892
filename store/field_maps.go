package store

import "context"

const mapPrefix = "map/"

// FieldMaps returns the texts that SaveFieldMap has been given, the latest first.
func (c *Catalogue) FieldMaps(ctx context.Context) ([]string, error) {
	texts, err := list(ctx, c.db, scanValue[string], `SELECT content FROM files WHERE name GLOB ? ORDER BY rowid DESC`, mapPrefix+"*")
	return texts, c.explain(err)
}

// SaveFieldMap keeps a user's map in place of any of that name. With no text it only takes that one away.
func (c *Catalogue) SaveFieldMap(ctx context.Context, name, text string) error {
	return c.write(ctx, func(t tx) error {
		if text == "" {
			return t.exec(ctx, `DELETE FROM files WHERE name = ?`, mapPrefix+name)
		}
		return t.exec(ctx, `INSERT OR REPLACE INTO files VALUES (?, ?)`, mapPrefix+name, []byte(text))
	})
}
