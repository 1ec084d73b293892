package serial

import (
	"cmp"
	"slices"
	"strconv"
	"strings"

	"fasciculo/model/holdings"
	"fasciculo/model/issuecode"
)

// Statement returns the holdings, received and stated, in their compact form: "2008, 55; 2009, 56 (1-5,7)".
// A volume stands without its numbers when it surely has all of them and nothing else.
func (r Run) Statement() string { return r.StatementIn("") }

// StatementIn returns the holdings in a notation, and after them what was stated and not understood.
func (r Run) StatementIn(notation holdings.Notation) string {
	text, between := holdings.Write(holdings.Merged(r.runs(notation != ""), r.Pattern.stride()), notation), "; "
	if notation == holdings.BIREV {
		between = "%"
	}
	return strings.TrimPrefix(strings.Join(append([]string{text}, r.declared.unread...), between), between)
}

// Runs returns the holdings, received and stated, with each double issue as one.
func (r Run) Runs() []holdings.Run { return holdings.Merged(r.runs(true), r.Pattern.stride()) }

// Unread returns what was stated and not understood.
func (r Run) Unread() []string { return r.declared.unread }

// HasReceipts reports whether any issue has a copy.
func (r Run) HasReceipts() bool { return len(r.received) > 0 }

// Statement returns any issues of the pattern in the form of a holdings statement.
func (p Pattern) Statement(issues []issuecode.Issue) string {
	return NewRun(issues, "", &p).Statement()
}

// runs returns one for each volume that has entries, and then the other stated ones. Unless they
// are exact, a double issue that was received is two numbers of a range.
func (r Run) runs(exact bool) (runs []holdings.Run) {
	var entries []*entry
	for i := range r.entries {
		if e := &r.entries[i]; e.source == received || e.source == stated {
			entries = append(entries, e)
		}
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
	w := r.newWitness()
	for len(entries) > 0 {
		n := 1
		for n < len(entries) && volumeOrder(entries[0], entries[n]) == 0 {
			n++
		}
		// What a statement lists is not put in fewer words on a guess.
		run, listed := entries[0].volumeRun(), entries[0].source == stated || r.declared.lists(entries[0])
		if listed && !r.Corrected && r.frequency.PerYear == 0 || !w.isWhole(entries[:n]) {
			run.Items, run.Listed = w.list(entries[:n], exact || listed), listed
		}
		run.OneIssue = run.IsWhole() && n == 1
		runs, entries = append(runs, run), entries[n:]
	}
	for _, u := range r.unplaced {
		if u.kind == issuecode.Ordinary {
			runs = append(runs, w.runOf(u))
		}
	}
	for _, run := range r.declared.bulk {
		if until := r.openUntil(never); run.Years.Open && until != never { // From its first receipt, the copies tell.
			run, _ = run.In(0, until)
		}
		runs = append(runs, run)
	}
	return runs
}

// volumeRun returns the whole volume that an issue is of.
func (e *entry) volumeRun() holdings.Run {
	d := e.said
	year := holdings.Mark{First: d.Year}
	if d.LastYear > d.Year && d.Year != 0 && (e.span() != 0 || e.when.form != issuecode.Month) {
		year.Second, year.Short = d.LastYear, !strings.Contains(d.Text.Year, strconv.Itoa(d.LastYear))
	}
	run := holdings.Run{Series: d.Series, Years: holdings.Only(year), Volumes: holdings.Only(holdings.Mark{First: d.Volume, Second: d.LastVolume})}
	if d.Series != 0 {
		run.SeriesText = d.SeriesText()
	}
	if d.Volume != 0 {
		run.VolumeSuffix = strings.TrimLeft(d.Normal().Volume, "0123456789-")
	}
	return run
}

// runOf returns a stated run with only the issues that are left of it.
func (w witness) runOf(u unplaced) holdings.Run {
	entries := make([]*entry, len(u.entries))
	for i := range entries {
		entries[i] = &u.entries[i]
	}
	u.Items, u.Listed = w.list(entries, true), true
	return u.Run
}

// isPlain reports whether an issue is known by its number or its date alone.
func (e *entry) isPlain() bool {
	return e.said.Kind == issuecode.Ordinary && e.said.Part == 0 && e.said.Number.Form != issuecode.FreeText
}

func (e *entry) isDouble() bool {
	return e.number.first != e.number.last || !e.isNumbered() && e.when.day != e.when.lastDay
}

// list returns the plain issues of a volume in ranges, and then the others.
func (w witness) list(volume []*entry, exact bool) []holdings.Item {
	var (
		ranges        [][2]*entry
		items, others []holdings.Item
	)
	standsAlone := func(e *entry) bool { return exact && e.isDouble() }
	for _, e := range volume {
		switch last := len(ranges) - 1; {
		case !e.isPlain() || e.number.form == issuecode.Unnumbered:
			text := e.said.Text
			others = append(others, holdings.Item{Form: holdings.Named, Issue: issuecode.Issue{
				Number: text.Number, When: text.When, Kind: text.Kind, Part: text.Part, Language: text.Language,
			}})
		case last < 0 || standsAlone(e) || standsAlone(ranges[last][1]) || !w.follows(ranges[last][1], e, exact):
			ranges = append(ranges, [2]*entry{e, e})
		case !e.isNumbered() || e.number.last > ranges[last][1].number.last:
			ranges[last][1] = e
		}
	}
	for _, ends := range ranges {
		from, to := ends[0], ends[1]
		item := holdings.Item{Numbers: holdings.Range{From: holdings.Mark{First: from.number.first}, To: holdings.Mark{First: to.number.last}}}
		if d := from.when; !from.isNumbered() {
			d.last, d.lastDay = to.when.last, to.when.lastDay
			item = holdings.Item{Form: holdings.Dated, When: d.chronology(), Joined: standsAlone(from)}
		} else if standsAlone(from) {
			item.Numbers = holdings.Only(holdings.Mark{First: from.number.first, Second: from.number.last})
		}
		items = append(items, item)
	}
	return append(items, others...)
}

// ShortName returns an issue as a statement lists it in its volume: "4", "4pt.1",
// or "4S", "4SE" and "4IN" for a supplement, an offprint and an index.
func ShortName(issue issuecode.Issue) string {
	d := issue.Read()
	return d.ShortName()
}
