package holdings

import (
	"strings"

	"fasciculo/model/lazy"
)

// trailingSeries may be the words that end an occurrence and name its series.
var trailingSeries = lazy.Regexp(`^(.*[0-9)]), ?([^()^,]*\pL[^()^,]*)$`)

// occurrence reads one of a CDS/ISIS field, all or none. Subfield d has years, as have p in BIREV's
// supplements and a in ABCD's CEPAL; v has volumes with their issues; n has a number.
func (r *reader) occurrence(text string) {
	if text == "" {
		return
	}
	inner, subfields := reader{notation: BIREV}, text
	if m := trailingSeries().FindStringSubmatch(text); m != nil && inner.takeSeries(m[2]) {
		subfields = m[1]
	}
	pieces := strings.Split(subfields, "^")
	clauses := []string{pieces[0]}
	for _, subfield := range pieces[1:] {
		if subfield == "" {
			continue
		}
		switch last := &clauses[len(clauses)-1]; subfield[0] | ' ' {
		case 'd', 'p', 'a':
			clauses = append(clauses, subfield[1:])
		case 'v':
			if year, _, _ := cutRange(subfield[1:]); year.isOfYears() && strings.TrimSpace(*last) != "" {
				*last += " " // It is no further year.
			} else {
				*last += ", "
			}
			*last += subfield[1:]
		case 'n':
			*last += "(" + subfield[1:] + ")"
		default:
			inner.giveUp(text)
		}
	}
	for _, c := range clauses {
		if inner.years = (Range{}); len(clauses) == 1 && strings.HasPrefix(c, ", ") && !anyYear().MatchString(c[:min(len(c), len(", 1990("))]) {
			c = "s.f." + c
		}
		inner.yearsFirst(strings.Trim(c, " ,"))
	}
	if len(inner.Unread) > 0 || len(inner.Runs) == 0 {
		r.giveUp(text)
	} else {
		r.Runs = append(r.Runs, inner.Runs...)
	}
}
