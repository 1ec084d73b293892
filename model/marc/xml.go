package marc

import (
	"bufio"
	"cmp"
	"encoding/xml"
	"errors"
	"io"
	"slices"
	"strconv"
	"strings"

	"golang.org/x/text/encoding/ianaindex"

	"fasciculo/model/charset"
	"fasciculo/model/finding"
	"fasciculo/model/lazy"
	"fasciculo/model/markup"
)

// xmlReader finds records at any depth and under any prefix, as in an OAI or SRU response.
type xmlReader struct {
	// budget is what may be read before the next record ends.
	budget  *io.LimitedReader
	decoder *xml.Decoder
	depth   int
	// broken is set once the XML has proved malformed, after which nothing more can be trusted.
	broken bool
}

var declaredEncoding = lazy.Regexp(`(?i)^\s*<\?xml[^>]*encoding=["'](?:[^u]|us)`)

func newXMLReader(file *bufio.Reader, forced charset.Encoding) *xmlReader {
	var in io.Reader = file
	if start, _ := file.Peek(200); !declaredEncoding().Match(start) {
		forced = cmp.Or(forced, charset.UTF8) // Its decoder replaces a stray byte, which would end the file.
	}
	if encoding, _ := ianaindex.IANA.Encoding(string(forced)); encoding != nil {
		in = encoding.NewDecoder().Reader(in)
	}
	r := &xmlReader{budget: &io.LimitedReader{R: withoutControls{in}}}
	r.decoder = markup.NewDecoder(r.budget)
	if forced != "" {
		r.decoder.CharsetReader = func(_ string, decoded io.Reader) (io.Reader, error) { return decoded, nil }
	}
	r.decoder.Entity = xml.HTMLEntity
	r.decoder.Strict = false // A bare "&" in one record should not end the file.
	return r
}

// withoutControls blanks the control characters that MARC has and XML forbids.
type withoutControls struct{ io.Reader }

func (r withoutControls) Read(p []byte) (int, error) {
	n, err := r.Reader.Read(p)
	for i, b := range p[:n] {
		if b < ' ' && b != '\t' && b != '\n' && b != '\r' {
			p[i] = ' '
		}
	}
	return n, err
}

func attribute(element xml.StartElement, name string) string {
	for _, a := range element.Attr {
		if a.Name.Local == name {
			return a.Value
		}
	}
	return ""
}

func oneByte(text string) string {
	if text == "" || text[0] <= ' ' || text[0] > '~' {
		return " "
	}
	return text[:1]
}

func (r *xmlReader) next() (Read, error) {
	var (
		read   = Read{Record: Record{Leader: blankLeader}, Encoding: charset.UTF8}
		tag    string
		data   []byte
		inText bool
	)
	for r.budget.N = MaxRecordBytes; !r.broken; {
		token, err := r.decoder.Token()
		line, _ := r.decoder.InputPos()
		switch t := token.(type) {
		case nil:
			return r.fail(err, line)
		case xml.StartElement:
			r.depth++
			if r.depth > maxDepth {
				return Read{}, finding.Refuse("import.too_deep", strconv.Itoa(line), strconv.Itoa(maxDepth))
			}
			inText = true
			switch t.Name.Local {
			case "record", "notice":
				read.Line, read.Fields, inText = line, nil, false
			case "f": // This and "s" are PMB's, in a "notice".
				tag, data = attribute(t, "c"), data[:0]
				inText = tag < "010"
			case "s":
				if len(data) == 0 {
					data = append(data, "  "...)
				}
				data = append(data, subfieldMark+oneByte(attribute(t, "c"))...)
			case "rs", "dt", "bl":
				data = data[:0]
			case "leader", "controlfield":
				tag, data = attribute(t, "tag"), data[:0]
			case "datafield":
				tag = attribute(t, "tag")
				data = append(data[:0], oneByte(attribute(t, "ind1"))+oneByte(attribute(t, "ind2"))...)
				inText = false
			case "subfield":
				data = append(data, subfieldMark+oneByte(attribute(t, "code"))...)
			}
		case xml.CharData:
			if inText {
				data = append(data, t...)
			}
		case xml.EndElement:
			r.depth--
			inText = false
			switch name := t.Name.Local; {
			case name == "leader":
				read.Leader = tidyLeader(string(data))
			case (name == "rs" || name == "dt" || name == "bl") && len(data) == 1:
				at := map[string]int{"rs": 5, "dt": 6, "bl": 7}[name]
				read.Leader = tidyLeader(read.Leader[:at] + string(data) + read.Leader[at+1:])
			case (name == "controlfield" || name == "datafield" || name == "f" && read.Line > 0) && isTag(tag):
				read.Fields = append(read.Fields, Field{Tag: tag, Data: string(data)})
			case name == "controlfield" || name == "datafield":
				read.warn("import.bad_line", strconv.Itoa(line))
			case (name == "record" || name == "notice") && len(read.Fields) > 0:
				if slices.ContainsFunc(read.Fields, func(f Field) bool { return strings.Contains(f.Data, "\ufffd") }) {
					read.warn("import.bad_characters", string(charset.UTF8))
				}
				return read, nil
			}
		}
	}
	return Read{}, io.EOF
}

func (r *xmlReader) fail(err error, line int) (Read, error) {
	var syntax *xml.SyntaxError
	switch {
	case r.budget.N <= 0:
		return Read{}, tooLong()
	case errors.Is(err, io.EOF):
		return Read{}, io.EOF
	case errors.As(err, &syntax):
		r.broken = true
		return Read{Line: line, Damage: finding.Refuse("import.bad_xml", syntax.Msg)}, nil
	}
	return Read{}, err
}
