package receive

import (
	"cmp"
	"slices"
	"strconv"

	"fyne.io/fyne/v2"

	"fasciculo/forms/widgets"
	"fasciculo/model/serial"
	"fasciculo/ui/internal/panel/stated"
)

func (s *Screen) holdingsCommands() []widgets.Command {
	t := s.frame.T
	return []widgets.Command{
		{Label: t("holdings.edit"), Key: fyne.KeyT, Run: s.withTitle(s.onStated)},
		{Label: t("holdings.itemise"), Key: fyne.KeyI, Run: s.withTitle(s.onItemise)},
		{Label: t("serial.copy_holdings"), Key: fyne.KeyC, Shift: true, Run: s.withTitle(func() { s.frame.Copy(s.kardex.statement) })},
		{Label: t("holdings.list_title") + "…", Run: func() { stated.ShowList(s.frame) }},
	}
}

// reopen returns an action that shows the chosen title afresh, with its next issue, if it is still the chosen one.
func (s *Screen) reopen() func() {
	id := s.record.ID
	return func() {
		if s.record.ID == id {
			s.Open(s.record)
		}
	}
}

func (s *Screen) onStated() { stated.Edit(s.frame, s.record, s.reopen()) }

func (s *Screen) onItemise() { s.itemise("") }

func (s *Screen) itemise(years string) {
	if s.frame.Settings.LibraryCode == "" && s.form.Request().Library == "" || s.form.Request().Title == "" {
		s.form.GoToError()
		return
	}
	stated.Itemise(s.frame, s.record, s.receipt(), years, s.reopen())
}

// isPlaced reports whether a cell is of one issue, with all that its code needs.
func isPlaced(cell serial.Cell) bool { return cell.Bulk == nil && !cell.Unplaced }

// itemiseCells offers labels for the years from the first of some cells to the last.
func (s *Screen) itemiseCells(cells ...serial.Cell) {
	first, last := 0, 0
	for _, cell := range cells {
		first, last = min(cmp.Or(first, cell.Year), cell.Year), max(last, cell.Year, cell.LastYear)
	}
	switch first {
	case 0:
		s.itemise("")
	case last:
		s.itemise(strconv.Itoa(first))
	default:
		s.itemise(strconv.Itoa(first) + "-" + strconv.Itoa(last))
	}
}

// statedActions offers labels for the years of those of some cells that are stated.
func (s *Screen) statedActions(cells []serial.Cell) []widgets.Command {
	if cells = slices.DeleteFunc(slices.Clone(cells), func(cell serial.Cell) bool { return cell.State != serial.Stated }); len(cells) == 0 {
		return nil
	}
	return []widgets.Command{
		{Label: s.frame.T("holdings.itemise_years"), Run: func() { s.itemiseCells(cells...) }},
		{Label: s.frame.T("holdings.edit"), Run: s.onStated},
	}
}
