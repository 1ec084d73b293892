package learn

import (
	"slices"
	"strings"

	"fasciculo/model/plain"
)

func (m Mistake) isOfText() bool {
	return (m.Fault == WrongText || m.Fault == MissingText || m.Fault == ExtraText) && plain.Fold(m.Want) != plain.Fold(m.Got)
}

// joinMoves makes one mistake of words that are missing in one place and extra
// in another, together with what their move did to the marks between and beside.
func (m *marker) joinMoves() {
	var missing, extra []string
	for _, x := range m.Mistakes {
		if x.isOfText() {
			missing, extra = append(missing, plain.Words(x.Want)...), append(extra, plain.Words(x.Got)...)
		}
	}
	allIn := func(text string, words []string) bool {
		return !slices.ContainsFunc(plain.Words(text), func(w string) bool { return !slices.Contains(words, w) })
	}
	isMoved := func(x Mistake) bool { return x.isOfText() && allIn(x.Want, extra) && allIn(x.Got, missing) }
	first := slices.IndexFunc(m.Mistakes, isMoved)
	wanted := slices.IndexFunc(m.Mistakes, func(x Mistake) bool { return isMoved(x) && x.Want != "" })
	if wanted < 0 {
		return
	}
	last, moved := len(m.Mistakes)-1, m.Mistakes[wanted]
	for !isMoved(m.Mistakes[last]) {
		last--
	}
	moved.Fault, moved.Skill, moved.spans, moved.Got = OutOfOrder, Ordering, 0, m.Mistakes[first].Got
	moved.From, moved.To = m.Mistakes[first].From, m.Mistakes[last].To
	if whole := moved.Of.Text; m.Mistakes[wanted].spans == 0 && isEachOf(m.Mistakes[first:last+1], whole) {
		moved.Fault, moved.Skill, moved.Want, moved.Got = WrongText, Copying, whole, m.Answer[moved.From:moved.To]
	}
	joined := []Mistake{moved}
	for _, x := range m.Mistakes[first:last] {
		if x.Fault == MissingText && !isMoved(x) {
			x.From, x.To = moved.To, moved.To
			joined = append(joined, x)
		}
	}
	m.Mistakes = slices.DeleteFunc(slices.Replace(m.Mistakes, first, last+1, joined...), func(x Mistake) bool { return x.beside })
}

// isEachOf reports whether some mistakes only shuffle the words of one text.
func isEachOf(mistakes []Mistake, text string) bool {
	return !slices.ContainsFunc(mistakes, func(x Mistake) bool { return x.Of.Text != text })
}

// joinPairs drops the second half of a pair of brackets or parentheses that is missing, extra or of the wrong kind.
func (m *marker) joinPairs() {
	bare := strings.NewReplacer("(", "", ")", "", "[", "", "]", "")
	only := func(signs, text string) string {
		return strings.Map(func(r rune) rune {
			if strings.ContainsRune(signs, r) {
				return r
			}
			return -1
		}, text)
	}
	open := 0
	m.Mistakes = slices.DeleteFunc(m.Mistakes, func(x Mistake) bool {
		opens := only("([", x.Want) != only("([", x.Got)
		if open > 0 && !opens && only(")]", x.Want) != only(")]", x.Got) && evenOut(bare.Replace(x.Want)) == bare.Replace(x.Got) {
			open--
			return true
		}
		if opens {
			open++
		}
		return false
	})
}
