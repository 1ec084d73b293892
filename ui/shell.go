package ui

import (
	"context"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/container"

	"fasciculo/model"
	"fasciculo/model/finding"
	"fasciculo/model/identifier"
	"fasciculo/model/isbd"
	"fasciculo/model/issuecode"
	"fasciculo/store"
	"fasciculo/store/remote"
	"fasciculo/ui/internal/frame"
	"fasciculo/ui/internal/panel/lookup"
	"fasciculo/ui/internal/panel/transfer"
	"fasciculo/ui/internal/screen/catalogue"
	"fasciculo/ui/internal/screen/describe"
	"fasciculo/ui/internal/screen/learning"
	"fasciculo/ui/internal/screen/receive"
	"fasciculo/ui/internal/work"
)

const programName = "Fascículo"

// shell owns the window, and shows one screen at a time in it.
type shell struct {
	app   fyne.App
	frame *frame.Frame
	// forcedLanguage stands in for the setting while that is still startLanguage.
	forcedLanguage, startLanguage string

	// screens are built when first shown. On the first-start page there are none.
	screens map[*place]frame.Screen
	place   *place
	screen  frame.Screen
	rail    *rail
	stage   *fyne.Container
	scroll  *container.Scroll
	// zoom is the text size that is in force, and resized is set until the window's new size has been stored.
	zoom    float32
	resized bool
	// screenRoom returns the pixels that a window may fill.
	screenRoom func() fyne.Size
	// heldOver is Describe from before the window was last rebuilt, while its form holds what could not be saved.
	heldOver frame.Screen

	// running ends when the window closes, and with it any daily backup on the backups queue.
	running  context.Context
	end      func()
	backups  *work.Queue
	watching *watching
}

func newShell(app fyne.App, window fyne.Window, opened *store.Catalogue, scheduler work.Scheduler) *shell {
	s := &shell{app: app, place: cataloguePlace}
	s.frame = &frame.Frame{Catalogue: opened, Window: window, Work: work.NewQueue(scheduler), Routes: frame.Routes{
		NewRecord:   func(m isbd.Material) { s.show(describePlace).(*describe.Screen).OpenNew(m) },
		Describe:    s.describe,
		Receive:     func(r model.Record) { s.show(receivePlace).(*receive.Screen).Open(r) },
		ReceiveCode: func(r model.Record, c issuecode.Code) { s.show(receivePlace).(*receive.Screen).OpenCode(r, c) },
		ReceiveLike: func(c model.Copy, kind issuecode.Kind) { s.show(receivePlace).(*receive.Screen).OpenLike(c, kind) },
		ShowCopy:    func(c model.Copy) { s.show(cataloguePlace).(*catalogue.Screen).ShowCopy(c) },
		Correct:     func(c model.Copy, whole bool) { s.show(receivePlace).(*receive.Screen).Correct(c, whole) },
		Lesson:      func(rule string, kind isbd.Kind) { s.show(learnPlace).(*learning.Screen).OpenRule(rule, kind) },
		Labels:      func() { s.show(labelsPlace) },
		Review:      func() { s.show(cataloguePlace).(*catalogue.Screen).Review() },
		LookUp:      s.lookUp,
		Refresh:     func() { s.screen.Enter() },
		Backups:     s.onBackups,
		Move:        s.move,
		Restyle:     s.restyle,
	}}
	s.frame.DescribeToReceive = func(r model.Record) {
		s.describe(r)
		s.screen.(*describe.Screen).Afterwards(r.ID, func() { s.frame.LoadRecord(r.ID, s.frame.Receive) })
	}
	s.running, s.end = context.WithCancel(context.Background())
	s.backups = s.frame.Work.Beside()
	window.Canvas().SetOnTypedKey(s.onKey)
	window.SetOnDropped(s.onDropped)
	window.SetCloseIntercept(s.onClose)
	return s
}

// describe edits a record, and once that is finished goes back to the screen that it was opened from.
func (s *shell) describe(record model.Record) {
	from := s.place
	screen := s.show(describePlace).(*describe.Screen)
	if screen.Open(record); from != describePlace && record.ID != 0 {
		screen.Afterwards(record.ID, func() { s.show(from) })
	}
}

// lookUp sends nothing for a number that is wrong.
func (s *shell) lookUp(text string) {
	query, err := remote.ReadQuery(text, "")
	if err != nil && !finding.Is(err, "lookup.nothing_asked") {
		s.frame.Notify(s.frame.T("lookup.title"), s.frame.Words.Error(err))
		return
	}
	lookup.Show(s.frame, lookup.Request{Query: query, Receiving: s.place == receivePlace || s.place == deskPlace})
}

// start opens on what was being typed when the program ended, if anything was.
func (s *shell) start(settings model.Settings, language string) {
	draft, err := s.frame.Catalogue.Record(s.running, settings.OpenRecord)
	switch {
	case settings.OpenReceipt.InFront:
		s.place = receivePlace
	case settings.Welcomed && err == nil && !draft.Final:
		s.place = describePlace
	}
	s.load(settings, language)
	if s.place == describePlace {
		s.screen.(*describe.Screen).Resume(draft) // At once, so that no key goes to an empty form.
	}
	s.watch()
	s.frame.Work.Later(backupDelay, s.backUpDaily)
}

func (s *shell) load(settings model.Settings, language string) {
	s.frame.Settings, s.forcedLanguage, s.startLanguage = settings, language, settings.Language
	s.frame.ForgetTitleWords()
	frame.Load(s.frame, s.frame.Catalogue.ISBNRanges, func(ranges *identifier.Ranges) { s.frame.Ranges = ranges })
	s.restyle()
}

// stop saves what is being typed, however the window came to close.
func (s *shell) stop() {
	s.leave()
	s.keepSize()
	s.end()
	s.frame.Work.Wait()
	s.backups.Wait()
}

func (s *shell) onKey(key *fyne.KeyEvent) {
	if s.frame.DialogKey(key) {
		return
	}
	if key.Name == fyne.KeyF1 && s.screens != nil {
		s.onHelp()
	} else if taker, ok := s.screen.(frame.KeyTaker); ok {
		taker.TypedKey(key)
	}
}

func (s *shell) onDropped(_ fyne.Position, files []fyne.URI) {
	paths := make([]string, len(files))
	for i, file := range files {
		paths[i] = file.Path()
	}
	if len(paths) == 0 || s.frame.DialogDrop(paths) || s.screens == nil {
		return
	} else if taker, takes := s.screen.(frame.DropTaker); takes {
		taker.Dropped(paths)
	} else {
		s.show(cataloguePlace)
		transfer.Import(s.frame, paths, func() { s.show(cataloguePlace) })
	}
}

// codeWaitingIssues runs on leaving a screen, and not as the library's code is typed, since a code is for life.
func (s *shell) codeWaitingIssues() {
	f, settings := s.frame, s.frame.Settings
	var refused []error
	frame.Load(f, func(ctx context.Context) (coded int, err error) {
		coded, refused, err = f.Catalogue.CodeWaitingIssues(ctx, settings.LibraryCode, settings.NoCheckDigit)
		return coded, err
	}, func(coded int) {
		if coded > 0 {
			f.Status.Say(f.Words.N("import.coded", coded))
		}
		if len(refused) > 0 {
			f.Notify(f.Words.N("import.warnings", len(refused)), f.Words.Error(refused[0]))
		}
	})
}

// onClose closes the window once the last save is known to have worked.
func (s *shell) onClose() {
	f := s.frame
	if s.leave(); s.watching.isLost {
		f.Ask(frame.Dialog{Title: f.T("share.quit_title"), Message: f.T("share.quit_help"), Confirm: f.T("shell.quit_anyway"), OnConfirm: f.Window.Close, Risky: true})
		return
	}
	f.WhenStored(func() {
		switch lost := f.Alerts.Message(frame.UnstoredReceipts); {
		case f.Unsaved > 0 && lost != "":
			f.Ask(frame.Dialog{
				Title: f.T("shell.unstored_title"), Message: f.T("describe.unsaved") + "\n\n" + lost,
				Confirm: f.T("shell.quit_anyway"), OnConfirm: f.Window.Close, Risky: true,
			})
		case f.Unsaved > 0:
			f.AskToDiscard(f.Window.Close)
		case lost != "":
			f.Ask(frame.Dialog{
				Title: f.T("receive.unstored_title"), Message: lost,
				Confirm: f.T("shell.quit_anyway"), OnConfirm: f.Window.Close, Risky: true,
			})
		default:
			f.Window.Close()
		}
	})
}
