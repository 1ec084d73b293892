package serial

import (
	"cmp"
	"slices"
	"time"

	"fasciculo/model/issuecode"
)

// State is what has become of an issue.
type State string

// The states.
const (
	Held State = "held"
	// Missing is an issue between two that are held.
	Missing State = "missing"
	// Late is an issue after the latest that should have come by now.
	Late     State = "late"
	Expected State = "expected"
)

// Cell is one issue of the grid.
type Cell struct {
	Issue issuecode.Issue
	Year  int
	State State
	// Column is its place in its year, from 0, where the pattern tells. Covers counts
	// the numbers or months that it stands for, and is 0 in an issue outside the pattern.
	Column, Covers int
	entry          entry
}

// Cells returns the issues that are held, missing and late on a day, and those
// expected to the end of the next one's year, in order.
func (r Run) Cells(today time.Time) []Cell {
	cells := make([]Cell, 0, len(r.entries))
	add := func(e entry, state State) {
		cells = append(cells, Cell{Issue: e.issue, Year: e.year, State: state, entry: e})
	}
	for _, e := range r.entries {
		add(e, Held)
	}
	for n := 1; n < len(r.placed); n++ {
		for _, e := range r.gap(n) {
			add(e, Missing)
		}
	}
	if p := r.Pattern; len(r.placed) > 0 && !p.Ceased {
		s := p.schedule(r.placed)
		e := s.after(r.reach(len(r.placed)))
		for n := 0; n < longestGap && p.PerYear > 0 && s.isLate(e, today); n++ {
			add(e, Late)
			e = s.after(e.last)
		}
		for year := e.year; e.year == year; e = s.after(e.last) {
			add(e, Expected)
			if p.PerYear == 0 || year == 0 {
				break
			}
		}
	}
	slices.SortStableFunc(cells, func(a, b Cell) int { return r.Pattern.compare(a.entry, b.entry) })
	r.setColumns(cells)
	return cells
}

func (r Run) setColumns(cells []Cell) {
	if len(r.placed) == 0 {
		return
	}
	years := r.Pattern.schedule(r.placed).years
	for i := range cells {
		cell := &cells[i]
		if e, placed := r.Pattern.place(cell.entry); placed {
			cell.Covers = e.last - e.first + 1
			if years.length > 0 && years.at(e.first) == e.year {
				cell.Column = mod(e.first-years.start, years.length)
			}
		}
	}
}

// compare orders issues as a shelf does.
func (p Pattern) compare(a, b entry) int {
	if order := cmp.Or(a.year-b.year, a.volume-b.volume, p.rank(a)-p.rank(b)); order != 0 {
		return order
	}
	return cmp.Compare(a.issue.Identity(), b.issue.Identity())
}

func (p Pattern) rank(e entry) int {
	switch n := e.number; {
	case n.Form == issuecode.Season:
		return mod(n.First-p.opens(), 4)
	case n.Form != issuecode.FreeText && n.Form != issuecode.Unnumbered:
		return n.First
	}
	digits := 0
	for _, char := range e.issue.Number { // "2b" stands after 2.
		if char < '0' || char > '9' || digits > openEnded {
			break
		}
		digits = 10*digits + int(char-'0')
	}
	return cmp.Or(digits, 1<<30)
}
