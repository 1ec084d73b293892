package learn

import (
	"math/rand/v2"
	"slices"
	"strings"

	"fasciculo/model/isbd"
)

// Step is one choice of an exercise.
type Step struct {
	// At is the index, among the exercise's Pieces, of the one that is asked for.
	At int
	// Options are marks, kinds of element, or the texts of elements.
	Options []string
	Right   int
	// Fact is the index of the one that is asked about, in an exercise of Choose or Transcribe.
	Fact int
}

const options = 4

// Steps returns the choices of an exercise of Gaps, Order, Name, Choose or Transcribe.
func (e Exercise) Steps() []Step {
	if e.Kind == Choose || e.Kind == Transcribe {
		return e.factSteps()
	}
	var (
		steps    []Step
		random   = e.random()
		pieces   = e.Pieces()
		areaMark = strings.Trim(e.Profile.Text([]isbd.Element{{Kind: isbd.Title, Text: "x"}, {Kind: isbd.Note, Text: "x"}}), "x")
	)
	for at, p := range pieces {
		var right string
		var wrong []string
		switch {
		case e.Kind == Gaps && p.Punctuation && strings.Trim(p.Text, " )]") != "":
			right, wrong = p.Text, otherMarks(p.Text, areaMark)
		case e.Kind == Name && !p.Punctuation && (at > 0 || e.Seed%4 == 0): // The first is always the title.
			right, wrong = string(p.Of.Kind), otherKinds(e.Profile, p)
		case e.Kind == Order && !p.Punctuation:
			right, wrong = p.Text, laterTexts(pieces[at:])
		}
		if len(wrong) == 0 {
			continue
		}
		step := newStep(right, wrong, random)
		step.At = at
		steps = append(steps, step)
	}
	return steps
}

func newStep(right string, wrong []string, random *rand.Rand) Step {
	random.Shuffle(len(wrong), func(i, j int) { wrong[i], wrong[j] = wrong[j], wrong[i] })
	wrong = wrong[:min(len(wrong), options-1)]
	place := random.IntN(len(wrong) + 1)
	return Step{Options: slices.Insert(wrong, place, right), Right: place}
}

func otherMarks(right, areaMark string) []string {
	marks := []string{" : ", " ; ", " / ", " = ", ", ", areaMark, " + "}
	if right == "(" || right == "[" {
		marks = []string{"(", "[", "“"}
	}
	// After an abbreviation the area's mark has lost its point, and the whole mark is the tempting slip.
	if right == areaMark[1:] {
		marks = []string{areaMark, " ; ", ", "}
	}
	return slices.DeleteFunc(marks, func(mark string) bool { return withoutSpaces(mark) == withoutSpaces(right) })
}

func otherKinds(profile isbd.Profile, p Piece) []string {
	var kinds []string
	usual := append(isbd.Serial.Usual(), isbd.ParallelTitle)
	for _, area := range []isbd.Area{p.Area, isbd.AreaTitle, isbd.AreaPublication} {
		for _, row := range profile.Rows(area) {
			if row.Kind != p.Of.Kind && slices.Contains(usual, row.Kind) &&
				len(kinds) < options && !slices.Contains(kinds, string(row.Kind)) {
				kinds = append(kinds, string(row.Kind))
			}
		}
	}
	return kinds
}

// laterTexts leaves out elements of the first one's kind, whose order only the source can tell.
func laterTexts(pieces []Piece) []string {
	var texts []string
	for _, p := range pieces[1:] {
		if !p.Punctuation && p.Of.Kind != pieces[0].Of.Kind && p.Text != pieces[0].Text && !slices.Contains(texts, p.Text) {
			texts = append(texts, p.Text)
		}
	}
	return texts
}

// Mistake returns what is wrong with choosing an option of a step.
func (e Exercise) Mistake(step Step, option int) Mistake {
	m := Mistake{Fault: WrongName, Piece: e.Pieces()[step.At], Want: step.Options[step.Right], Got: step.Options[option]}
	switch e.Kind {
	case Gaps:
		m.Fault = WrongMark
		if withoutSpaces(m.Got) == "."+withoutSpaces(m.Want) {
			m.Fault, m.Skill = TwoPoints, OnePoint
		}
	case Order:
		m.Fault, m.Skill = OutOfOrder, Ordering
	case Choose:
		m.Fault, m.Skill, m.Rule = WrongChoice, Choosing, ""
		return e.Facts[step.Fact].explained(m, e.Profile)
	case Transcribe:
		m.Fault, m.Skill = WrongText, Copying
		return e.Facts[step.Fact].explained(m, e.Profile)
	default:
	}
	return m
}
