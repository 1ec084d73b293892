package ui

import (
	"os"
	"path/filepath"
	"slices"
	"strings"
	"sync"
	"testing"
	"time"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/canvas"
	"fyne.io/fyne/v2/driver/desktop"
	"fyne.io/fyne/v2/test"

	"fasciculo/forms/widgets"
	"fasciculo/model"
	"fasciculo/model/isbd"
	"fasciculo/store"
	"fasciculo/store/storetest"
	"fasciculo/ui/internal/work"
)

func must[T any](value T, err error) T {
	if err != nil {
		panic(err)
	}
	return value
}

// user works the whole window on Fyne's test driver, over a real catalogue. Keys
// are routed as the real driver routes them, and time passes only when told to.
type user struct {
	t         testing.TB
	shell     *shell
	catalogue *store.Catalogue
	opened    []string
	// hurried, while set, leaves background work unanswered between keys.
	hurried bool
	clicks  int

	mutex          sync.Mutex
	posted, timers []func()
}

// newUser starts the program in English, past its first-start page, for library IIG.
func newUser(tb testing.TB, records ...model.Record) *user {
	tb.Helper()
	u := newFirstUser(tb)
	for _, record := range records {
		must(u.catalogue.SaveRecord(tb.Context(), record))
	}
	must(0, u.catalogue.ChangeSettings(tb.Context(), func(s *model.Settings) { s.Welcomed, s.LibraryCode = true, "IIG" }))
	u.restart()
	return u
}

// newFirstUser has a new catalogue, and has not started the program yet.
func newFirstUser(tb testing.TB) *user {
	tb.Helper()
	return newUserOf(tb, filepath.Join(tb.TempDir(), "catalogue.db"))
}

func TestMain(m *testing.M) { os.Exit(storetest.OnBothEngines(m)) }

func newUserOf(tb testing.TB, catalogue string) *user {
	tb.Helper()
	return newUserAt(tb, catalogue, false)
}

func newUserAt(tb testing.TB, catalogue string, staysInFile bool) *user {
	tb.Helper()
	tb.Setenv("LANGUAGE", "en_GB") // Fyne complains of the C locale.
	folder := tb.TempDir()
	tb.Setenv("CUPS_SERVER", filepath.Join(folder, "no-cups"))
	u := &user{t: tb, catalogue: must(store.Open(tb.Context(), catalogue))}
	if storetest.Server != nil && !u.catalogue.IsShared() && !staysInFile {
		must(0, u.catalogue.Share(tb.Context(), must(store.ReadLink(storetest.Server.Database(tb)))))
		storetest.ForgetSharing(tb, store.BackupFolder(catalogue))
	}
	must(0, u.catalogue.ChangeSettings(tb.Context(), func(s *model.Settings) { s.Language, s.OutputFolder = "en", folder }))
	tb.Cleanup(func() {
		u.shell.stop()
		must(0, u.catalogue.Close())
	})
	return u
}

func serial(title, number string) model.Record {
	return model.Record{
		Final: true, Description: isbd.Description{
			Elements: []isbd.Element{{Kind: isbd.Title, Text: title}, {Kind: isbd.Number, Text: number}},
		},
	}
}

func (u *user) restart() {
	if u.shell != nil {
		u.shell.stop()
	}
	u.start()
}

// crash starts the program again without letting the last run end its work.
func (u *user) crash() {
	u.shell.frame.Work.Wait()
	u.start()
}

func (u *user) scheduler() work.Scheduler {
	add := func(to *[]func(), run func()) {
		u.mutex.Lock()
		defer u.mutex.Unlock()
		*to = append(*to, run)
	}
	return work.Scheduler{
		Post:  func(run func()) { add(&u.posted, run) },
		After: func(_ time.Duration, run func()) { add(&u.timers, run) },
	}
}

func (u *user) start() {
	u.mutex.Lock()
	u.posted, u.timers = nil, nil
	u.mutex.Unlock()
	app := test.NewTempApp(u.t)
	window := app.NewWindow("")
	window.SetPadded(false)
	u.shell = newShell(app, window, u.catalogue, u.scheduler())
	u.shell.screenRoom = func() fyne.Size { return fyne.NewSize(1920, 1050) }
	u.shell.frame.OpenFile = func(path string) error {
		u.opened = append(u.opened, path)
		return nil
	}
	u.shell.start(must(u.catalogue.Settings(u.t.Context())), "")
	window.Resize(fyne.NewSize(1024, 670))
	u.settle()
}

// drain runs and empties a list of functions, and reports whether it had any.
func (u *user) drain(list *[]func()) bool {
	u.mutex.Lock()
	runs := *list
	*list = nil
	u.mutex.Unlock()
	for _, run := range runs {
		run()
	}
	return len(runs) > 0
}

// settle lets all background work end and be answered.
func (u *user) settle() {
	for more := !u.hurried; more; more = u.drain(&u.posted) {
		u.shell.frame.Work.Wait()
		u.shell.backups.Wait()
	}
}

// wait lets every timer run out.
func (u *user) wait() {
	u.drain(&u.timers)
	u.settle()
}

func (u *user) canvas() fyne.Canvas { return u.shell.frame.Window.Canvas() }

// write types text, in which a tab is the Tab key and a line break is Enter.
func (u *user) write(text string) {
	for _, char := range text {
		switch char {
		case '\t':
			if tabbable, ok := u.canvas().Focused().(fyne.Tabbable); ok && tabbable.AcceptsTab() {
				u.press(fyne.KeyTab)
			} else {
				u.canvas().FocusNext()
			}
		case '\n':
			u.press(fyne.KeyReturn)
		default:
			u.canvas().Focused().TypedRune(char)
		}
		u.settle()
	}
}

// writeAhead is write for text that is all typed before any of it is answered.
func (u *user) writeAhead(text string) {
	u.hurried = true
	u.write(text)
	u.hurried = false
	u.settle()
}

func (u *user) press(keys ...fyne.KeyName) {
	for _, key := range keys {
		if focused := u.canvas().Focused(); focused != nil {
			focused.TypedKey(&fyne.KeyEvent{Name: key})
		} else {
			u.canvas().OnTypedKey()(&fyne.KeyEvent{Name: key})
		}
		u.settle()
	}
}

func (u *user) ctrl(key fyne.KeyName) { u.shortcut(key, fyne.KeyModifierShortcutDefault) }

func (u *user) ctrlShift(key fyne.KeyName) {
	u.shortcut(key, fyne.KeyModifierShortcutDefault|fyne.KeyModifierShift)
}

func (u *user) shortcut(key fyne.KeyName, modifier fyne.KeyModifier) {
	u.t.Helper()
	name := (&desktop.CustomShortcut{KeyName: key, Modifier: modifier}).ShortcutName()
	if key == fyne.KeyZ && modifier == fyne.KeyModifierShortcutDefault {
		name = (&fyne.ShortcutUndo{}).ShortcutName()
	}
	u.runItem(name, func(item *fyne.MenuItem) bool { return item.Shortcut != nil && item.Shortcut.ShortcutName() == name })
}

// menu chooses an item of the menu bar.
func (u *user) menu(label string) {
	u.t.Helper()
	u.runItem(label, func(item *fyne.MenuItem) bool { return item.Label == label })
}

func (u *user) runItem(name string, matches func(*fyne.MenuItem) bool) {
	u.t.Helper()
	items := u.menuItems()
	at := slices.IndexFunc(items, matches)
	if at < 0 {
		u.t.Fatalf("no menu has %s", name)
	}
	items[at].Action()
	u.settle()
}

// menuItems returns every item of the menu bar, submenus included.
func (u *user) menuItems() []*fyne.MenuItem {
	var items []*fyne.MenuItem
	for menus := slices.Clone(u.shell.frame.Window.MainMenu().Items); len(menus) > 0; menus = menus[1:] {
		for _, item := range menus[0].Items {
			items = append(items, item)
			if item.ChildMenu != nil {
				menus = append(menus, item.ChildMenu)
			}
		}
	}
	return items
}

// choose moves down an open pop-up menu, and takes that item.
func (u *user) choose(down int) {
	for range down {
		u.press(fyne.KeyDown)
	}
	u.press(fyne.KeyReturn)
}

// shown is a text in the window, with the objects that hold it, from the outermost.
type shown struct {
	text    string
	holders []fyne.CanvasObject
}

// texts returns all the text in the window, or in the dialog that covers it.
func (u *user) texts() (all []shown) {
	var walk func(fyne.CanvasObject, []fyne.CanvasObject)
	walk = func(object fyne.CanvasObject, holders []fyne.CanvasObject) {
		if object == nil || !object.Visible() {
			return
		}
		holders = append(slices.Clip(holders), object)
		var children []fyne.CanvasObject
		switch o := object.(type) {
		case *widgets.Text:
			all = append(all, shown{o.String(), holders})
		case *widgets.Entry:
			all = append(all, shown{"<" + o.Text + ">", holders})
		case *canvas.Text:
			all = append(all, shown{o.Text, holders})
		case *fyne.Container:
			children = o.Objects
		case fyne.Widget:
			children = test.WidgetRenderer(o).Objects()
		}
		for _, child := range children {
			walk(child, holders)
		}
	}
	if top := u.canvas().Overlays().Top(); top != nil {
		walk(top, nil)
	} else {
		walk(u.canvas().Content(), nil)
	}
	return all
}

func (u *user) screen() string {
	var text strings.Builder
	for _, s := range u.texts() {
		text.WriteString(s.text + "\n")
	}
	return text.String()
}

func (u *user) sees(texts ...string) {
	u.t.Helper()
	screen := u.screen()
	for _, text := range texts {
		if !strings.Contains(screen, text) {
			u.t.Fatalf("%q is not on the screen:\n%s", text, screen)
		}
	}
}

func (u *user) seesNo(text string) {
	u.t.Helper()
	if screen := u.screen(); strings.Contains(screen, text) {
		u.t.Fatalf("%q is on the screen:\n%s", text, screen)
	}
}

func (u *user) records() []model.Record {
	return must(u.catalogue.Search(u.t.Context(), store.Query{}, store.Page{}))
}

// hasStored checks the descriptions in the catalogue, with "*" before each draft.
func (u *user) hasStored(want ...string) {
	u.t.Helper()
	var got []string
	for _, r := range u.records() {
		got = append(got, r.Text())
		if !r.Final {
			got[len(got)-1] = "*" + r.Text()
		}
	}
	u.same("the catalogue", got, want)
}

func (u *user) hasQueued(want ...string) {
	u.t.Helper()
	queue, _, err := u.catalogue.LabelQueue(u.t.Context(), store.Page{})
	var got []string
	for _, c := range must(queue, err) {
		got = append(got, c.Code.Body())
	}
	u.same("the queue", got, want)
}

func (u *user) same(what string, got, want []string) {
	u.t.Helper()
	if strings.Join(got, "\n") != strings.Join(want, "\n") {
		u.t.Fatalf("%s holds %q, want %q", what, got, want)
	}
}
