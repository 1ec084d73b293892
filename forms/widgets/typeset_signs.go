package widgets

import (
	"strings"

	"fyne.io/fyne/v2"
)

// signs are missing from Fyne's text font, which would leave them to the system's fonts.
// Its monospace font has them all, and its symbol font, which draws them better, has most.
const (
	onlyInMonospace = "−✓"
	signs           = "←↑→↓↳␣" + onlyInMonospace
)

func isSigns(text string) bool { return strings.Trim(text, signs) == "" }

// cutAtSigns returns the signs, or the other characters, with which a text starts, and the rest.
func cutAtSigns(text string) (head, rest string) {
	end := strings.IndexAny(text, signs)
	switch {
	case end < 0:
		return text, ""
	case end == 0:
		end = len(text) - len(strings.TrimLeft(text, signs))
	}
	return text[:end], text[end:]
}

// style returns that of some text of a run, which is all signs or has none.
func (t *typeset) style(text string, run int) fyne.TextStyle {
	style := t.runs[run].Style
	switch {
	case !isSigns(text) || style.Monospace:
		return style
	case strings.ContainsAny(text, onlyInMonospace):
		return fyne.TextStyle{Monospace: true}
	}
	return fyne.TextStyle{Symbol: true}
}
