// Package labelling is the Labels screen: the queue, and the sheet it will fill.
package labelling

import (
	"context"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/theme"

	"fasciculo/forms/look"
	"fasciculo/forms/widgets"
	"fasciculo/model"
	"fasciculo/store"
	"fasciculo/ui/internal/frame"
	"fasciculo/ui/internal/phrase"
	"fasciculo/ui/internal/printing"
)

// jobLimit is the most labels printed at one go. A longer queue takes several.
const jobLimit = 10000

type screen struct {
	frame   *frame.Frame
	heading *widgets.Text
	list    *widgets.List[model.Copy]
	panel   *printing.Panel
	print   *widgets.Button
	remove  *widgets.Button
	content fyne.CanvasObject
}

// New returns the screen.
func New(f *frame.Frame) frame.Screen {
	s := &screen{frame: f, panel: printing.NewPanel(f), heading: widgets.NewLine(theme.SizeNameText)}
	s.list = widgets.NewList(func(c model.Copy) widgets.ListRow {
		return widgets.ListRow{First: []widgets.Run{widgets.Bold(c.Title)}, Second: []widgets.Run{widgets.Muted(phrase.Copy(f.Words, c))}}
	})
	s.list.OnLoaded = s.onLoaded
	s.list.OnActivated = func(c model.Copy) { printing.Ask(f, []model.Copy{c}, s.list.Reload) }
	s.remove = widgets.NewButton(f.T("labels.remove"), nil, s.onRemove)
	s.print = widgets.NewMainButton(f.T("printing.make"), theme.DocumentPrintIcon(), s.onPrint)
	queue := widgets.Border(widgets.Border(nil, nil, nil, s.remove, widgets.Middle(s.heading)), nil, nil, nil, s.list)
	help := widgets.Middle(widgets.NewParagraph(look.Small, widgets.Muted(f.T("printing.start_help"))))
	sheet := widgets.Border(nil, widgets.Border(nil, nil, nil, widgets.Middle(s.print), help), nil, nil, s.panel.Content())
	s.content = frame.Page(f.T("screen.labels.name"), nil, widgets.Border(nil, nil, widgets.Wide(370, queue), nil, widgets.NewCard(12, sheet)))
	return s
}

func (s *screen) Content() fyne.CanvasObject { return s.content }

func (s *screen) Enter() {
	s.panel.Focus()
	s.list.Load(frame.Pages(context.Background(), s.frame, s.frame.Catalogue.LabelQueue), s.frame.T("labels.empty"))
}

func (s *screen) Commands() []widgets.Command {
	t := s.frame.T
	return []widgets.Command{
		{Label: t("printing.make"), Key: fyne.KeyP, Run: s.onPrint},
		{Label: t("labels.go"), Key: fyne.KeyJ, Run: s.list.Focus},
		{Label: t("labels.remove"), Key: fyne.KeyDelete, Shift: true, Run: s.onRemove},
	}
}

func (s *screen) TypedKey(key *fyne.KeyEvent) {
	switch key.Name {
	case fyne.KeyReturn, fyne.KeyEnter:
		s.onPrint()
	case fyne.KeyPageDown:
		s.panel.Turn(1)
	case fyne.KeyPageUp:
		s.panel.Turn(-1)
	case fyne.KeyEscape:
		s.panel.Focus()
	}
}

func (s *screen) onLoaded(total int) {
	s.heading.Set(widgets.Bold(s.frame.Words.N("labels.count", total)))
	s.remove.SetEnabled(total > 0)
	frame.Load(s.frame, func(ctx context.Context) ([]model.Copy, error) {
		copies, _, err := s.frame.Catalogue.LabelQueue(ctx, store.Page{Limit: jobLimit})
		return copies, err
	}, func(copies []model.Copy) {
		s.panel.Set(copies)
		s.print.SetEnabled(len(copies) > 0)
	})
}

func (s *screen) onPrint() {
	if !s.print.Disabled() {
		s.panel.Print(s.list.Reload)
	}
}

func (s *screen) onRemove() {
	f := s.frame
	c, ok := s.list.Selected()
	if !ok {
		return
	}
	f.Change(func(ctx context.Context) error { return f.Catalogue.UnqueueLabels(ctx, c) }, func() {
		s.list.Reload()
		f.Status.SayWithUndo(f.T("labels.removed", phrase.Copy(f.Words, c)), func() {
			f.Change(func(ctx context.Context) error { return f.Catalogue.QueueLabels(ctx, c.ID) }, s.list.Reload)
		})
	})
}
