package serial

import (
	"cmp"
	"slices"
	"strconv"

	"fasciculo/model/finding"
	"fasciculo/model/issuecode"
)

func doubt(field issuecode.Field, code string, args ...string) []issuecode.Finding {
	return []issuecode.Finding{{Field: field, Finding: finding.New(finding.Warning, code, args...)}}
}

// Doubts returns what is odd about an issue that is about to be received: that its numbering goes backwards or
// is unlike the title's, that another issue covers it already, or that it lacks a part that the others have.
func (r Run) Doubts(issue issuecode.Issue) []issuecode.Finding {
	c, e := r.current(), entryOf(issue)
	if c == nil || !e.isOrdinary() {
		return nil
	}
	if _, after, backwards := r.newSeries(&e); backwards {
		return doubt(issuecode.FieldVolume, "serial.backwards", r.cite(after))
	}
	for _, doubts := range []func(*chain, entry) []issuecode.Finding{r.doubtsOfParts, r.doubtsOfHeld, r.doubtsOfNumber, r.doubtsOfVolume, r.doubtsOfDate} {
		if found := doubts(c, e); found != nil {
			return found
		}
	}
	return nil
}

// cite names an issue with the captions of the latest that have any.
func (r Run) cite(e *entry) string {
	var captions issuecode.Captions
	for i := len(r.entries) - 1; i >= 0 && (captions.Volume == "" || captions.Number == ""); i-- {
		captions = captions.Or(r.entries[i].said.Captions())
	}
	d := e.issue.WithCaptions(captions).Read()
	return d.String()
}

// NewSeries reports whether the numbering goes backwards in an issue. If so it returns
// the number of the series that the issue would open, and the latest issue before it.
func (r Run) NewSeries(issue issuecode.Issue) (series int, after issuecode.Issue, backwards bool) {
	e := entryOf(issue)
	series, latest, backwards := r.newSeries(&e)
	if !backwards {
		return 0, after, false
	}
	return series, *latest.issue, true
}

func (r Run) newSeries(e *entry) (series int, latest *entry, backwards bool) {
	if r.current() == nil || !e.isOrdinary() || e.year == 0 {
		return 0, nil, false
	}
	s, perYear := r.stretches[len(r.stretches)-1], r.Pattern.PerYear
	latest = s.end()
	sameAs := func(held entry) bool {
		return held.year == e.year && held.volume == e.volume && held.number == e.number && held.said.Series == e.said.Series &&
			held.said.When.Agrees(e.said.When)
	}
	if e.said.Series != s.series || compareInTime(e, latest) < 0 || e.volume > latest.volume || e.volume == 0 && latest.volume != 0 ||
		!s.goesBack(e, perYear) && !leaps(e, latest, perYear) || s.hasRoomFor(e) || slices.ContainsFunc(r.entries, sameAs) {
		return 0, nil, false
	}
	if e.volume == latest.volume && e.volume > 1 && r.doubtsOfVolume(r.current(), *e) != nil { // More likely, the volume was left as it was.
		return 0, nil, false
	}
	for _, s := range r.stretches {
		series = max(series, s.series)
	}
	return max(series, 1) + 1, latest, true
}

func (r Run) doubtsOfParts(c *chain, e entry) []issuecode.Finding {
	latest, s := &c.placed[len(c.placed)-1], r.stretches[len(r.stretches)-1]
	switch {
	case e.number.form == issuecode.Unnumbered && e.volume == 0 && e.year == 0:
	case e.number.form == issuecode.Unnumbered && c.Naming != YearOnly:
		return doubt(issuecode.FieldNumber, "serial.no_number")
	case e.year == 0 && latest.said.Year != 0:
		return doubt(issuecode.FieldYear, "serial.no_year")
	case e.said.Series == 0 && s.series != 0 && (e.year > s.entries[0].year || e.year == s.entries[0].year && e.volume == s.entries[0].volume):
		return doubt(issuecode.FieldVolume, "serial.no_series", s.entries[0].said.SeriesText(), strconv.Itoa(s.entries[0].year))
	case e.volume == 0 && latest.said.Volume != 0 && e.year >= s.entries[0].year-1 && e.said.Series == s.series:
		return doubt(issuecode.FieldVolume, "serial.no_volume", r.cite(latest))
	}
	return nil
}

// doubtsOfHeld looks for a combined issue that covers this one, and for another number that has its day.
func (r Run) doubtsOfHeld(c *chain, e entry) []issuecode.Finding {
	placed := c.place(&e)
	for i := range c.placed {
		switch held := &c.placed[i]; {
		case held.source != received || e.year < held.year || e.year > held.finalYear() || held.said.Series != e.said.Series:
		case placed && held.first <= e.last && e.first <= held.last && (held.first != e.first || held.last != e.last):
			return doubt(issuecode.FieldNumber, "serial.covered", held.said.ShortName())
		case e.isNumbered() && held.number == e.number && held.own.Volume == 0 && e.volume != 0:
			return doubt(issuecode.FieldNumber, "serial.held_without_volume", r.cite(held))
		case placed && c.Naming == YearOnly && held.volume == e.volume && e.year != held.year && !c.spans.overlaps:
			return doubt(issuecode.FieldYear, "serial.covered", held.said.Text.Year)
		case held.year == e.year && e.when.form != issuecode.Unnumbered && held.number != e.number && held.when.mark == e.when.mark &&
			held.when.day == e.when.day && (len(c.dates.placed) > 0 || c.Naming.form() != issuecode.Numeric):
			return doubt(issuecode.FieldNumber, "serial.date_held", r.cite(held))
		}
	}
	return nil
}

func (r Run) doubtsOfNumber(c *chain, e entry) []issuecode.Finding {
	const widestRange = 12
	latest := &c.placed[len(c.placed)-1]
	switch cycle := c.cycle(); {
	case !e.isNumbered() || !c.place(&e) || e.said.Series != latest.said.Series:
	case c.Naming == Restarting && cycle > 1 && e.number.last > cycle+1 && e.year >= r.stretches[len(r.stretches)-1].entries[0].year:
		return doubt(issuecode.FieldNumber, "serial.past_volume", strconv.Itoa(cycle))
	case e.number.last-e.number.first > widestRange:
		return doubt(issuecode.FieldNumber, "serial.wide_range", e.number.text(), strconv.Itoa(e.number.last-e.number.first+1))
	case c.Naming == Continuous && leaps(latest, &entry{said: e.said, year: e.year, number: e.number}, c.PerYear):
		return doubt(issuecode.FieldNumber, "serial.leap", r.cite(latest))
	}
	return nil
}

// doubtsOfVolume can tell the volume from the year only where they keep in step.
func (r Run) doubtsOfVolume(c *chain, e entry) []issuecode.Finding {
	latest := &c.placed[len(c.placed)-1]
	usual := latest.volume + (e.year-latest.year)/c.stride()
	if c.PerYear > 0 && cmp.Or(c.PerVolume, c.yearLength()) == c.yearLength() && e.volume*latest.volume != 0 &&
		e.said.Series == latest.said.Series && e.year > latest.finalYear()+1 && abs(e.volume-usual) > 1 {
		return doubt(issuecode.FieldVolume, "serial.usual_volume", strconv.Itoa(e.year), strconv.Itoa(usual))
	}
	return nil
}

// doubtsOfDate looks for a day on which the title never appears, and for a date at which another number is due.
func (r Run) doubtsOfDate(c *chain, e entry) []issuecode.Finding {
	byDate := c.byDate()
	if e.year == 0 || byDate.PerYear == 0 || e.when.form == issuecode.Unnumbered || e.said.Series != c.placed[0].said.Series {
		return nil
	}
	if dated := e; byDate.Naming == Days && byDate.place(&dated) && dated.first >= byDate.placed[max(0, len(byDate.placed)-nearby)].first {
		if days := byDate.calendarAt(len(byDate.placed), timesSkipped); days.isClosed(dated.first) {
			return doubt(issuecode.FieldNumber, "serial.closed_day")
		}
	}
	if len(c.dates.placed) == 0 || !e.isNumbered() {
		return nil
	}
	for _, due := range r.foreseen(e, func(other entry) bool {
		return other.year == e.year && other.when.mark == e.when.mark && other.when.day == e.when.day
	}) {
		if due.number.first != e.number.first {
			return doubt(issuecode.FieldNumber, "serial.number_due", due.number.text())
		}
	}
	return nil
}
