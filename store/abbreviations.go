package store

import (
	"context"

	"fasciculo/model/abbreviation"
)

const wordsFile = "ltwa.txt"

// TitleWords returns the list of abbreviations that the user has loaded, or nil.
func (c *Catalogue) TitleWords(ctx context.Context) (*abbreviation.List, error) {
	text, err := value[string](ctx, c.db, `SELECT content FROM files WHERE name = ?`, wordsFile)
	if err != nil || text == "" {
		return nil, c.explain(err)
	}
	return abbreviation.Parse(text, wordsFile)
}

// SetTitleWords keeps the LTWA in the catalogue, if that is what a file is. A refusal calls it by a name.
func (c *Catalogue) SetTitleWords(ctx context.Context, file []byte, name string) (*abbreviation.List, error) {
	words, text, err := abbreviation.ParseFile(file, name)
	if err != nil {
		return nil, err
	}
	return words, c.putFile(ctx, wordsFile, []byte(text))
}
