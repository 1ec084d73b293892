package catalogue

import (
	"context"

	"fasciculo/forms/widgets"
	"fasciculo/model"
	"fasciculo/store"
	"fasciculo/ui/internal/frame"
)

// Review lists the records that imports have warned of.
func (s *Screen) Review() {
	s.follow("", store.Query{})
	s.toReview.Load(true)
	s.onSearch()
}

// offerReview shows that filter only while there is something to review.
func (s *Screen) offerReview() {
	frame.Load(s.frame, func(ctx context.Context) (int, error) {
		return s.frame.Catalogue.Count(ctx, store.Query{ToReview: true})
	}, func(n int) {
		s.toReview.Text = s.frame.Words.N("review.filter", n)
		s.toReview.Refresh()
		if widgets.Show(s.toReview, n > 0); n == 0 && s.toReview.Checked {
			s.toReview.Load(false)
			s.onSearch()
		}
		s.found.Refresh()
	})
}

func (s *Screen) markReviewed(records []model.Record) {
	f, ids := s.frame, make([]model.RecordID, len(records))
	for i, r := range records {
		ids[i] = r.ID
	}
	f.Reversibly(func(ctx context.Context) (store.Reversal, error) { return f.Catalogue.MarkReviewed(ctx, ids...) },
		f.Words.N("review.done", len(ids)), func() {
			s.list.Reload()
			s.offerReview()
		})
}

// reviewCommands has none while there is nothing to review.
func (s *Screen) reviewCommands() []widgets.Command {
	if !s.toReview.Visible() {
		return nil
	}
	return []widgets.Command{{Label: s.frame.T("review.mark"), Run: s.onRecords(s.markReviewed)}}
}

// afterImport shows what an import, or its undoing, has changed.
func (s *Screen) afterImport() {
	s.onSearch()
	s.offerReview()
}
