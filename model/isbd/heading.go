package isbd

import (
	"slices"
	"strings"

	"fasciculo/model/lazy"
	"fasciculo/model/plain"
)

var (
	roleWords = lazy.Regexp(`^(?:.*\b(?:por|by)|de) `)
	omission  = lazy.Regexp(` ?(?:\.\.\.|…).*$`)
)

// Inverted returns a statement of responsibility as a heading, surname first:
// "por John Vaizey" gives "Vaizey, John". It is a proposal, which takes only the
// last word for the surname and leaves longer statements alone.
func Inverted(statement string) string {
	name := roleWords().ReplaceAllString(plain.Clean(statement), "")
	rest := omission().FindString(name)
	words := strings.Fields(strings.TrimSuffix(name, rest))
	isName := !slices.ContainsFunc(words, func(word string) bool { return Capitalise(word) != word || strings.Contains(word, ",") })
	if len(words) < 2 || len(words) > 3 || !isName {
		return name
	}
	return words[len(words)-1] + ", " + strings.Join(words[:len(words)-1], " ") + rest
}

// liftHeading puts the heading first, and takes its element out of the body (NOM 0.4.1).
func liftHeading(shown []placed) []placed {
	at := slices.IndexFunc(shown, func(e placed) bool { return e.Kind == Heading })
	if at < 0 {
		at = slices.IndexFunc(shown, func(e placed) bool { return e.Heading && e.Kind != Title })
	}
	if at < 0 {
		return shown
	}
	heading := shown[at]
	heading.Kind, heading.row = Heading, nomTable[tableOrder[Heading]]
	body := slices.DeleteFunc(shown, func(e placed) bool { return e.index == heading.index || e.Heading && e.Kind != Title })
	return slices.Insert(body, 0, heading)
}
