package serial

import (
	"slices"

	"fasciculo/model/holdings"
	"fasciculo/model/issuecode"
)

// sightings has the years and volumes in which each name of an issue has been seen.
type sightings map[issueName][]place

type place struct{ year, volume int }

type issueName struct {
	series, number, day int
	form                issuecode.Form
	// other is that of an issue that is not plain.
	other string
}

// names returns each of an issue's numbers, and its date.
func (e *entry) names() (names []issueName) {
	if !e.isPlain() || e.number.form == issuecode.Unnumbered {
		return []issueName{{series: e.said.Series, other: e.said.ShortName()}}
	}
	for n := e.number.first; e.isNumbered() && n <= min(e.number.last, e.number.first+MaxPerYear); n++ {
		names = append(names, issueName{series: e.said.Series, number: n, form: issuecode.Numeric})
	}
	for n := e.when.first; e.when.form != issuecode.Unnumbered && (n == e.when.first || n <= e.when.last && e.when.day == 0); n++ {
		names = append(names, issueName{series: e.said.Series, number: n, day: e.when.day, form: e.when.form})
	}
	return names
}

func sightingsOf(entries []entry) sightings {
	s := sightings{}
	s.add(entries)
	return s
}

func (s sightings) add(entries []entry) {
	for i := range entries {
		e := &entries[i]
		for _, name := range e.names() {
			s[name] = append(s[name], place{e.own.Year, e.own.Volume})
		}
	}
}

// has reports whether an issue of a run has been seen. One of the same volume may be of the year before or after, into which that runs.
func (s sightings) has(e *entry, run holdings.Run) bool {
	return slices.ContainsFunc(s[e.names()[0]], func(p place) bool {
		if p.volume == 0 || run.Volumes.IsZero() {
			return run.Years.Has(p.year)
		}
		near := run.Years.Has(p.year) || run.Years.Has(p.year-1) || run.Years.Has(p.year+1)
		return run.Volumes.Has(p.volume) && (near || p.year == 0 || run.Years.IsZero())
	})
}

// repeats reports whether an issue has been seen with just its year and volume.
func (s sightings) repeats(e *entry) bool {
	return slices.Contains(s[e.names()[0]], place{e.own.Year, e.own.Volume})
}

func (s sightings) hasIssue(e *entry) bool {
	return s.has(e, holdings.Run{Years: only(e.own.Year), Volumes: only(e.own.Volume)})
}

func only(n int) holdings.Range { return holdings.Only(holdings.Mark{First: n}) }
