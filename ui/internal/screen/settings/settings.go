// Package settings is the Settings screen and the page shown on the first start.
package settings

import (
	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/dialog"
	"fyne.io/fyne/v2/theme"

	"fasciculo/forms/widgets"
	"fasciculo/model"
	"fasciculo/model/isbd"
	"fasciculo/ui/internal/frame"
)

type screen struct {
	frame      *frame.Frame
	language   *widgets.Choice[string]
	library    *libraryFields
	folder     *widgets.Entry
	checkDigit *widgets.Check
	loanDays   *widgets.Choice[int]
	profile    *widgets.Choice[isbd.Profile]
	ranges     *widgets.Text
	content    fyne.CanvasObject
}

// New returns the Settings screen. Each change is saved as it is made.
func New(f *frame.Frame) frame.Screen {
	s := &screen{frame: f}
	s.library = newLibraryFields(f)
	s.checkDigit = widgets.NewCheck(f.T("settings.check_digit"), !f.Settings.NoCheckDigit, func(on bool) {
		f.ChangeSettings(func(settings *model.Settings) { settings.NoCheckDigit = !on })
	})
	s.loanDays = widgets.NewDropdown(widgets.Options([]int{1, 2, 3, 7, 14, 21, 30}, func(days int) string {
		return f.Words.N("settings.days", days)
	}), f.Settings.LoanLength(), func(days int) { f.ChangeSettings(func(settings *model.Settings) { settings.LoanDays = days }) })
	sections := widgets.Column(widgets.Gap,
		section(f.T("settings.appearance"), s.buildAppearance()),
		section(f.T("settings.library"), s.library.content, s.checkDigit,
			widgets.Row(widgets.Captioned(f.T("settings.loan_days"), s.loanDays))),
		section(f.T("settings.description"), s.buildDescription()),
		section(f.T("settings.files"), s.buildFolder(), widgets.Row(widgets.NewButton(f.T("copyfield.command"), nil, s.onCopyField)),
			note(f.T("settings.catalogue_file", f.Catalogue.Path()))))
	scroller := widgets.NewScroller(widgets.Row(widgets.Wide(760, sections)))
	s.language.OnFocus = func() { scroller.RevealRange(0, 0) }
	s.checkDigit.OnFocus = s.language.OnFocus
	s.folder.OnFocus = func(gained bool) {
		if gained {
			scroller.Reveal(sections.Objects[len(sections.Objects)-1])
		}
	}
	s.content = frame.Page(f.T("screen.settings.name"), nil, scroller)
	return s
}

func section(title string, parts ...fyne.CanvasObject) fyne.CanvasObject {
	heading := widgets.NewLine(theme.SizeNameSubHeadingText, widgets.Bold(title))
	return widgets.NewCard(14, widgets.Column(8, append([]fyne.CanvasObject{heading}, parts...)...))
}

func (s *screen) buildAppearance() fyne.CanvasObject {
	f := s.frame
	system := widgets.Option[string]{Label: f.T("settings.system")}
	s.language = widgets.NewChoice(append([]widgets.Option[string]{system}, languages...), f.Settings.Language, func(language string) {
		f.ChangeSettings(func(settings *model.Settings) { settings.Language = language })
		f.Restyle()
	})
	themes := []widgets.Option[model.Theme]{
		{Value: model.SystemTheme, Label: f.T("settings.system")},
		{Value: model.LightTheme, Label: f.T("settings.light")},
		{Value: model.DarkTheme, Label: f.T("settings.dark")},
	}
	shade := widgets.NewChoice(themes, f.Settings.Theme, func(choice model.Theme) {
		f.ChangeSettings(func(settings *model.Settings) { settings.Theme = choice })
		f.Restyle()
	})
	return widgets.Row(widgets.Captioned(f.T("settings.language"), s.language), widgets.Captioned(f.T("settings.theme"), shade))
}

func (s *screen) buildFolder() fyne.CanvasObject {
	f := s.frame
	s.folder = widgets.NewEntry()
	s.folder.SetPlaceHolder(frame.OutputFolder(model.Settings{}))
	s.folder.OnChanged = func(folder string) {
		f.ChangeSettings(func(settings *model.Settings) { settings.OutputFolder = folder })
	}
	choose := widgets.NewButton(f.T("common.browse"), theme.FolderOpenIcon(), func() {
		frame.Browse(f.T("settings.output_folder"), dialog.NewFolderOpen(func(folder fyne.ListableURI, _ error) {
			if folder != nil {
				s.folder.SetText(folder.Path())
			}
		}, f.Window))
	})
	return widgets.Captioned(f.T("settings.output_folder"), widgets.Border(nil, nil, nil, choose, s.folder))
}

func (s *screen) Content() fyne.CanvasObject { return s.content }

func (s *screen) Enter() {
	s.load()
	s.frame.WhenStored(s.load) // Another window may have changed them.
	widgets.Focus(s.language)
}

// load shows the library's settings as they stand, but for one that is being typed.
func (s *screen) load() {
	settings := s.frame.Settings
	if _, typing := s.frame.Window.Canvas().Focused().(*widgets.Entry); !typing {
		s.library.load()
		s.folder.Load(settings.OutputFolder)
	}
	s.checkDigit.Load(!settings.NoCheckDigit)
	s.loanDays.Load(settings.LoanLength())
	s.profile.Load(settings.Profile)
	s.showRanges()
}

func (s *screen) Commands() []widgets.Command {
	return []widgets.Command{{Label: s.frame.T("copyfield.command"), Run: s.onCopyField}}
}
