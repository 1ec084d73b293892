// Package settings is the Settings screen and the page shown on the first start.
package settings

import (
	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/theme"

	"fasciculo/forms/widgets"
	"fasciculo/model"
	"fasciculo/model/isbd"
	"fasciculo/ui/internal/frame"
)

type screen struct {
	frame      *frame.Frame
	language   *widgets.Choice[string]
	theme      *widgets.Choice[model.Theme]
	textSize   *widgets.Choice[int]
	library    *libraryFields
	folder     *widgets.Entry
	checkDigit *widgets.Check
	loanDays   *widgets.Choice[int]
	profile    *widgets.Choice[isbd.Profile]
	ranges     *widgets.Text
	titleWords *widgets.Text
	content    fyne.CanvasObject
}

// New returns the Settings screen. Each change is saved as it is made.
func New(f *frame.Frame) frame.Screen {
	s := &screen{frame: f}
	s.library = newLibraryFields(f)
	s.checkDigit = widgets.NewCheck(f.T("settings.check_digit"), !f.Settings.NoCheckDigit, func(on bool) {
		set(s, func(settings *model.Settings) *bool { return &settings.NoCheckDigit }, !on)
	})
	s.loanDays = widgets.NewDropdown(widgets.Options([]int{1, 2, 3, 7, 14, 21, 30}, func(days int) string {
		return f.Words.N("settings.days", days)
	}), f.Settings.LoanLength(), func(days int) { set(s, func(settings *model.Settings) *int { return &settings.LoanDays }, days) })
	sections := widgets.Column(widgets.Gap,
		section(f.T("settings.appearance"), s.buildAppearance()),
		section(f.T("settings.library"), s.library.content, s.checkDigit,
			widgets.Row(widgets.Captioned(f.T("settings.loan_days"), s.loanDays))),
		section(f.T("settings.description"), s.buildDescription()),
		section(f.T("settings.files"), s.buildFolder(), widgets.Row(widgets.NewButton(f.T("copyfield.command"), nil, s.onCopyField)),
			note(f.T("settings.catalogue_file", f.Catalogue.Name()))),
		section(f.T("share.section"), s.buildSharing()))
	scroller := widgets.NewScroller(widgets.Row(widgets.Wide(760, sections)))
	s.language.OnFocus = func() { scroller.RevealRange(0, 0) }
	s.checkDigit.OnFocus = func() { scroller.Reveal(s.checkDigit) }
	s.library.onRefused = func() { scroller.Reveal(s.library.content) }
	s.folder.OnFocus = func(gained bool) {
		if gained {
			scroller.Reveal(sections.Objects[len(sections.Objects)-2])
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
		set(s, func(settings *model.Settings) *string { return &settings.Language }, language)
	})
	themes := []widgets.Option[model.Theme]{
		{Value: model.SystemTheme, Label: f.T("settings.system")},
		{Value: model.LightTheme, Label: f.T("settings.light")},
		{Value: model.DarkTheme, Label: f.T("settings.dark")},
	}
	s.theme = widgets.NewChoice(themes, f.Settings.Theme, func(choice model.Theme) {
		set(s, func(settings *model.Settings) *model.Theme { return &settings.Theme }, choice)
	})
	s.textSize = widgets.NewChoice([]widgets.Option[int]{
		{Value: 90, Label: f.T("settings.size_small")}, {Label: f.T("settings.size_usual")},
		{Value: 120, Label: f.T("settings.size_large")}, {Value: 150, Label: f.T("settings.size_largest")},
	}, f.Settings.TextSize, func(size int) { set(s, func(settings *model.Settings) *int { return &settings.TextSize }, size) })
	return widgets.Column(8,
		widgets.Row(widgets.Captioned(f.T("settings.language"), s.language), widgets.Captioned(f.T("settings.theme"), s.theme)),
		widgets.Row(widgets.Captioned(f.T("settings.text_size"), s.textSize)))
}

// set changes a setting in a way that can be undone.
func set[T any](s *screen, setting func(*model.Settings) *T, value T) {
	f, before := s.frame, *setting(&s.frame.Settings)
	apply := func(value T) {
		looks := f.Settings
		f.ChangeSettings(func(settings *model.Settings) { *setting(settings) = value })
		if now := f.Settings; now.Language != looks.Language || now.Theme != looks.Theme || now.TextSize != looks.TextSize {
			f.Restyle()
		}
	}
	apply(value)
	f.Status.CanUndo(func() {
		apply(before)
		s.load()
	})
}

func (s *screen) buildFolder() fyne.CanvasObject {
	f := s.frame
	s.folder = widgets.NewEntry()
	s.folder.SetPlaceHolder(frame.OutputFolder(model.Settings{}))
	s.folder.OnChanged = func(folder string) {
		f.ChangeSettings(func(settings *model.Settings) { settings.OutputFolder = folder })
	}
	choose := widgets.NewButton(f.T("common.browse"), theme.FolderOpenIcon(), func() {
		f.BrowseFolder(f.T("settings.output_folder"), s.folder.SetText)
	})
	return widgets.Captioned(f.T("settings.output_folder"), widgets.Border(nil, nil, nil, choose, s.folder))
}

func (s *screen) Content() fyne.CanvasObject { return s.content }

func (s *screen) Enter() {
	s.load()
	s.frame.WhenStored(s.load) // Another window may have changed them.
	widgets.Focus(s.language)
}

// Follow implements frame.Follower.
func (s *screen) Follow() { s.frame.WhenStored(s.load) }

// load shows the library's settings as they stand, but for one that is being typed.
func (s *screen) load() {
	settings := s.frame.Settings
	if _, typing := s.frame.Window.Canvas().Focused().(*widgets.Entry); !typing {
		s.library.load()
		s.folder.Load(settings.OutputFolder)
	}
	s.theme.Load(settings.Theme)
	s.textSize.Load(settings.TextSize)
	s.checkDigit.Load(!settings.NoCheckDigit)
	s.loanDays.Load(settings.LoanLength())
	s.profile.Load(settings.Profile)
	s.showRanges()
	s.showTitleWords()
}

func (s *screen) Commands() []widgets.Command {
	return append([]widgets.Command{{Label: s.frame.T("copyfield.command"), Run: s.onCopyField}, {Label: s.frame.T("servers.title") + "…", Run: s.onServers}}, s.sharingCommands()...)
}
