package isbd

import (
	"regexp"
	"slices"
	"strings"

	"fasciculo/model/plain"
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
	if c.suppliedEnd == 0 && at < len(c.text) && c.text[at] == '[' && (!afterSupplied || c.profile == Consolidated) && c.endsElement(c.closers[at]) &&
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
		if trial.current.Kind = row.Kind; row.Kind == c.current.Kind || untilMark(c.text[c.start:closer]) != c.text[c.start:closer] {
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
			next = c.announced(strings.NewReplacer("،", ",", "؛", ";").Replace(mark), c.text[min(max(c.start, 0), at):at], rest[:min(len(rest), lookAhead)])
		}
		if next.Kind != "" {
			return mark, next, true
		}
	}
	return "", Element{}, false
}

var (
	functionWords = regexp.MustCompile(`^(?:distribu|editor|publisher|produc|vended|impresor)[a-z ]*$`)
	madeWords     = regexp.MustCompile(`print|impr|tirada`)
	sectionWords  = regexp.MustCompile(`^(?:(?i:part|pt\.|parte|series?|section|sección|seção|module|módulo|reihe|teil|volume|vol\.|tomo|book|title|chapter|supplement|suplemento|no\.|level|unit) [\pL0-9]{1,4}|[0-9]{1,3}[A-Za-z]?|[A-Z]|[IVX]+)(?:, |$|\. | [=:/;\[])`)
)

// enclosed returns the element that brackets or parentheses hold, unless they are part of the text.
func (c *cutter) enclosed(mark, inside, rest string) Element {
	kind, folded := c.current.Kind, plain.Fold(inside)
	ends := rest == "" || slices.ContainsFunc(cuts, func(cut string) bool { return strings.HasPrefix(rest, cut) })
	switch {
	case !ends || inside == "":
	case mark == " [" && slices.Contains(titleArea, kind) && c.profile != Consolidated && isDesignation(inside):
		return Element{Kind: GMD}
	case mark == " [" && kind == Publisher && functionWords.MatchString(folded):
		return Element{Kind: Function}
	case mark == " [":
	case kind == ContentForm:
		return Element{Kind: ContentQualification}
	case kind == FileType:
		return Element{Kind: FileSize}
	case (kind == Scale || kind == Projection) && strings.HasPrefix(folded, "eq"):
		return Element{Kind: Equinox}
	case (kind == Scale || kind == Projection) && rest == "":
		return Element{Kind: Coordinates}
	case kind == Number && !strings.ContainsAny(rest, "<"), kind == Terms, kind == Qualification:
		return Element{Kind: Qualification}
	case rest != "" || !slices.Contains(publication, kind):
	case kind == Date && !strings.Contains(inside, " : ") && (madeWords.MatchString(folded) || isDate(folded)):
		return Element{Kind: ManufactureDate}
	case kind == Date || strings.Contains(inside, " : "):
		return Element{Kind: ManufacturePlace}
	}
	return Element{}
}

// announced returns the element that a mark announces, unless the mark is part of the text.
func (c *cutter) announced(mark, before, rest string) Element {
	kind := c.current.Kind
	if rest == "" {
		return Element{}
	}
	if special, decided := c.byWords(mark, before, rest); decided {
		return special
	}
	if kind == Note || kind == Accompanying && mark != " + " || kind == Coordinates && mark != " ; " {
		return Element{}
	}
	// A title in another language is told from a statement in one by what follows it.
	if beyond := rest[len(untilMark(rest)):]; mark == " = " && kind == Responsibility && (strings.HasPrefix(beyond, " / ") || strings.HasPrefix(beyond, " : ")) {
		return Element{Kind: ParallelTitle}
	}
	if mark == " = " && (kind == Publisher || kind == Date) && strings.HasPrefix(rest[len(untilMark(rest)):], " : ") {
		return Element{Kind: Place, Parallel: true}
	}
	next, ok := c.profile.elementAfter(c.profile.place(c.current).row, mark)
	if !ok || next.Parallel && c.start < 0 {
		return Element{}
	}
	return next
}

// byWords decides the marks that ordinary text has too, by the words around them.
func (c *cutter) byWords(mark, before, rest string) (Element, bool) {
	kind, area := c.current.Kind, c.profile.place(c.current).row.Area
	switch mark {
	case ". ":
		return c.afterPoint(before, rest), true
	case " - ", " y ":
		folded := plain.Fold(rest)
		if c.profile == NOM && mark == " - " && kind == Scale && scaleWords.MatchString(folded) {
			return Element{Kind: Scale}, true
		} else if c.profile == NOM && mark == " y " && kind == FileSize {
			return Element{Kind: FileType}, true
		}
		return Element{}, true
	case " : ":
		if kind == ContentQualification {
			return Element{Kind: MediaType}, true
		}
		// "Escala 1 : 50,000" is one ratio.
		return Element{}, kind == Scale
	case ", ":
	default:
		return Element{}, false
	}
	piece := plain.Fold(untilMark(rest))
	switch {
	case kind == PartNumber:
		return Element{Kind: PartTitle}, true
	case kind == SubseriesNumber && !strings.HasPrefix(piece, "issn"):
		return Element{Kind: SubseriesTitle}, true
	case area == AreaSeries && strings.HasPrefix(piece, "issn"):
		return Element{Kind: SeriesISSN}, true
	case area == AreaEdition:
		clause, _, _ := strings.Cut(piece, ", ")
		if editionWords.MatchString(clause) && (kind != EditionResponsibility || !strings.Contains(clause, " by ") && !strings.Contains(clause, " por ")) {
			return Element{Kind: AdditionalEdition, Doubtful: kind == EditionResponsibility}, true
		}
	case area != AreaPublication || kind == Date || kind == ManufactureDate || !isDate(piece):
	case kind == Place && (strings.HasPrefix(rest[len(untilMark(rest)):], " : ") || rest[0] == 'N' || rest[0] == 'S') && !strings.ContainsAny(piece, "0123456789"):
		// "Bismarck, N.D." is not "n.d.".
	case kind == ManufacturePlace || kind == Manufacturer:
		return Element{Kind: ManufactureDate}, true
	default:
		return Element{Kind: Date}, true
	}
	return Element{}, true
}

// afterPoint tells a section, a subseries or another work from the end of an abbreviation.
func (c *cutter) afterPoint(before, rest string) Element {
	kind := c.current.Kind
	designated := sectionWords.MatchString(rest)
	anotherWork := strings.HasPrefix(rest[len(untilMark(rest)):], " / ") && !strings.Contains(untilMark(rest), ". ")
	switch {
	case c.start >= 0 && endsInAbbreviation(before) && (!designated || rest[0] <= '9' || len(untilMark(rest)) < 4 || rest[1] == '.'), Capitalise(rest) != rest:
	case kind == ContentForm || kind == ContentQualification:
		return Element{Kind: ContentForm}
	case kind == GMD || kind == Responsibility && anotherWork:
		return Element{Kind: NextWork, Doubtful: kind != GMD}
	case slices.Contains(titles, kind) && designated:
		return Element{Kind: PartNumber}
	case slices.Contains(titles, kind) && kind != PartNumber:
		return Element{Kind: PartTitle, Doubtful: true}
	case !slices.Contains(seriesArea, kind) || kind == SeriesResponsibility || kind == SubseriesNumber:
	case designated:
		return Element{Kind: SubseriesNumber}
	case kind != SeriesNumber:
		return Element{Kind: SubseriesTitle}
	}
	return Element{}
}
