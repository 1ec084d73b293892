package serial

import (
	"cmp"
	"slices"
)

// volumeRun is the numbers held of one volume, or of one year where there are no volumes.
type volumeRun struct{ group, year, low, high, held int }

func volumeRuns(entries []entry) []volumeRun {
	var runs []volumeRun
	for i := range entries {
		e := &entries[i]
		at := len(runs) - 1
		for at >= 0 && runs[at].group > e.group() {
			at--
		}
		if at < 0 || runs[at].group != e.group() {
			at++
			runs = slices.Insert(runs, at, volumeRun{group: e.group(), year: e.year, low: e.number.first})
		}
		runs[at].low, runs[at].high = min(runs[at].low, e.number.first), max(runs[at].high, e.number.last)
		runs[at].held += e.number.last - e.number.first + 1
	}
	return runs
}

// withNumbering decides whether numbers restart, how many go to a volume and a year, and which are combined or omitted.
func (p Pattern) withNumbering(entries []entry, stated Frequency) Pattern {
	const recent = 4
	runs := volumeRuns(entries)
	runs = runs[max(0, len(runs)-recent):]
	if p.runsOn(runs, entries) {
		p.Naming = Continuous
	} else if stated.Name != irregular {
		p.PerVolume = numbersInVolume(runs[:len(runs)-1], runs[len(runs)-1], p.PerYear)
	}
	run := p.placed(entries)
	if stated.Name == "" && p.PerYear == 0 && (p.Naming == Continuous || p.PerVolume > 0) {
		p.PerYear = commonLength(run, yearOf, p.stride(), p.PerVolume)
	}
	if stated.Name == irregular {
		return p
	}
	dates, _, dated := inferDates(p, run, false)
	if p.Naming == Continuous && p.PerYear > 0 && dates.Naming != Days {
		p.PerVolume = commonLength(run, volumeOf, 1, p.PerYear)
	}
	if dated && dates.Naming == Days {
		p.Closed, p.Holidays = dates.Closed, dates.Holidays
	} else if habits, found := p.withHabits(run); found {
		p = habits
	}
	if p.PerVolume == p.yearLength() {
		p.PerVolume = 0
	}
	return p
}

// runsOn reports whether the numbers of the latest volumes go on from one to the next.
func (p Pattern) runsOn(runs []volumeRun, entries []entry) bool {
	latest, most, restarted := runs[len(runs)-1], p.PerYear, false
	for i, run := range runs[:len(runs)-1] {
		if runs[i+1].low <= run.high {
			most, restarted = max(most, run.high), true
		}
	}
	dates, dated, isDated := inferDates(p, entries[max(0, len(entries)-nearby):], false)
	fromNewYear := isDated && (&track{Pattern: dates, placed: dates.placed(dated)}).countsFromNewYear()
	if len(runs) == 1 {
		if isDated && dates.Naming == Days {
			most = cmp.Or(most, 365)
		} else if isDated {
			most = cmp.Or(most, dates.yearLength())
		}
		return p.PerYear == 1 || most > 0 && (latest.low > most+1 || latest.high > min(mostInAYear(most), max(most+1, 366))) ||
			isDated && !fromNewYear && entries[0].volume == 0 && dates.Naming != Seasons
	}
	previous := runs[len(runs)-2]
	switch {
	case latest.low <= previous.high || restarted:
		return latest.low > previous.high && latest.high > most+1
	case latest.high > most:
		return true
	case isDated:
		if issues, known := issuesAcross(dates, dated, latest.group); known {
			return issues < latest.low-previous.high+cmp.Or(dates.PerYear, dates.yearLength(), 365)/2
		}
	}
	return latest.low == previous.high+1 && previous.low > 1
}

// issuesAcross returns how many issues the dates allow from the last before a volume, or a year, to its first.
func issuesAcross(dates Pattern, dated []entry, group int) (issues int, known bool) {
	dated = dates.placed(dated)
	at := slices.IndexFunc(dated, func(e entry) bool { return e.group() == group })
	if at < 1 {
		return 0, false
	}
	steps := dates.yearLength()
	if dates.Naming == Days {
		steps = 365
	}
	return (dated[at].first - dated[at-1].first) * cmp.Or(dates.PerYear, steps) / steps, true
}

func numbersInVolume(earlier []volumeRun, latest volumeRun, perYear int) int {
	n := len(earlier)
	if n == 0 {
		return perYear
	}
	last, alike := earlier[n-1], 1
	for alike < n && earlier[n-1-alike].high == last.high {
		alike++
	}
	yearly, needed := latest.year-last.year >= latest.group-last.group && (n < 2 || last.year > earlier[n-2].year), 2
	if yearly && last.high < perYear {
		needed = volumesToOverrule(perYear)
	}
	switch {
	case alike >= needed && latest.high <= last.high+1 && (last.high > 1 || perYear <= 1 || !yearly) && (latest.high < perYear || last.high >= perYear || !yearly):
		return min(last.high, MaxPerYear)
	case perYear > 0 && yearly && !slices.ContainsFunc(earlier, func(run volumeRun) bool { return run.high > mostInAYear(perYear) }):
		return perYear
	}
	longest := slices.MaxFunc(append(slices.Clip(earlier), latest), func(a, b volumeRun) int { return a.high - b.high })
	if perYear == 0 && longest.high > 12 && longest.held < longest.high/4 { // A few high numbers say little of a volume's length.
		return 0
	}
	return min(longest.high, MaxPerYear)
}
