package settings

import (
	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/canvas"
	"fyne.io/fyne/v2/container"
	"fyne.io/fyne/v2/layout"
	"fyne.io/fyne/v2/theme"

	"fasciculo/assets"
	"fasciculo/forms/widgets"
	"fasciculo/model"
	"fasciculo/model/finding"
	"fasciculo/ui/internal/frame"
	"fasciculo/ui/internal/panel/sharing"
)

type welcome struct {
	frame    *frame.Frame
	language *widgets.Choice[string]
	library  *libraryFields
	examples *widgets.Check
	content  fyne.CanvasObject
}

// NewWelcome returns the page of the first start.
func NewWelcome(f *frame.Frame) frame.Screen {
	w := &welcome{frame: f}
	w.language = widgets.NewChoice(languages, f.Words.Language(), func(language string) {
		f.ChangeSettings(func(settings *model.Settings) { settings.Language = language })
		f.Restyle()
	})
	w.library = newLibraryFields(f)
	w.examples = widgets.NewCheck(f.T("welcome.examples"), false, nil)

	icon := canvas.NewImageFromResource(fyne.NewStaticResource("icon.png", assets.Icon))
	icon.FillMode = canvas.ImageFillContain
	icon.SetMinSize(fyne.NewSquareSize(76))
	greeting := widgets.Middle(widgets.Column(4,
		widgets.NewLine(theme.SizeNameHeadingText, widgets.Bold(f.T("welcome.title"))),
		widgets.NewParagraph(theme.SizeNameText, widgets.Muted(f.T("welcome.intro")))))
	buttons := widgets.Row(layout.NewSpacer(),
		widgets.NewMainButton(f.T("welcome.start"), theme.NavigateNextIcon(), w.onStart),
		widgets.NewButton(f.T("welcome.skip"), nil, w.finish))
	page := widgets.Column(16,
		widgets.Border(nil, nil, icon, nil, greeting),
		widgets.Row(widgets.Captioned(f.T("settings.language"), w.language)),
		w.library.content, w.examples, buttons)
	if !f.Catalogue.IsShared() {
		page.Add(widgets.Row(layout.NewSpacer(), widgets.NewChip(f.T("share.join_title")+"…", func() { sharing.Join(f) })))
	}
	w.content = container.NewCenter(widgets.NewCard(28, widgets.Wide(560, page)))
	return w
}

func (w *welcome) Content() fyne.CanvasObject  { return w.content }
func (w *welcome) Enter()                      { widgets.Focus(w.language) }
func (w *welcome) Commands() []widgets.Command { return nil }

// TypedKey makes Enter move on through the fields, and start from the code onwards.
func (w *welcome) TypedKey(key *fyne.KeyEvent) {
	if key.Name != fyne.KeyReturn && key.Name != fyne.KeyEnter {
		return
	}
	window := w.frame.Window.Canvas()
	if focused := window.Focused(); focused == w.language || focused == w.library.name {
		window.FocusNext()
		return
	}
	w.onStart()
}

func (w *welcome) onStart() {
	if _, ok := w.library.check(finding.Error); !ok {
		widgets.Focus(w.library.code)
		w.library.code.SelectAll()
		return
	}
	w.finish()
}

func (w *welcome) finish() {
	f := w.frame
	if w.examples.Checked {
		f.Change(f.Catalogue.AddExamples, func() {})
	}
	f.ChangeSettings(func(settings *model.Settings) { settings.Welcomed = true })
	f.Restyle()
}
