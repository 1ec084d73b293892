package learn

import (
	"cmp"
	"maps"
	"slices"
)

// ToPass is the number of solved exercises that completes a lesson.
const ToPass = 5

// Tally is a student's record on one skill.
type Tally struct {
	Right int `json:"right"`
	Wrong int `json:"wrong"`
	// Owed is the right answers still needed for the skill to stop counting as weak.
	Owed int `json:"owed,omitempty"`
}

// Progress is what a student has done. The zero value is nothing.
type Progress struct {
	Skills map[Skill]Tally `json:"skills,omitempty"`
	// Solved counts exercises by the ID of their lesson.
	Solved map[string]int `json:"solved,omitempty"`
}

// Outcome is how an exercise went.
type Outcome struct {
	Exercise Exercise
	// Mistakes are all those made on the way.
	Mistakes []Mistake
	Revealed bool
	// Retries counts the written answers that were wrong.
	Retries int
	// Answer and Score, from 0 to 1, are those of a test.
	Answer Answer
	Score  float64
}

// IsEarned reports whether the exercise counts towards its lesson, as one that could have been guessed does not. A description or a code may
// be mended once, and a long run of choices may have one slip.
func (o Outcome) IsEarned() bool {
	const longRun = 6
	isDigit := Skill(o.Exercise.Kind) == ISSNDigit || Skill(o.Exercise.Kind) == ISBNDigit
	if steps := len(o.Exercise.Steps()); steps > 0 || isDigit {
		return !o.Revealed && len(o.Mistakes) <= min(1, steps/longRun)
	}
	return !o.Revealed && o.Retries <= 1
}

// Clean reports whether the exercise was right at the first attempt.
func (o Outcome) Clean() bool { return len(o.Mistakes) == 0 && !o.Revealed }

// After returns the progress once an exercise, of a lesson or of none, has ended.
// A revealed answer earns nothing.
func (p Progress) After(lesson string, o Outcome) Progress {
	const owedForMistake, mostOwed = 2, 6
	next := Progress{Skills: map[Skill]Tally{}, Solved: map[string]int{}}
	maps.Copy(next.Skills, p.Skills)
	maps.Copy(next.Solved, p.Solved)
	missed := map[Skill]bool{}
	for _, m := range o.Mistakes {
		missed[m.Skill] = true
	}
	for skill := range missed {
		t := next.Skills[skill]
		next.Skills[skill] = Tally{Right: t.Right, Wrong: t.Wrong + 1, Owed: min(mostOwed, t.Owed+owedForMistake)}
	}
	if o.Revealed {
		return next
	}
	for _, skill := range o.Exercise.Skills() {
		if t := next.Skills[skill]; !missed[skill] {
			next.Skills[skill] = Tally{Right: t.Right + 1, Wrong: t.Wrong, Owed: max(0, t.Owed-1)}
		}
	}
	if lesson != "" && o.IsEarned() {
		next.Solved[lesson]++
	}
	return next
}

// Plus returns the progress of one student who has been known by two names.
func (p Progress) Plus(other Progress) Progress {
	sum := Progress{Skills: map[Skill]Tally{}, Solved: map[string]int{}}
	for _, each := range []Progress{p, other} {
		for skill, t := range each.Skills {
			known := sum.Skills[skill]
			sum.Skills[skill] = Tally{Right: known.Right + t.Right, Wrong: known.Wrong + t.Wrong, Owed: max(known.Owed, t.Owed)}
		}
		for lesson, n := range each.Solved {
			sum.Solved[lesson] += n
		}
	}
	return sum
}

// Weakest returns the weak skills, the weakest first.
func (p Progress) Weakest() []Skill {
	weak := slices.DeleteFunc(slices.Sorted(maps.Keys(p.Skills)), func(s Skill) bool { return p.Skills[s].Owed == 0 })
	slices.SortStableFunc(weak, func(a, b Skill) int { return cmp.Compare(p.Skills[b].Owed, p.Skills[a].Owed) })
	return weak
}

func (p Progress) need(skills []Skill) float64 {
	owed := 0
	for _, skill := range skills {
		owed += p.Skills[skill].Owed
	}
	return float64(owed)
}
