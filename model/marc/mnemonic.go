package marc

import (
	"io"
	"slices"
	"strconv"
	"strings"

	"fasciculo/model/charset"
	"fasciculo/model/finding"
)

var escapeMnemonics = strings.NewReplacer("$", "{dollar}", "{", "{lcub}", "}",
	"{rcub}", `\`, "{bsol}", subfieldMark, "$", "\n", " ", "\r", " ")

func isLeaderLine(line string) bool {
	return strings.HasPrefix(line, "=LDR") || strings.HasPrefix(line, "=000")
}

// startsMnemonic reports whether a line starts a record after some others. The leader may stand anywhere among them.
func startsMnemonic(line, previous string, lines []string) bool {
	if !strings.HasPrefix(line, "=") {
		return false
	}
	has := func(start string) bool {
		return slices.ContainsFunc(lines, func(l string) bool { return strings.HasPrefix(l, start) })
	}
	afterBlank, afterLastLeader := strings.TrimSpace(previous) == "", len(lines) > 1 && isLeaderLine(lines[len(lines)-1])
	switch {
	case isLeaderLine(line):
		return afterBlank || slices.ContainsFunc(lines, isLeaderLine)
	case afterBlank:
		return afterLastLeader || strings.HasPrefix(line, "=00") && (len(lines) > 1 || !isLeaderLine(lines[0])) ||
			strings.HasPrefix(line, "=245") && has("=245")
	}
	return afterLastLeader && has("=245") && line[:min(len(line), 4)] <= lines[0][:min(len(lines[0]), 4)]
}

// nextMnemonic reads MarcEdit's text form, in which a line that starts with "#" is a comment.
func (r *Reader) nextMnemonic() (Read, error) {
	lines, first, err := r.paragraph(lineRules{starts: startsMnemonic, comment: "#"})
	read := Read{Line: first, Record: Record{Leader: blankLeader}}
	for _, line := range lines {
		line = withoutTerminators(line)
		if head, rest, found := strings.Cut(line, "$"); found && strings.Contains(head, "\u00a0") { // As a web page spaces its tags.
			line = strings.ReplaceAll(head, "\u00a0", " ") + "$" + rest
		}
		switch last := len(read.Fields) - 1; {
		case line[0] != '=' && last >= 0 && len(read.Fields[last].Data) <= MaxFieldBytes:
			read.Fields[last].Data += " " + strings.TrimSpace(line)
		case len(line) < 4 || line[0] != '=' || !isTag(line[1:4]):
			read.warn("import.bad_line", strconv.Itoa(first))
		case line[1:4] == "LDR" || line[1:4] == "000":
			read.Leader = tidyLeader(strings.TrimLeft(line[4:], " "))
		default:
			read.Fields = append(read.Fields, Field{Tag: line[1:4], Data: strings.TrimPrefix(strings.TrimPrefix(line[4:], " "), " ")})
		}
	}
	if err == nil && len(read.Fields) == 0 {
		return Read{Line: first, Damage: finding.Refuse("import.damaged")}, nil
	}
	r.decode(&read, charset.Possibly)
	var unknown []string
	for i, f := range read.Fields {
		blanks := min(2, len(f.Data))
		if f.isControl() {
			blanks = len(f.Data)
		}
		data := strings.ReplaceAll(f.Data[:blanks], `\`, " ") + f.Data[blanks:]
		if !f.isControl() {
			data = strings.ReplaceAll(data, "$", subfieldMark)
		}
		data, names := expandMnemonics(data)
		read.Fields[i].Data, unknown = data, append(unknown, names...)
	}
	if len(unknown) > 0 {
		const named = 5
		slices.Sort(unknown)
		unknown = slices.Compact(unknown)
		read.warn("import.unknown_mnemonic", strings.Join(unknown[:min(len(unknown), named)], " "))
	}
	return read, err
}

// Mnemonic returns the field as a line of MarcEdit's text form.
func (f Field) Mnemonic() string {
	data, blanks := escapeMnemonics.Replace(f.Data), len(f.Data)
	if !f.isControl() {
		blanks = min(2, blanks)
	}
	blanks = len(escapeMnemonics.Replace(f.Data[:blanks]))
	return "=" + f.Tag + "  " + strings.ReplaceAll(data[:blanks], " ", `\`) + data[blanks:]
}

// WriteMnemonic writes the record in MarcEdit's text form, in UTF-8.
func (r Record) WriteMnemonic(w io.Writer) error {
	lines := []string{"=LDR  " + r.Leader}
	for _, f := range r.Fields {
		lines = append(lines, f.Mnemonic())
	}
	_, err := io.WriteString(w, strings.Join(lines, "\r\n")+"\r\n\r\n")
	return err
}
