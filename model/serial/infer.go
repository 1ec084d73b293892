package serial

import (
	"cmp"
	"slices"

	"fasciculo/model/issuecode"
)

// infer returns the pattern that a stated frequency and some ordinary issues, in order of time, suggest.
// arrivals are the issues in their order of arrival.
func infer(stated Frequency, entries, arrivals []entry) Pattern {
	entries = entries[max(0, len(entries)-lookBack):]
	p := Pattern{Naming: namingOf(entries), PerYear: stated.PerYear, Years: stated.Years}
	if slices.ContainsFunc(entries, func(e entry) bool { return !p.place(&e) }) {
		entries = slices.DeleteFunc(slices.Clone(entries), func(e entry) bool { return !p.place(&e) })
	}
	if len(entries) == 0 {
		return p
	}
	if stated.Name == "" {
		p.Years = yearsBetween(entries)
	}
	if p.Naming == Seasons {
		p.Opens = p.openingSeason(arrivals)
		entries = p.placed(entries)
	}
	// A title that is called fortnightly comes twice a month, or every two weeks.
	if perYear, pairs := pace(entries); stated.Name == "" && p.Years == 0 || p.PerYear == 24 && perYear == 26 && pairs > 1 {
		p.PerYear = perYear
	}
	if p.Naming == Days && (p.PerYear > 12 || p.PerYear == 0) {
		return p.withDays(p.placed(entries))
	} else if p.Naming == Days {
		p.Naming = Months
	}
	if p.Naming == Restarting {
		return p.withNumbering(entries, stated)
	}
	run := p.placed(entries)
	if sharesVolumes(run) {
		p.PerVolume = commonLength(run, volumeOf, 1, p.yearLength())
	}
	switch {
	case stated.Name == irregular:
	case p.Naming != YearOnly:
		p = p.withPeriods(run)
	case p.Years > 0 || isAnnual(run):
		p.PerYear = max(1, p.PerYear)
	}
	if p.PerVolume == p.yearLength() {
		p.PerVolume = 0
	}
	return p
}

func sharesVolumes(run []entry) bool {
	for i := 1; i < len(run); i++ {
		if run[i].volume == run[i-1].volume || run[i].year == run[i-1].year {
			return true
		}
	}
	return false
}

func (e *entry) naming() Naming {
	switch {
	case e.isNumbered():
		return Restarting
	case e.when.day > 0:
		return Days
	case e.when.form == issuecode.Month:
		return Months
	case e.when.form == issuecode.Season:
		return Seasons
	}
	return YearOnly
}

// namingOf goes by most issues of the latest year, so that one special issue changes nothing.
func namingOf(entries []entry) Naming {
	namings := [...]Naming{Restarting, Days, Months, Seasons, YearOnly}
	var seen [len(namings)]struct{ year, count, total int }
	for i := range entries {
		e := &entries[i]
		s := &seen[slices.Index(namings[:], e.naming())]
		if s.total++; e.year > s.year {
			s.year, s.count = e.year, 0
		}
		if e.year == s.year {
			s.count++
		}
	}
	best := 0
	for i, s := range seen {
		b := seen[best]
		if s.total > 0 && b.total == 0 || s.year > b.year && s.total > 1 || s.year == b.year && s.count > b.count ||
			b.total == 1 && s.total > 1 && s.year >= b.year-1 {
			best = i
		}
	}
	return namings[best]
}

// yearsBetween finds a biennial or triennial in three issues that are equally far apart, and otherwise returns 0.
func yearsBetween(entries []entry) int {
	for _, years := range []int{3, 2} {
		equal, fits := 0, true
		for i := 1; i < len(entries) && fits; i++ {
			apart := entries[i].year - entries[i-1].year
			if fits = apart > 0 && apart%years == 0 && entries[i].lastYear == 0; apart == years {
				equal++
			}
		}
		if fits && equal >= 2 {
			return years
		}
	}
	return 0
}

// isAnnual reports whether an issue follows another by a year, or by as many years as volumes.
func isAnnual(run []entry) bool {
	for i := 1; i < len(run); i++ {
		a, b := &run[i-1], &run[i]
		if years := b.year - a.year; years > 0 && (b.year <= a.finalYear()+1 || b.volume-a.volume == years) {
			return true
		}
	}
	return false
}

// openingSeason returns the season under which the issues agree with their numbers, or all came in order,
// or else the fewest are missing, or else spring.
func (p Pattern) openingSeason(arrivals []entry) int {
	arrivals = slices.DeleteFunc(slices.Clone(arrivals), func(e entry) bool { return !p.place(&e) })
	best, bestScore := 0, []int{}
	for offset := range 4 {
		p.Opens = (arrivals[0].when.first+offset-1)%4 + 1
		p.place(&arrivals[0])
		agreed, inOrder, near, low, high := 0, 1, 0, arrivals[0].first, arrivals[0].last
		for i := 1; i < len(arrivals); i++ {
			a, b := &arrivals[i-1], &arrivals[i]
			if p.place(b); b.first <= a.last {
				inOrder = 0
			} else if b.first <= a.first+4 {
				near++
			}
			if apart := b.number.first - a.number.first; a.isNumbered() && b.isNumbered() {
				if b.number.first <= 4 && a.group() != b.group() {
					apart += 4 * (b.group() - a.group())
				}
				if b.first-a.first == apart {
					agreed++
				}
			}
			low, high = min(low, b.first), max(high, b.last)
		}
		if len(arrivals) < 3 && !arrivals[0].isNumbered() {
			inOrder = 0
		}
		if inOrder == 0 && len(arrivals) >= 3 { // Their order says nothing, and the usual opening is the likeliest.
			near = [...]int{3, 1, 0, 2}[p.Opens-1]
		}
		if score := []int{agreed, inOrder, low - high, near}; slices.Compare(score, bestScore) > 0 {
			best, bestScore = p.Opens, score
		}
	}
	return best
}

// commonLength returns the steps in a year or a volume that best agree with a
// run. It keeps the usual length unless three years or volumes speak for another.
func commonLength(run []entry, valueOf func(*entry) int, stride, usual int) int {
	_, bestAgreed := fit(run, valueOf, usual, stride)
	best, latest := usual, valueOf(&run[len(run)-1])
	// Gaps leave several lengths possible, and the usual frequencies are the likelier.
	lengths := []int{12, 4, 6, 2, 3, 1, 52, 24, 26, 365}
	for length := range 366 {
		lengths = append(lengths, length+1)
	}
	for _, length := range lengths {
		if bestAgreed == min(len(run), lookBack) {
			break
		}
		_, agreed := fit(run, valueOf, length, stride)
		if agreed > bestAgreed && latest-valueOf(&run[len(run)-agreed]) >= 2*stride {
			best, bestAgreed = length, agreed
		}
	}
	return best
}

// withPeriods says which months or seasons appear: those that the frequency and the latest issues give, unless the run has other habits.
func (p Pattern) withPeriods(run []entry) Pattern {
	recent := run[max(0, len(run)-p.cycle()):]
	even, bestFit := p, -1
	for _, e := range slices.Backward(recent[max(0, len(recent)-3):]) {
		guess, covers := p, e.last-e.first+1
		if p.PerYear == 0 && !slices.ContainsFunc(recent, func(e entry) bool { return e.last-e.first+1 != covers }) {
			guess.PerYear = p.cycle() / covers
		}
		guess = guess.Spread(e.when.first, covers)
		if fits := guess.fitting(recent); fits > bestFit {
			even, bestFit = guess, fits
		}
	}
	if even.PerYear = p.PerYear; len(even.Combined)+len(even.Omitted) > 0 && bestFit == len(recent) {
		return even
	}
	habits, found := even.withHabits(run)
	if !found || p.PerYear > 0 && habits.issuesInCycle() > p.PerYear {
		return even
	}
	habits.PerYear = cmp.Or(p.PerYear, habits.issuesInCycle())
	return habits
}

// fitting counts the issues that have just the months or seasons that the pattern gives one.
func (p Pattern) fitting(run []entry) (count int) {
	for _, e := range run {
		if !slices.Contains(p.Omitted, e.when.first) && p.length(e.when.first) == e.last-e.first+1 {
			count++
		}
	}
	return count
}

func (p Pattern) issuesInCycle() int {
	count := p.cycle() - len(p.Omitted)
	for _, span := range p.Combined {
		count -= p.length(span.From) - 1
	}
	return count
}

// withHabits finds the issues that were combined the last two times that they were held, and those
// that never come. One double issue, or one gap, is no habit. It reports whether the run is long and full enough to tell.
func (p Pattern) withHabits(run []entry) (Pattern, bool) {
	run = run[max(0, len(run)-lookBack):]
	s, cycle, end := p.schedule(run), p.cycle(), run[len(run)-1].last
	timesOmitted := volumesToOverrule(p.PerYear)
	if p.Naming.form() == issuecode.Numeric {
		timesOmitted = 3
	}
	if cycle == 0 || end-run[0].first+1 < 2*cycle-cycle/2 {
		return p, false
	}
	// covering has, for each place, the places of the issues that covered it, the latest first.
	covering, steps := make([][]issuecode.Span, cycle+1), 0
	for _, e := range slices.Backward(run) {
		for step := e.first; step <= min(e.last, e.first+cycle); step++ {
			if place := s.placeAt(step); len(covering[place]) < 2 && e.said.Part <= 1 {
				covering[place] = append(covering[place], issuecode.Span{From: s.placeAt(e.first), To: s.placeAt(e.last)})
			}
			steps++
		}
	}
	for i := 1; i < len(run) && p.Naming.form() != issuecode.Numeric; i++ { // A lost number shows that its month had an issue.
		if a, b := &run[i-1], &run[i]; a.isNumbered() && b.isNumbered() && b.number.first-a.number.first == b.first-a.first {
			for step := a.last + 1; step < min(b.first, a.last+cycle); step++ {
				covering[s.placeAt(step)] = append(covering[s.placeAt(step)], issuecode.Span{})
			}
		}
	}
	habits := p
	habits.Combined, habits.Omitted = nil, nil
	for step := end - cycle + 1; step <= end; step++ {
		place := s.placeAt(step)
		if by := covering[place]; len(by) >= 2 && by[0] == by[1] && by[0].From == place && by[0].To != place {
			habits.Combined = append(habits.Combined, by[0])
		} else if len(by) == 0 && step-(timesOmitted-1)*cycle > run[0].first && p.Naming != Continuous {
			habits.Omitted = append(habits.Omitted, place)
		}
	}
	slices.SortFunc(habits.Combined, func(a, b issuecode.Span) int { return a.From - b.From })
	slices.Sort(habits.Omitted)
	// A few scattered issues are a poor collection, not a title that omits most.
	full := 4*steps*cycle >= 3*(end-run[0].first+1)*(cycle-len(habits.Omitted))
	if habits.Check() != nil || len(habits.Omitted) > cycle/4 && p.Naming == Restarting || len(habits.Omitted) > 0 && !full {
		return p, false
	}
	return habits, full || p.PerYear > 0
}
