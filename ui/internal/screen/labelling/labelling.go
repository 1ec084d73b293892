// Package labelling is the Labels screen: which copies, and the sheet they will fill.
package labelling

import (
	"cmp"
	"slices"
	"strconv"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/layout"
	"fyne.io/fyne/v2/theme"

	"fasciculo/forms/look"
	"fasciculo/forms/widgets"
	"fasciculo/model"
	"fasciculo/store"
	"fasciculo/ui/internal/frame"
	"fasciculo/ui/internal/panel/printing"
	"fasciculo/ui/internal/phrase"
	"fasciculo/ui/internal/work"
)

// maxEach is the most labels of one copy.
const maxEach = 99

type screen struct {
	frame *frame.Frame
	queue []model.LabelItem
	// beyond counts the queued copies that are more than a batch takes.
	beyond int
	// batch is the one that is shown or, while the queue is, the one that takes the copies picked by hand.
	batch              store.Batch
	onQueue            bool
	batches            []store.BatchSize
	loading, following work.Latest

	source   *widgets.Choice[string]
	order    *widgets.Choice[model.LabelOrder]
	scan     *widgets.Entry
	scanHint *widgets.Hints
	list     *widgets.List[model.LabelItem]
	count    *widgets.Text
	panel    *printing.Panel
	buttons  []*widgets.Button
	left     *fyne.Container
	content  fyne.CanvasObject
}

// New returns the screen.
func New(f *frame.Frame) frame.Screen {
	s := &screen{frame: f, panel: printing.NewPanel(f), count: widgets.NewLine(look.Small), scan: widgets.NewEntry(), scanHint: widgets.NewHints(), onQueue: true}
	s.source = widgets.NewDropdown(s.sources(), "", s.open)
	s.order = widgets.NewDropdown(widgets.Translated(f.Words, "batch.order_", append([]model.LabelOrder{""}, model.LabelOrders()...)), "", s.onOrder)
	s.scan.SetPlaceHolder(f.T("labels.scan_hint"))
	s.scan.OnKey = s.onScanKey
	s.list = widgets.NewList(func(item model.LabelItem) widgets.ListRow {
		row := widgets.ListRow{
			First: []widgets.Run{widgets.Bold(item.Copy.Title)}, Second: []widgets.Run{widgets.Muted(phrase.CopyAndPart(f.Words, item.Copy))},
		}
		if item.Copy.CallNumber != "" {
			row.Second = slices.Insert(row.Second, 0, widgets.Run{Text: item.Copy.CallNumber + "  "})
		}
		if item.Copy.IsVolume() && f.Settings.Labelling.Kind != model.SpineLabel {
			row.Second = append(row.Second, widgets.Muted(" · "+f.T("binding.with_spine")))
		}
		if item.Count != 1 {
			row.Badge = widgets.Run{Text: "× " + strconv.Itoa(item.Count), Color: theme.ColorNamePrimary, Style: fyne.TextStyle{Bold: true}}
		}
		return row
	})
	s.panel.OnKind = s.changed
	s.list.OnActivated, s.list.OnRune = s.onActivated, s.onRune
	s.list.Actions, s.list.OnOpened = s.actions, func(item model.LabelItem) { f.ShowCopy(item.Copy) }
	tools := widgets.Row(
		widgets.NewStepper("−", f.T("labels.one_fewer"), func() { s.onRune('-') }),
		widgets.NewStepper("+", f.T("labels.one_more"), func() { s.onRune('+') }),
		widgets.Tipped(widgets.NewChip(f.T("labels.remove"), s.onRemove), f.T("tip.remove_label")))
	s.left = widgets.Border(widgets.Column(6, s.source, s.order, s.scan, s.scanHint),
		widgets.Border(nil, nil, nil, tools, widgets.Middle(s.count)), nil, nil, s.list)

	s.buttons = []*widgets.Button{
		widgets.NewMainButton(f.T("printing.print"), theme.DocumentPrintIcon(), s.whenReady(s.panel.Print)),
		widgets.NewButton(f.T("printing.save"), theme.DocumentSaveIcon(), s.whenReady(s.panel.Save)),
	}
	help := widgets.Middle(widgets.NewParagraph(theme.SizeNameCaptionText, widgets.Muted(f.T("printing.start_help"))))
	right := widgets.Border(nil, widgets.Border(nil, nil, nil, widgets.Middle(widgets.Row(s.buttons[0], s.buttons[1])), help),
		nil, nil, s.panel.Content())
	controls := widgets.Row(layout.NewSpacer(),
		widgets.NewButton(f.T("batch.new"), theme.ContentAddIcon(), s.onNewBatch),
		widgets.NewButton(f.T("labels.of_title"), theme.SearchIcon(), s.onTitle),
		widgets.Tipped(widgets.NewButton(f.T("batch.pick_list"), theme.ListIcon(), s.onPickList), f.T("batch.pick_tip")),
		widgets.NewButton(f.T("labels.earlier"), theme.HistoryIcon(), s.onEarlier))
	s.content = frame.Page(f.T("screen.labels.name"), controls,
		widgets.Border(nil, nil, nil, nil, widgets.Shares([]float32{270, 620}, s.left, widgets.NewCard(12, right))))
	return s
}

func (s *screen) Content() fyne.CanvasObject { return s.content }

func (s *screen) Enter() {
	s.panel.Focus()
	s.reload()
}

func (s *screen) Commands() []widgets.Command {
	t := s.frame.T
	return []widgets.Command{
		{Label: t("printing.print"), Key: fyne.KeyP, Run: s.whenReady(s.panel.Print)},
		{Label: t("printing.save"), Key: fyne.KeyS, Run: s.whenReady(s.panel.Save)},
		{Label: t("batch.pick_list"), Run: s.onPickList},
		{},
		{Label: t("batch.new"), Key: fyne.KeyB, Run: s.onNewBatch},
		{Label: t("batch.go"), Key: fyne.KeyG, Run: func() { widgets.Focus(s.source) }},
		{Label: t("labels.of_title"), Key: fyne.KeyT, Run: s.onTitle},
		{Label: t("labels.scan"), Key: fyne.KeyF, Run: func() { widgets.Focus(s.scan) }},
		{Label: t("labels.earlier"), Key: fyne.KeyH, Run: s.onEarlier},
		{Label: t("labels.go"), Key: fyne.KeyJ, Run: s.list.Focus},
		{Label: t("labels.remove"), Key: fyne.KeyDelete, Shift: true, Run: s.onRemove},
		{Label: t("batch.delete"), Run: s.onDeleteBatch},
		{},
		{Label: t("printing.choose_sheet"), Key: fyne.KeyL, Run: s.panel.ChooseSheet},
		{Label: t("layout.open"), Key: fyne.KeyD, Run: s.panel.EditLayout},
		{Label: t("calibration.open"), Key: fyne.KeyK, Run: s.panel.Calibrate},
	}
}

func (s *screen) TypedKey(key *fyne.KeyEvent) {
	switch key.Name {
	case fyne.KeyReturn, fyne.KeyEnter:
		s.whenReady(s.panel.Print)()
	case fyne.KeyPageDown:
		s.panel.Turn(1)
	case fyne.KeyPageUp:
		s.panel.Turn(-1)
	case fyne.KeyDelete:
		s.onRemove()
	case fyne.KeyEscape:
		s.panel.Focus()
	}
}

func (s *screen) current() []model.LabelItem {
	if s.onQueue {
		return s.queue
	}
	return s.batch.Items
}

// whenReady returns an action that prints, if there is anything to print.
func (s *screen) whenReady(output func(printing.Printed)) func() {
	return func() {
		if batch, ofQueue := s.batch, s.onQueue; s.panel.Labels(s.current()) > 0 {
			output(func(left []model.LabelItem) {
				if batch.Items = left; !ofQueue {
					s.keep(batch)
				}
				s.reload()
			})
		}
	}
}

func (s *screen) onPickList() {
	if s.panel.Labels(s.current()) > 0 {
		s.panel.PickList(cmp.Or(s.source.Value(), s.frame.T("labels.queue")))
	}
}

// changed follows each change of the list that is shown.
func (s *screen) changed() {
	s.following.Cancel() // What it would bring lacks this change.
	total := s.panel.Labels(s.current())
	text := s.frame.Words.N("labels.count", total)
	if s.beyond > 0 && s.onQueue {
		text += s.frame.T("labels.beyond", strconv.Itoa(s.beyond))
	}
	s.count.Set(widgets.Bold(text))
	for _, button := range s.buttons {
		button.SetEnabled(total > 0)
	}
	s.source.SetOptions(s.sources(), s.source.Value())
	s.list.Reload()
	s.panel.Set(s.current())
}
