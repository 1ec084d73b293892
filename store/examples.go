package store

import (
	"context"
	"encoding/json"

	"fasciculo/assets"
	"fasciculo/model"
	"fasciculo/model/issuecode"
)

// exampleLibrary is the library code of the example copies, so that they take
// no code that a real copy will need.
const exampleLibrary = "XXX"

// AddExamples adds the example records and their issues, with no labels queued.
func (c *Catalogue) AddExamples(ctx context.Context) error {
	var examples []struct {
		model.Record
		Issues []issuecode.Issue `json:"issues"`
	}
	if err := json.Unmarshal(assets.Examples, &examples); err != nil {
		return c.explain(err)
	}
	return c.write(ctx, func(t tx) error {
		for _, example := range examples {
			record, err := saveRecord(ctx, t, example.Record)
			if err != nil {
				return err
			}
			for _, issue := range example.Issues {
				id, err := receive(ctx, t, Receipt{Record: record.ID, Library: exampleLibrary, Issue: issue})
				if err == nil {
					err = unqueueLabel(ctx, t, id)
				}
				if err != nil {
					return err
				}
			}
		}
		return nil
	})
}
