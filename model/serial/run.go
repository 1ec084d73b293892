package serial

import (
	"cmp"
	"iter"
	"slices"

	"fasciculo/model/issuecode"
)

// Run is the issues that are held of a serial, with their pattern.
type Run struct {
	// Pattern is that of the latest series.
	Pattern Pattern
	// Corrected is set where the pattern is the user's, and not inferred.
	Corrected bool
	frequency Frequency
	language  issuecode.Language
	declared  declaration
	// received are in their order of arrival. entries has them too, after those that are only stated.
	received, entries []entry
	unplaced          []unplaced
	// stretches and chains go in pairs, with those that are being published last.
	stretches []*stretch
	chains    []chain
	// endings has the state of each issue that is no longer waited for, by its identity.
	endings map[string]State
}

// NewRun returns the run of some issues, given in their order of arrival. With
// no pattern it infers one from them and from the serial's frequency note.
func NewRun(held []issuecode.Issue, frequencyNote string, pattern *Pattern) Run {
	return Run{frequency: readFrequency(frequencyNote)}.of(entriesOf(held), pattern)
}

// Following returns the same issues under another pattern, or with nil the inferred one.
func (r Run) Following(pattern *Pattern) Run { return r.of(slices.Clone(r.received), pattern) }

// again returns the run with other receipts, under the user's pattern if it has one.
func (r Run) again(received []entry) Run {
	if r.Corrected {
		return r.of(received, &r.Pattern)
	}
	return r.of(received, nil)
}

func (r Run) of(received []entry, pattern *Pattern) Run {
	r.received = received
	r = r.laidOut(r.withNamed(received, *cmp.Or(pattern, &Pattern{PerYear: r.frequency.PerYear})), pattern)
	if anchors := r.anchors(); len(anchors) > 0 {
		return r.laidOut(append(anchors, r.entries...), pattern)
	}
	return r
}

func (r Run) laidOut(entries []entry, pattern *Pattern) Run {
	frequency := r.frequency
	if r.Corrected = pattern != nil; r.Corrected {
		frequency = Frequency{Name: "other", PerYear: pattern.PerYear, Years: pattern.Years}
		if pattern.PerYear == 0 {
			frequency.Name = irregular
		}
	}
	borrow(entries)
	r.entries, r.stretches, r.chains = entries, stretches(entries, frequency.PerYear), nil
	for era, s := range r.stretches {
		var p Pattern
		current := era == len(r.stretches)-1
		if !r.Corrected || !current {
			p = infer(frequency, s.entries, r.arrivals(s))
		}
		// An earlier series may have been numbered in another way.
		corrected := r.Corrected && (current || p.Naming == pattern.Naming)
		if corrected {
			p = *pattern
		}
		r.chains = append(r.chains, newChain(p, s.entries, frequency, corrected))
	}
	r.markEras()
	switch {
	case r.Corrected:
		r.Pattern = *pattern
	case len(r.chains) > 0:
		r.Pattern = r.chains[len(r.chains)-1].Pattern
	default:
		r.Pattern = infer(frequency, nil, nil)
	}
	return r
}

// arrivals returns the issues of a stretch in their order of arrival, which tells only where they go by seasons.
func (r Run) arrivals(s *stretch) []entry {
	if !slices.ContainsFunc(s.entries, func(e entry) bool { return e.number.form == issuecode.Season }) {
		return nil
	}
	own := map[*issuecode.Designation]bool{}
	for _, e := range s.entries {
		own[e.said] = true
	}
	return slices.DeleteFunc(slices.Clone(r.entries), func(e entry) bool { return !own[e.said] })
}

// markEras gives each issue the place of its stretch. A supplement takes that of its volume.
func (r Run) markEras() {
	if len(r.stretches) < 2 {
		for i := range r.entries {
			r.entries[i].era = 0 // It may have had another in an earlier state of the run.
		}
		return
	}
	type volume struct{ series, year, volume int }
	own, ofVolume := map[*issuecode.Designation]int{}, map[volume]int{}
	for era, s := range r.stretches {
		for _, e := range s.entries {
			own[e.said], ofVolume[volume{e.said.Series, e.year, e.volume}] = era, era
		}
	}
	for i := range r.entries {
		e, found := &r.entries[i], false
		if e.era, found = own[e.said]; !found {
			e.era = ofVolume[volume{e.said.Series, e.year, e.volume}]
		}
	}
}

// With returns the run once one more issue has come.
func (r Run) With(issue issuecode.Issue) Run {
	return r.again(append(slices.Clip(r.received), entryOf(issue)))
}

// current returns the chain that is being published, or nil if no issue has a place in the pattern.
func (r Run) current() *chain {
	if n := len(r.chains); n > 0 && len(r.chains[n-1].placed) > 0 {
		return &r.chains[n-1]
	}
	return nil
}

// ahead yields the issues after the latest, each with the day on which its period ends. It has no end unless it has no start.
func (r Run) ahead() iter.Seq2[entry, int] {
	return func(yield func(entry, int) bool) {
		if c := r.current(); c == nil || r.Pattern.Ceased || c.placed[len(c.placed)-1].finalYear() < r.declared.lastYear {
			return // Nothing can be counted on from a statement that ends without naming an issue.
		}
		held, passed := r.heldOtherwise(), 0
		for e, due := range r.current().ahead() {
			if e.era = len(r.chains) - 1; held.covers(&e) && passed < longestGap {
				passed++
			} else if !yield(e, due) {
				return
			}
		}
	}
}

// Expected returns the next issues after the latest. There are none before the
// first has come, nor once the serial has ceased.
func (r Run) Expected(n int) []issuecode.Issue {
	var next []entry
	for e := range r.ahead() {
		if len(next) >= n {
			break
		} else if len(r.endings) == 0 || r.endings[e.text().Identity()] == "" {
			next = append(next, e)
		}
	}
	return issuesOf(written(next))
}

// gapAfter returns the issues that are missing between the held ones nearest to an issue, in the chain
// that it belongs to, and then the later of those if it has no copy.
func (r Run) gapAfter(e entry) []entry {
	for era := len(r.chains) - 1; era >= 0; era-- {
		c := &r.chains[era]
		if !c.place(&e) || r.stretches[era].series != e.said.Series {
			continue
		}
		n, _ := slices.BinarySearchFunc(c.placed, e.last+1, func(held entry, step int) int { return cmp.Compare(held.first, step) })
		if n > 0 && n < len(c.placed) && (c.Naming == Continuous && era == len(r.chains)-1 || e.year <= c.placed[n].year) {
			held := r.heldOtherwise()
			gap := slices.DeleteFunc(c.gap(n), func(e entry) bool { return held.covers(&e) })
			if next := c.placed[n]; next.source != received {
				gap = append(gap, next)
			}
			return gap
		} else if n > 0 && e.year >= c.placed[0].year {
			break
		}
	}
	return nil
}

// After returns the issue to propose after one of the run: the next if that is
// missing, and otherwise the one expected.
func (r Run) After(issue issuecode.Issue) issuecode.Issue {
	e := entryOf(issue)
	if placed := e; e.isOrdinary() && e.number.form != issuecode.Unnumbered && !r.Pattern.place(&placed) {
		return NewRun([]issuecode.Issue{issue}, "", nil).Expected(1)[0] // It is numbered in a way of its own.
	} else if gap := r.gapAfter(e); len(gap) > 0 {
		return *written(gap[:1])[0].issue
	}
	r.Pattern.Ceased = false // Its back issues are evidently coming in.
	if next := r.Expected(1); len(next) > 0 {
		return next[0]
	}
	return issuecode.Issue{Series: issue.Series, Year: issue.Year, Volume: issue.Volume, Language: issue.Language}
}
