package catalogue

import (
	"context"

	"fasciculo/forms/widgets"
	"fasciculo/model"
	"fasciculo/model/plain"
	"fasciculo/store"
	"fasciculo/store/exchange"
	"fasciculo/ui/internal/frame"
	"fasciculo/ui/internal/transfer"
)

func (s *screen) onImport() { transfer.AskImport(s.frame, s.onSearch) }

func (s *screen) onExport(selected model.Record) {
	records, query := s.chooseScope(selected)
	if len(s.list.Marked) == 0 {
		records.Load(foundRecords)
	}
	transfer.AskExport(s.frame, records, query)
}

func (s *screen) showMARC(record model.Record) { transfer.ShowMARC(s.frame, record) }

func (s *screen) showHoldings(id model.RecordID) {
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
