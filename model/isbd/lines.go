package isbd

import (
	"slices"
	"strings"
	"unicode"
	"unicode/utf8"

	"fasciculo/model/plain"
)

// Layout is how a description is broken into lines.
type Layout int

// The layouts.
const (
	// RunOn gives each level one paragraph.
	RunOn Layout = iota
	// Paragraphs starts a new one for the physical description, each note and each
	// standard number, where a point replaces the area's mark (ISBD(G) 0.4.3).
	Paragraphs
)

// Line is one paragraph of a description, in logical order.
type Line struct {
	// Level is the index in the Tree of the level that the line is of.
	Level, Depth int
	RightToLeft  bool
	Spans        []Span
}

// String returns the line's text.
func (l Line) String() string { return join(l.Spans) }

// Lines lays out every level. In any layout, an element that changes the
// direction of writing starts a new line (ISBD(G) appendix B).
func (d Description) Lines(layout Layout) []Line {
	var lines []Line
	for level, part := range d.Tree() {
		for _, line := range breakLines(d.Spans(part.Elements), layout) {
			line.Level, line.Depth = level, part.Depth
			lines = append(lines, line)
		}
	}
	return lines
}

// Plain returns the lines as text to paste elsewhere, with lower levels indented.
func (d Description) Plain(layout Layout) string {
	var texts []string
	for _, line := range d.Lines(layout) {
		texts = append(texts, strings.Repeat("    ", line.Depth)+line.String())
	}
	return strings.Join(texts, "\n")
}

func breakLines(spans []Span, layout Layout) []Line {
	var (
		lines    []Line
		line     Line
		previous *Span
		directed bool
	)
	for i, span := range spans {
		if span.Punctuation {
			line.Spans = append(line.Spans, span)
			continue
		}
		rightToLeft, known := plain.Direction(span.Text)
		// start is where the punctuation that leads into this element begins.
		start := len(line.Spans)
		for start > 0 && line.Spans[start-1].Punctuation && line.Spans[start-1].Element == span.Element {
			start--
		}
		lead := line.Spans[start:]
		paragraph := layout == Paragraphs && previous != nil && len(lead) > 0 && startsParagraph(*previous, span, lead[0].Text)
		if len(lead) > 0 && (paragraph || known && directed && rightToLeft != line.RightToLeft) {
			end, opening := splitMark(lead[0], paragraph)
			next := Line{RightToLeft: line.RightToLeft, Spans: appendMark(nil, opening)}
			next.Spans = append(next.Spans, lead[1:]...)
			line.Spans = appendMark(slices.Clip(line.Spans[:start]), end)
			lines, line = append(lines, line), next
		}
		if known {
			line.RightToLeft, directed = rightToLeft, true
		}
		line.Spans, previous = append(line.Spans, span), &spans[i]
	}
	if len(line.Spans) > 0 {
		lines = append(lines, line)
	}
	return lines
}

func appendMark(spans []Span, mark Span) []Span {
	if mark.Text == "" {
		return spans
	}
	return append(spans, mark)
}

func startsParagraph(previous, next Span, mark string) bool {
	if next.Area == AreaHost {
		return previous.Area != AreaHost
	}
	newOccurrence := strings.Contains(mark, "—") || strings.Contains(mark, "--")
	return newOccurrence && next.Area >= AreaPhysical && (next.Area != AreaSeries || previous.Area != AreaPhysical)
}

// splitMark shares a mark between two lines: a point, comma or semicolon ends
// the first, and the rest opens the second. A paragraph needs no dash.
func splitMark(mark Span, paragraph bool) (end, opening Span) {
	end, opening = mark, mark
	end.Text, opening.Text = "", strings.TrimLeft(mark.Text, " ")
	if first, size := utf8.DecodeRuneInString(opening.Text); strings.ContainsRune(".,;،؛", first) {
		end.Text = mark.Text[:len(mark.Text)-len(opening.Text)+size]
		opening.Text = strings.TrimLeft(opening.Text[size:], " ")
	}
	if paragraph {
		opening.Text = strings.TrimLeft(opening.Text, "—- ")
	}
	return end, opening
}

// reversedMarks are the comma and semicolon of Arabic script (ISBD(G) 0.4.11).
// Brackets are stored as they are, and are mirrored when they are shown.
var reversedMarks = strings.NewReplacer(",", "،", ";", "؛")

func lastLetter(text string) (rune, bool) {
	at := strings.LastIndexFunc(text, unicode.IsLetter)
	if at < 0 {
		return 0, false
	}
	letter, _ := utf8.DecodeRuneInString(text[at:])
	return letter, true
}
