package store

import (
	"regexp"
	"strings"

	"fasciculo/model"
	"fasciculo/model/access"
	"fasciculo/model/isbd"
	"fasciculo/model/marc"
	"fasciculo/model/plain"
)

// joinedNumber matches a number written in groups, such as an ISSN or an ISBN.
var joinedNumber = regexp.MustCompile(`[0-9]+(?:[- ][0-9]+)*[- ](?:[0-9]+x?|x\b)`)

// terms are the words that a record is found by, in the columns of the index, and its standard numbers.
type terms struct {
	titles, names, subjects, shelves, words string
	numbers                                 []string
	// initials are those of all the columns, and then of the first three.
	initials, titleInitials, nameInitials, subjectInitials initials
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

// scopeOf returns the column of the index for a kind of element.
func scopeOf(kind isbd.Kind) Scope {
	switch kind {
	case isbd.Title, isbd.PartNumber, isbd.PartTitle, isbd.ParallelTitle, isbd.OtherTitle, isbd.NextTitle, isbd.NextWork, isbd.KeyTitle:
		return InTitles
	case isbd.Responsibility, isbd.EditionResponsibility, isbd.Heading:
		return InNames
	default:
		return ""
	}
}

// searchTerms takes a record, and what only its MARC record says.
func searchTerms(r model.Record, more marc.Terms) (t terms) {
	w, tree := wordLists.Get().(*wordList), r.Tree()
	defer wordLists.Put(w)
	*w = wordList{text: w.text[:0], folded: w.folded}
	column := func(scope Scope, of func(access.Kind) bool, texts []string) {
		for _, part := range tree {
			for _, e := range part.Elements {
				if scopeOf(e.Kind) == scope {
					w.add(e.Text)
				}
			}
		}
		for _, p := range r.Access {
			if of(p.Kind) {
				w.add(p.Text)
			}
		}
		w.add(texts...)
	}
	column(InTitles, func(k access.Kind) bool { return k == access.Title }, append(more.Titles, r.Abbreviated))
	t.titles, t.titleInitials = w.take()
	column(InNames, access.Kind.IsName, more.Names)
	t.names, t.nameInitials = w.take()
	column(InSubjects, func(k access.Kind) bool { return k == access.Subject }, more.Subjects)
	t.subjects, t.subjectInitials = w.take()
	w.isLast = true
	column("", func(k access.Kind) bool { return k == access.Class }, more.Others)
	for _, p := range r.Access {
		if p.Source == access.Dewey && strings.ContainsAny(p.Text, "/'") {
			w.add(unsegmented.Replace(p.Text))
		}
	}
	w.add(r.URLs...)
	w.add(r.Kept.Texts()...)
	for _, number := range more.Numbers {
		w.add(number)
		w.addNumber(number)
	}
	for _, part := range tree {
		for _, e := range part.Elements {
			if e.Kind != isbd.Number && e.Kind != isbd.SeriesISSN {
				continue
			}
			// An article's ISSN is its host's.
			if number := w.addNumber(e.Text); number != "" && e.Kind == isbd.Number && part.Depth == 0 && r.Level != isbd.Analytic {
				t.numbers = append(t.numbers, number)
			}
		}
	}
	t.words, t.initials = w.take()
	t.initials |= t.titleInitials | t.nameInitials | t.subjectInitials
	return t
}

// unsegmented takes away the marks at which a Dewey number may be shortened.
var unsegmented = strings.NewReplacer("/", "", "'", "")
