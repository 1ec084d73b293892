package serial

import (
	"slices"
	"strconv"
	"time"

	"fasciculo/model/issuecode"
)

// Gathered is some issues of a run, taken as one volume.
type Gathered struct {
	// Order has the place of each among those that were given, in the order in which they are bound.
	Order  []int
	Extent issuecode.Extent
	// Missing and LeftOut name, in the form of holdings, the issues that belong among them and are not there:
	// those that have no copy, and those that have.
	Missing, LeftOut string
}

// asKnown returns an issue without what only its code says.
func asKnown(issue issuecode.Issue) issuecode.Issue {
	issue.NumberField = ""
	return issue
}

// VolumeOf returns the held issues of the volume or year that a held issue is in, but for offprints.
func (r Run) VolumeOf(issue issuecode.Issue, today time.Time) (issues []issuecode.Issue) {
	all := r.shelf(today)
	at := slices.IndexFunc(all, func(s shelved) bool { return s.state == Held && asKnown(*s.issue) == asKnown(issue) })
	for i, s := range all {
		if at >= 0 && s.state == Held && s.in == all[at].in && (s.said.Kind != issuecode.Offprint || i == at) {
			issues = append(issues, *s.issue)
		}
	}
	return issues
}

// Gatherer takes the issues of a run as volumes. It works out the run's cells once for them all.
type Gatherer struct {
	run    Run
	shelf  []shelved
	places map[issuecode.Issue]int
}

// Gatherer returns that of the run as it stands on a day.
func (r Run) Gatherer(today time.Time) Gatherer {
	g := Gatherer{run: r, shelf: r.shelf(today), places: map[issuecode.Issue]int{}}
	for i, s := range g.shelf {
		if s.state == Held {
			g.places[asKnown(*s.issue)] = i
		}
	}
	return g
}

// Gather takes one issue or more as a volume. If any is no longer held, they are taken by themselves.
func (g Gatherer) Gather(issues []issuecode.Issue) Gathered {
	if slices.ContainsFunc(issues, func(i issuecode.Issue) bool { _, held := g.places[asKnown(i)]; return !held }) {
		g = NewRun(issues, "", &g.run.Pattern).Gatherer(time.Time{})
	}
	var (
		gathered Gathered
		chosen   []int
	)
	for i, issue := range issues {
		gathered.Order, chosen = append(gathered.Order, i), append(chosen, g.places[asKnown(issue)])
	}
	slices.SortStableFunc(gathered.Order, func(a, b int) int { return chosen[a] - chosen[b] })
	slices.Sort(chosen)
	gathered.Extent = g.extent(chosen)
	gathered.Extent.Holds, gathered.Extent.Issues = g.name(issues), len(issues)
	missing, leftOut := g.lacking(chosen)
	gathered.Missing, gathered.LeftOut = g.name(missing), g.name(leftOut)
	return gathered
}

// name returns a statement that lists the numbers even of a whole volume.
func (g Gatherer) name(issues []issuecode.Issue) string {
	p := g.run.Pattern
	if len(issues) == 0 {
		return ""
	} else if p.Naming == Restarting {
		p = Pattern{Naming: Restarting}
	}
	return p.Statement(issues)
}

func (g Gatherer) regularOf(places []int) []int {
	return slices.DeleteFunc(slices.Clone(places), func(at int) bool { return !g.shelf[at].isRegular() })
}

// beyond returns the places of the regular cells of a cell's volume that were or will be published, going one way from it.
func (g Gatherer) beyond(from, way int) (places []int) {
	for at := from + way; at >= 0 && at < len(g.shelf); at += way {
		if s := &g.shelf[at]; s.isRegular() && s.in != g.shelf[from].in {
			break
		} else if s.isRegular() && s.state != Unpublished {
			places = append(places, at)
		}
	}
	return places
}

// lacking returns the issues that lie between the chosen ones, and those that their first and last volumes want next to them.
func (g Gatherer) lacking(chosen []int) (missing, leftOut []issuecode.Issue) {
	regular := g.regularOf(chosen)
	if len(regular) == 0 {
		return nil, nil
	}
	first, last := regular[0], regular[len(regular)-1]
	eras := map[int]bool{} // Two series may overlap in time.
	for _, at := range regular {
		eras[g.shelf[at].era] = true
	}
	for at := first; at < last; at++ {
		switch _, isChosen := slices.BinarySearch(chosen, at); {
		case isChosen || !eras[g.shelf[at].era] || g.shelf[at].state == Unpublished || !g.shelf[at].isOrdinary():
		case g.shelf[at].state == Held:
			leftOut = append(leftOut, *g.shelf[at].issue)
		default:
			missing = append(missing, *g.shelf[at].issue)
		}
	}
	for _, at := range slices.Concat(g.untilHeld(g.beyond(first, -1)), g.untilHeld(g.beyond(last, 1))) {
		missing = append(missing, *g.shelf[at].issue)
	}
	return append(missing, g.beforeTheRun(first)...), leftOut
}

func (g Gatherer) untilHeld(places []int) []int {
	if end := slices.IndexFunc(places, func(at int) bool { return g.shelf[at].state == Held || g.shelf[at].state == Expected }); end >= 0 {
		return places[:end]
	}
	return places
}

// beforeTheRun returns the numbers of a volume that come before the first issue of the whole run, which have no cells.
func (g Gatherer) beforeTheRun(first int) (issues []issuecode.Issue) {
	s := g.shelf[first]
	p := g.run.patternOf(s.era)
	if p.Naming != Restarting || !s.isNumbered() || s.number.first > p.volumeLength() ||
		slices.ContainsFunc(g.shelf[:first], func(before shelved) bool { return before.isRegular() }) {
		return nil
	}
	for number := 1; number < s.number.first; number++ {
		hasCell := func(other shelved) bool {
			return other.in == s.in && other.isNumbered() && other.number.first <= number && number <= other.number.last
		}
		if !slices.Contains(p.Omitted, number) && !slices.ContainsFunc(g.shelf, hasCell) {
			issues = append(issues, issuecode.Issue{Series: s.said.Text.Series, Year: s.said.Text.Year, Volume: s.said.Text.Volume, Number: strconv.Itoa(number)})
		}
	}
	return issues
}

// extent returns all but what the issues are, and how many.
func (g Gatherer) extent(chosen []int) (e issuecode.Extent) {
	var years, volumes []int
	e.Series = g.shelf[chosen[0]].said.Text.Series
	for _, at := range chosen {
		s := &g.shelf[at]
		years, volumes = append(years, s.year, s.lastYear), append(volumes, s.said.Volume, s.volume)
		if s.said.Series != g.shelf[chosen[0]].said.Series {
			e.Series = ""
		}
	}
	e.Years, e.Volumes = endsOf(years), endsOf(volumes)
	regular := g.regularOf(chosen)
	if len(regular) == 0 {
		return e
	}
	from, to := regular[0], regular[len(regular)-1]
	first, last := &g.shelf[from], &g.shelf[to]
	continuous := g.run.patternOf(first.era).Naming == Continuous && first.isNumbered()
	isPart := first.in == last.in && len(g.beyond(from, -1))+len(g.beyond(to, 1))+len(g.beforeTheRun(from)) > 0
	switch {
	case !isPart && (!continuous || e.Volumes != "") && e.Years+e.Volumes != "" || first.naming() != last.naming():
	case first.isNumbered():
		e.Numbers = mark{first: first.number.first, last: last.number.last}.text()
	default:
		d := first.when
		d.last, d.lastDay = last.when.last, last.when.lastDay
		e.Dates = d.chronology().Short()
	}
	return e
}

// endsOf writes the least and the greatest of some numbers, of which 0 is none.
func endsOf(numbers []int) string {
	numbers = slices.DeleteFunc(numbers, func(n int) bool { return n == 0 })
	if len(numbers) == 0 {
		return ""
	}
	return mark{first: slices.Min(numbers), last: slices.Max(numbers)}.text()
}
