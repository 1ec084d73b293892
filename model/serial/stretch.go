package serial

import (
	"cmp"
	"slices"
)

// stretch is issues whose numbering runs on, in order of time: a series, whether or not they name it.
// Nothing is missing between one stretch and the next.
type stretch struct {
	entries []entry
	series  int
	// ranOn is set once its numbers have been seen to go on from one volume or year into the next.
	ranOn bool
}

func (s *stretch) end() *entry { return &s.entries[len(s.entries)-1] }

// stretches parts the ordinary issues. The one that is being published comes last. perYear may be 0.
func stretches(entries []entry, perYear int) []*stretch {
	var all []*stretch
	for _, e := range inOrderOfTime(entries) {
		var best *stretch
		for _, s := range all[max(0, len(all)-8):] { // One that is further back has long ended.
			if s.takes(e, perYear) && (best == nil || s.distance(e) <= best.distance(e)) {
				best = s
			}
		}
		if best == nil {
			best = &stretch{series: e.said.Series}
			if all = append(all, best); len(all) == 1 {
				best.entries = make([]entry, 0, len(entries))
			}
		} else if end := best.end(); end.isNumbered() && e.isNumbered() && end.group() != e.group() {
			best.ranOn = e.number.first == end.number.last+1 || best.ranOn && e.number.first > end.number.last
		}
		best.entries = append(best.entries, *e)
	}
	slices.SortStableFunc(all, func(a, b *stretch) int {
		return cmp.Or(compareInTime(a.end(), b.end()), a.series-b.series, a.novelty(perYear)-b.novelty(perYear), len(a.entries)-len(b.entries))
	})
	return all
}

// novelty is 1 in a stretch that opens as a new series does.
func (s *stretch) novelty(perYear int) int {
	if first := s.entries[0]; first.volume <= 1 && (!first.isNumbered() || first.number.first <= max(2, perYear)) {
		return 1
	}
	return 0
}

// compareInTime is 0 where two issues do not say which came first.
func compareInTime(a, b *entry) int {
	if a.year != b.year || a.when.inYear() == 0 || b.when.inYear() == 0 {
		return a.year - b.year
	}
	return cmp.Or(a.when.month()-b.when.month(), (a.when.day-b.when.day)*min(1, a.when.day, b.when.day))
}

// inOrderOfTime goes by dates in the years in which every issue has one, and in the others by volume and number.
func inOrderOfTime(entries []entry) []*entry {
	ordinary, undated := make([]*entry, 0, len(entries)), map[int]bool{}
	for i := range entries {
		if e := &entries[i]; e.isOrdinary() {
			ordinary = append(ordinary, e)
			if e.when.inYear() == 0 || e.lastYear != 0 && !e.when.wraps() {
				undated[e.year] = true
			}
		}
	}
	slices.SortFunc(ordinary, func(a, b *entry) int {
		if a.year != b.year {
			return a.year - b.year
		} else if order := a.when.inYear() - b.when.inYear(); order != 0 && !undated[a.year] {
			return order
		}
		return cmp.Or(a.volume-b.volume, a.rank()-b.rank(), a.said.Series-b.said.Series, a.said.Part-b.said.Part)
	})
	return ordinary
}

// takes reports whether an issue that is no earlier than the stretch's last can belong to it. One that names no series may have left it out.
func (s *stretch) takes(e *entry, perYear int) bool {
	end := s.end()
	if e.said.Series != s.series && e.said.Series != 0 || (e.volume == 0) != (end.volume == 0) {
		return false
	}
	return !leaps(end, e, perYear) && (!s.goesBack(e, perYear) || s.hasRoomFor(e))
}

// distance tells which of two stretches an issue continues better. A recent one of its own series is the nearest.
func (s *stretch) distance(e *entry) int {
	end := s.end()
	const year, volume, series = 1 << 10, 1 << 12, 1 << 22
	far := (e.year-end.year)*year + abs(e.volume-end.volume)*volume + min(year-1, abs(e.rank()-end.rank()))
	if s.series != e.said.Series || e.year > end.finalYear()+1 {
		far += series
	}
	return far
}

// leaps reports whether the numbering goes further between two issues than the time between them allows.
func leaps(from, to *entry, perYear int) bool {
	years := to.finalYear() - from.year + 1
	if from.year == 0 || years < 1 {
		return false
	}
	if to.said.Volume-from.volume > 4*years && to.volume > from.volume*3/2 {
		return true
	}
	return from.isNumbered() && to.isNumbered() && to.number.first-from.number.last > 2*cmp.Or(perYear, 365)*years+10
}

// goesBack reports whether the numbering starts again in an issue that is no earlier than the stretch's last.
func (s *stretch) goesBack(e *entry, perYear int) bool {
	end := s.end()
	switch later := compareInTime(e, end) > 0; {
	case e.volume < end.volume:
		return later
	case !later || !e.isNumbered() || !end.isNumbered() || e.number.first >= end.number.first:
		return false
	case e.group() == end.group():
		return e.number.first <= 2 || e.year > end.year
	case perYear == 0: // Only a daily has more numbers in a year than a weekly.
		return s.ranOn || e.volume == 0 && end.number.last > 53 && (end.when.day == 0 || end.number.last > 366) && len(s.entries) < end.number.last/2
	case e.volume > end.volume:
		return end.number.last > 3*perYear
	}
	return end.number.last > mostInAYear(perYear)
}

// mostInAYear allows for a few extra issues.
func mostInAYear(perYear int) int { return perYear + max(1, perYear/6) }

// hasRoomFor reports whether an issue fills a hole in the stretch, as one does that was given the wrong date.
func (s *stretch) hasRoomFor(e *entry) bool {
	below := false
	for i := range s.entries {
		switch held := &s.entries[i]; {
		case held.volume != e.volume || !held.isNumbered():
		case held.number.last < e.number.first:
			below = true
		case held.number.first <= e.number.last:
			return false
		}
	}
	return below && e.isNumbered() && e.number.first > 2
}
