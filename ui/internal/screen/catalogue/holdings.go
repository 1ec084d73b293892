package catalogue

import (
	"slices"

	"fyne.io/fyne/v2"

	"fasciculo/forms/widgets"
	"fasciculo/model"
	"fasciculo/ui/internal/panel/stated"
)

// holdingsCommands are those on what the library says that it holds of the selected serials.
func (s *Screen) holdingsCommands() []widgets.Command {
	return []widgets.Command{
		{Label: s.frame.T("holdings.edit"), Key: fyne.KeyT, Run: s.onRecord(s.onStated)},
		{Label: s.frame.T("holdings.itemise"), Key: fyne.KeyI, Run: s.onRecords(s.onItemise)},
	}
}

// holdingsActions are those of holdingsCommands that suit some records.
func (s *Screen) holdingsActions(records []model.Record) []widgets.Command {
	switch {
	case !slices.ContainsFunc(records, model.Record.IsSerial):
		return nil
	case len(records) > 1:
		return s.holdingsCommands()[1:]
	}
	return s.holdingsCommands()
}

func (s *Screen) showSelected() { s.onRecord(s.onSelected)() }

func (s *Screen) onStated(record model.Record) {
	if record.IsSerial() {
		stated.Edit(s.frame, record, s.showSelected)
	} else {
		s.frame.Status.Say(s.frame.T("holdings.not_serial"))
	}
}

func (s *Screen) onItemise(selected []model.Record) {
	if len(selected) == 1 && selected[0].IsSerial() && len(s.list.Marked) == 0 {
		stated.Itemise(s.frame, selected[0], stated.Receipt(s.frame), "", s.showSelected)
		return
	}
	scope, query := s.chooseScope(selected)
	stated.ItemiseMany(s.frame, scope, query, s.showSelected)
}
