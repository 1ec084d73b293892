package isbd

import (
	"slices"
	"strings"
	"unicode"
)

// Capitalise returns text with its first letter in upper case, unless a digit comes first.
func Capitalise(text string) string {
	chars := []rune(text)
	if at := slices.IndexFunc(chars, func(r rune) bool { return unicode.IsLetter(r) || unicode.IsDigit(r) }); at >= 0 {
		chars[at] = unicode.ToTitle(chars[at])
	}
	return string(chars)
}

// SentenceCase returns text with no capital but the first (ISBD(G) 0.8). Where
// the text is not all capitals, its acronyms are kept.
func SentenceCase(text string) string {
	shouted := text == strings.ToUpper(text)
	words := strings.Split(text, " ")
	for i, word := range words {
		if shouted || word != strings.ToUpper(word) || len([]rune(word)) == 1 {
			words[i] = strings.ToLower(word)
		}
	}
	return Capitalise(strings.Join(words, " "))
}
