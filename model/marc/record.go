// Package marc reads and writes MARC 21 records, and maps them to descriptions and back.
package marc

import (
	"iter"
	"slices"
	"strings"
)

// The limits past which a record is refused.
const (
	MaxRecordBytes = 32 << 20
	MaxFieldBytes  = 1 << 20
	maxDepth       = 32
)

const (
	subfieldMark = "\x1f"
	fieldEnd     = "\x1e"
	recordEnd    = "\x1d"
	leaderLength = 24
	blankLeader  = "00000nam a2200000   4500"
)

// Field is one field, as ISO 2709 holds it: a control field's value, or two
// indicators and then each subfield after its mark and code.
type Field struct {
	Tag, Data string
}

// subfield is one subfield.
type subfield struct {
	Code  byte
	Value string
}

// newField returns a data field without its empty subfields.
func newField(tag, indicators string, subfields ...subfield) Field {
	for _, s := range subfields {
		if s.Value != "" && s.Code != 0 {
			indicators += subfieldMark + string(s.Code) + s.Value
		}
	}
	return Field{Tag: tag, Data: indicators}
}

func (f Field) isControl() bool { return strings.HasPrefix(f.Tag, "00") }

// indicator returns the first or second indicator, which is a blank where the field lacks it.
func (f Field) indicator(n int) byte {
	if head, _, found := strings.Cut(f.Data, subfieldMark); found && len(head) >= n {
		return head[n-1]
	}
	return ' '
}

// subfields yields each subfield's code and value.
func (f Field) subfields() iter.Seq2[byte, string] {
	return func(yield func(byte, string) bool) {
		for _, rest, more := strings.Cut(f.Data, subfieldMark); more; {
			var subfield string
			subfield, rest, more = strings.Cut(rest, subfieldMark)
			if subfield != "" && !yield(subfield[0], subfield[1:]) {
				return
			}
		}
	}
}

// Text returns the values of the subfields with some codes, with a space between them.
func (f Field) Text(codes string) string {
	text := ""
	for code, value := range f.subfields() {
		value = strings.TrimSpace(value)
		if value == "" || strings.IndexByte(codes, code) < 0 {
			continue
		} else if text != "" {
			text += " "
		}
		text += value
	}
	return text
}

// Record is one record, in UTF-8. Its Leader always has 24 characters.
type Record struct {
	Leader string
	Fields []Field
}

// First returns the first field with a tag, or an empty one.
func (r Record) First(tag string) Field {
	if at := slices.IndexFunc(r.Fields, func(f Field) bool { return f.Tag == tag }); at >= 0 {
		return r.Fields[at]
	}
	return Field{}
}

// Insert adds fields, each after the last one whose tag is not higher.
func (r *Record) Insert(fields ...Field) {
	for _, field := range fields {
		at := len(r.Fields)
		for at > 0 && (r.Fields[at-1].Tag > field.Tag || r.Fields[at-1].Tag < "010" && at > 1 && r.Fields[at-2].Tag > field.Tag) {
			at--
		}
		r.Fields = slices.Insert(r.Fields, at, field)
	}
}

// Pack returns the record as a catalogue keeps it: ISO 2709 without the directory, and so without its limits.
func (r Record) Pack() string {
	size := leaderLength
	for _, f := range r.Fields {
		size += len(f.Data) + 4
	}
	var packed strings.Builder
	packed.Grow(size)
	packed.WriteString(r.Leader)
	for _, f := range r.Fields {
		packed.WriteString(f.Tag)
		packed.WriteString(f.Data)
		packed.WriteString(fieldEnd)
	}
	return packed.String()
}

// Unpack undoes Pack.
func Unpack(packed string) Record {
	r := Record{Leader: tidyLeader(packed), Fields: make([]Field, 0, strings.Count(packed, fieldEnd))}
	for field := range strings.SplitSeq(packed[min(len(packed), leaderLength):], fieldEnd) {
		if len(field) >= 3 {
			r.Fields = append(r.Fields, Field{Tag: field[:3], Data: field[3:]})
		}
	}
	return r
}

// tidyLeader returns a leader that says Unicode and MARC 21's usual lengths, with blanks for stray characters.
func tidyLeader(text string) string {
	leader := []byte(blankLeader)
	for i := range min(len(text), leaderLength-4) {
		switch c := text[i]; {
		case i >= 9 && i <= 11:
		case c >= '0' && c <= '9', (i >= 5 && i <= 8 || i >= 17) && isAlphanumeric(c):
			leader[i] = c
		case i == 8 || i >= 17:
			leader[i] = ' '
		}
	}
	return string(leader)
}

func isAlphanumeric(c byte) bool {
	return c >= '0' && c <= '9' || c >= 'a' && c <= 'z' || c >= 'A' && c <= 'Z'
}

func isTag(text string) bool {
	return len(text) == 3 && isAlphanumeric(text[0]) && isAlphanumeric(text[1]) && isAlphanumeric(text[2])
}

// Control returns what tells the record from any other library's, or "". Without an
// agency in 003, the number goes with the day on which the record was made.
func (r Record) Control() string {
	number, agency, fixed := strings.TrimSpace(r.First("001").Data), strings.TrimSpace(r.First("003").Data), r.First("008").Data
	if number == "" {
		return ""
	} else if agency == "" {
		agency = fixed[:min(len(fixed), 6)]
	}
	return "(" + agency + ")" + number
}

// Holdings returns the record's holdings statements.
func (r Record) Holdings() []string {
	var statements []string
	for _, f := range r.Fields {
		if text := f.Text("az"); f.Tag == "866" && text != "" && f.Text("2") != ownSource {
			statements = append(statements, text)
		}
	}
	return statements
}
