package serial

import (
	"cmp"
	"slices"
	"strconv"

	"fasciculo/model/issuecode"
)

// mark is a number, a month or a season, or a range of them.
type mark struct {
	form        issuecode.Form
	first, last int
}

// date is a month, a season or a day, or a range of them, without its year.
type date struct {
	mark
	day, lastDay int
	// early is set where its months run from the year before into its own.
	early bool
	// manner is a chronology in whose language and style it is written.
	manner *issuecode.Chronology
}

// entry is an issue that is held, or that is foreseen.
type entry struct {
	// issue and said are what a held issue says. One that is foreseen has those of the held one whose manner it takes.
	issue *issuecode.Issue
	said  *issuecode.Designation
	// own is said without what it has surely borrowed.
	own *issuecode.Designation
	// year and volume place the issue, and are a neighbour's where it gives none. Of a double volume this is the second.
	year, lastYear, volume int
	// number is the month or season in an issue that has no number.
	number mark
	when   date
	// first and last are its steps. Steps count a serial's numbers, months, seasons or days through all its years and volumes.
	first, last int
	// era is the place of its chain among those of the run.
	era    int
	source source
}

func entriesOf(issues []issuecode.Issue) []entry {
	issues = slices.Clone(issues)
	all, entries := issuecode.ReadAll(issues), make([]entry, len(issues))
	for i := range all {
		d := &all[i]
		e := entry{issue: &issues[i], said: d, own: d, year: d.Year, lastYear: d.LastYear, volume: max(d.Volume, d.LastVolume), when: dateOf(&d.When)}
		switch n := d.Number; {
		case n.Form == issuecode.Unnumbered:
			e.number = e.when.mark
		case n.Suffix() != "" && n.Suffix() != "bis" && n.Suffix() != "ter": // 2a and 2b make up number 2, and 2 bis follows it.
			e.number = mark{issuecode.Numeric, n.Base(), n.Base()}
		default:
			e.number = mark{n.Form, n.First, n.Last}
		}
		entries[i] = e
	}
	return entries
}

func entryOf(issue issuecode.Issue) entry { return entriesOf([]issuecode.Issue{issue})[0] }

func dateOf(c *issuecode.Chronology) date {
	return date{mark: mark{c.Period.Form, c.Period.First, c.Period.Last}, day: c.Day, lastDay: c.LastDay, manner: c}
}

func (d date) chronology() issuecode.Chronology {
	if d.form == issuecode.Unnumbered {
		return issuecode.Chronology{}
	}
	return issuecode.Chronology{
		Period: issuecode.Number{Form: d.form, First: d.first, Last: d.last, Language: d.manner.Period.Language},
		Day:    d.day, LastDay: d.lastDay, Figures: d.manner.Figures, Share: d.manner.Share,
	}
}

// wraps reports whether its months run into the next year.
func (d date) wraps() bool { return d.form == issuecode.Month && d.last < d.first }

// inYear orders the months and days of a year. It is 0 for a season, whose place depends on the title.
func (d date) inYear() int {
	if d.form != issuecode.Month {
		return 0
	}
	return 32*d.month() + d.day + 1
}

// month returns its first month, which is 0 if that is of the year before.
func (d date) month() int {
	if d.early {
		return 0
	}
	return d.first
}

// isOrdinary reports whether an issue can have a place in a pattern.
func (e *entry) isOrdinary() bool {
	return e.said.Kind == issuecode.Ordinary && e.number.form != issuecode.FreeText
}

func (e *entry) isNumbered() bool { return e.number.form == issuecode.Numeric }

// group returns what restarting numbers restart with.
func (e *entry) group() int { return cmp.Or(e.volume, e.year) }

func (e *entry) finalYear() int { return max(e.year, e.lastYear) }

// rank orders the issues of a volume, but for seasons.
func (e *entry) rank() int {
	if e.isNumbered() {
		return e.number.first
	}
	return cmp.Or(e.when.inYear(), e.when.first)
}

func yearOf(e *entry) int   { return e.year }
func volumeOf(e *entry) int { return e.volume }

func abs(n int) int { return max(n, -n) }

func unlessZero(n int) string {
	if n == 0 {
		return ""
	}
	return strconv.Itoa(n)
}
