package store

import (
	"regexp"
	"strings"

	"fasciculo/model"
	"fasciculo/model/identifier"
	"fasciculo/model/isbd"
	"fasciculo/model/plain"
)

// maxSearchWords bounds the cost of a search. Words past it are ignored.
const maxSearchWords = 32

// joinedNumber matches a number written in groups, such as an ISSN or an ISBN.
var joinedNumber = regexp.MustCompile(`[0-9]+(?:[- ][0-9]+)*[- ](?:[0-9]+x?|x\b)`)

// searchTerms returns the words that a record is found by, and its standard numbers. A
// number is among the words both in its groups and whole, so it is found typed either way.
func searchTerms(r model.Record) (string, []string) {
	var (
		words   strings.Builder
		numbers []string
	)
	add := func(text string) { words.WriteString(text + " ") }
	for _, part := range r.Tree() {
		for _, e := range part.Elements {
			if plain.IsASCII(e.Text) {
				add(e.Text) // SQLite cuts and folds that as plain.Words would.
			} else {
				add(strings.Join(plain.Words(e.Text), " "))
			}
			if e.Kind != isbd.Number && e.Kind != isbd.SeriesISSN {
				continue
			}
			for _, number := range joinedNumber.FindAllString(plain.Fold(e.Text), -1) {
				add(strings.Join(plain.Words(number), ""))
			}
			number := model.StandardNumber(e.Text)
			if len(number) == len("9780306406157") {
				add(number) // An ISBN of either length then finds it.
			}
			if number != "" && e.Kind == isbd.Number && part.Depth == 0 {
				numbers = append(numbers, number)
			}
		}
	}
	return words.String(), numbers
}

// matchExpression quotes each word, so that none is taken for an operator.
func matchExpression(text string) string {
	if issn, err := identifier.ParseISSN(text); err == nil && !strings.Contains(text, issn.Compact()[:4]+"-") {
		text = string(issn) // It may be a cover's barcode.
	}
	words := plain.Words(text)
	if kind := identifier.Detect(text); kind == identifier.TypeISSN || kind == identifier.TypeISBN {
		if isbn, err := identifier.ParseISBN(text); err == nil {
			return `"` + string(isbn.Thirteen()) + `"`
		}
		if whole := strings.Join(plain.Words(identifier.AsTyped(text)), ""); whole != "" && len(words) > 1 {
			// "1978-1990" has the shape of an ISSN, so the groups are tried too.
			return `"` + whole + `*" OR (` + allWords(words) + `)`
		}
	}
	return allWords(words)
}

func allWords(words []string) string {
	terms := make([]string, min(len(words), maxSearchWords))
	for i := range terms {
		terms[i] = `"` + words[i] + `*"`
	}
	return strings.Join(terms, " ")
}
