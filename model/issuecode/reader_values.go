package issuecode

import (
	"regexp"
	"slices"
	"strconv"
	"strings"

	"fasciculo/model/numeral"
)

// value is a number, or a range of them, among a reader's tokens.
type value struct {
	// text is as typed, but for a word or an ordinal, which is in figures.
	text, suffix string
	first, last  int
	start, end   int
	ordinal      bool
	// year is set where it could be one.
	year years
}

func (v value) isPlain() bool { return v.first == v.last && v.suffix == "" }

func isYear(n int) bool { return n >= 1500 && n < 2200 }

// value reads one number. A word such as "uno" or "xii" is one only after a caption.
func (r *reader) value(at int, captioned bool) (value, bool) {
	t, m := r.at(at), r.meaning(at)
	v := value{first: t.value, start: at, end: at + 1, ordinal: t.ordinal}
	switch {
	case t.kind == digits:
		if next := r.at(v.end); captioned && t.value < 100 && len(next.text) == 3 && next.kind == digits && r.text[t.end:next.start] == " " && !t.dotted {
			v.first, v.end, v.ordinal = 1000*t.value+next.value, v.end+1, true // "15 432"
		}
		r.ending(&v)
	case t.kind != word || m.period:
		return v, false
	case m.ordinal || captioned && m.count > 0:
		v.first, v.ordinal = m.count, true
		if m.tens {
			r.addUnit(&v)
		}
	case captioned && len(t.text) == 1 && !t.dotted && r.at(v.end).kind == digits && r.at(v.end).glued && m.role == noRole: // "D12"
		v.suffix, v.end = t.text, v.end+1
	case romanOrdinal.MatchString(r.typed(at, v.end)):
		v.first, v.ordinal = numeral.Roman(strings.ToLower(romanOrdinal.FindStringSubmatch(r.typed(at, v.end))[1]))
		if !v.ordinal {
			return v, false
		}
	default:
		var ok bool
		small := r.text[t.start] >= 'a'
		if v.first, ok = numeral.Roman(t.text); !ok || small && (!captioned || t.text == "l") { // "Vol. l" is a typewriter's 1.
			return v, false
		}
	}
	v.last, v.text = v.first, strings.TrimRight(r.typed(at, v.end), ".")
	if v.ordinal || strings.ContainsAny(v.text, "[]?") {
		v.text = strconv.Itoa(v.first) + v.suffix
	}
	return v, true
}

var romanOrdinal = regexp.MustCompile(`^([IVX]+|[IVXL]{2,})(?:e|er|re|ème|ère)$`)

// addUnit takes in the "first" of "twenty-first".
func (r *reader) addUnit(v *value) {
	at := v.end
	for at < v.end+3 && r.at(at).is("-", "et", "y") {
		at++
	}
	if unit := r.meaning(at).count; unit > 0 && unit < 10 {
		v.first, v.end = v.first+unit, at+1
	}
}

// ending takes in the "th" of "12th", and the letter or word of "2b", "3a-b" and "7 bis".
func (r *reader) ending(v *value) {
	t, next := r.at(v.start), r.at(v.end)
	after := r.at(v.end + 1)
	switch {
	case next.kind != word || r.meaning(v.end).period || after.kind == digits && (after.glued || r.meaning(v.end).role != noRole || next.is("bis", "y", "e")):
	case next.glued && slices.Contains(ordinalEndings, next.text):
		v.ordinal, v.end = true, v.end+1
	case t.dotted || t.ordinal:
	case next.is("bis", "ter"), len(next.text) == 1 && (next.glued || after.kind == endOfText || after.kind == mark && !next.dotted):
		v.suffix, v.end = next.text, v.end+1
		if last := r.at(v.end + 1); after.is("-", "/") && last.glued && last.kind == word && len(last.text) == 1 && !last.dotted {
			v.suffix, v.end = v.suffix+"-"+last.text, v.end+2
		}
	}
}

// count reads a number that may be an ordinal written with one letter: "2a", "2.a", "3e", "2d".
func (r *reader) count(at int) (value, bool) {
	v, ok := r.value(at, false)
	if next := r.at(at + 1); ok && r.at(at).kind == digits && next.glued && next.is("a", "o", "e", "d") {
		v.text, v.suffix, v.end, v.ordinal = strconv.Itoa(v.first), "", at+2, true
	}
	return v, ok && v.suffix == ""
}

// values reads one number, a range, or a list of numbers that follow each other. Commas join only where there may be several.
func (r *reader) values(at int, captioned, several bool) (value, bool) {
	v, ok := r.value(at, captioned)
	for ok && v.suffix == "" {
		joiner := r.at(v.end)
		next, found := r.value(v.end+1, captioned && r.at(at).kind == word)
		if !found || !r.extends(v, joiner, next) || joiner.is(",") && !several {
			break
		}
		if _, isDate := r.point(next.start); isDate && (!joiner.glued || joiner.kind == word || joiner.is(",")) {
			break // "N.º 12 - 15 de marzo"
		}
		v.text, v.suffix, v.last, v.end = v.text+r.text[r.at(v.end-1).end:r.at(next.start).start]+next.text, next.suffix, next.first, next.end
	}
	return v, ok
}

func (r *reader) extends(v value, joiner token, next value) bool {
	if joiner.is(listers...) {
		return next.first == v.last+1
	}
	short := r.at(next.start).text
	if !joiner.is(joiners...) || v.first == 0 && short[0] == '0' || isYear(next.first) && next.first-v.last > widestSlash ||
		short[0] == '0' && len(short) > len(r.at(v.start).text) { // "5/09"
		return false
	}
	_, ok := rangeEnd(v.last, next.first, joiner.is("/"))
	return ok
}

// years reads a year, or a span such as "2023-24", and returns its end, or 0.
func (r *reader) years(at int) (years, int) {
	v, ok := r.value(at, false)
	if !ok || !isYear(v.first) || v.suffix != "" {
		return years{}, 0
	}
	y, end, joiner := years{text: strings.NewReplacer(".", "", ",", "").Replace(v.text), first: v.first}, v.end, r.at(v.end)
	next := end + 1
	if role, after := r.role(next); role == yearCaption {
		next = after
	}
	if t := r.at(next); t.kind == digits && (joiner.is(joiners...) || joiner.is(listers[1:]...) && t.value == y.first+1) {
		_, isDate := r.point(next)
		if last := lastYear(y.first, t.text); last > 0 && !isDate && (len(t.text) == 4 || len(t.text) == 2 && t.glued) {
			y.last, y.text, end = last, y.text+"-"+t.text, next+1
			if joiner.is("/") {
				y.text = strings.Replace(y.text, "-", "/", 1)
			}
		}
	}
	return y, end
}
