package marc

import (
	"slices"
	"strings"

	"fasciculo/model/isbd"
)

// With returns the record as it describes something after an edit. A field stays
// as it came while the description still says what the field says.
func (r Record) With(d isbd.Description) Record {
	elements := isbd.Clean(d.Elements)
	for _, part := range d.Parts {
		elements = append(elements, isbd.Element{Kind: isbd.Note, Text: isbd.General.Text(part.Elements)})
	}
	if at := slices.IndexFunc(elements, func(e isbd.Element) bool { return e.Heading }); at >= 0 &&
		isbd.First(elements, isbd.Heading) == "" {
		elements = slices.Insert(elements, 0, isbd.Element{Kind: isbd.Heading, Text: elements[at].Text})
	}
	wanted, edited := groups(isbd.Clean(elements)), Record{Leader: r.Leader}
	var dropped []Field
	for _, f := range r.Fields {
		if slices.ContainsFunc(languages, func(l isbd.Language) bool { return take(&wanted, groups(isbd.Clean(r.elementsOf(f, l)))) }) {
			edited.Fields = append(edited.Fields, f)
		} else {
			dropped = append(dropped, f)
		}
	}
	for _, f := range fieldsOf(wanted, isbd.First(elements, isbd.Heading) != "") {
		edited.Insert(inherit(f, &dropped))
	}
	return edited
}

// take removes some groups from a list, if it has them all, and reports whether it had.
func take(list *[]group, some []group) bool {
	rest := slices.Clone(*list)
	for _, g := range some {
		at := slices.IndexFunc(rest, func(other group) bool { return slices.Equal(g, other) })
		if at < 0 {
			return false
		}
		rest = slices.Delete(rest, at, at+1)
	}
	*list = rest
	return true
}

// inherit gives a new field the tag, links and control subfields of the one that it replaces.
func inherit(f Field, dropped *[]Field) Field {
	at := slices.IndexFunc(*dropped, func(old Field) bool {
		return old.Tag == f.Tag && f.Tag != "500" ||
			f.Tag == "260" && old.Tag == "264" && old.indicator(2) != '3' && f.Text("efg") == "" || old.Tag[0] == '1' && f.Tag[0] == '1'
	})
	if at < 0 {
		return f
	}
	old := (*dropped)[at]
	*dropped = slices.Delete(*dropped, at, at+1)
	indicators := string([]byte{old.indicator(1), old.indicator(2)})
	if f.Tag == "245" || f.Tag == "222" || f.Tag == "362" {
		indicators = f.Data[:2]
	}
	data := newField("", indicators, subfield{'6', old.Text("6")}, subfield{'3', old.Text("3")}).Data + f.Data[2:]
	for code, value := range old.subfields() {
		if f.Tag < "100" && strings.IndexByte("lmyz", code) >= 0 || f.Tag == "773" && strings.IndexByte("wxz", code) >= 0 {
			data += subfieldMark + string(code) + value
		}
	}
	return Field{Tag: old.Tag, Data: data}
}
