package isbd

import (
	"slices"
	"strings"

	"fasciculo/model/lazy"
	"fasciculo/model/plain"
)

// Parse takes a punctuated description apart. Rendering the result gives the
// text back, but for the profile's own dash between areas and the spaces around
// it. An element whose kind or limits are a guess is marked Doubtful.
func (p Profile) Parse(text string) []Element { return p.parse(text, false) }

// parse is told whether the text is known to start with a title.
func (p Profile) parse(text string, isTitled bool) []Element {
	body, host, hosted := p.cutHost(joinLines(text))
	segments := p.splitAreas(body)
	areas, sure := p.classify(segments, isTitled)
	elements := []Element{}
	for i, segment := range segments {
		parsed := p.parseSegment(segment, areas[i])
		if len(elements) > 0 {
			last := elements[len(elements)-1]
			previous, first := p.place(last), p.place(parsed[0])
			parsed[0].Repeat = !startsOccurrence(&previous, first)
		}
		parsed[0].Doubtful = parsed[0].Doubtful || !sure[i]
		elements = append(elements, parsed...)
	}
	if hosted {
		elements = append(elements, Element{Kind: Host, Text: host})
	}
	return elements
}

func (p Profile) place(e Element) placed {
	row, _ := p.Row(e.Kind)
	return placed{Element: e, row: row}
}

var opensWithMark = lazy.Regexp(`^(?:[=:/;+]|—|–|--?) `)

// joinLines undoes the paragraph layout, in which a line that ends in a point
// ends an area. Any other break is taken for the wrapping of a long line.
func joinLines(text string) string {
	var joined strings.Builder
	for line := range strings.FieldsFuncSeq(text, func(r rune) bool { return r == '\n' || r == '\r' }) {
		line = plain.Clean(line)
		if line == "" {
			continue
		}
		if before := joined.String(); strings.HasSuffix(before, ".") && !opensWithMark().MatchString(line) && (Capitalise(line) == line || opensExtent(line)) {
			joined.WriteString(" —")
		}
		if joined.Len() > 0 {
			joined.WriteByte(' ')
		}
		joined.WriteString(line)
	}
	return joined.String()
}

// cutHost cuts an analytic description from its host, which is kept whole.
func (p Profile) cutHost(text string) (body, host string, found bool) {
	body, host, found = strings.Cut(text, p.hostMark())
	if p == NOM && found {
		body = WithoutFinalPoint(body + ".")
	}
	if !found || body == "" || host == "" {
		return text, "", false
	}
	return body, host, true
}

// anyAreaMark is a point and any usual dash, or a long dash alone. A lone hyphen
// needs a space on one side at least.
var anyAreaMark = lazy.Regexp(`( ?\.|…)(?: ?(?:—|–|―|-{2,3}) ?| - | -(\p{Lu})|- )| (?:—|―|--) `)

// splitAreas cuts text at each mark between areas that is outside brackets.
// Titles have dashes too, so one that has no point, or is not the profile's in a
// text that uses the profile's, cuts only before clear signs of an area.
func (p Profile) splitAreas(text string) []string {
	var (
		segments []string
		start    int
		inside   = depths(partners(text))
		marks    = anyAreaMark().FindAllStringSubmatchIndex(text, -1)
		own      = p.areaMark()[1:]
		usesOwn  = strings.Contains(text, p.areaMark())
	)
	for i, m := range marks {
		end, limit, point := m[1], len(text), ""
		if m[2] >= 0 {
			point = text[m[2]:m[3]]
		}
		if m[4] >= 0 {
			end = m[4]
		}
		if i+1 < len(marks) {
			limit = marks[i+1][0] + 1
		}
		segment := strings.TrimSpace(text[start:m[0]])
		unsure := point == "" || usesOwn && !strings.HasSuffix(text[m[0]:end], own)
		if inside[m[0]] > 0 || segment == "" || end == len(text) || unsure && !p.showsArea(text[end:limit]) {
			continue
		}
		segments, start = append(segments, p.withOwnPoint(segment, point)), end
	}
	if last := strings.TrimSpace(text[start:]); last != "" {
		segments = append(segments, last)
	}
	return segments
}

// withOwnPoint gives a segment the point that follows it, where that is also an
// abbreviation's (ISBD(G) 0.4.7).
func (p Profile) withOwnPoint(segment, point string) string {
	switch {
	case point == "…":
		return segment + point
	case point != "." || p == Consolidated:
		return segment
	case strings.HasSuffix(segment, ".") && !strings.HasSuffix(segment, ".."):
		return segment // The consolidated edition's two points.
	case endsInAbbreviation(segment) || strings.HasSuffix(segment, "-") || strings.HasSuffix(segment, "…"):
		return segment + point
	}
	return segment
}

// partners gives, at each opening bracket or parenthesis that is closed, the
// offset of its partner. Elsewhere it holds 0.
func partners(text string) []int {
	closers := make([]int, len(text)+1)
	var open []int
	for at := range len(text) {
		switch c := text[at]; c {
		case '(', '[':
			open = append(open, at)
		case ')', ']':
			if n := len(open) - 1; n >= 0 && (text[open[n]] == '[') == (c == ']') {
				closers[open[n]], open = at, open[:n]
			}
		}
	}
	return closers
}

// depths gives the number of closed pairs around each offset.
func depths(closers []int) []int {
	depth := make([]int, len(closers)+1)
	for at, closer := range closers {
		if closer > 0 {
			depth[at+1]++
			depth[closer+1]--
		}
		if at > 0 {
			depth[at] += depth[at-1]
		}
	}
	return depth
}

// parseSegment takes one occurrence of an area apart, or keeps it whole where
// its pieces would not give it back.
func (p Profile) parseSegment(segment string, area Area) []Element {
	var elements []Element
	first := p.firstKind(segment, area)
	if area == AreaSeries {
		for _, statement := range parenthesised(segment) {
			elements = append(elements, p.cutElements(statement, first)...)
		}
	} else {
		elements = p.cutElements(segment, first)
	}
	if len(elements) == 0 || p.Text(elements) != segment || slices.ContainsFunc(elements, func(e Element) bool { return e.Text == "" }) {
		if area == AreaSeries {
			return []Element{{Kind: first, Text: segment[1 : len(segment)-1], Doubtful: true}}
		}
		return []Element{{Kind: first, Text: segment, Doubtful: true}}
	}
	return elements
}

// parenthesised returns the insides of a text that is nothing but pairs of parentheses, or nil.
func parenthesised(text string) []string {
	var insides []string
	closers := partners(text)
	for at := 0; at < len(text); at = closers[at] + 2 {
		end := closers[at]
		if text[at] != '(' || end == 0 || end+1 < len(text) && text[end+1] != ' ' {
			return nil
		}
		inside := text[at+1 : end]
		if inside == "" || inside != strings.TrimSpace(inside) {
			return nil
		}
		insides = append(insides, inside)
	}
	return insides
}
