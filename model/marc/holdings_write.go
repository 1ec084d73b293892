package marc

import (
	"maps"
	"net/url"
	"slices"
	"strings"
	"unicode/utf8"

	"fasciculo/model/holdings"
)

// Held is a title's holdings, received and stated.
type Held struct {
	// Summary says all of the Runs in words.
	Summary string
	Runs    []holdings.Run
	// Restated are the statements that replace the record's own of their kinds.
	Restated []holdings.Statement
}

// WithHoldings returns the record with an 866 for the summary, and 853 and 863 for the runs, in place of any that this program wrote.
func (r Record) WithHoldings(held Held) Record {
	stated := slices.Clone(held.Restated)
	for _, tags := range holdingsKinds {
		if !slices.ContainsFunc(stated, func(s holdings.Statement) bool { return s.Kind == tags.kind }) {
			stated = append(stated, r.statedInSummary(tags.kind))
		}
	}
	before := r.Fields
	r.Fields = slices.DeleteFunc(slices.Clone(before), func(f Field) bool { return isReplaced(f, before, held.Restated) })
	var summary []subfield
	for _, piece := range inPieces(held.Summary, longestOwn) {
		summary = append(summary, subfield{'a', piece})
	}
	for _, s := range stated {
		summary = append(summary, statedNotes(s)...)
		if at := slices.IndexFunc(holdingsKinds, func(t holdingsTags) bool { return t.kind == s.Kind }); at > 0 {
			for _, piece := range inPieces(oneLine(s.Text), longestOwn) {
				r.Insert(ownHoldings(holdingsKinds[at].textual, subfield{'a', piece}))
			}
		}
	}
	for len(summary) > 0 {
		n, size := 1, len(summary[0].Value)
		for ; n < len(summary) && summary[n].Code != 'a' && size+len(summary[n].Value) <= longestOwn; n++ {
			size += len(summary[n].Value)
		}
		r.Insert(ownHoldings("866", summary[:n]...))
		summary = summary[n:]
	}
	coder := holdingsCoder{record: &r}
	for _, run := range held.Runs {
		coder.add(run)
	}
	if len(before) == len(r.Fields) && !slices.ContainsFunc(r.Fields, func(f Field) bool { return !slices.Contains(before, f) }) {
		r.Fields = before // They say the same, so they stay in their order.
	}
	return r
}

// longestOwn keeps each of this program's fields within what ISO 2709 holds, so that none is cut from its source.
const longestOwn = 9000

func ownHoldings(tag string, subfields ...subfield) Field {
	return newField(tag, " 7", slices.Concat([]subfield{{'8', "0"}}, subfields, []subfield{{'2', ownSource}})...)
}

// inPieces cuts a text after a semicolon, or failing that between characters, into pieces of at most so many bytes.
func inPieces(text string, longest int) (pieces []string) {
	for len(text) > longest {
		cut := strings.LastIndex(text[:longest], ";") + 1
		if cut == 0 {
			for cut = longest; !utf8.RuneStart(text[cut]) && cut > longest/2; {
				cut--
			}
		}
		pieces, text = append(pieces, text[:cut]), text[cut:]
	}
	if text != "" {
		pieces = append(pieces, text)
	}
	return pieces
}

// statedNotes returns a statement as private notes, which keep every character of it.
func statedNotes(s holdings.Statement) (notes []subfield) {
	const mostEncoded = 4
	for _, piece := range inPieces(s.Text, longestOwn/mostEncoded) {
		note := url.Values{"stated": {piece}, "kind": {string(s.Kind)}, "notation": {string(s.Notation)}}
		maps.DeleteFunc(note, func(_ string, values []string) bool { return values[0] == "" })
		notes = append(notes, subfield{'x', note.Encode()})
	}
	return notes
}

func oneLine(text string) string {
	return strings.Join(strings.FieldsFunc(text, func(c rune) bool { return c < ' ' }), "; ")
}

// isReplaced reports whether a field is of holdings that this program wrote, or that the user has stated anew.
func isReplaced(f Field, fields []Field, restated []holdings.Statement) bool {
	for _, tags := range holdingsKinds {
		if f.Tag == tags.captions || f.Tag == tags.coded || f.Tag == tags.textual {
			return f.isOwnHoldings() || slices.ContainsFunc(restated, func(s holdings.Statement) bool { return s.Kind == tags.kind }) ||
				f.Tag == tags.coded && slices.ContainsFunc(fields, func(c Field) bool {
					return c.Tag == tags.captions && c.isOwnHoldings() && c.link() == f.link()
				})
		}
	}
	return false
}
