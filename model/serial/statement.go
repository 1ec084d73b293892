package serial

import (
	"cmp"
	"slices"
	"strings"

	"fasciculo/model/issuecode"
)

// Statement returns the holdings in their compact form: "2008, 55; 2009, 56 (1-5,7)".
// A volume stands without its numbers when it surely has all of them and nothing else.
func (r Run) Statement() string {
	entries := make([]*entry, len(r.entries))
	for i := range entries {
		entries[i] = &r.entries[i]
	}
	// An issue is stated with what it says, and nothing that it borrowed.
	volumeOrder := func(a, b *entry) int {
		return cmp.Or(a.said.Series-b.said.Series, a.said.Year-b.said.Year, a.said.Volume-b.said.Volume, a.span()-b.span())
	}
	slices.SortFunc(entries, func(a, b *entry) int {
		if order := volumeOrder(a, b); order != 0 {
			return order
		}
		return r.patternOf(a.era).compare(a, b)
	})
	var clauses []clause
	for w := r.newWitness(); len(entries) > 0; {
		first, n := entries[0], 1
		for n < len(entries) && volumeOrder(first, entries[n]) == 0 {
			n++
		}
		next := clause{first: first, last: first}
		if !w.isWhole(entries[:n]) {
			next.issues = w.list(entries[:n])
		}
		if last := len(clauses) - 1; last >= 0 && clauses[last].goesOn(next, r.patternOf(first.era).stride()) {
			clauses[last].last = first
		} else {
			clauses = append(clauses, next)
		}
		entries = entries[n:]
	}
	texts, series := make([]string, len(clauses)), 0
	for i, c := range clauses {
		if texts[i] = c.String(); c.first.said.Series != series {
			series, texts[i] = c.first.said.Series, c.first.said.SeriesText()+": "+texts[i]
		}
	}
	return strings.Join(texts, "; ")
}

// Statement returns any issues of the pattern in the form of a holdings statement.
func (p Pattern) Statement(issues []issuecode.Issue) string {
	return NewRun(issues, "", &p).Statement()
}

// clause is one volume, or several whole ones that follow each other.
type clause struct {
	first, last *entry
	// issues is empty in whole volumes.
	issues string
}

func (c clause) goesOn(next clause, stride int) bool {
	a, b := c.last.said, next.first.said
	spans := c.last.span() > 0 && next.first.span() > 0
	switch years := b.Year - a.Year; {
	case c.issues != "" || next.issues != "" || a.Year == 0 || a.Series != b.Series || a.LastVolume+b.LastVolume != 0:
		return false
	case c.last.span()+next.first.span() > 0 && (!spans || b.Year != a.LastYear):
		return false
	case a.Volume == 0:
		return b.Volume == 0 && years == 1
	default:
		return b.Volume == a.Volume+1 && years <= stride
	}
}

func (c clause) String() string {
	// A double year or volume has a slash, so that it is not a range.
	years := func(e *entry) string {
		if e.span() == 0 && (e.lastYear == 0 || e.when.form == issuecode.Month) {
			return unlessZero(e.said.Year)
		}
		return strings.Replace(yearsText(e.said.Year, e.said.LastYear, e.said), "-", "/", 1)
	}
	volumes := func(e *entry) string { return strings.Replace(e.said.Normal().Volume, "-", "/", 1) }
	both := func(text func(*entry) string) string {
		if first, last := text(c.first), text(c.last); first != last {
			return first + "-" + last
		}
		return text(c.first)
	}
	text := cmp.Or(both(years), "s.f.")
	if c.first.said.Volume != 0 {
		text += ", " + both(volumes)
	}
	if c.issues != "" {
		text += " (" + c.issues + ")"
	}
	return text
}

// isPlain reports whether an issue is known by its number or its date alone.
func (e *entry) isPlain() bool {
	return e.said.Kind == issuecode.Ordinary && e.said.Part == 0 && e.said.Number.Form != issuecode.FreeText
}

// list writes the plain issues of a volume in ranges, and then the others.
func (w witness) list(volume []*entry) string {
	var (
		ranges [][2]*entry
		others []string
	)
	for _, e := range volume {
		switch last := len(ranges) - 1; {
		case !e.isPlain() || e.number.form == issuecode.Unnumbered:
			others = append(others, shortName(e.said))
		case last < 0 || !w.follows(ranges[last][1], e):
			ranges = append(ranges, [2]*entry{e, e})
		case !e.isNumbered() || e.number.last > ranges[last][1].number.last:
			ranges[last][1] = e
		}
	}
	texts := make([]string, len(ranges))
	for i, ends := range ranges {
		from, to := ends[0], ends[1]
		if texts[i] = (mark{first: from.number.first, last: to.number.last}).text(); !from.isNumbered() {
			d := from.when
			d.last, d.lastDay = to.when.last, to.when.lastDay
			texts[i] = d.chronology().Short()
		}
	}
	if volume[0].naming() == Days {
		return strings.Join(append(texts, others...), ", ")
	}
	return strings.Join(append(texts, others...), ",")
}

// ShortName returns an issue as a statement lists it in its volume: "4", "4pt.1",
// or "4S", "4SE" and "4IN" for a supplement, an offprint and an index.
func ShortName(issue issuecode.Issue) string {
	d := issue.Read()
	return shortName(&d)
}

// BareName returns an issue's number, or else its date, without its kind or part. It may be empty.
func BareName(d *issuecode.Designation) string {
	switch n := d.Number; n.Form {
	case issuecode.Numeric:
		return mark{first: n.First, last: n.Last}.text()
	case issuecode.FreeText:
		_, number, _ := d.Text.Shown()
		return number
	default:
		return d.When.Short()
	}
}

func shortName(d *issuecode.Designation) string {
	name := BareName(d)
	if d.Kind != issuecode.Ordinary && strings.TrimRight(name, "0123456789") == name && name != "" {
		name += " " // "mayo S"
	}
	name += map[issuecode.Kind]string{issuecode.Supplement: "S", issuecode.Offprint: "SE", issuecode.Index: "IN"}[d.Kind]
	if d.Part != 0 {
		name += "pt." + unlessZero(d.Part)
	}
	return cmp.Or(name, "s/n")
}
