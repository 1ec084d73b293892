package frame

import (
	"cmp"
	"slices"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/container"
	"fyne.io/fyne/v2/layout"
	"fyne.io/fyne/v2/theme"
	"fyne.io/fyne/v2/widget"

	"fasciculo/forms"
	"fasciculo/forms/widgets"
	"fasciculo/model/finding"
)

// Dialog is a question or a notice. Enter confirms it and Escape closes it.
type Dialog struct {
	Title   string
	Message string
	// Content, unless nil, goes under the message.
	Content fyne.CanvasObject
	// Foot, unless nil, stays in view under them even if they have to scroll.
	Foot fyne.CanvasObject
	// Size is the least size of the message and content. Its zero value suits a message.
	Size fyne.Size
	// Confirm labels the main button, and OnConfirm is what it does. A notice has neither.
	Confirm   string
	OnConfirm func()
	// Risky makes the other button the main one, where confirming cannot be undone.
	Risky bool
	// Valid, unless nil, must report true for Confirm to close the dialog.
	Valid func() bool
	// Dismiss labels the other button, in place of Cancel or Close.
	Dismiss   string
	OnDismiss func()
	// Other, unless empty, labels a third answer.
	Other   string
	OnOther func()
	// Focus, unless nil, gives the keyboard to the content in place of the main button.
	Focus func()
	// OnDrop, unless nil, takes the files that are dropped on the window.
	OnDrop func(paths []string)
	// Echo repeats the status bar's notices beside the button of a dialog that has no other, and may cover the bar.
	Echo bool
}

type openDialog struct {
	popUp                          *widget.PopUp
	confirm, dismiss, other, focus func()
	message                        string
	drop                           func(paths []string)
	tips                           *widgets.TipLayer
	echo                           *echo
}

// Ask shows a dialog, and returns a function that closes it with no answer.
func (f *Frame) Ask(d Dialog) (closeDialog func()) {
	open := &openDialog{message: d.Message, drop: d.OnDrop, focus: d.Focus}
	closeDialog = func() { f.close(open) }
	answer := func(then func()) {
		closeDialog()
		if then != nil {
			then()
		}
	}
	open.dismiss = func() { answer(d.OnDismiss) }
	open.other = func() { answer(d.OnOther) }
	open.confirm = func() {
		if d.Valid == nil || d.Valid() {
			answer(d.OnConfirm)
		}
	}

	buttons, main := f.buttons(d, open)
	if d.Size.Width == 0 {
		d.Size.Width = 480
	}
	title := widgets.NewLine(theme.SizeNameSubHeadingText, widgets.Bold(d.Title))
	foot := buttons
	if d.Foot != nil {
		foot, d.Size.Height = widgets.Column(widgets.Gap, d.Foot, buttons), d.Size.Height-d.Foot.MinSize().Height-widgets.Gap
	}
	around := fyne.NewSize(48, 60+title.MinSize().Height+foot.MinSize().Height)
	open.tips = widgets.NewTipLayer(widgets.Inset(12, 16, widgets.Border(title, foot, nil, nil, f.body(d, around))))
	open.popUp = widget.NewModalPopUp(open.tips.Content, f.Window.Canvas())
	if open.focus == nil {
		open.focus = func() { f.Window.Canvas().Focus(main) }
	}
	f.show(open)
	return closeDialog
}

// fitted returns a size, or as much of it as the window has beside a margin.
func (f *Frame) fitted(size, margin fyne.Size) fyne.Size {
	if room := f.Window.Canvas().Size().Subtract(margin); room.Width > 0 && room.Height > 0 {
		return size.Min(room)
	}
	return size
}

// body returns a dialog's message and content, which scroll if the window is too small for them and what goes around them.
func (f *Frame) body(d Dialog, around fyne.Size) fyne.CanvasObject {
	var message fyne.CanvasObject
	d.Size = f.fitted(d.Size, around)
	if d.Message != "" {
		message = widgets.NewParagraph(theme.SizeNameText, widgets.Run{Text: d.Message})
		message.Resize(fyne.NewSize(d.Size.Width, 0)) // Its height follows from its width.
	}
	body := widgets.Wide(d.Size.Width, widgets.Tall(d.Size.Height, widgets.Border(message, nil, nil, nil, d.Content)))
	least := body.MinSize()
	if room := f.fitted(least, around); room != least {
		scroll := container.NewScroll(body)
		scroll.SetMinSize(room)
		return scroll
	}
	return body
}

func (f *Frame) show(open *openDialog) {
	f.dialogs = append(f.dialogs, open)
	open.popUp.Show()
	open.focus()
}

// close takes a dialog away. Fyne takes those above it too, so they are shown again.
func (f *Frame) close(open *openDialog) {
	at := slices.Index(f.dialogs, open)
	if at < 0 {
		return
	}
	closing := slices.Clone(f.dialogs[at:])
	f.dialogs = slices.Delete(f.dialogs, at, len(f.dialogs))
	open.tips.Release()
	for _, d := range slices.Backward(closing) {
		d.popUp.Hide()
	}
	for _, above := range closing[1:] {
		f.show(above)
	}
	if open.echo != nil {
		f.Status.handDown(open)
	}
}

func (f *Frame) buttons(d Dialog, open *openDialog) (row fyne.CanvasObject, main *widgets.Button) {
	dismiss := d.Dismiss
	if d.Confirm == "" {
		if dismiss == "" {
			dismiss = f.T("common.close")
		}
		main = widgets.NewMainButton(dismiss, nil, open.dismiss)
		open.confirm = open.dismiss
		if d.Echo {
			open.echo = newEcho(f)
			return widgets.Border(nil, nil, nil, main, open.echo.content), main
		}
		return widgets.Row(layout.NewSpacer(), main), main
	}
	if dismiss == "" {
		dismiss = f.T("common.cancel")
	}
	if d.Risky {
		main = widgets.NewMainButton(dismiss, nil, open.dismiss)
		return widgets.Row(layout.NewSpacer(), widgets.NewButton(d.Confirm, nil, open.confirm), main), main
	}
	main = widgets.NewMainButton(d.Confirm, nil, open.confirm)
	if d.Other != "" {
		return widgets.Row(widgets.NewButton(dismiss, nil, open.dismiss), layout.NewSpacer(), widgets.NewButton(d.Other, nil, open.other), main), main
	}
	return widgets.Row(layout.NewSpacer(), widgets.NewButton(dismiss, nil, open.dismiss), main), main
}

// canRestore reports whether an error is one that this window's backups would answer.
func (f *Frame) canRestore(err error) bool {
	return f.Backups != nil && finding.Is(err, "store.damaged")
}

// Explain words an error, and for a damaged catalogue says where its backups are.
func (f *Frame) Explain(err error) string {
	if f.canRestore(err) {
		return f.Words.Error(err) + " " + f.T("backup.where")
	}
	return f.Words.Error(err)
}

// Fail shows an error, unless it is being shown already.
func (f *Frame) Fail(err error) {
	d := Dialog{Title: f.T("common.failed"), Message: f.Explain(err)}
	if f.canRestore(err) {
		d.Confirm, d.OnConfirm, d.Dismiss = f.T("backup.title")+"…", f.Backups, f.T("common.close")
	}
	if !slices.ContainsFunc(f.dialogs, func(open *openDialog) bool { return open.message == d.Message }) {
		f.Ask(d)
	}
}

// Covered reports whether a dialog or menu lies over the screen.
func (f *Frame) Covered() bool { return f.Window.Canvas().Overlays().Top() != nil }

// DialogKey gives a key to the dialog on top, and reports whether anything covers the screen.
func (f *Frame) DialogKey(key *fyne.KeyEvent) bool {
	top := f.Window.Canvas().Overlays().Top()
	last := len(f.dialogs) - 1
	switch {
	case top == nil:
		return false
	case last < 0 || top != fyne.CanvasObject(f.dialogs[last].popUp):
		if key.Name == fyne.KeyEscape {
			top.Hide() // One of Fyne's own dialogs, which ignore the keyboard.
		}
	case key.Name == fyne.KeyEscape:
		f.dialogs[last].dismiss()
	case key.Name == fyne.KeyReturn || key.Name == fyne.KeyEnter:
		f.dialogs[last].confirm()
	}
	return true
}

// Notify shows a notice that must be read.
func (f *Frame) Notify(title, message string) {
	f.Ask(Dialog{Title: title, Message: message})
}

// ShowGuide shows a guide, and calls done if its answer is accepted.
func (f *Frame) ShowGuide(guide *forms.Guide, confirm string, done func()) {
	f.Ask(Dialog{
		Title: guide.Title, Message: guide.Help, Content: guide.Content(), Size: fyne.NewSize(600, 0),
		Confirm: confirm, Valid: guide.Valid, OnConfirm: done, Dismiss: f.T("common.close"), Focus: guide.Focus,
	})
}

// DialogDrop gives dropped files to the dialog on top, and reports whether there is one.
func (f *Frame) DialogDrop(paths []string) bool {
	last := len(f.dialogs) - 1
	if last >= 0 && f.dialogs[last].drop != nil {
		f.dialogs[last].drop(paths)
	}
	return last >= 0
}

// AskToDiscard warns of a draft that could not be saved, and goes on if the user gives it up.
func (f *Frame) AskToDiscard(discard func()) {
	f.Ask(Dialog{
		Title: f.T("describe.unsaved_title"), Message: f.T("describe.unsaved"), Dismiss: f.T("describe.keep"),
		Confirm: f.T("describe.discard"), OnConfirm: discard, Risky: true,
	})
}

// Pick shows a dialog that holds a list, and passes on the item that is chosen.
func Pick[T any](f *Frame, d Dialog, list *widgets.List[T], picked func(T)) {
	d.Confirm = cmp.Or(d.Confirm, f.T("common.choose"))
	d.OnConfirm = func() {
		if item, ok := list.Selected(); ok {
			picked(item)
		}
	}
	closeDialog := f.Ask(d)
	list.OnActivated = func(item T) {
		closeDialog()
		picked(item)
	}
}
