package holdings

import (
	"strconv"
	"strings"

	"fasciculo/model/lazy"
	"fasciculo/model/numeral"
)

// The signs that stand for any caption of a volume, and of a number. A cleaned text has neither.
const volumeSign, numberSign = "\x01", "\x02"

const (
	markPattern = `[0-9]+(?:/[0-9]+)?`
	// endPattern is a volume, or a year, and perhaps one of its issues.
	endPattern = `(` + markPattern + `)(?:[ :,]*\x02(` + markPattern + `)|:([^\x01\x02,-]+))?`
)

var (
	anyCaption = lazy.Regexp(captionPattern + `( ?)([IVXLC]+\b(?: ?- ?[IVXLC]+\b)?)?`)
	chronology = lazy.Regexp(` ?\(([^()]*)\)`)
	yearMark   = lazy.Regexp(`\b(?:1[4-9]|20)[0-9]{2}(?:/[0-9]{1,4})?\b`)
	datedUnit  = lazy.Regexp(`^` + markPattern + `:|^[^()]*\pL[^()]*\([^()]*\b(?:1[4-9]|20)[0-9]{2}\b`)
	// fromTo is a range whose ends are of two volumes, or years.
	fromTo = lazy.Regexp(`^(\x01?)` + endPattern + ` ?- ?(?:(\x01?)` + endPattern + `)?$`)
	// levels is volumes, or years, and a list of their issues.
	levels         = lazy.Regexp(`^(\x01?)([0-9][0-9/ ,\x01-]*?)?(?:[ :,]*\x02(.+)|:(.+))?$`)
	letteredVolume = lazy.Regexp(`^(\x01[0-9]+)([A-Za-z]|bis)(:[^\x01]*|)$`)
	otherScheme    = lazy.Regexp(`=[^(]*`)
)

// looksCaptioned reports whether a group has the shape of Z39.71.
func looksCaptioned(text string) bool {
	if _, _, opens := cutRange(text); opens {
		return datedUnit().MatchString(text) && strings.ContainsAny(signed(text), volumeSign+numberSign+":")
	}
	return !(&clause{rest: text}).readYears()
}

// signed returns a text with signs for its captions, and the Roman numerals after them in figures.
func signed(text string) string {
	var out strings.Builder
	done := 0
	for _, m := range anyCaption().FindAllStringSubmatchIndex(text, -1) {
		word, roman, rest := text[m[2]:m[3]], text[m[5]:m[1]], text[m[1]:]
		if roman == "" && !strings.HasSuffix(word, ".") && (rest == "" || rest[0] < '0' || rest[0] > '9') {
			continue
		}
		sign := [...]string{volumeCaption: volumeSign, numberCaption: numberSign}[captionOf(word)]
		if sign == "" {
			continue
		}
		ends := strings.Split(roman, "-")
		for i, end := range ends {
			if n, ok := numeral.Roman(strings.ToLower(strings.TrimSpace(end))); ok {
				ends[i] = strconv.Itoa(n)
			}
		}
		out.WriteString(text[done:m[0]] + sign + strings.Join(ends, "-"))
		done = m[1]
	}
	return out.String() + text[done:]
}

// captionsFirst reads a group of ANSI/NISO Z39.71, in which each number has a caption, and dates are in parentheses.
func (r *reader) captionsFirst(text string) {
	var (
		unit, shape string
		// inherited is the sign of the last unit, for one that has none: "Tome 13 (1947), 14 (1949)".
		inherited string
	)
	finish := func() {
		if shape = strings.TrimSpace(shape); strings.HasPrefix(shape, volumeSign) || strings.HasPrefix(shape, numberSign) {
			inherited = shape[:1]
		} else if first, _, ok := cutRange(shape); ok && !first.isOfYears() && strings.Contains(shape, "(") && (inherited != "" || r.years.IsZero()) {
			shape = max(inherited, volumeSign) + shape
		}
		if runs := readUnit(shape); runs != nil {
			r.add(runs...)
		} else {
			r.giveUp(unit)
		}
	}
	for i, piece := range splitOutside(text, ",") {
		next := strings.TrimSpace(signed(piece))
		if i > 0 && len(unit) < longestUnit && goesOn(shape, next) {
			unit, shape = unit+","+piece, shape+","+next
			continue
		} else if i > 0 {
			finish()
		}
		unit, shape = piece, next
	}
	finish()
}

const longestUnit = 8 << 10

// goesOn reports whether what follows a comma is more of a unit's list, and no unit of its own.
func goesOn(unit, next string) bool {
	if strings.HasSuffix(unit, ")") || strings.HasPrefix(next, volumeSign) {
		return false
	} else if year, _, _ := cutRange(unit); !year.isOfYears() {
		return true
	}
	year, _, _ := cutRange(next)
	return strings.Contains(unit, ":") && !year.isOfYears() && !strings.Contains(next, "(") &&
		(!strings.HasPrefix(next, numberSign) || strings.Contains(unit, numberSign))
}

// readUnit understands some volumes or numbers with their dates, or returns nil.
func readUnit(shape string) []Run {
	var (
		dates   []string
		partial bool
	)
	for _, m := range chronology().FindAllStringSubmatch(shape, -1) {
		if incomplete().MatchString(m[1]) {
			partial = true
		} else if dates = append(dates, m[1]); !yearMark().MatchString(m[1]) {
			return nil
		}
	}
	enumeration := strings.TrimSpace(otherScheme().ReplaceAllString(chronology().ReplaceAllString(shape, ""), ""))
	if !strings.Contains(enumeration, ":") {
		enumeration = strings.TrimSuffix(enumeration, ".")
	}
	suffix := ""
	if m := letteredVolume().FindStringSubmatch(enumeration); m != nil {
		enumeration, suffix = m[1]+m[3], strings.ToLower(m[2])
	}
	when := strings.Join(dates, "-")
	years, ok := yearsOf(when)
	runs := readEnds(enumeration, years)
	if runs == nil {
		runs = readLevels(enumeration, years, when)
	}
	for i := range runs {
		runs[i].VolumeSuffix, runs[i].Incomplete = suffix, partial && len(runs[i].Items) == 0
	}
	if !ok || len(runs) == 0 {
		return nil
	}
	return runs
}

// yearsOf returns the first and last years of a chronology, which may be empty.
func yearsOf(when string) (Range, bool) {
	if years, ok := wholeRange(when); ok {
		return years, years.isOfYears()
	}
	marks := yearMark().FindAllString(when, -1)
	if len(marks) == 0 {
		return Range{}, when == ""
	} else if strings.HasSuffix(strings.TrimSpace(when), "-") {
		return wholeRange(marks[0] + "-")
	}
	return wholeRange(marks[0] + "-" + marks[len(marks)-1])
}

// readEnds understands a range that starts or ends inside a volume, or a year: "v.1:no.2-v.4", "1990:Mar.-1995:June".
func readEnds(enumeration string, years Range) []Run {
	m := fromTo().FindStringSubmatch(enumeration)
	if m == nil {
		return nil
	}
	ofVolumes, start, end := m[1] != "", m[3]+m[4], m[7]+m[8]
	outer, ok := wholeRange(m[2] + "-" + m[6])
	isList := start != "" && end == "" && !outer.Open && (ofVolumes && m[5] == "" || !ofVolumes && (m[3] != "" || len(m[6]) < len("1990")))
	if !ok || !ofVolumes && (m[5] != "" || !outer.isOfYears()) || isList { // As are "v.1:no.2-4" and "1990:Jan. 5-7".
		return nil
	}
	var runs []Run
	add := func(part Range, list string) {
		run := Run{Volumes: part}
		if list != "" {
			run.Items, _ = readItems(list)
			ok = ok && run.Items != nil
		}
		runs = append(runs, run)
	}
	from, to := 0, outer.count()-1
	if outer.IsSingle() && start+end != "" {
		add(outer, start+"-"+end)
		from++
	} else if start != "" {
		add(outer.part(0, 0), start+"-")
		from++
	}
	if end != "" && !outer.IsSingle() {
		to--
	}
	if rest := outer.part(from, from); outer.Open {
		rest.Open = true
		add(rest, "")
	} else if from <= to {
		add(outer.part(from, to), "")
	}
	if end != "" && !outer.IsSingle() {
		add(outer.part(to+1, to+1), "-"+end)
	}
	if outer.Open && !years.IsZero() {
		years.To, years.Open = years.From, true
	}
	if !ok {
		return nil
	}
	return dateEnds(runs, years, ofVolumes)
}

// dateEnds gives its years to each part of a range. One that is not of volumes has had them for its volumes.
func dateEnds(runs []Run, years Range, ofVolumes bool) []Run {
	evenly := spread(years, runs)
	for i := range runs {
		switch run := &runs[i]; {
		case !ofVolumes:
			run.Years, run.Volumes = run.Volumes, Range{}
		case evenly || len(run.Items) == 0:
		case run.Items[0].Onwards && len(runs) > 1:
			run.Years = Only(years.From)
		case run.Items[0].UpTo && len(runs) > 1:
			run.Years = Only(years.To)
		}
	}
	return runs
}

// readLevels understands a list of volumes, or years, the last of which may have a list of issues.
func readLevels(enumeration string, years Range, when string) (runs []Run) {
	m := levels().FindStringSubmatch(enumeration)
	if m == nil || enumeration == "" {
		return nil
	}
	for text := range strings.SplitSeq(strings.ReplaceAll(m[2], volumeSign, ""), ",") {
		outer, ok := wholeRange(text)
		switch {
		case m[1]+m[2] == "" && m[3] != "":
			runs = append(runs, Run{})
		case ok && m[1] != "" && outer.From.First > 0:
			runs = append(runs, Run{Volumes: outer})
		case ok && outer.isOfYears() && len(runs) == 0:
			runs, years = append(runs, Run{}), outer
		default:
			return nil
		}
	}
	spread(years, runs)
	last, list := &runs[len(runs)-1], strings.ReplaceAll(m[3]+m[4], numberSign, "")
	if year, dates, dated := strings.Cut(when, ":"); list == "" && dated && len(runs) == 1 && years.IsSingle() {
		list = strings.ReplaceAll(dates, year+":", "")
	}
	if list != "" {
		if last.Items, _ = readItems(strings.ReplaceAll(list, ":", " ")); last.Items == nil {
			return nil
		}
	}
	return runs
}
