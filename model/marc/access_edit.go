package marc

import (
	"slices"
	"strings"

	"fasciculo/model/access"
	"fasciculo/model/plain"
)

// points changes the fields of the access points that differ from those that the record came with.
func (e *editor) points(before, after access.Points) {
	left, wanted := slices.Clone(before.Access), slices.Clone(after.Access)
	for _, isOf := range []func(old, p access.Point) bool{
		func(old, p access.Point) bool { return old == p },
		func(old, p access.Point) bool { old.Field = p.Field; return old == p },
		func(old, p access.Point) bool {
			return old.Field == p.Field && (old.Kind == p.Kind || old.Kind.IsName() && p.Kind.IsName())
		},
	} {
		wanted = slices.DeleteFunc(wanted, func(p access.Point) bool {
			at := slices.IndexFunc(left, func(old access.Point) bool { return isOf(old, p) })
			if at >= 0 {
				place := left[at].Field - 1
				e.replace(place, e.Fields[place].withPoint(left[at], p))
				left = slices.Delete(left, at, at+1)
			}
			return at >= 0
		})
	}
	for _, old := range left {
		e.Fields[old.Field-1] = Field{}
	}
	for _, p := range wanted {
		e.add(fieldOfPoint(p, Field{}))
	}
	e.urls(before.URLs, after.URLs)
	if after.Abbreviated != before.Abbreviated {
		e.abbreviate(after.Abbreviated)
	}
	if after.Language != before.Language {
		e.setFixed(languageAt, after.Language, "und")
		e.setFirstOf041(before.Language, after.Language)
	}
	if after.Country != before.Country {
		e.setFixed(countryAt, after.Country, "xx")
	}
}

// withPoint returns the field of one point as that of another.
func (f Field) withPoint(old, p access.Point) Field {
	if p.Field = old.Field; p == old {
		return f
	}
	if !isRespelling(old.Text, p.Text) {
		f = f.without(func(code byte) bool { return strings.IndexByte("019", code) >= 0 }) // They name another authority record.
	}
	fresh, same := fieldOfPoint(p, f), old
	same.Text, same.Main = p.Text, p.Main
	indicators := string(f.indicator(1)) + " "
	if p.Kind == access.Title && old.Main != p.Main { // A uniform title stays one.
		if indicators = nonFiling(access.Points{}, p.Text) + " "; !p.Main {
			fresh = Field{Tag: "730", Data: indicators + fresh.Data[2:]}
		}
	}
	if same == p && shape(fresh) == shape(fieldOfPoint(old, f)) {
		if patched, ok := f.patched(old.Text, p.Text, func(f Field) string { return f.point().Text }); ok && old.Main == p.Main {
			return patched
		} else if ok {
			return newField(fresh.Tag, indicators, slices.Collect(patched.each())...)
		}
	}
	if same.Role, same.Source = p.Role, p.Source; same == p && old.Main == p.Main && p.Kind != access.Class && fresh.Tag != f.Tag {
		fresh = Field{Tag: f.Tag, Data: string([]byte{f.indicator(1), f.indicator(2)}) + fresh.Data[2:]}
	}
	if old.Role != p.Role {
		f = f.without(func(code byte) bool { return code == '4' })
	}
	return fresh.withUnread(f, func(other Field) bool { return other.point() == f.point() })
}

// isRespelling reports whether each word of the shorter of two headings is like one of the other's, or its initial.
func isRespelling(a, b string) bool {
	short, long := plain.Words(a), plain.Words(b)
	if len(short) > len(long) {
		short, long = long, short
	}
	return !slices.ContainsFunc(short, func(word string) bool {
		return !slices.ContainsFunc(long, func(other string) bool {
			return strings.HasPrefix(other, word) || strings.HasPrefix(word, other) || likeness(word, other) > alike
		})
	})
}

// shape returns a field's codes, with one for any subdivision.
func shape(f Field) string {
	return strings.NewReplacer("v", "x", "y", "x", "z", "x").Replace(f.codes())
}

// urls changes the addresses that differ in place, so that each keeps its label.
func (e *editor) urls(before, after []string) {
	added := slices.DeleteFunc(slices.Clone(after), func(url string) bool { return slices.Contains(before, url) })
	for at, f := range e.Fields {
		if f.Tag != "856" || !slices.ContainsFunc(f.urls(), func(url string) bool { return !slices.Contains(after, url) }) {
			continue
		}
		subfields := slices.Collect(f.each())
		for i, s := range subfields {
			if s.Code != 'u' || slices.Contains(after, plain.Clean(s.Value)) {
				continue
			} else if subfields[i].Value = ""; len(added) > 0 {
				subfields[i].Value, added = added[0], added[1:]
			}
		}
		if e.Fields[at] = f.withSubfields(subfields); len(e.Fields[at].urls()) == 0 {
			e.Fields[at] = Field{}
		}
	}
	for _, url := range added {
		e.add(newField("856", "4 ", subfield{'u', url}))
	}
}

// abbreviate sets the first 210 that says anything, or with no title drops it.
func (e *editor) abbreviate(title string) {
	var f Field
	if words, qualifier, qualified := strings.Cut(title, " ("); qualified && strings.HasSuffix(qualifier, ")") {
		f = newField("210", "0 ", subfield{'a', words}, subfield{'b', "(" + qualifier})
	} else if title != "" {
		f = newField("210", "0 ", subfield{'a', title})
	}
	if at := slices.IndexFunc(e.Fields, func(old Field) bool { return old.Tag == "210" && old.Text("ab") != "" }); at >= 0 {
		e.Fields[at] = f
	} else {
		e.add(f)
	}
}

func (e *editor) setFixed(at int, code, unknown string) {
	if len(code) < 2 || len(code) > 3 || !plain.IsASCII(code) {
		code = unknown
	}
	place := slices.IndexFunc(e.Fields, func(f Field) bool { return f.Tag == "008" })
	if place < 0 {
		place, e.Fields = len(e.Fields), append(e.Fields, Field{Tag: "008"})
		e.moved = append(e.moved, place)
	}
	fixed := []rune(e.Fields[place].Data)
	fixed = append(fixed, []rune(strings.Repeat("|", max(0, fixedLength-len(fixed))))...)
	copy(fixed[at:], []rune((code + " ")[:3]))
	e.Fields[place].Data = string(fixed)
}

// setFirstOf041 keeps the first language of that field the same as that of 008, as MARC 21 asks.
func (e *editor) setFirstOf041(before, after string) {
	for at, f := range e.Fields {
		if f.Tag == "041" && before != "" && after != "" && strings.HasPrefix(f.Text("a"), before) && !strings.Contains(f.Text("a"), after) {
			e.Fields[at].Data = strings.Replace(f.Data, subfieldMark+"a"+before, subfieldMark+"a"+after, 1)
		}
	}
}
