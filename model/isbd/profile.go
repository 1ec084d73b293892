package isbd

import "slices"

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
	return table[at], true
}

// uses reports whether the profile's descriptions show the element.
func (p Profile) uses(row Row) bool {
	if p == Consolidated {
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

// Areas returns the areas that the profile has.
func (p Profile) Areas() []Area {
	var areas []Area
	for _, row := range table {
		if p.uses(row) {
			areas = append(areas, row.Area)
		}
	}
	return slices.Compact(areas)
}

// areaMark is what precedes each area but the first.
func (p Profile) areaMark() string {
	if p == NOM {
		return ". -- "
	}
	return ". — "
}
