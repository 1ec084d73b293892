package holdings

import (
	"cmp"
	"slices"
	"strconv"
	"strings"
	"unicode"

	"fasciculo/model/issuecode"
	"fasciculo/model/lazy"
)

var (
	listSign = lazy.Regexp(`[,;]| (?:y|e|and|&) `)
	// shortKind is the program's own ending of a supplement, an offprint or an index.
	shortKind = lazy.Regexp(`^(|.*[0-9 ])(SE|S|IN)([0-9]*)((?:pt\.[0-9]+)?)$`)
	kindWords = map[string]string{"S": " supl. ", "SE": " separata ", "IN": " índice "}
	partWord  = lazy.Regexp(`(?i)[ :]?pt\.? ?([0-9]+)$`)
	special   = lazy.Regexp(`(?i)^([0-9]*) ?(?:ne|(?:n\pL*\.? ?)?(?:esp|especial|special|spécial|extraordinario)\.?)$`)
	article   = lazy.Regexp(`(?i)\b(?:el|los|the|os?) `)
	// january is shortened in a way that is a word elsewhere.
	january   = lazy.Regexp(`(?i)\ben(?:\.|(-|$))`)
	nameShape = lazy.Regexp(`^[\pL0-9][\pL0-9 ./º-]*$`)
)

// widestDouble is the most numbers that one issue is taken to cover.
const widestDouble = 31

// readItems understands a list of issues, all or none.
func readItems(list string) (items []Item, ok bool) {
	previous := 0
	for _, text := range splitList(list) {
		if text = strings.TrimSpace(withoutCaption(strings.TrimSpace(text), numberCaption)); text == "" {
			continue
		}
		text, upTo := strings.CutPrefix(text, "-")
		text, onwards := strings.CutSuffix(text, "-")
		some := readItem(strings.TrimSpace(text), previous)
		if len(some) == 0 {
			return nil, false
		}
		some[0].UpTo, some[0].Onwards, previous = upTo, onwards, some[0].Numbers.To.End()
		items = append(items, some...)
	}
	for _, item := range items {
		if (item.UpTo || item.Onwards) && (len(items) > 1 || item.Form == Named || item.UpTo == item.Onwards || !item.Numbers.IsSingle()) {
			return nil, false
		}
	}
	inOneLanguage(items)
	return items, len(items) > 0
}

func hasLetter(text string) bool { return strings.ContainsFunc(text, unicode.IsLetter) }

func splitList(list string) []string {
	if !strings.ContainsAny(list, "; ") { // Several times quicker.
		return strings.Split(list, ",")
	}
	return listSign().Split(list, -1)
}

// itemsLess understands some numbers and those of them that are lacking, as in "1-12, falta el 3", or returns nil.
func itemsLess(text string) (items []Item) {
	at := lacking().FindStringIndex(text)
	held, isHeld := readItems(text[:at[0]])
	lacks, isLacking := readItems(article().ReplaceAllString(text[at[1]:], ""))
	if !isHeld || !isLacking || len(lacks) > maxLacks || slices.ContainsFunc(slices.Concat(held, lacks), func(i Item) bool {
		return i.Form != Numbered || i.UpTo || i.Onwards || i.Numbers.From.Second+i.Numbers.To.Second != 0
	}) {
		return nil
	}
	slices.SortFunc(lacks, func(a, b Item) int { return a.Numbers.From.First - b.Numbers.From.First })
	for _, item := range held {
		from, to := item.Numbers.From.First, item.Numbers.To.First
		for _, lack := range lacks {
			if before := min(to, lack.Numbers.From.First-1); before >= from {
				items = append(items, Item{Numbers: between(from, before)})
			}
			from = max(from, lack.Numbers.To.First+1)
		}
		if from <= to {
			items = append(items, Item{Numbers: between(from, to)})
		}
	}
	return items
}

func opensWithMonth(text string) bool {
	word := text[:len(text)-len(strings.TrimLeftFunc(text, unicode.IsLetter))]
	d := issuecode.Issue{When: word}.Read()
	return len(word) >= len("ene") && d.When.Period.Form == issuecode.Month
}

// inOneLanguage gives a list's months the language of the first that is not Spanish, where they are written alike in it.
func inOneLanguage(items []Item) {
	var language issuecode.Language
	for _, item := range items {
		if own := item.When.Period.Language; item.Form == Dated && own != "es" {
			language = cmp.Or(language, own)
		}
	}
	for i := 0; i < len(items) && language != ""; i++ {
		if when := &items[i].When; items[i].Form == Dated {
			when.Period.Language = issuecode.Issue{When: when.Short(), Language: language}.Read().When.Period.Language
		}
	}
}

// readItem takes the last number before it, whose leading digits it may have dropped, as in "1468-69,71-74".
func readItem(text string, previous int) []Item {
	rest, plain := strings.TrimLeft(text, "0123456789"), strings.Trim(text, "0123456789/- ") == ""
	if digits := text[:len(text)-len(rest)]; plain && len(digits) >= 2 && len(digits) < len(strconv.Itoa(previous)) {
		if n, follows := lengthened(digits, previous); follows && n > previous {
			text = strconv.Itoa(n) + rest
		}
	}
	if numbers, ok := wholeRange(text); ok && !numbers.Open {
		if max(numbers.From.Second-numbers.From.First, numbers.To.Second-numbers.To.First) > widestDouble {
			return nil
		}
		return []Item{{Numbers: numbers}}
	} else if m := special().FindStringSubmatch(text); m != nil {
		return []Item{{Form: Named, Issue: issuecode.Issue{Number: strings.TrimSpace(m[1] + " especial")}}}
	} else if from, to, isRange := strings.Cut(text, "-"); isRange && strings.Contains(text, "/") {
		if items := datesWithDouble(readItem(from, 0), readItem(to, 0)); items != nil {
			return items
		}
	}
	return readName(text)
}

func readName(text string) []Item {
	const longest = 60
	text = january().ReplaceAllString(text, "ene.$1")
	if m := shortKind().FindStringSubmatch(text); m != nil {
		text = strings.TrimSpace(m[1] + kindWords[m[2]] + m[3] + m[4])
	}
	if text = strings.TrimSpace(partWord().ReplaceAllString(text, " pt. $1")); len(text) > longest || !nameShape().MatchString(text) {
		return nil
	}
	d := issuecode.Issue{Number: text}.Read()
	isPlain := d.Kind == issuecode.Ordinary && d.Part == 0
	switch number, when := d.Number, d.When; {
	case len(d.Doubts()) > 0 || d.Year+d.Volume+d.Series != 0:
		return nil
	case number.Form == issuecode.FreeText && !when.IsZero():
		return nil // It is more likely a month that is not known.
	case isPlain && number.Form == issuecode.Numeric && (number.First != number.Last || len(text) == 1 && number.First > 1):
		return nil // It may be one issue or several, or a letter and no numeral.
	case isPlain && number.Form == issuecode.Numeric:
		return []Item{{Numbers: between(number.First, number.First)}}
	case isPlain && number.Form == issuecode.Unnumbered && !when.IsZero():
		wraps := when.Period.Form == issuecode.Month && when.Period.Last < when.Period.First
		return []Item{{Form: Dated, When: when, Joined: wraps || when.Share != "" || strings.Contains(text, "/") && !when.Figures}}
	}
	return []Item{{Form: Named, Issue: d.Text}}
}

// datesWithDouble returns the months from one to another, where an end is a double issue: "ago-nov/dic".
func datesWithDouble(from, to []Item) (items []Item) {
	if len(from) != 1 || len(to) != 1 || from[0].Form != Dated || to[0].Form != Dated || from[0].When.Day+to[0].When.Day > 0 ||
		from[0].When.Period.Form != to[0].When.Period.Form || from[0].When.Period.Last >= to[0].When.Period.First {
		return nil
	}
	singles := Item{Form: Dated, When: from[0].When}
	singles.When.Period.Last = to[0].When.Period.Last
	if from[0].Joined {
		items, singles.When.Period.First = from, from[0].When.Period.Last+1
	}
	if to[0].Joined {
		singles.When.Period.Last = to[0].When.Period.First - 1
	}
	if singles.When.Period.First <= singles.When.Period.Last {
		items = append(items, singles)
	}
	if to[0].Joined {
		items = append(items, to[0])
	}
	return items
}
