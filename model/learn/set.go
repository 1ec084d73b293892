package learn

import (
	"encoding/json"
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
	maxSetExercises = 100
)

const setFormat = "fasciculo-exercises-1"

// Set is some exercises that a teacher hands out as a file.
type Set struct {
	Format    string     `json:"format"`
	Title     string     `json:"title"`
	Exercises []Exercise `json:"exercises"`
}

// File returns the set as it is saved.
func (s Set) File() ([]byte, error) {
	s.Format = setFormat
	return json.MarshalIndent(s, "", " ")
}

// ReadSet reads a set, and refuses one with an exercise that cannot be done.
func ReadSet(file []byte) (Set, error) {
	var s Set
	if len(file) > MaxSetBytes {
		return s, finding.Refuse("learn.set_too_large", strconv.Itoa(maxSetExercises))
	}
	file, _, err := transform.Bytes(unicode.BOMOverride(transform.Nop), file)
	switch {
	case err != nil || json.Unmarshal(file, &s) != nil || s.Format != setFormat || len(s.Exercises) == 0:
		return s, finding.Refuse("learn.not_a_set")
	case len(s.Exercises) > maxSetExercises:
		return s, finding.Refuse("learn.set_too_large", strconv.Itoa(maxSetExercises))
	}
	for i, e := range s.Exercises {
		if !slices.Contains(isbd.Profiles(), e.Profile) || !e.Usable() {
			return s, finding.Refuse("learn.bad_exercise", strconv.Itoa(i+1))
		}
	}
	return s, nil
}
