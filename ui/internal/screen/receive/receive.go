// Package receive is the screen on which copies of issues are given their codes.
package receive

import (
	"slices"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/container"
	"fyne.io/fyne/v2/layout"
	"fyne.io/fyne/v2/theme"

	"fasciculo/forms"
	"fasciculo/forms/widgets"
	"fasciculo/model"
	"fasciculo/model/issuecode"
	"fasciculo/store"
	"fasciculo/ui/internal/frame"
	"fasciculo/ui/internal/panel/copies"
	"fasciculo/ui/internal/phrase"
	"fasciculo/ui/internal/work"
)

const (
	// formWidth and sideWidth are the least of the form and of the list of copies.
	formWidth, sideWidth = 584, 296
	// formHeight is that of the form with one hint. The grid takes any more that there is.
	formHeight = 404
)

// Screen is Receive.
type Screen struct {
	frame  *frame.Frame
	picker *picker
	form   *forms.Issue
	copies *copies.Panel
	kardex *kardex

	// record is the chosen title, and title what stands for it in codes.
	record model.Record
	title  store.CodeTitle
	serial store.Serial
	// correction is nil while receiving.
	correction *correction
	run        *receiptRun
	// typed is set while the form holds what has not been kept as a draft.
	typed bool
	// unanswered counts the receipts that are being stored.
	unanswered int

	loading, previewing work.Latest

	banner                                 *widgets.Text
	receiving, correcting                  fyne.CanvasObject
	workArea, titleActions, links, content fyne.CanvasObject
}

// New returns the screen, with no title chosen.
func New(f *frame.Frame) *Screen {
	s := &Screen{
		frame: f, run: new(receiptRun), form: forms.NewIssue(f.Words), copies: copies.New(f),
		banner: widgets.NewLabel(theme.SizeNameText),
	}
	s.picker = newPicker(f, s.Open, s.showPicker)
	s.kardex = newKardex(f, s.onCell, s.onStated, s.onItemise)
	s.kardex.grid.OnOpened, s.kardex.grid.OnMenu = s.openCell, s.onCellMenu
	s.copies.OnChanged = s.reloadTitle
	s.copies.ShareActions(s.actOnCells, s.kardex.grid.SelectOne)
	s.form.OnChanged, s.form.OnSubmit = s.onTyped, s.onSubmit
	s.receiving = widgets.Row(layout.NewSpacer(),
		widgets.NewMainButton(f.T("receive.receive"), theme.DownloadIcon(), s.onReceiveButton),
		widgets.NewButton(f.T("receive.receive_and_print"), theme.DocumentPrintIcon(), s.onReceiveAndPrint))
	s.correcting = widgets.Row(layout.NewSpacer(),
		widgets.NewMainButton(f.T("receive.correct"), theme.ConfirmIcon(), s.onSubmit),
		widgets.NewButton(f.T("common.cancel"), nil, s.endCorrection))
	s.banner.Hide()
	s.correcting.Hide()

	form := widgets.Border(nil, widgets.Border(nil, nil, s.form.CheckDigit(), nil, container.NewStack(s.receiving, s.correcting)),
		nil, nil, s.form.Body())
	s.workArea = widgets.Above(formHeight, widgets.Shares([]float32{formWidth, sideWidth}, form, s.copies.Content()),
		widgets.Tall(124, s.kardex.content))
	top := widgets.Border(nil, nil, nil, s.form.Header(), widgets.Captioned(f.T("receive.title"), s.picker.entry))
	link := func(key, tip string, run func()) fyne.CanvasObject {
		return widgets.Tipped(widgets.NewChip(f.T(key), run), f.T(tip))
	}
	s.titleActions = widgets.Row(link("serial.pattern", "tip.pattern", s.onPattern), link("copies.title_shelf", "tip.shelf", s.onShelf),
		link("serial.run", "tip.back_run", s.onBackRun))
	s.links = widgets.Row(s.titleActions, link("claims.command", "tip.claims", s.onClaims))
	s.content = frame.Page(f.T("screen.receive.name"), widgets.Middle(widgets.Row(s.banner, s.links)),
		widgets.Border(top, nil, nil, nil, container.NewStack(s.workArea, s.picker.list, container.NewCenter(widgets.Column(0, widgets.Tall(120, widgets.Row()), s.picker.lookUp)))))
	s.showPicker(true)
	return s
}

// Content implements frame.Screen.
func (s *Screen) Content() fyne.CanvasObject { return s.content }

// Enter implements frame.Screen.
func (s *Screen) Enter() {
	if finished := s.frame.JustFinished; finished != nil && finished.ID == s.frame.Settings.OpenReceipt.Record {
		s.frame.JustFinished = nil // Its title was mended halfway through typing an issue.
	}
	switch finished, had := s.frame.JustFinished, s.frame.Receiving; {
	case finished != nil:
		s.Open(*finished)
	case s.record.ID == 0 && s.frame.Settings.OpenReceipt.Record != 0:
		s.resumeDraft(s.frame.Settings.OpenReceipt)
	case s.record.ID == 0 && had.Correcting.ID != 0:
		s.Correct(had.Correcting, had.WholeIssue)
	case s.record.ID == 0 && had.Record.ID != 0:
		s.Open(had.Record)
	case s.record.ID == 0 || s.picker.list.Visible():
		s.picker.begin()
	default:
		s.focusIssue()
		s.reloadTitle()
	}
}

// Commands implements frame.Screen.
func (s *Screen) Commands() []widgets.Command {
	t := s.frame.T
	return slices.Concat([]widgets.Command{
		{Label: t("receive.receive"), Key: fyne.KeyReturn, Run: s.onSubmit},
		{Label: t("receive.receive_and_print"), Key: fyne.KeyP, Run: s.onReceiveAndPrint},
		{Label: t("form.apply_fix"), Key: fyne.KeyM, Run: s.form.Fix},
		{Label: t("receive.more"), Run: s.withTitle(s.form.ShowMore)},
		{},
		{Label: t("receive.choose_title"), Key: fyne.KeyF, Run: s.picker.begin},
		s.frame.LookUpCommand(s.picker.onLookUp),
		s.copies.Command(),
		{Label: t("serial.go_grid"), Key: fyne.KeyG, Run: s.withTitle(func() { widgets.Focus(s.kardex.grid) })},
		{},
		{Label: t("receive.describe"), Key: fyne.KeyD, Run: s.withTitle(func() { s.frame.Describe(s.record) })},
		{Label: t("serial.pattern"), Key: fyne.KeyE, Run: s.withTitle(s.onPattern)},
		{Label: t("copies.title_shelf"), Key: fyne.KeyU, Run: s.withTitle(s.onShelf)},
		{Label: t("serial.run"), Key: fyne.KeyR, Run: s.withTitle(s.onBackRun)},
		{},
		{Label: t("holdings.menu"), Children: s.holdingsCommands()},
		{Label: t("holdings.claims_menu"), Children: s.claimCommands()},
	}, s.bindingCommands(), []widgets.Command{{Label: t("receive.keys"), Key: fyne.KeyK, Run: s.onTitleKeys}})
}

func (s *Screen) onShelf() { s.copies.ShelveTitle(s.record.ID, s.record.Name()) }

func (s *Screen) withTitle(run func()) func() {
	return func() {
		if s.workArea.Visible() {
			run()
		}
	}
}

// TypedKey implements frame.KeyTaker.
func (s *Screen) TypedKey(key *fyne.KeyEvent) {
	switch {
	case key.Name == fyne.KeyReturn || key.Name == fyne.KeyEnter:
		s.onSubmit()
	case key.Name != fyne.KeyEscape || s.record.ID == 0:
	case s.correction != nil && s.workArea.Visible():
		s.endCorrection()
	default:
		s.showTitle()
		s.focusIssue()
	}
}

// focusIssue gives the keyboard to the number, in which Enter receives, unless the issue is still to be typed.
func (s *Screen) focusIssue() {
	if issue := s.form.Request().Issue; issue.Number+issue.When == "" {
		s.form.Focus(issuecode.FieldYear)
	} else {
		s.form.Focus(issuecode.FieldNumber)
	}
}

func (s *Screen) showPicker(picking bool) {
	widgets.Show(s.picker.list, picking)
	s.picker.lookUp.Hide()
	widgets.Show(s.workArea, !picking)
	widgets.Show(s.titleActions, !picking)
	widgets.Show(s.form.Header(), !picking)
}

func (s *Screen) showTitle() {
	s.picker.entry.Load(phrase.Title(s.frame.Words, s.record.Name()))
	s.showPicker(false)
}

// OpenCode chooses a title, with the form filled in from a code that no copy has.
func (s *Screen) OpenCode(record model.Record, code issuecode.Code) {
	s.Open(record)
	s.loadTitle(record.ID, func(state titleState) {
		request := code.Request()
		request.Title = state.title.Value
		s.form.Load(request)
		s.form.Focus(issuecode.FieldNumber)
		s.preview()
	})
}

// OpenLike chooses a copy's title, with the form filled in for the next copy of its issue, or for one of another kind.
func (s *Screen) OpenLike(c model.Copy, kind issuecode.Kind) {
	s.record = model.Record{ID: c.Record}
	s.setCorrection(nil)
	s.loadTitle(c.Record, func(titleState) {
		issue := c.Issue
		if issue.Kind != kind {
			issue.Kind, issue.Part = kind, ""
		}
		s.propose(issue)
		s.form.Focus(issuecode.FieldNumber)
		s.frame.WhenStored(func() { s.form.TakeOffer(issuecode.FieldCopy) })
	})
}

// Open chooses a title, and proposes the issue that is expected.
func (s *Screen) Open(record model.Record) {
	s.frame.JustFinished = nil
	s.record, s.title, s.serial = record, store.CodeTitle{}, store.Serial{}
	s.setCorrection(nil)
	s.showTitle()
	s.propose(issuecode.Issue{})
	s.form.Focus(issuecode.FieldYear)
	s.loadTitle(record.ID, func(state titleState) {
		switch typed := s.form.Request().Issue != (issuecode.Issue{}); {
		case typed:
		case state.title.Value == "":
			s.form.Focus(issuecode.FieldTitle)
		case s.frame.Settings.LibraryCode == "":
			s.form.Focus(issuecode.FieldLibrary)
		default:
			s.proposeExpected()
		}
	})
}

func (s *Screen) proposeExpected() {
	for _, issue := range s.serial.Run.Expected(1) {
		s.propose(issue)
		s.form.Focus(issuecode.FieldNumber)
	}
}

// propose puts an issue of the chosen title in the form.
func (s *Screen) propose(issue issuecode.Issue) {
	settings := s.frame.Settings
	s.dropDraft()
	s.form.Propose(issuecode.Request{
		Library: settings.LibraryCode, Title: s.title.Value, Issue: issue, Copy: "1", NoCheck: settings.NoCheckDigit,
	}, s.adjust)
	s.kardex.grid.Point(issue)
	s.lock()
	s.preview()
}

func (s *Screen) adjust(proposed, typed issuecode.Issue) issuecode.Issue {
	return s.serial.Run.Adjusted(proposed, typed)
}

func (s *Screen) lock() {
	var locked []issuecode.Field
	if keyIsGiven(s.title) {
		locked = append(locked, issuecode.FieldTitle)
	}
	switch {
	case s.correction == nil && s.frame.Settings.LibraryCode != "":
		locked = append(locked, issuecode.FieldLibrary)
	case s.correction != nil && s.correction.wholeIssue:
		locked = append(locked, issuecode.FieldLibrary, issuecode.FieldCopy, issuecode.FieldCheck)
	}
	s.form.Lock(locked...)
}
