package marc

import (
	"cmp"
	"net/url"
	"slices"
	"strconv"
	"strings"

	"fasciculo/model"
	"fasciculo/model/issuecode"
	"fasciculo/model/plain"
)

// ownSource marks, in subfield 2, a field that this program computes.
const ownSource = "fasciculo"

func cleanText(f Field, code string) string { return plain.Clean(f.Text(code)) }

// readCopy understands a field of one copy. It has an Issue or a Code only if it is one of ours.
func readCopy(f Field, in model.CopyField) model.Copy {
	c := model.Copy{Withdrawn: cmp.Or(cleanText(f, in.Withdrawn), "0") != "0", Shelving: model.Shelving{
		Inventory: cleanText(f, in.Inventory), CallNumber: cleanText(f, in.CallNumber),
		Location: cleanText(f, in.Location), Note: cleanText(f, in.Note),
	}}
	c.Number, _ = strconv.Atoi(strings.TrimLeft(cleanText(f, in.Copy), "cej. ")) // Without one it takes the next.
	if code, _, err := issuecode.ReadScan(cleanText(f, in.Code)); err == nil {
		c.Code, c.Issue = code, code.Request().Issue
	} else if barcode := cleanText(f, in.Code); barcode != "" {
		c.Inventory = barcode // It is what the copy's label says.
	}
	if details, err := url.ParseQuery(f.Text(in.Details)); err == nil && details.Has("year") {
		for name, value := range detailsOf(&c.Issue) {
			*value = details.Get(name)
		}
	} else if part := cleanText(f, in.Issue); part != "" && c.Code == (issuecode.Code{}) {
		c.Note = strings.TrimSuffix(part+". "+c.Note, ". ")
	}
	return c
}

func detailsOf(i *issuecode.Issue) map[string]*string {
	return map[string]*string{
		"year": &i.Year, "volume": &i.Volume, "number": &i.Number, "kind": (*string)(&i.Kind),
		"part": &i.Part, "language": (*string)(&i.Language), "field": &i.NumberField, "series": &i.Series, "when": &i.When,
	}
}

// Copies returns the copies in a library's own field, or failing that in one of the presets.
func (r Record) Copies(own model.CopyField) []model.Copy {
	for _, in := range []model.CopyField{own, model.CatalisField, model.KohaField} {
		var copies []model.Copy
		for _, f := range r.Fields {
			if f.Tag == in.Tag && f.Text(in.Inventory+in.Code+in.CallNumber+in.Copy) != "" {
				copies = append(copies, readCopy(f, in))
			}
		}
		if len(copies) > 0 {
			return copies
		}
	}
	return nil
}

func copyField(c model.Copy, in model.CopyField, issue string) Field {
	details := url.Values{}
	for name, value := range detailsOf(&c.Issue) {
		if c.IssueID != 0 && (*value != "" || name == "year") {
			details.Set(name, *value)
		}
	}
	barcode, withdrawn := c.Code.String(), ""
	if barcode == "" && in == model.KohaField {
		barcode = c.Inventory
	}
	if c.Withdrawn {
		withdrawn = "1"
	}
	var subfields []subfield
	for _, s := range []struct{ codes, value string }{
		{in.Library, c.Code[issuecode.FieldLibrary]}, {in.Issue, issue}, {in.Location, c.Location}, {in.CallNumber, c.CallNumber},
		{in.Copy, strconv.Itoa(c.Number)}, {in.Inventory, c.Inventory}, {in.Note, c.Note}, {in.Withdrawn, withdrawn},
		{in.Code, barcode}, {in.Details, details.Encode()},
	} {
		if s.codes != "" {
			subfields = append(subfields, subfield{s.codes[0], s.value})
		}
	}
	return newField(in.Tag, "  ", subfields...)
}

// WithCopies returns the record with one field for each copy and an 866 for its holdings statement.
// The field that a copy came in stays as it came until the copy changes. cite names an issue for people.
func (r Record) WithCopies(copies []model.Copy, statement string, in model.CopyField, cite func(issuecode.Issue) string) Record {
	waiting := map[string]int{}
	for i, c := range copies {
		waiting[model.InventoryKey(c.Inventory)] = i
	}
	written := make([]bool, len(copies))
	holdings := newField("866", " 7", subfield{'8', "0"}, subfield{'a', statement}, subfield{'2', ownSource})
	r.Fields = slices.DeleteFunc(slices.Clone(r.Fields), func(f Field) bool {
		if f.Tag != in.Tag {
			return f.Tag == "866" && f.Text("2") == ownSource && f != holdings
		}
		old := readCopy(f, in)
		same := func(c model.Copy) bool {
			return c.Code == old.Code && c.Withdrawn == old.Withdrawn && c.CallNumber == old.CallNumber &&
				c.Location == old.Location && strings.HasPrefix(c.Note, old.Note)
		}
		if at, known := waiting[model.InventoryKey(old.Inventory)]; known && !written[at] {
			written[at] = same(copies[at])
			return !written[at]
		}
		for at, c := range copies { // It came with no inventory number, or with one that was taken.
			if !written[at] && same(c) {
				written[at] = true
				break
			}
		}
		return false
	})
	for at, c := range copies {
		if !written[at] {
			issue := ""
			if c.IssueID != 0 {
				issue = cite(c.Captioned())
			}
			r.Insert(copyField(c, in, issue))
		}
	}
	if statement != "" && !slices.Contains(r.Fields, holdings) {
		r.Insert(holdings)
	}
	return r
}
