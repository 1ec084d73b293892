package serial

import (
	"cmp"
	"slices"
	"strconv"

	"fasciculo/model/finding"
	"fasciculo/model/issuecode"
	"fasciculo/model/numeral"
	"fasciculo/model/plain"
)

// maxBackRun is the most issues that are received in one step.
const maxBackRun = 25000

// BackRun is many issues, as they are typed.
type BackRun struct {
	// Pattern's PerVolume is worked out from the years and volumes.
	Pattern Pattern
	// Years is a range of years, "1998-2009" or "1995/96-1999/00", or of dates: "mayo 2020 - abril 2022", "1/3/2020 - 30/6/2020".
	// Numbered issues are dated if it gives dates. Volumes is a range such as "1-12" or "año 5-7", or nothing.
	Years, Volumes string
	// FirstNumber is where continuous numbers start. Empty means 1.
	FirstNumber string
	// Except lists what is not there, as people write it: "215, 222", "3 (2,4); 2005", "mayo de 2005".
	Except   string
	Language issuecode.Language
	// Series is that of all the issues.
	Series string
	// Numbers replaces FirstNumber with the number of the first issue, or those of the first and the last: "205-240".
	Numbers string
}

// Issues returns the run's issues in order.
func (b BackRun) Issues() ([]issuecode.Issue, error) {
	issues, _, err := b.Plan()
	return issues, err
}

// Plan returns the run's issues in order, and those that its exceptions leave out.
func (b BackRun) Plan() (issues, leftOut []issuecode.Issue, err error) {
	from, to, badYears := readEnds(b.Years, b.Language)
	volumes, badVolumes := issuecode.ParseSpan(numeral.WithoutCaption(b.Volumes))
	numbers, badNumbers := b.numbers()
	if b.RunsOn() {
		b.Pattern.Naming, b.Pattern.Combined, b.Pattern.Omitted = Continuous, nil, nil
	}
	l := layout{Pattern: b.Pattern, from: from, to: to, volumes: volumes, numbers: numbers, typed: b}
	like := issuecode.Issue{Series: b.Series}
	if caption := (issuecode.Issue{Volume: b.Volumes}).Read(); caption.Captions().Volume != "" {
		like.Volume = caption.VolumeText(volumes.To + 1)
	}
	if l.like = entryOf(like); from.lastYear != 0 {
		l.like.said.Text.Year, l.like.said.LastYear = from.said.Text.Year, from.lastYear
	}
	if err := cmp.Or(badYears, badVolumes, badNumbers, checkSeries(b.Series)); err != nil {
		return nil, nil, err
	}
	all, err := l.entries()
	if err != nil {
		return nil, nil, err
	}
	exceptions, err := readExceptions(b.Except, all, b.Language)
	if err != nil {
		return nil, nil, err
	}
	for i, e := range written(all) {
		if slices.ContainsFunc(exceptions, func(x exception) bool { return x.covers(&all[i]) }) {
			leftOut = append(leftOut, *e.issue)
		} else {
			issues = append(issues, *e.issue)
		}
	}
	return issues, leftOut, nil
}

// RunsOn reports whether the numbers are too high to restart as the pattern says, and so are taken as continuous.
func (b BackRun) RunsOn() bool {
	numbers, _ := b.numbers() // Plan reports a bad one.
	most := mostInAYear(b.Pattern.PerYear)
	return b.Pattern.Naming == Restarting && b.Pattern.PerYear > 0 && (numbers.From > most || numbers.To > most && b.Volumes == "")
}

// checkSeries refuses a text that is no series, or is more than that.
func checkSeries(text string) error {
	issue := issuecode.Issue{Series: plain.Clean(text)}
	if _, findings := issuecode.Make(issuecode.Request{Library: "AAA", Title: "A", Issue: issue}); len(findings) > 0 ||
		issue.Read().Text != (issuecode.Issue{Series: issue.Read().Text.Series}) {
		return finding.Refuse("code.series_shape", issue.Series)
	}
	return nil
}

// numbers returns those of the first issue and the last. Either is 0 if it is not given.
func (b BackRun) numbers() (issuecode.Span, error) {
	if b.Numbers == "" {
		span, err := issuecode.ParseSpan(b.FirstNumber)
		if b.Pattern.Naming != Continuous {
			span.From = 0
		}
		return issuecode.Span{From: span.From}, err
	}
	text := plain.Fold(numeral.WithoutCaption(b.Numbers))
	span, err := issuecode.ParseSpan(text)
	if ends := numeral.SplitRange(text); len(ends) == 1 {
		span.To = 0
	} else if first, _ := numeral.Integer(ends[0]); first != span.From && b.Pattern.Naming == Restarting {
		span.From, span.To = span.To, span.From // From number 7 of one volume to number 3 of another.
	}
	if b.Pattern.Naming.form() != issuecode.Numeric {
		return issuecode.Span{}, nil
	}
	return span, err
}

// layout is a back run, understood.
type layout struct {
	Pattern
	from, to, like   entry
	volumes, numbers issuecode.Span
	typed            BackRun
}

func (l *layout) entries() ([]entry, error) {
	if l.PerVolume = 0; l.yearLength() < 1 || l.yearLength() > MaxPerYear {
		return nil, finding.Refuse("serial.count", strconv.Itoa(MaxPerYear))
	} else if (l.to.year-l.from.year+1)/l.stride()*max(l.PerYear, 1) > maxBackRun+MaxPerYear {
		return nil, finding.Refuse("serial.run_too_long", strconv.Itoa(maxBackRun))
	}
	lay := l.wholeYears
	if l.Naming == Days || l.from.when.form != issuecode.Unnumbered || l.to.when.form != issuecode.Unnumbered {
		lay = l.byDates
	}
	all, err := lay()
	switch {
	case err != nil:
		return nil, err
	case len(all) > maxBackRun:
		return nil, finding.Refuse("serial.run_too_long", strconv.Itoa(maxBackRun))
	case len(all) == 0:
		return nil, finding.Refuse("serial.run_empty")
	}
	return l.upToLastNumber(all)
}

// upToLastNumber ends whole years at the last number, and checks that dates end with it.
func (l *layout) upToLastNumber(all []entry) ([]entry, error) {
	end := all[len(all)-1]
	if l.numbers.To == 0 || end.number.last == l.numbers.To {
		return all, nil
	}
	at := slices.IndexFunc(all, func(e entry) bool {
		return e.year == end.year && e.volume == end.volume && e.number.last == l.numbers.To
	})
	if at < 0 || end.when.form != issuecode.Unnumbered {
		return nil, finding.Refuse("serial.run_numbers", strconv.Itoa(end.number.last), strconv.Itoa(l.numbers.To))
	}
	return all[:at+1], nil
}

// perVolume returns how many of some steps go to each volume, or 0 if there are none.
func (l *layout) perVolume(steps int) (int, error) {
	if l.volumes == (issuecode.Span{}) {
		return 0, nil
	}
	count := l.volumes.To - l.volumes.From + 1
	if l.volumes.From == 0 || count < 1 || steps%count != 0 {
		return 0, finding.Refuse("serial.run_uneven", strconv.Itoa(steps), plain.Clean(l.typed.Volumes))
	}
	return steps / count, nil
}

func (l *layout) wholeYears() ([]entry, error) {
	p, span := l.Pattern, l.from.span()
	stride := p.stride()
	if span > 1 {
		stride = max(stride, span+1)
	}
	steps := ((l.to.year-l.from.year)/stride + 1) * p.yearLength()
	var err error
	if p.PerVolume, err = l.perVolume(steps); cmp.Or(err, p.Check()) != nil {
		return nil, cmp.Or(err, p.Check())
	}
	first := l.like
	first.year, first.volume, first.number = l.from.year, l.volumes.From, mark{p.Naming.form(), p.opens(), p.opens()}
	if p.Naming == Continuous {
		first.number.first = max(1, l.numbers.From)
	} else if p.Naming != Restarting {
		first.when = date{mark: first.number, manner: &issuecode.Chronology{Period: issuecode.Number{Language: l.language()}}}
	}
	p.place(&first)
	s := schedule{
		Pattern: p, like: first,
		years:   counter{value: l.from.year, start: first.first, length: p.yearLength(), stride: stride},
		volumes: counter{value: l.volumes.From, start: first.first, length: p.volumeLength(), stride: 1},
	}
	skipped := 0
	if p.Naming == Restarting {
		skipped = max(0, l.numbers.From-1)
	}
	var all []entry
	for e := s.after(first.first - 1 + skipped); e.first < first.first+steps; e = s.after(e.last) {
		if span > 0 {
			e.lastYear = e.year + span
		}
		all = append(all, e)
	}
	return all, nil
}

func (l *layout) language() issuecode.Language { return cmp.Or(l.typed.Language, "es") }
