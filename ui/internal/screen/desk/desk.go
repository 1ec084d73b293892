// Package desk is the screen on which copies are scanned: looked up, consulted, lent, returned and counted.
package desk

import (
	"cmp"
	"time"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/container"
	"fyne.io/fyne/v2/theme"

	"fasciculo/forms/look"
	"fasciculo/forms/widgets"
	"fasciculo/model"
	"fasciculo/model/isbd"
	"fasciculo/model/plain"
	"fasciculo/store"
	"fasciculo/ui/internal/frame"
)

type screen struct {
	frame *frame.Frame
	mode  *widgets.Choice[model.DeskMode]
	field *widgets.Entry
	// next holds what the next scan needs besides its mode and text.
	next                store.DeskScan
	counted, unanswered int
	// lines has the latest first.
	lines []*scanLine
	// borrowers are as they were last read.
	borrowers []model.Borrower

	about                 *widgets.Text
	borrower, place, done *widgets.Button
	undo                  *widgets.Button
	result                *result
	list                  *widgets.List[*scanLine]
	content               fyne.CanvasObject
}

// New returns the screen.
func New(f *frame.Frame) frame.Screen {
	s := &screen{frame: f, field: widgets.NewEntry(), about: widgets.NewLine(theme.SizeNameText)}
	s.mode = widgets.NewChoice(widgets.Translated(f.Words, "desk.mode.", model.DeskModes()), model.LookUp, s.setMode)
	s.field.SetPlaceHolder(f.T("desk.scan_hint"))
	s.field.TakesTab, s.field.OnKey = true, s.onKey
	s.borrower = widgets.NewButton(f.T("desk.borrower"), theme.AccountIcon(), s.onBorrower)
	s.place = widgets.NewButton(f.T("stocktake.place"), nil, s.onPlace)
	s.done = widgets.NewButton(f.T("stocktake.result"), theme.ListIcon(), s.onStocktakeResult)
	s.undo = widgets.NewButton(f.T("desk.undo"), theme.ContentUndoIcon(), s.onUndo)
	s.result = newResult(f, s.onReceive, s.onLookUp)
	s.list = widgets.NewList(func(l *scanLine) widgets.ListRow { return describe(f, l) })
	s.list.OnSelected = func(l *scanLine) {
		s.result.show(l)
		s.undo.SetEnabled(l.canUndo())
	}
	s.list.Actions, s.list.OnOpened = s.scanActions, s.openScan
	s.list.OnRune = func(r rune) { // A scan that starts while the list has the keyboard.
		s.Enter()
		s.field.TypedRune(r)
	}
	s.list.Load(widgets.Items(func() []*scanLine { return s.lines }), f.T("desk.no_scans"))
	s.undo.Disable()

	task := widgets.Tall(36, widgets.Border(nil, nil, nil, widgets.Row(s.borrower, s.place, s.done), widgets.Middle(s.about)))
	find := widgets.Tipped(widgets.NewButton(f.T("desk.find"), theme.SearchIcon(), s.onFind), f.T("desk.find_tip"))
	top := widgets.Column(8, widgets.Row(s.mode), widgets.Border(nil, nil, nil, find, container.NewThemeOverride(s.field, look.Large())),
		task, s.result.content)
	heading := widgets.Border(nil, nil, nil, s.undo, widgets.Middle(widgets.NewLine(theme.SizeNameText, widgets.Bold(f.T("desk.scans")))))
	controls := widgets.Row(widgets.NewChip(f.T("loans.command"), s.onLoans), widgets.NewChip(f.T("statistics.command"), s.onStatistics))
	s.content = frame.Page(f.T("screen.desk.name"), widgets.Middle(controls),
		widgets.Border(widgets.Column(8, top, heading), nil, nil, nil, s.list))
	if s.showTask(); f.Catalogue.IsShared() {
		s.readBorrowers()
	}
	return s
}

func (s *screen) Content() fyne.CanvasObject { return s.content }

func (s *screen) Enter() { widgets.Focus(s.field) }

func (s *screen) Commands() []widgets.Command {
	t := s.frame.T
	var commands []widgets.Command
	for i, key := range []fyne.KeyName{fyne.KeyB, fyne.KeyU, fyne.KeyP, fyne.KeyD, fyne.KeyI} {
		mode := model.DeskModes()[i]
		commands = append(commands, widgets.Command{Label: t("desk.mode." + string(mode)), Key: key, Run: func() { s.setMode(mode) }})
	}
	return append(commands, []widgets.Command{
		{},
		{Label: t("desk.find"), Key: fyne.KeyF, Run: s.onFind},
		{Label: t("desk.borrower"), Key: fyne.KeyL, Run: s.onBorrower},
		{Label: t("stocktake.place"), Key: fyne.KeyK, Run: s.onPlace},
		{Label: t("stocktake.result"), Key: fyne.KeyT, Run: s.onStocktakeResult},
		{Label: t("desk.receive"), Key: fyne.KeyR, Run: s.onReceive},
		s.frame.LookUpCommand(s.onLookUp),
		{Label: t("desk.undo"), Key: fyne.KeyDelete, Shift: true, Run: s.onUndo},
		{},
		{Label: t("loans.command"), Key: fyne.KeyO, Run: s.onLoans},
		{Label: t("statistics.command"), Key: fyne.KeyE, Run: s.onStatistics},
	}...)
}

func (s *screen) TypedKey(*fyne.KeyEvent) { s.Enter() }

func (s *screen) onKey(key *fyne.KeyEvent) bool {
	switch {
	case key.Name == fyne.KeyReturn || key.Name == fyne.KeyTab:
		s.onScan()
	case key.Name == fyne.KeyEscape:
		s.field.Load("")
	case key.Name == fyne.KeyDelete && s.field.Text == "":
		s.onUndo()
	default:
		return s.list.HandleKey(key)
	}
	return true
}

func (s *screen) setMode(mode model.DeskMode) {
	s.mode.Load(mode)
	s.result.clear()
	s.Enter()
	switch mode {
	case model.Lend:
		s.onBorrower() // Always asked, so that no loan goes to the reader before.
	case model.Stocktake:
		s.resumeStocktake()
	default:
	}
	s.showTask()
}

func (s *screen) showTask() {
	f, mode := s.frame, s.mode.Value()
	widgets.Show(s.borrower, mode == model.Lend)
	widgets.Show(s.place, mode == model.Stocktake)
	widgets.Show(s.done, mode == model.Stocktake)
	switch {
	case mode == model.Lend && s.next.Borrower.ID != 0:
		s.about.Set(widgets.Bold(f.T("desk.lending", s.next.Borrower.Name, s.next.Due.Shown())))
	case mode == model.Stocktake:
		s.about.Set(widgets.Bold(cmp.Or(s.next.Location, f.T("stocktake.everywhere"))),
			widgets.Muted(" · "+f.Words.N("stocktake.counted", s.counted)))
	default:
		s.about.Set(widgets.Muted(f.T("desk.about." + string(mode))))
	}
}

// onScan empties the field at once, and never opens a dialog, so the next scan
// can start before this one is answered. The work queue keeps them in order.
func (s *screen) onScan() {
	text := s.field.Text
	s.field.Load("")
	if plain.Clean(text) != "" {
		s.scan(text)
	}
}

func (s *screen) scan(text string) {
	request := s.next
	request.Mode, request.Text = s.mode.Value(), text
	s.serve(request)
}

// onReceive takes an unknown code to Receive, asking for its title if the code does not lead to one.
func (s *screen) onReceive() {
	l, ok := s.list.Selected()
	if !ok || l.Scanned.Status != model.StatusNotReceived {
		return
	}
	f := s.frame
	open := func(r model.Record) { f.ReceiveCode(r, l.Scanned.Code) }
	if id := l.Scanned.Copy.Record; id != 0 {
		f.LoadRecord(id, open)
		return
	}
	f.PickRecord(f.T("desk.which_title"), store.Query{Material: isbd.Serial}, open)
}

func (s *screen) onLookUp() {
	if l, ok := s.list.Selected(); ok {
		s.frame.LookUp(l.unknownNumber())
	} else {
		s.frame.LookUp("")
	}
}

func today() model.Day { return model.DayOf(time.Now()) }
