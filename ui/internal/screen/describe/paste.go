package describe

import (
	"strings"

	"fyne.io/fyne/v2"

	"fasciculo/model/isbd"
	"fasciculo/ui/internal/phrase"
)

// maxPaste is the length in bytes of the longest description that can be pasted.
const maxPaste = 100000

// onPaste starts a new record from the description on the clipboard.
func (s *Screen) onPaste() {
	f, text := s.frame, fyne.CurrentApp().Clipboard().Content()
	record := s.blank("")
	record.Profile = s.profile.Value()
	var reading isbd.Reading
	if len(text) <= maxPaste {
		reading = record.Profile.Read(isbd.WithoutFinalPoint(text))
		record.Elements, record.Parts = reading.Elements, reading.Parts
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
	for _, level := range record.Tree() {
		for _, e := range level.Elements {
			if e.Doubtful {
				doubts++
			}
		}
	}
	if mends := phrase.Mends(reading.Mends); len(mends) > 0 {
		f.Notify(f.Words.N("describe.mended", len(mends)), strings.Join(mends, "\n"))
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
