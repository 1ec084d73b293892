package describe

import (
	"fasciculo/model"
	"fasciculo/store/remote"
	"fasciculo/ui/internal/panel/lookup"
)

// onLookUp completes the record in the form from another library's, or copies one if the form is blank.
func (s *Screen) onLookUp() {
	f, d := s.frame, s.draft
	s.form.Tidy()
	s.Leave()
	f.WhenStored(func() {
		if d.id == 0 || d.failed || s.form.Record().IsBlank() {
			lookup.Show(f, lookup.Request{Query: remote.For(s.form.Record())})
			return
		}
		f.LoadRecord(d.id, func(ours model.Record) {
			lookup.Show(f, lookup.Request{Query: remote.For(ours), Ours: ours, Changed: func() {
				f.LoadRecord(ours.ID, func(completed model.Record) {
					if s.Resume(completed); completed.IsSerial() && d.goBack == nil && !d.opened.Final {
						s.Afterwards(completed.ID, func() { f.LoadRecord(completed.ID, f.Receive) })
					} else {
						s.draft.goBack = d.goBack
					}
				})
			}})
		})
	})
}
