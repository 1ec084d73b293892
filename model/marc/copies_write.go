package marc

import (
	"cmp"
	"net/url"
	"slices"
	"strconv"
	"strings"
	"time"

	"fasciculo/model"
	"fasciculo/model/issuecode"
)

// WithCopies returns the record with one field for each copy and an 866 for its holdings statement. cite names an issue for people.
func (r Record) WithCopies(copies []model.Copy, statement string, in model.CopyField, cite func(issuecode.Issue) string) Record {
	return r.WithCopyFields(copies, in, cite).WithHoldings(Held{Summary: statement})
}

// WithCopyFields is WithCopies without the holdings. Of the field that a copy came in, only the subfields that say what has changed are rewritten.
func (r Record) WithCopyFields(copies []model.Copy, in model.CopyField, cite func(issuecode.Issue) string) Record {
	r.Fields = slices.Clone(r.Fields)
	all := layouts(in)
	own := copyWriter{layout: all[0], cite: cite}
	if own.isKoha() {
		own.Koha = r.kohaCodes(in.Koha)
	}
	for _, l := range all[1:] {
		copyWriter{layout: l, cite: cite}.update(r, copies)
	}
	written, added := own.update(r, copies), false
	for at, c := range copies {
		switch {
		case written[at]:
		case c.Origin.Tag == own.Tag:
			r.Insert(own.rewrite(Field{Tag: c.Origin.Tag, Data: c.Origin.Data}, c.Origin.Stored, c))
		default:
			r.Insert(own.field(c))
			added = true
		}
	}
	if own.isKoha() && r.First(kohaRecordTag).Tag == "" && (added || r.isMadeHere()) {
		r.Insert(newField(kohaRecordTag, "  ", subfield{'c', own.Koha.ItemType}))
	}
	return r
}

type copyWriter struct {
	layout
	cite func(issuecode.Issue) string
}

func (w copyWriter) issueOf(c model.Copy) (cited, details string) {
	if c.IsVolume() {
		return c.Volume.Holds, url.Values{"year": {""}, holdsDetail: {c.Volume.Holds}}.Encode()
	} else if c.IssueID == 0 {
		return "", ""
	}
	values := url.Values{}
	if c.BoundIn != "" {
		values.Set(boundDetail, c.BoundIn)
	}
	for name, value := range detailsOf(&c.Issue) {
		if *value != "" || name == "year" {
			values.Set(name, *value)
		}
	}
	return w.cite(c.Captioned()), values.Encode()
}

func (w copyWriter) withdrawal(c model.Copy) string {
	if !c.Withdrawn {
		return ""
	} else if day, err := time.Parse(time.DateOnly, string(c.WithdrawnOn)); err == nil && w.isDated() {
		return day.Format(catalisDay)
	}
	return "1"
}

// field returns a new field for a copy.
func (w copyWriter) field(c model.Copy) Field {
	type fact struct{ codes, value string }
	issue, details := w.issueOf(c)
	barcode, library := cmp.Or(c.Code.String(), c.OtherNumber), c.Code[issuecode.FieldLibrary]
	var branch, itemType, notForLoan fact
	if w.isKoha() {
		barcode, library = cmp.Or(c.OtherNumber, barcode, c.Inventory), cmp.Or(w.Koha.Branch, library, w.Koha.Library, model.DefaultKohaBranch)
		branch, itemType = fact{w.branch, library}, fact{w.itemType, w.Koha.ItemType}
	}
	if c.BoundIn != "" {
		notForLoan = fact{w.notForLoan(), "1"}
	}
	var subfields []subfield
	for _, s := range []fact{
		{w.Library, library}, branch, {w.Issue, issue}, {w.Location, c.Location}, {w.CallNumber, c.CallNumber},
		{w.Copy, strconv.Itoa(c.Number)}, {w.Inventory, c.Inventory}, {w.Note, c.Note}, {w.Withdrawn, w.withdrawal(c)},
		{w.Code, barcode}, {w.Details, details}, itemType, notForLoan,
	} {
		if s.codes != "" {
			subfields = append(subfields, subfield{s.codes[0], s.value})
		}
	}
	return newField(w.Tag, "  ", subfields...)
}

// update rewrites in place the record's fields that stand for copies, and reports which copies have one.
// A field is that of the copy that came in it, or else of one with its number, or else of one that says the same.
func (w copyWriter) update(r Record, copies []model.Copy) (written []bool) {
	written = make([]bool, len(copies))
	if len(copies) == 0 || r.First(w.Tag).Tag == "" {
		return written
	}
	byData, byKey := map[string][]int{}, map[string][]int{}
	for at, c := range copies {
		if c.Origin.Tag == w.Tag {
			byData[c.Origin.Data] = append(byData[c.Origin.Data], at)
		}
		for _, key := range c.Keys() {
			byKey[key] = append(byKey[key], at)
		}
	}
	take := func(candidates []int) int {
		if i := slices.IndexFunc(candidates, func(at int) bool { return !written[at] }); i >= 0 {
			written[candidates[i]] = true
			return candidates[i]
		}
		return -1
	}
	var strangers []int
	for i, f := range r.Fields {
		if !w.holdsCopy(f) {
			continue
		} else if at := take(byData[f.Data]); at >= 0 {
			r.Fields[i] = w.rewrite(f, copies[at].Origin.Stored, copies[at])
		} else {
			strangers = append(strangers, i)
		}
	}
	var unnumbered []model.Copy
	for _, i := range strangers {
		old, _ := w.read(r.Fields[i], r.isOfSerial())
		var candidates []int
		for _, key := range old.Keys() {
			candidates = append(candidates, byKey[key]...)
		}
		if at := take(candidates); at >= 0 {
			r.Fields[i] = w.rewrite(r.Fields[i], statedOf(old, copies[at]), copies[at])
		} else {
			unnumbered = append(unnumbered, old)
		}
	}
	for _, old := range unnumbered {
		for at, c := range copies {
			if !written[at] && saysTheSame(old, c) {
				written[at] = true
				break
			}
		}
	}
	return written
}

func saysTheSame(old, c model.Copy) bool {
	return !c.IsVolume() && (c.Code == old.Code || old.Issue != issuecode.Issue{} && old.Issue == c.Issue) && c.Withdrawn == old.Withdrawn &&
		c.CallNumber == old.CallNumber && c.Location == old.Location && strings.HasPrefix(c.Note, old.Note)
}

// statedOf returns what a field says of a copy that did not come in it, with the copy's own facts for those that an import supplies.
func statedOf(old, c model.Copy) model.CopyFacts {
	was := old.Facts()
	was.Number = cmp.Or(was.Number, c.Number)
	if slices.Contains(old.Keys(), model.InventoryKey(c.Inventory)) || c.Inventory == c.Origin.Stored.Inventory {
		was.Inventory = c.Inventory
	}
	if strings.HasPrefix(c.Note, old.Note+" [") || old.Note == "" && strings.HasPrefix(c.Note, "[") {
		was.Note = c.Note
	}
	if old.Code == (issuecode.Code{}) {
		was.Code = c.Code
	}
	if c.Issue.Identity() == old.Issue.Identity() || c.IssueID == 0 {
		was.Issue = c.Issue
	}
	return was
}

// rewrite changes the subfields of the facts in which a copy differs from what it was.
func (w copyWriter) rewrite(f Field, was model.CopyFacts, c model.Copy) Field {
	if f = w.withBinding(f, c); c.Facts() == was {
		return f
	}
	e := editOf(f)
	if c.Inventory != was.Inventory {
		key := model.InventoryKey(was.Inventory)
		if !e.replace(w.Inventory+w.Code, func(old string) bool { return model.InventoryKey(old) == key }, c.Inventory) {
			e.set(w.Inventory, c.Inventory)
		}
	}
	if c.CallNumber != was.CallNumber {
		e.spread(w.callParts, w.CallNumber, c.CallNumber)
	}
	if c.Location != was.Location {
		e.spread(w.Location, w.Location, c.Location)
	}
	if note := c.Note; note != was.Note {
		if part := cleanText(f, w.Issue); part != "" && strings.HasPrefix(was.Note, part) && strings.HasPrefix(note+". ", part+". ") {
			note = strings.TrimPrefix(note[len(part):], ". ")
		}
		e.spread(w.Note, w.Note, note)
	}
	if c.Number != was.Number {
		e.set(w.Copy, strconv.Itoa(c.Number))
	}
	if c.Code != was.Code { // Another system's barcode stays.
		e.replace(w.Code, func(old string) bool { _, _, err := issuecode.ReadScan(old); return err == nil }, c.Code.String())
	}
	if c.Issue != was.Issue {
		issue, details := w.issueOf(c)
		e.set(w.Issue, issue)
		e.replace(w.Details, w.isOwnDetails, details)
	}
	if c.Withdrawn && !was.Withdrawn {
		e.set(w.Withdrawn, w.withdrawal(c))
	} else if !c.Withdrawn && was.Withdrawn {
		w.reinstate(e)
	}
	return e.field()
}

func (w copyWriter) reinstate(e *fieldEdit) {
	cleared := ""
	if w.isKoha() {
		cleared = "0"
	}
	e.replace(w.Withdrawn+w.lost+w.reason, isSet, cleared)
	e.replace(w.status, goneWord().MatchString, "")
}
