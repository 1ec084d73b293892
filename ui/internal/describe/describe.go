// Package describe is the screen on which a record is written.
package describe

import (
	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/layout"
	"fyne.io/fyne/v2/theme"

	"fasciculo/forms"
	"fasciculo/forms/look"
	"fasciculo/forms/widgets"
	"fasciculo/model"
	"fasciculo/model/isbd"
	"fasciculo/ui/internal/frame"
)

// Screen is Describe.
type Screen struct {
	frame    *frame.Frame
	form     *forms.Description
	material *widgets.Choice[isbd.Material]
	state    *widgets.Text
	finish   *widgets.Button
	content  fyne.CanvasObject
	draft    *draft
}

// New returns the screen, with the draft that was last being written.
func New(f *frame.Frame) *Screen {
	s := &Screen{frame: f, state: widgets.NewLine(look.Small)}
	s.finish = widgets.NewMainButton(f.T("describe.finish"), theme.ConfirmIcon(), s.onFinish)
	buttons := widgets.Row(widgets.NewButton(f.T("common.copy"), theme.ContentCopyIcon(), s.onCopy), s.finish)
	s.form = forms.NewDescription(f.Words, widgets.Column(6, s.state, layout.NewSpacer(), buttons))
	s.form.OnChanged = s.onChanged
	s.form.OnEnd = func() { widgets.Focus(s.finish) }
	s.material = widgets.NewDropdown(
		widgets.Options(isbd.Materials(), func(m isbd.Material) string { return f.T("material." + string(m)) }), isbd.Serial, s.form.SetMaterial)
	controls := widgets.Row(s.material, widgets.NewButton(f.T("describe.new"), theme.ContentAddIcon(), s.OpenNew))
	s.content = frame.Page(f.T("screen.describe.name"), controls, s.form.Content())
	s.load(s.blank())
	s.resume()
	return s
}

// Content implements frame.Screen.
func (s *Screen) Content() fyne.CanvasObject { return s.content }

// Enter implements frame.Screen.
func (s *Screen) Enter() {
	s.form.Focus()
	s.catchUp()
}

// Commands implements frame.Screen.
func (s *Screen) Commands() []widgets.Command {
	t := s.frame.T
	return append([]widgets.Command{
		{Label: t("describe.finish"), Key: fyne.KeyReturn, Run: s.onFinish},
		{Label: t("describe.copy"), Key: fyne.KeyC, Shift: true, Run: s.onCopy},
		{Label: t("describe.revert"), Run: s.onRevert},
		{},
	}, s.form.Commands()...)
}

// TypedKey implements frame.KeyTaker.
func (s *Screen) TypedKey(key *fyne.KeyEvent) {
	switch key.Name {
	case fyne.KeyPageDown:
		s.form.StepArea(1)
	case fyne.KeyPageUp:
		s.form.StepArea(-1)
	case fyne.KeyReturn, fyne.KeyEnter, fyne.KeyEscape:
		s.form.Focus()
	}
}

// Open edits a record, once the one in the form is safe.
func (s *Screen) Open(record model.Record) {
	open := func() {
		s.Leave()
		s.load(record)
		s.remember()
		s.form.Focus()
	}
	switch {
	case record.ID != 0 && record.ID == s.draft.id:
		s.form.Focus()
	case s.Unsaved():
		t := s.frame.T
		s.frame.Ask(frame.Dialog{Title: t("describe.unsaved_title"), Message: t("describe.unsaved"), Confirm: t("describe.discard"), OnConfirm: open})
	default:
		open()
	}
}

func (s *Screen) blank() model.Record {
	return model.Record{Material: s.material.Value(), Profile: isbd.General}
}

// OpenNew starts an empty record of the same material.
func (s *Screen) OpenNew() { s.Open(s.blank()) }

func (s *Screen) onCopy() {
	if text := s.form.Record().Description(); text != "" {
		fyne.CurrentApp().Clipboard().SetContent(text)
		s.frame.Status.Say(s.frame.T("common.copied"))
	}
}

// onRevert puts back the record as it was when it was opened.
func (s *Screen) onRevert() {
	put := func(record model.Record) {
		s.form.Load(record)
		s.material.Load(record.Material)
		s.form.Focus()
		s.save(record.Final, func(model.Record) {})
	}
	edited, reverted := s.form.Record(), s.draft
	edited.Final = false
	put(reverted.opened)
	s.frame.Status.SayWithUndo(s.frame.T("describe.reverted"), func() {
		if s.draft == reverted {
			put(edited)
		}
	})
}

func (s *Screen) onFinish() {
	if s.form.GoToError() {
		s.setState("describe.has_errors", theme.ColorNameError)
		return
	}
	finishing := s.draft
	s.save(true, func(record model.Record) {
		notice := "describe.finished"
		if record.Material == isbd.Serial {
			notice, s.frame.JustFinished = "describe.finished_serial", &record
		}
		s.frame.Status.Say(s.frame.T(notice, record.Title()))
		if s.draft == finishing && !finishing.changed {
			s.OpenNew()
		}
	})
}

func (s *Screen) setState(key string, ink fyne.ThemeColorName) {
	s.state.Set(widgets.Run{Text: s.frame.T(key), Color: ink})
}
