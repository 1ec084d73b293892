package catalogue

import (
	"context"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/theme"

	"fasciculo/forms"
	"fasciculo/forms/look"
	"fasciculo/forms/widgets"
	"fasciculo/model"
	"fasciculo/model/isbd"
	"fasciculo/model/plain"
	"fasciculo/store"
	"fasciculo/store/exchange"
	"fasciculo/ui/internal/frame"
	"fasciculo/ui/internal/phrase"
	"fasciculo/ui/internal/work"
)

func (s *Screen) buildDetail() fyne.CanvasObject {
	t := s.frame.T
	s.about, s.preview = widgets.NewLine(look.Small), forms.NewPreview("")
	s.holdings = widgets.NewParagraph(look.Small)
	s.receive = widgets.NewButton(t("catalogue.receive"), theme.DownloadIcon(), s.onRecord(s.frame.Receive))
	s.addCopy = widgets.NewButton(t("copies.add"), theme.ContentAddIcon(), s.onRecord(s.receiveOrAdd))
	s.more = widgets.NewButton(t("catalogue.more"), theme.MoreHorizontalIcon(), func() { widgets.Menu(s.more, s.rarerCommands()) })
	buttons := widgets.Flow(6,
		widgets.NewButton(t("catalogue.edit"), theme.DocumentCreateIcon(), s.onRecord(s.frame.Describe)),
		widgets.Tipped(s.receive, t("catalogue.receive_issue")), widgets.Tipped(s.addCopy, t("catalogue.add_copy")),
		widgets.Tipped(widgets.NewButton(t("catalogue.mark_short"), nil, s.onRecords(s.toggleMark)), t("tip.mark")),
		widgets.Tipped(s.more, t("tip.more")))
	card := widgets.NewCard(12, widgets.Border(s.about, widgets.Column(6, s.holdings, buttons), nil, nil, widgets.Tall(112, s.preview)))
	detail := widgets.Above(300, card, widgets.Tall(230, s.copies.Content()))
	detail.Hide()
	return detail
}

func (s *Screen) onSelected(record model.Record) {
	s.showCount()
	s.about.Set(widgets.Muted(phrase.About(s.frame.Words, record)))
	s.preview.Set(record.Lines(s.frame.Settings.Layout()))
	widgets.Show(s.receive, record.Material == isbd.Serial)
	widgets.Show(s.addCopy, record.Material != isbd.Serial)
	s.copies.Show(record.ID)
	s.showHoldings(record.ID)
	if text := s.search.Text; isScan(text) {
		work.Do(s.frame.Work, func(ctx context.Context) (model.Copy, error) {
			return s.frame.Catalogue.FindCopy(ctx, text)
		}, func(c model.Copy, err error) {
			if err == nil && c.Record == record.ID {
				s.copies.Select(c)
			}
		})
	}
}

func (s *Screen) showHoldings(id model.RecordID) {
	f := s.frame
	frame.LoadUnless(s.reading.Next(), f, func(ctx context.Context) (string, error) {
		imported, err := f.Catalogue.Original(ctx, id)
		if err != nil {
			return "", err
		}
		serial, _ := f.Catalogue.Serial(ctx, id) // A record deleted meanwhile has no issues to show.
		return exchange.Statement(store.Whole{Original: imported, Run: serial.Run}), nil
	}, func(statement string) {
		s.holdings.Set(widgets.Bold(f.T("serial.holdings")+" "), widgets.Run{Text: plain.Shorten(statement, 200)})
		widgets.Show(s.holdings, statement != "")
		s.detail.Refresh()
	})
}
