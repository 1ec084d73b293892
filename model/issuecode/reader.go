package issuecode

import (
	"slices"
	"strings"
)

// level is a series, a volume or a number, as it was found.
type level struct {
	// text has the caption, if there is one, and value is the same without it.
	text, caption, value string
}

// reading is what one text says, part by part.
type reading struct {
	series, volume, number level
	year                   years
	when                   Chronology
	whenText, part         string
	kind                   Kind
	// shortYear is a year of two figures, whose century is not guessed.
	shortYear string
	unread    string
	// special is set where the unread words name an issue, as "especial" does.
	special bool
	// absent is set where the text says that there is no number or no date.
	absent bool
}

// slots lists those that the reading fills.
func (r *reading) slots() (filled []Slot) {
	for slot, text := range [...]string{
		SlotSeries: r.series.text, SlotYear: r.year.text, SlotVolume: r.volume.text, SlotNumber: r.number.text, SlotWhen: r.whenText,
	} {
		if text != "" {
			filled = append(filled, Slot(slot))
		}
	}
	return filled
}

// saysOnly reports whether nothing was found but, at most, what belongs in a slot.
func (r *reading) saysOnly(home Slot) bool {
	return r.kind == Ordinary && r.part == "" && !slices.ContainsFunc(r.slots(), func(s Slot) bool { return s != home })
}

type use uint8

const (
	unused use = iota
	// idle tokens mean nothing, and are quoted only among unused ones.
	idle
	used
)

// reader takes a designation apart, from left to right. Numbers without a caption wait until all else is known.
type reader struct {
	reading
	text     string
	tokens   []token
	uses     []use
	home     Slot
	language Language
	bare     []value
	// numberAt is the token at which the captioned number starts.
	numberAt int
	// whenEnd is the token after the month or date.
	whenEnd int
}

// readText reads clean text that was typed in a slot, or with noSlot a whole designation.
func readText(text string, home Slot, language Language) reading {
	r := reader{text: text, tokens: tokenise(text), home: home, language: language}
	r.uses = make([]use, len(r.tokens))
	for at := 0; at < len(r.tokens); {
		at = r.step(at)
	}
	r.placeBare()
	r.unread = r.leftOver()
	return r.reading
}

func (r *reader) at(i int) token {
	if i < 0 || i >= len(r.tokens) {
		return token{}
	}
	return r.tokens[i]
}

func (r *reader) meaning(i int) meaning {
	if t := r.at(i); t.kind == word || t.kind == mark {
		return vocabulary()[t.text]
	}
	return meaning{}
}

// typed returns the text of some tokens.
func (r *reader) typed(from, to int) string { return r.text[r.tokens[from].start:r.tokens[to-1].end] }

// take marks some tokens, and returns their end.
func (r *reader) take(from, to int, as use) int {
	for i := from; i < to; i++ {
		r.uses[i] = as
	}
	return to
}

// role returns that of the longest phrase at a token, and its end.
func (r *reader) role(at int) (role, int) {
	m := r.meaning(at)
	found, end, phrase := m.role, at+1, r.at(at).text
	for n := 1; m.opensPhrase && n < longestPhrase && at+n < len(r.tokens); n++ {
		phrase += "_" + r.at(at+n).text
		if longer := vocabulary()[phrase].role; longer != noRole {
			found, end = longer, at+n+1
		}
	}
	return found, end
}

// step reads what starts at a token, and returns its end.
func (r *reader) step(at int) int {
	role, end := r.role(at)
	if next, isDate := r.dayFirst(end); role == filler && end > at+1 || r.at(at).is("mar") && isDate && next.day > 0 && !r.at(end+1).is("-", "/") { // A day of the week.
		return r.take(at, end, idle)
	}
	for _, read := range [...]func() int{
		func() int { return r.yearAndNumber(at, end, role) },
		func() int { return r.captioned(at, end, role) },
		func() int { return r.counted(at) },
		func() int { return r.chronology(at) },
		func() int { return r.uncaptioned(at) },
	} {
		if end := read(); end > at {
			return end
		}
	}
	switch t := r.at(at); {
	case role == specialWord:
		r.special = true
		return end
	case role == filler && r.text[t.start:t.end] != "A", role == numberCaption && !r.at(end).is("/"), t.kind == mark && strings.ContainsAny(t.text, ",;:.-/()=·•|\"'"):
		return r.take(at, end, idle)
	}
	return at + 1
}

var kindWords = map[role]Kind{supplementWord: Supplement, offprintWord: Offprint, indexWord: Index}

// captioned reads a caption and what it introduces, or a phrase that stands alone. It returns 0 if there is none.
func (r *reader) captioned(at, end int, role role) int {
	switch role {
	case absence:
		r.absent = true
		return r.take(at, end, used)
	case newSeries:
		return r.setLevel(&r.series, level{text: r.typed(at, end), caption: r.typed(at, end), value: "2"}, at, end)
	case supplementWord, offprintWord, indexWord:
		return r.kindAt(at, end, kindWords[role])
	case yearCaption, ageCaption:
		if y, to := r.years(end); to > 0 && r.year.text == "" {
			r.year = y
			return r.take(at, to, used)
		} else if to > 0 {
			return to
		}
	default:
	}
	from := end
	if r.at(from).is(":", "#") {
		from++
	}
	if role < seriesCaption || role > partCaption {
		return 0
	}
	v, ok := r.values(from, true, strings.HasSuffix(strings.TrimRight(r.typed(at, end), "."), "s"))
	if !ok {
		return 0
	}
	caption := r.typed(at, end)
	return r.setCaptioned(role, level{text: withCaption(caption, v.text), caption: caption, value: v.text}, at, v.end)
}

// yearAndNumber reads "2019-2", and after a caption "no. 2003-12" too. It returns 0 for a span of years, a date or a double issue.
func (r *reader) yearAndNumber(at, afterCaption int, role role) int {
	from, caption := at, ""
	if role == numberCaption {
		from, caption = afterCaption, r.typed(at, afterCaption)
	}
	year, sign, number, next := r.at(from), r.at(from+1), r.at(from+2), r.at(from+3)
	if year.kind != digits || !isYear(year.value) || !sign.is("-", "/") || !sign.glued || number.kind != digits || !number.glued ||
		len(number.text) > 2 || next.glued && next.is("-", "/") || r.year.text != "" || r.number.text != "" || r.home < SlotNumber {
		return 0
	}
	if last := lastYear(year.value, number.text); last == year.value+1 || caption == "" && (len(number.text) == 2 || r.home == SlotWhen) {
		return 0
	}
	r.year, r.numberAt = years{text: year.text, first: year.value}, at
	r.number = level{text: withCaption(caption, number.text), caption: caption, value: number.text}
	return r.take(at, from+3, used)
}

// counted reads an ordinal that comes before its caption: "2.ª época", "22. Jahrgang".
func (r *reader) counted(at int) int {
	v, ok := r.count(at)
	role, end := r.role(v.end)
	if !ok || role < seriesCaption || role > partCaption {
		return 0
	}
	if _, follows := r.value(end, true); follows && (role != seriesCaption || !v.ordinal) {
		return 0
	}
	if role != seriesCaption && !v.ordinal && !r.at(at).dotted || isYear(v.first) {
		return 0
	}
	return r.setCaptioned(role, level{text: r.typed(at, end), caption: r.typed(v.end, end), value: v.text}, at, end)
}

func (r *reader) setCaptioned(role role, l level, from, to int) int {
	switch role {
	case seriesCaption:
		return r.setLevel(&r.series, l, from, to)
	case numberCaption:
		if r.number.text == "" {
			r.numberAt = from
		}
		return r.setLevel(&r.number, l, from, to)
	case partCaption:
		if _, wrong := readCount(FieldPart, l.value); r.part != "" || wrong.refuse() {
			return to
		}
		r.part = l.value
		return r.take(from, to, used)
	default:
		return r.setLevel(&r.volume, l, from, to)
	}
}

// setLevel leaves unread a level that is given twice, or that is no series or no volume.
func (r *reader) setLevel(to *level, l level, from, end int) int {
	var wrong notes
	switch to {
	case &r.series:
		_, wrong = readSeries(l.value)
	case &r.volume:
		_, wrong = readVolume(l.value)
	}
	if to.text != "" || wrong.refuse() {
		return end
	}
	*to = l
	return r.take(from, end, used)
}

// kindAt takes the 2 of "supl. 2" for its part.
func (r *reader) kindAt(at, end int, kind Kind) int {
	if r.kind != Ordinary {
		return end
	}
	r.kind = kind
	from := end
	if role, after := r.role(end); role == numberCaption {
		from = after
	}
	v, ok := r.values(from, false, false)
	if _, isDate := r.point(from); ok && !isDate && v.isPlain() && v.first <= MaxCopy && r.part == "" {
		r.part, end = v.text, v.end
	}
	return r.take(at, end, used)
}

// uncaptioned reads "56(9)" and "56:9", and sets any other number aside.
func (r *reader) uncaptioned(at int) int {
	before, t := r.at(at-1), r.at(at)
	if y, end := r.years(at); end > 0 && (at > 0 || r.home != SlotNumber && r.home != SlotVolume) {
		r.bare = append(r.bare, value{text: r.typed(at, end), start: at, end: end, year: y})
		return end
	}
	v, ok := r.values(at, false, true)
	switch {
	case !ok:
		return 0
	case t.kind == word && r.meaning(at).ordinal && r.at(v.end).kind != endOfText && r.meaning(v.end).role != numberCaption, // "segunda, 8 de junho"
		at > 0 && r.uses[at-1] == unused && (len(r.bare) == 0 || r.bare[len(r.bare)-1].end != at),                       // "Congress 96"
		v.suffix != "" && v.first >= 100 && r.home != SlotNumber,                                                        // "2000s", "199u", "103d"
		at > 0 && r.whenEnd == at && len(t.text) == 2 && r.year.text == "" && r.at(v.end).kind != word,                  // "19 Feb. 81"
		t.glued && at > 0 && !before.is("(", ",", ":", ";"),                                                             // "5/98"
		r.at(v.end).kind == word && r.meaning(v.end).role == noRole && !r.meaning(v.end).period && r.home != SlotNumber: // "96th Congress"
		return v.end
	}
	if r.at(v.end).is("-") && r.at(v.end).glued && r.at(v.end+1).glued && r.meaning(v.end+1).period {
		return v.end + 2 // "3-abr" is what a spreadsheet makes of 3-4.
	}
	if end := r.volumeAndNumber(v); end > 0 {
		return end
	}
	r.bare = append(r.bare, v)
	return v.end
}

func (r *reader) volumeAndNumber(v value) int {
	from := v.end + 1
	if r.at(v.end-1).dotted && r.at(v.end).glued && r.at(v.end).kind == digits && r.home == noSlot { // "12.3"
		from = v.end
	}
	if from > v.end && !r.at(v.end).is("(", ":") || r.volume.text != "" || r.number.text != "" || v.ordinal {
		return 0
	}
	n, ok := r.values(from, false, true)
	if _, isDate := r.point(from); !ok || isDate || isYear(n.first) || r.at(v.end).is("(") && !r.at(n.end).is(")") {
		return 0
	}
	if isYear(v.first) && r.year.text == "" {
		r.year = years{text: v.text, first: v.first}
	} else {
		r.volume = level{text: v.text, value: v.text}
	}
	r.number, r.numberAt = level{text: n.text, value: n.text}, n.start
	return r.take(v.start, n.end, used)
}

// placeBare gives the numbers that had no caption to the parts that are still empty, where only one can be meant.
func (r *reader) placeBare() {
	var rest []value
	for _, v := range r.bare {
		l := level{text: v.text, value: v.text}
		switch {
		case v.year.text != "" && r.year.text == "":
			r.year = v.year
			r.take(v.start, v.end, used)
		case v.year.text != "" && v.year.first == r.year.first && v.year.last == r.year.last:
			r.take(v.start, v.end, used)
		case v.start == 0 && r.home == SlotSeries && r.series.text == "":
			r.setLevel(&r.series, l, v.start, v.end)
		case v.start == 0 && r.home == SlotVolume && r.volume.text == "", v.year.text == "" && v.end <= r.numberAt:
			r.setLevel(&r.volume, l, v.start, v.end)
		case v.year.text == "" || v.start == 0:
			rest = append(rest, v)
		}
	}
	if len(rest) == 1 && r.home == SlotVolume && r.volume.text == "" {
		r.setLevel(&r.volume, level{text: rest[0].text, value: rest[0].text}, rest[0].start, rest[0].end)
	} else if len(rest) == 1 && (r.home == noSlot || r.home == SlotNumber || len(r.slots()) > 0) {
		r.setLevel(&r.number, level{text: rest[0].text, value: rest[0].text}, rest[0].start, rest[0].end)
	}
}

// leftOver returns the stretches of text that were not understood.
func (r *reader) leftOver() string {
	var stretches []string
	for from := 0; from < len(r.uses); from++ {
		if r.uses[from] != unused {
			continue
		}
		to := from + 1
		for i := to; i < len(r.uses) && r.uses[i] != used; i++ {
			if r.uses[i] == unused {
				to = i + 1
			}
		}
		if text := r.typed(from, to); r.at(to).is(")") && strings.Count(text, "(") > strings.Count(text, ")") {
			to++
		}
		stretches, from = append(stretches, strings.NewReplacer("«", "", "»", "").Replace(r.typed(from, to))), to-1
	}
	return strings.Trim(strings.Join(stretches, "; "), "; ")
}
