package marc

import (
	"fmt"
	"slices"
	"strings"
	"time"

	"fasciculo/model"
	"fasciculo/model/isbd"
)

// With returns the record as it describes something after an edit, with the access points that it has.
func (r Record) With(d isbd.Description) Record {
	before := r.Catalogued("")
	return r.Edited(model.Record{Description: d, Points: before.Points}.InStepWith(before), time.Time{})
}

// Edited returns the record as it stands after an edit at some time, which may be zero. Only what was edited changes: a field
// stays as it came while the record still says what it says, and otherwise keeps its tag, its indicators and its other subfields.
func (r Record) Edited(record model.Record, at time.Time) Record {
	e := editor{Record: Record{Leader: r.Leader, Fields: slices.Clone(r.Fields)}, original: r}
	before := r.Catalogued("")
	record = record.InStepWith(record)
	e.description(record.Description)
	e.points(before.Points, record.Tidied())
	edited := e.result()
	if place := slices.IndexFunc(edited.Fields, func(f Field) bool { return f.Tag == "245" }); place >= 0 {
		edited.Fields[place] = titleIndicators(edited.Fields[place], r.First("245"), before, record)
	}
	if !at.IsZero() && !slices.Equal(edited.Fields, r.Fields) {
		edited.Fields = slices.DeleteFunc(edited.Fields, func(f Field) bool { return f.Tag == "005" })
		edited.Fields = slices.Insert(edited.Fields, placeFor(edited.Fields, "005"), Field{"005", at.UTC().Format(timeLayout)})
	}
	return edited
}

// titleIndicators says whether the title needs an entry of its own, and how it is filed, where either has changed.
func titleIndicators(f, old Field, before, after model.Record) Field {
	indicators, hasMain := []byte{f.indicator(1), f.indicator(2)}, after.MainEntry().Text != ""
	if old.Tag == "" || hasMain != (before.MainEntry().Text != "") {
		if indicators[0] = '0'; hasMain {
			indicators[0] = '1'
		}
	}
	if skipped := nonFiling(after.Points, f.Text("a")); old.Tag == "" || skipped != nonFiling(before.Points, old.Text("a")) {
		indicators[1] = skipped[0]
	}
	if at := strings.Index(f.Data, subfieldMark); at >= 0 && string(indicators) != string([]byte{f.indicator(1), f.indicator(2)}) {
		f.Data = string(indicators) + f.Data[at:]
	}
	return f
}

// editor keeps each field of a record in its place, as an empty one if it is dropped.
type editor struct {
	Record
	original Record
	// moved has the places of the fields that are new, or have another tag.
	moved []int
}

func (e *editor) add(f Field) {
	e.moved, e.Fields = append(e.moved, len(e.Fields)), append(e.Fields, f)
}

func (e *editor) replace(at int, f Field) {
	if f.Tag != e.Fields[at].Tag {
		e.moved = append(e.moved, at)
	}
	e.Fields[at] = f
}

func (e *editor) result() Record {
	r := Record{Leader: e.Leader}
	for at, f := range e.Fields {
		if f.Tag != "" && !slices.Contains(e.moved, at) {
			r.Fields = append(r.Fields, f)
		}
	}
	for _, at := range e.moved {
		if e.Fields[at].Tag != "" {
			r.Fields = slices.Insert(r.Fields, placeFor(r.Fields, e.Fields[at].Tag), e.Fields[at])
		}
	}
	e.relink(r.Fields)
	return r
}

// placeFor returns the last place at which a tag is out of order with the fewest fields. Many records end in local fields of any tag.
func placeFor(fields []Field, tag string) (best int) {
	disorder, least := 0, 0
	for at, f := range fields {
		if f.Tag > tag {
			disorder++
		} else {
			disorder--
		}
		if disorder <= least {
			best, least = at+1, disorder
		}
	}
	return best
}

// relink makes each 880 follow its field to another tag, and gives one whose field is gone the occurrence number 00.
func (e *editor) relink(fields []Field) {
	for at, old := range e.original.Fields {
		occurrence, linked := strings.CutPrefix(old.Text("6"), "880-")
		if now := e.Fields[at].Tag; linked && now != old.Tag && len(occurrence) >= 2 {
			from, to := subfieldMark+"6"+old.Tag+"-"+occurrence[:2], subfieldMark+"6"+now+"-"+occurrence[:2]
			if now == "" {
				to = subfieldMark + "6" + old.Tag + "-00"
			}
			for i, f := range fields {
				if f.Tag == "880" {
					fields[i].Data = strings.Replace(f.Data, from, to, 1)
				}
			}
		}
	}
}

// said returns the groups that a field says.
func (e *editor) said(f Field, language isbd.Language) []group {
	return groups(isbd.Clean(e.original.elementsOf(f, language)))
}

func (e *editor) description(d isbd.Description) {
	elements := slices.DeleteFunc(e.original.Reread(d).Elements, func(e isbd.Element) bool { return e.Kind == isbd.Heading })
	for _, part := range d.Parts {
		elements = append(elements, isbd.Element{Kind: isbd.Note, Text: isbd.General.Text(part.Elements)})
	}
	wanted := groups(isbd.Clean(elements))
	var changed []int
	for at, f := range e.Fields {
		if f.Tag[0] != '1' && !slices.ContainsFunc(languages, func(l isbd.Language) bool { return take(&wanted, e.said(f, l)) }) {
			changed = append(changed, at)
		}
	}
	var dropped []int
	for _, at := range changed {
		if !slices.ContainsFunc(languages, func(l isbd.Language) bool { return e.patch(at, l, changed, &wanted) }) {
			dropped = append(dropped, at)
		}
	}
	for _, f := range fieldsOf(wanted) {
		if i := e.replaced(f, dropped); i >= 0 {
			e.replace(dropped[i], e.inherit(f, e.Fields[dropped[i]]))
			dropped = slices.Delete(dropped, i, i+1)
		} else if slices.Contains(unrepeated, f.Tag) && e.stays(f.Tag, dropped) {
			e.add(newField("500", "  ", withFinalPoint([]subfield{{'a', f.Text(letters)}}, ".")...))
		} else {
			e.add(f)
		}
	}
	for _, at := range dropped {
		e.Fields[at] = Field{}
	}
}

func (e *editor) stays(tag string, dropped []int) bool {
	at := slices.IndexFunc(e.Fields, func(f Field) bool { return f.Tag == tag })
	return at >= 0 && !slices.Contains(dropped, at)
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

// flat writes groups so that two are equal only if their elements are, with each word of their texts apart.
func flat(all ...group) string {
	var words []string
	for _, e := range slices.Concat(all...) {
		words = append(words, fmt.Sprintf("\x00%s,%t,%t", e.Kind, e.Supplied, e.Parallel), e.Text)
	}
	return strings.Join(words, " ")
}

func (g group) text() string { return isbd.General.Text(g) }

func (g group) isShapedLike(other group) bool {
	return slices.EqualFunc(g, other, func(a, b isbd.Element) bool { a.Text = b.Text; return a == b })
}

// patch changes a field's words in place into those of the wanted groups that are most like it, and takes those.
func (e *editor) patch(at int, language isbd.Language, rivals []int, wanted *[]group) bool {
	said, rest := e.said(e.Fields[at], language), slices.Clone(*wanted)
	var became []group
	for _, g := range said {
		best, bestLikeness := -1, alike
		for i, other := range rest {
			if l := likeness(g.text(), other.text()); g.isShapedLike(other) && l >= bestLikeness && !e.isLiker(other, l, rivals, at) {
				best, bestLikeness = i, l
			}
		}
		if best < 0 {
			return false
		}
		became, rest = append(became, rest[best]), slices.Delete(rest, best, best+1)
	}
	f, ok := e.Fields[at].patched(flat(said...), flat(became...), func(f Field) string { return flat(e.said(f, language)...) })
	if ok {
		e.Fields[at], *wanted = f, rest
	}
	return ok
}

// isLiker reports whether a later field that has changed is more like a group than some likeness.
func (e *editor) isLiker(g group, than float64, rivals []int, after int) bool {
	return slices.ContainsFunc(rivals, func(at int) bool {
		return at > after && slices.ContainsFunc(languages, func(l isbd.Language) bool {
			return slices.ContainsFunc(e.said(e.Fields[at], l), func(old group) bool { return likeness(old.text(), g.text()) > than })
		})
	})
}

// replaced returns which of the dropped fields a new one takes the place of, or -1. A note or a number must be like it.
func (e *editor) replaced(f Field, dropped []int) int {
	best, bestLikeness := -1, -1.0
	for i, at := range dropped {
		old := e.Fields[at]
		l := 0.0
		for _, language := range languages {
			l = max(l, likeness(slices.Concat(e.said(f, language)...).text(), slices.Concat(e.said(old, language)...).text()))
		}
		isNote := f.Tag == "500" && (old.Tag[0] == '5' || old.Tag == "310" || old.Tag == "362" && old.indicator(1) == '1')
		if l > bestLikeness && (isNote && l >= alike || old.Tag == f.Tag && (f.Tag != "500" && f.Tag[0] != '7' || l >= alike) ||
			f.Tag == "490" && old.Tag == "440" || f.Tag == "260" && old.Tag == "264" && old.indicator(2) != '3' && f.Text("efg") == "") {
			best, bestLikeness = i, l
		}
	}
	return best
}

// inherit gives a field that is written anew the tag, the indicators and the unread subfields of the one that it replaces.
func (e *editor) inherit(f, old Field) Field {
	if f.Tag != "222" && f.Tag != "362" && f.Tag != "780" && f.Tag != "785" && old.Tag != "588" {
		f.Data = string([]byte{old.indicator(1), old.indicator(2)}) + f.Data[2:]
	}
	said := flat(e.said(old, "")...)
	f.Tag = old.Tag
	return f.withUnread(old, func(other Field) bool { return flat(e.said(other, "")...) == said })
}
