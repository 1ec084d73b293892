package serial

import (
	"slices"
	"time"

	"fasciculo/model/issuecode"
)

// Awaited returns the cells that are missing or late on a day, and those expected whose period has begun. With an end,
// such as a subscription's, it leaves out the late and expected ones whose period begins after that. The zero end is none.
func (r Run) Awaited(today, end time.Time) []Cell {
	last := dayOf(today)
	ended := !end.IsZero() && dayOf(end) < last
	if ended {
		last = dayOf(end)
	}
	begun := map[string]bool{}
	if !r.hasLapsed(today.Year()) {
		begun = r.begunBy(last)
	}
	return slices.DeleteFunc(r.Cells(today), func(cell Cell) bool {
		if cell.State == Expected || cell.State == Late && ended {
			return !begun[cell.Designation.Identity()]
		}
		return cell.State != Missing && cell.State != Late
	})
}

// CellsUntil is Cells without the late and expected ones whose period begins after an end. The zero end is none.
func (r Run) CellsUntil(today, end time.Time) []Cell {
	if end.IsZero() || r.Pattern.PerYear == 0 {
		return r.Cells(today)
	}
	begun := r.begunBy(dayOf(end))
	return slices.DeleteFunc(r.Cells(today), func(cell Cell) bool {
		return (cell.State == Expected || cell.State == Late) && !begun[cell.Designation.Identity()]
	})
}

// begunBy returns the identities of the issues after the latest whose period has begun by a day.
func (r Run) begunBy(day int) map[string]bool {
	var entries []entry
	for e, due := range r.ahead() {
		if r.Pattern.PerYear == 0 || e.year == 0 || due == never || len(entries) > longestGap+MaxPerYear || r.Pattern.begins(&e, due) > day {
			break
		}
		entries = append(entries, e)
	}
	begun := make(map[string]bool, len(entries))
	for _, e := range written(entries) {
		begun[e.said.Identity()] = true
	}
	return begun
}

// begins returns the first day of an issue's period, given the day on which that ends.
func (p Pattern) begins(e *entry, due int) int {
	// slack keeps an equal share of the year from starting in the last days of the month before its own.
	const slack = 2
	if e.when.form == issuecode.Month {
		return dayNumber(e.calendarYear(), e.when.first, max(1, e.when.day))
	}
	return min(due-1, due-365*(e.last-e.first+1)/p.yearLength()+slack)
}
