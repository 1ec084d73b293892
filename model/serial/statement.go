package serial

import (
	"cmp"
	"slices"
	"strings"

	"fasciculo/model/issuecode"
)

// Statement returns the holdings in their compact form: "2008, 55; 2009, 56
// (1-5,7)". A volume stands without its numbers when it has all of them and nothing else.
func (r Run) Statement() string { return r.Pattern.statement(r.entries) }

// Statement returns any issues of the pattern in the form of a holdings statement.
func (p Pattern) Statement(issues []issuecode.Issue) string {
	return NewRun(issues, "", &p).Statement()
}

// stretch is one volume, or several whole ones that follow each other.
type stretch struct {
	first, last entry
	// numbers is empty in whole volumes.
	numbers string
}

func (p Pattern) statement(entries []entry) string {
	entries = slices.Clone(entries)
	slices.SortStableFunc(entries, p.compare)
	var stretches []stretch
	for len(entries) > 0 {
		first := entries[0]
		n := slices.IndexFunc(entries, func(e entry) bool { return e.year != first.year || e.volume != first.volume })
		if n < 0 {
			n = len(entries)
		}
		next := stretch{first: first, last: first}
		if !p.isWhole(entries[:n]) {
			next.numbers = p.numbers(entries[:n])
		}
		if last := len(stretches) - 1; last >= 0 && p.continues(stretches[last], next) {
			stretches[last].last = first
		} else {
			stretches = append(stretches, next)
		}
		entries = entries[n:]
	}
	texts := make([]string, len(stretches))
	for i, s := range stretches {
		texts[i] = s.String()
	}
	return strings.Join(texts, "; ")
}

func (p Pattern) continues(a, b stretch) bool {
	years := b.first.year - a.last.year
	if a.numbers != "" || b.numbers != "" || a.first.year == 0 {
		return false
	}
	if a.last.volume == 0 {
		return b.first.volume == 0 && years == p.stride()
	}
	return b.first.volume == a.last.volume+1 && years <= p.stride()
}

func (s stretch) String() string {
	both := func(first, last int, asPrinted string) string {
		if first != last {
			return unlessZero(first) + "-" + unlessZero(last)
		}
		if strings.ContainsAny(asPrinted, "-/") && first != 0 {
			return strings.ReplaceAll(asPrinted, "-", "/") // A double year or volume is not a range.
		}
		return unlessZero(first)
	}
	volume, _, _ := s.first.issue.Shown()
	text := cmp.Or(both(s.first.year, s.last.year, s.first.issue.Year), "s.f.")
	if s.first.volume != 0 {
		text += ", " + both(s.first.volume, s.last.volume, volume)
	}
	if s.numbers != "" {
		text += " (" + s.numbers + ")"
	}
	return text
}

// isPlain reports whether an issue is known by its number, month or season alone.
func (e entry) isPlain() bool {
	return e.issue.Kind == issuecode.Ordinary && e.issue.Part == "" && e.number.Form != issuecode.FreeText
}

func (p Pattern) isWhole(volume []entry) bool {
	if len(volume) == 1 && volume[0].isPlain() && volume[0].number.Form == issuecode.Unnumbered {
		return true
	}
	cycle := p.cycle()
	if p.Naming == Continuous || cycle == 0 {
		return false
	}
	covered := map[int]bool{}
	for _, e := range volume {
		if !e.isPlain() || e.number.Form != p.Naming.form() || e.number.First < 1 || e.number.Last > cycle {
			return false
		}
		for i := range mod(e.number.Last-e.number.First, cycle) + 1 {
			covered[(e.number.First+i-1)%cycle+1] = true
		}
	}
	return len(covered) == cycle-len(p.Omitted) && !slices.ContainsFunc(p.Omitted, func(place int) bool { return covered[place] })
}

// numbers lists the plain issues in ranges, and then the others.
func (p Pattern) numbers(volume []entry) string {
	var (
		ranges []issuecode.Number
		others []string
	)
	for _, e := range volume {
		n, last := e.number, len(ranges)-1
		switch {
		case !e.isPlain() || n.Form == issuecode.Unnumbered:
			others = append(others, ShortName(e.issue))
		case last >= 0 && n.Form == ranges[last].Form && follows(ranges[last], n):
			if n.Form != issuecode.Numeric || n.Last > ranges[last].Last {
				ranges[last].Last = n.Last
			}
		default:
			ranges = append(ranges, n)
		}
	}
	var texts []string
	for _, n := range ranges {
		if n.Form == issuecode.Month { // A season stays whole: Portuguese "out." is also October.
			texts = append(texts, n.PeriodAbbreviation())
		} else {
			texts = append(texts, numberText(n))
		}
	}
	return strings.Join(append(texts, others...), ",")
}

func follows(a, b issuecode.Number) bool {
	if a.Form == issuecode.Season {
		return b.First == a.Last%4+1
	}
	return b.First <= a.Last+1
}

// ShortName returns an issue as a statement lists it in its volume: "4", "4pt.1",
// or "4S", "4SE" and "4IN" for a supplement, an offprint and an index.
func ShortName(issue issuecode.Issue) string {
	_, name, part := issue.Shown()
	if n := issue.ReadNumber(); n.Form != issuecode.FreeText {
		name = cmp.Or(n.PeriodAbbreviation(), numberText(n))
	}
	if issue.Kind != issuecode.Ordinary && strings.TrimRight(name, "0123456789") == name && name != "" {
		name += " " // "mayo S"
	}
	switch issue.Kind {
	case issuecode.Supplement:
		name += "S"
	case issuecode.Offprint:
		name += "SE"
	case issuecode.Index:
		name += "IN"
	case issuecode.Ordinary:
	}
	if part != "" {
		name += "pt." + part
	}
	return cmp.Or(name, "s/n")
}
