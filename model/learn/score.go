package learn

import "strings"

// Aspect is one of the four things that describing an item takes. Its name is translated under "aspect.".
type Aspect string

// The aspects.
const (
	Choice        Aspect = "choice"
	Transcription Aspect = "transcription"
	Sequence      Aspect = "order"
	Punctuation   Aspect = "punctuation"
)

// Aspects lists them.
func Aspects() []Aspect { return []Aspect{Choice, Transcription, Sequence, Punctuation} }

// Aspect returns that in which the mistake is.
func (m Mistake) Aspect() Aspect {
	switch {
	case m.Fault == OutOfOrder:
		return Sequence
	case m.Skill == Choosing, m.Fault == WrongName, m.Fault == MissingText && m.spans > 0:
		return Choice
	case m.Punctuation:
		return Punctuation
	}
	return Transcription
}

// Answer is what a student gave in one exercise of a test: a text, or the option taken at each step so far.
type Answer struct {
	Text    string `json:"text,omitempty"`
	Choices []int  `json:"choices,omitempty"`
}

// Judge marks an answer. One that is not whole counts as Revealed, and still has the Score of its part.
func (e Exercise) Judge(a Answer) Outcome {
	o := Outcome{Exercise: e, Answer: a}
	if steps := e.Steps(); len(steps) > 0 {
		for i, choice := range a.Choices[:min(len(a.Choices), len(steps))] {
			if choice == steps[i].Right {
				o.Score += 1 / float64(len(steps))
			} else if choice >= 0 && choice < len(steps[i].Options) {
				o.Mistakes = append(o.Mistakes, e.Mistake(steps[i], choice))
			}
		}
		o.Revealed = len(a.Choices) < len(steps)
		return o
	}
	marked, err := e.Mark(a.Text)
	slipped, slips := e.Slipped()
	if o.Revealed = err != nil || strings.TrimSpace(a.Text) == "" || e.Kind == Mend && a.Text == slipped; o.Revealed {
		return o
	}
	// An element is worth one mark, of which a slip costs half. A planted slip is worth one too.
	worth, lost := float64(len(e.Elements)), 0.0
	for _, m := range marked.Mistakes {
		lost += max(0.5, float64(m.spans))
	}
	if _, isSum := e.Sum(); isSum || e.Kind == Mend {
		worth, lost = float64(max(1, slips)), float64(len(marked.Mistakes))
	}
	o.Mistakes, o.Score = marked.Mistakes, max(0, 1-lost/max(1, worth))
	return o
}
