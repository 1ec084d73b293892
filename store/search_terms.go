package store

import (
	"regexp"
	"strings"

	"fasciculo/model"
	"fasciculo/model/access"
	"fasciculo/model/identifier"
	"fasciculo/model/isbd"
	"fasciculo/model/marc"
	"fasciculo/model/plain"
)

// maxSearchWords bounds the cost of a search. Words past it are ignored.
const maxSearchWords = 32

// joinedNumber matches a number written in groups, such as an ISSN or an ISBN.
var joinedNumber = regexp.MustCompile(`[0-9]+(?:[- ][0-9]+)*[- ](?:[0-9]+x?|x\b)`)

// terms are the words that a record is found by, in the columns of the index, and its standard numbers.
type terms struct {
	titles, names, subjects, classes, shelves, words string
	numbers                                          []string
}

func searchable(text string) string {
	if plain.IsASCII(text) {
		return text // SQLite cuts and folds that as plain.Words would.
	}
	return strings.Join(plain.Words(text), " ")
}

type wordList struct{ strings.Builder }

func (w *wordList) add(texts ...string) {
	for _, text := range texts {
		w.WriteString(searchable(text))
		w.WriteByte(' ')
	}
}

// addNumber adds a number whole as well, so that it is found typed either way, and returns it if it is a standard one.
func (w *wordList) addNumber(text string) string {
	for _, number := range joinedNumber.FindAllString(plain.Fold(text), -1) {
		w.add(strings.Join(plain.Words(number), ""))
	}
	number := model.StandardNumber(text)
	if len(number) == len("9780306406157") {
		w.add(number) // An ISBN of either length then finds it.
	}
	return number
}

// searchTerms takes a record, and what only its MARC record says.
func searchTerms(r model.Record, more marc.Terms) (t terms) {
	var titles, names, subjects, classes, words wordList
	for _, part := range r.Tree() {
		for _, e := range part.Elements {
			switch e.Kind {
			case isbd.Title, isbd.PartNumber, isbd.PartTitle, isbd.ParallelTitle, isbd.OtherTitle, isbd.NextTitle, isbd.NextWork, isbd.KeyTitle:
				titles.add(e.Text)
			case isbd.Responsibility, isbd.EditionResponsibility, isbd.Heading:
				names.add(e.Text)
			case isbd.Number, isbd.SeriesISSN:
				words.add(e.Text)
				// An article's ISSN is its host's.
				if number := words.addNumber(e.Text); number != "" && e.Kind == isbd.Number && part.Depth == 0 && r.Level != isbd.Analytic {
					t.numbers = append(t.numbers, number)
				}
			default:
				words.add(e.Text)
			}
		}
	}
	for _, p := range r.Access {
		switch p.Kind {
		case access.Title:
			titles.add(p.Text)
		case access.Subject:
			subjects.add(p.Text)
		case access.Class:
			if classes.add(p.Text); strings.ContainsAny(p.Text, "/'") && p.Source == access.Dewey {
				classes.add(unsegmented.Replace(p.Text))
			}
		default:
			names.add(p.Text)
		}
	}
	titles.add(more.Titles...)
	names.add(more.Names...)
	subjects.add(more.Subjects...)
	words.add(more.Others...)
	words.add(r.URLs...)
	for _, number := range more.Numbers {
		words.add(number)
		words.addNumber(number)
	}
	t.titles, t.names, t.subjects, t.classes, t.words = titles.String(), names.String(), subjects.String(), classes.String(), words.String()
	return t
}

// unsegmented takes away the marks at which a Dewey number may be shortened.
var unsegmented = strings.NewReplacer("/", "", "'", "")

var decimalNumber = regexp.MustCompile(`(?:^| )([0-9]+(?:\.[0-9]+)+)`)

// matchExpression quotes each word, so that none is taken for an operator.
func matchExpression(text string) string {
	if issn, err := identifier.ParseISSN(text); err == nil && !strings.Contains(text, issn.Compact()[:4]+"-") {
		text = string(issn) // It may be a cover's barcode.
	}
	words := plain.Words(text)
	if kind := identifier.Detect(text); kind == identifier.TypeISSN || kind == identifier.TypeISBN || kind == identifier.TypeISMN {
		if number := model.StandardNumber(text); len(number) == len("9780306406157") {
			return `"` + number + `"`
		}
		if whole := strings.Join(plain.Words(identifier.AsTyped(text)), ""); whole != "" && len(words) > 1 {
			// "1978-1990" has the shape of an ISSN, so the groups are tried too.
			return `"` + whole + `*" OR (` + allWords(words) + `)`
		}
	}
	expression := allWords(words)
	for _, number := range decimalNumber.FindAllStringSubmatch(text, maxSearchWords) { // The parts of 551.4 must stand together.
		expression += ` "` + strings.ReplaceAll(number[1], ".", " ") + `*"`
	}
	return expression
}

func allWords(words []string) string {
	terms := make([]string, min(len(words), maxSearchWords))
	for i := range terms {
		terms[i] = `"` + words[i] + `*"`
	}
	return strings.Join(terms, " ")
}
