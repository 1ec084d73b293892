package isbd

import (
	"slices"
	"strings"
	"unicode"
)

// Span is a run of a rendered description: an element's text, or prescribed
// punctuation that precedes or encloses an element.
type Span struct {
	Text        string
	Punctuation bool
	// Element is the index, in the list given to Render, of the element that
	// the span is or belongs to.
	Element int
	Area    Area
	// Rule is the section that prescribes the span.
	Rule string
}

// Text returns the description as one line of plain text.
func (p Profile) Text(elements []Element) string {
	return join(p.Render(elements))
}

// Render punctuates a description. Empty elements, and those that the profile
// does not use, are left out with their punctuation (ISBD(G) 0.4.10).
func (p Profile) Render(elements []Element) []Span {
	r := renderer{profile: p, spans: make([]Span, 0, 2*len(elements))}
	shown := p.shown(elements)
	if p == NOM {
		shown = liftHeading(shown)
	}
	for _, e := range shown {
		r.add(e)
	}
	r.endOccurrence()
	return r.spans
}

func (p Profile) shown(elements []Element) []placed {
	return slices.DeleteFunc(p.arrange(elements), func(e placed) bool { return !p.uses(e.row) })
}

// startsOccurrence reports whether e starts an area, or a repetition of one.
func startsOccurrence(previous *placed, e placed) bool {
	switch {
	case previous == nil, previous.row.Area != e.row.Area, e.Repeat:
		return true
	case e.Parallel, e.row.after == previous.Kind:
		return false
	}
	return e.row.opens
}

// markAfter returns the punctuation between e and the previous element of the
// same occurrence, and its rule.
func (e placed) markAfter(previous Kind) (mark, rule string) {
	switch {
	case e.Parallel:
		return " = ", "0.4.9"
	case e.row.after == previous:
		return e.row.instead, e.row.Rule
	}
	return e.row.mark, e.row.Rule
}

// sharesEnclosure reports whether e goes inside the brackets or parentheses of
// the previous element of the same occurrence.
func (e placed) sharesEnclosure(previous placed) bool {
	return e.row.grouped && previous.row.grouped || e.Parallel && e.row.enclosure != "" && e.Kind == previous.Kind
}

// Mark returns the punctuation that will precede or enclose the element at
// index i once it has text, for showing beside its field.
func (p Profile) Mark(elements []Element, i int) string {
	row, _ := p.Row(elements[i].Kind)
	e := placed{Element: elements[i], row: row}
	var previous *placed
	for _, before := range slices.Backward(elements[:i]) {
		if beforeRow, _ := p.Row(before.Kind); beforeRow.Area == row.Area && p.uses(beforeRow) && (!before.Heading || p != NOM) {
			previous = &placed{Element: before, row: beforeRow}
			break
		}
	}
	starts := startsOccurrence(previous, e)
	switch {
	case starts && row.Area == AreaSeries:
		return "( )"
	case row.enclosure != "" && (starts || !e.Parallel && !e.sharesEnclosure(*previous)):
		return row.enclosure[:1] + " " + row.enclosure[1:]
	case starts && previous == nil && (row.Area == AreaContent || row.Area == AreaTitle && p != Consolidated):
		return ""
	case starts && previous == nil && row.Area == AreaHost:
		return strings.TrimSpace(strings.TrimPrefix(p.hostMark(), p.areaMark()))
	case starts:
		return strings.TrimSpace(p.areaMark())
	}
	mark, _ := e.markAfter(previous.Kind)
	return strings.TrimSpace(mark)
}

type renderer struct {
	profile  Profile
	spans    []Span
	previous *placed
	// supplying is set while the brackets of supplied elements are open.
	supplying bool
	// arabic is set where the last letter written is of a script that reverses marks.
	arabic bool
}

func (r *renderer) add(e placed) {
	switch {
	case startsOccurrence(r.previous, e):
		r.startOccurrence(e)
		r.openEnclosure(e)
	case e.sharesEnclosure(*r.previous):
		r.separate(e)
	case e.row.enclosure != "" && !e.Parallel:
		r.closeEnclosure()
		r.punctuate(e, " ", e.row.Rule)
		r.openEnclosure(e)
	default:
		if r.previous.row.enclosure != "" || e.row.enclosure != "" {
			r.closeEnclosure()
		}
		r.separate(e)
		r.openEnclosure(e)
	}
	// An element with brackets of its own gets no second pair.
	if e.Supplied && !r.supplying && e.row.enclosure != brackets {
		r.punctuate(e, "[", "0.4.8")
		r.supplying = true
	}
	r.spans = append(r.spans, Span{Text: e.Text, Element: e.index, Area: e.row.Area, Rule: e.row.Rule})
	r.previous = &e
	if last, found := lastLetter(e.Text); found {
		r.arabic = unicode.Is(unicode.Arabic, last)
	}
}

// separate writes the mark before e. Successive supplied elements share one
// pair of brackets (0.4.8), except in the consolidated edition.
func (r *renderer) separate(e placed) {
	if !e.Supplied || r.profile == Consolidated {
		r.closeSupplied()
	}
	mark, rule := e.markAfter(r.previous.Kind)
	if r.previous.Kind == Designation {
		rule = r.previous.row.Rule
	}
	r.punctuate(e, mark, rule)
}

func (r *renderer) startOccurrence(e placed) {
	r.endOccurrence()
	switch {
	case r.previous == nil:
	case e.row.Area == AreaSeries && r.previous.row.Area == AreaSeries:
		r.punctuate(e, " ", "6")
	case e.row.Area == AreaHost && r.previous.row.Area != AreaHost:
		r.punctuate(e, r.profile.hostMark(), e.row.Rule)
	default:
		r.punctuate(e, r.profile.areaMark(), "0.4.3")
	}
	if e.row.Area == AreaSeries {
		r.punctuate(e, "(", "6")
	}
}

func (r *renderer) endOccurrence() {
	if r.previous == nil {
		return
	}
	r.closeEnclosure()
	if r.previous.row.Area == AreaSeries {
		r.punctuate(*r.previous, ")", "6")
	}
}

func (r *renderer) openEnclosure(e placed) {
	if e.row.enclosure != "" {
		r.punctuate(e, e.row.enclosure[:1], e.row.Rule)
	}
}

// closeEnclosure closes all that is open around the previous element.
func (r *renderer) closeEnclosure() {
	r.closeSupplied()
	if row := r.previous.row; row.enclosure != "" {
		r.punctuate(*r.previous, row.enclosure[1:], row.Rule)
	}
}

func (r *renderer) closeSupplied() {
	if r.supplying {
		r.supplying = false
		r.punctuate(*r.previous, "]", "0.4.8")
	}
}

func (r *renderer) punctuate(e placed, mark, rule string) {
	if len(r.spans) > 0 {
		mark = r.profile.fit(r.spans[len(r.spans)-1].Text, mark)
	}
	if r.arabic {
		mark = reversedMarks.Replace(mark)
	}
	rule = r.profile.generalRule(rule)
	r.spans = append(r.spans, Span{Text: mark, Punctuation: true, Element: e.index, Area: e.row.Area, Rule: rule})
}

// fit adapts a mark to the text before it: two points become one (0.4.7), and
// an open date keeps a space after its hyphen (appendix A).
func (p Profile) fit(before, mark string) string {
	point := strings.HasPrefix(mark, ".")
	switch {
	case point && p != Consolidated && (strings.HasSuffix(before, ".") || strings.HasSuffix(before, "…")):
		return mark[1:]
	case (point || strings.HasPrefix(mark, ",")) && strings.HasSuffix(before, "-"):
		return " " + mark
	}
	return mark
}

// Joined returns the text of two elements as one, with the punctuation that was between them.
func (p Profile) Joined(first, second Element) string {
	first.Supplied, first.Heading, second.Heading = false, false, false
	spans := p.Render([]Element{first, second})
	start := slices.IndexFunc(spans, func(s Span) bool { return !s.Punctuation })
	if start < 0 {
		return ""
	}
	text := join(spans[start:])
	if row, _ := p.Row(first.Kind); row.Area == AreaSeries || row.grouped {
		text = strings.TrimSuffix(text, ")")
	}
	return text
}
