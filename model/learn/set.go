package learn

import (
	"crypto/sha256"
	"encoding/json"
	"fmt"
	"slices"
	"strconv"

	"golang.org/x/text/encoding/unicode"
	"golang.org/x/text/transform"

	"fasciculo/model/finding"
	"fasciculo/model/isbd"
)

// The limits of a set.
const (
	MaxSetBytes     = 1 << 20
	maxSetExercises = 200
)

const setFormat = "fasciculo-exercises-1"

// Set is some exercises that a teacher hands out as a file.
type Set struct {
	Format    string     `json:"format"`
	Title     string     `json:"title"`
	Exercises []Exercise `json:"exercises"`
	// Versions, if it is more than 1, is how many exercises in a row stand for each question.
	Versions int `json:"versions,omitempty"`
}

// Questions returns how many each student answers.
func (s Set) Questions() int { return len(s.Exercises) / max(1, s.Versions) }

// Version returns one exercise for each question: that of the nth version of it, from 0.
func (s Set) Version(n int) (exercises []Exercise) {
	for question := range s.Questions() {
		exercises = append(exercises, s.Exercises[question*max(1, s.Versions)+n])
	}
	return exercises
}

// ID is the same in two sets only if they are.
func (s Set) ID() string {
	s.Format = ""
	text, _ := json.Marshal(s) // It is all texts and numbers.
	return fmt.Sprintf("%x", sha256.Sum256(text))[:16]
}

// File returns the set as it is saved.
func (s Set) File() ([]byte, error) {
	s.Format = setFormat
	return json.Marshal(s)
}

// ReadSet reads a set, and refuses one with an exercise that cannot be done.
func ReadSet(file []byte) (Set, error) {
	var s Set
	if len(file) > MaxSetBytes {
		return s, finding.Refuse("learn.set_too_large", strconv.Itoa(maxSetExercises))
	}
	if !readJSON(file, &s) || s.Format != setFormat {
		return s, finding.Refuse("learn.not_a_set")
	}
	return s, s.check()
}

func readJSON[T any](file []byte, into *T) bool {
	file, _, err := transform.Bytes(unicode.BOMOverride(transform.Nop), file)
	return err == nil && json.Unmarshal(file, into) == nil
}

func (s Set) check() error {
	switch {
	case s.Questions() == 0 || s.Versions < 0:
		return finding.Refuse("learn.not_a_set")
	case len(s.Exercises) > maxSetExercises:
		return finding.Refuse("learn.set_too_large", strconv.Itoa(maxSetExercises))
	}
	for i, e := range s.Exercises {
		if !slices.Contains(isbd.Profiles(), e.Profile) || !e.isWithinLimits() || !e.Usable() {
			return finding.Refuse("learn.bad_exercise", strconv.Itoa(i+1))
		}
	}
	return nil
}

// isWithinLimits keeps the marking of an item from a file quick.
func (e Exercise) isWithinLimits() bool {
	const mostWays, mostBytes = 120, 4000
	ways, bytes := len(e.Facts), 0
	for _, f := range e.Facts {
		ways += len(f.Also)
		for _, element := range slices.Concat(append([][]isbd.Element{f.Elements}, f.Also...)...) {
			bytes += 1 + len(element.Text)
		}
	}
	return ways <= mostWays && bytes <= mostBytes
}
