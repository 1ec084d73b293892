package model

import (
	"slices"
	"strings"

	"fasciculo/model/access"
	"fasciculo/model/isbd"
	"fasciculo/model/plain"
)

// Aspect is what a Difference is in.
type Aspect string

// The aspects.
const (
	InArea        Aspect = "area"
	InPoint       Aspect = "point"
	InMaterial    Aspect = "material"
	InLanguage    Aspect = "language"
	InCountry     Aspect = "country"
	InURL         Aspect = "url"
	InAbbreviated Aspect = "abbreviated"
)

// Difference is a field in which another library's record says what ours does not.
type Difference struct {
	Aspect Aspect
	// Area is for InArea, and Kind for InPoint.
	Area isbd.Area
	Kind access.Kind
	// Ours is "" where theirs would only be added.
	Ours, Theirs string
	// Take starts as true just where none of our words would be lost.
	Take bool
	take func(*Record)
}

// IsConflict reports whether taking it would replace something of ours that theirs does not say.
func (d Difference) IsConflict() bool { return d.Ours != "" && !says(d.Theirs, d.Ours) }

// says reports whether a text has every word of another.
func says(text, other string) bool {
	words := plain.Words(text)
	return !slices.ContainsFunc(plain.Words(other), func(word string) bool { return !slices.Contains(words, word) })
}

// Differences lists what another record could give this one: each of areas 0 to 6 whole, and each note, number and access point by itself.
func (r Record) Differences(theirs Record) []Difference {
	var all differences
	for area := range isbd.AreaNotes {
		all.inArea(r, theirs, area)
	}
	all.inNotes(r, theirs)
	all.inNumbers(r, theirs)
	all.inPoints(r, theirs)
	for _, url := range theirs.URLs {
		if !slices.Contains(r.URLs, url) {
			all.add(Difference{Aspect: InURL, Theirs: url}, func(r *Record) { r.URLs = append(r.URLs, url) })
		}
	}
	all.add(Difference{Aspect: InAbbreviated, Ours: r.Abbreviated, Theirs: theirs.Abbreviated}, func(r *Record) { r.Abbreviated = theirs.Abbreviated })
	all.add(Difference{Aspect: InLanguage, Ours: r.Language, Theirs: theirs.Language}, func(r *Record) { r.Language = theirs.Language })
	if access.Nation(r.Country) != access.Nation(theirs.Country) {
		all.add(Difference{Aspect: InCountry, Ours: r.Country, Theirs: theirs.Country}, func(r *Record) { r.Country = theirs.Country })
	}
	all.add(Difference{Aspect: InMaterial, Ours: string(r.Material), Theirs: string(theirs.Material)}, func(r *Record) { r.Material = theirs.Material })
	if last := len(all) - 1; last >= 0 && all[last].Aspect == InMaterial && r.IsUntitled() {
		all[last].Take = true // It was only the form's first choice.
	}
	return all
}

// IsUntitled reports whether the record has no title, or a cover's barcode in its place.
func (r Record) IsUntitled() bool { return r.Title() == "" || StandardNumber(r.Title()) != "" }

// Completed returns the record with those of its Differences that are to be taken.
func (r Record) Completed(differences []Difference) Record {
	before := r
	r.Elements, r.Access, r.URLs = slices.Clone(r.Elements), slices.Clone(r.Access), slices.Clone(r.URLs)
	for _, d := range differences {
		if d.Take {
			d.take(&r)
		}
	}
	r.Elements = isbd.Clean(r.Elements)
	return r.InStepWith(before)
}

type differences []Difference

func (all *differences) add(d Difference, take func(*Record)) {
	if d.Theirs != "" && d.Theirs != d.Ours {
		d.Take, d.take = !d.IsConflict(), take
		*all = append(*all, d)
	}
}

// isIn leaves a heading out of its area, since it follows the main access point.
func isIn(area isbd.Area) func(isbd.Element) bool {
	return func(e isbd.Element) bool {
		row, _ := isbd.General.Row(e.Kind)
		return row.Area == area && e.Kind != isbd.Heading
	}
}

func (r Record) elementsIn(area isbd.Area) []isbd.Element {
	return slices.DeleteFunc(isbd.Clean(r.Elements), func(e isbd.Element) bool { return !isIn(area)(e) })
}

func (all *differences) inArea(ours, theirs Record, area isbd.Area) {
	own, other := ours.elementsIn(area), theirs.elementsIn(area)
	if ours.IsUntitled() {
		own = slices.DeleteFunc(own, func(e isbd.Element) bool { return e.Kind == isbd.Title })
	}
	d := Difference{Aspect: InArea, Area: area, Ours: isbd.General.Text(own), Theirs: isbd.General.Text(other)}
	if says(d.Ours, d.Theirs) && (d.Ours != strings.ToUpper(d.Ours) || !says(d.Theirs, d.Ours)) { // Only capitals throughout are worth respelling.
		return
	}
	all.add(d, func(r *Record) { r.Elements = append(slices.DeleteFunc(r.Elements, isIn(area)), other...) })
}

func (all *differences) inNotes(ours, theirs Record) {
	own := ours.elementsIn(isbd.AreaNotes)
	for _, note := range theirs.elementsIn(isbd.AreaNotes) {
		if !slices.ContainsFunc(own, func(e isbd.Element) bool { return plain.Mark(e.Text) == plain.Mark(note.Text) }) {
			all.add(Difference{Aspect: InArea, Area: isbd.AreaNotes, Theirs: note.Text}, func(r *Record) { r.Elements = append(r.Elements, note) })
		}
	}
}

// numbersIn cuts area 8 before each number.
func numbersIn(r Record) (groups [][]isbd.Element) {
	for _, e := range r.elementsIn(isbd.AreaNumbers) {
		if len(groups) == 0 || e.Kind == isbd.Number || e.Repeat {
			groups = append(groups, nil)
		}
		groups[len(groups)-1] = append(groups[len(groups)-1], e)
	}
	return groups
}

// inNumbers leaves out a price, which is what the other library paid. A number that ours has too only gains what follows it.
func (all *differences) inNumbers(ours, theirs Record) {
	key := func(e isbd.Element) string {
		if number := StandardNumber(e.Text); number != "" {
			return number
		}
		return plain.Mark(e.Text)
	}
	own := numbersIn(ours)
	for _, group := range numbersIn(theirs) {
		if group[0].Kind == isbd.Terms {
			continue
		} else if at := slices.IndexFunc(group, func(e isbd.Element) bool { return e.Kind == isbd.Terms }); at >= 0 {
			group = group[:at]
		}
		d := Difference{Aspect: InArea, Area: isbd.AreaNumbers, Theirs: isbd.General.Text(group)}
		at := slices.IndexFunc(own, func(g []isbd.Element) bool { return key(g[0]) == key(group[0]) })
		if at < 0 {
			all.add(d, func(r *Record) { r.Elements = append(r.Elements, group...) })
			// Another ISSN may be another edition's, and would go into the title's codes.
			if issn, _ := isbd.ISSN(ours.Elements); issn != "" && strings.Contains(StandardNumber(group[0].Text), "-") {
				(*all)[len(*all)-1].Take = false
			}
		} else if number := own[at][0]; len(own[at]) == 1 && len(group) > 1 {
			d.Ours, d.Theirs = number.Text, isbd.General.Text(append(own[at][:1:1], group[1:]...))
			all.add(d, func(r *Record) {
				r.Elements = isbd.Clean(r.Elements)
				r.Elements = slices.Insert(r.Elements, slices.Index(r.Elements, number)+1, group[1:]...)
			})
		}
	}
}

// inPoints offers a fuller form of one of our names, such as one with dates, in its place.
func (all *differences) inPoints(ours, theirs Record) {
	for _, p := range theirs.Access {
		isSort := func(own access.Point) bool { return own.Kind == p.Kind || own.Kind.IsName() && p.Kind.IsName() }
		if slices.ContainsFunc(ours.Access, func(own access.Point) bool { return isSort(own) && plain.Mark(own.Text) == plain.Mark(p.Text) }) {
			continue
		}
		d := Difference{Aspect: InPoint, Kind: p.Kind, Theirs: p.Text}
		at := slices.IndexFunc(ours.Access, func(own access.Point) bool {
			return own.Kind == access.Person && p.Kind == access.Person && strings.HasPrefix(plain.SortKey(p.Text), plain.SortKey(own.Text)+" ")
		})
		if at >= 0 {
			d.Ours = ours.Access[at].Text
		}
		all.add(d, func(r *Record) {
			if at >= 0 {
				r.Access[at].Text = p.Text
				return
			}
			added := p
			added.Field, added.Main = 0, p.Main && r.MainEntry().Text == ""
			r.Access = append(r.Access, added)
		})
		if at >= 0 { // Other records may have the name as it is.
			(*all)[len(*all)-1].Take = false
		}
	}
}
