package marc

import (
	"slices"

	"fasciculo/model"
)

// WithKept returns the record with an 887, the field for what is not MARC, for each cell that is kept with it or with a copy.
// $2 has the heading, and after that a copy's inventory number.
func (r Record) WithKept(kept model.Cells, copies []model.Copy) Record {
	var fields []Field
	add := func(cells model.Cells, of string) {
		for _, c := range cells.All() {
			fields = append(fields, newField("887", "  ", subfield{'a', c.Text}, subfield{'2', c.Heading + of}))
		}
	}
	add(kept, "")
	for i := range copies {
		add(copies[i].Kept, " ["+copies[i].Inventory+"]")
	}
	if len(fields) > 0 {
		r.Fields = slices.Insert(slices.Clone(r.Fields), placeFor(r.Fields, "887"), fields...)
	}
	return r
}
