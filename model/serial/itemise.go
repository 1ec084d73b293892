package serial

import (
	"cmp"
	"slices"
	"strconv"
	"strings"

	"fasciculo/model/holdings"
	"fasciculo/model/issuecode"
)

// Itemising is the stated issues of some years that have no copy.
type Itemising struct {
	// Named are those that the statement lists, and Estimated those that the pattern gives its whole years.
	Named, Estimated []issuecode.Issue
	// Left are the runs of which the issues, or their years or volumes, are not known.
	Left []holdings.Run
	// Years are those in which the issues take the place of the runs that name none.
	Years []int
}

// UsualPattern is the run's own, or with no issues to go by the likeliest for its frequency.
func (r Run) UsualPattern() Pattern {
	p := r.Pattern
	switch {
	case r.Corrected || r.current() != nil:
	case p.PerYear == 1:
		p.Naming = YearOnly
	case p.PerYear >= weekdaysFrom:
		p.Naming = Days
	}
	return p
}

// In returns the run that names the months of whole years in a language, unless its issues have their own.
func (r Run) In(language issuecode.Language) Run {
	r.language = language
	return r
}

// Itemising returns what is stated of some years, with the whole ones laid out by a pattern, or with nil by the run's own.
// The zero Span is all years. An open run ends with the year before this one.
func (r Run) Itemising(years issuecode.Span, pattern *Pattern, thisYear int) (it Itemising) {
	for i := range r.entries {
		if e := &r.entries[i]; (e.source == stated || e.source == statedApart) && isAmong(holdings.Run{Years: only(e.own.Year)}, years) {
			it.Named = append(it.Named, *e.issue)
		}
	}
	for _, u := range r.unplaced {
		if isAmong(u.Run, years) {
			it.Left = append(it.Left, r.newWitness().runOf(u))
		}
	}
	p := *cmp.Or(pattern, new(r.UsualPattern()))
	seen := sightingsOf(slices.DeleteFunc(slices.Concat(r.declared.withdrawn, r.entries), func(e entry) bool { return e.source == anchor }))
	for _, run := range holdings.Merged(r.declared.bulk, 0) {
		for _, part := range r.partsOf(run, p, thisYear) {
			if !isAmong(part, years) {
				continue
			} else if issues := r.estimate(part, p); len(issues) == 0 {
				it.Left = append(it.Left, part)
			} else {
				it.Years = append(it.Years, part.Years.From.First)
				it.Estimated = append(it.Estimated, issuesOf(slices.DeleteFunc(entriesOf(issues), func(e entry) bool { return seen.hasIssue(&e) }))...)
			}
		}
	}
	it.Years = withoutLeft(it.Years, it.Left)
	return it
}

func isAmong(run holdings.Run, years issuecode.Span) bool {
	return run.Years.To.First >= years.From && (years.To == 0 || run.Years.From.First <= years.To)
}

// partsOf returns each year of a run in which a pattern has issues, or the run itself if it is not known which volume is of which year.
func (r Run) partsOf(run holdings.Run, p Pattern, thisYear int) []holdings.Run {
	parts := yearsOf(run, r.openUntil(thisYear-1))
	if parts[0].Volumes.IsZero() && !run.Volumes.IsZero() && !run.Years.Open {
		return []holdings.Run{run}
	}
	return slices.DeleteFunc(parts, func(part holdings.Run) bool { return (part.Years.From.First-run.Years.From.First)%p.stride() != 0 })
}

// withoutLeft drops the years of which something is still to be itemised.
func withoutLeft(years []int, left []holdings.Run) []int {
	slices.Sort(years)
	return slices.DeleteFunc(slices.Compact(years), func(year int) bool {
		return slices.ContainsFunc(left, func(run holdings.Run) bool { return !run.NamesIssues() && run.Years.Has(year) })
	})
}

// estimate returns the issues that a pattern gives one year of a run that names none, or nothing if it cannot tell.
func (r Run) estimate(year holdings.Run, p Pattern) []issuecode.Issue {
	if year.Incomplete || year.Years.IsZero() || !year.Years.IsSingle() || p.PerYear == 0 || year.Volumes.From.Second+year.Volumes.To.Second != 0 {
		return nil
	}
	plan := BackRun{Pattern: p, Years: year.Years.String(), Series: year.SeriesText, Language: r.language}
	volumes := year.Volumes
	c := r.current()
	if c != nil {
		latest := &c.placed[len(c.placed)-1]
		plan.Language = cmp.Or(latest.said.When.Period.Language, r.language)
		if n := latest.volume + year.Years.From.First - latest.year; volumes.IsZero() && latest.volume != 0 && latest.said.Series == year.Series &&
			n > 0 && p.PerVolume == 0 && p.stride() == 1 && inStepWithYears(c.placed) {
			if volumes = only(n); !r.fitsVolume(year, n) {
				return nil
			}
		}
	}
	if !volumes.IsZero() {
		plan.Volumes = volumes.String()
	}
	if p.Naming == Continuous {
		if plan.FirstNumber = r.firstNumberOf(year.Years.From.First, p); plan.FirstNumber == "" {
			return nil
		}
	}
	issues, _ := plan.Issues() // What cannot be laid out is left for the user.
	if len(year.Items) == 0 {
		return issues
	}
	return issuesOf(slices.DeleteFunc(entriesOf(issues), func(e entry) bool { return !liesIn(&e, year) }))
}

// fitsVolume reports whether a year would have some volume by the nearest years, on both sides, of which that is known.
func (r Run) fitsVolume(of holdings.Run, volume int) bool {
	type known struct{ year, volume int }
	var before, after known
	year := of.Years.From.First
	note := func(series int, k known) {
		switch {
		case series != of.Series || k.year == 0 || k.volume == 0:
		case k.year <= year && k.year > before.year:
			before = k
		case k.year > year && (after.year == 0 || k.year < after.year):
			after = k
		}
	}
	for i := range r.entries {
		if e := &r.entries[i]; e.source != anchor && e.isOrdinary() {
			note(e.said.Series, known{e.year, e.volume})
		}
	}
	runs := slices.Clone(r.declared.bulk)
	for _, u := range r.unplaced {
		runs = append(runs, u.Run)
	}
	for _, run := range runs {
		note(run.Series, known{run.Years.From.First, run.Volumes.From.First})
		note(run.Series, known{run.Years.To.First, run.Volumes.To.First})
	}
	fits := func(k known) bool { return k.year == 0 || k.volume-k.year == volume-year }
	return fits(before) && fits(after)
}

// firstNumberOf counts continuous numbers from the issue nearest to a year. It returns "" if there is none, or they run out.
func (r Run) firstNumberOf(year int, p Pattern) string {
	c := r.current()
	if c == nil || c.Naming != Continuous {
		return ""
	}
	after, _ := slices.BinarySearchFunc(c.placed, year+1, func(e entry, year int) int { return e.year - year })
	if after == 0 || after < len(c.placed) && c.placed[after].year-year < year-c.placed[after-1].year {
		after++
	}
	years := p.schedule(c.placed[:after]).years
	if first := years.start + (year-years.value)/p.stride()*years.length + 1; first >= 1 && years.value != 0 {
		return strconv.Itoa(first)
	}
	return ""
}

// Text returns the itemising for the user to correct: a statement with a line for each volume, in which the
// issues that were given several years are shared evenly among them, and all else that is left stands as it was stated.
func (it Itemising) Text() string {
	issues := slices.Concat(it.Named, it.Estimated)
	var left []holdings.Run
	for _, run := range it.Left {
		if shared := sharedOut(run); shared != nil {
			issues = append(issues, shared...)
		} else {
			left = append(left, run)
		}
	}
	listed := Run{entries: entriesOf(issues)}
	for i := range listed.entries {
		listed.entries[i].source = stated
	}
	return strings.ReplaceAll(holdings.Write(holdings.Merged(append(listed.runs(true), left...), 0), ""), "; ", "\n")
}

func sharedOut(run holdings.Run) []issuecode.Issue {
	if !run.NamesIssues() || run.Years.Open || run.Volumes.Open || slices.ContainsFunc(run.Items, func(i holdings.Item) bool { return i.Form != holdings.Numbered }) {
		return nil
	}
	if run.Volumes.IsSingle() && !run.Volumes.IsZero() && run.Years.To.First > run.Years.From.First+1 {
		return nil // The years are most likely those of other volumes too.
	}
	entries := entriesOf(namedRun{Run: run}.issues(Pattern{}))
	byNumber := func(a, b entry) int { return a.number.first - b.number.first }
	low, high := slices.MinFunc(entries, byNumber).number.first, slices.MaxFunc(entries, byNumber).number.last
	for _, e := range entries {
		share := func(r holdings.Range) string {
			return unlessZero(r.From.First + (e.number.first-low)*(r.To.First-r.From.First+1)/(high-low+1))
		}
		e.issue.Year, e.issue.Volume = cmp.Or(e.issue.Year, share(run.Years)), cmp.Or(e.issue.Volume, share(run.Volumes))
	}
	return issuesOf(entries)
}

// ReadItemising reads what Itemising.Text wrote, as the user has left it. It also returns what it did not understand.
func (r Run) ReadItemising(text string) (it Itemising, unread []string, err error) {
	reading, err := holdings.Statement{Text: text}.Read()
	seen := sightingsOf(r.received)
	for _, run := range reading.Runs {
		if !run.IsExplicit() {
			it.Left = append(it.Left, run)
			continue
		}
		entries := slices.DeleteFunc(entriesOf(namedRun{Run: run}.issues(Pattern{})), func(e entry) bool { return seen.has(&e, run) })
		seen.add(entries)
		it.Named = append(it.Named, issuesOf(entries)...)
		if year := run.Years.From.First; slices.ContainsFunc(entries, func(e entry) bool {
			return e.isOrdinary() && slices.ContainsFunc(r.declared.bulk, func(bulk holdings.Run) bool { return liesIn(&e, bulk) })
		}) {
			it.Years = append(it.Years, year)
		}
	}
	it.Years = withoutLeft(it.Years, it.Left)
	return it, reading.Unread, err
}
