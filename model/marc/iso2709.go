package marc

import (
	"strconv"
	"strings"
	"unicode/utf8"

	"fasciculo/model/charset"
	"fasciculo/model/finding"
	"fasciculo/model/lazy"
)

const (
	entryLength = 12
	// ISO 2709 gives a record's length five digits, and a field's four.
	longestRecord, longestField = 99999, 9999
)

// digitsOf reads digits alone, and otherwise returns -1.
func digitsOf(text string) int {
	n := 0
	for i := range len(text) {
		if text[i] < '0' || text[i] > '9' {
			return -1
		}
		n = 10*n + int(text[i]-'0')
	}
	return n
}

var leaderShape = lazy.Regexp(`[0-9]{5}[a-z]{2}...22[0-9]{5}...45`)

func (r *Reader) nextISO() (Read, error) {
	raw := r.held
	for r.held = ""; raw == "" || raw == recordEnd; raw = strings.TrimLeft(raw, " \r\n\x00\x1a") {
		var err error
		if raw, err = r.until(recordEnd[0]); err != nil {
			return Read{}, err
		}
	}
	read := Read{Offset: r.offset - int64(len(raw))}
	declared := digitsOf(raw[:min(len(raw), 5)])
	if declared != len(raw) {
		// A record that has lost its end runs into the next.
		if at := leaderShape().FindStringIndex(raw[1:]); at != nil {
			raw, r.held = raw[:at[0]+1], raw[at[0]+1:]
		}
		read.warn("import.wrong_length", raw[:min(len(raw), 5)], strconv.Itoa(len(raw)))
	}
	read.Fields = r.byDirectory(raw, fieldEnd[0])
	if read.Fields == nil {
		read.Fields = byTerminators(raw)
		if declared == len(raw) {
			read.warn("import.wrong_directory")
		}
	}
	if read.Fields == nil {
		return Read{Offset: read.Offset, Damage: finding.Refuse("import.damaged")}, nil
	}
	read.Leader = tidyLeader(raw)
	if r.asWritten {
		r.decodeAsWritten(&read)
		return read, nil
	}
	claimsUnicode := raw[9] == 'a'
	if claimsUnicode && r.detector.Forced == "" && utf8.ValidString(raw) {
		read.Encoding = charset.UTF8
		return read, nil
	}
	odds, claimed := charset.Claimed, charset.MARC8
	if claimsUnicode {
		odds, claimed = charset.Possibly, charset.UTF8
	}
	r.decode(&read, odds)
	if r.detector.Forced == "" && read.Encoding != "" && read.Encoding != claimed {
		read.warn("import.other_encoding", string(read.Encoding))
	}
	return read, nil
}

// byDirectory cuts a record's fields where its directory says, or returns nil if that is not where they end.
func (r *Reader) byDirectory(raw string, end byte) []Field {
	if len(raw) < leaderLength+entryLength {
		return nil
	}
	base, size := digitsOf(raw[12:17]), entryLength
	if r.asWritten && raw[20:23] == "452" { // CCF ends each entry with a segment and an occurrence.
		size += 2
	}
	if base <= leaderLength+1 || base > len(raw) || (base-leaderLength-1)%size != 0 {
		return nil
	}
	fields := make([]Field, 0, (base-leaderLength)/size)
	total := 0
	for entry := raw[leaderLength : base-1]; entry != ""; entry = entry[size:] {
		length, start := digitsOf(entry[3:7]), digitsOf(entry[7:entryLength])
		total += length
		if !isTag(entry[:3]) || length < 1 || start < 0 || base+start+length > len(raw) ||
			raw[base+start+length-1] != end || total > len(raw) {
			return nil
		}
		data := raw[base+start : base+start+length-1]
		if strings.Contains(data, fieldEnd) {
			return nil
		}
		if fields = append(fields, Field{Tag: entry[:3], Data: data}); size > entryLength && entry[entryLength] != '0' {
			fields[len(fields)-1].Tag = entry[entryLength:][:1] + entry[:3]
		}
	}
	return fields
}

// byTerminators takes only the tags from the directory, or returns nil if there is not one for each field.
func byTerminators(raw string) []Field {
	parts := strings.Split(strings.TrimSuffix(strings.TrimSuffix(raw[min(len(raw), leaderLength):], recordEnd), fieldEnd), fieldEnd)
	if len(parts) < 2 || len(parts[0]) != (len(parts)-1)*entryLength ||
		!strings.HasSuffix(raw, recordEnd) && !strings.HasSuffix(raw, fieldEnd) {
		return nil
	}
	fields := make([]Field, len(parts)-1)
	for i := range fields {
		fields[i] = (Field{Tag: parts[0][i*entryLength:][:3], Data: parts[i+1]})
		if !isTag(fields[i].Tag) {
			return nil
		}
	}
	return fields
}
