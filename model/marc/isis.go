package marc

import (
	"slices"
	"strings"

	"fasciculo/model/charset"
	"fasciculo/model/finding"
	"fasciculo/model/lazy"
)

var (
	isisLeader = lazy.Regexp(`^[0-9]{5}.{7}[0-9]{5}...4500`)
	// isisHead is a leader with the first entry of its directory, which a leader that is kept in a field lacks.
	isisHead = lazy.Regexp(`^[0-9]{5}.{7}[0-9]{5}...4500[0-9]{12}`)
)

// startsISIS goes by the length in the record's leader. A record that falls short of it ends at the next whole head.
func startsISIS(line, previous string, lines []string) bool {
	if !isisLeader().MatchString(line) {
		return false
	}
	missing := digitsOf(lines[0][:min(len(lines[0]), 5)])
	for i := 0; i < len(lines) && missing > 0; i++ {
		missing -= len(lines[i])
	}
	const width = 80
	return missing <= 0 || isisHead().MatchString(line) &&
		(len(previous) != width || strings.HasSuffix(previous, "#") || strings.HasSuffix(previous, recordEnd))
}

// nextISIS reads CDS/ISIS's ISO file, whose lines are wrapped. Its "#" ends fields but
// also stands for a blank, so only the directory can tell where they end.
func (r *Reader) nextISIS() (Read, error) {
	lines, first, err := r.paragraph(lineRules{starts: startsISIS, wrapped: true})
	if err != nil {
		return Read{}, err
	}
	raw, read := strings.Join(lines, ""), Read{Line: first}
	if length := digitsOf(raw[:min(len(raw), 5)]); len(lines) == 1 && r.held == "" && length > 0 && length < len(raw) {
		raw, r.held = raw[:length], raw[length:] // A file that is not wrapped.
	}
	for _, end := range []byte{'#', fieldEnd[0]} {
		read.Fields = r.byDirectory(raw, end)
		if read.Fields != nil {
			read.Leader = raw[:leaderLength]
			r.fromISIS(&read)
			return read, nil
		}
	}
	return Read{Line: first, Damage: finding.Refuse("import.damaged")}, nil
}

var isisLine = lazy.Regexp(`^!v0*([0-9]{3,5})!`)

// nextISISText reads the text form of CDS/ISIS.
func (r *Reader) nextISISText() (Read, error) {
	lines, first, err := r.paragraph(lineRules{starts: func(line, _ string, _ []string) bool { return strings.HasPrefix(line, "!ID ") }})
	read := Read{Line: first}
	for _, line := range lines {
		line = withoutTerminators(line)
		if m := isisLine().FindStringSubmatch(line); m != nil {
			read.Fields = append(read.Fields, Field{Tag: m[1], Data: line[len(m[0]):]})
		} else if last := len(read.Fields) - 1; last >= 0 && len(read.Fields[last].Data) <= MaxFieldBytes {
			read.Fields[last].Data += " " + line
		}
	}
	r.fromISIS(&read)
	return read, err
}

var withoutTerminators = strings.NewReplacer(fieldEnd, " ", recordEnd, " ").Replace

// fromISIS rebuilds the leader, puts the fields in order, and turns "^" and "#" into subfield marks and blanks.
func (r *Reader) fromISIS(read *Read) {
	if r.asWritten {
		r.decodeAsWritten(read)
		for i, f := range read.Fields {
			read.Fields[i].Data = strings.ReplaceAll(f.Data, "^", subfieldMark)
		}
		return
	}
	leader := []byte(blankLeader)
	if len(read.Leader) == leaderLength && read.Leader[6] > '9' {
		leader = []byte(read.Leader)
	}
	var fields []Field
	for _, f := range read.Fields {
		switch tag := digitsOf(f.Tag); {
		case len(f.Data) == 1 && (tag >= 905 && tag <= 919 || tag >= 3005 && tag <= 3019):
			leader[tag%100] = f.Data[0]
		case tag == 999 && len(f.Data) == leaderLength && !strings.Contains(f.Data, "^"):
			leader = []byte(f.Data)
		case f.isControl():
			fields = append(fields, Field{Tag: f.Tag, Data: strings.ReplaceAll(f.Data, "#", " ")})
		case isTag(f.Tag):
			fields = append(fields, isisField(f))
		}
	}
	slices.SortStableFunc(fields, func(a, b Field) int { return strings.Compare(a.Tag[:1], b.Tag[:1]) })
	slices.SortStableFunc(fields, func(a, b Field) int { return strings.Compare(min(a.Tag, "100"), min(b.Tag, "100")) })
	read.Record = Record{Leader: tidyLeader(string(leader)), Fields: fields}
	r.decode(read, charset.Never)
}

func isisField(f Field) Field {
	parts := strings.Split(f.Data, "^")
	indicators := strings.ReplaceAll(parts[0]+"  ", "#", " ")[:2]
	if len(parts[0]) > 2 || len(parts) == 1 { // Text with no subfield of its own.
		indicators = "  " + subfieldMark + "a" + parts[0]
	}
	data := []string{indicators}
	for _, part := range parts[1:] {
		if f.Tag == "010" {
			part = strings.ReplaceAll(part, "#", " ")
		}
		if part != "" && part[0] >= 'A' && part[0] <= 'Z' {
			part = strings.ToLower(part[:1]) + part[1:]
		}
		data = append(data, part)
	}
	return Field{Tag: f.Tag, Data: strings.Join(data, subfieldMark)}
}
