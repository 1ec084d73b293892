package isbd

import (
	"slices"
	"strings"
)

// Level is a bibliographic level (NOM 0.5).
type Level string

// The levels.
const (
	// Analytic is a part of something else, such as an article, described with its host.
	Analytic    Level = "analytic"
	Monographic Level = "monographic"
	// Collection is a finite set described as a whole.
	Collection  Level = "collection"
	SerialLevel Level = "serial"
)

// Levels lists every level.
func Levels() []Level { return []Level{Analytic, Monographic, Collection, SerialLevel} }

// Description is a whole description: its elements, and those of any lower levels.
type Description struct {
	Material Material `json:"material,omitempty"`
	Profile  Profile  `json:"profile,omitempty"`
	// Level, if empty, follows from the material. See BibliographicLevel.
	Level Level `json:"level,omitempty"`
	// Reduced shows only the NOM's essential elements. The others are kept.
	Reduced  bool      `json:"reduced,omitempty"`
	Elements []Element `json:"elements"`
	// Parts are the lower levels of a multi-level description (ISBD(G) appendix
	// A): a tree, written out with each part before its own parts.
	Parts []Part `json:"parts,omitempty"`
}

// Part is one lower level of a description.
type Part struct {
	// Depth is 1 for a part of the whole, 2 for a part of such a part, and so on.
	Depth    int       `json:"depth"`
	Elements []Element `json:"elements"`
}

// Tree returns the whole as a Part of depth 0, followed by its parts. Findings
// and lines name a level by its index here.
func (d Description) Tree() []Part {
	return append([]Part{{Elements: d.Elements}}, d.Parts...)
}

// BibliographicLevel returns the level that was chosen, or the material's usual one.
func (d Description) BibliographicLevel() Level {
	switch {
	case d.Level != "":
		return d.Level
	case d.Material == Serial:
		return SerialLevel
	}
	return Monographic
}

// Cleaned returns the description as it is stored. An empty part is dropped,
// and its own parts move up.
func (d Description) Cleaned() Description {
	d.Elements = Clean(d.Elements)
	var (
		parts []Part
		// open holds the depths, as they were, of the kept parts above the next one.
		open []int
	)
	for _, part := range d.Parts {
		for len(open) > 0 && open[len(open)-1] >= part.Depth {
			open = open[:len(open)-1]
		}
		if elements := Clean(part.Elements); len(elements) > 0 {
			open = append(open, part.Depth)
			parts = append(parts, Part{Depth: len(open), Elements: elements})
		}
	}
	d.Parts = parts
	return d
}

// Empty reports whether nothing has been written at any level.
func (d Description) Empty() bool {
	cleaned := d.Cleaned()
	return len(cleaned.Elements) == 0 && len(cleaned.Parts) == 0
}

// Areas returns the areas that a form shows for one level of the tree: those that
// the description calls for, and any other that has been written in.
func (d Description) Areas(level int) []Area {
	var written [AreaCount]bool
	for _, e := range d.Tree()[level].Elements {
		if row, known := d.Profile.Row(e.Kind); known && e.Text != "" {
			written[row.Area] = true
		}
	}
	var areas []Area
	for area := range Area(AreaCount) {
		wanted := len(d.Profile.Rows(area)) > 0 && (area != AreaHost || level == 0 && d.Level == Analytic)
		if wanted || written[area] {
			areas = append(areas, area)
		}
	}
	return areas
}

// Usual returns the kinds of element with which a form opens one level of the tree.
func (d Description) Usual(level int) []Kind {
	kinds := d.Material.Usual()
	switch {
	case level > 0:
		kinds = []Kind{Designation, Title, Responsibility, Edition, Date, Extent, OtherDetails, Dimensions, Note, Number}
	case d.Level == Analytic:
		kinds = []Kind{ContentForm, MediaType, Title, OtherTitle, Responsibility, Note, Number, Host, HostIssue, HostPages}
	case d.Level == SerialLevel:
		kinds = append(kinds, Numbering, KeyTitle)
	}
	return slices.DeleteFunc(kinds, func(kind Kind) bool { return !d.shows(kind) })
}

func (d Description) shows(kind Kind) bool {
	return !d.Reduced || d.Profile != NOM || d.Material.keptWhenReduced(kind)
}

// Spans renders one level of the tree.
func (d Description) Spans(elements []Element) []Span {
	if d.Reduced {
		elements = slices.Clone(elements)
		for i, e := range elements {
			if !d.shows(e.Kind) && !e.Heading && !isRequiredNote(e) {
				elements[i] = Element{}
			}
		}
	}
	return d.Profile.Render(elements)
}

// Text returns the top level as one line of plain text.
func (d Description) Text() string { return join(d.Spans(d.Elements)) }

func join(spans []Span) string {
	var text strings.Builder
	for _, span := range spans {
		text.WriteString(span.Text)
	}
	return text.String()
}

// AsHost returns what identifies the description where it is the host of another.
func (d Description) AsHost() string {
	kinds := []Kind{Title, PartNumber, PartTitle, Responsibility, Edition, Place, Publisher, Date}
	if d.BibliographicLevel() == SerialLevel {
		kinds = []Kind{Title, PartNumber, PartTitle, Responsibility, Place}
	}
	elements := slices.DeleteFunc(slices.Clone(d.Elements), func(e Element) bool { return !slices.Contains(kinds, e.Kind) })
	for i := range elements {
		elements[i].Heading = false
	}
	return d.Profile.Text(elements)
}

// Offers reports whether a form should offer to add a kind of element. Each of area 3 is for its own materials.
func (d Description) Offers(kind Kind) bool {
	row, _ := d.Profile.Row(kind)
	if row.Area != AreaMaterial || d.Material == OtherMaterial {
		return true
	}
	return slices.Contains(d.Material.Usual(), kind) || kind == Equinox && d.Material == Map || kind == Numbering && d.Level == SerialLevel
}
