package serial

import (
	"maps"
	"slices"

	"fasciculo/model/issuecode"
)

// witness says what a statement may pass over in silence. It asks for more than a
// prediction does, since a range or a bare volume vouches for all that it covers.
type witness struct {
	Run
	// unbroken has the dated issues before which none can be missing.
	unbroken map[*issuecode.Designation]*issuecode.Designation
	// endings counts, for each chain, the volumes that end with each number.
	endings []map[int]int
}

func (r Run) newWitness() witness {
	w := witness{Run: r, unbroken: map[*issuecode.Designation]*issuecode.Designation{}, endings: make([]map[int]int, len(r.chains))}
	for era := range r.chains {
		c := &r.chains[era]
		w.endings[era] = map[int]int{}
		sure := c.PerYear > 0 && (c.corrected || r.frequency.PerYear > 0 || len(c.placed) > timesToVouch)
		for n := range c.placed {
			e, before := &c.placed[n], &c.placed[max(0, n-1)]
			if c.Naming == Restarting && (n+1 == len(c.placed) || c.placed[n+1].group() != e.group()) {
				w.endings[era][e.number.last]++
			} else if c.Naming == Days && sure && e.first > before.last+1 {
				if days := c.calendarAt(n, timesToVouch); days.after(*before).first+days.leeway() >= e.first {
					w.unbroken[e.said] = before.said
				}
			}
		}
	}
	return w
}

// follows reports whether two plain issues of a volume can be in one range. An exact range of days leaves out none.
func (w witness) follows(a, b *entry, exact bool) bool {
	switch {
	case a.naming() != b.naming() || a.when.wraps() && !a.isNumbered() || b.when.wraps() && !b.isNumbered():
		return false
	case a.number.form == issuecode.Season:
		return b.number.first == a.number.last%4+1
	case a.naming() == Days:
		_, last := a.days()
		first, _ := b.days()
		return first <= last+1 || w.unbroken[b.said] == a.said && !exact
	}
	return b.number.first <= a.number.last+1 && b.number.first >= a.number.first
}

func (w witness) isWhole(volume []*entry) bool {
	first, last := volume[0], volume[len(volume)-1]
	p := *w.patternOf(first.era)
	switch {
	case slices.ContainsFunc(volume, func(e *entry) bool { return !e.isPlain() || e.naming() != first.naming() }):
		return false
	case first.naming() == YearOnly:
		return len(volume) == 1 && (p.Naming == YearOnly || p.PerYear <= 1 || first.said.Volume != 0)
	case first.naming() == Days:
		whole := first.when.first == 1 && first.when.day == 1 && last.when.last == 12 && last.when.lastDay == 31
		for i := 1; i < len(volume) && whole; i++ {
			whole = w.follows(volume[i-1], volume[i], false)
		}
		return whole
	case p.Naming == Continuous || p.Naming == Days || p.cycle() == 0 || first.number.form != p.Naming.form():
		return false
	}
	if _, end := last.days(); last.when.day > 0 && w.chains[first.era].yearly && end+365/p.cycle() <= dayNumber(last.year, 12, 31) {
		return false // There was time for a fifty-third week.
	}
	cycle, covered := p.cycle(), map[int]bool{}
	for _, e := range volume {
		if e.number.first < 1 || e.number.last > cycle {
			return false
		}
		for i := range mod(e.number.last-e.number.first, cycle) + 1 {
			covered[(e.number.first+i-1)%cycle+1] = true
		}
	}
	if len(covered) != cycle-len(p.Omitted) || slices.ContainsFunc(p.Omitted, func(place int) bool { return covered[place] }) {
		return false
	}
	return w.vouchesFor(first.era, len(volume))
}

// vouchesFor reports whether a volume that has all its pattern's issues, which are so many, surely had no others.
func (w witness) vouchesFor(era, issues int) bool {
	c, noted := &w.chains[era], w.frequency.PerYear
	switch {
	case c.corrected:
		return true
	case c.Naming != Restarting || len(c.placed) == 0:
		return len(c.Omitted) == 0 || issues == noted
	case len(c.Omitted) > 0:
		return false
	case noted > 0 && (c.PerVolume == 0 || c.PerVolume > noted):
		return true
	case noted > 0 && inStepWithYears(c.placed):
		return false
	}
	// Its length is inferred: from other volumes that end alike, or a full year of months or weeks.
	longest := slices.Max(slices.Collect(maps.Keys(w.endings[era])))
	return w.endings[era][longest] >= volumesToOverrule(longest) && longest == c.cycle() && longest > 1 || slices.Contains([]int{12, 24, 52}, c.cycle())
}
