package issuecode

import (
	"strconv"
	"strings"

	"fasciculo/model/numeral"
)

// point is a month, a season or a day: a chronology, or one end of it.
type point struct {
	// word is the month or season, and month is given in its place by a date in figures or a share of the year.
	word, share, shortYear string
	month, day, lastDay    int
	year                   years
	// The tokens from start to named are the point without its year.
	start, named, end int
	monthFirst        bool
}

// chronology reads a point or a range of them, and returns its end, or 0.
func (r *reader) chronology(at int) int {
	first, ok := r.point(at)
	if !ok {
		return 0
	}
	points := []point{first}
	c, ok := r.chronologyOf(points, false)
	if !ok || r.whenText != "" {
		return first.end
	}
	for last := first; r.at(last.end).is(joiners...) || r.at(last.end).is(listers...); {
		next, found := r.point(last.end + 1)
		if !found {
			break
		}
		longer, fits := r.chronologyOf(append(points, next), true)
		if !fits || r.at(last.end).is(listers...) && !c.touches(longer) || first.isOverAYearBefore(next) {
			break
		}
		c, points, last = longer, append(points, next), next
	}
	end := points[len(points)-1].end
	r.when, r.whenText, r.shortYear, r.whenEnd = c, r.textOf(points, c), first.shortYear, end
	if r.at(end).is("/") && r.at(end+1).kind == endOfText && first.word != "" && first.year.text == "" { // The paper's own "ene./".
		r.when.Period.combined, r.whenText, end = true, r.whenText+"/", end+1
	}
	if y := yearsOf(points); r.year.text == "" || y.last > 0 && (r.year.first == y.first || r.year.first == y.last) {
		r.year = y
	} else if y.text != "" && !r.year.overlaps(y) {
		return r.take(at, points[0].named, used) + end - points[0].named
	}
	return r.take(at, end, used)
}

// isOverAYearBefore reports whether two days are too far apart for their days and months alone to say what lies between.
func (p point) isOverAYearBefore(next point) bool {
	return p.day > 0 && p.year.first > 0 && next.year.first > p.year.first+1
}

func yearsOf(points []point) (y years) {
	for _, p := range points {
		switch last := max(p.year.first, p.year.last); {
		case y.text == "":
			y = p.year
		case last > y.first:
			y.last, y.text = last, strconv.Itoa(y.first)+"-"+strconv.Itoa(last)
		}
	}
	return y
}

// textOf returns a chronology as it was typed, without its years.
func (r *reader) textOf(points []point, c Chronology) string {
	first, last := points[0], points[len(points)-1]
	switch {
	case c.Figures:
		return c.String()
	case len(points) > 1 && first.year.text != "":
		return r.typed(first.start, first.named) + "-" + r.typed(last.start, last.named)
	}
	return r.typed(first.start, last.named)
}

func (r *reader) chronologyOf(points []point, combined bool) (Chronology, bool) {
	first, last := points[0], points[len(points)-1]
	c := Chronology{Day: first.day, LastDay: max(last.day, last.lastDay)}
	if (first.word == "") != (last.word == "") || (first.day == 0) != (last.day == 0) || first.share != last.share {
		return c, false
	}
	switch share := strings.TrimSuffix(strings.ToLower(first.share), "."); {
	case share != "":
		c.Share, c.Period = first.share, Number{Form: Month, First: first.month, Last: last.month + shareMonths[share] - 1, combined: true}
		c.Period.Language = shareLanguages[share]
		return c, c.Period.Last <= monthsInYear
	case first.word == "":
		c.Figures, c.Period = true, Number{Form: Month, First: first.month, Last: last.month}
	default:
		language := r.language
		if language == "" && first.monthFirst {
			language = "en"
		}
		var ok bool
		if c.Period, ok = readPeriod([]string{first.word, last.word}, language); !ok {
			return c, false
		}
	}
	c.Period.combined = combined && c.Day == 0
	return c, c.exists()
}

// point reads the one at a token.
func (r *reader) point(at int) (point, bool) {
	for _, read := range [...]func(int) (point, bool){r.figures, r.share, r.dayFirst, r.monthFirst} {
		if p, ok := read(at); ok {
			p.start = at
			return p, true
		}
	}
	return point{}, false
}

// withYear adds the year that follows a point, if one does.
func (r *reader) withYear(p point, named int) point {
	p.named, p.end = named, named
	from := named
	if r.at(from).is(",", "de", "del", "of", "/", "-") {
		from++
	}
	if y, end := r.years(from); end > 0 {
		p.year, p.end = y, end
	}
	return p
}

// day reads a day of the month, or a range of them, and returns its end, or 0.
func (r *reader) day(at int, p *point) int {
	v, ok := r.count(at)
	if !ok || v.first < 1 || v.first > 31 || r.at(at).kind == word && (!v.ordinal || v.first > 1) {
		return 0
	}
	p.day = v.first
	if r.at(v.end).is(joiners...) || r.at(v.end).is(listers[1:]...) {
		last, ok := r.count(v.end + 1)
		if ok && r.at(last.start).kind == digits && last.first > v.first && last.first <= 31 &&
			(last.first == v.first+1 || r.at(v.end).is(joiners...)) {
			p.lastDay = last.first
			return last.end
		}
	}
	return v.end
}

// dayFirst reads "15 de marzo", "1-7 Jan.", "03-Apr-2001" and "2.ª quincena de mayo".
func (r *reader) dayFirst(at int) (p point, ok bool) {
	end := r.day(at, &p)
	v, ok := r.count(at)
	isFortnight := ok && r.at(v.end).is("quincena", "quinzena", "quinzaine") && (v.first == 1 || v.first == 2)
	if isFortnight {
		p.day, p.lastDay, end = 15*v.first-14, 16*v.first-1, v.end+1
	}
	if end == 0 {
		return p, false
	}
	if after := r.at(end + 1); r.meaning(end).period && after.kind == digits && after.value <= 31 && r.at(end+2).is(",") && isYear(r.at(end+3).value) {
		return p, false // "1st September 20, 2011"
	}
	dashed := r.at(end).is("-", "/")
	if dashed || r.at(end).is("de", "of") {
		end++
	}
	if p.word = r.at(end).text; !r.meaning(end).period {
		return p, false
	}
	month, _ := readPeriod([]string{p.word}, r.language)
	if isFortnight {
		p.lastDay = min(p.lastDay, plainMonthLength(month.First))
	}
	p = r.withYear(p, end+1)
	// In "15 jul.-ago." and "3 primavera" the number is the issue's.
	ofRange := r.at(p.end).is(joiners...) && r.meaning(p.end+1).period
	return p, month.Form == Month && !ofRange && (!dashed || p.year.text != "" || r.home == SlotWhen)
}

// monthFirst reads "mayo", "Spring" and "Jan. 2".
func (r *reader) monthFirst(at int) (p point, ok bool) {
	if p.word = r.at(at).text; !r.meaning(at).period {
		return p, false
	}
	named, dated := at+1, p
	if end := r.day(named, &dated); end > 0 && r.meaning(end).role != seriesCaption {
		if month, _ := readPeriod([]string{p.word}, r.language); month.Form == Month {
			p, named, p.monthFirst = dated, end, true
		}
	}
	return r.withYear(p, named), true
}

// share reads "primer semestre" and "4th quarter".
func (r *reader) share(at int) (point, bool) {
	v, ok := r.count(at)
	name := r.at(v.end)
	months := shareMonths[name.text]
	nameAt, end := v.end, v.end+1
	if count := r.at(at + 1); shareMonths[r.at(at).text] > 0 && count.kind == digits { // "Quarter 3"
		ok, v.first, months, nameAt, end = true, count.value, shareMonths[r.at(at).text], at, at+2
	}
	if !ok || months == 0 || v.first < 1 || v.first*months > monthsInYear {
		return point{}, false
	}
	return r.withYear(point{share: r.typed(nameAt, nameAt+1), month: (v.first-1)*months + 1}, end), true
}

// figures reads "15/03/2009" and "2009-03-15", and where no number can be meant "15/03" and "03/2009".
// The day comes first, unless that cannot be.
func (r *reader) figures(at int) (p point, ok bool) {
	numbers, end := r.figureGroups(at)
	if len(numbers) < 2 {
		return p, false
	}
	a, b, last := numbers[0], numbers[1], numbers[len(numbers)-1]
	year := func(t token) years { return years{text: t.text, first: t.value} }
	onlyDates := r.home == SlotWhen || r.number.text != ""
	switch three := len(numbers) == 3; {
	case three && isYear(a.value):
		p.year, p.month, p.day = year(a), b.value, last.value
	case three && isYear(last.value):
		p.year, p.day, p.month = year(last), a.value, b.value
	case three && len(last.text) == 2 && (onlyDates || b.value != a.value+1 || last.value != b.value+1):
		p.shortYear, p.day, p.month = last.text, a.value, b.value
	case !three && isYear(a.value) && len(b.text) == 2 && (r.home == SlotWhen || b.text[0] == '0' && lastYear(a.value, b.text) == 0):
		p.year, p.month = year(a), b.value
	case !three && onlyDates && isYear(b.value):
		p.year, p.month = year(b), a.value
	case !three && r.home == SlotWhen && !r.at(at+1).is("-") && !r.meaning(end).period && !r.at(end).is("de"):
		p.day, p.month = a.value, b.value
	}
	if p.month > monthsInYear && !isYear(a.value) {
		p.day, p.month = p.month, p.day
	}
	p.named, p.end = end, end
	return p, p.month >= 1 && p.month <= monthsInYear && p.day <= 31 && (p.day > 0 || len(numbers) == 2 && p.year.text != "")
}

// figureGroups returns up to three numbers that one kind of sign joins. The second may be Roman.
func (r *reader) figureGroups(at int) (numbers []token, end int) {
	t, sign := r.at(at), r.at(at+1).text
	if t.kind != digits || !t.dotted && sign != "/" && sign != "-" {
		return nil, 0
	}
	numbers, end = append(make([]token, 0, 3), t), at+1
	for len(numbers) < 3 {
		next := end
		if !t.dotted && r.at(end).is(sign) {
			next++
		} else if !t.dotted || !r.at(end-1).dotted || !r.at(end).glued {
			break
		}
		group := r.at(next)
		if month, roman := numeral.Roman(group.text); roman && len(numbers) == 1 {
			group.kind, group.value = digits, month
		}
		if group.kind != digits {
			break
		}
		numbers, end = append(numbers, group), next+1
	}
	return numbers, end
}
