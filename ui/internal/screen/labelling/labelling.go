// Package labelling is the Labels screen: which copies, and the sheet they will fill.
package labelling

import (
	"context"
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
)

const (
	// jobLimit is the most copies listed at one go. A longer queue takes several.
	jobLimit = 10000
	// maxEach is the most labels of one copy.
	maxEach = 99
)

// source is which of the two lists is being printed.
type source int

const (
	queued source = iota
	chosen
)

type screen struct {
	frame *frame.Frame
	items [2][]model.LabelItem
	// beyond counts the queued copies that are past the limit.
	beyond int

	source  *widgets.Choice[source]
	scan    *widgets.Entry
	list    *widgets.List[model.LabelItem]
	count   *widgets.Text
	panel   *printing.Panel
	buttons []*widgets.Button
	content fyne.CanvasObject
}

// New returns the screen.
func New(f *frame.Frame) frame.Screen {
	s := &screen{frame: f, panel: printing.NewPanel(f), count: widgets.NewLine(look.Small), scan: widgets.NewEntry()}
	s.source = widgets.NewChoice([]widgets.Option[source]{
		{Value: queued, Label: f.T("labels.queue")}, {Value: chosen, Label: f.T("labels.chosen")},
	}, queued, s.show)
	s.scan.SetPlaceHolder(f.T("labels.scan_hint"))
	s.scan.OnKey = s.onScanKey
	s.list = widgets.NewList(func(item model.LabelItem) widgets.ListRow {
		row := widgets.ListRow{
			First: []widgets.Run{widgets.Bold(item.Copy.Title)}, Second: []widgets.Run{widgets.Muted(phrase.Copy(f.Words, item.Copy))},
		}
		if item.Labels(f.Settings.Labelling.Kind) > item.Count {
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
	left := widgets.Border(widgets.Column(6, widgets.Row(s.source), s.scan),
		widgets.Border(nil, nil, nil, tools, widgets.Middle(s.count)), nil, nil, s.list)

	s.buttons = []*widgets.Button{
		widgets.NewMainButton(f.T("printing.print"), theme.DocumentPrintIcon(), s.whenReady(s.panel.Print)),
		widgets.NewButton(f.T("printing.save"), theme.DocumentSaveIcon(), s.whenReady(s.panel.Save)),
	}
	help := widgets.Middle(widgets.NewParagraph(theme.SizeNameCaptionText, widgets.Muted(f.T("printing.start_help"))))
	right := widgets.Border(nil, widgets.Border(nil, nil, nil, widgets.Middle(widgets.Row(s.buttons[0], s.buttons[1])), help),
		nil, nil, s.panel.Content())
	controls := widgets.Row(layout.NewSpacer(),
		widgets.NewButton(f.T("labels.of_title"), theme.ContentAddIcon(), s.onTitle),
		widgets.NewButton(f.T("labels.earlier"), theme.HistoryIcon(), s.onEarlier))
	s.content = frame.Page(f.T("screen.labels.name"), controls,
		widgets.Border(nil, nil, nil, nil, widgets.Shares([]float32{270, 620}, left, widgets.NewCard(12, right))))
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
		{},
		{Label: t("labels.of_title"), Key: fyne.KeyT, Run: s.onTitle},
		{Label: t("labels.scan"), Key: fyne.KeyF, Run: func() { widgets.Focus(s.scan) }},
		{Label: t("labels.earlier"), Key: fyne.KeyH, Run: s.onEarlier},
		{Label: t("labels.go"), Key: fyne.KeyJ, Run: s.list.Focus},
		{Label: t("labels.remove"), Key: fyne.KeyDelete, Shift: true, Run: s.onRemove},
		{Label: t("labels.clear"), Run: func() { s.replaceChosen(nil) }},
		{},
		{Label: t("printing.choose_sheet"), Key: fyne.KeyL, Run: s.panel.ChooseSheet},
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

func (s *screen) current() []model.LabelItem { return s.items[s.source.Value()] }

// whenReady returns an action that prints, if there is anything to print.
func (s *screen) whenReady(output func(printing.Printed)) func() {
	return func() {
		if from := s.source.Value(); len(s.current()) > 0 {
			output(func(spoilt []model.LabelItem) {
				if from == chosen {
					s.items[chosen] = spoilt
				}
				s.reload()
			})
		}
	}
}

// reload reads the queue again, and the chosen copies as they are now.
func (s *screen) reload() {
	var (
		catalogue = s.frame.Catalogue
		fresh     = map[model.CopyID]model.Copy{}
		earlier   = slices.Clone(s.items[chosen])
		total     int
	)
	frame.Load(s.frame, func(ctx context.Context) (queue []model.Copy, err error) {
		for _, item := range earlier {
			fresh[item.Copy.ID], _ = catalogue.Copy(ctx, item.Copy.ID) // One that is gone is left empty.
		}
		queue, total, err = catalogue.LabelQueue(ctx, store.Page{Limit: jobLimit})
		return queue, err
	}, func(queue []model.Copy) {
		for i, item := range s.items[chosen] {
			if c, read := fresh[item.Copy.ID]; read {
				s.items[chosen][i].Copy = c
			}
		}
		s.items[chosen] = slices.DeleteFunc(s.items[chosen], func(item model.LabelItem) bool {
			return item.Copy.ID == 0 || item.Copy.BoundIn != "" || item.Copy.IsUnbound()
		})
		s.items[queued], s.beyond = phrase.LabelsOf(queue, 1), total-len(queue)
		if len(s.items[chosen]) == 0 {
			s.source.Load(queued)
		}
		s.show(s.source.Value())
	})
}

func (s *screen) show(from source) {
	s.source.Load(from)
	s.list.Load(widgets.Items(s.current), s.frame.T([]string{"labels.empty", "labels.none_chosen"}[from]))
	s.changed()
}

// changed follows each change of the list that is shown.
func (s *screen) changed() {
	total := s.panel.Labels(s.current())
	text := s.frame.Words.N("labels.count", total)
	if s.beyond > 0 && s.source.Value() == queued {
		text += s.frame.T("labels.beyond", strconv.Itoa(s.beyond))
	}
	s.count.Set(widgets.Bold(text))
	for _, button := range s.buttons {
		button.SetEnabled(total > 0)
	}
	s.list.Reload()
	s.panel.Set(s.current())
}
