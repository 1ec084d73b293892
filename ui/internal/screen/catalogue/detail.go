package catalogue

import (
	"context"
	"slices"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/container"
	"fyne.io/fyne/v2/theme"

	"fasciculo/forms"
	"fasciculo/forms/look"
	"fasciculo/forms/widgets"
	"fasciculo/model"
	"fasciculo/model/finding"
	"fasciculo/model/isbd"
	"fasciculo/model/marc"
	"fasciculo/store"
	"fasciculo/store/exchange"
	"fasciculo/ui/internal/frame"
	"fasciculo/ui/internal/panel/stated"
	"fasciculo/ui/internal/phrase"
	"fasciculo/ui/internal/work"
)

func (s *Screen) buildDetail() fyne.CanvasObject {
	t := s.frame.T
	s.about, s.preview = widgets.NewLine(look.Small), forms.NewPreview("")
	s.holdings = widgets.NewParagraph(look.Small)
	s.points = newPointsView()
	s.pointsBox = widgets.NewPanel(look.Tint, widgets.Inset(5, 8, s.points.content))
	s.receive = widgets.NewButton(t("catalogue.receive"), theme.DownloadIcon(), s.onRecord(s.frame.Receive))
	s.addCopy = widgets.NewButton(t("copies.add"), theme.ContentAddIcon(), s.onRecord(s.receiveOrAdd))
	s.more = widgets.NewButton(t("catalogue.more"), theme.MoreHorizontalIcon(), s.onRecords(func(selected []model.Record) {
		widgets.Menu(s.more, append(s.holdingsActions(selected), s.rarerCommands()...))
	}))
	buttons := widgets.Flow(6,
		widgets.NewButton(t("catalogue.edit"), theme.DocumentCreateIcon(), s.onRecord(s.frame.Describe)),
		widgets.Tipped(s.receive, t("catalogue.receive_issue")), widgets.Tipped(s.addCopy, t("catalogue.add_copy")),
		widgets.Tipped(widgets.NewButton(t("catalogue.mark_short"), nil, s.onRecords(s.toggleMark)), t("tip.mark")),
		widgets.Tipped(s.more, t("tip.more")))
	card := widgets.NewCard(12, widgets.Border(s.about, widgets.Column(6, s.holdings, buttons), nil, nil,
		container.New(sharedHeight{}, widgets.Tall(60, s.preview), s.pointsBox)))
	detail := widgets.Above(460, card, widgets.Tall(196, s.copies.Content()))
	detail.Hide()
	return detail
}

// sharedHeight sets the description over the access points, which take half the height when they are shown.
type sharedHeight struct{}

func (sharedHeight) MinSize(objects []fyne.CanvasObject) fyne.Size {
	return objects[0].MinSize().AddWidthHeight(0, objects[0].MinSize().Height)
}

func (sharedHeight) Layout(objects []fyne.CanvasObject, size fyne.Size) {
	upper := size
	if objects[1].Visible() {
		upper.Height = (size.Height - widgets.Gap) / 2
	}
	objects[0].Resize(upper)
	objects[1].Resize(upper)
	objects[1].Move(fyne.NewPos(0, size.Height-upper.Height))
}

func (s *Screen) onSelected(record model.Record) {
	s.showCount()
	s.about.Set(widgets.Muted(phrase.About(s.frame.Words, record)))
	s.preview.Set(record.Lines(s.frame.Settings.Layout()))
	widgets.Show(s.receive, record.IsSerial())
	widgets.Show(s.addCopy, !record.IsSerial())
	s.copies.Show(record.ID)
	s.showPoints(record, nil, nil)
	s.showHoldings(record)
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

// showHoldings adds what the record does not hold by itself: its holdings, its earlier and later titles, and the doubts of its import.
func (s *Screen) showHoldings(record model.Record) {
	f, language := s.frame, isbd.Language(s.frame.Words.Language())
	type beyond struct {
		statement string
		unread    []string
		related   []marc.Related
		doubts    []finding.Finding
	}
	frame.LoadUnless(s.reading.Next(), f, func(ctx context.Context) (b beyond, err error) {
		w := store.Whole{Record: record}
		if w.Original, err = f.Catalogue.Original(ctx, record.ID); err != nil {
			return b, err
		}
		serial, _ := f.Catalogue.Serial(ctx, record.ID) // A record deleted meanwhile has no issues to show.
		b.related = exchange.ToMARC(w, model.CopyField{}, nil).Related(language)
		for _, linked := range []marc.Related{{Relation: f.T("serial.continues"), Title: serial.Earlier}, {Relation: f.T("access.later"), Title: serial.Later}} {
			if linked.Title != "" && !slices.ContainsFunc(b.related, func(r marc.Related) bool { return r.Title == linked.Title }) {
				b.related = append(b.related, linked)
			}
		}
		b.statement, b.unread = serial.Run.Statement(), serial.Run.Unread()
		b.doubts, err = f.Catalogue.Doubts(ctx, record.ID)
		return b, err
	}, func(b beyond) {
		if len(b.related)+len(b.doubts) > 0 {
			s.showPoints(record, b.related, b.doubts)
		}
		s.holdings.Set(append([]widgets.Run{widgets.Bold(f.T("serial.holdings") + " ")}, stated.Summary(f, b.statement, b.unread, 160)...)...)
		widgets.Show(s.holdings, b.statement != "")
		s.detail.Refresh()
	})
}
