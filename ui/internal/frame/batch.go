package frame

import (
	"context"
	"strings"

	"fasciculo/model"
	"fasciculo/store"
	"fasciculo/ui/internal/phrase"
)

// BatchOf returns a job that makes a batch with a label for each of some copies, in shelf order, and returns the names of its parts.
func (f *Frame) BatchOf(name string, choice store.CopyChoice) func(context.Context) ([]string, error) {
	return func(ctx context.Context) ([]string, error) {
		copies, err := f.Catalogue.ChooseCopies(ctx, choice)
		if err != nil {
			return nil, err
		}
		return f.Catalogue.AddBatch(ctx, store.Batch{Name: name, Order: model.ShelfOrder, Items: phrase.LabelsOf(copies, 1)})
	}
}

// ShowBatch opens Labels on the first part of a batch.
func (f *Frame) ShowBatch(names []string) {
	f.ChangeSettings(func(s *model.Settings) { s.Labelling.Batch = names[0] })
	if f.Labels(); len(names) > 1 {
		f.Status.Say(f.T("batch.in_parts", strings.Join(names, ", ")))
	}
}
