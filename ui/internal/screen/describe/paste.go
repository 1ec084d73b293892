package describe

import (
	"fyne.io/fyne/v2"

	"fasciculo/model/isbd"
)

// maxPaste is the length in bytes of the longest description that can be pasted.
const maxPaste = 100000

// onPaste starts a new record from the description on the clipboard.
func (s *Screen) onPaste() {
	f, text := s.frame, fyne.CurrentApp().Clipboard().Content()
	record := s.blank("")
	record.Profile = s.profile.Value()
	if len(text) <= maxPaste {
		record.Elements = record.Profile.Parse(isbd.WithoutFinalPoint(text))
	}
	if len(record.Elements) == 0 {
		f.Notify(f.T("describe.paste"), f.T("describe.nothing_to_paste"))
		return
	}
	record.Material = isbd.MaterialOf(record.Elements, record.Material)
	if isbd.First(record.Elements, isbd.Host) != "" {
		record.Level = isbd.Analytic
	}
	s.Open(record)
	doubts := 0
	for _, e := range record.Elements {
		if e.Doubtful {
			doubts++
		}
	}
	notice, pasted := f.T("describe.pasted"), s.draft
	if doubts > 0 {
		notice = f.Words.N("describe.pasted_doubts", doubts)
	}
	f.Status.SayWithUndo(notice, func() {
		if s.draft == pasted { // An empty draft is not kept.
			s.show(s.blank(""))
			s.form.Focus()
			s.onChanged()
		}
	})
}
