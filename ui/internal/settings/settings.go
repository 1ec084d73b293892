// Package settings is the Settings screen and the page shown on the first start.
package settings

import (
	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/dialog"
	"fyne.io/fyne/v2/theme"

	"fasciculo/forms/widgets"
	"fasciculo/model"
	"fasciculo/ui/internal/frame"
)

type screen struct {
	frame    *frame.Frame
	language *widgets.Choice[string]
	library  *libraryFields
	folder   *widgets.Entry
	ranges   *widgets.Text
	content  fyne.CanvasObject
}

// New returns the Settings screen. Each change is saved as it is made.
func New(f *frame.Frame) frame.Screen {
	s := &screen{frame: f}
	s.library = newLibraryFields(f)
	check := widgets.NewCheck(f.T("settings.check_digit"), !f.Settings.NoCheckDigit, func(on bool) {
		f.ChangeSettings(func(settings *model.Settings) { settings.NoCheckDigit = !on })
	})
	loans := widgets.NewDropdown(widgets.Options([]int{1, 2, 3, 7, 14, 21, 30}, func(days int) string {
		return f.Words.N("settings.days", days)
	}), f.Settings.LoanLength(), func(days int) { f.ChangeSettings(func(settings *model.Settings) { settings.LoanDays = days }) })
	sections := widgets.Column(widgets.Gap,
		section(f.T("settings.appearance"), s.buildAppearance()),
		section(f.T("settings.library"), s.library.content, check, widgets.Row(widgets.Captioned(f.T("settings.loan_days"), loans))),
		section(f.T("settings.description"), s.buildDescription()),
		section(f.T("settings.files"), s.buildFolder(), widgets.Row(widgets.NewButton(f.T("copyfield.command"), nil, s.onCopyField)),
			note(f.T("settings.catalogue_file", f.Catalogue.Path()))))
	scroller := widgets.NewScroller(widgets.Row(widgets.Wide(760, sections)))
	s.language.OnFocus = func() { scroller.RevealRange(0, 0) }
	check.OnFocus = s.language.OnFocus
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
	s.folder.Load(f.Settings.OutputFolder)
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
	s.library.load()
	s.showRanges()
	widgets.Focus(s.language)
}

func (s *screen) Commands() []widgets.Command {
	return []widgets.Command{{Label: s.frame.T("copyfield.command"), Run: s.onCopyField}}
}
