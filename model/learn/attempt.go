package learn

import (
	"cmp"
	"encoding/json"
	"fmt"
	"math/rand/v2"
	"slices"
	"strconv"
	"time"

	"fasciculo/model/finding"
	"fasciculo/model/plain"
)

// Attempt is one student's go at a test or a set, finished or not. It holds no marks, which are worked out whenever it is read.
type Attempt struct {
	// ID tells it from any other, on any computer.
	ID      string    `json:"id"`
	Student string    `json:"student"`
	At      time.Time `json:"at"`
	// IsFinal is set for the course's own test, which is another each time.
	IsFinal bool `json:"final,omitempty"`
	Set     Set  `json:"set"`
	// Picks has the version of each question.
	Picks   []int    `json:"picks"`
	Answers []Answer `json:"answers"`
}

// Begin returns a student's attempt at a set. A name gets the same versions each time.
func Begin(set Set, student string, at time.Time) Attempt {
	a := Attempt{ID: fmt.Sprintf("%016x", rand.Uint64()), Student: student, At: at, Set: set}
	var seed uint64
	for _, letter := range plain.Fold(student) {
		seed = 31*seed + uint64(letter)
	}
	random := rand.New(rand.NewPCG(seed, 0))
	for range set.Questions() {
		a.Picks = append(a.Picks, random.IntN(max(1, set.Versions)))
	}
	return a
}

// Exercise returns that of a question, from 0.
func (a Attempt) Exercise(question int) Exercise {
	return a.Set.Exercises[question*max(1, a.Set.Versions)+a.Picks[question]]
}

// IsFinished reports whether every question was answered or skipped.
func (a Attempt) IsFinished() bool { return len(a.Answers) >= len(a.Picks) }

// Result is an attempt with its marks.
type Result struct {
	Attempt
	// Assignment is the same in all the results of one set, or of the final test.
	Assignment string
	Outcomes   []Outcome
	Score      float64
}

// Marked returns its result.
func (a Attempt) Marked() Result {
	r := Result{Attempt: a, Assignment: "final"}
	if !a.IsFinal {
		r.Assignment = a.Set.ID()
	}
	for question, answer := range a.Answers {
		r.Outcomes = append(r.Outcomes, a.Exercise(question).Judge(answer))
		r.Score += r.Outcomes[question].Score
	}
	return r
}

// MaxHandInBytes is the size of the largest file that a student hands in.
const MaxHandInBytes = 32 << 20

const handInFormat = "fasciculo-results-1"

type handIn struct {
	Format   string    `json:"format"`
	Attempts []Attempt `json:"attempts"`
}

// HandIn returns the file that holds a student's attempts.
func HandIn(attempts []Attempt) ([]byte, error) { return json.Marshal(handIn{handInFormat, attempts}) }

// ReadHandIn reads such a file, all or nothing.
func ReadHandIn(file []byte) ([]Attempt, error) {
	const mostAttempts = 200
	var h handIn
	switch {
	case len(file) > MaxHandInBytes:
		return nil, finding.Refuse("class.too_large", strconv.Itoa(MaxHandInBytes>>20), strconv.Itoa(mostAttempts))
	case !readJSON(file, &h):
		return nil, finding.Refuse("class.damaged")
	case h.Format == setFormat:
		return nil, finding.Refuse("class.is_set")
	case h.Format != handInFormat || len(h.Attempts) == 0:
		return nil, finding.Refuse("class.foreign")
	case len(h.Attempts) > mostAttempts:
		return nil, finding.Refuse("class.too_large", strconv.Itoa(MaxHandInBytes>>20), strconv.Itoa(mostAttempts))
	}
	for i := range h.Attempts {
		a := &h.Attempts[i]
		if a.Student = plain.Clean(a.Student); a.ID == "" || a.Student == "" || a.Set.check() != nil || len(a.Picks) != a.Set.Questions() || len(a.Answers) > len(a.Picks) ||
			slices.Min(a.Picks) < 0 || slices.Max(a.Picks) >= max(1, a.Set.Versions) {
			return nil, finding.Refuse("class.damaged")
		}
	}
	return h.Attempts, nil
}

// Weakness is how a class did on one rule.
type Weakness struct {
	Skill Skill
	// Asked counts the answers that it came up in, Missed those that had it wrong, and Students names who gave those.
	Asked, Missed int
	Students      []string
}

// Weaknesses returns each rule that some results ask for, the most missed first.
func Weaknesses(results []Result) (all []Weakness) {
	of := func(skill Skill) *Weakness {
		at := slices.IndexFunc(all, func(w Weakness) bool { return w.Skill == skill })
		if at < 0 {
			at, all = len(all), append(all, Weakness{Skill: skill})
		}
		return &all[at]
	}
	for _, r := range results {
		for _, o := range r.Outcomes {
			for skill, tally := range (Progress{}).After("", o).Skills {
				w := of(skill)
				if w.Asked, w.Missed = w.Asked+1, w.Missed+tally.Wrong; tally.Wrong > 0 && !slices.Contains(w.Students, r.Student) {
					w.Students = append(w.Students, r.Student)
				}
			}
		}
	}
	slices.SortFunc(all, func(a, b Weakness) int { return cmp.Or(b.Missed-a.Missed, cmp.Compare(a.Skill, b.Skill)) })
	return all
}
