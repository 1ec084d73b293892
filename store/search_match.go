package store

import (
	"strings"

	"fasciculo/model"
	"fasciculo/model/identifier"
	"fasciculo/model/plain"
	"fasciculo/store/internal/engine"
)

// maxSearchWords bounds the cost of a search. Words past it are ignored.
const maxSearchWords = 32

// sought is what is asked of the index: all the words of any one list, and some single letters.
type sought struct {
	anyOf    [][]engine.Word
	initials initials
}

func soughtIn(text string) sought {
	if issn, err := identifier.ParseISSN(text); err == nil && !strings.Contains(text, issn.Compact()[:4]+"-") {
		text = string(issn) // It may be a cover's barcode.
	}
	words := plain.Words(text)
	if kind := identifier.Detect(text); kind == identifier.TypeISSN || kind == identifier.TypeISBN || kind == identifier.TypeISMN {
		if number := model.StandardNumber(text); len(number) == len("9780306406157") {
			return allWords([]string{number}, false)
		}
		if whole := strings.Join(plain.Words(identifier.AsTyped(text)), ""); whole != "" && len(words) > 1 {
			// "1978-1990" has the shape of an ISSN, so the groups are tried too.
			return sought{anyOf: append(wordsStarting([]string{whole}).anyOf, wordsStarting(words).anyOf...)}
		}
	}
	return wordsStarting(append(decimalsIn(text), words...))
}

func wordsStarting(starts []string) sought { return allWords(starts, true) }

func allWords(words []string, arePrefixes bool) (s sought) {
	var terms []engine.Word
	words = unjoined(words)
	for _, word := range words[:min(len(words), maxSearchWords)] {
		if len(word) == 1 {
			s.initials |= initialOf[word[0]]
		} else {
			terms = append(terms, engine.Word{Text: word, IsPrefix: arePrefixes})
		}
	}
	if len(terms) > 0 {
		s.anyOf = append(s.anyOf, terms)
	}
	return s
}

// in returns the SQL for the records that have it all in a scope. Its one column, found, may have those in the bin.
func (s sought) in(index engine.Index, scope Scope) (string, []any) {
	column, letters := "", `initials`
	if scope == InTitles || scope == InNames || scope == InSubjects {
		column, letters = string(scope), string(scope)+`_initials`
	}
	const records = `records INDEXED BY records_to_sort`
	matches, words := index.Match(column, s.anyOf)
	lettered := ` WHERE deleted_at IS NULL AND ` + letters + ` & ? = ?`
	switch {
	case s.initials == 0:
		return `SELECT docid AS found FROM (` + matches + `) AS matching`, []any{words}
	case len(s.anyOf) == 0:
		return `SELECT id AS found FROM ` + records + lettered, []any{s.initials, s.initials}
	}
	return `SELECT id AS found FROM (` + matches + `) AS matching CROSS JOIN ` + records + ` ON id = docid` + lettered, []any{words, s.initials, s.initials}
}
