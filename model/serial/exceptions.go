package serial

import (
	"cmp"
	"regexp"
	"slices"
	"strings"

	"fasciculo/model/finding"
	"fasciculo/model/issuecode"
	"fasciculo/model/plain"
)

// exception is some issues that a back run lacks. A part that is zero is any.
type exception struct {
	text                    string
	years, volumes, numbers issuecode.Span
	when                    date
	// bare is a number or a range without a caption, until it is known what it counts.
	bare issuecode.Span
}

var (
	listMark = regexp.MustCompile(`(?i)^(?:[,;]|\s+(?:y|e|ni|and|&)\s+)`)
	// filling is the words around a number that say nothing of it.
	filling    = regexp.MustCompile(`(?i)^(?:(?:salvo|excepto|menos|faltan?|except|missing|but|del|el|los|las?|the|from)\b:?\s*)+`)
	withNumber = regexp.MustCompile(`^(.*?)\s*\(([^()]+)\)$`)
)

// listItems cuts a list at its commas, semicolons and conjunctions, but not within parentheses.
func listItems(text string) []string {
	text = plain.Clean(text)
	var items []string
	add := func(item string) {
		if item = strings.TrimSpace(item); item != "" {
			items = append(items, item)
		}
	}
	depth, start := 0, 0
	for at := 0; at < len(text); at++ {
		switch char := text[at]; {
		case char == '(':
			depth++
		case char == ')' && depth == 1 && strings.IndexAny(strings.TrimSpace(text[at+1:]), "0123456789v") == 0: // "3 (2) 5 (1)"
			add(text[start : at+1])
			depth, start = 0, at+1
		case char == ')':
			depth--
		case depth == 0 && strings.IndexByte(",; ", char) >= 0:
			if mark := listMark.FindString(text[at:]); mark != "" {
				add(text[start:at])
				start, at = at+len(mark), at+len(mark)-1
			}
		}
	}
	add(text[start:])
	return items
}

func readExceptions(text string, all []entry, language issuecode.Language) ([]exception, error) {
	var exceptions []exception
	for clause := range strings.SplitSeq(text, ";") {
		var items []exception
		for _, item := range listItems(clause) {
			more, err := readItem(item, language)
			if err != nil {
				return nil, err
			}
			items = append(items, more...)
		}
		exceptions = append(exceptions, settleBare(shareParts(items), all)...)
	}
	for _, x := range exceptions {
		if !x.coversAny(all) {
			return nil, finding.Refuse("serial.run_not_in", x.text)
		}
	}
	return exceptions, nil
}

// readItem reads "215", "v. 3 n.º 2", "mayo de 2005", or a volume or year with its issues in parentheses.
func readItem(item string, language issuecode.Language) ([]exception, error) {
	m := withNumber.FindStringSubmatch(item)
	if m == nil {
		x, err := readException(item, language)
		return []exception{x}, err
	}
	head, err := readException(m[1], language)
	var exceptions []exception
	for _, inner := range listItems(m[2]) {
		x, failed := readException(inner, language)
		if isYear := x.bare.From >= 1500 && x.bare.From < 2200 && head.bare.From != 0 && head.bare.From < 1500; isYear { // "215 (2009)"
			x.years = x.bare
		} else {
			x.numbers = cmp.Or(x.bare, x.numbers)
		}
		x.text, x.bare, err = item, head.bare, cmp.Or(err, failed)
		exceptions = append(exceptions, x.or(head))
	}
	return exceptions, err
}

func readException(item string, language issuecode.Language) (exception, error) {
	text := filling.ReplaceAllString(item, "")
	x := exception{text: item}
	if span, err := issuecode.ParseSpan(text); err == nil && span.From > 0 && span.To > 0 && !strings.Contains(text, "/") {
		x.bare = span
		return x, nil
	}
	d := issuecode.ParseIssue(text, language).Read()
	if d.Number.Form != issuecode.Numeric { // "15/3" is a date, and no range.
		if asDate := (issuecode.Issue{When: text, Language: language}).Read(); asDate.When.Day > 0 {
			d = asDate
		}
	}
	x.years, x.volumes = issuecode.Span{From: d.Year, To: max(d.Year, d.LastYear)}, issuecode.Span{From: d.Volume, To: max(d.Volume, d.LastVolume)}
	x.numbers, x.when = issuecode.Span{From: d.Number.First, To: d.Number.Last}, dateOf(&d.When)
	if strings.Contains(d.Text.Year, "/") || x.when.wraps() { // One issue of two years.
		x.years.To = d.Year
	}
	if d.Normal().Unread != "" || d.Number.Form == issuecode.FreeText || d.Kind != issuecode.Ordinary || !x.namesIssues() && !x.namesVolumes() {
		return x, finding.Refuse("serial.run_except", item)
	}
	return x, nil
}

func (x exception) namesIssues() bool {
	return x.numbers.From != 0 || x.when.form != issuecode.Unnumbered
}

func (x exception) namesVolumes() bool { return x.years.From != 0 || x.volumes.From != 0 }

// or fills in the parts that an exception lacks from another.
func (x exception) or(other exception) exception {
	x.years, x.volumes, x.numbers = cmp.Or(x.years, other.years), cmp.Or(x.volumes, other.volumes), cmp.Or(x.numbers, other.numbers)
	if x.when.form == issuecode.Unnumbered {
		x.when = other.when
	}
	return x
}

// shareParts reads a list as a sentence. In "v. 3, n.º 2 y 4" both numbers are of volume 3, and in "3 y 10 de mayo de 2005" both are days.
func shareParts(items []exception) (shared []exception) {
	isYear := func(x exception) bool { return x.bare.From >= 1500 && x.bare.From < 2200 && !x.namesIssues() }
	for _, x := range items {
		if len(shared) == 0 {
			shared = append(shared, x)
			continue
		}
		switch last := &shared[len(shared)-1]; {
		case !last.namesIssues() && x.namesIssues() && !x.namesVolumes() && x.bare.From == 0 && (last.namesVolumes() || isYear(*last)):
			last.years, last.bare, last.text = cmp.Or(last.years, last.bare), issuecode.Span{}, last.text+", "+x.text
			*last = last.or(x)
		case isYear(x) && last.years.From == 0 && last.bare.From == 0 && last.when.form != issuecode.Unnumbered:
			last.years = x.bare
		case last.numbers.From != 0 && last.bare.From == 0 && x.bare.From != 0 && !x.namesIssues() && (!isYear(x) || last.numbers.From >= 1000):
			shared = append(shared, exception{text: x.text, years: last.years, volumes: last.volumes, numbers: x.bare})
		case last.namesIssues() && x.namesIssues() && !x.namesVolumes() && x.bare.From == 0:
			shared = append(shared, x.or(exception{years: last.years, volumes: last.volumes}))
		default:
			shared = append(shared, x)
		}
	}
	for i := len(shared) - 2; i >= 0; i-- {
		switch x, next := &shared[i], shared[i+1]; {
		case next.when.day > 0 && !next.when.manner.Figures && x.bare.From != 0 && x.bare.To <= 31 && !x.namesIssues():
			x.when, x.years = next.when, next.years
			x.when.last, x.when.day, x.when.lastDay, x.bare = x.when.first, x.bare.From, x.bare.To, issuecode.Span{}
		case x.namesIssues() && !x.namesVolumes() && x.bare.From == 0 && next.namesIssues():
			x.years, x.volumes = next.years, next.volumes
		}
	}
	return shared
}

// settleBare takes a number without a caption for a year or a volume of the run, and failing that for an issue's number.
// If one of a list can only be an issue's, so are the others.
func settleBare(items []exception, all []entry) []exception {
	as := func(x exception) (year, volume, number exception) {
		year, volume, number = x, x, x
		year.years, volume.volumes, number.numbers = x.bare, x.bare, x.bare
		return year, volume, number
	}
	ofNumbers := slices.ContainsFunc(items, func(x exception) bool {
		year, volume, _ := as(x)
		return x.bare.From != 0 && x.numbers.From == 0 && !year.coversAny(all) && !volume.coversAny(all)
	})
	for i, x := range items {
		switch year, volume, number := as(x); {
		case x.bare.From == 0:
		case x.numbers.From == 0 && ofNumbers && number.coversAny(all):
			items[i] = number
		case year.coversAny(all):
			items[i] = year
		case ofNumbers && x.bare.To <= 31 && all[0].when.day > 0 && all[0].when.first == all[len(all)-1].when.first && len(all) <= 31: // Days of its one month.
			items[i].when = date{mark: all[0].when.mark, day: x.bare.From, lastDay: x.bare.To}
		default:
			items[i] = volume
		}
	}
	return items
}

func (x exception) coversAny(all []entry) bool {
	for i := range all {
		if x.covers(&all[i]) {
			return true
		}
	}
	return false
}

func (x exception) covers(e *entry) bool {
	within := func(span issuecode.Span, first, last int) bool {
		if span.To < span.From { // Months or seasons round the end of the year.
			return first >= span.From || first <= span.To
		}
		return span.From == 0 || last >= span.From && first <= span.To || first >= span.From && first <= span.To
	}
	d := x.when
	switch {
	case !within(x.years, e.year, e.year) || !within(x.volumes, e.volume, e.volume) || !within(x.numbers, e.number.first, e.number.last):
		return false
	case d.form == issuecode.Unnumbered || x.numbers.From != 0 && e.when.form == issuecode.Unnumbered:
		return true
	case d.day > 0 && e.when.day > 0:
		return within(issuecode.Span{From: 32*d.first + d.day, To: 32*d.last + d.lastDay}, 32*e.when.first+e.when.day, 32*e.when.last+e.when.lastDay)
	}
	return d.form == e.when.form && d.day == 0 && within(issuecode.Span{From: d.first, To: d.last}, e.when.first, e.when.last)
}
