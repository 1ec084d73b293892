package serial

import (
	"slices"
	"time"

	"fasciculo/model/issuecode"
)

// A day is counted from 1 January 1970.
const secondsInDay = 24 * 60 * 60

func dayOf(t time.Time) int {
	year, month, day := t.Date()
	return dayNumber(year, int(month), day)
}

func dayNumber(year, month, day int) int {
	return int(time.Date(year, time.Month(month), day, 0, 0, 0, 0, time.UTC).Unix() / secondsInDay)
}

func civil(number int) (year, month, day int) {
	year, m, day := time.Unix(int64(number)*secondsInDay, 0).UTC().Date()
	return year, int(m), day
}

func weekday(day int) time.Weekday { return time.Weekday(mod(day+int(time.Thursday), 7)) }

func monthLength(year, month int) int { return dayNumber(year, month+1, 1) - dayNumber(year, month, 1) }

// days returns the first and the last day of an issue that is dated by them.
func (e *entry) days() (first, last int) {
	d, year := e.when, e.calendarYear()
	if first = dayNumber(year, d.first, d.day); d.first == d.last && d.day == d.lastDay {
		return first, first
	} else if last = dayNumber(year, d.last, d.lastDay); last < first {
		last = dayNumber(year+1, d.last, d.lastDay)
	}
	return first, last
}

// dayOrEnd returns an issue's day, with 31 for the last of any month.
func dayOrEnd(e *entry) int {
	if e.when.day >= 28 && e.when.day == monthLength(e.year, e.when.first) {
		return 31
	}
	return e.when.day
}

// weekdaysFrom is the fewest issues a year that go by days of the week, and not by the time from one to the next.
const weekdaysFrom = 90

// calendar says on which days a daily, a weekly or a fortnightly appears.
type calendar struct {
	closed   [7]bool
	holidays []Holiday
	omitted  []int
	// interval is the days from one issue to the next, and usual the day of the week where that is whole weeks.
	interval int
	usual    time.Weekday
	// monthDays, in order, replace the interval in a title that comes two or three times a month.
	monthDays []int
	// covers is the days after its first that an issue is dated with.
	covers  int
	volumes volumeCount
	like    entry
}

func (c *calendar) isClosed(day int) bool {
	if c.closed[weekday(day)] || len(c.holidays)+len(c.omitted) == 0 {
		return c.closed[weekday(day)]
	}
	_, month, _ := civil(day)
	return slices.Contains(c.omitted, month) || slices.ContainsFunc(holidaysOn(day), func(h Holiday) bool { return slices.Contains(c.holidays, h) })
}

// leeway is how many days early or late an issue can be, and still be the one that was due.
func (c *calendar) leeway() int { return (c.interval - 1) / 2 }

// next returns the day that follows one by the calendar's rhythm, whether or not it is closed.
func (c *calendar) next(day int) int {
	if len(c.monthDays) == 0 {
		day += c.interval
		if c.interval%7 == 0 {
			day += mod(int(c.usual-weekday(day))+3, 7) - 3
		}
		return day
	}
	for year, month, _ := civil(day); ; month++ {
		for _, d := range c.monthDays {
			if next := dayNumber(year, month, min(d, monthLength(year, month))); next > day+c.leeway() {
				return next
			}
		}
	}
}

// after returns the issue that follows one.
func (c *calendar) after(e entry) entry {
	day := c.next(e.first)
	for tries := 0; day <= e.last || c.isClosed(day) && tries < 2*366; tries++ {
		day = c.next(day)
	}
	return c.on(day)
}

// on returns the issue of a day.
func (c *calendar) on(day int) entry {
	e := entry{issue: c.like.issue, said: c.like.said, first: day, last: day + c.covers, volume: c.volumes.on(day)}
	if c.covers > 0 && len(c.monthDays) > 0 {
		e.last = c.next(day) - 1
	}
	e.when = date{mark: mark{form: issuecode.Month}, manner: c.like.when.manner}
	e.year, e.when.first, e.when.day = civil(e.first)
	e.lastYear, e.when.last, e.when.lastDay = civil(e.last)
	if e.lastYear == e.year {
		e.lastYear = 0
	}
	if e.number = e.when.mark; c.like.year == 0 {
		e.year, e.lastYear = 0, 0
	}
	return e
}

// between returns the issues that should have come between two.
func (c *calendar) between(before, next entry) []entry {
	if apart := next.first - before.first; 2*apart <= 3*c.interval || apart/c.interval > longestGap {
		return nil
	}
	var gap []entry
	for e := c.after(before); e.first+c.leeway() < next.first; e = c.after(e) {
		e.volume = min(max(e.volume, before.volume), next.volume)
		gap = append(gap, e)
	}
	return gap
}

// volumeCount gives the volume of any day, in a title that has one volume a year.
type volumeCount struct {
	// volume is that which opens on a day. It is 0 in a title without volumes.
	volume, year, month, day int
}

// countVolumes takes them to turn with the year, unless the issues, which are in order of date, show another day.
func countVolumes(run []entry) volumeCount {
	latest := &run[len(run)-1]
	count := volumeCount{volume: latest.volume, year: latest.year, month: 1, day: 1}
	if inStepWithYears(run) {
		return count
	}
	for i := len(run) - 1; i >= 0 && run[i].volume == latest.volume; i-- {
		count.year, count.month, count.day = run[i].year, run[i].when.first, run[i].when.day
	}
	return count
}

func inStepWithYears(run []entry) bool {
	latest := &run[len(run)-1]
	for i := max(0, len(run)-lookBack/3); i < len(run); i++ {
		if e := &run[i]; latest.volume != 0 && e.year >= latest.year-2 && e.volume-e.year != latest.volume-latest.year {
			return false
		}
	}
	return true
}

func (v volumeCount) on(day int) int {
	if v.volume == 0 {
		return 0
	}
	year, month, d := civil(day)
	if month < v.month || month == v.month && d < v.day {
		year--
	}
	return v.volume + year - v.year
}
