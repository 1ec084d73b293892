package serial

import (
	"cmp"
	"slices"

	"fasciculo/model/issuecode"
)

// borrow gives an issue that lacks its year or its volume those of the nearest that has them, so that it is not claimed as well as held.
func borrow(entries []entry) {
	for i := range entries {
		e := &entries[i]
		e.said, e.when.early = e.own, false
		e.year, e.volume = e.own.Year, max(e.own.Volume, e.own.LastVolume)
	}
	hasYear := func(e *entry) bool { return e.year != 0 }
	lend(entries, func(e *entry) bool { return e.year == 0 && e.volume != 0 }, hasYear, volumeOf)
	lend(entries, func(e *entry) bool { return e.year == 0 && e.volume == 0 && e.rank() != 0 }, hasYear, func(*entry) int { return 0 })
	lend(entries, func(e *entry) bool { return e.volume == 0 }, func(e *entry) bool { return e.volume != 0 }, yearOf)
	placeNewYears(entries)
}

// lend has each issue that lacks something borrow it from one with the same key.
func lend(entries []entry, lacks, has func(*entry) bool, key func(*entry) int) {
	var borrowers, lenders []*entry
	for i := range entries {
		if e := &entries[i]; lacks(e) {
			borrowers = append(borrowers, e)
		}
	}
	for i := 0; i < len(entries) && len(borrowers) > 0; i++ {
		if e := &entries[i]; has(e) && e.isOrdinary() {
			lenders = append(lenders, e)
		}
	}
	order := func(a, b *entry) int {
		return cmp.Or(int(a.number.form-b.number.form), key(a)-key(b), a.rank()-b.rank())
	}
	slices.SortStableFunc(lenders, func(a, b *entry) int { return cmp.Or(order(a, b), b.year-a.year) })
	for i := 0; i < len(borrowers) && len(lenders) > 0; i++ {
		at, _ := slices.BinarySearchFunc(lenders, borrowers[i], order)
		borrowers[i].borrowFrom(lenders[max(0, at-1):min(len(lenders), at+1)], key)
	}
}

func (e *entry) borrowFrom(neighbours []*entry, key func(*entry) int) {
	var nearest *entry
	for _, n := range neighbours {
		if key(n) == key(e) && n.number.form == e.number.form && (nearest == nil || abs(n.rank()-e.rank()) < abs(nearest.rank()-e.rank())) {
			nearest = n
		}
	}
	if nearest == nil {
		return
	}
	e.year, e.volume = cmp.Or(e.year, nearest.year), cmp.Or(e.volume, nearest.volume)
	if e.isBeside(nearest) {
		said := *e.said
		said.Year, said.Volume = e.year, cmp.Or(said.Volume, nearest.said.Volume)
		said.Text = said.Text.Over(issuecode.Issue{Year: nearest.said.Text.Year, Volume: nearest.said.Text.Volume})
		e.said = &said
	}
}

// isBeside reports whether an issue is so near a dated one that it can be stated with that one's year and volume.
func (e *entry) isBeside(dated *entry) bool {
	const mostNumbers, mostDays, monthsToANumber = 3, 7, 3
	apart := e.rank() - dated.rank()
	switch {
	case dated.when.form != issuecode.Month || dated.lastYear != 0 || dated.said.Year != dated.year:
		return false
	case !e.isNumbered():
		return e.when.day > 0 && abs(apart) <= mostDays
	case abs(apart) > mostNumbers:
		return false
	case e.when.form == issuecode.Month:
		return cmp.Compare(e.when.inYear(), dated.when.inYear()) == cmp.Compare(apart, 0)
	}
	month := dated.when.first + apart*monthsToANumber
	return month >= 1 && month <= 12
}

// placeNewYears finds whether a title's issues of "December-January 2000" open that year, or close it, from the issues on each side.
func placeNewYears(entries []entry) {
	isOpen := func(e entry) bool { return e.when.wraps() && e.lastYear == 0 && e.year != 0 }
	if !slices.ContainsFunc(entries, isOpen) {
		return
	}
	type edge struct{ year, month, number int }
	starts, ends := map[edge]bool{}, map[edge]bool{}
	for _, e := range entries {
		starts[edge{e.year, e.when.first, 0}], ends[edge{e.year, e.when.last, 0}] = true, true
		if e.isNumbered() {
			starts[edge{e.year, e.when.first, e.number.first}], ends[edge{e.year, e.when.last, e.number.last}] = true, true
		}
	}
	// fits counts the neighbours that an issue has if it starts in a year.
	fits := func(e *entry, year int) (count int) {
		before, after := edge{year, e.when.first - 1, 0}, edge{year + 1, e.when.last + 1, 0}
		if e.isNumbered() {
			before.number, after.number = e.number.first-1, e.number.last+1
		}
		for _, found := range []bool{ends[before], starts[after]} {
			if found {
				count++
			}
		}
		return count
	}
	early := 0
	for i := range entries {
		if e := &entries[i]; isOpen(*e) {
			early += fits(e, e.year-1) - fits(e, e.year)
		}
	}
	for i := range entries {
		entries[i].when.early = early > 0 && isOpen(entries[i])
	}
}
