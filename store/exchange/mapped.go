package exchange

import (
	"cmp"
	"iter"
	"slices"
	"strconv"
	"strings"

	"fasciculo/assets/words"
	"fasciculo/model/finding"
	"fasciculo/model/isbd"
	"fasciculo/model/marc"
	"fasciculo/store"
	"fasciculo/store/exchange/fieldmap"
)

// annex is a record of a further copy, of an issue or of holdings.
type annex struct {
	fieldmap.Link
	fields  []marc.Field
	place   finding.Finding
	isTaken bool
}

// conversion goes through a file that is read by a map.
type conversion struct {
	*fieldmap.Converter
	source Source
	o      Options
	// annexes are in the file's order, and byNumber has them by their record's.
	annexes     []*annex
	byNumber    map[string][]*annex
	isAnnex     map[int]bool
	inventories map[int]bool
	said        notices
	// start is the place of the first record.
	start            finding.Finding
	kept, left       []string
	absent, repeated int
}

// mappedRecords reads the file twice, since an annex may stand anywhere in it. Those whose record is not there come after all the others.
func mappedRecords(s Source, o *Options) iter.Seq2[store.Incoming, error] {
	const progressEvery = 64
	c := conversion{
		Converter: fieldmap.NewConverter(s.Map, words.For(string(cmp.Or(o.Language, "es")))), source: s, o: *o,
		byNumber: map[string][]*annex{}, isAnnex: map[int]bool{}, inventories: map[int]bool{},
	}
	o.Reserved = func(number int) bool { return c.inventories[number] }
	return func(yield func(store.Incoming, error) bool) {
		var err error = finding.Refuse("import.not_marc")
		goOn := true
		if s.Map.HasTitle() {
			err = s.eachAsWritten(c.findAnnex)
		}
		if err == nil {
			err = s.eachAsWritten(func(read marc.Read, number int, share func() float64) bool {
				if number%progressEvery == 0 {
					o.Progress(share())
				}
				goOn = c.isAnnex[number] || yield(c.incoming(read, number), nil)
				return goOn
			})
		}
		if err != nil {
			yield(store.Incoming{}, err)
			return
		}
		for _, a := range c.annexes {
			goOn = goOn && (a.isTaken || yield(c.orphan(a), nil))
		}
		if goOn {
			yieldAll(yield, c.remarks())
		}
	}
}

func (c *conversion) findAnnex(read marc.Read, number int, _ func() float64) bool {
	if number == 1 {
		c.start = c.source.placeOf(read, number)
	}
	if fields := c.Fields(read.Record); read.Damage == nil {
		for _, text := range c.Inventories(fields) {
			if n, err := strconv.Atoi(text); err == nil {
				c.inventories[n] = true
			}
		}
		if link, is := c.Links(fields); is {
			a := &annex{Link: link, fields: fields, place: c.source.placeOf(read, number)}
			c.annexes, c.byNumber[unpadded(link.Number)], c.isAnnex[number] = append(c.annexes, a), append(c.byNumber[unpadded(link.Number)], a), true
		}
	}
	return true
}

func unpadded(number string) string { return strings.TrimLeft(number, "0") }

func (c *conversion) incoming(read marc.Read, number int) store.Incoming {
	in := store.Incoming{Place: c.source.placeOf(read, number), Refusal: read.Damage, Position: number}
	if in.Refusal != nil {
		return in
	}
	var annexes [][]marc.Field
	fields := c.Fields(read.Record)
	if len(c.annexes) > 0 {
		link, _ := c.Links(fields)
		for _, a := range c.byNumber[unpadded(link.Number)] {
			if !a.isTaken && link.Number != "" {
				annexes, a.isTaken = append(annexes, a.fields), true
			}
		}
	}
	converted := c.Convert(fields, annexes)
	in.Record = converted.MARC.Catalogued(c.o.Language)
	if converted.IsDeleted {
		in.Omitted, in.Warnings = true, []error{finding.Refuse("import.deleted", converted.MARC.First("001").Data)}
		return in
	}
	in.Record.Kept, in.Record.Final = converted.Kept, true
	if slices.ContainsFunc(converted.Warnings, func(w finding.Finding) bool { return w.Code == "import.no_title" }) {
		in.Record.Elements = slices.DeleteFunc(in.Record.Elements, func(e isbd.Element) bool { return e.Kind == isbd.Title })
	}
	in.Control, in.Original, in.Shelf = converted.MARC.Control(), converted.MARC.Pack(), store.Shelf{CallNumber: converted.CallNumber, Location: converted.Location}
	converted.Warnings = append(converted.Warnings, read.Warnings...)
	c.take(converted, &in)
	return in
}

// take gives a record what it has beside its description. What is true of many records is said once.
func (c *conversion) take(converted fieldmap.Converted, in *store.Incoming) {
	in.Copies, in.Stated = converted.Copies, converted.Stated
	c.absent, c.repeated = c.absent+converted.Absent, c.repeated+converted.Repeated
	for _, w := range converted.Warnings {
		if w.Code == "import.twice_encoded" {
			c.said.add(w.Code, "", in.Place)
		} else if w.Code != "import.no_title" { // vet says so.
			in.Warnings = append(in.Warnings, w)
		}
	}
	for _, tag := range converted.KeptTags {
		if !slices.Contains(c.kept, tag) {
			c.kept = append(c.kept, tag)
		}
	}
	for _, tag := range converted.LeftTags {
		if !slices.Contains(c.left, tag) {
			c.left = append(c.left, tag)
		}
	}
}

func (c *conversion) orphan(a *annex) store.Incoming {
	converted, in := c.Annex(a.fields), store.Incoming{Place: a.place}
	if c.take(converted, &in); len(in.Copies)+len(in.Stated)+len(converted.Kept) == 0 {
		return store.Incoming{Omitted: true}
	}
	in.Warnings = append(in.Warnings, doubtsOfStated(in.Stated)...)
	reason := finding.Refuse("field.orphan", a.Number)
	if len(in.Copies) > 0 && in.Copies[0].Inventory != "" {
		reason = finding.Refuse("field.orphan_copy", a.Number, in.Copies[0].Inventory)
	}
	in.Holdings = &store.Holdings{Link: marc.Link{Number: a.Number, Stated: true, Agency: a.Agency}, Fields: converted.MARC.Fields, Orphan: reason}
	return in
}

func (c *conversion) remarks() []store.Incoming {
	all := c.said.incoming()
	say := func(so bool, severity finding.Severity, code string, args ...string) {
		if so {
			all = append(all, store.Incoming{Place: c.start, Omitted: true, Warnings: []error{finding.New(severity, code, args...)}})
		}
	}
	slices.Sort(c.kept)
	slices.Sort(c.left)
	say(c.Untried, finding.Warning, "field.untried", c.Name)
	say(c.repeated > 0, finding.Warning, "field.repeated", strconv.Itoa(c.repeated))
	say(c.absent > 0, finding.Tip, "field.absent", strconv.Itoa(c.absent))
	say(len(c.kept) > 0, finding.Tip, "field.kept", strings.Join(c.kept, ", "))
	say(len(c.left) > 0, finding.Tip, "field.left_out", strings.Join(c.left, ", "))
	return all
}
