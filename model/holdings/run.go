// Package holdings reads and writes what a library says that it holds of a serial, in the notations that libraries use.
package holdings

import (
	"cmp"

	"fasciculo/model/issuecode"
)

// Mark is a year, a volume or a number, or two that a slash makes one.
type Mark struct {
	// Second is 0 in a single one.
	First, Second int
	// Short is set where the second is written without its leading digits, as in 1974/75.
	Short bool
}

// End returns the last number that the mark covers.
func (m Mark) End() int { return max(m.First, m.Second) }

// Range is the marks from one to another, which are equal in a range of one. The zero Range is none.
type Range struct {
	From, To Mark
	// Open is set where it has no end. To is then From.
	Open bool
}

// Only returns the range of one mark.
func Only(m Mark) Range { return Range{From: m, To: m} }

func between(from, to int) Range { return Range{From: Mark{First: from}, To: Mark{First: to}} }

// IsZero reports whether there is no range.
func (r Range) IsZero() bool { return r == Range{} }

// IsSingle reports whether it is one mark.
func (r Range) IsSingle() bool { return r.From.First == r.To.First && !r.Open }

// Has reports whether a number is in the range.
func (r Range) Has(n int) bool { return n >= r.From.First && (r.Open || n <= r.To.End()) }

func (r Range) count() int { return r.To.First - r.From.First + 1 }

// part returns some of the range's marks, counted from 0. They are double if both its ends are.
func (r Range) part(from, to int) Range {
	mark := func(n int) Mark {
		m := Mark{First: r.From.First + n}
		switch {
		case n == 0:
			return r.From
		case n == r.count()-1:
			return r.To
		case r.From.Second != 0 && r.To.Second != 0:
			m.Second, m.Short = m.First+1, r.From.Short
		}
		return m
	}
	return Range{From: mark(from), To: mark(to)}
}

// Form is how an item names its issues.
type Form int

// The forms.
const (
	Numbered Form = iota
	Dated
	// Named is one issue that is neither a plain number nor a plain date: "2b", "4S", "s/n".
	Named
)

// Item is some issues of a volume.
type Item struct {
	Form    Form
	Numbers Range
	// When is the months, seasons or days from the first issue to the last, or where Joined is set those of one issue.
	When   issuecode.Chronology
	Joined bool
	// Issue has neither year nor volume.
	Issue issuecode.Issue
	// Onwards and UpTo make the item the first or the last that is held of its volume, and so name no issues.
	Onwards, UpTo bool
}

// Run is some years or volumes, whole, or else some issues of them.
type Run struct {
	// Series is 0 in a serial's first.
	Series     int
	SeriesText string
	// Either may be the zero Range. Where both are of several, which volume is of which year may not be known.
	Years, Volumes Range
	// VolumeSuffix is the letter of a single volume such as 33B.
	VolumeSuffix string
	Items        []Item
	// Incomplete says nothing of any one issue: none is held, and none is missing.
	Incomplete bool
	// OneIssue is set in a whole run that is a single unnumbered issue, and so covers no other.
	OneIssue bool
	// Listed is set where the items stand even if a whole run covers them, since they say what of it is lacking.
	Listed bool
}

// IsWhole reports whether the run is of whole years or volumes.
func (r Run) IsWhole() bool { return len(r.Items) == 0 && !r.Incomplete }

// NamesIssues reports whether the run lists its issues.
func (r Run) NamesIssues() bool { return len(r.Items) > 0 && !r.Items[0].Onwards && !r.Items[0].UpTo }

// IsExplicit reports whether the run says of each issue all that its code needs.
func (r Run) IsExplicit() bool { return r.NamesIssues() && r.Years.IsSingle() && r.Volumes.IsSingle() }

// In returns the part of a run that lies between two years, and whether there is any. Where its
// volumes are not spread evenly over its years, a part has none, since which they are is not known.
func (r Run) In(first, last int) (Run, bool) {
	years, volumes := r.Years, r.Volumes
	if years.Open {
		years.To.First, years.Open = max(last, years.From.First), false
		volumes = Range{}
	}
	from, to := max(0, first-years.From.First), min(years.count()-1, last-years.From.First)
	if years.IsZero() || from > to {
		return Run{}, false
	} else if r.Years.IsSingle() || from == 0 && to == years.count()-1 && !r.Years.Open {
		return r, true
	}
	switch each := volumes.count() / years.count(); {
	case volumes.IsSingle():
	case volumes.count()%years.count() == 0:
		volumes = volumes.part(from*each, (to+1)*each-1)
	default:
		volumes = Range{}
	}
	r.Years, r.Volumes = years.part(from, to), volumes
	return r, true
}

// Without returns what is left of a run outside some years.
func (r Run) Without(first, last int) []Run {
	if r.Years.IsZero() || last < r.Years.From.First || !r.Years.Open && first > r.Years.To.First {
		return []Run{r}
	}
	var left []Run
	if before, some := r.In(0, first-1); some {
		left = append(left, before)
	}
	if r.Years.Open {
		r.Years, r.Volumes = between(last+1, last+1), Range{}
		r.Years.Open = true
		return append(left, r)
	} else if after, some := r.In(last+1, r.Years.To.First); some {
		left = append(left, after)
	}
	return left
}

// covers reports whether a whole run has all of another.
func (r Run) covers(other Run) bool {
	within := func(outer, inner Range) bool {
		return outer.Has(inner.From.First) && outer.Has(inner.To.End()) && (outer.Open || !inner.Open)
	}
	return r.IsWhole() && r.Series == other.Series && (r.VolumeSuffix == other.VolumeSuffix || r.Volumes.IsZero()) &&
		(r.Years.IsZero() || within(r.Years, other.Years)) &&
		(r.Volumes.IsZero() && !r.Years.IsZero() || within(r.Volumes, other.Volumes))
}

func compareRuns(a, b Run) int {
	return cmp.Or(a.Series-b.Series, a.Years.From.First-b.Years.From.First, a.Volumes.From.First-b.Volumes.From.First)
}

// size counts the issues that a run names, or else its volumes.
func (r Run) size() int {
	size := r.Volumes.count() - 1
	for _, item := range r.Items {
		if size += item.Numbers.count(); item.When.Day > 0 {
			size += max(0, 31*(item.When.Period.Last-item.When.Period.First)+item.When.LastDay-item.When.Day)
		} else if item.Form == Dated {
			size += max(0, item.When.Period.Last-item.When.Period.First)
		}
	}
	return size
}
