package learn

import (
	"fmt"
	"math/rand/v2"
	"slices"
	"strings"

	"github.com/BurntSushi/toml"

	"fasciculo/model/isbd"
)

// Shape is a kind of item: "book", "serial", "map", or "volume" for one of a set.
type Shape string

// both is a text in Spanish and, after a bar, in English if that differs.
type both string

func (b both) in(language isbd.Language) string {
	spanish, english, differs := strings.Cut(string(b), "|")
	if differs && language == "en" {
		return english
	}
	return spanish
}

// field is a subject, with the parts that go together in it.
type field struct {
	Subject, Body, About     both
	Heads, Subtitles, Series []both
}

// pattern is a fact with values to fill in.
type pattern struct {
	Slot   string
	Shapes []Shape
	// Weight is its odds in its slot, and at least 1.
	Weight int
	// Feature names it for lessons and for the patterns after it, which may come only with one, or without. An Advanced one waits for its lesson.
	Feature, Needs, Without string
	Advanced                bool
	Leaf                    Leaf
	Line                    int
	Look                    Look
	Printed                 both
	// Gives and Also have elements as a kind, a colon and a text. One that starts with a bracket is supplied.
	Gives []string
	Also  [][]string
	Wrong []both
	Why   string
	// Abridged accepts the first of Also cut after any word from its fifth. Aside marks a line that only explains another, and is never asked about.
	Abridged, Aside bool
}

// stock is all that items are made from.
type stock struct {
	Women, Men, Surnames, Cities, Regions, Houses, Companies, Printers, Streets []both
	Mottoes, Editions, Ordinals, Months, Frequencies, Surveyors, Projections    []both

	WomenTitles []both `toml:"women_titles"`
	MenTitles   []both `toml:"men_titles"`
	HouseForms  []both `toml:"house_forms"`
	SerialForms []both `toml:"serial_forms"`
	MapForms    []both `toml:"map_forms"`
	Fields      []field
	Facts       []pattern
}

// WithItems returns the course with the parts, in TOML, from which it makes items. Without them it has only its Sources.
func (c Course) WithItems(parts []byte) (Course, error) {
	if err := toml.Unmarshal(parts, &c.stock); err != nil {
		return c, fmt.Errorf("items: %w", err)
	}
	return c, nil
}

// order is what an item must be like.
type order struct {
	shape    Shape
	profile  isbd.Profile
	language isbd.Language
	// feature, unless empty, is one that it must have. With advanced it may have any.
	feature  string
	advanced bool
}

// choose returns a pattern for each slot.
func (s stock) choose(o order, random *rand.Rand) (chosen []pattern) {
	has := func(feature string) bool {
		return feature != "" && slices.ContainsFunc(chosen, func(p pattern) bool { return p.Feature == feature })
	}
	var done []string
	for _, first := range s.Facts {
		if slices.Contains(done, first.Slot) {
			continue
		}
		var candidates, wanted []pattern
		for _, p := range s.Facts {
			switch {
			case p.Slot != first.Slot || !slices.Contains(p.Shapes, o.shape) || p.Needs != "" && !has(p.Needs) || has(p.Without):
			case p.Feature == o.feature && o.feature != "":
				wanted = append(wanted, p)
			case !p.Advanced || o.advanced:
				candidates = append(candidates, slices.Repeat([]pattern{p}, max(1, p.Weight))...)
			}
		}
		if done = append(done, first.Slot); len(wanted) > 0 {
			candidates = wanted
		}
		if len(candidates) > 0 {
			chosen = append(chosen, anyOf(random, candidates))
		}
	}
	return slices.DeleteFunc(chosen, func(p pattern) bool { return p.Printed == "" })
}

func anyOf[T any](random *rand.Rand, some []T) T { return some[random.IntN(len(some))] }

// item makes one.
func (s stock) item(o order, random *rand.Rand) (facts []Fact) {
	values := s.values(o.language, random)
	fill := func(b both) string { return values.Replace(b.in(o.language)) }
	for _, p := range s.choose(o, random) {
		f := Fact{Leaf: p.Leaf, Line: p.Line, Look: p.Look, Printed: fill(p.Printed), Elements: elementsIn(p.Gives, o.profile, fill)}
		if !p.Aside {
			f.Why = p.Why
		}
		for _, other := range p.Also {
			f.Also = append(f.Also, elementsIn(other, o.profile, fill))
		}
		if p.Abridged {
			f.Also = append(f.Also, abridgements(f.Also[0][0])...)
		}
		for _, wrong := range p.Wrong {
			f.Wrong = append(f.Wrong, fill(wrong))
		}
		facts = append(facts, f)
	}
	return facts
}

// inNOM are the NOM's own ways (0.11 and 4.5).
var inNOM = strings.NewReplacer("[i.e. ", "[por ", "S.l.", "s.l.")

func elementsIn(patterns []string, profile isbd.Profile, fill func(both) string) []isbd.Element {
	elements := []isbd.Element{}
	for _, written := range patterns {
		kind, text, _ := strings.Cut(strings.TrimPrefix(written, "["), ": ")
		e := isbd.Element{Kind: isbd.Kind(kind), Text: fill(both(text)), Supplied: written[0] == '['}
		if profile == isbd.NOM {
			e.Text = inNOM.Replace(e.Text)
		}
		if e.Kind != isbd.GMD || profile != isbd.Consolidated {
			elements = append(elements, e)
		}
	}
	return elements
}

func abridgements(whole isbd.Element) (all [][]isbd.Element) {
	const fewestWords = 5
	words := strings.Fields(whole.Text)
	for n := fewestWords; n < len(words); n++ {
		all = append(all, []isbd.Element{{Kind: whole.Kind, Text: strings.TrimSuffix(strings.Join(words[:n], " "), ",") + " ..."}})
	}
	return all
}
