package marc

import (
	"cmp"
	"slices"
	"strings"

	"fasciculo/model/access"
	"fasciculo/model/identifier"
	"fasciculo/model/isbd"
	"fasciculo/model/plain"
)

// group is the elements of one field.
type group []isbd.Element

// groups cuts cleaned elements into fields.
func groups(elements []isbd.Element) []group {
	starters := []isbd.Kind{
		isbd.Scale, isbd.FileType, isbd.MusicFormat, isbd.Numbering, isbd.Extent,
		isbd.SeriesTitle, isbd.Note, isbd.Number, isbd.KeyTitle, isbd.Host,
	}
	var all []group
	for i, e := range elements {
		starts := i == 0 || e.Repeat || slices.Contains(starters, e.Kind) && !e.Parallel
		if i > 0 {
			previous := elements[i-1]
			starts = starts || areaOf(e) != areaOf(previous) || previous.Kind == isbd.Heading || previous.Kind == isbd.KeyTitle ||
				e.Kind == isbd.Terms && !strings.HasPrefix(all[len(all)-1][0].Text, "ISBN") || isManufacture(e) && !isManufacture(previous)
		}
		e.Repeat, e.Heading = false, false
		if starts {
			all = append(all, nil)
		}
		all[len(all)-1] = append(all[len(all)-1], e)
	}
	return all
}

// punctuated writes a group as the subfields of a tag, each mark at the end of the subfield before its element.
func (g group) punctuated(kinds []subfieldKind) []subfield {
	var (
		subfields []subfield
		lead      string
	)
	for _, span := range isbd.General.Render(g) {
		if span.Punctuation {
			lead += span.Text
			continue
		}
		e, last := g[span.Element], len(subfields)-1
		if e.Kind == isbd.SeriesISSN {
			span.Text = strings.TrimPrefix(span.Text, "ISSN ")
		}
		if code := codeOf(e, kinds, subfields); code == 0 {
			subfields[last].Value += lead + span.Text
		} else {
			opening := lead[len(strings.TrimRight(lead, "([")):]
			if last >= 0 {
				subfields[last].Value += strings.TrimRight(lead, " ([")
			}
			subfields = append(subfields, subfield{code, opening + span.Text})
		}
		lead = ""
	}
	subfields[len(subfields)-1].Value += lead
	return subfields
}

// codeOf returns the code of the subfield that an element starts, or 0 if it goes on in the last.
func codeOf(e isbd.Element, kinds []subfieldKind, before []subfield) byte {
	kind := e.Kind
	if kind == isbd.ParallelTitle || kind == isbd.NextTitle {
		kind = isbd.OtherTitle
	}
	at := slices.IndexFunc(kinds, func(c subfieldKind) bool { return c.kind == kind })
	if len(before) == 0 {
		return kinds[max(0, at)].code
	}
	has := func(code byte) bool {
		return slices.ContainsFunc(before, func(s subfield) bool { return s.Code == code })
	}
	switch area := areaOf(e); {
	case at < 0, area == isbd.AreaTitle && has('c'), area == isbd.AreaPhysical && has('e'):
		return 0
	case area == isbd.AreaPublication, kind == isbd.PartNumber, kind == isbd.PartTitle, !has(kinds[at].code):
		return kinds[at].code
	}
	return 0
}

// withFinalPoint ends the last subfield with a point, unless it has one of some endings.
func withFinalPoint(subfields []subfield, endings string) []subfield {
	if last := &subfields[len(subfields)-1]; !strings.ContainsAny(last.Value[max(0, len(last.Value)-1):], endings) {
		last.Value += "."
	}
	return subfields
}

// field writes a group as a field. It has no tag where MARC 21 has no place for the group.
func (g group) field() Field {
	first, text := g[0], isbd.General.Text(g)
	switch area := areaOf(first); {
	case area == isbd.AreaTitle:
		return newField("245", "00", withFinalPoint(g.punctuated(subfieldKinds["245"]), ".")...)
	case area == isbd.AreaEdition:
		return newField("250", "  ", withFinalPoint(g.punctuated(subfieldKinds["250"]), ".")...)
	case first.Kind == isbd.Numbering:
		return newField("362", "0 ", withFinalPoint([]subfield{{'a', text}}, ".-")...)
	case first.Kind == isbd.MusicFormat:
		return newField("254", "  ", withFinalPoint([]subfield{{'a', text}}, ".")...)
	case first.Kind == isbd.FileType || first.Kind == isbd.FileSize:
		return newField("256", "  ", withFinalPoint([]subfield{{'a', text}}, ".")...)
	case area == isbd.AreaMaterial:
		return newField("255", "  ", withFinalPoint(g.punctuated(subfieldKinds["255"]), ".")...)
	case area == isbd.AreaPublication:
		return newField("260", "  ", withFinalPoint(g.punctuated(publication), ".-])?")...)
	case area == isbd.AreaPhysical:
		return newField("300", "  ", withFinalPoint(g.punctuated(subfieldKinds["300"]), ".)")...)
	case area == isbd.AreaSeries:
		subfields := g.punctuated([]subfieldKind{series[0], series[3], series[4]})
		last := &subfields[len(subfields)-1]
		last.Value = strings.TrimSuffix(last.Value, ")")
		subfields[0].Value = strings.TrimPrefix(subfields[0].Value, "(")
		return newField("490", "0 ", subfields...)
	case area == isbd.AreaNotes && isbd.Frequency(g) != "":
		return newField("310", "  ", subfield{'a', text})
	case area == isbd.AreaNotes && linkingField(text).Tag != "":
		return linkingField(text)
	case area == isbd.AreaNotes:
		return newField("500", "  ", withFinalPoint([]subfield{{'a', text}}, `.?!"-`)...)
	case area == isbd.AreaNumbers:
		return g.numberField()
	case area == isbd.AreaHost:
		issue := slices.DeleteFunc(slices.Clone(g), func(e isbd.Element) bool { return e.Kind == isbd.Host })
		return newField("773", "0 ", subfield{'t', isbd.First(g, isbd.Host)}, subfield{'g', isbd.General.Text(issue)})
	}
	return Field{}
}

func (g group) numberField() Field {
	first := g[0]
	if first.Kind == isbd.KeyTitle {
		title, qualifier, qualified := strings.Cut(first.Text, " (")
		if qualified {
			qualifier = "(" + qualifier
		}
		return newField("222", " "+nonFiling(access.Points{}, title), subfield{'a', title}, subfield{'b', qualifier})
	}
	kind, value, err := identifier.Read(first.Text)
	code := byte('a')
	if err != nil {
		code, value = 'z', cmp.Or(plain.Clean(identifier.AsTyped(first.Text)), first.Text)
	}
	switch {
	case first.Kind != isbd.Number:
		return newField("020", "  ", subfield{'c', isbd.General.Text(g)})
	case kind == identifier.TypeISSN && err != nil:
		return newField("022", "  ", subfield{'y', value})
	case kind == identifier.TypeISSN:
		return newField("022", "  ", subfield{'a', value})
	case kind == identifier.TypeISMN:
		return newField("024", "2 ", subfield{code, value})
	case kind == identifier.TypeISRC && err == nil && len(g) == 1:
		return newField("024", "0 ", subfield{code, strings.ReplaceAll(value, "-", "")})
	case kind == identifier.TypeCODEN:
		return newField("030", "  ", subfield{code, value})
	case kind != identifier.TypeISBN:
		return newField("500", "  ", withFinalPoint([]subfield{{'a', isbd.General.Text(g)}}, ".")...)
	}
	rest := append(group{{Kind: isbd.Number, Text: value}}, g[1:]...)
	return newField("020", "  ", rest.punctuated([]subfieldKind{{code, isbd.Number}, {'q', isbd.Qualification}, {'c', isbd.Terms}})...)
}

// MARC 21 allows one of each of these, and ISBD more.
var unrepeated = []string{"245", "254", "256", "310"}

// fieldsOf writes groups as fields. The printer goes in the field of the publisher before it.
func fieldsOf(all []group) []Field {
	var fields []Field
	for i := 0; i < len(all); i++ {
		g := all[i]
		if i+1 < len(all) && isManufacture(all[i+1][0]) && areaOf(g[0]) == isbd.AreaPublication {
			g, i = slices.Concat(g, all[i+1]), i+1
		}
		f := g.field()
		if slices.Contains(unrepeated, f.Tag) &&
			slices.ContainsFunc(fields, func(other Field) bool { return other.Tag == f.Tag }) {
			f = newField("500", "  ", withFinalPoint([]subfield{{'a', isbd.General.Text(g)}}, ".")...)
		}
		if f.Tag != "" {
			fields = append(fields, f)
		}
	}
	return fields
}
