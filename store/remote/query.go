package remote

import (
	"cmp"
	"slices"
	"strings"

	"golang.org/x/text/unicode/norm"

	"fasciculo/model"
	"fasciculo/model/finding"
	"fasciculo/model/identifier"
	"fasciculo/model/isbd"
	"fasciculo/model/lazy"
	"fasciculo/model/plain"
)

// Query is what is looked for: an ISSN, an ISBN, or else words of a title and of an author.
type Query struct {
	ISSN identifier.ISSN
	// ISBN is valid, and as it was typed.
	ISBN          string
	Title, Author string
}

// numberShape is that of a text that can only be meant as a standard number. Two years may be a title.
var (
	numberShape = lazy.Regexp(`^(?i:(?:is[sb]n:? ?)?[0-9][0-9 -]{6,}[0-9x])$`)
	twoYears    = lazy.Regexp(`^(?:1[4-9]|20)[0-9]{2} ?- ?(?:1[4-9]|20)[0-9]{2}$`)
)

// ReadQuery takes a standard number, a cover's barcode or some words of a title, and any of an author. It refuses a number that is wrong.
func ReadQuery(text, author string) (Query, error) {
	text = plain.Clean(text)
	issn, notISSN := identifier.ParseISSN(text)
	_, notISBN := identifier.ParseISBN(text)
	switch kind := identifier.Detect(text); {
	case notISSN == nil:
		return Query{ISSN: issn}, nil
	case notISBN == nil:
		return Query{ISBN: identifier.AsTyped(text)}, nil
	case !numberShape().MatchString(text) || twoYears().MatchString(text):
		return Words(text, author)
	case kind == identifier.TypeISSN:
		return Query{}, notISSN
	case kind == identifier.TypeISBN:
		return Query{}, notISBN
	}
	return Query{}, finding.Refuse("lookup.not_a_number", plain.Shorten(text, 40))
}

// Words returns the query for a title and an author, either of which may be empty.
func Words(title, author string) (Query, error) {
	q := Query{Title: strings.Join(wordsOf(title), " "), Author: strings.Join(wordsOf(author), " ")}
	if q == (Query{}) {
		return q, finding.Refuse("lookup.nothing_asked")
	}
	return q, nil
}

// wordsOf leaves out the marks that stand alone, and what is past the most that a server is sent.
func wordsOf(text string) []string {
	const most, longest = 12, 400
	words := slices.DeleteFunc(strings.Fields(plain.Shorten(plain.Clean(text), longest)), func(word string) bool { return len(plain.Words(word)) == 0 })
	return words[:min(len(words), most)]
}

// For returns the query for a record: by its number if it has one, or else by its title and any main author's surname. It is empty if there is neither.
func For(r model.Record) Query {
	issn, _ := isbd.ISSN(r.Elements)
	switch isbn := isbd.ISBN(r.Elements); {
	case r.Level == isbd.Analytic: // Its number is its host's.
	case issn != "" && (r.IsSerial() || isbn == ""):
		return Query{ISSN: issn}
	case isbn != "":
		return Query{ISBN: isbn}
	}
	title, surname := isbd.First(r.Elements, isbd.Title), ""
	if title == "" {
		return Query{}
	} else if before, _, inverted := strings.Cut(r.MainEntry().Text, ","); inverted {
		surname = before
	}
	q, err := ReadQuery(title, surname) // A cover may have been scanned in its place.
	if err != nil {
		q, _ = Words(title, surname)
	}
	return q
}

// Number returns the query's as model.StandardNumber has it, or "".
func (q Query) Number() string { return model.StandardNumber(cmp.Or(string(q.ISSN), q.ISBN)) }

// Text returns what ReadQuery takes first.
func (q Query) Text() string { return cmp.Or(string(q.ISSN), q.ISBN, q.Title) }

// spellings returns the ways in which a server may have indexed it, the likeliest first. Those of one list are all
// asked, since records may have either, and a further list only while nothing has been found.
func (q Query) spellings(ranges *identifier.Ranges) [][]Query {
	switch {
	case q.ISSN != "":
		return [][]Query{{q}, {{ISSN: identifier.ISSN(q.ISSN.Compact())}}}
	case q.ISBN != "":
		parts, _, _ := identifier.SplitISBN(q.ISBN, ranges)
		whole := func(p identifier.ISBNParts) Query { return Query{ISBN: strings.ReplaceAll(p.String(), "-", "")} }
		lengths, hyphenated := []Query{whole(parts)}, []Query{{ISBN: parts.String()}}
		if other, exists := parts.Converted(); exists {
			lengths, hyphenated = append(lengths, whole(other)), append(hyphenated, Query{ISBN: other.String()})
		}
		if parts.Publisher == "" { // It is not known where the hyphens go.
			return [][]Query{lengths}
		}
		return [][]Query{lengths, hyphenated}
	}
	all := [][]Query{{q}}
	for _, respell := range []func(string) string{norm.NFD.String, plain.Fold} {
		if !plain.IsASCII(q.Title + q.Author) {
			all = append(all, []Query{{Title: respell(q.Title), Author: respell(q.Author)}})
		}
	}
	return slices.CompactFunc(all, slices.Equal)
}

// isMetBy reports whether a record has the number that was asked for as its own. An article has only its host's.
func (q Query) isMetBy(r model.Record) bool {
	number := q.Number()
	return number == "" || r.Level != isbd.Analytic &&
		slices.ContainsFunc(r.Elements, func(e isbd.Element) bool { return e.Kind == isbd.Number && model.StandardNumber(e.Text) == number })
}
