package serial

import (
	"cmp"
	"regexp"
	"slices"

	"fasciculo/model/finding"
	"fasciculo/model/issuecode"
	"fasciculo/model/plain"
)

var untilMark = regexp.MustCompile(`(?i)\s+(?:a|al|hasta|to|until|through)\s+|\s*[-–—]\s*`)

// readEnds reads the first and the last years or dates of a back run.
func readEnds(text string, language issuecode.Language) (from, to entry, err error) {
	text = plain.Clean(text)
	read := func(text string) (entry, bool) {
		issue := issuecode.Issue{When: text, Language: language}
		e := entryOf(issue)
		return e, e.said.Unread == "" && e.said.Number.Form == issuecode.Unnumbered && e.volume == 0 && e.said.Series == 0 && text != ""
	}
	if years, err := issuecode.ParseSpan(text); err == nil && years.From >= 1000 && years.To != 0 && years.To <= 9999 {
		from, _ = read("")
		to = from
		from.year, to.year = years.From, years.To
		return from, to, nil
	}
	found := false
	for _, at := range untilMark.FindAllStringIndex(text, 12) {
		first, firstRead := read(text[:at[0]])
		if last, lastRead := read(text[at[1]:]); firstRead && lastRead && last.year != 0 && (!found || from.year == 0 && first.year != 0) {
			from, to, found = first, last, true
		}
	}
	if !found {
		from, found = read(text)
		to = from
	}
	if from.year = cmp.Or(from.year, to.year); !found || from.year == 0 || compareInTime(&from, &to) > 0 {
		return from, to, finding.Refuse("serial.run_years")
	}
	return from, to, nil
}

// byDates lays out the dates from the first to the last, and then their volumes and numbers.
func (l *layout) byDates() ([]entry, error) {
	if err := l.Check(); err != nil {
		return nil, err
	}
	given := l.from.when
	if given.form == issuecode.Unnumbered {
		given = l.to.when
	}
	if given.form == issuecode.Unnumbered || given.manner.Figures && given.day == 0 {
		given.manner = &issuecode.Chronology{Period: issuecode.Number{Language: l.language()}}
	}
	l.like.when, l.like.year, l.like.issue.When = given, l.from.year, "-"
	dates := l.periods
	if l.Naming == Days || l.Naming.form() == issuecode.Numeric && l.PerYear > 12 {
		dates = l.days
	}
	all, earlier, err := dates()
	if err != nil || len(all) == 0 {
		return nil, err
	}
	if err := l.giveVolumes(all); err != nil || l.Naming.form() != issuecode.Numeric {
		return all, err
	}
	return l.numbered(all, earlier), nil
}

// days returns the issues of a daily or a weekly, and how many the first one's year had before it.
func (l *layout) days() (all []entry, earlier int, err error) {
	from, to := l.from, l.to
	if from.when.form == issuecode.Season || to.when.form == issuecode.Season || from.when.day == 0 && l.PerYear < weekdaysFrom {
		return nil, 0, finding.Refuse("serial.run_first_day")
	}
	from.first = dayNumber(from.year, max(1, from.when.first), max(1, from.when.day))
	last := dayNumber(to.finalYear(), cmp.Or(to.when.last, 12)+1, 0)
	if to.when.day > 0 {
		_, last = to.days()
	}
	p := l.Pattern
	if p.Naming != Days {
		p.Omitted = nil
	}
	c := p.calendar([]entry{from})
	if c.like = l.like; from.when.day > 0 && c.interval > 1 {
		_, end := from.days()
		c.covers = end - from.first
	}
	if p.PerYear < 200 && c.interval == 1 && len(p.Closed) == 0 {
		return nil, 0, finding.Refuse("serial.run_weekdays")
	}
	for day := from.first - c.interval; day >= dayNumber(from.year, 1, 1); day -= c.interval {
		if !c.isClosed(day) {
			earlier++
		}
	}
	e := c.on(from.first)
	if c.isClosed(e.first) {
		e = c.after(e)
	}
	for ; e.first <= last && len(all) <= maxBackRun; e = c.after(e) {
		all = append(all, e)
	}
	return all, earlier, nil
}

// periods returns the issues of months or seasons, and how many the first one's year had before it.
func (l *layout) periods() (all []entry, earlier int, err error) {
	p, given := l.Pattern, l.like.when
	if p.Naming.form() == issuecode.Numeric || p.Naming == YearOnly {
		p = Pattern{Naming: Months, PerYear: p.PerYear}
		if given.form == issuecode.Season {
			p.Naming, p.Opens = Seasons, cmp.Or(l.Opens, given.first)
		}
		if p.PerYear < 1 || p.cycle()%p.PerYear != 0 || l.Years > 1 {
			return nil, 0, finding.Refuse("serial.run_undated")
		}
		p = p.Spread(given.first, mod(given.last-given.first, p.cycle())+1)
	} else if slices.Contains(p.Omitted, given.first) || p.PerYear < p.cycle() && p.length(given.first) == 1 && given.last != given.first ||
		p.length(given.first) != mod(given.last-given.first, p.cycle())+1 && p.issuesInCycle() == p.PerYear {
		p = p.Spread(given.first, mod(given.last-given.first, p.cycle())+1)
	}
	step := func(e entry, otherwise int) (int, bool) {
		if e.when.form == issuecode.Unnumbered {
			return e.year*p.cycle() + otherwise, true
		}
		placed := p.place(&e)
		return e.first, placed
	}
	first, firstFits := step(l.from, 0)
	last, lastFits := step(l.to, p.cycle()-1)
	if !firstFits || !lastFits {
		return nil, 0, finding.Refuse("serial.run_undated")
	}
	s := schedule{
		Pattern: p, like: l.like, day: given.day, years: counter{value: l.from.year, start: l.from.year * p.cycle(), length: p.cycle(), stride: 1},
	}
	for e := s.after(first - 1); e.first <= last; e = s.after(e.last) {
		if e.when.wraps() {
			e.lastYear = e.year + 1
		}
		all = append(all, e)
	}
	return all, mod(first, p.cycle()) * p.PerYear / p.cycle(), nil
}

// giveVolumes gives one to each year if there are as many, and otherwise shares the issues among them.
func (l *layout) giveVolumes(all []entry) error {
	yearly := l.volumes.To-l.volumes.From == all[len(all)-1].year-all[0].year
	perVolume, err := l.perVolume(len(all))
	if l.volumes.From == 0 || !yearly && err != nil {
		return err
	}
	for i := range all {
		if all[i].volume = l.volumes.From + all[i].year - all[0].year; !yearly {
			all[i].volume = l.volumes.From + i/perVolume
		}
	}
	return nil
}

// numbered counts along some dates, of which the first one's year had some earlier. A combined issue takes several.
func (l *layout) numbered(dates []entry, earlier int) (all []entry) {
	n, place := max(1, l.numbers.From), earlier+1
	if last := dates[len(dates)-1]; l.Naming == Restarting && l.numbers.From == 0 && last.volume-dates[0].volume == (last.year-dates[0].year)*min(1, last.volume) {
		n = place
	}
	for i := 0; i < len(dates); {
		e := dates[i]
		if i > 0 && e.year != dates[i-1].year {
			place = 1
		}
		if l.Naming == Restarting && i > 0 && e.group() != dates[i-1].group() {
			n = 1
		}
		if l.Naming == Restarting {
			place = n
		}
		length := min(l.length(place), len(dates)-i)
		end := dates[i+length-1].when
		e.number, e.when.last, e.when.lastDay = mark{issuecode.Numeric, n, n + length - 1}, end.last, end.lastDay
		if !slices.Contains(l.Omitted, place) {
			all = append(all, e)
		} else if l.Naming == Continuous {
			n-- // A month without an issue takes no number.
		}
		i, n, place = i+length, n+length, place+length
	}
	return all
}
