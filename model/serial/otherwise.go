package serial

import "fasciculo/model/issuecode"

// otherwise is what is held outside the chain in which it would be missed: a month whose number was not
// typed, a whole volume, or an issue that a slip of the hand has set apart. It is never claimed.
type otherwise map[heldKey]bool

type heldKey struct {
	series, year, volume, number, month, day int
	form                                     issuecode.Form
}

func (e *entry) numberKey() heldKey {
	return heldKey{series: e.said.Series, year: e.year, volume: e.volume, number: e.number.first, form: issuecode.Numeric}
}

func (e *entry) dateKey() heldKey {
	return heldKey{year: e.year, month: e.when.first, day: e.when.day, form: e.when.form}
}

func (e *entry) volumeKey() heldKey {
	return heldKey{series: e.said.Series, year: e.year, volume: e.volume}
}

func (r Run) heldOtherwise() otherwise {
	held := otherwise{}
	for era, s := range r.stretches {
		c := &r.chains[era]
		if len(r.stretches) == 1 && len(c.placed) == len(s.entries) {
			break
		}
		itemised := map[int]bool{}
		for i := range c.placed {
			itemised[c.placed[i].group()] = true
		}
		for _, e := range s.entries {
			switch {
			case e.isNumbered():
				held[e.numberKey()] = true
			case e.when.form != issuecode.Unnumbered:
				held[e.dateKey()] = true
			case !itemised[e.group()] || c.Naming == YearOnly:
				held[e.volumeKey()] = true
			}
		}
	}
	return held
}

func (o otherwise) covers(e *entry) bool {
	if len(o) == 0 {
		return false
	}
	month := e.dateKey()
	month.day = 0
	return e.isNumbered() && o[e.numberKey()] || e.when.form != issuecode.Unnumbered && (o[e.dateKey()] || o[month]) || o[e.volumeKey()]
}
