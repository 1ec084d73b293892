package marc

import (
	"slices"
	"strings"

	"fasciculo/model/charset"
	"fasciculo/model/plain"
)

// AsWritten makes the reader one of any format that has tags and subfields. A field of CDS/ISIS then keeps its place, a tag of up to five
// digits and any text before its first subfield, and "^" becomes the subfield mark.
func (r *Reader) AsWritten() *Reader {
	r.asWritten = true
	return r
}

// decodeAsWritten takes the tags apart from the text, since they may be of any length.
func (r *Reader) decodeAsWritten(read *Read) {
	texts := make([]string, len(read.Fields))
	for i, f := range read.Fields {
		texts[i] = withoutTerminators(f.Data)
	}
	const declaredAt = 26 // In UNIMARC's 100.
	if r.detector.Declared = ""; strings.Contains(window(read.First("100").Data, len("  $a")+declaredAt, len("0103")), "03") {
		r.detector.Declared = charset.ISO5426
	}
	text, encoding := r.detector.Decode(strings.Join(texts, fieldEnd), charset.Never)
	if texts = strings.Split(text, fieldEnd); len(texts) == len(read.Fields) {
		for i := range texts {
			read.Fields[i].Data = texts[i]
		}
	}
	if read.Encoding = encoding; strings.Contains(text, "\ufffd") {
		read.warn("import.bad_characters", string(encoding))
	}
}

func window(text string, from, length int) string {
	return text[min(len(text), from):min(len(text), from+length)]
}

// undouble mends a record whose every field has been encoded as UTF-8 twice, or is ASCII.
func undouble(read *Read) {
	mended, isAny := slices.Clone(read.Fields), false
	for i, f := range read.Fields {
		text, was := charset.Undoubled(f.Data)
		if mended[i].Data, isAny = text, isAny || was; !was && !plain.IsASCII(text) {
			return
		}
	}
	if isAny {
		read.Fields = mended
		read.warn("import.twice_encoded")
	}
}

// NewISISReader returns a reader of the records that next gives with their fields as CDS/ISIS holds them.
func NewISISReader(next func() (Read, error), encoding charset.Encoding) *Reader {
	r := &Reader{detector: charset.Detector{Forced: encoding}}
	r.next = func() (Read, error) {
		read, err := next()
		if err == nil && read.Damage == nil {
			r.fromISIS(&read)
		}
		return read, err
	}
	return r
}

// sourceTag is in no file, whose tags are letters and digits.
const sourceTag = "~~~"

// Source is a record of another format, as it came. One that is converted to MARC 21 keeps it, with those of its further copies.
type Source struct {
	Family string
	Fields []Field
}

// Field returns the field that holds it in a catalogue.
func (s Source) Field() Field {
	var packed strings.Builder
	packed.WriteString(s.Family)
	for _, f := range s.Fields {
		packed.WriteString(recordEnd + f.Tag + " " + withoutTerminators(f.Data))
	}
	return Field{Tag: sourceTag, Data: packed.String()}
}

// Sources returns those that the record was made of, its own first.
func (r Record) Sources() (all []Source) {
	for _, f := range r.Fields {
		if f.Tag != sourceTag {
			continue
		}
		pieces := strings.Split(f.Data, recordEnd)
		s := Source{Family: pieces[0]}
		for _, piece := range pieces[1:] {
			tag, data, _ := strings.Cut(piece, " ")
			s.Fields = append(s.Fields, Field{Tag: tag, Data: data})
		}
		all = append(all, s)
	}
	return all
}

// WithoutSources returns the record as it may leave.
func (r Record) WithoutSources() Record {
	r.Fields = slices.DeleteFunc(slices.Clone(r.Fields), func(f Field) bool { return f.Tag == sourceTag })
	return r
}
