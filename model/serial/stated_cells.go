package serial

import (
	"slices"

	"fasciculo/model/holdings"
	"fasciculo/model/issuecode"
)

// withStatedCells adds to some cells, in their years, the issues that cannot be placed and a cell for each year that names none.
func (r Run) withStatedCells(cells []Cell, thisYear int) []Cell {
	if len(r.unplaced)+len(r.declared.bulk) == 0 {
		return cells
	}
	covered := map[int]int{}
	for _, cell := range cells {
		if cell.State == Held {
			covered[cell.Year] += cell.Covers
		}
	}
	for _, run := range holdings.Merged(r.declared.bulk, 0) {
		for _, part := range yearsOf(run, r.openUntil(thisYear)) {
			year := part.Years.From.First
			if length := r.Pattern.yearLength(); length == 0 || covered[year] < length {
				issue := issuecode.Issue{Series: part.SeriesText, Year: unlessZero(year)}
				if part.Volumes.IsSingle() {
					issue.Volume = unlessZero(part.Volumes.From.First)
				}
				d := issue.Read()
				cells = append(cells, Cell{Issue: issue, Designation: &d, Year: year, State: Stated, Bulk: &part, Era: -1})
			}
		}
	}
	for _, u := range r.unplaced {
		for _, e := range u.entries {
			cell := Cell{Issue: *e.issue, Designation: e.said, Year: u.Years.From.First, State: Stated, Unplaced: true, Covers: 1, Era: -1}
			if !u.Years.IsSingle() {
				cell.LastYear = u.Years.To.End()
			}
			cells = append(cells, cell)
		}
	}
	slices.SortStableFunc(cells, func(a, b Cell) int { return a.Year - b.Year })
	era := 0
	for i := range cells {
		if cells[i].Era < 0 {
			cells[i].Era = era
		}
		era = cells[i].Era
	}
	return cells
}

// openUntil returns the last year of an open run: that before the first receipt after it, or else this one.
func (r Run) openUntil(thisYear int) int {
	for i := range r.received {
		if year := r.received[i].year; year > r.declared.lastYear {
			thisYear = min(thisYear, year-1)
		}
	}
	return thisYear
}

// yearsOf parts a run by its years. One that has none stays as it is.
func yearsOf(run holdings.Run, openUntil int) (parts []holdings.Run) {
	if run.Years.IsZero() {
		return []holdings.Run{run}
	}
	for year := run.Years.From.First; year <= run.Years.To.First || run.Years.Open && year <= openUntil; year++ {
		part, _ := run.In(year, year)
		parts = append(parts, part)
	}
	return parts
}
