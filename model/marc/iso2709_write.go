package marc

import (
	"fmt"
	"io"
	"strings"
	"unicode/utf8"
)

// continuation marks a record that only holds more fields of the one before it.
var continuation = newField("959", "  ", subfield{'a', "continuation"}, subfield{'2', ownSource})

// Continues reports whether the record is more of the one before it in its file, and returns the fields to add to
// that one. So are the rest of a record too long for ISO 2709, and a holdings record that is linked to it.
func (r Record) Continues(previous Record) ([]Field, bool) {
	id := previous.First("001").Data
	for i, f := range r.Fields {
		if f == continuation && r.First("001").Data == id {
			return r.Fields[i+1:], true
		}
	}
	if !r.isHoldingsOf(previous) || r.IsDeleted() && !previous.IsDeleted() {
		return nil, false
	}
	return r.HoldingsFields(), true
}

// WriteISO2709 writes the record in UTF-8. What passes the format's limits goes on
// in a further field of the same tag, or in a further record with the same number and title.
func (r Record) WriteISO2709(w io.Writer) error {
	var directory, data []byte
	add := func(f Field) {
		directory = fmt.Appendf(directory, "%s%04d%05d", f.Tag, len(f.Data)+1, len(data))
		data = append(append(data, f.Data...), fieldEnd...)
	}
	flush := func() error {
		base := leaderLength + len(directory) + 1
		_, err := fmt.Fprintf(w, "%05d%s%05d%s%s%s%s%s", base+len(data)+1, r.Leader[5:12],
			base, r.Leader[17:], directory, fieldEnd, data, recordEnd)
		directory, data = directory[:0], data[:0]
		return err
	}
	for _, whole := range r.Fields {
		for _, f := range whole.pieces() {
			if leaderLength+len(directory)+entryLength+len(data)+len(f.Data)+3 > longestRecord {
				if err := flush(); err != nil {
					return err
				}
				for _, head := range []Field{r.First("001"), r.First("003"), r.First("008"), r.First("245"), continuation} {
					if head.Tag != "" {
						add(head.pieces()[0])
					}
				}
			}
			add(f)
		}
	}
	return flush()
}

// pieces cuts a field that is too long for ISO 2709 between subfields or words.
func (f Field) pieces() []Field {
	var pieces []Field
	for len(f.Data) >= longestField {
		cut := strings.LastIndexAny(f.Data[:longestField-1], " "+subfieldMark)
		if cut < longestField/2 {
			for cut = longestField - 2; cut > longestField/2 && !utf8.RuneStart(f.Data[cut]); {
				cut--
			}
		}
		head, rest := f.Data[:cut], strings.TrimPrefix(f.Data[cut:], " ")
		if mark := strings.LastIndex(head, subfieldMark); f.Data[cut] != subfieldMark[0] && mark >= 0 && mark+2 <= len(head) {
			rest = head[mark:mark+2] + rest
		}
		pieces, f.Data = append(pieces, Field{Tag: f.Tag, Data: head}), string([]byte{f.indicator(1), f.indicator(2)})+rest
	}
	return append(pieces, f)
}
