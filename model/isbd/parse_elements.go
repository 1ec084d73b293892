package isbd

import (
	"strings"
)

// cuts are the marks at which one element may end and the next begin.
var cuts = []string{" = ", " : ", " / ", " ; ", " + ", " ؛ ", "، ", ", ", ". ", " - ", " y ", " (", " ["}

// lookAhead bounds how far a decision looks, so that time grows in step with the text.
const lookAhead = 400

// untilMark returns text up to its first spaced mark.
func untilMark(text string) string {
	text = text[:min(len(text), lookAhead)]
	for _, mark := range innerMarks {
		text, _, _ = strings.Cut(text, mark)
	}
	return text
}

// cutter walks along one occurrence of an area, cutting off its elements.
type cutter struct {
	profile  Profile
	text     string
	closers  []int
	elements []Element
	// current is the element that began at start.
	current Element
	start   int
	// suppliedEnd is the offset of the bracket that closes the supplied elements
	// being read, or 0.
	suppliedEnd int
}

func (p Profile) cutElements(text string, first Kind) []Element {
	c := &cutter{profile: p, text: text, closers: partners(text)}
	for at := c.begin(Element{Kind: first}, 0, false); at < len(text); {
		at = c.advance(at)
	}
	c.end(len(text))
	return c.elements
}

// begin starts an element at an offset, and returns where to read on.
func (c *cutter) begin(e Element, at int, afterSupplied bool) int {
	c.current, c.start = e, at
	// A second pair straight after the first stays in the text, since the renderer would merge them.
	if c.suppliedEnd == 0 && at < len(c.text) && c.text[at] == '[' &&
		(!afterSupplied || c.profile == Consolidated) && c.endsElement(c.closers[at]) &&
		(c.profile != Consolidated || untilMark(c.text[at:c.closers[at]]) == c.text[at:c.closers[at]]) {
		c.suppliedEnd, c.start = c.closers[at], at+1
	}
	c.current.Supplied = c.suppliedEnd > 0
	return c.start
}

// endsElement reports whether the bracket at an offset is followed by the end or by a cut.
func (c *cutter) endsElement(closer int) bool {
	if closer == 0 {
		return false
	}
	trial := *c
	trial.suppliedEnd = 0
	// The last element inside the brackets may be of any later kind of the area.
	for _, row := range c.profile.Rows(c.profile.place(c.current).row.Area) {
		trial.current.Kind = row.Kind
		if row.Kind == c.current.Kind || untilMark(c.text[c.start:closer]) != c.text[c.start:closer] {
			if _, _, ok := trial.cutAt(closer + 1); ok {
				return true
			}
		}
	}
	return closer == len(c.text)-1
}

// end closes the current element before an offset, and reports whether it was supplied.
func (c *cutter) end(at int) bool {
	if c.start < 0 {
		return false
	}
	if c.suppliedEnd > 0 && at > c.suppliedEnd {
		at, c.suppliedEnd = c.suppliedEnd, 0
	}
	c.current.Text = c.text[min(c.start, at):at]
	if strings.HasSuffix(c.current.Text, "- ") { // An open date.
		c.current.Text = strings.TrimSpace(c.current.Text)
	}
	c.elements = append(c.elements, c.current)
	return c.current.Supplied
}

// advance reads from an offset, cutting if a mark there calls for it, and returns where to read on.
func (c *cutter) advance(at int) int {
	mark, next, ok := c.cutAt(at)
	switch {
	case !ok && c.closers[at] > 0:
		return c.closers[at] + 1
	case !ok:
		return at + 1
	}
	if mark == ". " && c.profile != Consolidated && endsInAbbreviation(c.text[max(c.start, 0):at]) {
		at, mark = at+1, " "
	}
	wasSupplied := c.end(at)
	if row := c.profile.place(next).row; row.enclosure != "" && (mark == " (" || mark == " [") {
		closer := c.closers[at+1]
		inside := c.text[at+2 : closer]
		if row.grouped {
			c.elements = append(c.elements, c.profile.cutElements(inside, next.Kind)...)
		} else {
			next.Text = inside
			c.elements = append(c.elements, next)
		}
		c.current, c.start = c.elements[len(c.elements)-1], -1
		return closer + 1
	}
	return c.begin(next, at+len(mark), wasSupplied)
}

// cutAt returns the mark at an offset and the element that it announces, if any.
func (c *cutter) cutAt(at int) (string, Element, bool) {
	for _, mark := range cuts {
		if !strings.HasPrefix(c.text[at:], mark) {
			continue
		}
		rest := c.text[at+len(mark):]
		var next Element
		if mark == " (" || mark == " [" {
			if closer := c.closers[at+1]; closer > 0 && c.suppliedEnd < at {
				next = c.enclosed(mark, c.text[at+2:closer], c.text[closer+1:])
			}
		} else {
			next = c.announced(strings.NewReplacer("،", ",", "؛", ";").Replace(mark),
				c.text[min(max(c.start, 0), at):at], rest[:min(len(rest), lookAhead)])
		}
		if next.Kind != "" {
			return mark, next, true
		}
	}
	return "", Element{}, false
}
