package widgets

import (
	"slices"
	"strings"
	"unicode"

	"fasciculo/model/plain"
)

// reorder puts each line's fragments in the order in which they are seen. Fyne
// draws a right-to-left word rightly, but misplaces it among digits, signs and
// Latin words, so each of those becomes a fragment of its own.
func (t *typeset) reorder(rightToLeft bool) {
	if !rightToLeft && !slices.ContainsFunc(t.runs, func(run Run) bool { return strings.ContainsFunc(run.Text, plain.IsRightToLeft) }) {
		return
	}
	logical := t.fragments
	t.fragments = nil
	for len(logical) > 0 {
		line := logical[0].line
		var (
			chars []rune
			runs  []int
		)
		for ; len(logical) > 0 && logical[0].line == line; logical = logical[1:] {
			for _, char := range logical[0].text {
				chars, runs = append(chars, char), append(runs, logical[0].run)
			}
		}
		t.lineWidths[line] = 0
		for _, stretch := range plain.VisualOrder(chars, rightToLeft) {
			for _, f := range pieces(chars, runs, stretch) {
				f.line, f.x, f.width = line, t.lineWidths[line], t.measure(f.text, f.run)
				t.lineWidths[line] += f.width
				t.fragments = append(t.fragments, f)
			}
		}
	}
}

// pieces cuts a stretch at each change of run and around each right-to-left
// word, and returns the pieces from the left.
func pieces(chars []rune, runs []int, stretch plain.Stretch) []fragment {
	inWord := func(at int) bool {
		return stretch.RightToLeft && (plain.IsRightToLeft(chars[at]) || unicode.IsMark(chars[at]))
	}
	var fragments []fragment
	for start, end := stretch.Start, 0; start < stretch.End; start = end {
		for end = start + 1; end < stretch.End && runs[end] == runs[start] && inWord(end) == inWord(start); {
			end++
		}
		text := string(chars[start:end])
		if stretch.RightToLeft && !inWord(start) {
			text = plain.Mirrored(text)
		}
		fragments = append(fragments, fragment{text: text, run: runs[start]})
	}
	if stretch.RightToLeft {
		slices.Reverse(fragments)
	}
	return fragments
}
