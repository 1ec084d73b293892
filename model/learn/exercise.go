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

// Kinds lists the kinds that any description gives, from the easiest.
func Kinds() []Kind { return []Kind{Name, Gaps, Order, Mend, Write} }

// Exercise is one task. The same fields always give the same steps and slips.
type Exercise struct {
	Kind     Kind           `json:"kind"`
	Profile  isbd.Profile   `json:"profile"`
	Elements []isbd.Element `json:"elements,omitempty"`
	Seed     uint64         `json:"seed"`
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

// Step is one choice of an exercise.
type Step struct {
	// At is the index, among the exercise's Pieces, of the one that is asked for.
	At int
	// Options are marks, kinds of element, or the texts of elements.
	Options []string
	Right   int
}

const options = 4

// Steps returns the choices of an exercise of Gaps, Order or Name.
func (e Exercise) Steps() []Step {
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
		random.Shuffle(len(wrong), func(i, j int) { wrong[i], wrong[j] = wrong[j], wrong[i] })
		wrong = wrong[:min(len(wrong), options-1)]
		place := random.IntN(len(wrong) + 1)
		steps = append(steps, Step{At: at, Options: slices.Insert(wrong, place, right), Right: place})
	}
	return steps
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
			if row.Kind != p.Of.Kind && slices.Contains(usual, row.Kind) && len(kinds) < options && !slices.Contains(kinds, string(row.Kind)) {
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
		if m.Fault = WrongMark; withoutSpaces(m.Got) == "."+withoutSpaces(m.Want) {
			m.Fault, m.Skill = TwoPoints, OnePoint
		}
	case Order:
		m.Fault, m.Skill = OutOfOrder, Ordering
	default:
	}
	return m
}

// Slipped returns the description with some slips planted in its marks, and their number.
func (e Exercise) Slipped() (text string, slips int) {
	const most = 3
	random, pieces := e.random(), e.Pieces()
	for _, at := range random.Perm(len(pieces)) {
		// Brackets go in pairs, and a mark among others would share their gap.
		p := &pieces[at]
		if slips == most || !p.Punctuation || strings.ContainsAny(p.Text, "()[]") || withoutSpaces(p.Text) == "" || !hasWord(pieces, at-1) && !hasWord(pieces, at+1) {
			continue
		}
		wrong := slipsOf(p.Text)
		p.Text = wrong[random.IntN(len(wrong))]
		slips++
	}
	for _, p := range pieces {
		text += p.Text
	}
	return text, slips
}

func hasWord(pieces []Piece, at int) bool {
	return at >= 0 && at < len(pieces) && word.MatchString(pieces[at].Text)
}

func slipsOf(mark string) []string {
	switch bare := strings.TrimSpace(mark); {
	case strings.Contains(evenOut(mark), dash) && !strings.Contains(mark, "."):
		return []string{"." + mark, " "}
	case strings.Contains(evenOut(mark), dash):
		return []string{". ", strings.TrimLeft(mark, " ."), " ; ", strings.TrimRight(mark, " ")}
	case bare == "," || bare == "." || !strings.HasPrefix(mark, " "):
		return []string{" ; ", " / ", bare, " "}
	default:
		return slices.DeleteFunc([]string{bare + " ", " " + bare, ", ", " : ", " ; "}, func(slip string) bool { return slip == mark })
	}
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
	return e.Kind == Write || len(e.Steps()) > 0
}
