package marc

import (
	"slices"
	"strings"

	"fasciculo/model/isbd"
	"fasciculo/model/plain"
)

// isPrivate reports whether a note's indicator says that it is not for the public.
func (f Field) isPrivate() bool {
	tag := f.Tag
	if tag == "880" {
		tag, _, _ = strings.Cut(f.Text("6"), "-")
	}
	return (tag == "541" || tag == "542" || tag == "561" || tag == "583") && f.indicator(1) == '0'
}

const noteCodes = "3abcdefghijklmnopqrstuvxyz"

// publicNote returns what a note says to anyone. In 526 and 583, subfield x is for the staff.
func (f Field) publicNote() string {
	switch {
	case f.isPrivate():
		return ""
	case f.Tag == "526" || f.Tag == "583":
		return f.Text(strings.Replace(noteCodes, "x", "", 1))
	}
	return f.Text(noteCodes)
}

// WithISMNs returns a description that release 0.2 made from the record, with the ISMNs that it did not read.
func (r Record) WithISMNs(d isbd.Description) isbd.Description {
	for _, f := range r.Fields {
		if !f.isISMN() {
			continue
		} else if elements := numberElements(f); len(elements) > 0 && !slices.Contains(d.Elements, elements[0]) {
			d.Elements = isbd.Clean(slices.Concat(d.Elements, elements))
		}
	}
	return d
}

// Reread returns a description that was made from the record, with anything that release 0.2 read
// wrongly put right: without its private notes, and with the unit of its extent and the words after its ISBN.
func (r Record) Reread(d isbd.Description) isbd.Description {
	d.Elements = slices.Clone(d.Elements)
	replace := func(kind isbd.Kind, text string, with []isbd.Element) {
		text = trimMark(plain.Clean(text), true)
		if at := slices.IndexFunc(d.Elements, func(e isbd.Element) bool { return e.Kind == kind && e.Text == text }); at >= 0 {
			d.Elements = slices.Replace(d.Elements, at, at+1, with...)
		}
	}
	for _, f := range r.Fields {
		switch {
		case f.Tag[0] == '5' && f.publicNote() != f.Text(noteCodes):
			replace(isbd.Note, f.Text(noteCodes), r.elementsOf(f, ""))
		case f.Tag == "300" && f.Text("fg") != "" && f.Text("a") != "":
			replace(isbd.Extent, f.Text("a"), r.elementsOf(f, "")[:1])
		case f.Tag == "020" && f.Text("a") != "":
			number, _, _ := strings.Cut(f.Text("a"), "(")
			replace(isbd.Number, "ISBN "+number, numberElements(newField("020", "  ", subfield{'a', number})))
		}
	}
	return d
}
