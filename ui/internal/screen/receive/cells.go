package receive

import (
	"context"
	"slices"

	"fyne.io/fyne/v2"

	"fasciculo/forms/widgets"
	"fasciculo/model"
	"fasciculo/model/issuecode"
	"fasciculo/model/serial"
	"fasciculo/ui/internal/frame"
)

// onCell shows a held issue among the copies, and puts any other in the form.
func (s *Screen) onCell(cell serial.Cell) {
	if cell.State != serial.Held {
		s.setCorrection(nil)
		s.propose(cell.Issue)
		if cell.Issue.Year == "" && cell.Unplaced {
			s.form.Focus(issuecode.FieldYear)
		} else {
			s.form.Focus(issuecode.FieldNumber)
		}
		return
	}
	s.withCopies([]issuecode.Issue{cell.Issue}, func(copies []model.Copy) {
		if len(copies) > 0 {
			s.copies.Select(copies[0])
			s.copies.Command().Run()
		}
	})
}

// openCell shows where the first copy of a held issue is kept, or offers labels for a stated year.
func (s *Screen) openCell(cell serial.Cell) {
	if cell.State == serial.Stated {
		s.itemiseCells(cell)
		return
	}
	s.withCopies([]issuecode.Issue{cell.Issue}, func(copies []model.Copy) {
		if len(copies) > 0 {
			s.copies.Open(copies[0])
		}
	})
}

func (s *Screen) withCopies(issues []issuecode.Issue, then func([]model.Copy)) {
	id := s.record.ID
	frame.Load(s.frame, func(ctx context.Context) ([]model.Copy, error) {
		return s.frame.Catalogue.CopiesOfIssues(ctx, id, issues)
	}, then)
}

// onCellMenu offers to receive or claim those of some issues that are not held, and to act on the copies of the rest.
func (s *Screen) onCellMenu(cells []serial.Cell, at fyne.Position) {
	var held, unheld []issuecode.Issue
	for _, cell := range cells {
		if cell.State == serial.Held {
			held = append(held, cell.Issue)
		} else if isPlaced(cell) {
			unheld = append(unheld, cell.Issue)
		}
	}
	s.withCopies(held, func(copies []model.Copy) {
		var commands []widgets.Command
		if len(unheld) > 0 {
			commands = append(commands, widgets.Command{Label: s.frame.Words.N("grid.receive", len(unheld), s.cite(unheld[0])), Run: func() {
				s.receiveRun(unheld, true, nil, func() {})
			}})
		}
		commands = slices.Concat(commands, s.statedActions(cells), s.claimActions(cells))
		if len(commands) > 0 && len(copies) > 0 {
			commands = append(commands, widgets.Command{})
		}
		if len(copies) > 0 {
			s.copies.Select(copies[0])
			commands = append(commands, s.copies.Actions(copies)...)
		}
		widgets.MenuAt(s.kardex.grid, at, commands)
	})
}

// severalCells returns those that are selected, if they are several.
func (s *Screen) severalCells() []serial.Cell {
	if cells := s.kardex.grid.Selected(); len(cells) > 1 {
		return cells
	}
	return nil
}

// actOnCells opens the menu of several selected cells, and reports whether there are any.
func (s *Screen) actOnCells(at fyne.Position) bool {
	cells := s.severalCells()
	if cells != nil {
		s.onCellMenu(cells, at)
	}
	return cells != nil
}

// onReceiveButton receives the issues that are selected in the grid, or else the one in the form.
func (s *Screen) onReceiveButton() {
	var issues []issuecode.Issue
	for _, cell := range s.severalCells() {
		if cell.State != serial.Held && isPlaced(cell) {
			issues = append(issues, cell.Issue)
		}
	}
	if len(issues) > 1 {
		s.receiveRun(issues, true, nil, func() {})
	} else {
		s.onSubmit()
	}
}
