package serial

import (
	"cmp"
	"iter"
	"slices"

	"fasciculo/model/issuecode"
)

// chain is a stretch under its pattern. Where its issues have both numbers and dates, it moves them together.
type chain struct {
	track
	// dates is the same issues by their dates. It is empty unless they are numbered and dated.
	dates track
	// yearly is set where the numbers go back to 1 when the dates enter a new year.
	yearly bool
}

func newChain(p Pattern, entries []entry, stated Frequency, corrected bool) chain {
	c := chain{track: newTrack(p, entries, corrected)}
	if p.Naming.form() != issuecode.Numeric || stated.Name == irregular || p.Years > 1 {
		return c
	}
	if dates, dated, ok := inferDates(p, c.placed, corrected); ok {
		c.dates = newTrack(dates, dated, corrected && dates.Naming == Days)
		c.yearly = p.Naming == Restarting && (!corrected || p.volumeLength() == p.yearLength()) && inStepWithYears(c.placed) &&
			(c.placed[0].volume == 0 || c.dates.countsFromNewYear())
	}
	return c
}

// byDate returns the track of its dates, which is its own unless its issues are numbered too.
func (c *chain) byDate() *track {
	if len(c.dates.placed) > 0 {
		return &c.dates
	}
	return &c.track
}

// countsFromNewYear reports whether the latest issue's number is about its place in its year.
func (t *track) countsFromNewYear() bool {
	e := t.placed[len(t.placed)-1]
	gone, perYear := mod(e.first, max(1, t.yearLength()))*365/max(1, t.yearLength()), cmp.Or(t.PerYear, t.yearLength())
	if t.Naming == Days {
		gone = e.first - dayNumber(e.year, 1, 1)
	}
	if perYear == 365 {
		perYear = perYear * (7 - len(t.Closed)) / 7
	}
	return abs(gone*perYear+365-e.number.first*365) < 365*(1+perYear/6)
}

// dateOf returns the place among the dated issues of the nth numbered one, or -1.
func (c *chain) dateOf(n int) int {
	e := c.placed[n]
	if len(c.dates.placed) == 0 || !c.dates.place(&e) {
		return -1
	}
	at, found := slices.BinarySearchFunc(c.dates.placed, e.first, func(held entry, step int) int { return held.first - step })
	if !found {
		return -1
	}
	return at
}

// furthestDate is how many undated issues a date is carried across.
const furthestDate = 24

// nearestDated returns the first issue with a date from the nth, going one way, or -1.
func (c *chain) nearestDated(n, way int) int {
	for i := n; i >= 0 && i < len(c.placed) && abs(i-n) <= furthestDate; i += way {
		if c.dateOf(i) >= 0 {
			return i
		}
	}
	return -1
}

// datesBetween returns the dates that lie free between two numbered issues, and whether that is known.
func (c *chain) datesBetween(from, to int) ([]entry, bool) {
	first, last := c.dateOf(from), c.dateOf(to)
	if first < 0 || last <= first || c.dates.PerYear == 0 {
		return nil, false
	}
	return c.dates.gap(last), true
}

// gap returns the issues that are missing before the nth. They have dates only where there is exactly one for each.
func (c *chain) gap(n int) []entry {
	before, next := &c.placed[n-1], &c.placed[n]
	turns := c.Naming == Restarting && before.group() != next.group()
	if turns && c.yearly {
		if free, known := c.datesBetween(n-1, n); known {
			return c.acrossYears(before, next, free)
		}
	}
	gap := c.track.gap(n)
	from, to := -1, -1
	if len(gap) > 0 {
		from, to = c.nearestDated(n-1, -1), c.nearestDated(n, 1)
	}
	if from < 0 || to < 0 {
		return gap
	}
	free, known := c.datesBetween(from, to)
	if turns && known && from == n-1 && to == n { // The earlier volume cannot have had more issues than there was time for.
		own := slices.IndexFunc(gap, func(e entry) bool { return e.group() != before.group() })
		if own < 0 {
			own = len(gap)
		}
		gap = slices.Delete(gap, own-min(own, max(0, len(gap)-len(free))), own)
	}
	earlier, later := c.issuesBetween(from, n-1), c.issuesBetween(n, to)
	if earlier+len(gap)+later == len(free) {
		for i := range gap {
			c.date(&gap[i], free[earlier+i])
			gap[i].volume = min(max(gap[i].volume, before.volume), next.volume)
		}
	}
	return gap
}

// issuesBetween counts those held and missing after one, up to another.
func (c *chain) issuesBetween(from, to int) (count int) {
	for n := from + 1; n <= to; n++ {
		count += 1 + len(c.track.gap(n))
	}
	return count
}

// date gives a numbered issue a date, and with it its year.
func (c *chain) date(e *entry, date entry) {
	e.when, e.year, e.lastYear = date.when, date.year, date.lastYear
	if latest := &c.placed[len(c.placed)-1]; c.Naming == Continuous && c.dates.Naming == Days {
		e.volume = date.volume
	} else if c.Naming == Continuous && e.volume != 0 && c.PerVolume == 0 && inStepWithYears(c.placed[max(0, len(c.placed)-36):]) {
		e.volume = latest.volume + e.year - latest.year
	}
}

// counted numbers the issue of a date, after the one before it, in a title that starts again each year.
func (c *chain) counted(before *entry, date entry) entry {
	e := date
	e.issue, e.said, e.volume, e.number.first = before.issue, before.said, before.volume, before.number.last+1
	if e.year != before.year {
		e.number.first = 1
		if e.volume != 0 {
			e.volume += e.year - before.year
		}
	}
	for slices.Contains(c.Omitted, e.number.first) {
		e.number.first++
	}
	e.number = mark{issuecode.Numeric, e.number.first, e.number.first + c.length(e.number.first) - 1}
	return e
}

// acrossYears goes by the dates to the end of the years that have closed, and in the next issue's own year by its number.
func (c *chain) acrossYears(before, next *entry, free []entry) []entry {
	var gap []entry
	for e := *before; len(free) > 0 && free[0].year < next.year; free = free[1:] {
		e = c.counted(&e, free[0])
		gap = append(gap, e)
	}
	closed := len(gap)
	e := entry{issue: next.issue, said: next.said, year: next.year, volume: next.volume}
	for e = c.counted(&e, e); e.number.last < min(next.number.first, longestGap); e = c.counted(&e, e) {
		gap = append(gap, e)
	}
	for i := 0; i < len(free) && len(gap)-closed == len(free); i++ {
		c.date(&gap[closed+i], free[i])
	}
	return gap
}

// ahead yields without end the issues after the latest, each with the day on which its period ends.
func (c *chain) ahead() iter.Seq2[entry, int] {
	last := len(c.placed) - 1
	dated := c.nearestDated(last, -1)
	if dated < 0 || c.dates.placed[c.dateOf(dated)].first != c.dates.placed[len(c.dates.placed)-1].first {
		return c.track.ahead()
	}
	return func(yield func(entry, int) bool) {
		taken, e, numbers := c.issuesBetween(dated, last), c.reach(last+1), c.schedule(c.placed)
		for date, due := range c.dates.ahead() {
			switch taken--; {
			case taken >= 0:
				continue
			case c.yearly:
				e = c.counted(&e, date)
			default:
				e = numbers.after(e.last)
				c.date(&e, date)
			}
			if !yield(e, due) {
				return
			}
		}
	}
}
