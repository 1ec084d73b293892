package serial

import (
	"cmp"
	"slices"

	"fasciculo/model/holdings"
	"fasciculo/model/issuecode"
)

// liesIn reports whether an issue lies in the years and volumes of a run, and on the held side of one that starts or ends inside a volume.
func liesIn(e *entry, run holdings.Run) bool {
	byVolume := !run.Volumes.IsZero() && e.volume != 0
	if run.Series != e.said.Series || byVolume && !run.Volumes.Has(e.volume) || !run.Years.Has(e.year) && (!run.Years.IsZero() || !byVolume) {
		return false
	} else if len(run.Items) == 0 || run.NamesIssues() {
		return true
	}
	end, own := run.Items[0].Numbers.From.First, e.number.first
	if run.Items[0].Form == holdings.Dated {
		end, own = run.Items[0].When.Period.First, e.when.first
	}
	return own == end || own > end == run.Items[0].Onwards
}

// silence returns a test of whether the statement accounts for an issue that has no entry, which is then not to be claimed:
// it is of a whole or an incomplete year, or of a year or a volume that the statement skips.
func (r Run) silence() func(*entry) bool {
	d := &r.declared
	if len(d.named)+len(d.bulk) == 0 {
		return func(*entry) bool { return false }
	}
	years, volumes, resumed := map[int]bool{}, map[int]bool{0: true}, 0
	for i := range r.entries {
		if e := &r.entries[i]; e.isOrdinary() {
			if years[e.year], volumes[e.volume] = true, true; e.year > d.lastYear {
				resumed = min(cmp.Or(resumed, e.year), e.year)
			}
		}
	}
	return func(e *entry) bool {
		return (!years[e.year] || !volumes[e.volume]) && e.year <= max(d.lastYear, resumed) ||
			slices.ContainsFunc(r.unplaced, func(u unplaced) bool { return u.kind == issuecode.Ordinary && liesIn(e, u.Run) }) ||
			slices.ContainsFunc(d.bulk, func(run holdings.Run) bool { // An open run is the library's word up to its first receipt.
				return liesIn(e, run) && (!run.Years.Open || e.year < resumed || e.year == run.Years.From.First && resumed != 0)
			})
	}
}

// sureGap returns the issues that are missing before the nth of a chain. Where that is of the stated years, whose
// pattern is seldom known, it goes beyond a volume only by a frequency that is not a guess.
func (r Run) sureGap(c *chain, n int) []entry {
	before, next := &c.placed[n-1], &c.placed[n]
	if before.year > r.declared.lastYear || r.declared.lastYear == 0 || before.year == next.year && before.volume == next.volume {
		return c.gap(n)
	}
	touches := func(run holdings.Run) bool {
		_, some := run.In(before.year, next.year)
		return some
	}
	sure := r.Corrected || r.frequency.PerYear > 0
	switch c.Naming {
	case Continuous: // Its numbers cannot be shared out among years that are whole or skipped.
		sure = next.year <= before.finalYear()+c.stride() && next.first-before.last <= 2*max(12, c.PerYear) &&
			!slices.ContainsFunc(r.declared.bulk, touches) && !slices.ContainsFunc(r.unplaced, func(u unplaced) bool { return touches(u.Run) })
	case Restarting:
		endsYear := func(year int) bool {
			return slices.ContainsFunc(c.placed, func(e entry) bool { return e.year == year && e.number.last == c.PerYear })
		}
		sure = sure || before.number.last < c.PerYear && next.number.first == 1 && endsYear(before.year-1) && (endsYear(before.year+1) || endsYear(before.year-2))
		sure = r.Corrected || sure && c.PerVolume == 0 && max(before.number.last, next.number.first) <= c.PerYear
	default:
	}
	if !sure {
		return nil
	}
	return c.gap(n)
}

// hasLapsed reports whether the run ends with a statement so old that the library has evidently stopped taking the title.
func (r Run) hasLapsed(thisYear int) bool {
	c := r.current()
	return c != nil && r.declared.lastYear != 0 && c.placed[len(c.placed)-1].year <= r.declared.lastYear && thisYear > r.declared.lastYear+r.Pattern.stride()
}
