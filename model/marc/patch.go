package marc

import (
	"iter"
	"slices"
	"strings"

	"golang.org/x/text/unicode/norm"

	"fasciculo/model/plain"
)

func (f Field) each() iter.Seq[subfield] {
	return func(yield func(subfield) bool) {
		for code, value := range f.subfields() {
			if !yield(subfield{code, value}) {
				return
			}
		}
	}
}

func (f Field) codes() (codes string) {
	for code := range f.subfields() {
		codes += string(code)
	}
	return codes
}

func (f Field) withSubfields(subfields []subfield) Field {
	return newField(f.Tag, string([]byte{f.indicator(1), f.indicator(2)}), subfields...)
}

func (f Field) without(unwanted func(code byte) bool) Field {
	return f.withSubfields(slices.DeleteFunc(slices.Collect(f.each()), func(s subfield) bool { return unwanted(s.Code) }))
}

// withUnread gives a field that is written anew those subfields of the old one without which that still says the same.
func (f Field) withUnread(old Field, saysTheSame func(Field) bool) Field {
	all, own := slices.Collect(old.each()), slices.Collect(f.each())
	var opening, closing []subfield
	inWork := false // What follows the title of a work is part of it.
	for at, s := range all {
		unread := saysTheSame(old.withSubfields(slices.Delete(slices.Clone(all), at, at+1)))
		switch inWork = inWork || unread && s.Code == 't'; {
		case !unread && !inWork, slices.Contains(own, s):
		case len(opening) == at:
			opening = append(opening, s)
		default:
			closing = append(closing, s)
		}
	}
	return f.withSubfields(slices.Concat(opening, own, closing))
}

// patched changes the words of a field in place, so that what is read from it goes from one text to another. It reports whether it could.
func (f Field) patched(from, to string, read func(Field) string) (Field, bool) {
	if from == to {
		return f, true
	}
	f.Data = norm.NFC.String(f.Data)
	words, hadPoint := strings.Split(from, " "), strings.HasSuffix(f.Data, ".")
	for _, c := range slices.Backward(changes(words, strings.Split(to, " "), 0)) {
		next := slices.Concat(words[:c.from], c.with, words[c.to:])
		want, done := strings.Join(next, " "), false
		// What is only added, or only taken away, is found by a word beside it.
		for _, by := range [][2]int{{0, 0}, {1, 0}, {0, 1}} {
			if from, to := c.from-by[0], c.to+by[1]; !done && from >= 0 && to <= len(words) && from < to && len(c.with)+by[0]+by[1] > 0 {
				old, with := strings.Join(words[from:to], " "), strings.Join(next[from:c.from+len(c.with)+by[1]], " ")
				f, done = f.replacing(old, with, func(f Field) bool { return read(f) == want })
			}
		}
		if !done {
			return f, false
		}
		words = next
	}
	// The point of an abbreviation may have been the field's too.
	if ended := (Field{Tag: f.Tag, Data: f.Data + "."}); hadPoint && !strings.ContainsAny(f.Data[len(f.Data)-1:], headingEndings) && read(ended) == to {
		f = ended
	}
	return f, true
}

// replacing replaces the first occurrence of a text that leaves the field right.
func (f Field) replacing(old, with string, isRight func(Field) bool) (Field, bool) {
	const mostTried = 200
	for from, tried := 0, 0; tried < mostTried && old != ""; tried++ {
		at := strings.Index(f.Data[from:], old)
		if at < 0 {
			break
		}
		at += from
		changed := Field{Tag: f.Tag, Data: f.Data[:at] + with + f.Data[at+len(old):]}
		if changed.codes() == f.codes() && strings.Contains(f.Data[:at], subfieldMark) && isRight(changed) {
			return changed, true
		}
		from = at + 1
	}
	return f, false
}

// change replaces some of a text's words.
type change struct {
	from, to int
	with     []string
}

// changes returns what turns some words, which start at an offset, into others.
func changes(a, b []string, offset int) []change {
	for len(a) > 0 && len(b) > 0 && a[0] == b[0] {
		a, b, offset = a[1:], b[1:], offset+1
	}
	for len(a) > 0 && len(b) > 0 && a[len(a)-1] == b[len(b)-1] {
		a, b = a[:len(a)-1], b[:len(b)-1]
	}
	if len(a)+len(b) == 0 {
		return nil
	} else if len(a) == len(b) && len(a) > 1 {
		return append([]change{{offset, offset + 1, b[:1]}}, changes(a[1:], b[1:], offset+1)...)
	}
	for i, word := range a {
		if j := slices.Index(b, word); j >= 0 && len(word) > 3 {
			return append(changes(a[:i], b[:j], offset), changes(a[i+1:], b[j+1:], offset+i+1)...)
		}
	}
	return []change{{offset, offset + len(a), b}}
}

// alike is the likeness from which one text is taken for an edit of another.
const alike = 0.5

// likeness is the share of the shorter text's pairs of letters that the other has, less for a great difference in length.
func likeness(a, b string) float64 {
	x, y := []rune(" "+plain.Fold(a)+" "), []rune(" "+plain.Fold(b)+" ")
	pairs, shared := map[[2]rune]int{}, 0
	for i := range len(x) - 1 {
		pairs[[2]rune(x[i:])]++
	}
	for i := range len(y) - 1 {
		if pairs[[2]rune(y[i:])]--; pairs[[2]rune(y[i:])] >= 0 {
			shared++
		}
	}
	shorter, longer := float64(min(len(x), len(y))-1), float64(max(len(x), len(y))-1)
	return float64(shared) / (0.75*shorter + 0.25*longer)
}
