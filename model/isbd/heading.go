package isbd

import (
	"slices"
	"strings"

	"fasciculo/model/access"
	"fasciculo/model/lazy"
	"fasciculo/model/plain"
)

var (
	roleWords = lazy.Regexp(`^(?:.*\b(?:por|by)|de) `)
	omission  = lazy.Regexp(` ?(?:\.\.\.|…).*$`)
)

// Inverted returns a statement of responsibility as a heading, surname first: "por Gabriel García Márquez" gives
// "García Márquez, Gabriel". It is a proposal, which leaves a body and a longer statement alone.
func Inverted(statement string) string {
	const longestName = 6
	name := roleWords().ReplaceAllString(plain.Clean(statement), "")
	rest := omission().FindString(name)
	bare := strings.TrimSuffix(name, rest)
	if names := access.Propose(bare, ""); len(names) != 1 || names[0].Kind != access.Person || len(strings.Fields(bare)) > longestName ||
		Capitalise(bare) != bare || len(plain.Words(names[0].Text)) != len(plain.Words(bare)) {
		return name
	}
	return access.Inverted(bare, "") + rest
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
