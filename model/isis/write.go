package isis

import (
	"fmt"
	"io"
	"slices"
	"strings"
	"unicode/utf8"

	"fasciculo/model/charset"
	"fasciculo/model/marc"
)

const (
	// RoomyRecord is a size in bytes that a master file takes, with room to edit it.
	RoomyRecord = 30_000
	// ISO 2709 gives a record's length five digits, a field's four, and a tag three.
	longestRecord, longestField, tagLength = 99_999, 9_998, 3
	lineWidth                              = 80
)

// Losses are what a record could not keep in a file.
type Losses struct {
	Characters []rune
	// Tags are those of fields that were left out, for the tag's length or the record's.
	Tags []string
}

// A caret in the text would start a subfield, so it is written as the accent that looks like one.
var marks = strings.NewReplacer("\x1f", "^", "^", "ˆ", "\r", " ", "\n", " ")

// WriteISO writes a record as CDS/ISIS exchanges it: ISO 2709 with "#" for its terminators, in lines of 80 bytes.
func WriteISO(out io.Writer, fields []marc.Field, encoding charset.Encoding) (lost Losses, err error) {
	const frame = 24 + len("#") + len("#")
	var directory, data []byte
	for _, f := range fields {
		text, lacking := encoding.Encode(marks.Replace(f.Data))
		if lost.Characters = append(lost.Characters, lacking...); strings.Contains(f.Data, "^") {
			lost.Characters = append(lost.Characters, '^')
		}
		for _, piece := range pieces(text, encoding) {
			if len(f.Tag) != tagLength || frame+len(directory)+len(data)+len(piece)+len("999999999999#") > longestRecord {
				lost.Tags = append(lost.Tags, f.Tag)
				break
			}
			directory = fmt.Appendf(directory, "%s%04d%05d", f.Tag, len(piece)+1, len(data))
			data = append(append(data, piece...), '#')
		}
	}
	whole := fmt.Appendf(nil, "%05d0000000%05d0004500%s#%s#", frame+len(directory)+len(data), frame-1+len(directory), directory, data)
	var lines []byte
	for line := range slices.Chunk(whole, lineWidth) {
		lines = append(append(lines, line...), "\r\n"...)
	}
	_, err = out.Write(lines)
	return lost, err
}

// pieces cuts a text that is too long for one field, between words if it can.
func pieces(text string, encoding charset.Encoding) (all []string) {
	for len(text) > longestField {
		cut := strings.LastIndexByte(text[:longestField], ' ')
		if cut < longestField/2 {
			for cut = longestField; encoding == charset.UTF8 && !utf8.RuneStart(text[cut]) && cut > longestField/2; {
				cut--
			}
		}
		all, text = append(all, text[:cut]), strings.TrimPrefix(text[cut:], " ")
	}
	return append(all, text)
}
