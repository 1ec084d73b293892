package store

import (
	"strings"

	"fasciculo/model"
	"fasciculo/model/identifier"
	"fasciculo/model/plain"
)

// maxSearchWords bounds the cost of a search. Words past it are ignored.
const maxSearchWords = 32

// sought is what is asked of the index: an expression in which each word is quoted, so that none is taken for an operator, and single letters.
type sought struct {
	expression string
	initials   initials
}

func soughtIn(text string) sought {
	if issn, err := identifier.ParseISSN(text); err == nil && !strings.Contains(text, issn.Compact()[:4]+"-") {
		text = string(issn) // It may be a cover's barcode.
	}
	words := plain.Words(text)
	if kind := identifier.Detect(text); kind == identifier.TypeISSN || kind == identifier.TypeISBN || kind == identifier.TypeISMN {
		if number := model.StandardNumber(text); len(number) == len("9780306406157") {
			return sought{expression: `"` + number + `"`}
		}
		if whole := strings.Join(plain.Words(identifier.AsTyped(text)), ""); whole != "" && len(words) > 1 {
			// "1978-1990" has the shape of an ISSN, so the groups are tried too.
			return sought{expression: strings.TrimSuffix(`"`+whole+`*" OR (`+wordsStarting(words).expression+`)`, ` OR ()`)}
		}
	}
	return wordsStarting(append(decimalsIn(text), words...))
}

func wordsStarting(starts []string) sought { return allWords(starts, "*") }

func allWords(words []string, ending string) (s sought) {
	var terms []string
	words = unjoined(words)
	for _, word := range words[:min(len(words), maxSearchWords)] {
		if len(word) == 1 {
			s.initials |= initialOf[word[0]]
		} else {
			terms = append(terms, `"`+word+ending+`"`)
		}
	}
	s.expression = strings.Join(terms, " ")
	return s
}

// in returns the SQL for the records that have it all in a scope. Its one column, found, may have those in the bin.
func (s sought) in(scope Scope) (string, []any) {
	words, letters := `record_words`, `initials`
	if scope == InTitles || scope == InNames || scope == InSubjects {
		words, letters = string(scope), string(scope)+`_initials`
	}
	lettered := `records INDEXED BY records_to_sort WHERE deleted_at IS NULL AND ` + letters + ` & ? = ?`
	switch {
	case s.initials == 0:
		return `SELECT docid AS found FROM record_words WHERE ` + words + ` MATCH ?`, []any{s.expression}
	case s.expression == "":
		return `SELECT id AS found FROM ` + lettered, []any{s.initials, s.initials}
	}
	return `SELECT id AS found FROM record_words CROSS JOIN ` + lettered + ` AND id = docid AND ` + words + ` MATCH ?`,
		[]any{s.initials, s.initials, s.expression}
}
