package learn

import (
	"bytes"
	"encoding/json"
	"fmt"
	"math/rand/v2"
	"slices"
	"strings"

	"github.com/BurntSushi/toml"

	"fasciculo/model/isbd"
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
}

// Course is the lessons, and the records from which their exercises are made.
type Course struct {
	Lessons []Lesson
	Sources []isbd.Description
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

// material returns what the lesson's exercises may be about.
func (c Course) material(l Lesson, profile isbd.Profile) [][]isbd.Element {
	var all [][]isbd.Element
	for _, source := range c.Sources {
		for _, part := range source.Tree() {
			elements := l.cut(part.Elements)
			shows := func(skills ...Skill) bool {
				return slices.ContainsFunc(Pieces(profile, elements), func(p Piece) bool { return slices.Contains(skills, p.Skill) })
			}
			advanced := (shows(Supplying, Parallels) || part.Depth > 0) &&
				!slices.ContainsFunc(l.Needs, func(s Skill) bool { return s == Supplying || s == "A" })
			if len(elements) > 1 && (len(l.Needs) == 0 || shows(l.Needs...)) &&
				(!l.Serials || source.Material == isbd.Serial) && (!advanced || l.ID == "") {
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
			d.Profile, d.Elements = profile, l.cut(d.Elements)
			return d
		}
	}
	return isbd.Description{}
}

// Exercise makes a lesson's nth exercise, going through its kinds in turn. Of a
// few candidates it takes the one that the student needs most. The zero Lesson is the whole course.
func (c Course) Exercise(l Lesson, n int, profile isbd.Profile, progress Progress, random *rand.Rand) Exercise {
	const candidates = 4
	kinds, material := l.Kinds, c.material(l, profile)
	if len(kinds) == 0 {
		kinds = Kinds()
	}
	var (
		best     Exercise
		bestNeed float64
	)
	for found := 0; found < candidates; {
		e := Exercise{Kind: kinds[n%len(kinds)], Profile: profile, Seed: uint64(random.Uint32())}
		if _, isSum := e.Sum(); !isSum {
			e.Elements = material[random.IntN(len(material))]
		}
		if !e.Usable() {
			continue
		}
		if need := progress.need(e.Skills()); found == 0 || need > bestNeed {
			best, bestNeed = e, need
		}
		found++
	}
	return best
}

// Exercises makes a lesson's first exercises, each about a different record while there are any.
func (c Course) Exercises(l Lesson, count int, profile isbd.Profile, random *rand.Rand) []Exercise {
	const attempts = 20
	var all []Exercise
	for n := range count {
		var e Exercise
		for range attempts {
			e = c.Exercise(l, n, profile, Progress{}, random)
			if !slices.ContainsFunc(all, func(other Exercise) bool { return other.Answer() == e.Answer() }) {
				break
			}
		}
		all = append(all, e)
	}
	return all
}

// Review makes the nth exercise of a mixed review, in which weak skills come back more often.
func (c Course) Review(n int, profile isbd.Profile, progress Progress, random *rand.Rand) Exercise {
	for _, skill := range progress.Weakest() {
		if random.IntN(2) == 0 {
			continue
		}
		if sum := (Exercise{Kind: Kind(skill), Profile: profile, Seed: uint64(random.Uint32())}); sum.Usable() {
			return sum
		}
		if l := (Lesson{Needs: []Skill{skill}}); len(c.material(l, profile)) > 0 {
			return c.Exercise(l, n, profile, progress, random)
		}
	}
	return c.Exercise(Lesson{}, n, profile, progress, random)
}

// Test makes the final test: each kind of exercise, a second round on serials, and two sums.
func (c Course) Test(profile isbd.Profile, random *rand.Rand) []Exercise {
	var test []Exercise
	for _, l := range []Lesson{
		{Kinds: Kinds()}, {Serials: true, Kinds: []Kind{Gaps, Mend, Write}}, {Kinds: []Kind{Kind(ISSNDigit), Kind(IssueCodes)}},
	} {
		test = append(test, c.Exercises(l, len(l.Kinds), profile, random)...)
	}
	return test
}
