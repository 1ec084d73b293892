package serial

import (
	"cmp"
	"regexp"
	"slices"
	"strconv"
	"strings"

	"fasciculo/model/finding"
	"fasciculo/model/issuecode"
	"fasciculo/model/plain"
)

// maxBackRun is the most issues that are received in one step.
const maxBackRun = 25000

// BackRun is many issues, as they are typed.
type BackRun struct {
	// Pattern's PerVolume is worked out from the years and volumes.
	Pattern Pattern
	// Years and Volumes are ranges such as "1998-2009". There may be no volumes.
	Years, Volumes string
	// FirstNumber is where continuous numbers start. Empty means 1.
	FirstNumber string
	// Except lists the years or volumes that are not there, whole or with some of their numbers: "3 (2,4); 2005".
	Except   string
	Language issuecode.Language
}

// Issues returns the run's issues in order.
func (b BackRun) Issues() ([]issuecode.Issue, error) {
	years, badYears := issuecode.ParseSpan(b.Years)
	volumes, badVolumes := issuecode.ParseSpan(b.Volumes)
	start, badStart := issuecode.ParseSpan(b.FirstNumber)
	exceptions, badExceptions := parseExceptions(b.Except)
	p := b.Pattern
	switch err := cmp.Or(badYears, badVolumes, badStart, badExceptions); {
	case err != nil:
		return nil, err
	case years.From < 1000 || years.To == 0 || years.To > 9999:
		return nil, finding.Refuse("serial.run_years")
	case p.yearLength() < 1 || p.yearLength() > MaxPerYear:
		return nil, finding.Refuse("serial.count", strconv.Itoa(MaxPerYear))
	}
	steps := ((years.To-years.From)/p.stride() + 1) * p.yearLength()
	p.PerVolume = 0
	if volumes != (issuecode.Span{}) {
		count := volumes.To - volumes.From + 1
		if volumes.From == 0 || count < 1 || steps%count != 0 {
			return nil, finding.Refuse("serial.run_uneven", strconv.Itoa(steps), plain.Clean(b.Volumes))
		}
		p.PerVolume = steps / count
	}
	if steps > maxBackRun {
		return nil, finding.Refuse("serial.run_too_long", strconv.Itoa(maxBackRun))
	}
	if err := p.Check(); err != nil {
		return nil, err
	}
	first := entry{
		year: years.From, volume: volumes.From, number: issuecode.Number{Form: p.Naming.form(), First: p.opens(), Language: b.Language},
	}
	if p.Naming == Continuous {
		first.number.First = max(1, start.From)
	}
	first, _ = p.place(first)
	s := schedule{
		Pattern: p, like: first,
		years:   counter{value: years.From, start: first.first, length: p.yearLength(), stride: p.stride()},
		volumes: counter{value: volumes.From, start: first.first, length: p.volumeLength(), stride: 1},
	}
	var all []entry
	for e := s.after(first.first - 1); e.first < first.first+steps; e = s.after(e.last) {
		all = append(all, e)
	}
	return without(all, exceptions)
}

type exception struct {
	text    string
	of      issuecode.Span
	numbers []issuecode.Span
}

var exceptionShape = regexp.MustCompile(`^[ ,;]*(?:v(?:ol)?\.? ?)?([0-9]+(?: ?- ?[0-9]+)?) ?(?:\(([^()]+)\))?[ ,;]*`)

func parseExceptions(text string) ([]exception, error) {
	var exceptions []exception
	for text = plain.Fold(text); text != ""; {
		m := exceptionShape.FindStringSubmatch(text)
		if m == nil {
			return nil, finding.Refuse("serial.run_except", text)
		}
		of, badSpan := issuecode.ParseSpan(m[1])
		numbers, badNumbers := ParsePlaces(m[2])
		if err := cmp.Or(badSpan, badNumbers); err != nil {
			return nil, err
		}
		exceptions, text = append(exceptions, exception{text: strings.Trim(m[0], " ,;"), of: of, numbers: numbers}), text[len(m[0]):]
	}
	return exceptions, nil
}

func (x exception) covers(e entry) bool {
	within := func(span issuecode.Span, n int) bool {
		if span.To < span.From { // Months or seasons round the end of the year.
			return n >= span.From || n <= span.To
		}
		return n >= span.From && n <= span.To
	}
	return (within(x.of, e.year) || within(x.of, e.volume)) &&
		(len(x.numbers) == 0 ||
			slices.ContainsFunc(x.numbers, func(span issuecode.Span) bool {
				return within(span, e.number.First) || within(span, e.number.Last)
			}))
}

func without(all []entry, exceptions []exception) ([]issuecode.Issue, error) {
	for _, x := range exceptions {
		if !slices.ContainsFunc(all, x.covers) {
			return nil, finding.Refuse("serial.run_not_in", x.text)
		}
	}
	var issues []issuecode.Issue
	for _, e := range all {
		if !slices.ContainsFunc(exceptions, func(x exception) bool { return x.covers(e) }) {
			issues = append(issues, e.issue)
		}
	}
	return issues, nil
}
