package isbd

import "slices"

// mayFollow reports whether the element may come straight after one of the
// given kind, or start its area where that is "".
func (r Row) mayFollow(previous Kind) bool {
	return r.follows == nil || slices.Contains(r.follows, previous)
}

// Position returns where to insert a new element among those of one area: the
// first place after the element at index near where it fits between its
// neighbours, or else the last such place before it, or else the end.
func (p Profile) Position(area []Element, kind Kind, near int) int {
	row, _ := p.Row(kind)
	fits := func(at int) bool {
		var previous Kind
		if at > 0 {
			previous = area[at-1].Kind
		}
		if !row.mayFollow(previous) {
			return false
		}
		if at == len(area) || area[at].Repeat || area[at].Parallel {
			return true
		}
		next, _ := p.Row(area[at].Kind)
		// What starts an occurrence must not come between the parts of another.
		qualifies := row.enclosure != "" && !row.grouped
		return next.opens || next.mayFollow(kind) && !row.opens && (qualifies || tableOrder[kind] <= tableOrder[next.Kind])
	}
	near = min(near, len(area)-1)
	for at := near + 1; at <= len(area); at++ {
		if fits(at) {
			return at
		}
	}
	for at := near; at >= 0; at-- {
		if fits(at) {
			return at
		}
	}
	return len(area)
}

// Form returns the elements of one area with an empty element in its usual
// place for each of the usual kinds that is not there yet.
func (p Profile) Form(elements []Element, area Area, usual []Kind) []Element {
	var form []Element
	for _, e := range elements {
		if row, known := p.Row(e.Kind); known && row.Area == area {
			form = append(form, e)
		}
	}
	for _, row := range p.Rows(area) {
		if !slices.Contains(usual, row.Kind) || slices.ContainsFunc(form, func(e Element) bool { return e.Kind == row.Kind }) {
			continue
		}
		at := slices.IndexFunc(form, func(e Element) bool { return tableOrder[e.Kind] > tableOrder[row.Kind] })
		if at < 0 {
			at = len(form)
		}
		form = slices.Insert(form, at, Element{Kind: row.Kind})
	}
	return form
}
