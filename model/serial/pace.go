package serial

import (
	"cmp"
	"slices"

	"fasciculo/model/issuecode"
)

// pace returns the issues a year that the latest dates of a run suggest, and how many pairs of neighbours speak for it.
// The run is in order. It returns 0 where they suggest nothing.
func pace(run []entry) (perYear, pairs int) {
	const recent = 40
	var dated []entry
	for i := len(run) - 1; i >= 0 && len(dated) < recent; i-- {
		if e := run[i]; e.when.form != issuecode.Unnumbered && (len(dated) == 0 || e.when.form == dated[0].when.form) {
			dated = append(dated, e)
		}
	}
	slices.Reverse(dated)
	if len(dated) < 2 {
		return 0, 0
	} else if !slices.ContainsFunc(dated, func(e entry) bool { return e.when.day == 0 }) {
		if perYear, pairs = paceOfDays(dated); perYear > 0 {
			return perYear, pairs
		}
	}
	return paceOfPeriods(dated)
}

// issuesApart returns how far the numbers of two neighbours are from each other, 1 if they have none, and 0 if it cannot be told.
func issuesApart(a, b *entry) int {
	if !a.isNumbered() || !b.isNumbered() {
		return 1
	} else if apart := b.number.first - a.number.first; a.group() == b.group() || apart == 1 {
		return max(0, apart)
	}
	return 0
}

// paceOfDays goes by the shorter intervals, since the longer hide missing issues. It returns 0 if they are a month or so.
func paceOfDays(dated []entry) (perYear, pairs int) {
	var intervals []int
	fortnights := true
	for i := 1; i < len(dated); i++ {
		a, _ := dated[i-1].days()
		if b, _ := dated[i].days(); b > a && issuesApart(&dated[i-1], &dated[i]) > 0 {
			intervals = append(intervals, (b-a)/issuesApart(&dated[i-1], &dated[i]))
			fortnights = fortnights && (b-a)%14 == 0
		}
	}
	if len(intervals) == 0 {
		return 0, 0
	}
	slices.Sort(intervals)
	days := intervals[len(intervals)/4]
	for _, interval := range intervals {
		if abs(interval-days) <= 1+days/7 {
			pairs++
		}
	}
	switch {
	case days > 20 || pairs < 2 && days > 1 && days != 7 && !dated[0].isNumbered():
		return 0, 0
	case days <= 1:
		return 365, pairs
	case days <= 4:
		return 104, pairs
	case days <= 8:
		return 52, pairs
	case days <= 11:
		return 36, pairs
	case fortnights:
		return 26, pairs
	}
	return 24, pairs
}

// paceOfPeriods takes from numbered issues the commonest step. From others it takes the shortest, if that divides all the rest.
func paceOfPeriods(dated []entry) (perYear, pairs int) {
	cycle := 12
	if dated[0].when.form == issuecode.Season {
		cycle = 4
	}
	votes, divisor := make([]int, cycle+1), cycle
	for i := 1; i < len(dated); i++ {
		a, b := &dated[i-1], &dated[i]
		apart, issues := (b.calendarYear()-a.calendarYear())*cycle+b.when.first-a.when.first, issuesApart(a, b)
		if cycle == 4 && a.isNumbered() { // Which season opens the year is not known yet.
			apart = issues + mod(b.when.first-a.when.first-issues, cycle)
		}
		if issues > 0 && apart >= 0 && apart%issues == 0 && apart/issues <= cycle {
			votes[apart/issues]++
		}
		divisor = gcd(divisor, abs(apart))
	}
	step := divisor
	if latest := &dated[len(dated)-1]; latest.isNumbered() {
		step = slices.Index(votes, slices.Max(votes))
	} else if covers := mod(latest.when.last-latest.when.first, cycle) + 1; step == covers && covers > 1 {
		return cycle / step, len(dated) - 1
	} else if votes[step] < 2 && step > 1 || latest.when.day > 0 && votes[0] >= votes[step] {
		return 0, 0
	}
	if step == 0 || cycle%step != 0 || votes[step] == 0 {
		return 0, votes[0]
	}
	return cycle / step, votes[step]
}

func gcd(a, b int) int {
	for b != 0 {
		a, b = b, a%b
	}
	return a
}

// inferDates returns the pattern of the dates of some numbered issues, which are in order, and those that have one.
func inferDates(numbers Pattern, run []entry, corrected bool) (Pattern, []entry, bool) {
	var latest *entry
	dated := make([]entry, 0, len(run))
	for i := len(run) - 1; i >= 0; i-- {
		// In a school year it is not sure which of the two years a month is of.
		if e := &run[i]; e.when.form != issuecode.Unnumbered && e.year != 0 && (e.span() == 0 || e.when.form == issuecode.Season) {
			if latest = cmp.Or(latest, e); e.when.form == latest.when.form {
				dated = append(dated, *e)
			}
		}
	}
	if latest == nil {
		return Pattern{}, nil, false
	}
	slices.Reverse(dated)
	p := Pattern{Naming: Months, PerYear: numbers.PerYear}
	perYear, pairs := pace(dated)
	if !corrected && (pairs >= 2 || p.PerYear == 0) {
		p.PerYear = perYear
	}
	switch {
	case latest.when.day > 0 && (p.PerYear == 0 || p.PerYear > 12):
		p.Naming, p.Closed, p.Holidays = Days, numbers.Closed, numbers.Holidays
		if !corrected {
			p.Closed, p.Holidays = nil, nil
			p = p.withDays(p.placed(dated[max(0, len(dated)-lookBack/2):]))
		}
		return p, dated, true
	case latest.when.form == issuecode.Season:
		p.Naming = Seasons
		p.Opens = p.openingSeason(dated)
	}
	if p.PerYear > p.yearLength() || p.PerYear == 0 && pairs > 0 { // Several issues share a month.
		return p, nil, false
	}
	return p.withPeriods(p.placed(dated)), dated, true
}
