package serial

import (
	"cmp"
	"slices"
	"time"

	"fasciculo/model/holdings"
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
	// Stated is an issue that the library says it holds, and that has no copy.
	Stated State = "stated"
	// NotComing is an issue that was published, and that the library has stopped claiming.
	NotComing State = "not_coming"
	// Unpublished is an issue that never appeared.
	Unpublished State = "unpublished"
)

// Cell is one issue of the grid.
type Cell struct {
	Issue issuecode.Issue
	Year  int
	State State
	// Column is its place in its row, from 0, where the pattern tells. Covers counts
	// the numbers, months or days that it stands for, and is 0 in an issue outside the pattern.
	Column, Covers int
	// Designation is the issue, understood.
	Designation *issuecode.Designation
	// Month is its row within its year, in a title that goes by the calendar, and otherwise 0.
	Month int
	// Daily is set where the columns are the days of the month.
	Daily bool
	// Era counts the series before its own, named or not.
	Era int
	// Unplaced is set in a stated issue whose year or volume is one of several. LastYear, unless 0, ends those years.
	Unplaced bool
	LastYear int
	// Bulk, unless nil, is a stated year that names no issues, for all of which the cell stands.
	Bulk *holdings.Run
}

// graceDays is how long after the end of its period an issue may still be on its way.
const graceDays = 30

// unheld returns the issues that are missing, and then those late or expected, with their states.
func (r Run) unheld(today time.Time) (entries []entry, states []State) {
	held, accounted, lapsed := r.heldOtherwise(), r.silence(), r.hasLapsed(today.Year())
	add := func(e entry, state State) { entries, states = append(entries, e), append(states, state) }
	for era := range r.chains {
		for n := 1; n < len(r.chains[era].placed); n++ {
			for _, e := range r.sureGap(&r.chains[era], n) {
				if e.era = era; !held.covers(&e) && !accounted(&e) {
					add(e, Missing)
				}
			}
		}
	}
	var first entry
	late, expected := 0, 0
	for e, due := range r.ahead() {
		regular := r.Pattern.PerYear > 0 && e.year != 0 && !lapsed
		if expected == 0 && regular && late < longestGap && dayOf(today) >= due+graceDays {
			if late++; !accounted(&e) {
				add(e, Late)
			}
			continue
		} else if expected++; expected == 1 {
			first = e
		} else if !regular || e.year != first.year || e.when.day > 0 && r.Pattern.PerYear > 12 && e.when.first != first.when.first ||
			expected > MaxPerYear {
			break
		}
		add(e, Expected)
	}
	entries = written(entries)
	withdrawn := sightingsOf(r.declared.withdrawn)
	for i := 0; i < len(entries) && len(r.endings)+len(withdrawn) > 0; i++ {
		if states[i] == Late && withdrawn.hasIssue(&entries[i]) {
			states[i] = Missing // It did come.
		}
		states[i] = cmp.Or(r.endings[entries[i].said.Identity()], states[i])
	}
	return entries, states
}

// Cells returns the issues that are held, stated, missing and late on a day, and those
// expected to the end of the next one's year, or in a daily or weekly its month, in order.
func (r Run) Cells(today time.Time) []Cell {
	unheld, states := r.unheld(today)
	type shown struct {
		*entry
		state State
	}
	all := make([]shown, 0, len(r.entries)+len(unheld))
	for i := range r.entries {
		if e := &r.entries[i]; e.source == received {
			all = append(all, shown{e, Held})
		} else if e.source != anchor {
			all = append(all, shown{e, Stated})
		}
	}
	for i := range unheld {
		all = append(all, shown{&unheld[i], states[i]})
	}
	slices.SortFunc(all, func(a, b shown) int {
		if a.year != b.year || a.era != b.era && (a.volume != b.volume || a.volume == 0 || a.said.Series != b.said.Series) {
			return cmp.Or(a.year-b.year, a.era-b.era)
		}
		return r.patternOf(a.era).compare(a.entry, b.entry)
	})
	cells, years := make([]Cell, len(all)), make([]counter, max(1, len(r.chains)))
	for era, c := range r.chains {
		if len(c.placed) > 0 && c.Naming != Days {
			years[era] = c.schedule(c.placed).years
		}
	}
	for i, e := range all {
		cells[i] = Cell{Issue: *e.issue, Designation: e.said, Year: e.year, State: e.state, Era: e.era}
		if len(r.chains) > 0 {
			r.chains[e.era].setColumn(&cells[i], *e.entry, years[e.era])
		}
		if previous := &cells[max(0, i-1)]; cells[i].Month == 0 && previous.Year == e.year && previous.Era == e.era {
			cells[i].Month, cells[i].Daily = previous.Month, previous.Daily // An undated issue stays with the one before it.
		}
	}
	return r.withStatedCells(cells, today.Year())
}

func (r Run) patternOf(era int) *Pattern {
	if era < len(r.chains) {
		return &r.chains[era].Pattern
	}
	return &r.Pattern
}

func (c *chain) setColumn(cell *Cell, e entry, years counter) {
	byDate := c.byDate()
	switch dated := e; {
	case byDate.Naming == Days && e.when.day > 0:
		cell.Month, cell.Daily = e.when.first, byDate.PerYear >= weekdaysFrom
		if e.isOrdinary() {
			cell.Covers = 1
		}
		if cell.Daily && e.isOrdinary() {
			cell.Column, cell.Covers = e.when.day-1, max(1, e.when.lastDay-e.when.day+1)
		}
	case byDate.Naming == Days || !c.place(&e):
	case byDate != &c.track && byDate.place(&dated):
		cell.Covers, cell.Column = e.last-e.first+1, mod(dated.first, byDate.yearLength())*byDate.PerYear/byDate.yearLength()
	default:
		cell.Covers = e.last - e.first + 1
		if years.length > 0 && years.at(e.first) == e.year && byDate == &c.track {
			cell.Column = mod(e.first-years.start, years.length)
		}
	}
}

// compare orders the issues of a year as a shelf does.
func (p *Pattern) compare(a, b *entry) int {
	if order := cmp.Or(a.volume-b.volume, p.rank(a)-p.rank(b)); order != 0 {
		return order
	}
	return cmp.Compare(a.said.Identity(), b.said.Identity())
}

// rank puts numbers first, then dates, and last the issues that have neither. "2b" stands after 2.
func (p *Pattern) rank(e *entry) int {
	const dates, others = 1 << 30, 1<<30 + 1<<20
	byNumber := e.when.form == issuecode.Unnumbered || p.Naming.form() == issuecode.Numeric
	switch {
	case byNumber && e.isNumbered():
		return e.number.first
	case byNumber && e.number.form == issuecode.FreeText && e.said.Number.Base() > 0:
		return e.said.Number.Base()
	case e.when.form == issuecode.Season:
		return dates + mod(e.when.first-p.opens(), 4)
	case e.when.form == issuecode.Month:
		return dates + max(0, e.calendarYear()-e.year)*512 + e.when.inYear()
	}
	return others
}
