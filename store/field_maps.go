package store

import "context"

const mapPrefix = "map/"

// FieldMaps returns the texts that SaveFieldMap has been given, the latest first.
func (c *Catalogue) FieldMaps(ctx context.Context) ([]string, error) {
	texts, err := list(ctx, c.db, scanValue[string], `SELECT content FROM files WHERE instr(name, ?) = 1 ORDER BY rowid DESC`, mapPrefix)
	return texts, c.explain(err)
}

// SaveFieldMap keeps a user's map in place of any of that name. With no text it only takes that one away.
func (c *Catalogue) SaveFieldMap(ctx context.Context, name, text string) error {
	if text != "" {
		return c.putFile(ctx, mapPrefix+name, []byte(text))
	}
	return c.write(ctx, func(t tx) error { return t.exec(ctx, `DELETE FROM files WHERE name = ?`, mapPrefix+name) })
}
