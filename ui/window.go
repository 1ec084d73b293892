// Package ui is the program's window: the shell around its screens.
package ui

import (
	"context"
	"errors"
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
	"fasciculo/ui/internal/phrase"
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

	var s *shell
	// It also runs during a panic, and saves what was being typed.
	defer func() {
		if s != nil {
			s.stop()
			_ = s.frame.Catalogue.Close() // Every change has been committed by then.
		}
	}()
	var (
		err  error
		open func(kept string)
	)
	open = func(kept string) {
		if s, err = openShell(app, window, options); err != nil {
			showRefusal(app, window, options, err, open)
		} else if f := s.frame; kept != "" {
			f.Notify(f.T("backup.restored"), f.T("backup.kept", kept))
		}
	}
	open("")
	window.ShowAndRun()
	return err
}

func openShell(app fyne.App, window fyne.Window, options Options) (*shell, error) {
	ctx := context.Background()
	catalogue, err := store.Open(ctx, options.Catalogue)
	if err != nil {
		return nil, err
	}
	settings, err := catalogue.Settings(ctx)
	if err != nil {
		return nil, errors.Join(err, catalogue.Close())
	}
	crashed := watchForCrashes(catalogue.Path())
	scheduler := work.Scheduler{Post: fyne.Do, After: func(delay time.Duration, run func()) { time.AfterFunc(delay, run) }}
	s := newShell(app, window, catalogue, scheduler)
	f := s.frame
	f.OpenFile = func(path string) error {
		return app.OpenURL(&url.URL{Scheme: "file", Path: "/" + strings.TrimPrefix(filepath.ToSlash(path), "/")})
	}
	s.start(settings, options.Language)
	if crashed != "" {
		f.Change(func(context.Context) error { return nil }, func() { f.Notify(f.T("shell.crashed_title"), f.T("shell.crashed", crashed)) })
	}
	return s, nil
}

// showRefusal fills the window with the reason why there is no catalogue to show, and offers the latest backup.
// After restoring that, retry is told where the damaged file has been kept.
func showRefusal(app fyne.App, window fyne.Window, options Options, err error, retry func(kept string)) {
	tr := words.For(options.Language)
	app.Settings().SetTheme(look.Theme(model.SystemTheme))
	again := widgets.NewMainButton(tr.T("shell.try_again"), nil, func() { retry("") })
	buttons := widgets.Row(again, widgets.NewButton(tr.T("shell.quit"), nil, window.Close))
	message := tr.Error(err)
	if latest, found := store.LatestBackup(context.Background(), options.Catalogue); found {
		message += "\n\n" + tr.T("backup.offer", phrase.Backup(tr, latest))
		buttons.Add(widgets.NewButton(tr.T("backup.restore"), theme.HistoryIcon(), func() {
			if kept, err := store.Restore(context.Background(), options.Catalogue, latest.Path); err != nil {
				showRefusal(app, window, options, err, retry)
			} else {
				retry(kept)
			}
		}))
	}
	window.SetContent(container.NewCenter(widgets.NewCard(28, widgets.Wide(560, widgets.Column(16,
		widgets.NewLine(theme.SizeNameHeadingText, widgets.Bold(tr.T("shell.cannot_open"))),
		widgets.NewParagraph(theme.SizeNameText, widgets.Run{Text: message}),
		container.NewCenter(buttons))))))
	window.Canvas().Focus(again)
}
