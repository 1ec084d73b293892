package ui

import (
	"cmp"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/container"

	"fasciculo/assets/words"
	"fasciculo/forms/look"
	"fasciculo/forms/widgets"
	"fasciculo/ui/internal/frame"
	"fasciculo/ui/internal/screen/settings"
)

// restyle applies the theme, and rebuilds the window if its language has changed
// or the first-start page is done with.
func (s *shell) restyle() {
	f := s.frame
	s.applyTextSize()
	s.app.Settings().SetTheme(look.Theme(f.Settings.Theme))
	if f.Settings.Language != s.startLanguage {
		s.forcedLanguage = ""
	}
	tr := words.For(cmp.Or(s.forcedLanguage, f.Settings.Language))
	if tr == f.Words && s.screens != nil {
		return
	}
	s.dropScreens()
	f.Words = tr
	translateToolkit(tr)
	widgets.SetHost(widgets.Host{
		KeyName: func(key fyne.KeyName, shift bool) string { return keyName(tr, key, shift) }, Later: f.Work.Later, Reveal: s.reveal,
	})
	f.Status = frame.NewStatus(f)
	if !f.Settings.Welcomed {
		s.screen = settings.NewWelcome(f)
		f.Window.SetContent(s.watched(f.Alerts.Over(s.scrolling(s.screen.Content()), f.T("common.close"))))
		s.screen.Enter()
		return
	}
	s.screens = map[*place]frame.Screen{}
	s.rail, s.stage = newRail(tr, func(p *place) { s.show(p) }), container.NewStack()
	whole := widgets.Flush(s.rail.content, f.Alerts.Over(s.scrolling(s.stage), f.T("shell.dismiss_chip")), f.Status.Content())
	f.Window.SetContent(s.watched(widgets.NewTipLayer(whole).Content))
	s.show(s.place)
}

// scrolling lets the window be smaller than a screen needs, as it is on a small display with large text.
func (s *shell) scrolling(content fyne.CanvasObject) fyne.CanvasObject {
	s.scroll = container.NewScroll(content)
	s.scroll.SetMinSize(fyne.NewSize(560, 320))
	return s.scroll
}

// reveal scrolls such a screen to an object.
func (s *shell) reveal(object fyne.CanvasObject) {
	if s.frame.Covered() || !object.Visible() {
		return
	}
	driver := s.app.Driver()
	bottom := driver.AbsolutePositionForObject(object).Y - driver.AbsolutePositionForObject(s.scroll.Content).Y + object.MinSize().Height
	if hidden := min(bottom, s.scroll.Content.Size().Height) - s.scroll.Size().Height; hidden > s.scroll.Offset.Y {
		s.scroll.ScrollToOffset(fyne.NewPos(s.scroll.Offset.X, hidden))
	}
}

// dropScreens has every screen built anew when it is next shown.
func (s *shell) dropScreens() {
	s.leave()
	if describing := s.screens[describePlace]; describing != nil && s.frame.Unsaved > 0 {
		s.heldOver = describing
	}
	s.screens, s.screen = nil, nil
}

// screenAt returns a place's screen, which it builds if need be.
func (s *shell) screenAt(p *place) frame.Screen {
	if s.heldOver != nil && s.frame.Unsaved == 0 && s.screen != s.heldOver {
		s.stage.Remove(s.heldOver.Content())
		delete(s.screens, describePlace)
		s.heldOver = nil
	}
	if s.screens[p] == nil {
		if p == describePlace && s.heldOver != nil {
			s.screens[p] = s.heldOver
		} else {
			s.screens[p] = p.build(s.frame)
		}
		s.stage.Add(s.screens[p].Content())
	}
	return s.screens[p]
}

func (s *shell) leave() {
	if leaver, ok := s.screen.(frame.Leaver); ok {
		leaver.Leave()
	}
}

func (s *shell) show(p *place) frame.Screen {
	f := s.frame
	s.leave()
	s.place, s.screen = p, s.screenAt(p)
	f.Window.Canvas().Unfocus()
	// Screens stay in the window, hidden, so that a change of theme reaches them.
	for _, screen := range s.screens {
		widgets.Show(screen.Content(), screen == s.screen)
	}
	s.stage.Refresh()
	s.scroll.Refresh()
	widgets.HideTip()
	s.rail.show(p)
	f.Status.Reset(f.T("screen." + p.name + ".keys"))
	f.Window.SetMainMenu(s.menu())
	title := programName
	if f.Settings.LibraryName != "" {
		title += " — " + f.Settings.LibraryName
	}
	f.Window.SetTitle(title)
	f.RefreshSettings()
	s.codeWaitingIssues()
	s.screen.Enter()
	return s.screen
}
