package receive

import (
	"fyne.io/fyne/v2"

	"fasciculo/forms/widgets"
	"fasciculo/model"
	"fasciculo/model/plain"
	"fasciculo/ui/internal/frame"
	"fasciculo/ui/internal/phrase"
)

// editWording changes what every letter says. changed is given the settings after that, and after its undoing.
func editWording(f *frame.Frame, before model.Settings, changed func(model.Settings)) {
	fields, usual, wording := f.NewFields(), phrase.Wording(f.Words, model.Wording{}), phrase.Wording(f.Words, before.ClaimWording)
	library, libraryBox := fields.Add("settings.library_name", before.LibraryName)
	subject, subjectBox := fields.Add("letter.subject", wording.Subject)
	address, opening, closing := newLines(2, wording.Address), newLines(4, wording.Opening), newLines(4, wording.Closing)
	set := func(to model.Settings, renamed bool) {
		f.ChangeSettings(func(s *model.Settings) {
			if s.ClaimWording = to.ClaimWording; renamed {
				s.LibraryName = to.LibraryName
			}
		})
		changed(to)
	}
	// The usual words are not stored, so that they follow the window's language.
	own := func(typed, usual string) string {
		if typed = model.CleanLines(typed); typed != usual {
			return typed
		}
		return ""
	}
	reset := widgets.NewButton(f.T("letter.reset"), nil, func() {
		subject.SetText(usual.Subject)
		opening.SetText(usual.Opening)
		closing.SetText(usual.Closing)
	})
	f.Ask(frame.Dialog{
		Title: f.T("letter.wording_title"), Size: fyne.NewSize(760, 0), Confirm: f.T("common.save"), Focus: fields.Focus,
		Content: widgets.Column(6, widgets.Halves(widgets.Column(0, libraryBox), widgets.Captioned(f.T("letter.sender"), address)), subjectBox,
			widgets.Captioned(f.T("letter.opening"), opening), widgets.Captioned(f.T("letter.closing"), closing), widgets.Row(reset)),
		OnConfirm: func() {
			after := before
			after.LibraryName, after.ClaimWording = plain.Clean(library.Text), model.Wording{
				Address: model.CleanLines(address.Text), Subject: own(subject.Text, usual.Subject),
				Opening: own(opening.Text, usual.Opening), Closing: own(closing.Text, usual.Closing),
			}
			renamed := after.LibraryName != before.LibraryName
			set(after, renamed)
			f.Status.SayWithUndo(f.T("letter.wording_saved"), func() { set(before, renamed) })
		},
	})
}
