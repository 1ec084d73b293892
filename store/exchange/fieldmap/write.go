package fieldmap

import (
	"cmp"
	"slices"
	"strconv"
	"strings"

	"fasciculo/model"
	"fasciculo/model/holdings"
	"fasciculo/model/isis"
	"fasciculo/model/issuecode"
	"fasciculo/model/marc"
	"fasciculo/model/plain"
	"fasciculo/model/serial"
)

// Outgoing is a record with all that leaves with it.
type Outgoing struct {
	ID model.RecordID
	// Now is the record as it stands, and Imported as it came, or the zero Record.
	Now, Imported        marc.Record
	Copies               []model.Copy
	CallNumber, Location string
	Run                  serial.Run
	Stated               []holdings.Statement
	// Tag is that of the copies' codes.
	Library, Tag string
	// Cite names an issue for people.
	Cite func(issuecode.Issue) string
}

// Leaving is a record in the map's format.
type Leaving struct {
	// Records has the record's own fields, and then those of any further copies.
	Records [][]marc.Field
	// IsOwn is set if it came in this format, and Placeless counts what the format cannot hold even as a note.
	IsOwn     bool
	Placeless int
}

// writing is a record that is being written. One that did not come in the format has a source with no fields.
type writing struct {
	*Converter
	Outgoing
	*telling
	source  *reading
	annexes []*reading
	changed family
	dropped map[int]bool
}

// madeHere is added to the number of a record that came with none of this format's, to keep it clear of those that did.
const madeHere = 90_000_000

// Write returns a record in the map's format. One that came in it has its own fields, but for those that say what has changed since.
func (c *Converter) Write(o Outgoing) Leaving {
	var (
		w       = writing{Converter: c, Outgoing: o, telling: c.tell(o.Now), changed: ^family(0), dropped: map[int]bool{}}
		sources = o.Imported.Sources()
		own     []marc.Field
		annexes [][]marc.Field
		l       = Leaving{IsOwn: len(sources) > 0 && sources[0].Family == c.family()}
	)
	if l.IsOwn {
		own, w.changed = sources[0].Fields, w.changedSince(c.tell(o.Imported))
		for _, s := range sources[1:] {
			annexes = append(annexes, s.Fields)
		}
	}
	w.source, w.annexes = c.read(own, annexes)
	w.hasMadeStatement = l.IsOwn && !slices.ContainsFunc(w.source.values, func(v *value) bool { return v.To == responsibility || strings.Contains(v.text, " / ") })
	w.tellShelf()
	w.tellHoldings()
	number := w.tellNumber()
	further := w.tellCopies(number)
	w.dropChanged()
	var fields []marc.Field
	fields, l.Placeless = c.fieldsOf(c.fitted(w.telling, slices.DeleteFunc(slices.Clone(w.facts), w.isSaid)))
	l.Records = w.withCodes(w.merged(fields), number)
	l.Records = append(l.Records, further...)
	return l
}

func (w *writing) tellNumber() string {
	for _, v := range w.source.values {
		if v.To == recordNumber && v.fed != 0 {
			w.changed &^= ofControl
			return v.text
		}
	}
	number := strconv.FormatInt(madeHere+int64(w.ID), 10)
	if w.start(ofControl); w.changed&ofControl != 0 || len(w.Copies) > 1 {
		w.changed |= ofControl
		w.say(recordNumber, number)
		w.say(library, w.Library)
	}
	return number
}

func (w *writing) tellShelf() {
	shelf := model.Shelving{CallNumber: w.CallNumber, Location: w.Location}
	for _, c := range w.Copies {
		if !c.Withdrawn && shelf == (model.Shelving{}) {
			shelf.CallNumber, shelf.Location = c.CallNumber, c.Location
		}
	}
	if was := w.source.shelf; shelf != (model.Shelving{}) && (was.CallNumber != "" || was.Location != "" || len(w.source.own) == 0) &&
		(shelf.CallNumber != was.CallNumber || shelf.Location != was.Location && was.Location != "") {
		w.changed |= ofShelf
	}
	w.facts = slices.DeleteFunc(w.facts, func(f fact) bool {
		return f.to == class && f.kind == "" && (f.text == shelf.CallNumber || f.text == w.source.shelf.CallNumber)
	})
	w.start(ofShelf)
	if w.say(callNumber, shelf.CallNumber); !w.source.isOfCopy(cmp.Or(w.firstRule(location), &Rule{}).Tag) {
		w.say(location, shelf.Location)
	} else if w.level == serialLevel && shelf.Location != "" {
		w.say(note, Destination{To: location}.Name(w.tr)+": "+shelf.Location)
	}
}

// tellHoldings writes all that is held, stated or received, once that is more than the record came with.
func (w *writing) tellHoldings() {
	var stated holdings.Statement
	for _, s := range w.Stated {
		if s.Kind == issuecode.Ordinary {
			stated = s
		} else if w.changed&ofNotes != 0 || !slices.Contains(w.source.Stated, s) {
			w.changed |= ofNotes
			w.item(ofNotes, note, w.tr.T("field.caption."+map[bool]string{true: "indexes", false: "supplements"}[s.Kind == issuecode.Index])+": "+s.Text, "")
		}
	}
	if was := append(w.source.Stated, holdings.Statement{})[0]; strings.TrimSpace(was.Text) != stated.Text || w.Run.HasReceipts() {
		w.changed |= ofHoldings
	}
	pieces := []string{holdings.Write(w.Run.Runs(), w.Notation)}
	if !w.canWrite(held, w.level) {
		pieces = []string{w.Run.Statement()}
	} else if pieces = append(pieces, w.Run.Unread()...); w.Notation == holdings.BIREV {
		pieces = strings.Split(strings.ReplaceAll(strings.Join(pieces, "%"), "^", mark), "%")
	}
	for _, piece := range pieces {
		w.start(ofHoldings)
		w.say(held, piece)
	}
}

// dropChanged drops the record's own fields that say what has changed. What else such a field says is then written anew too.
func (w *writing) dropChanged() {
	for again := true; again; {
		again = false
		for _, v := range w.source.values {
			isGone := func(said string) bool {
				return !slices.ContainsFunc(w.facts, func(f fact) bool { return says(f, v, said) })
			}
			if changed := v.fed & w.changed; changed&^(lists|ofCopies) != 0 || changed&lists != 0 && slices.ContainsFunc(v.said, isGone) {
				again, w.dropped[v.field] = again || !w.dropped[v.field], true
			}
			if w.dropped[v.field] && v.fed&^w.changed&^ofCopies != 0 {
				again, w.changed = true, w.changed|v.fed&^ofCopies
			}
		}
	}
}

// says reports whether a fact is an item that a value gave. A note may have gained a caption, or been joined to others.
func says(f fact, v *value, said string) bool {
	return f.of&v.fed != 0 && (f.key == said || f.of == ofNotes && said != "" && (strings.HasSuffix(f.key, said) || v.To == contents && strings.Contains(f.key, said))) ||
		v.To == callNumber
}

// isSaid reports whether the fields that stay say a fact, or the item of a list that it goes with.
func (w *writing) isSaid(f fact) bool {
	if f.of&w.changed == 0 && f.of != ofCopies {
		return true
	}
	return f.of&lists != 0 && slices.ContainsFunc(w.facts, func(item fact) bool {
		return item.group == f.group && item.key != "" && slices.ContainsFunc(w.source.values, func(v *value) bool {
			return !w.dropped[v.field] && v.To != callNumber && slices.ContainsFunc(v.said, func(said string) bool { return says(item, v, said) })
		})
	})
}

// merged puts a new field in the place of a dropped one of its tag, whose unread subfields it takes, and the others in order.
func (w *writing) merged(made []marc.Field) (fields []marc.Field) {
	for at, f := range w.source.fields {
		if !w.dropped[at] {
			fields = append(fields, f)
		} else if i := slices.IndexFunc(made, func(other marc.Field) bool { return other.Tag == f.Tag }); i >= 0 {
			if len(f.Data) > 1 && f.Data[:1] == mark && strings.IndexByte(w.Plain, f.Data[1]) >= 0 && !strings.Contains(made[i].Data, mark) {
				made[i].Data = f.Data[:2] + made[i].Data
			}
			for _, v := range w.source.values {
				if v.field == at && v.fed == 0 && v.parts[0].code != lead && w.isSameItem(at, made[i]) {
					made[i].Data += mark + string(rune(v.parts[0].code)) + v.parts[0].text
				}
			}
			fields, made = append(fields, made[i]), slices.Delete(made, i, i+1)
		}
	}
	for _, f := range made {
		at := len(fields)
		for at > 0 && compareTags(fields[at-1].Tag, f.Tag) > 0 {
			at--
		}
		if last := lastOf(fields, f.Tag); last >= 0 {
			at = last + 1
		}
		fields = slices.Insert(fields, at, f)
	}
	return fields
}

// isSameItem is false where a name has given way to another, which must not take what was said of the first.
func (w *writing) isSameItem(at int, f marc.Field) bool {
	return !slices.ContainsFunc(w.source.values, func(v *value) bool {
		return v.field == at && v.fed&lists != 0 && len(v.said) > 0 && !slices.ContainsFunc(plain.Words(v.text), func(word string) bool {
			return len(word) > 2 && strings.Contains(plain.Fold(f.Data), word)
		})
	})
}

func lastOf(fields []marc.Field, tag string) int {
	for at, f := range slices.Backward(fields) {
		if f.Tag == tag {
			return at
		}
	}
	return -1
}

// withCodes adds a field for each copy. Those that a master file's record has no room for go on in records that have only its number.
func (w *writing) withCodes(fields []marc.Field, number string) [][]marc.Field {
	const entryBytes = 13
	records, size := [][]marc.Field{fields}, 0
	for _, f := range fields {
		size += len(f.Data) + entryBytes
	}
	heading, _ := w.fieldsOf([]fact{{to: recordNumber, text: number}})
	for _, c := range w.Copies {
		code := c.Barcode()
		c.Origin = model.CopyOrigin{}
		f := marc.Record{}.WithCopyFields([]model.Copy{c}, model.CatalisField, w.Cite).Fields[0]
		f = marc.Field{Tag: w.Tag, Data: code + strings.Replace(strings.TrimLeft(f.Data, " "), mark+model.CatalisField.Code+code, "", 1) + ownCodeField}
		if size += len(f.Data) + entryBytes; size > isis.RoomyRecord && len(heading) > 0 {
			records, size = append(records, slices.Clone(heading)), len(f.Data)
		}
		records[len(records)-1] = append(records[len(records)-1], f)
	}
	return records
}
