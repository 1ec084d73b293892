// Package ui is the program's window: the shell around its screens.
package ui

import (
	"context"
	"net/url"
	"path/filepath"
	"strings"
	"time"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/container"
	"fyne.io/fyne/v2/theme"

	"fasciculo/assets/words"
	"fasciculo/forms/look"
	"fasciculo/forms/widgets"
	"fasciculo/model"
	"fasciculo/store"
	"fasciculo/ui/internal/work"
)

// Options say what the window opens.
type Options struct {
	// Catalogue is the file, or empty for the one in the user's data folder.
	Catalogue string
	// Language, unless empty, is used in place of the setting until that is changed.
	Language string
}

// Run shows the window until it is closed. If the catalogue cannot be opened,
// the window says why, and Run returns that error.
func Run(app fyne.App, options Options) error {
	window := app.NewWindow(programName)
	window.SetPadded(false)
	window.SetMaster()
	window.Resize(fyne.NewSize(1240, 690))
	window.CenterOnScreen()

	ctx := context.Background()
	catalogue, err := store.Open(ctx, options.Catalogue)
	var settings model.Settings
	if err == nil {
		defer func() { _ = catalogue.Close() }() // Every change has been committed by then.
		settings, err = catalogue.Settings(ctx)
	}
	if err != nil {
		showRefusal(app, window, words.For(options.Language), err)
		window.ShowAndRun()
		return err
	}
	scheduler := work.Scheduler{Post: fyne.Do, After: func(delay time.Duration, run func()) { time.AfterFunc(delay, run) }}
	s := newShell(app, window, catalogue, scheduler)
	s.frame.OpenFile = func(path string) error {
		return app.OpenURL(&url.URL{Scheme: "file", Path: "/" + strings.TrimPrefix(filepath.ToSlash(path), "/")})
	}
	s.start(settings, options.Language)
	window.ShowAndRun()
	s.stop()
	return nil
}

// showRefusal fills the window with the reason why there is no catalogue to show.
func showRefusal(app fyne.App, window fyne.Window, tr *words.Translator, err error) {
	app.Settings().SetTheme(look.Theme(model.SystemTheme))
	quit := widgets.NewMainButton(tr.T("shell.quit"), nil, window.Close)
	window.SetContent(container.NewCenter(widgets.NewCard(28, widgets.Wide(560, widgets.Column(16,
		widgets.NewLine(theme.SizeNameHeadingText, widgets.Bold(tr.T("shell.cannot_open"))),
		widgets.NewParagraph(theme.SizeNameText, widgets.Run{Text: tr.Error(err)}),
		container.NewCenter(quit))))))
	window.Canvas().Focus(quit)
}
