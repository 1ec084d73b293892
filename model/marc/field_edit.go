package marc

import (
	"slices"
	"strings"

	"fasciculo/model/plain"
)

// fieldEdit changes some subfields of a field, and leaves the others as they are and where they are.
type fieldEdit struct {
	tag, indicators string
	// A subfield that was taken out has the code 0.
	subfields []subfield
}

func editOf(f Field) *fieldEdit {
	e := &fieldEdit{tag: f.Tag}
	e.indicators, _, _ = strings.Cut(f.Data, subfieldMark)
	for code, value := range f.subfields() {
		e.subfields = append(e.subfields, subfield{code, value})
	}
	return e
}

func (e *fieldEdit) field() Field {
	data := e.indicators
	for _, s := range e.subfields {
		if s.Code != 0 {
			data += subfieldMark + string([]byte{s.Code}) + s.Value
		}
	}
	return Field{Tag: e.tag, Data: data}
}

// put takes a subfield out if the value is empty.
func (e *fieldEdit) put(at int, value string) {
	if e.subfields[at].Value = value; value == "" {
		e.subfields[at].Code = 0
	}
}

// replace gives a value to the subfields with some codes whose own value matches, and reports whether there were any.
func (e *fieldEdit) replace(codes string, matches func(string) bool, value string) (found bool) {
	for at, s := range e.subfields {
		if strings.IndexByte(codes, s.Code) >= 0 && matches(plain.Clean(s.Value)) {
			e.put(at, value)
			found = true
		}
	}
	return found
}

// set gives a value to the first subfield with one of some codes, or to a new one with the first code.
func (e *fieldEdit) set(codes, value string) {
	if at := slices.IndexFunc(e.subfields, func(s subfield) bool { return strings.IndexByte(codes, s.Code) >= 0 }); at >= 0 {
		e.put(at, value)
	} else if codes != "" && value != "" {
		e.subfields = append(e.subfields, subfield{codes[0], value})
	}
}

// spread makes the subfields with some codes, read in that order, say a text. Those with which it still starts or ends stay. The
// others take a word each if that fits, and otherwise one takes the rest: that with the first code of main, if there is one.
func (e *fieldEdit) spread(codes, main, text string) {
	var parts []int
	for _, code := range []byte(codes) {
		for at, s := range e.subfields {
			if s.Code == code && plain.Clean(s.Value) != "" {
				parts = append(parts, at)
			}
		}
	}
	if len(parts) == 0 {
		e.set(main, text)
		return
	}
	wordsAt := func(i int) []string { return strings.Fields(plain.Clean(e.subfields[parts[i]].Value)) }
	words, from, to := strings.Fields(text), 0, len(parts)
	for ; from < to && len(wordsAt(from)) <= len(words) && slices.Equal(words[:len(wordsAt(from))], wordsAt(from)); from++ {
		words = words[len(wordsAt(from)):]
	}
	for ; from < to && len(wordsAt(to-1)) <= len(words) && slices.Equal(words[len(words)-len(wordsAt(to-1)):], wordsAt(to-1)); to-- {
		words = words[:len(words)-len(wordsAt(to-1))]
	}
	changed := parts[from:to]
	switch {
	case len(changed) == len(words):
		for i, at := range changed {
			e.put(at, words[i])
		}
	case len(changed) == 0 && from > 0:
		e.put(parts[from-1], strings.Join(append(wordsAt(from-1), words...), " "))
	case len(changed) == 0:
		e.put(parts[0], strings.Join(append(words, wordsAt(0)...), " "))
	default:
		taker := changed[max(0, slices.IndexFunc(changed, func(at int) bool { return e.subfields[at].Code == main[0] }))]
		for _, at := range changed {
			if at != taker {
				e.put(at, "")
			}
		}
		e.put(taker, strings.Join(words, " "))
	}
}
