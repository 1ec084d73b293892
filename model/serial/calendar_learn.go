package serial

import (
	"cmp"
	"slices"
	"time"
)

const (
	// timesSkipped is how often a day must be passed over, and hardly ever held, not to be claimed.
	timesSkipped = 2
	// timesToVouch is the same for a statement of holdings to run across it.
	timesToVouch = 4
	// nearby is how many issues on each side show the habits of their time.
	nearby = 45
	// longestSkip is the most days that are passed over. A longer absence is a loss.
	longestSkip = 4
)

// calendarAt returns the calendar of the time of the nth issue, or with n past the last, that of today.
func (t *track) calendarAt(n, times int) calendar {
	around := t.placed[max(0, n-nearby):min(len(t.placed), n+nearby)]
	c := t.calendar(around)
	c.like, c.volumes = t.placed[n-1], countVolumes(around)
	if n == len(t.placed) {
		c.volumes = countVolumes(t.placed)
	}
	if covers := c.like.last - c.like.first; covers < c.interval+2 && c.interval > 1 {
		c.covers = covers
	}
	if !t.corrected && c.interval == 1 {
		c.closed = [7]bool{}
		for _, day := range closedWeekdays(around, t.PerYear, times) {
			c.closed[day] = true
		}
	}
	if !t.corrected && times == timesToVouch {
		c.holidays, c.omitted = nil, nil
	}
	return c
}

// calendar returns the pattern's days, with those that it leaves open taken from some issues, of which there is at least one.
func (p Pattern) calendar(run []entry) calendar {
	c := calendar{interval: 1, holidays: p.Holidays, omitted: p.Omitted}
	switch {
	case p.PerYear == 0 || p.PerYear >= weekdaysFrom:
		for _, day := range p.Closed {
			c.closed[mod(int(day), 7)] = true
		}
		return c
	case p.PerYear >= 44 && p.PerYear <= 60:
		c.interval = 7
	default:
		c.interval = 365 / p.PerYear
	}
	if p.PerYear == 24 || p.PerYear == 36 {
		c.monthDays = usualDays(run, p.PerYear/12)
	}
	var held [7]int
	for _, e := range run[max(0, len(run)-5):] {
		if held[weekday(e.first)]++; held[weekday(e.first)] >= held[c.usual] {
			c.usual = weekday(e.first)
		}
	}
	return c
}

// usualDays returns the days of the month of a title that comes several times in each.
func usualDays(run []entry, times int) []int {
	var held [32]int
	first := 0
	for i := range run {
		if day := dayOrEnd(&run[i]); day > 0 {
			if held[day]++; held[day] >= held[first] {
				first = day
			}
		}
	}
	days := []int{first}
	for n := 1; n < times; n++ {
		even := mod(min(first, 30)+n*30/times-1, 30) + 1
		best := even
		for near := even - 4; near <= even+4; near++ {
			if day := mod(near-1, 31) + 1; held[day] > held[best] {
				best = day
			}
		}
		days = append(days, best)
	}
	slices.Sort(days)
	return days
}

// eachDay calls a function for each day that a run holds, and each that it passes over.
func eachDay(run []entry, visit func(day int, held bool)) {
	for i := range run {
		e := &run[i]
		if before := &run[max(0, i-1)]; e.first-before.last-1 <= longestSkip {
			// Lost numbers show that some of the days between had issues, or all.
			lost, days := 0, e.first-before.last-1
			if e.isNumbered() && before.isNumbered() {
				lost = max(0, e.number.first-before.number.last-1)
			}
			for day := before.last + 1; day < e.first && (lost == 0 || lost == days); day++ {
				visit(day, lost > 0)
			}
		}
		for day := e.first; day <= min(e.last, e.first+longestSkip); day++ {
			visit(day, true)
		}
	}
}

// tally counts the times that a kind of day was held, and passed over.
type tally struct{ held, skipped int }

func (t tally) with(held bool) tally {
	if held {
		return tally{t.held + 1, t.skipped}
	}
	return tally{t.held, t.skipped + 1}
}

// isNever allows for a rare special edition.
func (t tally) isNever(times int) bool { return t.skipped >= times && t.held*8 <= t.skipped }

// closedWeekdays returns the days of the week on which a run never appears.
func closedWeekdays(run []entry, perYear, times int) []time.Weekday {
	var days [7]tally
	eachDay(run, func(day int, held bool) { days[weekday(day)] = days[weekday(day)].with(held) })
	const twoWeeks = 11 // From a Monday to the Friday of the next week.
	long := run[len(run)-1].last-run[0].first >= twoWeeks
	var closed []time.Weekday
	for day, t := range days {
		once := times == timesSkipped && (day == int(time.Sunday) && long || perYear < 200)
		if t.isNever(times) || once && t.isNever(1) || times == timesSkipped && perYear > 0 && perYear < 200 && t.held == 0 {
			closed = append(closed, time.Weekday(day))
		}
	}
	return closed
}

// withDays adds the days of the week, the holidays and the months in which a run of dates never appears.
func (p Pattern) withDays(run []entry) Pattern {
	const years = 4
	from, _ := slices.BinarySearchFunc(run, run[len(run)-1].first-years*365, func(e entry, day int) int { return e.first - day })
	run = run[from:]
	p.Omitted = closedMonths(run)
	if p.PerYear < weekdaysFrom {
		return p
	}
	p.Closed = closedWeekdays(run[max(0, len(run)-nearby):], p.PerYear, timesSkipped)
	days := map[Holiday]tally{}
	eachDay(run, func(day int, held bool) {
		for _, h := range holidaysOn(day) {
			if held || !slices.Contains(p.Closed, weekday(day)) {
				days[h] = days[h].with(held)
			}
		}
	})
	for h, t := range days {
		if t.isNever(timesSkipped) {
			p.Holidays = append(p.Holidays, h)
		}
	}
	slices.SortFunc(p.Holidays, func(a, b Holiday) int { return cmp.Or(a.Month-b.Month, a.Day-b.Day) })
	if len(p.Holidays) > mostHolidays {
		p.Holidays = nil
	}
	return p
}

// mostHolidays tells a title that rests from a collection that is full of holes.
const mostHolidays = 20

// closedMonths returns the one or two months that a run has gone past twice without an issue.
func closedMonths(run []entry) []int {
	var held [13]bool
	for i := range run {
		held[run[i].when.first] = true
	}
	var closed []int
	first, last := &run[0], &run[len(run)-1]
	for month := 1; month <= 12; month++ {
		if held[month] {
			continue
		} else if passed := floorDiv(12*last.year+last.when.first-month, 12) - floorDiv(12*first.year+first.when.first-month, 12); passed < timesSkipped {
			return nil
		}
		closed = append(closed, month)
	}
	if len(closed) > 2 {
		return nil
	}
	return closed
}
