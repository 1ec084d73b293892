package serial

import (
	"iter"
	"math"
	"slices"

	"fasciculo/model/issuecode"
)

// track is some issues in the order of one thing that they say: their numbers, or their dates.
type track struct {
	Pattern
	placed []entry
	// corrected is set where the pattern is the user's, and so holds for the whole run.
	corrected bool
	spans     spanning
}

func newTrack(p Pattern, entries []entry, corrected bool) track {
	t := track{Pattern: p, placed: p.placed(entries), corrected: corrected}
	t.spans = spanningOf(t.placed, p)
	return t
}

// reach returns the one of the first n issues that goes furthest.
func (t *track) reach(n int) entry {
	const longestOverlap = 12
	furthest := &t.placed[n-1]
	for i := max(0, n-longestOverlap); i < n; i++ {
		if t.placed[i].last > furthest.last {
			furthest = &t.placed[i]
		}
	}
	return *furthest
}

// never is the day on which an issue is due whose time is not known.
const never = math.MaxInt32

// ahead yields without end the issues after the latest, each with the day on which its period ends.
func (t *track) ahead() iter.Seq2[entry, int] {
	return func(yield func(entry, int) bool) {
		latest := t.reach(len(t.placed))
		if t.Naming == Days {
			c := t.calendarAt(len(t.placed), timesSkipped)
			for e := c.after(latest); yield(e, e.last+1); {
				e = c.after(e)
			}
			return
		}
		s := t.schedule(t.placed)
		if n := len(t.placed); t.PerYear == 0 && latest.span() > 0 && (t.Naming == Continuous || latest.volume == 0) &&
			(n == 1 || t.placed[n-2].year != latest.year) { // The only issue of several years closes them.
			s.years = counter{value: latest.year, start: latest.last, length: 1, stride: 1}
		}
		for e := s.after(latest.last); ; e = s.after(e.last) {
			if t.spans.follow(&e, &latest, t.stride()); !yield(e, s.due(e)) {
				return
			}
		}
	}
}

// longestGap bounds the issues that are listed as missing in a row, or as late.
// A longer gap is a change of numbering or a slip of the hand.
const longestGap = 5000

// gap returns the issues that are missing before the nth.
func (t *track) gap(n int) []entry {
	next := &t.placed[n]
	switch {
	case t.Naming == YearOnly && next.volume != 0 && t.volumeLength() == 1:
		return t.volumesBefore(n)
	case t.Naming == Restarting && next.number.first > t.stepsInVolume() && next.group() == t.placed[n-1].group():
		return t.extrasBefore(n)
	case next.first <= t.placed[n-1].last+1:
		return nil
	}
	before := t.reach(n)
	switch {
	case next.first <= before.last+1 || next.year < before.year:
		return nil
	case t.Naming.form() == issuecode.Numeric:
		return t.stepsBefore(n, before)
	case t.PerYear == 0 || t.isSteady(n): // A date is not a count: only a known frequency says that an issue had it.
		return nil
	case t.Naming == Days:
		c := t.calendarAt(n, timesSkipped)
		return c.between(before, *next)
	}
	return t.stepsBefore(n, before)
}

func (t *track) stepsBefore(n int, before entry) []entry {
	next, from := &t.placed[n], before.last
	if t.Naming == Restarting && before.group() != next.group() && (t.volumeLength() == 0 || t.endedEarly(n)) {
		from = (before.group()+1)*t.stepsInVolume() - 1
		if t.volumeLength() == 0 { // Of a volume whose length is not known, only the numbers before one that is held are sure.
			from = next.group()*openEnded - 1
		}
	}
	if next.first-from > longestGap {
		return nil
	}
	known := t.placed[:n+1]
	if before.year == next.year && before.volume == next.volume && len(t.Combined)+len(t.Omitted) == 0 {
		known = known[n-1:]
	}
	s, keep := t.inPhaseWith(before).schedule(known), 0
	if t.Naming == Months && len(s.Omitted) > 0 && t.PerYear > 0 && slices.Contains(s.Omitted, next.when.first) {
		keep = 12/t.PerYear - 1 // The next came a month early or late.
	}
	var gap []entry
	for e := s.after(from); e.first+keep < next.first; e = s.after(e.last) {
		if e.last >= next.first {
			e = s.covering(e.first, next.first-1)
		}
		e.year, e.volume = max(e.year, before.year), max(e.volume, min(before.volume, next.volume))
		if t.spans.between(&e, &before, next) && (next.said.LastVolume == 0 || e.volume < next.said.Volume || e.volume >= next.volume) {
			gap = append(gap, e)
		}
	}
	return t.spans.fill(gap, &before, next)
}

// extrasBefore returns the issues missing before a number that is past the usual end of its volume. One far past it is a slip, and shows none.
func (t *track) extrasBefore(n int) (gap []entry) {
	before, next := t.reach(n), &t.placed[n]
	if usual := t.stepsInVolume(); next.number.first > mostInAYear(usual) && before.number.last < usual {
		return nil
	}
	for number := before.number.last + 1; number < next.number.first && len(gap) < longestGap; number++ {
		if !slices.Contains(t.Omitted, number) {
			e := entry{issue: next.issue, said: next.said, year: next.year, volume: next.volume}
			e.number = mark{issuecode.Numeric, number, number}
			gap = append(gap, e)
		}
	}
	return gap
}

func (p Pattern) stepsInVolume() int {
	if length := p.volumeLength(); length > 0 {
		return length
	}
	return openEnded
}

// inPhaseWith moves an inferred pattern of months to those that an earlier issue appeared in.
func (t *track) inPhaseWith(e entry) Pattern {
	if t.corrected || t.Naming != Months || !slices.Contains(t.Omitted, e.when.first) || t.PerYear < 1 || 12%t.PerYear != 0 {
		return t.Pattern
	}
	return t.Spread(e.when.first, e.last-e.first+1)
}

// volumesBefore returns the missing volumes of a title that has one issue to each.
func (t *track) volumesBefore(n int) []entry {
	before, next := t.placed[n-1], &t.placed[n]
	count := next.said.Volume - before.volume
	if before.volume == 0 || count > longestGap {
		return nil
	}
	var gap []entry
	from := min(before.finalYear(), next.year)
	if t.spans.overlaps {
		from = before.year
	}
	for i := 1; i < count; i++ {
		e := entry{issue: before.issue, said: before.said, volume: before.volume + i, year: from + (next.year-from)*i/count}
		t.spans.between(&e, &before, next)
		gap = append(gap, e)
	}
	return t.spans.fill(gap, &before, next)
}

// isSteady reports whether the nth issue is among five that are equally far apart: the title came less often then, and lost none.
func (t *track) isSteady(n int) bool {
	apart := func(i int) int { return t.placed[i].first - t.placed[i-1].first }
	same := func(i int) bool {
		return i > 0 && i < len(t.placed) && (apart(i) == apart(n) || t.Naming == Days && abs(apart(i)-apart(n)) <= apart(n)/9)
	}
	from, to := n, n
	for to-from < 3 && same(from-1) {
		from--
	}
	for to-from < 3 && same(to+1) {
		to++
	}
	return to-from == 3 && !t.corrected
}

// endedEarly reports whether the volume that ends before the nth issue is from a
// time when volumes were shorter, which shows in neighbours of its own length.
func (t *track) endedEarly(n int) bool {
	end := &t.placed[n-1]
	endsAlike := func(group int) bool {
		at, _ := slices.BinarySearchFunc(t.placed, group+1, func(e entry, group int) int { return e.group() - group })
		return at > 0 && at < len(t.placed) && t.placed[at-1].group() == group && t.placed[at-1].number.last == end.number.last
	}
	alike := 1
	for _, way := range []int{-1, 1} {
		for group := end.group() + way; alike < 3 && endsAlike(group); group += way {
			alike++
		}
	}
	return alike >= volumesToOverrule(t.PerYear)
}

// volumesToOverrule returns how many volumes in a row must end early for that to be their length, and not a loss.
func volumesToOverrule(perYear int) int {
	if perYear > 0 && perYear < 6 {
		return 3
	}
	return 2
}
