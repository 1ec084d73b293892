// Package isbd renders and checks bibliographic descriptions.
//
// A description is an ordered list of elements, because order carries meaning
// in ISBD. Punctuation is never stored: Render computes it from the one table
// of elements, which the forms and the checks read too.
package isbd

import (
	"iter"
	"slices"

	"fasciculo/model/identifier"
	"fasciculo/model/plain"
)

// Area is the number of an area of description, from 0.
type Area int

// The areas.
const (
	AreaContent Area = iota
	AreaTitle
	AreaEdition
	AreaMaterial
	AreaPublication
	AreaPhysical
	AreaSeries
	AreaNotes
	AreaNumbers
	// AreaHost is not one of ISBD's. It says what an analytic description is part of.
	AreaHost

	// AreaCount is the number of areas.
	AreaCount = iota
)

// Element is one piece of a description.
type Element struct {
	Kind Kind `json:"kind"`
	// Text holds no prescribed punctuation.
	Text string `json:"text"`
	// Supplied marks what was not in the prescribed source; it goes in square brackets.
	Supplied bool `json:"supplied,omitempty"`
	// Parallel starts the same information in another language.
	Parallel bool `json:"parallel,omitempty"`
	// Repeat starts a new occurrence of the element's area.
	Repeat bool `json:"repeat,omitempty"`
	// Heading takes the element out of the body to head a NOM record. It is
	// written as it stands, unless the record has an element of kind Heading.
	Heading bool `json:"heading,omitempty"`
	// Doubtful marks an element that Parse is not sure of.
	Doubtful bool `json:"-"`
}

// placed is an element that will be shown, with its place in the caller's list
// and its row of the table.
type placed struct {
	Element
	index int
	row   Row
}

// indexed is an element with its place among those that were given.
type indexed struct {
	Element
	index int
}

// kept yields the elements that have a known kind and some text, cleaned, each after its place in the table. An empty
// element hands its Repeat or Parallel to the next one of its area, which then starts that occurrence or language.
func kept(elements []Element) iter.Seq2[int, indexed] {
	return func(yield func(int, indexed) bool) {
		var owed [AreaCount]Element
		for i, e := range elements {
			at, known := tableOrder[e.Kind]
			if !known {
				continue
			}
			debt := &owed[table[at].Area]
			e.Text = plain.Clean(e.Text)
			e.Repeat = e.Repeat || debt.Repeat
			e.Parallel = e.Parallel || debt.Parallel && debt.Kind != e.Kind
			if *debt = (Element{}); e.Text == "" {
				*debt = e
			} else if !yield(at, indexed{e, i}) {
				return
			}
		}
	}
}

// arrange returns the elements that are kept, in the order of the areas.
func (p Profile) arrange(elements []Element) []placed {
	shown := make([]placed, 0, len(elements))
	for _, e := range kept(elements) {
		row, _ := p.Row(e.Kind)
		shown = append(shown, placed{Element: e.Element, index: e.index, row: row})
	}
	for i := 1; i < len(shown); i++ {
		if shown[i].row.Area < shown[i-1].row.Area { // They are seldom out of order, and are large to compare.
			slices.SortStableFunc(shown, func(a, b placed) int { return int(a.row.Area - b.row.Area) })
			break
		}
	}
	return shown
}

// Clean returns the description as it is stored: normalised, in the order of
// the areas and without empty elements.
func Clean(elements []Element) []Element {
	cleaned := make([]Element, 0, len(elements))
	var counts [AreaCount]int
	for at, e := range kept(elements) {
		area, place := table[at].Area, 0
		for _, count := range counts[:area+1] {
			place += count
		}
		counts[area]++
		cleaned = slices.Insert(cleaned, place, e.Element)
	}
	return cleaned
}

// First returns the text of the first element of a kind, or "".
func First(elements []Element, kind Kind) string {
	for _, e := range elements {
		if e.Kind == kind {
			if text := plain.Clean(e.Text); text != "" {
				return text
			}
		}
	}
	return ""
}

// TitleProper returns the title with its dependent titles (ISBD(G) 1.1).
func TitleProper(elements []Element) string {
	var title []Element
	end := len(elements)
	for ; end > 0; end-- { // Only the first areas need arranging, and notes are most of a record.
		if row, _ := General.Row(elements[end-1].Kind); row.Area <= AreaTitle {
			break
		}
	}
	for _, e := range General.arrange(elements[:end]) {
		if e.row.Area == AreaContent || e.Kind == GMD || e.Kind == Heading || e.Kind == Designation {
			continue
		}
		if e.Kind != PartNumber && e.Kind != PartTitle && (e.Kind != Title || len(title) > 0) || e.Parallel && len(title) > 0 {
			break
		}
		title = append(title, Element{Kind: e.Kind, Text: e.Text})
	}
	if len(title) == 1 && title[0].Kind == Title {
		return title[0].Text
	}
	return General.Text(title)
}

// ISSN returns the description's own ISSN: the first valid one in area 8. Where
// there is none, attempted tells whether the area has one that is not valid.
func ISSN(elements []Element) (issn identifier.ISSN, attempted bool) {
	for _, e := range elements {
		if e.Kind == Number && identifier.Detect(e.Text) == identifier.TypeISSN {
			if issn, err := identifier.ParseISSN(e.Text); err == nil {
				return issn, true
			}
			attempted = true
		}
	}
	return "", attempted
}

// ISBN returns the text of the description's first valid ISBN, or "".
func ISBN(elements []Element) string {
	for _, e := range elements {
		if _, err := identifier.ParseISBN(e.Text); e.Kind == Number && err == nil {
			return identifier.AsTyped(e.Text)
		}
	}
	return ""
}
