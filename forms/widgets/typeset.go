package widgets

import (
	"sort"
	"strings"

	"fyne.io/fyne/v2"
)

// fragment is the part of one run that lies on one line.
type fragment struct {
	text      string
	run, line int
	x, width  float32
}

// typeset is runs broken into lines of one width. A width of 0 has no limit.
type typeset struct {
	runs                    []Run
	size, width, lineHeight float32
	fragments               []fragment
	lineWidths              []float32
	cut                     bool
}

func setType(runs []Run, size, width float32, overflow overflow) *typeset {
	t := &typeset{runs: runs, size: size, width: width, lineWidths: []float32{0}}
	t.lineHeight = fyne.MeasureText("M", size, fyne.TextStyle{}).Height
	if overflow == wrap {
		t.wrap()
	} else {
		t.oneLine()
	}
	return t
}

func (t *typeset) measure(text string, run int) (width float32) {
	for text != "" {
		var head string
		head, text = cutAtSigns(text)
		width += fyne.MeasureText(head, t.size, t.style(head, run)).Width
	}
	return width
}

func (t *typeset) used() float32 { return t.lineWidths[len(t.lineWidths)-1] }

func (t *typeset) fits(width float32) bool { return t.width <= 0 || t.used()+width <= t.width+0.5 }

func (t *typeset) newLine() { t.lineWidths = append(t.lineWidths, 0) }

// put adds text to the current line.
func (t *typeset) put(text string, run int) {
	for text != "" {
		var head string
		head, text = cutAtSigns(text)
		t.putFragment(head, run)
	}
}

func (t *typeset) putFragment(text string, run int) {
	line, width := len(t.lineWidths)-1, t.measure(text, run)
	last := len(t.fragments) - 1
	if last >= 0 && t.fragments[last].run == run && t.fragments[last].line == line && isSigns(t.fragments[last].text) == isSigns(text) {
		t.fragments[last].text += text
		t.fragments[last].width += width
	} else {
		t.fragments = append(t.fragments, fragment{text: text, run: run, line: line, x: t.used(), width: width})
	}
	t.lineWidths[line] += width
}

// split returns as much of text as fits on the line with a suffix, and the rest.
func (t *typeset) split(text, suffix string, run int) (head, rest string) {
	chars := []rune(text)
	const longestLine = 600 // More characters than any screen holds, to bound the measuring.
	n := sort.Search(min(len(chars), longestLine), func(n int) bool { return !t.fits(t.measure(string(chars[:n+1])+suffix, run)) })
	return string(chars[:n]), string(chars[n:])
}

func (t *typeset) oneLine() {
	const ellipsis = "…"
	for i, run := range t.runs {
		if !t.fits(t.measure(run.Text, i)) {
			head, _ := t.split(run.Text, ellipsis, i)
			t.put(strings.TrimRight(head, " ")+ellipsis, i)
			t.cut = true
			return
		}
		t.put(run.Text, i)
	}
}

// wrap gathers the pieces of each word, which may span runs, and places it whole.
func (t *typeset) wrap() {
	var word []fragment
	for i, run := range t.runs {
		for text := run.Text; text != ""; {
			end := strings.IndexAny(text, " \n")
			if end < 0 {
				word = append(word, fragment{text: text, run: i})
				break
			}
			t.putWord(append(word, fragment{text: text[:end], run: i}))
			if text[end] == '\n' {
				t.newLine()
			} else {
				t.put(" ", i)
			}
			word, text = word[:0], text[end+1:]
		}
	}
	t.putWord(word)
}

func (t *typeset) putWord(word []fragment) {
	var width float32
	for _, piece := range word {
		width += t.measure(piece.text, piece.run)
	}
	if width > 0 && t.used() > 0 && !t.fits(width) {
		t.newLine()
	}
	for _, piece := range word {
		// A word longer than the line is broken anywhere.
		for piece.text != "" && !t.fits(t.measure(piece.text, piece.run)) {
			head, rest := t.split(piece.text, "", piece.run)
			if head == "" && t.used() == 0 {
				break
			}
			t.put(head, piece.run)
			t.newLine()
			piece.text = rest
		}
		t.put(piece.text, piece.run)
	}
}
