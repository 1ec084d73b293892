package serial

import (
	"cmp"
	"slices"
	"strconv"
	"time"

	"fasciculo/model/issuecode"
)

// entry is an issue, understood.
type entry struct {
	issue        issuecode.Issue
	year, volume int
	number       issuecode.Number
	// first and last are its steps. Steps count a serial's numbers, months or
	// seasons through all its years and volumes.
	first, last int
}

func entryOf(issue issuecode.Issue) entry {
	return entry{issue: issue, year: issue.FirstYear(), volume: issue.VolumeNumber(), number: issue.ReadNumber()}
}

// group returns what restarting numbers restart with.
func (e entry) group() int { return cmp.Or(e.volume, e.year) }

// openEnded stands for the length of a volume that is not known.
const openEnded = 1 << 20

// place gives an issue its steps, and reports whether the pattern has any for it.
func (p Pattern) place(e entry) (entry, bool) {
	n := e.number
	if e.issue.Kind != issuecode.Ordinary || n.Form != p.Naming.form() {
		return e, false
	}
	switch p.Naming {
	case Months, Seasons:
		e.first = e.year*p.cycle() + mod(n.First-p.opens(), p.cycle())
		e.last = e.first + mod(n.Last-n.First, p.cycle())
	case YearOnly:
		e.first = e.year / p.stride()
		e.last = e.first
	case Continuous:
		e.first, e.last = n.First-1, max(n.First, n.Last)-1
	default:
		// An extra number stands with the last of its volume.
		length := cmp.Or(p.volumeLength(), openEnded)
		e.first, e.last = e.group()*length+min(n.First, length)-1, e.group()*length+min(max(n.First, n.Last), length)-1
	}
	return e, true
}

func (p Pattern) opens() int {
	if p.Naming == Seasons {
		return max(1, p.Opens)
	}
	return 1
}

func (p Pattern) stride() int { return max(1, p.Years) }

// placed returns the issues that have steps, in their order.
func (p Pattern) placed(entries []entry) []entry {
	run := make([]entry, 0, len(entries))
	for _, e := range entries {
		if e, ok := p.place(e); ok {
			run = append(run, e)
		}
	}
	slices.SortStableFunc(run, func(a, b entry) int { return cmp.Compare(a.first, b.first) })
	return run
}

// counter says which year, or which volume, each step belongs to.
type counter struct {
	// value starts at the step start, and goes up by stride every length steps.
	// A value of 0 is unknown, and a length of 0 never ends.
	value, start, length, stride int
}

func (c counter) at(step int) int {
	if c.value == 0 || c.length == 0 {
		return c.value
	}
	return c.value + floorDiv(step-c.start, c.length)*c.stride
}

// lookBack bounds the issues that a counter is fitted to.
const lookBack = 3 * MaxPerYear

// fit returns the counter that agrees with the most issues back from a run's
// last, and how many those are.
func fit(run []entry, valueOf func(entry) int, length, stride int) (c counter, agreed int) {
	latest := run[len(run)-1]
	c = counter{value: valueOf(latest), length: length, stride: stride}
	if length == 0 {
		return c, 0
	}
	low, high := latest.first-length+1, latest.first
	for ; agreed < min(len(run), lookBack); agreed++ {
		e := run[len(run)-1-agreed]
		shifted := e.first + (c.value-valueOf(e))/stride*length
		if shifted < low || shifted-length+1 > high {
			break
		}
		low, high = max(low, shifted-length+1), min(high, shifted)
	}
	// Where the issues leave it open, a year or volume starts with number 1 or January.
	c.start = high - mod(high, length)
	if c.start < low {
		c.start = high
	}
	return c, agreed
}

func yearOf(e entry) int   { return e.year }
func volumeOf(e entry) int { return e.volume }

// schedule is a pattern tied to the years and volumes of some issues.
type schedule struct {
	Pattern
	years, volumes counter
	// like is the issue whose language new ones take.
	like entry
}

// schedule fits the pattern to a run that is not empty.
func (p Pattern) schedule(run []entry) schedule {
	s := schedule{Pattern: p, like: run[len(run)-1]}
	s.years, _ = fit(run, yearOf, p.yearLength(), p.stride())
	s.volumes, _ = fit(run, volumeOf, p.volumeLength(), 1)
	if p.Naming == Restarting && p.volumeLength() > 0 {
		start := s.like.group() * p.volumeLength()
		s.volumes.start = start
		if s.like.volume == 0 {
			s.years = counter{value: s.like.year, start: start, length: p.volumeLength(), stride: 1}
		}
	}
	return s
}

// placeAt returns a step's number, month or season, or with continuous numbers its place in the year.
func (s schedule) placeAt(step int) int {
	switch cycle := s.cycle(); {
	case cycle == 0:
		return mod(step, openEnded) + 1
	case s.Naming == Continuous:
		return mod(step-s.years.start, cycle) + 1
	default:
		return mod(step+s.opens()-1, cycle) + 1
	}
}

// after returns the issue that follows a step.
func (s schedule) after(step int) entry {
	step++
	for range s.Omitted {
		if slices.Contains(s.Omitted, s.placeAt(step)) {
			step++
		}
	}
	return s.covering(step, step+s.length(s.placeAt(step))-1)
}

func (s schedule) covering(first, last int) entry {
	e := entry{first: first, last: last, year: s.years.at(first), volume: s.volumes.at(first)}
	e.number = issuecode.Number{Form: s.Naming.form(), First: s.placeAt(first), Last: s.placeAt(last), Language: s.like.number.Language}
	if s.Naming == Continuous {
		e.number.First, e.number.Last = first+1, last+1
	}
	e.issue = issuecode.Issue{
		Year: unlessZero(e.year), Volume: unlessZero(e.volume), Number: numberText(e.number), Language: s.like.issue.Language,
	}
	// "april" is German too, and "summer" alone is English.
	if e.issue.ReadNumber().Language != e.number.Language && e.number.Form != issuecode.Numeric {
		e.issue.Language = e.number.Language
	}
	return e
}

func unlessZero(n int) string {
	if n == 0 {
		return ""
	}
	return strconv.Itoa(n)
}

// graceDays is how long after the end of its period an issue may still be on its way.
const graceDays = 30

// isLate reports whether an issue should have come by a day.
func (s schedule) isLate(e entry, today time.Time) bool {
	if e.year == 0 || s.years.length == 0 {
		return false
	}
	done := mod(e.first-s.years.start, s.years.length) + e.last - e.first + 1
	return today.After(time.Date(e.year, 1, 1+365*done/s.years.length+graceDays, 0, 0, 0, 0, today.Location()))
}
