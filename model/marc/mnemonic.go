package marc

import (
	"io"
	"strconv"
	"strings"
	"unicode/utf8"

	"golang.org/x/text/unicode/norm"

	"fasciculo/model/charset"
	"fasciculo/model/finding"
)

// mnemonics gives MARCMaker's name for each MARC-8 byte from 0xA1, or "-".
var mnemonics = func() map[string]byte {
	bytes := map[string]byte{}
	for i, name := range strings.Fields(`Lstrok Ostrok Dstrok THORN AElig OElig softsign middot flat reg plusmn Ohorn Uhorn mlrhring -
		mllhring lstrok ostrok dstrok thorn aelig oelig hardsign inodot pound eth - ohorn uhorn - -
		deg scriptl phono copy sharp iquest iexcl eszett euro - - - - - - -   - - - - - - - - - - - - - - - -
		hooka grave acute circ tilde macr breve dot uml caron ring llig rlig rcommaa dblac candra
		cedil ogon dotb dbldotb ringb dblunder under commab rcedil breveb ldbltil rdbltil - - commaa`) {
		bytes[name] = byte(0xA1 + i)
	}
	delete(bytes, "-")
	return bytes
}()

var (
	escapeMnemonics = strings.NewReplacer("$", "{dollar}", "{", "{lcub}", "}",
		"{rcub}", `\`, "{bsol}", subfieldMark, "$", "\n", " ", "\r", " ")
	asciiMnemonics = map[string]rune{"dollar": '$', "lcub": '{', "rcub": '}', "bsol": '\\'}
)

// nextMnemonic reads MarcEdit's text form.
func (r *Reader) nextMnemonic() (Read, error) {
	lines, first, err := r.paragraph(func(line, previous string) bool {
		return strings.HasPrefix(line, "=LDR") || strings.TrimSpace(previous) == "" && strings.HasPrefix(line, "=00")
	})
	read := Read{Line: first, Record: Record{Leader: blankLeader}}
	for _, line := range lines {
		line = withoutTerminators(line)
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
	for i, f := range read.Fields {
		blanks := min(2, len(f.Data))
		if f.isControl() {
			blanks = len(f.Data)
		}
		data := strings.ReplaceAll(f.Data[:blanks], `\`, " ") + f.Data[blanks:]
		if !f.isControl() {
			data = strings.ReplaceAll(data, "$", subfieldMark)
		}
		read.Fields[i].Data = expandMnemonics(data)
	}
	return read, err
}

// expandMnemonics replaces each name in braces. A mark's name stands before its letter.
func expandMnemonics(text string) string {
	if !strings.Contains(text, "{") {
		return text
	}
	const longestName = 12
	var out, marks []rune
	marked := false
	for text != "" {
		char, size := utf8.DecodeRuneInString(text)
		combining := false
		if end := strings.IndexByte(text[:min(len(text), longestName)], '}'); char == '{' && end > 0 {
			if b, known := mnemonics[text[1:end]]; known {
				size = end + 1
				char, combining = charset.ExtendedLatin(b)
			} else if ascii, known := asciiMnemonics[text[1:end]]; known {
				char, size = ascii, end+1
			}
		}
		text = text[size:]
		if !combining {
			out, marks = append(append(out, char), marks...), nil
		} else if marked = true; char != 0 {
			marks = append(marks, char)
		}
	}
	text = string(append(out, marks...))
	if marked {
		return norm.NFC.String(text)
	}
	return text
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
