package serial

import (
	"cmp"
	"strings"
	"time"

	"fasciculo/model/holdings"
	"fasciculo/model/issuecode"
)

// issues returns those that the run names, each with its year and its volume where the run has just one.
// A pattern says how many months, or days, of a range go to one issue.
func (run namedRun) issues(p Pattern) (issues []issuecode.Issue) {
	like := issuecode.Issue{Series: run.SeriesText, Kind: run.kind}
	if run.Years.IsSingle() && !run.Years.IsZero() {
		like.Year = run.Years.String()
	}
	if run.Volumes.IsSingle() && !run.Volumes.IsZero() {
		like.Volume = strings.Replace(run.Volumes.String(), "/", "-", 1) + run.VolumeSuffix
	}
	for _, item := range run.Items {
		switch issue := like; item.Form {
		case holdings.Numbered:
			for _, number := range numbersOf(item.Numbers) {
				issue.Number = number.text()
				issues = append(issues, issue)
			}
		case holdings.Dated:
			for _, when := range p.datesOf(item, run.Years.From.First) {
				issue.When, issue.Language = when.String(), when.Period.Language
				issues = append(issues, issue)
			}
		case holdings.Named:
			issue.Number, issue.When, issue.Part, issue.Kind = item.Issue.Number, item.Issue.When, item.Issue.Part, cmp.Or(item.Issue.Kind, run.kind)
			issues = append(issues, issue)
		}
	}
	return issues
}

// numbersOf returns each issue of a range. Those between its ends are double if both ends are, and they fit.
func numbersOf(r holdings.Range) []mark {
	marks := []mark{{first: r.From.First, last: r.From.End()}}
	width := r.From.End() - r.From.First + 1
	if r.To.End()-r.To.First+1 != width || (r.To.First-r.From.First)%width != 0 {
		width = 1
	}
	for n := r.From.End() + 1; n < r.To.First; n += width {
		marks = append(marks, mark{first: n, last: n + width - 1})
	}
	if r.To.First > r.From.First {
		marks = append(marks, mark{first: r.To.First, last: r.To.End()})
	}
	return marks
}

func (p Pattern) datesOf(item holdings.Item, year int) (dates []issuecode.Chronology) {
	when := item.When
	if item.Joined {
		return []issuecode.Chronology{when}
	} else if when.Day > 0 {
		return p.daysOf(when, year)
	}
	cycle := 12
	if when.Period.Form == issuecode.Season {
		cycle = 4
	}
	length, step := mod(when.Period.Last-when.Period.First, cycle)+1, 1
	if p.PerYear > 0 && cycle%p.PerYear == 0 && length%(cycle/p.PerYear) == 0 {
		step = cycle / p.PerYear
	}
	for i := 0; i < length; i += step {
		first := item.When.Period.First + i - 1
		when.Period.First, when.Period.Last = first%cycle+1, (first+step-1)%cycle+1
		dates = append(dates, when)
	}
	return dates
}

func (p Pattern) daysOf(when issuecode.Chronology, year int) (dates []issuecode.Chronology) {
	const leapYear, week = 2000, 7
	day := time.Date(cmp.Or(year, leapYear), time.Month(when.Period.First), when.Day, 0, 0, 0, 0, time.UTC)
	first, last := day, time.Date(day.Year(), time.Month(when.Period.Last), when.LastDay, 0, 0, 0, 0, time.UTC)
	step := map[int]int{52: week, 26: 2 * week}[p.PerYear]
	if step == 0 || (dayOf(last)-dayOf(first))%step != 0 {
		step = 1
	}
	closed := calendar{holidays: p.Holidays}
	for _, weekday := range p.Closed {
		closed.closed[weekday] = true
	}
	for ; !day.After(last); day = day.AddDate(0, 0, step) {
		if day.Equal(first) || day.Equal(last) || !closed.isClosed(dayOf(day)) {
			when.Period.First, when.Period.Last, when.Day, when.LastDay = int(day.Month()), int(day.Month()), day.Day(), day.Day()
			dates = append(dates, when)
		}
	}
	return dates
}
