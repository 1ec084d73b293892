package serial

import (
	"cmp"
	"slices"

	"fasciculo/model/holdings"
	"fasciculo/model/issuecode"
)

// Declared is what a library has said that it holds of a title, and what has happened to that since.
type Declared struct {
	Statements []holdings.Statement
	// Itemised are the years in which copies have taken the place of any run that names no issues.
	Itemised []int
	// Withdrawn are the issues of which no copy is left.
	Withdrawn []issuecode.Issue
}

// declaration is Declared, understood.
type declaration struct {
	Declared
	// named runs list their issues, and bulk ones do not.
	named []namedRun
	bulk  []holdings.Run
	// unread is that of the statement of ordinary issues.
	unread    []string
	withdrawn []entry
	// lastYear is the latest that is stated, or the first of an open run.
	lastYear int
}

type namedRun struct {
	holdings.Run
	// kind is that of its statement.
	kind issuecode.Kind
}

// unplaced is what is left of a run that names its issues, but not the year or the volume of each.
type unplaced struct {
	namedRun
	entries []entry
}

// source says why an entry is in a run.
type source uint8

const (
	received source = iota
	stated
	// statedApart is from a statement of supplements or indexes.
	statedApart
	// anchor is the last issue of a whole year, by the pattern. What follows is counted from it, and it is never shown.
	anchor
)

// WithStated returns the run together with what the library says that it holds.
func (r Run) WithStated(d Declared) Run {
	had := len(r.declared.named)+len(r.declared.bulk) > 0
	r.declared = declaration{Declared: d, withdrawn: entriesOf(d.Withdrawn)}
	for _, s := range d.Statements {
		reading, _ := s.Read() // One that is refused is unread.
		for _, run := range reading.Runs {
			if s.Kind == issuecode.Ordinary {
				r.declared.lastYear = max(r.declared.lastYear, run.Years.To.End())
			}
			if run.NamesIssues() {
				r.declared.named = append(r.declared.named, namedRun{run, s.Kind})
			} else if s.Kind == issuecode.Ordinary {
				r.declared.bulk = append(r.declared.bulk, withoutYears(run, d.Itemised)...)
			}
		}
		if s.Kind == issuecode.Ordinary {
			r.declared.unread = append(r.declared.unread, reading.Unread...)
		}
	}
	if len(r.declared.named)+len(r.declared.bulk) == 0 && !had {
		return r
	}
	r.declared.spoil(r.received)
	r.declared.leadUpTo(r.received, r.Pattern)
	return r.again(slices.Clone(r.received))
}

// Restated returns the run with other statements.
func (r Run) Restated(statements []holdings.Statement) Run {
	d := r.declared.Declared
	d.Statements = statements
	restated := r.WithStated(d)
	restated.Pattern.Ceased = r.Pattern.Ceased
	return restated
}

func withoutYears(run holdings.Run, years []int) []holdings.Run {
	left := []holdings.Run{run}
	for _, year := range slices.Sorted(slices.Values(years)) {
		if last := len(left) - 1; last >= 0 {
			left = append(left[:last], left[last].Without(year, year)...)
		}
	}
	return left
}

// spoil makes incomplete each whole year of which an issue has been withdrawn.
func (d *declaration) spoil(held []entry) {
	if len(d.withdrawn) == 0 {
		return
	}
	seen := sightingsOf(held)
	for _, e := range d.withdrawn {
		at := slices.IndexFunc(d.bulk, func(run holdings.Run) bool { return !run.Incomplete && liesIn(&e, run) })
		if at < 0 || !e.isOrdinary() || seen.hasIssue(&e) {
			continue
		}
		run := d.bulk[at]
		year, dated := run.In(e.year, e.year)
		if year.Items, year.Incomplete = nil, true; dated {
			d.bulk = slices.Replace(d.bulk, at, at+1, append(run.Without(e.year, e.year), year)...)
		} else {
			d.bulk[at].Items, d.bulk[at].Incomplete = nil, true
		}
	}
}

// leadUpTo states what an open run has of the year of the first receipt after it: the numbers before that one.
func (d *declaration) leadUpTo(held []entry, p Pattern) {
	at := slices.IndexFunc(held, func(e entry) bool { return e.year > d.lastYear && e.isOrdinary() })
	if at < 0 || !held[at].isNumbered() || held[at].number.first < 2 || !slices.ContainsFunc(d.bulk, func(run holdings.Run) bool { return run.Years.Open }) {
		return
	}
	run, last := held[at].volumeRun(), held[at].number.first-1
	if run.Items = []holdings.Item{{Numbers: only(last), UpTo: true}}; last >= max(12, p.PerYear) {
		d.bulk = append(d.bulk, run)
		return
	}
	run.Items = []holdings.Item{{Numbers: holdings.Range{From: holdings.Mark{First: 1}, To: holdings.Mark{First: last}}}}
	d.named = append(d.named, namedRun{Run: run})
}

// lists reports whether an issue is of a volume whose issues are stated one by one.
func (d *declaration) lists(e *entry) bool {
	return slices.ContainsFunc(d.named, func(run namedRun) bool { return run.kind == issuecode.Ordinary && liesIn(e, run.Run) })
}

// withNamed puts before some issues the stated ones that have no copy, and notes those that cannot be placed.
func (r *Run) withNamed(held []entry, p Pattern) (entries []entry) {
	if r.unplaced = nil; len(r.declared.named) == 0 {
		return held
	}
	seen, named, ends := sightingsOf(held), sightings{}, make([]int, len(r.declared.named))
	seen.add(r.declared.withdrawn)
	var issues []issuecode.Issue
	for n, run := range r.declared.named {
		issues = append(issues, run.issues(p)...)
		ends[n] = len(issues)
	}
	all, start := entriesOf(issues), 0 // They are read together, since most share their years and volumes.
	entries = make([]entry, 0, len(all)+len(held))
	for n, run := range r.declared.named {
		own := slices.DeleteFunc(all[start:ends[n]], func(e entry) bool { return seen.has(&e, run.Run) || named.repeats(&e) })
		start = ends[n]
		for i := range own {
			if own[i].source = stated; run.kind != issuecode.Ordinary {
				own[i].source = statedApart
			}
		}
		if run.IsExplicit() {
			named.add(own)
			entries = append(entries, own...)
		} else if len(own) > 0 {
			r.unplaced = append(r.unplaced, unplaced{run, own})
		}
	}
	return append(entries, held...)
}

// anchors returns the last issue of the whole years that come after all the entries, and of those that come before them.
func (r Run) anchors() (anchors []entry) {
	if len(r.declared.bulk) == 0 || r.Pattern.Naming == Continuous {
		return nil
	}
	first, last := 0, 0
	for i := range r.entries {
		if e := &r.entries[i]; e.isOrdinary() && e.year != 0 {
			first, last = min(cmp.Or(first, e.year), e.year), max(last, e.year)
		}
	}
	var before, after holdings.Run
	for _, run := range r.declared.bulk {
		switch end := run.Years.To.First; {
		case !run.IsWhole() || run.Years.Open:
		case end >= last && end >= after.Years.To.First:
			after = run
		case end < first && end >= before.Years.To.First:
			before = run
		}
	}
	for _, run := range []holdings.Run{before, after} {
		year, _ := run.In(run.Years.To.First, run.Years.To.First)
		if issues := r.estimate(year, r.UsualPattern()); len(issues) > 0 && year.Volumes.IsZero() == run.Volumes.IsZero() {
			e, c := entryOf(issues[len(issues)-1]), r.current()
			isAlike := c == nil || (e.volume == 0) == (c.placed[len(c.placed)-1].volume == 0)
			if e.source = anchor; isAlike && !sightingsOf(r.entries).hasIssue(&e) {
				anchors = append(anchors, e)
			}
		}
	}
	return anchors
}
