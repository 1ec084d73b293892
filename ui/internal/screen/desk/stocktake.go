package desk

import (
	"cmp"
	"context"
	"slices"
	"strconv"

	"fasciculo/forms/widgets"
	"fasciculo/model"
	"fasciculo/model/plain"
	"fasciculo/model/tabular"
	"fasciculo/store"
	"fasciculo/ui/internal/frame"
	"fasciculo/ui/internal/phrase"
)

// resumeStocktake takes up the stocktake where it was left, however long ago.
func (s *screen) resumeStocktake() {
	var (
		counted  int
		location string
	)
	s.frame.Change(func(ctx context.Context) (err error) {
		counted, location, err = s.frame.Catalogue.StocktakeSoFar(ctx)
		return err
	}, func() {
		s.counted, s.next.Location = counted, cmp.Or(s.next.Location, location)
		s.showTask()
	})
}

func (s *screen) onPlace() {
	f, fields := s.frame, s.frame.NewFields()
	s.setMode(model.Stocktake)
	place, box := fields.Add("stocktake.location", s.next.Location)
	fields.Ask(frame.Dialog{
		Title: f.T("desk.mode.stocktake"), Message: f.T("stocktake.place_help"), Content: widgets.Middle(box),
		Confirm: f.T("common.choose"), OnDismiss: s.Enter, OnConfirm: func() {
			s.next.Location = plain.Clean(place.Text)
			s.showTask()
			s.Enter()
		},
	})
}

func (s *screen) onStocktakeResult() {
	f := s.frame
	s.setMode(model.Stocktake)
	frame.Wait(f, f.T("stocktake.title"), func(ctx context.Context, _ func(float64)) ([]store.Discrepancy, error) {
		return f.Catalogue.StocktakeResult(ctx)
	}, s.showStocktakeResult)
}

func (s *screen) showStocktakeResult(result []store.Discrepancy) {
	f := s.frame
	t := tabular.Table{Title: f.T("stocktake.title") + " · " + today().Shown(), Columns: []tabular.Column{
		f.Column("table.state", 2), f.Column("table.title", 3), f.Column("table.copy", 3), f.Column("table.inventory", 1.4),
		f.Column("stocktake.location", 1.5), f.Column("stocktake.found_at", 1.5),
	}}
	faults := map[store.Fault]int{}
	for _, d := range result {
		faults[d.Fault]++
		row := []string{
			f.T("stocktake.fault." + string(d.Fault)), d.Copy.Title, phrase.Copy(f.Words, d.Copy),
			d.Copy.Inventory, d.Copy.Location, d.FoundAt,
		}
		if d.Fault == store.FoundUnknown {
			row[1], row[2] = d.Scanned, ""
		}
		t.Rows = append(t.Rows, row)
	}
	summary := f.T("stocktake.summary", strconv.Itoa(s.counted), strconv.Itoa(faults[store.Missing]), strconv.Itoa(faults[store.Misplaced]),
		strconv.Itoa(len(result)-faults[store.Missing]-faults[store.Misplaced]))
	table := widgets.NewTable()
	t.Note = summary
	table.Show(t, f.T("stocktake.all_well"))
	var closeReport func()
	table.OnOpened = func([]string) {
		if c := result[table.Index()].Copy; c.ID != 0 {
			closeReport()
			f.ShowCopy(c)
		}
	}
	table.Actions = func(rows [][]string) []widgets.Command {
		show := widgets.Command{Label: f.T("copies.show")}
		if len(rows) == 1 && result[table.Index()].Copy.ID != 0 {
			show.Run = func() { table.OnOpened(nil) }
		}
		return []widgets.Command{show}
	}
	end := widgets.NewButton(f.T("stocktake.end"), nil, func() { s.confirmEnd(closeReport) })
	closeReport = f.Report(frame.Dialog{
		Title: f.T("stocktake.title"), Message: summary, Dismiss: f.T("stocktake.go_on"), OnDismiss: s.Enter,
	}, table, "stocktake.file", end)
}

func (s *screen) confirmEnd(closeReport func()) {
	f := s.frame
	f.Ask(frame.Dialog{Title: f.T("stocktake.end"), Message: f.T("stocktake.end_ask"), Confirm: f.T("stocktake.end"), OnConfirm: func() {
		f.Change(f.Catalogue.EndStocktake, func() {
			closeReport()
			s.counted, s.next.Location = 0, ""
			s.lines = slices.DeleteFunc(s.lines, func(l *scanLine) bool { return l.Mode == model.Stocktake })
			s.list.Reload()
			s.setMode(model.LookUp)
		})
	}})
}

// Follow implements frame.Follower.
func (s *screen) Follow() {
	if s.mode.Value() == model.Stocktake {
		frame.Load(s.frame, func(ctx context.Context) (int, error) {
			counted, _, err := s.frame.Catalogue.StocktakeSoFar(ctx)
			return counted, err
		}, func(counted int) {
			s.counted = counted
			s.showTask()
		})
	}
}
