package issuecode

import (
	"strings"
	"unicode"
	"unicode/utf8"

	"fasciculo/model/numeral"
	"fasciculo/model/plain"
)

type tokenKind uint8

const (
	endOfText tokenKind = iota
	word
	digits
	mark
	// quoted is text between « and », which is never read as numbering.
	quoted
)

// token is a word, a number or a sign of a designation. The point or the º that follows one is part of it.
type token struct {
	// text is folded.
	text       string
	value      int
	start, end int
	kind       tokenKind
	// glued is set where no space comes before it.
	glued, dotted, ordinal bool
}

func (t token) is(texts ...string) bool {
	for _, text := range texts {
		if t.text == text && t.kind != quoted {
			return true
		}
	}
	return false
}

func isDigit(r rune) bool { return r >= '0' && r <= '9' }

func isOrdinalSign(r rune) bool { return r == 'º' || r == 'ª' || r == '°' || r == '˚' }

func isLetter(r rune) bool { return (unicode.IsLetter(r) || unicode.IsMark(r)) && !isOrdinalSign(r) }

// runEnd returns where a run of some kind of character ends.
func runEnd(s string, from int, within func(rune) bool) int {
	if n := strings.IndexFunc(s[from:], func(r rune) bool { return !within(r) }); n >= 0 {
		return from + n
	}
	return len(s)
}

// tokenise splits clean text. Square brackets and question marks, with which a cataloguer supplies or doubts, are passed over.
func tokenise(s string) []token {
	tokens := make([]token, 0, 8)
	for at, glued := 0, false; at < len(s); {
		char, size := utf8.DecodeRuneInString(s[at:])
		t := token{kind: mark, start: at, end: at + size, glued: glued}
		switch last := len(tokens) - 1; {
		case char == ' ' || char == '[' || char == ']' || char == '?' || char == '¿':
			at, glued = t.end, glued && char != ' '
			continue
		case last >= 0 && tokens[last].kind != mark && (char == '.' && glued || isOrdinalSign(char)):
			at, glued = tokens[last].extend(s, char, t.end), true
			continue
		case char == '«':
			t.kind, t.end = quoted, min(len(s), runEnd(s, t.end, func(r rune) bool { return r != '»' })+len("»"))
		case isDigit(char):
			t.kind, t.end = digits, digitsEnd(s, at)
		case isLetter(char):
			t.kind, t.end = word, runEnd(s, at, isLetter)
		}
		t.read(s[t.start:t.end])
		tokens, at, glued = append(tokens, t), t.end, true
	}
	return tokens
}

// extend adds a point or an ordinal sign to a token, and returns its new end.
func (t *token) extend(s string, sign rune, end int) int {
	t.dotted, t.ordinal, t.end = t.dotted || sign == '.', t.ordinal || sign != '.', end
	if sign != '.' && runEnd(s, end, isLetter) == end+1 && s[end] == 's' { // n.ºs
		t.end++
	}
	return t.end
}

func (t *token) read(text string) {
	if t.kind != digits {
		t.text = plain.Fold(text)
		return
	}
	t.text = strings.ReplaceAll(strings.ReplaceAll(text, ".", ""), ",", "")
	if len(strings.TrimLeft(t.text, "0")) > numeral.MaxDigits {
		t.kind = word
		return
	}
	for _, digit := range t.text {
		t.value = 10*t.value + int(digit-'0')
	}
}

// digitsEnd takes in the thousands of "12.345" and "12,345".
func digitsEnd(s string, from int) int {
	end := runEnd(s, from, isDigit)
	if s[from] != '0' && end < len(s) && runEnd(s, end+1, isDigit) == end+4 &&
		(s[end] == '.' && end-from <= 3 || s[end] == ',' && end-from <= 2) {
		return end + 4
	}
	return end
}
