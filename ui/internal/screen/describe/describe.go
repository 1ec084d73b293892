// Package describe is the screen on which a record is written.
package describe

import (
	"cmp"
	"context"
	"slices"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/layout"
	"fyne.io/fyne/v2/theme"

	"fasciculo/forms"
	"fasciculo/forms/look"
	"fasciculo/forms/widgets"
	"fasciculo/model"
	"fasciculo/model/abbreviation"
	"fasciculo/model/access"
	"fasciculo/model/isbd"
	"fasciculo/ui/internal/frame"
	"fasciculo/ui/internal/work"
)

// Screen is Describe.
type Screen struct {
	frame                       *frame.Frame
	form                        *forms.Description
	material                    *widgets.Choice[isbd.Material]
	level                       *widgets.Choice[isbd.Level]
	profile                     *widgets.Choice[isbd.Profile]
	paragraphs, reduced, revert *widgets.Chip
	state                       *widgets.Text
	finish, add, lookUp         *widgets.Button
	content                     fyne.CanvasObject
	draft                       *draft
	// shown is the record as the last change left it.
	shown      model.Record
	completing work.Latest
}

// New returns the screen, with the draft that was last being written.
func New(f *frame.Frame) *Screen {
	s := &Screen{frame: f, state: widgets.NewLine(look.Small)}
	s.finish = widgets.NewMainButton(f.T("describe.finish"), theme.ConfirmIcon(), s.onFinish)
	s.paragraphs = widgets.NewChip(f.T("describe.paragraphs_chip"), s.onParagraphs)
	s.reduced = widgets.NewChip(f.T("describe.reduced_chip"), s.onReduced)
	s.revert = widgets.NewChip(f.T("describe.revert_chip"), s.onRevert)
	buttons := widgets.Row(widgets.Tipped(widgets.NewButton(f.T("common.copy"), theme.ContentCopyIcon(), s.onCopy), f.T("describe.copy")),
		widgets.Tipped(s.finish, f.T("tip.finish")))
	s.form = forms.NewDescription(f.Words, widgets.Column(2, s.state, widgets.Row(s.paragraphs, s.reduced), layout.NewSpacer(), buttons))
	for chip, tip := range map[*widgets.Chip]string{s.paragraphs: "tip.paragraphs", s.reduced: "describe.reduced", s.revert: "describe.revert"} {
		widgets.Tipped(chip, f.T(tip))
	}
	s.form.OnAbbreviateHost = s.onAbbreviateHost
	s.form.OnChanged, s.form.OnGuide, s.form.OnChooseHost, s.form.OnCite = s.onEdited, s.onGuide, s.onChooseHost, s.onCite
	s.form.OnLesson, s.form.OnComplete = f.Lesson, s.onComplete
	s.form.OnEnd = func() { widgets.Focus(s.finish) }

	s.material = widgets.NewDropdown(f.MaterialOptions(), isbd.Serial, func(m isbd.Material) {
		s.change(func(r *model.Record) { r.Material = m })
	})
	s.level = widgets.NewDropdown(widgets.Translated(f.Words, "level.", isbd.Levels()), "", func(l isbd.Level) {
		s.change(func(r *model.Record) { r.Level = l })
	})
	s.profile = widgets.NewDropdown(f.ProfileOptions(), "", func(p isbd.Profile) {
		s.change(func(r *model.Record) { r.Profile = p })
	})
	s.add = widgets.NewButton(f.T("describe.new_short"), theme.ContentAddIcon(), func() { f.ChooseMaterial(s.add) })
	s.lookUp = widgets.Tipped(widgets.NewButton(f.T("lookup.short"), theme.SearchIcon(), s.onLookUp), f.T("lookup.tip"))
	s.content = frame.Page(f.T("screen.describe.name"),
		widgets.Row(widgets.Middle(s.revert), s.material, s.level, s.profile, s.lookUp, widgets.Tipped(s.add, f.T("describe.new"))), s.form.Content())
	s.load(s.blank(""))
	s.resumeRemembered()
	return s
}

// Content implements frame.Screen.
func (s *Screen) Content() fyne.CanvasObject { return s.content }

// Enter implements frame.Screen.
func (s *Screen) Enter() {
	if record := s.form.Record(); s.draft.id == 0 && record.IsBlank() && s.draft.opened.Profile != s.blank("").Profile {
		s.load(s.blank("")) // The default has changed.
	}
	s.configure()
	s.form.Focus()
	s.catchUp()
}

// Follow implements frame.Follower.
func (s *Screen) Follow() { s.catchUp() }

// Commands implements frame.Screen.
func (s *Screen) Commands() []widgets.Command {
	t := s.frame.T
	return slices.Concat([]widgets.Command{
		{Label: t("describe.finish"), Key: fyne.KeyReturn, Run: s.onFinish},
		{Label: t("describe.copy"), Key: fyne.KeyC, Shift: true, Run: s.onCopy},
		{Label: t("describe.paste"), Key: fyne.KeyV, Shift: true, Run: s.onPaste},
		s.frame.LookUpCommand(s.onLookUp),
		{Label: t("describe.revert"), Run: s.onRevert},
		{},
	}, s.form.Commands(), []widgets.Command{
		{},
		{Label: t("describe.kind"), Key: fyne.KeyT, Run: func() { widgets.Focus(s.material) }},
		{Label: t("describe.paragraphs"), Key: fyne.KeyG, Run: s.onParagraphs},
		{Label: t("describe.reduced"), Key: fyne.KeyG, Shift: true, Run: s.onReduced},
		{Label: t("learn.lesson_on_field"), Key: fyne.KeyA, Shift: true, Run: s.form.OpenLesson},
	})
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
		if !s.form.GoToDoubt() {
			s.form.Focus()
		}
	}
	switch {
	case record.ID != 0 && record.ID == s.draft.id:
		s.form.Focus()
	case s.draft.failed:
		s.frame.AskToDiscard(func() {
			s.discard()
			open()
		})
	default:
		open()
	}
}

// Afterwards says where to go once a record that has been opened is finished.
func (s *Screen) Afterwards(id model.RecordID, goBack func()) {
	if s.draft.id == id {
		s.draft.goBack = goBack
	}
}

// OpenNew starts an empty record of a material, or with "" of the same as the last.
func (s *Screen) OpenNew(material isbd.Material) { s.Open(s.blank(material)) }

func (s *Screen) blank(material isbd.Material) model.Record {
	return model.Record{Description: isbd.Description{
		Material: cmp.Or(material, s.material.Value()),
		Profile:  cmp.Or(s.frame.Settings.Profile, isbd.General),
	}}
}

// show puts a record in the form and the controls above it.
func (s *Screen) show(record model.Record) {
	s.form.Load(record)
	s.showKind(record)
	s.shown = s.form.Record()
}

func (s *Screen) showKind(record model.Record) {
	s.material.Load(record.Material)
	s.level.Load(record.BibliographicLevel())
	s.profile.Load(record.Profile)
	setSwitch(s.reduced, record.Reduced)
	widgets.Show(s.reduced, record.Profile == isbd.NOM)
}

// setSwitch tints a switch that is off, which would otherwise look like the state above it.
func setSwitch(chip *widgets.Chip, on bool) {
	chip.SetOn(on)
	if !on {
		chip.SetFill(look.Tint)
	}
}

func (s *Screen) change(change func(*model.Record)) {
	s.form.Change(change)
	s.showKind(s.form.Record())
}

func (s *Screen) configure() {
	s.form.Configure(s.frame.Settings.Layout(), s.frame.Ranges)
	s.frame.WithTitleWords(func(list *abbreviation.List, _ bool) { s.form.SetTitleWords(list) })
	setSwitch(s.paragraphs, s.frame.Settings.Paragraphs)
}

func (s *Screen) onParagraphs() {
	on := !s.frame.Settings.Paragraphs
	s.frame.ChangeSettings(func(settings *model.Settings) { settings.Paragraphs = on })
	s.configure()
}

func (s *Screen) onReduced() {
	if s.profile.Value() == isbd.NOM {
		s.change(func(r *model.Record) { r.Reduced = !r.Reduced })
		s.form.Focus()
	}
}

func (s *Screen) onGuide(guide *forms.Guide, done func()) {
	s.frame.ShowGuide(guide, s.frame.T("describe.use"), done)
}

func (s *Screen) onComplete(typed access.Heading, done func([]access.Point)) {
	frame.LoadUnless(s.completing.Next(), s.frame, func(ctx context.Context) ([]access.Point, error) {
		return s.frame.Catalogue.Completions(ctx, typed.IsSubject, typed.Text)
	}, done)
}

func (s *Screen) onCopy() { s.frame.CopyDescription(s.form.Record()) }

// onRevert puts back the record as it was when it was opened.
func (s *Screen) onRevert() {
	put := func(record model.Record) {
		s.show(record)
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

func (s *Screen) setState(key string, ink fyne.ThemeColorName) {
	s.state.Set(widgets.Run{Text: s.frame.T(key), Color: ink})
}
