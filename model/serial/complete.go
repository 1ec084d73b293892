package serial

import (
	"slices"
	"time"

	"fasciculo/model/issuecode"
)

// volumeID tells a run's volumes apart. Where issues have no volume, their year is one.
type volumeID struct{ era, year, volume int }

// shelved is a cell with what places it.
type shelved struct {
	entry
	state State
	in    volumeID
}

// isRegular reports whether a cell is one of the numbers or dates of which a volume is made.
func (s *shelved) isRegular() bool { return s.isOrdinary() && s.naming() != YearOnly }

// shelf returns the run's cells in order. An issue that gives no volume is in the one that it borrows.
func (r Run) shelf(today time.Time) []shelved {
	own := make(map[*issuecode.Designation]*entry, len(r.entries))
	for i := range r.entries {
		own[r.entries[i].said] = &r.entries[i]
	}
	cells := r.Cells(today)
	all := make([]shelved, len(cells))
	for i, cell := range cells {
		s := &all[i]
		if e, isOwn := own[cell.Designation]; isOwn {
			s.entry = *e
		} else {
			s.entry = entryOf(cell.Issue)
			s.year, s.era = cell.Year, cell.Era
		}
		if s.state, s.in = cell.State, (volumeID{era: cell.Era, volume: s.volume}); s.volume == 0 {
			s.in.year = s.year
		}
	}
	return all
}

// CompleteVolumes returns the issues of each volume that is finished and surely has a copy of them all, with its
// supplements and indexes. An issue that was never published is not waited for. A volume of one issue is not counted.
func (r Run) CompleteVolumes(today time.Time) (complete [][]issuecode.Issue) {
	if len(r.chains) == 0 {
		return nil
	}
	var (
		order   []volumeID
		regular []*shelved
		issues  = map[volumeID][]issuecode.Issue{}
		places  = map[volumeID][]int{}
		spoilt  = map[volumeID]bool{{}: true}
		all     = r.shelf(today)
	)
	for i := range all {
		s := &all[i]
		if s.state == Held && s.said.Kind != issuecode.Offprint {
			issues[s.in] = append(issues[s.in], *s.issue)
		}
		spoilt[s.in] = spoilt[s.in] || s.state != Held && s.state != Unpublished || s.year+s.volume == 0
		if s.isRegular() {
			if places[s.in] == nil {
				order = append(order, s.in)
			}
			places[s.in], regular = append(places[s.in], len(regular)), append(regular, s)
		}
	}
	w := r.newWitness()
	for _, id := range order {
		if spoilt[id] || len(issues[id]) < 2 {
			continue
		}
		at, v := places[id], candidate{witness: w, chain: &r.chains[id.era]}
		if slices.ContainsFunc(regular[at[0]:at[len(at)-1]], func(s *shelved) bool { return s.era == id.era && s.in != id }) {
			continue // Its years contradict those of another volume.
		}
		for _, place := range at {
			v.cells = append(v.cells, regular[place])
		}
		if before := at[0] - 1; before >= 0 && regular[before].era == id.era {
			v.before = regular[before]
		}
		if after := at[len(at)-1] + 1; after < len(regular) && regular[after].era == id.era {
			v.after = regular[after]
		}
		if v.isComplete() {
			complete = append(complete, issues[id])
		}
	}
	return complete
}

// candidate is a volume of which no issue is known to be wanting.
type candidate struct {
	witness witness
	chain   *chain
	cells   []*shelved
	// before and after are its neighbours in the same series, or nil.
	before, after *shelved
}

func (v candidate) isComplete() bool {
	entries, allParts := v.withoutParts()
	if !allParts || len(entries) < 2 {
		return false
	} else if v.witness.isWhole(entries) {
		return true
	}
	for i := 1; i < len(v.cells); i++ {
		if !v.adjoin(v.cells[i-1], v.cells[i]) {
			return false
		}
	}
	return v.hasItsCount() || v.hasItsStart() && v.hasItsEnd()
}

// withoutParts returns one entry for each issue, and whether those that come in parts have two or more, from the first.
func (v candidate) withoutParts() (entries []*entry, allParts bool) {
	for rest := v.cells; len(rest) > 0; {
		first, n := rest[0].entry, 1
		for ; n < len(rest) && rest[n].number == first.number && rest[n].said.Part > 0; n++ {
			if rest[n].said.Part > rest[n-1].said.Part+1 {
				return nil, false
			}
		}
		if first.said.Part > 1 || first.said.Part == 1 && n == 1 {
			return nil, false
		}
		said := *first.said
		said.Part = 0
		if first.said.Part != 0 {
			first.said = &said
		}
		entries, rest = append(entries, &first), rest[n:]
	}
	return entries, true
}

// perYear returns the frequency if it is the user's or the description's, and otherwise 0.
func (v candidate) perYear() int {
	if v.chain.corrected {
		return v.chain.PerYear
	}
	return v.witness.frequency.PerYear
}

// adjoin reports whether no issue can have appeared between two.
func (v candidate) adjoin(a, b *shelved) bool {
	switch from, to := a.entry, b.entry; {
	case a.naming() != b.naming():
		return false
	case a.isNumbered():
		return b.number.first >= a.number.first && b.number.first <= a.number.last+1
	case a.state == Unpublished || b.state == Unpublished: // The pattern put it there, and found nothing else missing.
		return true
	case a.naming() == Days:
		return v.witness.follows(&from, &to, false)
	default:
		return v.chain.place(&from) && v.chain.place(&to) && to.first <= from.last+1
	}
}

// hasItsCount reports whether an unbroken volume is as long as the title's are. A year of weeks or days has no sure length.
func (v candidate) hasItsCount() bool {
	const mostCounted = 24
	first, last, length := v.cells[0], v.cells[len(v.cells)-1], max(v.perYear(), v.chain.PerVolume)
	if v.chain.corrected {
		length = v.chain.volumeLength()
	}
	if !first.isNumbered() {
		from, to := first.entry, last.entry
		return v.chain.corrected && v.chain.Naming != Days && v.chain.place(&from) && v.chain.place(&to) && to.last-from.first+1 >= length
	}
	count := last.number.last - first.number.first + 1
	switch {
	case v.perYear() == 0 && !v.chain.corrected || length == 0:
		return false
	case v.chain.Naming == Restarting: // It had extra issues, and so ends only when the next begins.
		return first.number.first <= 1 && count > length && v.after != nil && v.after.state == Held
	}
	return count == length && (v.perYear() <= mostCounted || v.chain.corrected && v.chain.PerVolume > 0)
}

// borders reports whether a neighbour that is held, and so says itself that it is of another volume, adjoins an end.
func (v candidate) borders(neighbour, a, b *shelved) bool {
	return neighbour != nil && neighbour.state == Held && v.chain.Naming != Restarting &&
		(neighbour.said.Volume != 0 || neighbour.volume == 0 && neighbour.said.Year != 0) && v.adjoin(a, b)
}

func (v candidate) hasItsStart() bool {
	first := v.cells[0]
	switch {
	case first.isNumbered() && first.number.first <= 1 || v.borders(v.before, v.before, first):
		return true
	case v.chain.Naming == Restarting || !v.goesByTheYear(first):
		return false
	case first.when.day == 0:
		return (first.when.first-1)*v.perYear() < 12
	}
	day, _ := first.days()
	return v.leavesNoRoom(dayNumber(first.year, 1, 1), day-1)
}

func (v candidate) hasItsEnd() bool {
	last := v.cells[len(v.cells)-1]
	switch {
	case v.borders(v.after, last, v.after):
		return true
	case !v.goesByTheYear(last):
		return false
	case last.when.day == 0:
		return (12-last.when.last)*v.perYear() < 12
	}
	_, day := last.days()
	return v.leavesNoRoom(day+1, dayNumber(last.year, 12, 31))
}

// goesByTheYear reports whether the volume is one calendar year, in which an issue's date shows how many more there was time for.
func (v candidate) goesByTheYear(s *shelved) bool {
	first, last := v.cells[0], v.cells[len(v.cells)-1]
	switch {
	case v.perYear() == 0 || s.when.form != issuecode.Month || s.when.wraps() || s.when.day == 0 && v.perYear() > 12:
		return false
	case first.year == 0 || first.year != last.finalYear():
		return false
	}
	return s.volume == 0 || len(v.chain.placed) > 0 && inStepWithYears(v.chain.placed)
}

// leavesNoRoom reports whether the days from one to another, at an end of the year, are too few for an issue or are closed.
func (v candidate) leavesNoRoom(from, to int) bool {
	if to-from+1 < 365/v.perYear() {
		return true
	}
	for day := from; day <= to; day++ {
		year, month, d := civil(day)
		if !slices.Contains(v.chain.byDate().Closed, time.Date(year, time.Month(month), d, 0, 0, 0, 0, time.UTC).Weekday()) {
			return false
		}
	}
	return true
}
