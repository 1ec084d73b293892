package marc

import (
	"cmp"
	"net/url"
	"slices"
	"strings"
	"time"

	"fasciculo/model"
	"fasciculo/model/finding"
	"fasciculo/model/issuecode"
	"fasciculo/model/lazy"
	"fasciculo/model/plain"
)

// ownSource marks, in subfield 2, a field that this program computes.
const ownSource = "fasciculo"

// catalisDay is how Catalis writes a date.
const catalisDay = "20060102"

func cleanText(f Field, code string) string { return plain.Clean(f.Text(code)) }

// inOrder is cleanText in the order of the codes, whatever that of the subfields.
func inOrder(f Field, codes string) string {
	text := ""
	for i := range len(codes) {
		text += " " + f.Text(codes[i:i+1])
	}
	return plain.Clean(text)
}

var (
	copyNumber = lazy.Regexp(`(?i)^(?:c|ej|ex|cop|copy|copia|ejemplar)?[. ]*([0-9]{1,6})\.?$`)
	goneWord   = lazy.Regexp(`(?i)^(?:perdid[oa]|extraviad[oa]|robad[oa]|faltante|(?:dad[oa] )?(?:de )?baja|lost|missing|withdrawn)\b`)
)

func isSet(flag string) bool { return flag != "" && flag != "0" }

// read understands a field of one copy. Only in a serial does the text of an issue name one: elsewhere it is a volume, and a note.
func (l layout) read(f Field, serial bool) (c model.Copy, warnings []finding.Finding) {
	c.Shelving = model.Shelving{
		Inventory: cleanText(f, l.Inventory), CallNumber: inOrder(f, l.callParts), Location: cleanText(f, l.Location), Note: cleanText(f, l.Note),
	}
	if m := copyNumber().FindStringSubmatch(cleanText(f, l.Copy)); m != nil { // Without one it takes the next.
		c.Number = digitsOf(m[1])
	}
	barcode := cleanText(f, l.Code)
	if code, _, err := issuecode.ReadScan(barcode); err == nil {
		c.Code, c.Issue = code, code.Request().Issue
	} else if c.Inventory == "" {
		c.Inventory = barcode
	} else if model.InventoryKey(barcode) != model.InventoryKey(c.Inventory) {
		c.OtherNumber = barcode
	}
	c.Origin = model.CopyOrigin{Tag: f.Tag, Data: f.Data, Number: cmp.Or(c.OtherNumber, c.Inventory)}
	warn := func(code, text string) {
		warnings = append(warnings, finding.New(finding.Warning, code, cmp.Or(c.Origin.Number, f.Tag), text))
	}
	for code, value := range f.subfields() {
		c.Withdrawn = c.Withdrawn || strings.IndexByte(l.Withdrawn+l.lost, code) >= 0 && isSet(strings.TrimSpace(value))
	}
	if day, err := time.Parse(catalisDay, cleanText(f, l.Withdrawn)); err == nil {
		c.WithdrawnOn = model.DayOf(day)
	}
	if word := cmp.Or(cleanText(f, l.reason), goneWord().FindString(cleanText(f, l.status))); word != "" && !c.Withdrawn {
		c.Withdrawn = true
		warn("import.copy_gone", word)
	}
	if details, ours := l.details(f); ours {
		for name, value := range detailsOf(&c.Issue) {
			*value = details.Get(name)
		}
		c.BoundIn, c.Volume.Holds = details.Get(boundDetail), details.Get(holdsDetail)
	} else if text := cleanText(f, l.Issue); text != "" && c.Code == (issuecode.Code{}) {
		if issue, whole := wholeIssue(text); serial && whole {
			c.Issue = issue
		} else if c.Note = strings.TrimSuffix(text+". "+c.Note, ". "); serial {
			warn("import.issue_unread", text)
		}
	}
	return c, warnings
}

// wholeIssue reads a designation, and reports whether it left no doubt.
func wholeIssue(text string) (issuecode.Issue, bool) {
	issue := issuecode.ParseIssue(text, "")
	d := issue.Read()
	normal := d.Normal()
	return issue, len(d.Doubts()) == 0 && normal.Unread == "" && normal.Year+normal.Volume+normal.Number != ""
}

// details returns the issue as this program writes it, if that is what the subfield holds. In Koha it may be a private note.
func (l layout) details(f Field) (url.Values, bool) {
	for code, value := range f.subfields() {
		if strings.IndexByte(l.Details, code) < 0 {
			continue
		} else if details, err := url.ParseQuery(strings.TrimSpace(value)); err == nil && details.Has("year") {
			return details, true
		}
	}
	return nil, false
}

func detailsOf(i *issuecode.Issue) map[string]*string {
	return map[string]*string{
		"year": &i.Year, "volume": &i.Volume, "number": &i.Number, "kind": (*string)(&i.Kind),
		"part": &i.Part, "language": (*string)(&i.Language), "field": &i.NumberField, "series": &i.Series, "when": &i.When,
	}
}

// isOfSerial holds for a serial's own record, and for a record of its holdings.
func (r Record) isOfSerial() bool {
	return len(r.Leader) == leaderLength && (r.Leader[7] == 's' || r.Leader[6] == 'y')
}

// Copies returns those of ReadCopies.
func (r Record) Copies(own model.CopyField) []model.Copy {
	copies, _ := r.ReadCopies(own)
	return copies
}

// ReadCopies returns the copies in a library's own field, or failing that in Catalis's, in Koha's, or in 852 and 876.
// It warns of what it guessed or could not read, and of copies that only a later one of those fields has.
func (r Record) ReadCopies(own model.CopyField) (copies []model.Copy, warnings []finding.Finding) {
	if !slices.ContainsFunc(r.Fields, func(f Field) bool { return f.Tag == own.Tag || isCopyTag(f.Tag) }) {
		return nil, nil
	}
	for _, l := range layouts(own) {
		if l == pieceLayout && own.Tag != locationTag {
			continue // Its pieces were read with their locations.
		}
		found, doubts := r.copiesIn(l)
		if len(copies) == 0 {
			copies, warnings = found, doubts
		} else if unread := mergeNumbers(copies, found); len(unread) > 0 {
			warnings = append(warnings, finding.New(finding.Warning, "import.copies_unread",
				copies[0].Origin.Tag, l.Tag, plain.Shorten(strings.Join(unread, ", "), 200)))
		}
	}
	return copies, warnings
}

func isCopyTag(tag string) bool {
	return tag == locationTag || tag == pieceTag || tag == catalisLayout.Tag || tag == kohaLayout.Tag
}

// copiesIn takes an 852 that has no number of its own, and pieces after it, only for the place of those pieces.
func (r Record) copiesIn(l layout) (copies []model.Copy, warnings []finding.Finding) {
	var place model.Copy
	for _, f := range r.Fields {
		switch {
		case l == locationLayout && pieceLayout.holdsCopy(f):
			c, doubts := pieceLayout.read(f, r.isOfSerial())
			c.CallNumber, c.Location = place.CallNumber, place.Location
			if last := len(copies) - 1; last >= 0 && copies[last] == place && (place.Inventory == "" || place.Inventory == c.Inventory) {
				copies = copies[:last]
			}
			copies, warnings = append(copies, c), append(warnings, doubts...)
		case f.Tag == l.Tag:
			var doubts []finding.Finding
			if place, doubts = l.read(f, r.isOfSerial()); l.holdsCopy(f) {
				copies, warnings = append(copies, place), append(warnings, doubts...)
			}
		}
	}
	return copies, warnings
}

// mergeNumbers gives the copies the barcodes that other fields have for them, and returns the numbers of the others that are none of them.
func mergeNumbers(copies, others []model.Copy) (unknown []string) {
	if len(others) == 0 {
		return nil
	}
	known := map[string]*model.Copy{}
	for i, c := range copies {
		for _, key := range c.Keys() {
			known[key] = &copies[i]
		}
	}
	for _, other := range others {
		keys := other.Keys()
		if at := slices.IndexFunc(keys, func(key string) bool { return known[key] != nil }); at > 0 {
			known[keys[at]].OtherNumber = cmp.Or(known[keys[at]].OtherNumber, other.Origin.Number)
		} else if at < 0 && other.Origin.Number != "" {
			unknown = append(unknown, other.Origin.Number)
		}
	}
	return unknown
}

// AsFirstRead returns what catalogues of formats 1 to 3 took from a copy's field, but for its numbers.
func AsFirstRead(origin model.CopyOrigin, own model.CopyField) model.CopyFacts {
	all := layouts(own)
	in := all[max(0, slices.IndexFunc(all, func(l layout) bool { return l.Tag == origin.Tag }))].CopyField
	if in.Koha = (model.KohaCodes{}); in == model.CatalisField {
		in.Note, in.Withdrawn = "n", "7"
	}
	c, _ := layout{CopyField: in, callParts: in.CallNumber}.read(Field{Tag: origin.Tag, Data: origin.Data}, false)
	return c.Facts()
}
