package serial

import (
	"cmp"
	"slices"

	"fasciculo/model/issuecode"
)

// foreseen returns the issue, missing near another or to come within a year or so, that a test accepts, if there is one.
func (r Run) foreseen(near entry, isIt func(entry) bool) []entry {
	all := r.gapAfter(near)
	most := len(all) + mostInAYear(max(12, r.Pattern.PerYear))
	for next := range r.ahead() {
		if all = append(all, next); len(all) > most || isIt(next) {
			break
		}
	}
	if at := slices.IndexFunc(all, isIt); at >= 0 {
		return written(all[at : at+1])
	}
	return nil
}

// Adjusted returns a proposed issue whose number or year has been typed over, with the rest to suit. It has the date that the
// run holds or foresees for its number, or none. Continuous numbers also give the year and the volume, and another year its volume.
func (r Run) Adjusted(proposed, typed issuecode.Issue) issuecode.Issue {
	typed.When = ""
	e, c := entryOf(typed), r.current()
	if c == nil || e.said.Series != r.stretches[len(r.chains)-1].series {
		return typed
	}
	// The year after the latest is not enough to go by, since a volume may run into it.
	if latest := &c.placed[len(c.placed)-1]; e.year != proposed.FirstYear() && e.year != latest.finalYear()+1 && latest.volume != 0 {
		volume := 0
		if inStepWithYears(c.placed) && c.PerVolume == 0 && c.PerYear > 0 && e.year != 0 {
			volume = max(0, latest.volume+(e.year-latest.year)/c.stride())
		}
		typed.Volume, e.volume = latest.said.VolumeText(volume), volume
	}
	if len(c.dates.placed) == 0 || !e.isNumbered() {
		return typed
	}
	isIt := func(other entry) bool {
		return other.number.first == e.number.first && (c.Naming == Continuous || other.group() == e.group())
	}
	var found []entry
	if at := slices.IndexFunc(c.placed, isIt); at >= 0 {
		found = c.placed[at : at+1]
	} else {
		found = r.foreseen(e, isIt)
	}
	for _, known := range found {
		text := known.said.Text
		typed.Year, typed.Volume, typed.When = cmp.Or(text.Year, typed.Year), cmp.Or(text.Volume, typed.Volume), text.When
		typed.Language = cmp.Or(typed.Language, text.Language)
	}
	return typed
}
