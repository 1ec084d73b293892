package fieldmap

import (
	"cmp"
	"fmt"
	"hash/fnv"
	"slices"
	"strings"
	"time"

	"fasciculo/assets/words"
	"fasciculo/model"
	"fasciculo/model/finding"
	"fasciculo/model/holdings"
	"fasciculo/model/isbd"
	"fasciculo/model/issuecode"
	"fasciculo/model/marc"
	"fasciculo/model/serial"
)

// Converter reads and writes records by a map, with the captions of a language.
type Converter struct {
	*Map
	tr    *words.Translator
	now   time.Time
	byTag map[string][]Rule
	// sums counts the records that have no number, by the sum that stands for one.
	sums map[uint64]int
	// issues marks those that records of their own have listed, with no inventory number, after the number of their title.
	issues map[string]bool
}

// NewConverter returns one for a map, which must not change while it is used.
func NewConverter(m *Map, tr *words.Translator) *Converter {
	c := &Converter{Map: m, tr: tr, now: time.Now(), byTag: map[string][]Rule{}, sums: map[uint64]int{}, issues: map[string]bool{}}
	for _, r := range m.Rules {
		c.byTag[r.Tag] = append(c.byTag[r.Tag], r)
	}
	return c
}

// Converted is a record as a catalogue takes it.
type Converted struct {
	// MARC holds the records that it was made of, too. That of an annex has nothing else.
	MARC   marc.Record
	Kept   model.Cells
	Copies []model.Copy
	// CallNumber and Location are those of a serial.
	CallNumber, Location string
	Stated               []holdings.Statement
	Warnings             []finding.Finding
	// KeptTags and LeftTags have some text that is kept as other data, or that the user leaves out.
	KeptTags, LeftTags []string
	IsDeleted          bool
	// Absent counts the records of issues that are not held, and Repeated those of one that an earlier record has listed.
	Absent, Repeated int
}

// reading is a record that is being converted.
type reading struct {
	*Converter
	Converted
	fields []marc.Field
	values []*value
	// coded has the fields that hold a copy's code, which are not among the others.
	coded []marc.Field
	level Level
	// declared is what the record says of its levels, its own first.
	declared string
	// feeding is the part of the record that is being made.
	feeding family
	record  model.Record
	extra   []marc.Field
	pattern serial.Pattern
	// shelf is the call number and the location that all its copies have, and own the copies that its own fields list.
	shelf model.Shelving
	own   []listed
	// issue is that of an annex.
	issue issuecode.Issue
}

func (c *Converter) open(fields []marc.Field) *reading {
	r := &reading{Converter: c, feeding: ofLevel}
	for _, f := range fields {
		if rules := c.byTag[f.Tag]; len(rules) == 0 && isCodeField(f) || strings.HasSuffix(f.Data, ownCodeField) {
			r.coded = append(r.coded, f)
		} else {
			r.values, r.fields = append(r.values, c.valuesOf(f, len(r.fields))...), append(r.fields, f)
		}
	}
	r.findLevel()
	return r
}

// findLevel takes the one that is declared, unless that has no title and another has.
func (r *reading) findLevel() {
	for _, v := range r.values {
		if text := strings.ToLower(cmp.Or(r.Codes.meaning(v.Codes, v.text), v.text)); (v.To == level || v.To == levels) &&
			(r.declared == "" && strings.Trim(text, "amcs") == "" || v.Codes != "" && Level(text) == issueLevel) {
			r.declared, v.fed = text, ofLevel
		} else if (v.To == hostLevel || v.To == literature || v.To == level) && len(text) == 1 && strings.Trim(text, "amcsf") == "" {
			v.fed = ofLevel
		}
	}
	r.level = Level(cmp.Or(r.declared, string(monographic))[:1])
	if at := slices.IndexFunc(described, r.hasTitle); at >= 0 && r.level != issueLevel && !r.hasTitle(r.level) && !r.hasTitle("") {
		r.level = described[at]
	} else if r.declared == "" && r.hasTitle("") && r.has(held, frequency, since) {
		r.level = serialLevel
	}
}

func (r *reading) hasTitle(l Level) bool {
	return slices.ContainsFunc(r.values, func(v *value) bool { return v.To == title && v.Level == l })
}

func (r *reading) has(some ...Target) bool { return len(r.all(some...)) > 0 }

// all returns the record's own values of some targets that nothing has taken.
func (r *reading) all(some ...Target) (found []*value) {
	for _, v := range r.values {
		if v.fed == 0 && slices.Contains(some, v.To) && (v.Level == "" || v.Level == r.level) {
			found = append(found, v)
		}
	}
	return found
}

// take returns a value's text, and notes where it went. That of nil is "".
func (r *reading) take(v *value) string {
	if v == nil {
		return ""
	}
	v.fed |= r.feeding
	return v.text
}

func (r *reading) first(to Target) *value {
	if all := r.all(to); len(all) > 0 {
		return all[0]
	}
	return nil
}

// beside returns the value of a target that follows another in its field before the next like it, or failing that any in that field.
func (r *reading) beside(v *value, to Target) *value {
	at := slices.Index(r.values, v)
	for _, other := range r.values[at+1:] {
		if other.field != v.field || other.To == v.To {
			break
		} else if other.To == to {
			return other
		}
	}
	for i := at - 1; i >= 0 && r.values[i].field == v.field; i-- {
		if other := r.values[i]; other.To == to && (other.fed == 0 || to == relation) {
			return other
		}
	}
	return nil
}

func (r *reading) warn(code string, args ...string) {
	r.Warnings = append(r.Warnings, finding.New(finding.Warning, code, args...))
}

// control returns who numbered the record, and its number, which may be "".
func (r *reading) control() (agency, number string) {
	r.feeding = ofControl
	agency = r.family()
	if v := r.first(library); v != nil && !strings.ContainsAny(v.text, " ()") {
		agency = r.take(v)
	} else if v != nil && !strings.ContainsAny(strings.Fields(v.text)[0], "()") {
		agency = strings.Fields(v.text)[0]
	}
	for _, v := range r.all(child) {
		r.take(v)
	}
	return agency, r.take(r.first(recordNumber))
}

// Link names a record.
type Link struct{ Agency, Number string }

// Links returns a record's own number, or for an annex that of the record that it is of. An annex has no description: it is of a further
// copy, of an issue or of holdings.
func (c *Converter) Links(fields []marc.Field) (l Link, isAnnex bool) {
	r := c.open(fields)
	l.Agency, l.Number = r.control()
	hasTitle := slices.ContainsFunc(r.values, func(v *value) bool { return v.To == title })
	if mother := r.first(parent); mother != nil && (!hasTitle || r.level == issueLevel) {
		return Link{l.Agency, mother.text}, true
	}
	return l, !hasTitle && l.Number != "" && !r.has(person, body, publisher, place, subject, issn) && (r.level == issueLevel ||
		r.declared == "" && (len(r.coded) > 0 || slices.ContainsFunc(fields, func(f marc.Field) bool { return c.holds(f.Tag, held) })))
}

// Inventories returns the numbers that a record gives its copies.
func (c *Converter) Inventories(fields []marc.Field) (numbers []string) {
	for _, f := range fields {
		if c.holds(f.Tag, inventory) {
			for _, v := range c.valuesOf(f, 0) {
				if v.To == inventory {
					numbers = append(numbers, strings.Fields(v.text)[0])
				}
			}
		}
	}
	return numbers
}

func (c *Converter) holds(tag string, to Target) bool {
	return slices.ContainsFunc(c.byTag[tag], func(r Rule) bool { return r.To == to })
}

// Convert returns a record, with the copies, issues and holdings of its annexes.
func (c *Converter) Convert(fields []marc.Field, annexes [][]marc.Field) Converted {
	r, _ := c.read(fields, annexes)
	return r.Converted
}

func (c *Converter) read(fields []marc.Field, annexes [][]marc.Field) (*reading, []*reading) {
	r := c.open(fields)
	agency, number := r.control()
	if number == "" {
		sum := fnv.New64a()
		_, _ = sum.Write([]byte(marc.Source{Fields: r.fields}.Field().Data)) // It never fails.
		c.sums[sum.Sum64()]++
		number = fmt.Sprintf("%016x-%d", sum.Sum64(), c.sums[sum.Sum64()])
	}
	r.IsDeleted = r.take(r.first(deleted)) != ""
	r.describe()
	r.takeShelf()
	r.takePoints()
	r.takeHoldings()
	r.takeCopies(r)
	r.keepRest()
	r.addCopies(r)
	r.record.Description = r.record.Cleaned()
	r.MARC = marc.MakeOf(r.record, marc.Origin{Agency: agency, Number: number, Created: c.now, Updated: c.now, Pattern: r.pattern})
	if isbd.First(r.record.Elements, isbd.Title) == "" {
		r.warn("import.no_title")
	}
	r.MARC.Insert(r.extra...)
	r.MARC.Fields = append(r.MARC.Fields, r.source())
	return r, r.takeAnnexes(annexes)
}

// source returns the record as it came, but for what the user leaves out.
func (r *reading) source() marc.Field {
	fields := slices.Clone(r.fields)
	for _, v := range r.values {
		if f := &fields[v.field]; v.To == Ignored && !isOfLeader(v.Tag) {
			var rest []subfield
			for _, sub := range r.subfields(*f) {
				if !slices.Contains(v.parts, sub) {
					rest = append(rest, sub)
				}
			}
			f.Data = strings.TrimPrefix(dataField("", "", rest...).Data, mark+string(lead))
		}
	}
	kept := make([]marc.Field, 0, len(fields))
	for i, f := range fields {
		if f.Data != "" || r.fields[i].Data == "" {
			kept = append(kept, f)
		}
	}
	return marc.Source{Family: r.family(), Fields: kept}.Field()
}

// Annex returns what one adds to a record that is not in its file.
func (c *Converter) Annex(fields []marc.Field) Converted {
	r := c.open(nil)
	r.takeAnnexes([][]marc.Field{fields})
	return r.Converted
}

// keepRest keeps what no part of the record has taken, a cell for each field. What is left of a copy's field stays with that copy.
func (r *reading) keepRest() {
	for from := 0; from < len(r.values); {
		var (
			first = r.values[from]
			parts []subfield
			left  []*value
		)
		for ; from < len(r.values) && r.values[from].field == first.field; from++ {
			if v := r.values[from]; v.To == Ignored && !isOfLeader(v.Tag) {
				r.LeftTags = append(r.LeftTags, v.Tag)
			} else if v.fed == 0 && v.To != Ignored {
				parts, left = append(parts, v.parts...), append(left, v)
			}
		}
		if len(left) == 0 || isOfLeader(first.Tag) {
			continue
		}
		text, heading := r.asWritten(parts), r.heading(left[0])
		if len(left) == 1 && (left[0].To != Kept || left[0].Caption != "") {
			text = left[0].text
		}
		kept := &r.Kept
		if at := slices.IndexFunc(r.own, func(c listed) bool { return slices.Contains(c.fields, first.field) }); at >= 0 {
			kept = &r.own[at].Kept
		}
		*kept, r.KeptTags = kept.With(heading, text), append(r.KeptTags, first.Tag)
	}
}

func isOfLeader(tag string) bool { return len(tag) == len("3005") && tag >= "3000" && tag < "3024" }

func (r *reading) heading(v *value) string {
	switch {
	case r.Names[v.Tag] != "":
		return r.Names[v.Tag] + " (" + v.Tag + ")"
	case v.Caption != "":
		return r.tr.T("field.caption."+v.Caption) + " (" + v.Tag + ")"
	case v.To != Kept:
		return Destination{To: v.To}.Name(r.tr) + " (" + v.Tag + ")"
	}
	return r.tr.T("field.tag", v.Tag)
}

// dataField returns a MARC field of some codes, each with its text, which may be empty.
func dataField(tag, indicators string, subfields ...subfield) marc.Field {
	for _, sub := range subfields {
		if sub.text != "" {
			indicators += mark + string(rune(sub.code)) + sub.text
		}
	}
	return marc.Field{Tag: tag, Data: indicators}
}
