package plain

import (
	"slices"
	"strings"

	"golang.org/x/text/unicode/bidi"
)

// Stretch is part of a line that is written in one direction. Start and End count characters.
type Stretch struct {
	Start, End  int
	RightToLeft bool
}

func class(r rune) bidi.Class {
	properties, _ := bidi.LookupRune(r)
	return properties.Class()
}

// IsRightToLeft reports whether a character is a letter written from right to left.
func IsRightToLeft(r rune) bool {
	const firstHebrew = 0x590
	return r >= firstHebrew && (class(r) == bidi.R || class(r) == bidi.AL)
}

// Direction returns that of the first letter of a text, and whether it has one.
func Direction(text string) (rightToLeft, known bool) {
	for _, r := range text {
		if IsRightToLeft(r) || class(r) == bidi.L {
			return IsRightToLeft(r), true
		}
	}
	return false, false
}

// VisualOrder returns the stretches of a line in the order in which they are
// seen, from the left. The line is in logical order, in a paragraph of the given direction.
func VisualOrder(line []rune, rightToLeft bool) []Stretch {
	stretches := logicalStretches(line, rightToLeft)
	if rightToLeft {
		slices.Reverse(stretches)
		return stretches
	}
	// Numbers after right-to-left text are part of it, and turn round with it.
	var visual []Stretch
	group := 0
	for i, s := range stretches {
		if s.RightToLeft {
			visual = slices.Insert(visual, group, s)
			continue
		}
		end := s.Start
		for at := s.Start; i > 0 && at < s.End && class(line[at]) != bidi.L && line[at] != ' '; at++ {
			if class(line[at]) == bidi.EN || class(line[at]) == bidi.AN {
				end = at + 1
			}
		}
		if end > s.Start {
			visual = slices.Insert(visual, group, Stretch{Start: s.Start, End: end})
		}
		if end < s.End {
			visual = append(visual, Stretch{Start: end, End: s.End})
			group = len(visual)
		}
	}
	return visual
}

func logicalStretches(line []rune, rightToLeft bool) []Stretch {
	mark := "\u200e" // An invisible first letter sets the paragraph's direction.
	if rightToLeft {
		mark = "\u200f"
	}
	var paragraph bidi.Paragraph
	_, err := paragraph.SetString(mark + strings.ReplaceAll(string(settleBrackets(line)), "\n", " "))
	order, failure := paragraph.Order()
	if err != nil || failure != nil {
		return []Stretch{{End: len(line)}}
	}
	var stretches []Stretch
	for i := range order.NumRuns() {
		run := order.Run(i)
		if first, last := run.Pos(); last > 0 {
			stretches = append(stretches, Stretch{Start: max(first-1, 0), End: last, RightToLeft: run.Direction() == bidi.RightToLeft})
		}
	}
	return stretches
}

// settleBrackets returns the line with a letter in place of each bracket whose
// pair holds, and follows, text of one direction. It stands in for rule N0 of
// the bidirectional algorithm, which x/text applies to no pair.
func settleBrackets(line []rune) []rune {
	line = slices.Clone(line)
	var open []int
	for at, r := range line {
		if r == '(' || r == '[' {
			open = append(open, at)
		}
		if r != ')' && r != ']' || len(open) == 0 {
			continue
		}
		start := open[len(open)-1]
		open = open[:len(open)-1]
		before := slices.Clone(line[:start])
		slices.Reverse(before)
		context, known := Direction(string(before))
		if inside, lettered := Direction(string(line[start:at])); known && (!lettered || inside == context) {
			letter := 'a'
			if context {
				letter = 'א'
			}
			line[start], line[at] = letter, letter
		}
	}
	return line
}

// Mirrored returns right-to-left text as it is drawn from the left, with its brackets turned round.
func Mirrored(text string) string { return bidi.ReverseString(text) }
