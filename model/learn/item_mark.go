package learn

import (
	"regexp"
	"slices"
	"strings"

	"fasciculo/model/isbd"
	"fasciculo/model/plain"
)

// markItem marks a description against that of the item's right ones which it is nearest to.
func (e Exercise) markItem(answer string) (Marked, error) {
	facts := slices.Clone(e.Facts)
	if place := isbd.First(e.Elements, isbd.Place); place != "" { // A country may be added to it in brackets (ISBD(G) 4.1).
		answer = regexp.MustCompile(`(`+regexp.QuoteMeta(strings.ToValidUTF8(place, ""))+`) \[\p{Lu}[\pL. ]*\]`).ReplaceAllString(answer, "$1")
	}
	try := func() (Marked, error) {
		elements, _ := elementsOf(facts)
		return Mark(e.Profile, elements, answer)
	}
	best, err := try()
	for i := 0; i < len(facts) && err == nil; i++ {
		for _, other := range facts[i].Also {
			if len(best.Mistakes) == 0 {
				return best, nil
			}
			kept := facts[i].Elements
			facts[i].Elements = other
			if marked, failed := try(); failed == nil && marked.distance() < best.distance() {
				best = marked
			} else {
				facts[i].Elements = kept
			}
		}
	}
	_, of := elementsOf(facts)
	for i, m := range best.Mistakes {
		switch {
		case m.Fault == ExtraText:
			best.Mistakes[i] = e.explainExtra(m, facts[of[m.Element]])
		case m.Aspect() == Choice || m.Aspect() == Transcription:
			best.Mistakes[i] = facts[of[m.Element]].explained(m, e.Profile)
		}
	}
	return best, err
}

func (m Marked) distance() (words int) {
	for _, mistake := range m.Mistakes {
		words += 1 + len(plain.Words(mistake.Want+" "+mistake.Got))
	}
	return words
}

// explainExtra finds the line that some words were copied from.
func (e Exercise) explainExtra(m Mistake, near Fact) Mistake {
	m.Rule = "" // It is that of whatever follows.
	for _, f := range slices.Concat([]Fact{near}, e.Facts) {
		printed := plain.Words(f.Printed)
		if f.Why != "" && !slices.ContainsFunc(plain.Words(m.Got), func(word string) bool { return !slices.Contains(printed, word) }) {
			if len(f.Elements) == 0 {
				m.Skill = Choosing
			}
			return f.explained(m, e.Profile)
		}
	}
	m.Skill = Choosing
	return m
}
