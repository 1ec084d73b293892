package serial

import (
	"slices"

	"fasciculo/model/issuecode"
)

// spanning is a title's habit of giving an issue several years.
type spanning struct {
	// length is the years after its first that an issue covers. It is 0 where a span was the exception.
	length int
	// overlaps is set where an issue opens in the year in which the one before closes: 2022/23, 2023/24.
	overlaps bool
	// wraps is set where an issue of December and January gives both years, and early where it gives the second.
	wraps, early bool
}

// span returns the years after its first that an issue covers, unless its months or its season account for them.
func (e *entry) span() int {
	if e.lastYear == 0 || e.when.wraps() || !e.isNumbered() && e.when.form != issuecode.Unnumbered {
		return 0
	}
	return e.lastYear - e.year
}

func spanningOf(run []entry, p Pattern) (s spanning) {
	s.early = slices.ContainsFunc(run, func(e entry) bool { return e.when.early })
	if !slices.ContainsFunc(run, func(e entry) bool { return e.lastYear != 0 }) {
		return s
	}
	var previous *entry
	for i := 1; i < len(run); i++ {
		if before, e := &run[i-1], &run[i]; before.year != e.year {
			previous = before
			s.overlaps = s.overlaps || before.span() > 0 && e.span() > 0 && e.year == before.lastYear
		}
	}
	s.wraps = slices.ContainsFunc(run, func(e entry) bool { return e.when.wraps() && e.lastYear != 0 })
	switch latest := &run[len(run)-1]; {
	case previous == nil && latest.span() == 1 && p.Years == 0: // Most likely a school year.
		s.length, s.overlaps = 1, true
	case previous != nil && previous.span() == latest.span():
		s.length = latest.span()
	}
	s.overlaps = s.overlaps && s.length > 0
	return s
}

// follow mends the years of an issue that comes after the latest.
func (s spanning) follow(e, latest *entry, stride int) {
	switch turns := (e.year - latest.year) / stride; {
	case e.when.wraps() && s.early:
		e.year, e.when.early = e.year+1, true
	case e.when.wraps() && s.wraps:
		e.lastYear = e.year + 1
	case latest.span() == 0:
	case turns == 0:
		e.lastYear = latest.lastYear
	case s.overlaps:
		e.lastYear = e.year + s.length
	default:
		e.year = max(e.year, latest.lastYear+1+(turns-1)*(s.length+1))
		if s.length > 0 {
			e.lastYear = e.year + s.length
		}
	}
}

// between mends the years of a missing issue, and reports whether it still exists: a year that a neighbour spans has no issues of its own.
func (s spanning) between(e, before, next *entry) bool {
	byYear := e.volume == 0 && (!e.isNumbered() || e.number.first != e.first+1)
	switch {
	case e.when.wraps() && s.early:
		e.year, e.when.early = e.year+1, true
	case e.when.wraps() && s.wraps:
		e.lastYear = e.year + 1
	case e.year == next.year && next.span() > 0:
		e.lastYear = next.lastYear
	case before.span() == 0:
	case e.year == before.year:
		e.lastYear = before.lastYear
	case s.overlaps:
		e.lastYear = e.year + before.span()
	case e.year <= before.lastYear && byYear:
		return false
	case e.year <= before.lastYear:
		e.year = min(next.year, before.lastYear+1)
	}
	return true
}

// fill gives the issues of a gap the span that both their neighbours have, if that just fills the years between.
func (s spanning) fill(gap []entry, before, next *entry) []entry {
	length, years := before.span()+1, next.year-before.year
	if length == 1 || next.span() != before.span() || s.overlaps {
		return gap
	} else if count := years/length - 1; !before.isNumbered() && before.volume == 0 && len(gap) == count*length { // One for each year was too many.
		gap = gap[:count]
	}
	for i := 0; i < len(gap) && years == (len(gap)+1)*length; i++ {
		gap[i].year = before.year + (i+1)*length
		gap[i].lastYear = gap[i].year + length - 1
	}
	return gap
}
