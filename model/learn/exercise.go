package learn

import (
	"math/rand/v2"
	"slices"
	"strings"

	"fasciculo/model/isbd"
)

// Kind is a kind of exercise. Its texts are translated under "exercise.<name>".
type Kind string

// The kinds. The first three are answered step by step, by choosing.
const (
	Gaps  Kind = "gaps"
	Order Kind = "order"
	Name  Kind = "name"
	Mend  Kind = "mend"
	Write Kind = "write"
)

// The kinds that start from an item's pages. The first two are answered step by step.
const (
	Choose     Kind = "choose"
	Transcribe Kind = "transcribe"
	Describe   Kind = "describe"
)

// ItemKinds lists them.
func ItemKinds() []Kind { return []Kind{Choose, Transcribe, Describe} }

// Kinds lists the kinds that any description gives, from the easiest.
func Kinds() []Kind { return []Kind{Name, Gaps, Order, Mend, Write} }

// Exercise is one task. The same fields always give the same steps and slips.
type Exercise struct {
	Kind     Kind           `json:"kind"`
	Profile  isbd.Profile   `json:"profile"`
	Elements []isbd.Element `json:"elements,omitempty"`
	Seed     uint64         `json:"seed"`
	// Facts are those of its item, if it has one.
	Facts []Fact `json:"facts,omitempty"`
	// Language is that of the cover in an exercise on codes.
	Language isbd.Language `json:"language,omitempty"`
}

func (e Exercise) random() *rand.Rand { return rand.New(rand.NewPCG(e.Seed, 0)) }

// Pieces returns the right answer, taken apart.
func (e Exercise) Pieces() []Piece { return Pieces(e.Profile, e.Elements) }

// Answer returns the right answer.
func (e Exercise) Answer() string {
	if sum, isSum := e.Sum(); isSum {
		return sum.Answer
	}
	return e.Profile.Text(e.Elements)
}

// Mark marks a written answer.
func (e Exercise) Mark(answer string) (Marked, error) {
	if sum, isSum := e.Sum(); isSum {
		return sum.mark(answer), nil
	} else if e.Kind == Describe {
		return e.markItem(answer)
	}
	return Mark(e.Profile, e.Elements, answer)
}

// Skills returns what the exercise practises.
func (e Exercise) Skills() []Skill {
	var skills []Skill
	if sum, isSum := e.Sum(); isSum {
		return []Skill{sum.Skill}
	} else if e.Kind == Order {
		return []Skill{Ordering}
	}
	switch e.Kind {
	case Choose:
		return []Skill{Choosing}
	case Transcribe:
		return []Skill{Copying}
	case Describe:
		skills, e.Kind = []Skill{Choosing, Ordering}, Write
	default:
	}
	for _, p := range e.Pieces() {
		if p.Punctuation != (e.Kind == Name) || e.Kind == Write {
			skills = append(skills, p.Skill)
		}
		if p.Punctuation && p.Skill == AreaMark && strings.HasPrefix(evenOut(p.Text), " "+dash) && e.Kind != Name {
			skills = append(skills, OnePoint)
		}
	}
	if e.Kind == Write || e.Kind == Mend {
		skills = append(skills, Copying)
	}
	slices.Sort(skills)
	return slices.Compact(skills)
}

// Usable reports whether the exercise asks anything.
func (e Exercise) Usable() bool {
	if _, isSum := e.Sum(); isSum {
		return true
	}
	if _, err := e.Mark(""); err != nil {
		return false
	}
	if _, slips := e.Slipped(); e.Kind == Mend {
		return slips > 0
	}
	return e.Kind == Write || e.Kind == Describe || len(e.Steps()) > 0
}
