package isbd

import (
	"regexp"
	"slices"
	"strings"

	"fasciculo/model/lazy"
	"fasciculo/model/plain"
)

// Reading is a description that someone has typed, taken apart.
type Reading struct {
	Description
	Mends []Mend
}

var (
	numberedPart = lazy.Regexp(`^((?:(?i:vol(?:umen?)?|v|t|tomo|parte?|pt|libro|book|band|bd|unit|unidad|program|programa|no)\.? ?(?:[0-9]{1,3}|[IVX]+))|[0-9]{1,3}(?:-[0-9]{1,3})?) ?: (.+)$`)
	// invertedName is a surname, a comma and given names, with any mark of further authors.
	invertedName  = lazy.Regexp(`^\p{Lu}[\pL'’-]+(?: (?:\p{Lu}[\pL'’-]+|y|de|del|la|van|von)){0,3},(?: ?(?:-?\p{Lu}(?:[\pL-]+|\.)|del?|la)){1,4}(?: ?\.\.\. ?\[et al\.\])?$`)
	looksInverted = lazy.Regexp(`^\p{Lu}\pL+(?: \pL+){0,2}, \p{Lu}\pL+, `)
	secondaryRole = lazy.Regexp(`^(?i:tr|trad|ed|il|comp|pr[oó]l|rev|introd)\pL*\.? `)
	// runOnExtent is a physical description that follows a date with no dash.
	runOnExtent = lazy.Regexp(`[12][0-9]{3}[?\]]*(?:- ?)?( ?[.,] )`)
	// looselySpaced is a colon after a place.
	looselySpaced = lazy.Regexp(`[—–-] ?\p{Lu}[\pL ,]*\pL: [^—]*, [12][0-9]{3}`)
	strayMark     = lazy.Regexp(` [:;/] `)
)

// Read is Parse for a description as people type it. It mends the spacing of marks, and knows a NOM heading, a part's number and lower
// levels, each on a line that is indented or starts with its number.
func (p Profile) Read(text string) Reading {
	var (
		levels  []string
		indents []int
	)
	for line := range strings.FieldsFuncSeq(text, func(r rune) bool { return r == '\n' || r == '\r' }) {
		clean, indent := plain.Clean(line), len(strings.ReplaceAll(line[:len(line)-len(strings.TrimLeft(line, " \t"))], "\t", "    "))
		if last := len(levels) - 1; last < 0 || numberedPart().MatchString(clean) && (indent > 0 || !strings.HasSuffix(levels[last], ";")) {
			levels, indents = append(levels, clean), append(indents, indent)
		} else if clean != "" {
			levels[last] += "\n" + clean
		}
	}
	reading, r := Reading{Description: Description{Profile: p, Elements: []Element{}}}, &respacer{sparesTitle: p != NOM && strings.Contains(text, " : ") && !looselySpaced().MatchString(text)}
	var above []int
	for i, level := range levels {
		if i == 0 {
			reading.Elements = p.readLevel(r, level, len(levels) > 1)
			continue
		}
		above = append(slices.DeleteFunc(above, func(indent int) bool { return indent >= indents[i] }), indents[i])
		reading.Parts = append(reading.Parts, Part{Depth: len(above), Elements: p.readLevel(r, level, true)})
	}
	reading.Mends = r.mends
	return reading
}

func (p Profile) readLevel(r *respacer, text string, dropsPoint bool) []Element {
	text = withoutLastMark(r, p.withDashes(r, joinLines(text)))
	if segments := p.splitAreas(strings.TrimSuffix(text, ".")); dropsPoint || len(segments) > 1 && parenthesised(segments[len(segments)-1]) != nil {
		text = WithoutFinalPoint(text)
	}
	opening, text := p.cutOpening(text)
	body, host, hosted := p.cutHost(text)
	if text = p.respaced(r, body, opening.Kind != ""); hosted {
		text += p.fit(text, p.hostMark()) + host
	}
	elements := p.parse(text, opening.Kind != "")
	for i := range elements {
		elements[i].Doubtful = elements[i].Doubtful || p.looksUncut(elements[i]) || lacksPublisher(elements, i) || mayBeAnotherWork(elements, i)
	}
	if opening.Kind == "" {
		if len(elements) > 1 && elements[0].Kind == Title && p.place(elements[1]).row.Area > AreaTitle && partAlone().MatchString(elements[0].Text) {
			elements[0].Kind = Designation
		}
		return elements
	}
	// A heading has taken the author out of the body, so with another there it may be the start of the title.
	statement := First(elements, Responsibility)
	opening.Doubtful = opening.Doubtful || opening.Kind == Heading && statement != "" && !secondaryRole().MatchString(statement) &&
		!strings.Contains(statement, strings.Fields(strings.ReplaceAll(opening.Text, ",", " "))[0])
	return slices.Insert(elements, 0, opening)
}

var (
	longOpenDate = lazy.Regexp(`([12][0-9]{3})([—–])( ?\. )`)
	loneHyphen   = lazy.Regexp(`(\.\])( - )([0-9]+\pL*\.? ed\.)`)
	partAlone    = lazy.Regexp(`^(?i:vol|v|t|tomo|parte?|pt)\.? ?[0-9]{1,3}$`)
)

// withDashes mends a dash that stands for an open date's hyphen, and a hyphen that stands for the dash after an omission.
func (p Profile) withDashes(r *respacer, text string) string {
	for i, pattern := range []*regexp.Regexp{longOpenDate(), loneHyphen()} {
		text = pattern.ReplaceAllStringFunc(text, func(found string) string {
			m, mark := pattern.FindStringSubmatch(found), []string{"-", p.areaMark()}[i]
			r.note(m[1], m[2], mark, m[3])
			return m[1] + mark + m[3]
		})
	}
	return text
}

// lastMark is the mark of an area that does not follow, as where a description was copied in part.
var lastMark = lazy.Regexp(`([^ ])( ?\. ?| )(?:—|–|―|-{2,3})$`)

func withoutLastMark(r *respacer, text string) string {
	m := lastMark().FindStringSubmatchIndex(text)
	if m == nil {
		return text
	}
	kept := text[:m[3]]
	if text[m[3]] == '.' && endsInAbbreviation(kept) {
		kept += "."
	}
	r.note(kept, text[len(kept):], "", "")
	return kept
}

// cutOpening returns a level's number or a heading, if it starts with one, and the rest.
func (p Profile) cutOpening(text string) (Element, string) {
	if m := numberedPart().FindStringSubmatch(text); m != nil {
		return Element{Kind: Designation, Text: m[1], Doubtful: strings.Trim(m[1], "0123456789") == "" && p != NOM}, m[2]
	} else if p != NOM {
		return Element{}, text
	}
	// The name is the shortest start that ends as one does, and is not followed by a further initial.
	for at := 0; at < min(len(text), lookAhead/4); at++ {
		name := strings.TrimSpace(text[:at])
		rest, isPoint := strings.CutPrefix(text[at:], ". ")
		switch {
		case !isPoint && (!strings.HasSuffix(name, "]") || text[at] != ' '):
			continue
		case isPoint && endsInAbbreviation(name):
			name += "."
		}
		if rest = strings.TrimSpace(rest); invertedName().MatchString(name) && Capitalise(rest) == rest && !opensAsInitialOrDash().MatchString(rest) {
			return Element{Kind: Heading, Text: name}, rest
		}
	}
	if name := looksInverted().FindString(text); name != "" && !strings.Contains(text, " / ") && Capitalise(text[len(name):]) == text[len(name):] && name != text {
		return Element{Kind: Heading, Text: strings.TrimSuffix(name, ", "), Doubtful: true}, text[len(name):]
	}
	return Element{}, text
}

var opensAsInitialOrDash = lazy.Regexp(`^(?:\p{Lu}\.|[-—–\[.]|$)`)

// respaced returns a level with each mark as it is prescribed.
func (p Profile) respaced(r *respacer, text string, isTitled bool) string {
	segments := p.splitAreas(text)
	for _, m := range anyAreaMark().FindAllStringSubmatchIndex(text, -1) {
		end := m[1]
		if m[4] >= 0 {
			end = m[4]
		}
		after, typed := text[end:], text[m[0]:end]
		if isLoose := !strings.HasSuffix(typed, " ") || strings.HasPrefix(typed, ".-") || strings.HasPrefix(typed, ".—") ||
			strings.HasPrefix(typed, " .") && !strings.HasSuffix(text[:m[0]], "-"); isLoose &&
			slices.ContainsFunc(segments[min(1, len(segments)):], func(s string) bool { return strings.HasPrefix(after, strings.TrimSuffix(s, ".")) }) {
			r.note(text[:m[0]], typed, p.areaMark(), after)
		}
	}
	segments = r.withExtentsApart(segments, p)
	areas, _ := p.classify(segments, isTitled)
	var mended string
	for i, segment := range segments {
		switch {
		case i == 0:
		case parenthesised(segments[i-1]) != nil && parenthesised(segment) != nil && areas[i-1] == AreaSeries:
			r.note(segments[i-1], p.areaMark(), " ", segment)
			mended, areas[i] = mended+" ", AreaSeries
		default:
			mended += p.fit(mended, p.areaMark())
		}
		mended += r.area(segment, areas[i])
	}
	if len(r.mends) == 0 {
		return text
	}
	return mended
}

func (r *respacer) withExtentsApart(segments []string, p Profile) (apart []string) {
	for i, segment := range segments {
		for _, m := range runOnExtent().FindAllStringSubmatchIndex(segment, -1) {
			before, after := strings.TrimSpace(segment[:m[2]]), segment[m[3]:]
			if i > 0 && strings.Contains(before, ":") && noteRank(segment) < 0 && opensExtent(after) && !strings.HasPrefix(after, "p.") {
				r.note(before, segment[len(before):m[3]], p.fit(before, p.areaMark()), after)
				apart, segment = append(apart, before), after
				break
			}
		}
		apart = append(apart, segment)
	}
	return apart
}

// looksUncut reports whether an element seems to hold another.
func (p Profile) looksUncut(e Element) bool {
	switch area := p.place(e).row.Area; {
	case e.Kind == Title:
		return looseColon().MatchString(e.Text) || strings.HasSuffix(e.Text, " p.") || p == NOM && (looksInverted().MatchString(e.Text) || strings.Contains(e.Text, "[et al.]"))
	case e.Kind == Date:
		return strings.Contains(e.Text, " p.")
	case e.Kind == Dimensions:
		return !strings.ContainsAny(e.Text, "0123456789")
	case e.Kind == Publisher && (yearAtEnd().MatchString(e.Text) || strings.Contains(e.Text, "]. ")), e.Kind == Responsibility && (strings.Contains(e.Text, " - ") || strings.Contains(e.Text, "]: ")),
		e.Kind == Edition && !editionWords().MatchString(plain.Fold(e.Text)):
		return true
	case e.Kind == Accompanying, !slices.Contains(markedAreas, area):
		return false
	}
	outside, _, _ := strings.Cut(e.Text, "(")
	return strayMark().MatchString(outside)
}

// lacksPublisher reports whether a further place has no publisher of its own, and so may be one.
func lacksPublisher(elements []Element, at int) bool {
	return at > 0 && elements[at].Kind == Place && elements[at-1].Kind == Publisher && (at+1 == len(elements) || elements[at+1].Kind == Date)
}

// mayBeAnotherWork reports whether a subtitle is written as the title of another work that follows it is.
func mayBeAnotherWork(elements []Element, at int) bool {
	e := elements[at]
	return e.Kind == OtherTitle && at+1 < len(elements) && elements[at+1].Kind == NextTitle && Capitalise(e.Text) == e.Text
}

var yearAtEnd = lazy.Regexp(`[.\]] [12][0-9]{3}$`)
