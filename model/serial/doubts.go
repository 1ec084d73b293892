package serial

import (
	"strconv"
	"strings"

	"fasciculo/model/finding"
	"fasciculo/model/issuecode"
)

// Doubts returns what is odd about an issue that is about to be received: that its number is unlike
// the title's others, that a combined issue covers it already, or that its volume is not its year's.
func (r Run) Doubts(issue issuecode.Issue) []issuecode.Finding {
	doubt := func(field issuecode.Field, code string, args ...string) []issuecode.Finding {
		return []issuecode.Finding{{Field: field, Finding: finding.New(finding.Warning, code, args...)}}
	}
	e, ok := r.Pattern.place(entryOf(issue))
	switch cycle := r.Pattern.cycle(); {
	case len(r.placed) == 0:
		return nil
	case issue.Kind == issuecode.Ordinary && e.number.Form == issuecode.FreeText && isWord(issue.Number):
		return doubt(issuecode.FieldNumber, "serial.unread_number", issue.Number)
	case !ok:
		return nil
	case r.Pattern.Naming == Restarting && cycle > 1 && e.number.Last > cycle+1:
		return doubt(issuecode.FieldNumber, "serial.past_volume", strconv.Itoa(cycle))
	}
	for _, held := range r.placed {
		if held.year == e.year && held.first <= e.last && e.first <= held.last && (held.first != e.first || held.last != e.last) {
			return doubt(issuecode.FieldNumber, "serial.covered", ShortName(held.issue))
		}
	}
	// Only where volumes keep in step with years can one be told from the other.
	latest, p := r.placed[len(r.placed)-1], r.Pattern
	if usual := latest.volume + (e.year-latest.year)/p.stride(); p.PerYear > 0 &&
		p.volumeLength() == p.yearLength() && e.volume*latest.volume != 0 &&
		e.year > latest.year+1 && (e.volume < usual-1 || e.volume > usual+1) {
		return doubt(issuecode.FieldVolume, "serial.usual_volume", strconv.Itoa(e.year), strconv.Itoa(usual))
	}
	return nil
}

// isWord leaves out "2b", and the first letters of a month that is still being typed.
func isWord(text string) bool { return len(text) >= 3 && !strings.ContainsAny(text, "0123456789") }
