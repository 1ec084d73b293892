package isbd

import (
	"regexp"
	"slices"
	"strings"

	"fasciculo/model/lazy"
	"fasciculo/model/plain"
)

// Mend is a mark that was read as another, or with other spaces, between the words on each side of it.
type Mend struct {
	Typed string `json:"typed"`
	Read  string `json:"read"`
}

// respacing is a way in which people type a mark. Its pattern has three groups: what precedes the mark, the mark as typed, and what follows.
type respacing struct {
	pattern func() *regexp.Regexp
	mark    string
	// areas are where it holds, and when, unless nil, is asked of the text on each side.
	areas         []Area
	when          func(before, after string) bool
	opensSubtitle bool
}

var (
	markedAreas = []Area{AreaTitle, AreaEdition, AreaPublication, AreaPhysical, AreaSeries}
	looseColon  = lazy.Regexp(`([^ ])(: | :)([^ /])`)
	tellsRole   = lazy.Regexp(`^(?:\p{Ll}+ ){0,3}(?:por|by|con|par) `)
)

var respacings = []respacing{
	{pattern: lazy.Regexp(`([^ -])( , )(.)`), mark: ", ", areas: markedAreas},
	{pattern: lazy.Regexp(`([^ .-])( \. )([^.])`), mark: ". ", areas: markedAreas},
	{pattern: lazy.Regexp(`([^ ])(; | ;)([^ ])`), mark: " ; ", areas: markedAreas},
	{pattern: lazy.Regexp(`([^ ])(;)([^ ])`), mark: " ; ", areas: markedAreas[2:]},
	{pattern: lazy.Regexp(`([\pL.)\]])(/ | /)(\pL)`), mark: " / ", areas: []Area{AreaTitle, AreaEdition, AreaSeries}, when: hasNoSlash},
	{pattern: lazy.Regexp(`( \p{Ll}{4,})(/)(\pL{2,} )`), mark: " / ", areas: []Area{AreaTitle, AreaSeries}, when: func(before, after string) bool {
		return hasNoSlash(before, after) && (Capitalise(after) == after || tellsRole().MatchString(after))
	}},
	{pattern: looseColon, mark: " : ", areas: []Area{AreaTitle}, when: opensSubtitle, opensSubtitle: true},
	{pattern: lazy.Regexp(`(\pL)( ?: ?|,)((?:v\. |no\. )?[0-9]+\)?$)`), mark: " ; ", areas: []Area{AreaSeries}, when: func(before, _ string) bool {
		return !strings.Contains(before, " ; ")
	}},
	{pattern: lazy.Regexp(`(^[^/:;]*)( ; )(\p{Ll}+ \p{Ll})`), mark: " : ", areas: []Area{AreaTitle}, opensSubtitle: true},
	{pattern: lazy.Regexp(`( / .*\])(: )(\p{Ll}+ )`), mark: " ; ", areas: []Area{AreaTitle}},
	{pattern: lazy.Regexp(`(: [^,]*\])(\. )([12][0-9]{3}$)`), mark: ", ", areas: []Area{AreaPublication}},
	{pattern: lazy.Regexp(`(\pL)(\. )(ISSN )`), mark: ", ", areas: []Area{AreaSeries}},
	{pattern: looseColon, mark: " : ", areas: []Area{AreaPublication, AreaPhysical}},
	{pattern: lazy.Regexp(`([\pL.])(:)(\pL)`), mark: " : ", areas: []Area{AreaPublication, AreaPhysical}},
	{pattern: lazy.Regexp(`([0-9]{4})( : )([^:,]+ : )`), mark: " ; ", areas: []Area{AreaPublication}},
	{pattern: lazy.Regexp(`(\])( )([12][0-9]{3}$)`), mark: ", ", areas: []Area{AreaPublication}, when: func(before, _ string) bool {
		return strings.Contains(before, " : ") && !strings.ContainsAny(before[strings.LastIndex(before, " : "):], ",0123456789")
	}},
	{pattern: lazy.Regexp(`(^[^:;]*)( ; )((?:il|ill|ilus|illus)\b)`), mark: " : ", areas: []Area{AreaPhysical}},
	{pattern: lazy.Regexp(`(^[^;+]* : [^;+]*?)( : |, )([0-9]+(?: ?[x×] ?[0-9]+)? ?cm\b[^;]*$)`), mark: " ; ", areas: []Area{AreaPhysical}},
	{pattern: lazy.Regexp(`([^ ])(\+ | \+|\+)([0-9]+ \pL)`), mark: " + ", areas: []Area{AreaPhysical}},
	{pattern: lazy.Regexp(`(ed\.(?: \p{Ll}+\.)*)( ; )([0-9]+\pL*\.? (?:re)?impr)`), mark: ", ", areas: []Area{AreaEdition}},
}

func hasNoSlash(before, after string) bool {
	return !strings.Contains(before, " / ") && !strings.Contains(upTo(after, " ; "), " / ")
}

// upTo returns a text as far as its first mark of a kind, or whole.
func upTo(text, mark string) string {
	before, _, _ := strings.Cut(text, mark)
	return before
}

// opensSubtitle is false where the title has a colon that is spaced as it should be, so that this one is its own.
func opensSubtitle(before, after string) bool {
	before = before[strings.LastIndex(before, " = ")+1:]
	after = upTo(upTo(after, " = "), " / ")
	return !strings.Contains(before, " / ") && !strings.Contains(before+" "+after, " : ")
}

// respacer gives marks the spaces that they are prescribed, and notes each.
type respacer struct {
	mends []Mend
	// sparesTitle is set for a writer who spaces colons, and so may mean the one in a title as it is.
	sparesTitle bool
}

func (r *respacer) note(before, typed, mark, after string) {
	const longestWord = 30
	before, after = before[strings.LastIndex(before, " ")+1:], upTo(after, " ")
	before, after = plain.Shorten(before, longestWord), plain.Shorten(after, longestWord)
	r.mends = append(r.mends, Mend{Typed: before + typed + after, Read: before + mark + after})
}

// area mends one occurrence of an area. What is in its brackets and parentheses is left as it is, but for those of a series and of supplied places.
func (r *respacer) area(text string, area Area) string {
	const mostMends = 40
	for _, rule := range respacings {
		for from, left := 0, mostMends; left > 0 && slices.Contains(rule.areas, area) && (!rule.opensSubtitle || !r.sparesTitle); left-- {
			m := rule.pattern().FindStringSubmatchIndex(text[from:])
			if m == nil {
				break
			}
			before, typed, after := text[:from+m[4]], text[from+m[4]:from+m[5]], text[from+m[5]:]
			from = len(before) + len(typed)
			inside := strings.Count(before, "(") > strings.Count(before, ")") && area != AreaSeries && area != AreaPublication ||
				strings.Count(before, "[") > strings.Count(before, "]") && area != AreaPublication
			if !inside && typed != rule.mark && (rule.when == nil || rule.when(before, after)) {
				r.note(before, typed, rule.mark, after)
				text, from = before+rule.mark+after, len(before)+len(rule.mark)
			}
		}
	}
	return text
}

// within mends the text of one element. Only a title's own colon opens a subtitle.
func (r *respacer) within(text string, row Row) string {
	if row.Area != AreaTitle || row.Kind == Title || row.Kind == ParallelTitle {
		return r.area(text, row.Area)
	}
	const ending = " : x"
	if row.Kind == Responsibility {
		return strings.TrimPrefix(r.area("x / "+text, row.Area), "x / ")
	}
	return strings.TrimPrefix(r.area(ending+text, row.Area), ending)
}
