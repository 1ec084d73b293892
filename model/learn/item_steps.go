package learn

import (
	"slices"

	"fasciculo/model/isbd"
)

// LeftOut is the option of a Choose step for what has no place in a description.
const LeftOut = "out"

// factSteps asks about some facts, in the order of their pages.
func (e Exercise) factSteps() (steps []Step) {
	const most = 6
	random, pieces := e.random(), e.Pieces()
	_, of := elementsOf(e.Facts)
	for _, at := range random.Perm(len(e.Facts)) {
		right, wrong := e.optionsFor(e.Facts[at])
		if len(wrong) > 0 {
			step := newStep(right, wrong, random)
			step.Fact, step.At = at, max(0, slices.IndexFunc(pieces, func(p Piece) bool { return !p.Punctuation && p.Element < len(of) && of[p.Element] == at }))
			steps = append(steps, step)
		}
	}
	// What a lesson is about, and what is left out, go before the plain facts.
	slices.SortStableFunc(steps, func(a, b Step) int { return e.Facts[b.Fact].interest() - e.Facts[a.Fact].interest() })
	steps = steps[:min(len(steps), most)]
	slices.SortStableFunc(steps, func(a, b Step) int { return compareFacts(e.Facts[a.Fact], e.Facts[b.Fact]) })
	return steps
}

func (f Fact) interest() int {
	if _, hasRule := factRules[f.Why]; hasRule && f.Why != "capitals" || len(f.Elements) == 0 {
		return 1
	}
	return 0
}

func (e Exercise) optionsFor(f Fact) (right string, wrong []string) {
	if e.Kind == Transcribe {
		if len(f.Elements) != 1 {
			return "", nil
		}
		isRight := func(text string) bool {
			return slices.ContainsFunc(append([][]isbd.Element{f.Elements}, f.Also...), func(some []isbd.Element) bool { return len(some) == 1 && written(some[0]) == text })
		}
		return written(f.Elements[0]), slices.Compact(slices.DeleteFunc(slices.Clone(f.Wrong), isRight))
	}
	if f.isOptional() || f.Leaf == InHand || f.Why == "" {
		return "", nil
	} else if right = LeftOut; len(f.Elements) > 0 {
		right, wrong = string(f.Elements[0].Kind), []string{LeftOut}
	}
	kinds := []isbd.Kind{isbd.OtherTitle, isbd.Responsibility, isbd.Edition, isbd.Place, isbd.Publisher, isbd.Date, isbd.SeriesTitle, isbd.Title}
	for _, at := range e.random().Perm(len(kinds)) {
		kind := kinds[(at+f.Line)%len(kinds)]
		if len(wrong) < options-1 && !slices.ContainsFunc(f.Elements, func(own isbd.Element) bool { return own.Kind == kind }) && (f.Why != "address" || kind != isbd.Place) {
			wrong = append(wrong, string(kind))
		}
	}
	return right, wrong
}

func written(e isbd.Element) string {
	if e.Supplied {
		return "[" + e.Text + "]"
	}
	return e.Text
}
