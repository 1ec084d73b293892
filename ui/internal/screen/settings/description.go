package settings

import (
	"context"
	"strconv"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/theme"

	"fasciculo/forms/look"
	"fasciculo/forms/widgets"
	"fasciculo/model"
	"fasciculo/model/abbreviation"
	"fasciculo/model/identifier"
	"fasciculo/model/isbd"
	"fasciculo/ui/internal/frame"
	"fasciculo/ui/internal/panel/lookup"
)

// buildDescription returns the settings of Describe: the profile, the ISBN ranges and the list of abbreviations.
func (s *screen) buildDescription() fyne.CanvasObject {
	f := s.frame
	s.profile = widgets.NewChoice(f.ProfileOptions(), f.Settings.Profile, func(p isbd.Profile) {
		set(s, func(settings *model.Settings) *isbd.Profile { return &settings.Profile }, p)
	})
	s.ranges = widgets.NewParagraph(look.Small)
	load := widgets.NewButton(f.T("settings.load_ranges"), theme.FolderOpenIcon(), func() {
		f.AskFile(f.T("settings.ranges_title"), f.T("settings.ranges_help"), s.loadRanges)
	})
	s.titleWords = widgets.NewParagraph(look.Small)
	loadWords := widgets.NewButton(f.T("abbreviation.load"), theme.FolderOpenIcon(), func() {
		f.AskFile(f.T("abbreviation.list_title"), f.T("abbreviation.list_help"), s.loadTitleWords)
	})
	return widgets.Column(8,
		widgets.Row(widgets.Captioned(f.T("settings.profile"), s.profile)),
		widgets.Border(nil, nil, load, nil, widgets.Middle(s.ranges)),
		widgets.Border(nil, nil, loadWords, nil, widgets.Middle(s.titleWords)),
		widgets.Row(widgets.NewButton(f.T("servers.title")+"…", theme.SearchIcon(), s.onServers)))
}

func (s *screen) onServers() { lookup.ShowServers(s.frame, func() {}) }

func (s *screen) loadRanges(path string) {
	f := s.frame
	frame.Load(f, func(ctx context.Context) (*identifier.Ranges, error) {
		file, err := frame.ReadFile(path, identifier.MaxRangeFile)
		if err != nil {
			return nil, err
		}
		return f.Catalogue.SetISBNRanges(ctx, file)
	}, func(ranges *identifier.Ranges) {
		f.Ranges = ranges
		s.showRanges()
	})
}

func (s *screen) showRanges() {
	text := s.frame.T("settings.no_ranges")
	if ranges := s.frame.Ranges; ranges != nil {
		text = s.frame.T("settings.ranges", ranges.Date, strconv.Itoa(ranges.Groups()))
	}
	s.ranges.Set(widgets.Muted(text))
}

func (s *screen) loadTitleWords(path string) {
	f := s.frame
	frame.Load(f, func(ctx context.Context) (*abbreviation.List, error) {
		file, err := frame.ReadFile(path, abbreviation.MaxFile)
		if err != nil {
			return nil, err
		}
		return f.Catalogue.SetTitleWords(ctx, file, path)
	}, func(list *abbreviation.List) {
		f.SetTitleWords(list)
		s.showTitleWords()
	})
}

func (s *screen) showTitleWords() {
	s.frame.WithTitleWords(func(list *abbreviation.List, isLoaded bool) {
		text := s.frame.T("abbreviation.built_in")
		if isLoaded {
			text = s.frame.Words.N("abbreviation.loaded", list.Size())
		}
		s.titleWords.Set(widgets.Muted(text))
	})
}
