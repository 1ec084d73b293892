package marc

import (
	"bytes"
	"encoding/xml"
	"io"
	"strings"
)

// XMLStart and XMLEnd go around the records of a MARCXML file.
const (
	XMLStart = xml.Header + `<collection xmlns="http://www.loc.gov/MARC21/slim">` + "\n"
	XMLEnd   = "</collection>\n"
)

// WriteXML writes the record as a MARCXML element. Its schema wants the control fields first.
func (r Record) WriteXML(w io.Writer) error {
	var controls, out bytes.Buffer
	text := func(to *bytes.Buffer, start, value, end string) {
		to.WriteString(start)
		_ = xml.EscapeText(to, []byte(value)) // A buffer cannot fail.
		to.WriteString(end)
	}
	indicator := func(c byte) string {
		if !isAlphanumeric(c) {
			return " "
		}
		return strings.ToLower(string(c))
	}
	for _, f := range r.Fields {
		if f.isControl() {
			text(&controls, `  <controlfield tag="`+f.Tag+`">`, f.Data, "</controlfield>\n")
			continue
		}
		out.WriteString(`  <datafield tag="` + f.Tag + `" ind1="` + indicator(f.indicator(1)) +
			`" ind2="` + indicator(f.indicator(2)) + "\">\n")
		before := out.Len()
		for code, value := range f.subfields() {
			text(&out, `    <subfield code="`, string(code), `">`)
			text(&out, "", value, "</subfield>\n")
		}
		if out.Len() == before {
			text(&out, `    <subfield code="a">`, strings.TrimSpace(strings.ReplaceAll(f.Data, subfieldMark, "")), "</subfield>\n")
		}
		out.WriteString("  </datafield>\n")
	}
	_, err := io.WriteString(w, "<record>\n  <leader>"+r.Leader+"</leader>\n"+controls.String()+out.String()+"</record>\n")
	return err
}
