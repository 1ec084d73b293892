package serial

import (
	"cmp"
	"slices"
	"time"

	"fasciculo/model/issuecode"
)

// openEnded stands for the length of a volume that is not known.
const openEnded = 1 << 20

// place gives an issue its steps, and reports whether the pattern has any for it.
func (p Pattern) place(e *entry) bool {
	n := e.number
	switch {
	case !e.isOrdinary():
		return false
	case p.Naming == Days:
		if e.when.day > 0 {
			e.first, e.last = e.days()
		}
		return e.when.day > 0
	case p.Naming == Months || p.Naming == Seasons:
		n = e.when.mark
	}
	if n.form != p.Naming.form() {
		return false
	}
	switch p.Naming {
	case Months, Seasons:
		e.first = e.calendarYear()*p.yearLength() + mod(n.first-p.opens(), p.yearLength())
		e.last = e.first + mod(n.last-n.first, p.yearLength())
	case YearOnly:
		e.first = e.year / p.stride()
		e.last = e.first
	case Continuous:
		e.first, e.last = n.first-1, n.last-1
	default:
		// An extra number stands with the last of its volume.
		length := cmp.Or(p.volumeLength(), openEnded)
		e.first, e.last = e.group()*length+min(n.first, length)-1, e.group()*length+min(n.last, length)-1
	}
	return true
}

// calendarYear returns the year of an issue's month. In a school year, such as 2023/24, January to July are of the second.
func (e *entry) calendarYear() int {
	if e.lastYear == e.year+1 && e.when.form == issuecode.Month && !e.when.wraps() && e.when.last <= 7 {
		return e.lastYear
	} else if e.when.early {
		return e.year - 1
	}
	return e.year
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
	run, sorted := make([]entry, 0, len(entries)), true
	for _, e := range entries {
		if p.place(&e) {
			sorted = sorted && (len(run) == 0 || run[len(run)-1].first <= e.first)
			run = append(run, e)
		}
	}
	if !sorted {
		slices.SortStableFunc(run, func(a, b entry) int { return cmp.Compare(a.first, b.first) })
	}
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
func fit(run []entry, valueOf func(*entry) int, length, stride int) (c counter, agreed int) {
	latest := &run[len(run)-1]
	c = counter{value: valueOf(latest), length: length, stride: stride}
	if length == 0 {
		return c, 0
	}
	low, high := latest.first-length+1, latest.first
	for ; agreed < min(len(run), lookBack); agreed++ {
		e := &run[len(run)-1-agreed]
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

// schedule is a pattern of numbers, months, seasons or years, tied to the years and volumes of some issues.
type schedule struct {
	Pattern
	years, volumes counter
	// like is the issue whose manner new ones take.
	like entry
	// day is that of the month on which the issues are dated, or 0.
	day int
}

// schedule fits the pattern to a run that is not empty.
func (p Pattern) schedule(run []entry) schedule {
	s := schedule{Pattern: p, like: run[len(run)-1]}
	s.years, _ = fit(run, yearOf, p.yearLength(), p.stride())
	s.volumes, _ = fit(run, volumeOf, p.volumeLength(), 1)
	switch {
	case p.Naming == Months || p.Naming == Seasons:
		s.years.value, s.years.start = s.like.calendarYear(), s.like.calendarYear()*p.yearLength()
		if day := dayOrEnd(&s.like); day == dayOrEnd(&run[max(0, len(run)-2)]) && s.like.when.day == s.like.when.lastDay {
			s.day = day
		}
	case p.Naming == Restarting && p.volumeLength() > 0:
		start := s.like.group() * p.volumeLength()
		s.volumes.start = start
		if s.like.volume == 0 {
			s.years = counter{value: s.like.year, start: start, length: p.volumeLength(), stride: 1}
		}
	}
	return s
}

// placeAt returns a step's number, month or season, or with continuous numbers its place in the year.
func (s *schedule) placeAt(step int) int {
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
func (s *schedule) after(step int) entry {
	step++
	for range s.Omitted {
		if slices.Contains(s.Omitted, s.placeAt(step)) {
			step++
		}
	}
	return s.covering(step, step+s.length(s.placeAt(step))-1)
}

func (s *schedule) covering(first, last int) entry {
	e := entry{issue: s.like.issue, said: s.like.said, first: first, last: last, year: s.years.at(first), volume: s.volumes.at(first)}
	switch s.Naming {
	case YearOnly:
	case Continuous:
		e.number = mark{issuecode.Numeric, first + 1, last + 1}
	case Months, Seasons:
		e.number = mark{s.Naming.form(), s.placeAt(first), s.placeAt(last)}
		day := min(s.day, monthLength(e.year, e.number.first))
		e.when = date{mark: e.number, day: day, lastDay: day, manner: s.like.when.manner}
	default:
		e.number = mark{issuecode.Numeric, s.placeAt(first), s.placeAt(last)}
	}
	return e
}

// due returns the day on which an issue's period ends, or never.
func (s *schedule) due(e entry) int {
	if e.year == 0 || s.years.length == 0 {
		return never
	}
	done := mod(e.first-s.years.start, s.years.length) + e.last - e.first + 1
	year := e.finalYear()
	if e.when.wraps() {
		year = e.calendarYear()
	}
	return dayOf(time.Date(year, 1, 1+365*done/s.years.length, 0, 0, 0, 0, time.UTC))
}
