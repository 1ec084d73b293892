package store

import (
	"context"

	"fasciculo/model/identifier"
)

const rangesFile = "RangeMessage.xml"

// ISBNRanges returns the ranges that the user has loaded, or nil.
func (c *Catalogue) ISBNRanges(ctx context.Context) (*identifier.Ranges, error) {
	file, err := value[[]byte](ctx, c.db, `SELECT content FROM files WHERE name = ?`, rangesFile)
	if err != nil || file == nil {
		return nil, c.explain(err)
	}
	return identifier.ParseRanges(file)
}

// SetISBNRanges keeps a RangeMessage.xml in the catalogue, if that is what the file is.
func (c *Catalogue) SetISBNRanges(ctx context.Context, file []byte) (*identifier.Ranges, error) {
	ranges, err := identifier.ParseRanges(file)
	if err != nil {
		return nil, err
	}
	return ranges, c.putFile(ctx, rangesFile, file)
}
