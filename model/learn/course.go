package learn

import (
	"bytes"
	"encoding/json"
	"fmt"
	"slices"
	"strings"

	"github.com/BurntSushi/toml"

	"fasciculo/model/isbd"
	"fasciculo/model/lazy"
)

// Text is a text in both languages.
type Text struct {
	ES string `toml:"es"`
	EN string `toml:"en"`
}

// In returns the text in a language.
func (t Text) In(language string) string {
	if language == "en" {
		return t.EN
	}
	return t.ES
}

var byProfile = lazy.Regexp(`\{([^{}|]*)\|([^{}]*)\}`)

// For returns the text in a language as it holds in a profile. What is written {so|thus} is the first in ISBD and the second in the NOM.
func (t Text) For(language string, profile isbd.Profile) string {
	if profile == isbd.NOM {
		return strings.ReplaceAll(byProfile().ReplaceAllString(t.In(language), "$2"), ". — `", ". -- `")
	}
	return byProfile().ReplaceAllString(t.In(language), "$1")
}

// Lesson is one step of the course.
type Lesson struct {
	ID    string
	Title Text
	// Text has what is to be typed between backquotes. Differs says where the profiles differ.
	Text, Differs Text
	// Example is the title of the source that is worked through.
	Example string
	// Areas are those that exercises keep. None is all.
	Areas []isbd.Area
	// Needs, unless empty, lists skills of which a source must show one.
	Needs []Skill
	// Simple leaves out the sources and elements that later lessons explain.
	Simple  bool
	Serials bool
	// Kinds is empty for those that any description gives.
	Kinds []Kind
	// Shapes are those of its items, or none for any. Each has one of the Features, if there are any.
	Shapes   []Shape
	Features []string

	// isTest takes its items from those that practice never shows.
	isTest bool
}

// HasSums reports whether its exercises are worked out, and have no description.
func (l Lesson) HasSums() bool {
	return len(l.Kinds) > 0 && !slices.Contains(Kinds(), l.Kinds[0]) && !slices.Contains(ItemKinds(), l.Kinds[0])
}

// Course is the lessons, and the records from which their exercises are made.
type Course struct {
	Lessons []Lesson
	Sources []isbd.Description
	// Language is the student's, in which items are made.
	Language string

	stock stock
}

// ReadCourse reads lessons in TOML, and sources as one JSON description a line.
func ReadCourse(lessons, sources []byte) (Course, error) {
	var c Course
	if err := toml.Unmarshal(lessons, &c); err != nil {
		return c, fmt.Errorf("lessons: %w", err)
	}
	for line := range bytes.Lines(sources) {
		var d isbd.Description
		if err := json.Unmarshal(line, &d); err != nil {
			return c, fmt.Errorf("source %d: %w", len(c.Sources)+1, err)
		}
		c.Sources = append(c.Sources, d)
	}
	return c, nil
}

// LessonFor returns the index of the lesson that teaches a rule about a kind of element.
func (c Course) LessonFor(rule string, kind isbd.Kind) int {
	row, _ := isbd.General.Row(kind)
	id := fmt.Sprint("area", min(max(row.Area, isbd.AreaTitle), isbd.AreaNumbers))
	switch {
	case kind == isbd.Scale || kind == isbd.Projection:
		id = "maps"
	case Skill(rule) == Supplying || Skill(rule) == Parallels:
		id = "parallel"
	case strings.HasPrefix(rule, "0."):
		id = "general"
	case row.Rule == "A":
		id = "levels"
	case kind == isbd.Numbering:
		id = "serials"
	}
	return max(0, slices.IndexFunc(c.Lessons, func(l Lesson) bool { return l.ID == id }))
}

func (l Lesson) cut(elements []isbd.Element) []isbd.Element {
	simple := []isbd.Kind{isbd.Title, isbd.OtherTitle, isbd.Responsibility, isbd.Edition, isbd.Place, isbd.Publisher, isbd.Date}
	return slices.DeleteFunc(slices.Clone(elements), func(e isbd.Element) bool {
		row, _ := isbd.General.Row(e.Kind)
		return len(l.Areas) > 0 && !slices.Contains(l.Areas, row.Area) && e.Kind != isbd.Title ||
			l.Simple && !slices.Contains(simple, e.Kind)
	})
}

// suits reports whether a description shows what the lesson teaches, and nothing that a later one does.
func (l Lesson) suits(elements []isbd.Element, profile isbd.Profile) bool {
	pieces := Pieces(profile, elements)
	shows := func(skills ...Skill) bool {
		return slices.ContainsFunc(pieces, func(p Piece) bool { return slices.Contains(skills, p.Skill) })
	}
	isAdvanced := shows(Supplying, Parallels, "A") && !slices.ContainsFunc(l.Needs, func(s Skill) bool { return s == Supplying || s == "A" })
	return len(elements) > 1 && (len(l.Needs) == 0 || shows(l.Needs...)) && (!isAdvanced || l.ID == "" || len(l.Features) > 0)
}

// material returns the sources that the lesson's exercises may be about.
func (c Course) material(l Lesson, profile isbd.Profile) [][]isbd.Element {
	var all [][]isbd.Element
	for _, source := range c.Sources {
		for _, part := range source.Tree() {
			if elements := l.cut(part.Elements); l.suits(elements, profile) && (!l.Serials || source.Material == isbd.Serial) && (part.Depth == 0 || l.ID == "" || slices.Contains(l.Needs, "A")) {
				all = append(all, elements)
			}
		}
	}
	return all
}

// Example returns the lesson's worked example. It is empty in a lesson of sums.
func (c Course) Example(l Lesson, profile isbd.Profile) isbd.Description {
	for _, d := range c.Sources {
		if isbd.First(d.Elements, isbd.Title) == l.Example {
			d.Profile, d.Elements = profile, l.cut(conformed(profile, d.Elements))
			return d
		}
	}
	return isbd.Description{}
}
