package isbd

import (
	"strings"
)

// Profile names the standard that a description follows. An unknown or empty
// profile behaves as General.
type Profile string

// The profiles.
const (
	// General is ISBD(G), revised edition of 1992.
	General Profile = "isbd"
	// NOM is the Mexican draft standard of 1987.
	NOM Profile = "nom"
	// Consolidated is the consolidated ISBD, in so far as its punctuation differs.
	Consolidated Profile = "consolidated"
)

// Profiles lists every profile.
func Profiles() []Profile { return []Profile{General, NOM, Consolidated} }

// Row returns the profile's row for a kind, and whether the kind exists.
func (p Profile) Row(kind Kind) (Row, bool) {
	at, known := tableOrder[kind]
	if !known {
		return Row{}, false
	}
	if p == NOM {
		return nomTable[at], true
	}
	return table[at], true
}

// uses reports whether the profile's descriptions show the element.
func (p Profile) uses(row Row) bool {
	switch {
	case row.Kind == Heading:
		return p == NOM
	case p == Consolidated:
		return row.Kind != GMD
	}
	return row.Area != AreaContent
}

// Rows returns the profile's elements of one area, in their usual order.
func (p Profile) Rows(area Area) []Row {
	var rows []Row
	for _, general := range table {
		if row, _ := p.Row(general.Kind); row.Area == area && p.uses(row) {
			rows = append(rows, row)
		}
	}
	return rows
}

// areaMark is what precedes each area but the first.
func (p Profile) areaMark() string {
	if p == NOM {
		return ". -- "
	}
	return ". — "
}

// hostMark joins an analytic description to its host. ISBD's is the same in every language.
func (p Profile) hostMark() string {
	if p == NOM {
		return p.areaMark() + "En: "
	}
	return " // "
}

// Cite returns a rule with the name of its standard, such as "ISBD(G) 1.1".
func (p Profile) Cite(rule string) string {
	switch {
	case rule == "" || strings.Contains(rule, " "):
		return rule
	case p == NOM:
		return "NOM " + rule
	}
	return "ISBD(G) " + rule
}

// Language is the language of cataloguing, "es" or "en": that of the words which
// the cataloguer adds to a description. Any other counts as Spanish.
type Language string

// pick returns the language's one of two wordings.
func (l Language) pick(spanish, english string) string {
	if l == "en" {
		return english
	}
	return spanish
}

// Language returns the language of cataloguing for a user's own. The NOM is always in Spanish (0.9).
func (p Profile) Language(user string) Language {
	if p == NOM {
		return "es"
	}
	return Language(user)
}

// rule returns the profile's section for a kind of element.
func (p Profile) rule(kind Kind) string {
	row, _ := p.Row(kind)
	return row.Rule
}

// Unknown returns the element that stands for an unknown place or name, if the kind has one.
func (p Profile) Unknown(kind Kind) (Element, bool) {
	e := Element{Kind: kind, Supplied: true}
	switch {
	case kind == Publisher || kind == Manufacturer:
		e.Text = "s.n."
	case kind != Place && kind != ManufacturePlace:
		return Element{}, false
	case p == NOM:
		e.Text = "s.l."
	default:
		e.Text = "S.l."
	}
	return e, true
}

// Correction returns the word that introduces the right form after a misprint.
func (p Profile) Correction() string {
	if p == NOM {
		return "por"
	}
	return "i.e."
}

// EtAl follows the first of several names (ISBD(G) 1.5).
const EtAl = " ... [et al.]"
