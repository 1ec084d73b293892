package labelling

import (
	"slices"

	"fasciculo/model"
	"fasciculo/ui/internal/frame"
)

// Follow implements frame.Follower. It keeps how many labels of each queued copy the user has asked for.
func (s *screen) Follow() {
	frame.LoadUnless(s.following.Next(), s.frame, s.reading(), func(l lists) {
		counts := map[model.CopyID]int{}
		for _, item := range s.queue {
			counts[item.Copy.ID] = item.Count
		}
		for i, item := range l.queue {
			if count, isKnown := counts[item.Copy.ID]; isKnown {
				l.queue[i].Count = count
			}
		}
		if slices.Equal(l.queue, s.queue) && slices.Equal(l.batch.Items, s.batch.Items) && slices.Equal(l.batches, s.batches) || s.frame.Covered() || s.list.Count() > 1 {
			return
		}
		wasOfBatch := !s.onQueue
		if s.take(l); wasOfBatch && (l.batch.Name != s.frame.Settings.Labelling.Batch || len(l.batch.Items) == 0) {
			s.show(true) // Another desk has finished it.
			return
		}
		s.list.Follow(func(a, b model.LabelItem) bool { return a.Copy.ID == b.Copy.ID })
		s.changed()
	})
}
