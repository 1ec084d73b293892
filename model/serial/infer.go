package serial

import (
	"cmp"
	"slices"

	"fasciculo/model/issuecode"
)

// infer returns the pattern that a frequency note and the issues, in their order of arrival, suggest.
func infer(note string, entries []entry) Pattern {
	stated := readFrequency(note)
	p := Pattern{Naming: namingOf(entries), PerYear: stated.PerYear, Years: stated.Years}
	entries = p.ordinary(entries)
	if len(entries) == 0 {
		return p
	}
	if stated.Name == "" {
		p.Years = yearsBetween(entries)
	}
	switch p.Naming {
	case Seasons:
		p.Opens = p.openingSeason(entries)
	case Restarting:
		p = p.withNumbering(entries, stated)
	default:
	}
	run := p.placed(entries)
	if p.Naming != Restarting && p.yearLength() > 0 {
		p.PerVolume = commonLength(run, volumeOf, 1, p.yearLength())
	}
	if stated.Name == "irregular" {
		return p
	}
	if p.Naming != Restarting && p.Naming != Continuous {
		p = p.withPeriods(run)
	}
	p = p.withHabits(run)
	if p.PerVolume == p.yearLength() {
		p.PerVolume = 0
	}
	return p
}

func (p Pattern) ordinary(entries []entry) []entry {
	return slices.DeleteFunc(slices.Clone(entries), func(e entry) bool {
		return e.issue.Kind != issuecode.Ordinary || e.number.Form != p.Naming.form()
	})
}

// namingOf goes by most issues of the latest year, so that one special issue changes nothing.
func namingOf(entries []entry) Naming {
	best, bestYear, bestCount := Restarting, -1, 0
	for _, naming := range []Naming{Restarting, Months, Seasons, YearOnly} {
		year, count, total := -1, 0, 0
		for _, e := range entries {
			if e.issue.Kind != issuecode.Ordinary || e.number.Form != naming.form() {
				continue
			}
			total++
			if e.year > year {
				year, count = e.year, 0
			}
			if e.year == year {
				count++
			}
		}
		if (year > bestYear && (total > 1 || bestCount == 0)) || year == bestYear && count > bestCount {
			best, bestYear, bestCount = naming, year, count
		}
	}
	return best
}

// yearsBetween finds a biennial or triennial among three issues or more, and otherwise returns 0.
func yearsBetween(entries []entry) int {
	for _, years := range []int{3, 2} {
		seen := map[int]bool{}
		for _, e := range entries {
			if (e.year-entries[0].year)%years == 0 {
				seen[e.year] = true
			}
		}
		if len(entries) >= 3 && len(seen) == len(entries) {
			return years
		}
	}
	return 0
}

// openingSeason returns the season with which the most issues arrived in order.
func (p Pattern) openingSeason(entries []entry) int {
	best, bestCount := 0, -1
	for offset := range 4 {
		p.Opens = (entries[0].number.First+offset-1)%4 + 1
		count := 0
		for i := 1; i < len(entries); i++ {
			a, _ := p.place(entries[i-1])
			if b, _ := p.place(entries[i]); b.first > a.last && b.first <= a.first+4 {
				count++
			}
		}
		if count > bestCount {
			best, bestCount = p.Opens, count
		}
	}
	return best
}

// volumeRun is the numbers held of one volume, or of one year where there are no volumes.
type volumeRun struct{ group, year, low, high int }

func volumeRuns(entries []entry) []volumeRun {
	entries = slices.Clone(entries)
	slices.SortStableFunc(entries, func(a, b entry) int { return cmp.Or(a.year-b.year, a.volume-b.volume, a.number.First-b.number.First) })
	var runs []volumeRun
	for _, e := range entries {
		if len(runs) == 0 || runs[len(runs)-1].group != e.group() {
			runs = append(runs, volumeRun{group: e.group(), year: e.year, low: e.number.First})
		}
		runs[len(runs)-1].high = max(runs[len(runs)-1].high, e.number.First, e.number.Last)
	}
	return runs
}

// withNumbering decides whether numbers restart, and how many go to a volume and a year.
func (p Pattern) withNumbering(entries []entry, stated Frequency) Pattern {
	const recent = 4
	runs := volumeRuns(entries)
	runs = runs[max(0, len(runs)-recent):]
	latest, earlier := runs[len(runs)-1], runs[:len(runs)-1]
	continuous := p.PerYear == 1 || p.PerYear > 0 && latest.low > p.PerYear+1
	if len(earlier) > 0 {
		previous := earlier[len(earlier)-1]
		continuous = latest.low > previous.high && (latest.high > p.PerYear || latest.low == previous.high+1 && previous.low > 1)
	}
	if continuous {
		p.Naming = Continuous
	} else if stated.Name != "irregular" {
		p.PerVolume = numbersInVolume(earlier, latest, p.PerYear)
	}
	if stated.Name == "" && (continuous || p.PerVolume > 0) {
		p.PerYear = commonLength(p.placed(entries), yearOf, p.stride(), p.PerVolume)
	}
	return p
}

func numbersInVolume(earlier []volumeRun, latest volumeRun, perYear int) int {
	n := len(earlier)
	switch {
	case n >= 2 && earlier[n-1].high == earlier[n-2].high && latest.high <= earlier[n-1].high+1 &&
		(earlier[n-1].high > 1 || perYear <= 1 || earlier[n-1].year == earlier[n-2].year):
		return min(earlier[n-1].high, MaxPerYear)
	case n == 0, perYear > 0 && latest.year-earlier[n-1].year >= latest.group-earlier[n-1].group && earlier[n-1].high <= perYear+1:
		return perYear
	}
	most := latest.high
	for _, run := range earlier {
		most = max(most, run.high)
	}
	return min(most, MaxPerYear)
}

// commonLength returns the steps in a year or a volume that best agree with a
// run. It keeps the usual length unless three years or volumes speak for another.
func commonLength(run []entry, valueOf func(entry) int, stride, usual int) int {
	_, bestAgreed := fit(run, valueOf, usual, stride)
	best, latest := usual, valueOf(run[len(run)-1])
	// Gaps leave several lengths possible, and the usual frequencies are the likelier.
	lengths := []int{12, 4, 6, 2, 3, 1, 52, 24, 26, 365}
	for length := range 366 {
		lengths = append(lengths, length+1)
	}
	for _, length := range lengths {
		_, agreed := fit(run, valueOf, length, stride)
		if agreed > bestAgreed && latest-valueOf(run[len(run)-agreed]) >= 2*stride {
			best, bestAgreed = length, agreed
		}
	}
	return best
}

// withPeriods guesses from the latest issue which months or seasons appear.
func (p Pattern) withPeriods(run []entry) Pattern {
	latest := run[len(run)-1]
	covers := latest.last - latest.first + 1
	if p.PerYear == 0 {
		p.PerYear = p.cycle()
		if p.cycle()%covers == 0 &&
			!slices.ContainsFunc(run[max(0, len(run)-p.cycle()):], func(e entry) bool { return e.last-e.first+1 != covers }) {
			p.PerYear /= covers
		}
	}
	return p.Spread(latest.number.First, covers)
}

// withHabits finds the issues that were combined the last two times, and those
// that never come. One double issue, or one gap, is no habit.
func (p Pattern) withHabits(run []entry) Pattern {
	s, cycle, end := p.schedule(run), p.cycle(), run[len(run)-1].last
	timesOmitted := 2
	if p.Naming.form() == issuecode.Numeric {
		timesOmitted = 3
	}
	if cycle == 0 || end-run[0].first+1 < 2*cycle {
		return p
	}
	starts, covered := map[int]int{}, map[int]bool{}
	for _, e := range run[max(0, len(run)-lookBack):] {
		starts[e.first] = e.last - e.first + 1
		for step := e.first; step <= min(e.last, e.first+cycle); step++ {
			covered[s.placeAt(step)] = true
		}
	}
	habits := p
	habits.Combined, habits.Omitted = nil, nil
	for step := end - cycle + 1; step <= end; step++ {
		if length := starts[step]; length > 1 && starts[step-cycle] == length {
			habits.Combined = append(habits.Combined, issuecode.Span{From: s.placeAt(step), To: s.placeAt(step + length - 1)})
		}
		if !covered[s.placeAt(step)] && step-(timesOmitted-1)*cycle > run[0].first && p.Naming != Continuous {
			habits.Omitted = append(habits.Omitted, s.placeAt(step))
		}
	}
	slices.SortFunc(habits.Combined, func(a, b issuecode.Span) int { return a.From - b.From })
	slices.Sort(habits.Omitted)
	// A few scattered numbers are a poor collection, not a title that omits most.
	if habits.Check() != nil || p.Naming == Restarting && len(habits.Omitted) > cycle/4 {
		return p
	}
	return habits
}
