package learn

import (
	"cmp"
	"slices"
	"strings"

	"fasciculo/model/isbd"
)

// Leaf is a page of an item. Its name is translated under "leaf.".
type Leaf string

// InHand is no page: it has what the cataloguer finds by handling the item.
const InHand Leaf = "hand"

// leaves are in the order in which they are shown.
var leaves = []Leaf{"title", "sheet", "cover", "verso", "masthead", InHand}

// Look is how a line is printed. The empty Look is small type.
type Look string

// The other looks.
const (
	AsTitle    Look = "title"
	AsSubtitle Look = "subtitle"
	AsName     Look = "name"
	AtFoot     Look = "foot"
)

// Fact is something that an item says, with what a description makes of it.
type Fact struct {
	Leaf Leaf `json:"leaf"`
	// Line orders it on its page.
	Line    int    `json:"line"`
	Look    Look   `json:"look,omitempty"`
	Printed string `json:"printed"`
	// Elements are none for what is left out. Also has the other ways that are right, and Wrong has tempting transcriptions.
	Elements []isbd.Element   `json:"elements,omitempty"`
	Also     [][]isbd.Element `json:"also,omitempty"`
	Wrong    []string         `json:"wrong,omitempty"`
	// Why names the reason, which is translated under "fact.".
	Why string `json:"why,omitempty"`
}

// Page is the facts that share a leaf, from the top.
type Page struct {
	Leaf  Leaf
	Facts []Fact
}

func compareFacts(a, b Fact) int {
	return cmp.Or(slices.Index(leaves, a.Leaf)-slices.Index(leaves, b.Leaf), a.Line-b.Line)
}

// Pages returns those of the item that the exercise is about, or none.
func (e Exercise) Pages() (pages []Page) {
	for _, f := range slices.SortedStableFunc(slices.Values(e.Facts), compareFacts) {
		if len(pages) == 0 || pages[len(pages)-1].Leaf != f.Leaf {
			pages = append(pages, Page{Leaf: f.Leaf})
		}
		pages[len(pages)-1].Facts = append(pages[len(pages)-1].Facts, f)
	}
	return pages
}

// elementsOf returns the description that some facts give, in their order, and the fact of each element.
func elementsOf(facts []Fact) (elements []isbd.Element, of []int) {
	for i, f := range facts {
		elements, of = append(elements, f.Elements...), append(of, slices.Repeat([]int{i}, len(f.Elements))...)
	}
	return elements, of
}

// isOptional reports whether the fact may as well be given as left out.
func (f Fact) isOptional() bool {
	return slices.ContainsFunc(f.Also, func(other []isbd.Element) bool { return (len(other) == 0) != (len(f.Elements) == 0) })
}

// factRules has, for the reasons that have one, ISBD(G)'s section or else AACR2's, and the NOM's.
var factRules = map[string][2]string{
	"capitals": {"0.8", "0.12"}, "sic": {"0.10", "0.11"}, "wrong_date": {"0.10", "4.14"}, "long": {"0.7", "1.4"}, "et_al": {"1.5", "1.5.4"},
	"honorific": {"AACR2 1.1F7", "AACR2 1.1F7"}, "post": {"AACR2 1.1F7", "AACR2 1.1F7"}, "company": {"AACR2 1.4D2", "4.7"},
	"roman": {"AACR2 1.4F1", "4.14"}, "no_place": {"4.1", "4.5"}, "supplied": {"0.4.8", "0.8"}, "size": {"AACR2 2.5D1", "5.3"},
}

// explained gives a mistake a fact's reason, and its rule.
func (f Fact) explained(m Mistake, profile isbd.Profile) Mistake {
	m.Why = f.Why
	if rules, has := factRules[f.Why]; has && profile == isbd.NOM {
		m.Rule = rules[1]
	} else if has {
		m.Rule = rules[0]
	}
	return m
}

// conformed returns some elements as a profile's own hints would leave them.
func conformed(profile isbd.Profile, elements []isbd.Element) []isbd.Element {
	const mostFixes = 20
	elements = slices.Clone(elements)
	for i, e := range elements {
		if rest, has := strings.CutPrefix(e.Text, "Contenido: "); has && profile == isbd.NOM { // 7.7.1
			elements[i].Text = "Contenido : " + rest
		}
	}
	for range mostFixes {
		findings := isbd.Description{Profile: profile, Elements: elements}.Check(isbd.Options{})
		at := slices.IndexFunc(findings, func(f isbd.Finding) bool {
			return f.Fix != nil && f.Code != "isbd.unused" && !strings.HasPrefix(f.Code, "isbd.missing")
		})
		if at < 0 {
			break
		}
		fix := findings[at].Fix
		elements = slices.Replace(elements, fix.From, fix.To, fix.With...)
	}
	return elements
}
