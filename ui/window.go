// Package ui is the program's window: the shell around its screens.
package ui

import (
	"context"
	"errors"
	"os"
	"strings"
	"time"

	"fyne.io/fyne/v2"
	"github.com/go-gl/glfw/v3.3/glfw"
	"github.com/jeandeaual/go-locale"

	"fasciculo/labels"
	"fasciculo/model"
	"fasciculo/model/stationery"
	"fasciculo/store"
	"fasciculo/store/remote"
	"fasciculo/ui/internal/chooser"
	"fasciculo/ui/internal/frame"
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
	// X11 would take the title for the class, by which the desktop knows the program's icon, and which must be ASCII.
	glfw.WindowHintString(glfw.X11ClassName, "Fasciculo")
	glfw.WindowHintString(glfw.X11InstanceName, "fasciculo")
	window.SetPadded(false)
	window.SetMaster()
	window.Resize(usualSize)
	window.CenterOnScreen()

	l := &launcher{app: app, window: window, options: options, scheduler: work.Scheduler{
		Post:  fyne.Do,
		After: func(delay time.Duration, run func()) { time.AfterFunc(delay, run) },
	}}
	defer l.close() // It also runs during a panic, and saves what was being typed.
	l.open()
	window.ShowAndRun()
	return l.refusal
}

// launcher fills the window with the shell, or with the reason why there is no catalogue to show.
type launcher struct {
	app       fyne.App
	window    fyne.Window
	options   Options
	scheduler work.Scheduler
	// afresh is set once the user has chosen an empty catalogue over its backups.
	afresh bool
	// page is the frame of the refusal's page, which has no catalogue.
	page *frame.Frame
	// One of shell and refusal is nil.
	shell   *shell
	refusal error
}

func (l *launcher) open() {
	again := l.refusal != nil
	l.refusal = l.openShell()
	if l.refusal != nil {
		l.showRefusal(again)
	}
}

func (l *launcher) openShell() error {
	ctx := context.Background()
	catalogue, err := store.Open(ctx, l.options.Catalogue)
	if err != nil {
		return err
	}
	settings, err := catalogue.Settings(ctx)
	if err == nil && (!settings.Welcomed || catalogue.IsShared()) && !l.afresh {
		err = catalogue.Vanished(ctx)
	}
	if err != nil {
		return errors.Join(err, catalogue.Close())
	}
	crashed := watchForCrashes(catalogue.Path())
	l.shell = newShell(l.app, l.window, catalogue, l.scheduler)
	f := l.shell.frame
	f.OpenFile = func(path string) error { return openFile(l.app, path) }
	f.Choose, l.shell.screenRoom = chooser.Choose, screenRoom
	f.Pause = time.Second
	f.Servers, err = remote.Servers()
	l.window.Resize(rememberedSize(settings))
	l.shell.start(settings, l.options.Language)
	if paper := usualPaper(); !settings.Welcomed && paper != settings.Paper() {
		f.ChangeSettings(func(s *model.Settings) {
			s.LetterPaper, s.Labelling.Sheet = paper == stationery.Letter, labels.UsualSheet(paper).Name
		})
	}
	if err != nil {
		f.WhenStored(func() { f.Fail(err) })
	}
	if crashed != "" {
		f.WhenStored(func() { f.Notify(f.T("shell.crashed_title"), f.T("shell.crashed", crashed)) })
	}
	return nil
}

// usualPaper goes by the country of the system's settings.
func usualPaper() stationery.Paper {
	country, _ := locale.GetRegion() // With none it is A4.
	if _, rest, found := strings.Cut(os.Getenv("LC_PAPER"), "_"); found {
		country, _, _ = strings.Cut(rest, ".")
	}
	return stationery.PaperOf(country)
}

func (l *launcher) close() {
	if l.shell != nil {
		l.shell.stop()
		_ = l.shell.frame.Catalogue.Close() // Every change has been committed by then.
	}
}

// screenRoom asks the library under Fyne, which does not tell the size of the screen. It is for the UI thread.
func screenRoom() fyne.Size {
	const titleBar = 30
	monitor := glfw.GetPrimaryMonitor()
	if monitor == nil {
		return fyne.Size{}
	}
	_, _, width, height := monitor.GetWorkarea()
	return fyne.NewSize(float32(width), float32(height-titleBar))
}
