package marc

import (
	"cmp"
	"regexp"
	"slices"
	"strings"
	"time"

	"fasciculo/model/isbd"
	"fasciculo/model/serial"
)

// Origin is what a record made here says of itself.
type Origin struct {
	// Agency and Number go in 003 and 001.
	Agency, Number   string
	Created, Updated time.Time
	Draft            bool
	Pattern          serial.Pattern
}

// Make returns the record of a description that came with none.
func Make(d isbd.Description, o Origin) Record {
	leader := []byte("00000nam a2200000 i 4500")
	for _, m := range materialTypes {
		if m.material == d.Material {
			leader[6] = m.types[0]
		}
	}
	leader[7] = map[isbd.Level]byte{isbd.Analytic: 'a', isbd.Monographic: 'm', isbd.Collection: 'c', isbd.SerialLevel: 's'}[d.BibliographicLevel()]
	if leader[17] = '7'; o.Draft { // Minimal level, or partial.
		leader[17] = '5'
	}
	r := Record{Leader: tidyLeader(string(leader)), Fields: []Field{
		{"001", o.Number}, {"003", o.Agency}, {"005", o.Updated.UTC().Format("20060102150405.0")}, {"008", fixedData(d, o, leader[7] == 's' && leader[6] == 'a')},
	}}
	r = r.With(d)
	if r.First("245").Tag == "" {
		r.Insert(newField("245", "00", subfield{'a', "[Sin título]."}))
	}
	return r
}

var years = regexp.MustCompile(`([0-9]{4}|[0-9]{3}-|[0-9]{2}--)[\]?]*(?: ?(-) ?\[?([0-9]{4})?)?`)

// fixedData returns field 008, with "|" wherever nothing is known.
func fixedData(d isbd.Description, o Origin, continuing bool) string {
	dates := "nuuuuuuuu"
	m := years.FindStringSubmatch(cmp.Or(isbd.First(d.Elements, isbd.Date), isbd.First(d.Elements, isbd.Numbering)))
	if m == nil {
		m = []string{"", "uuuu", "", ""}
	}
	switch first, isSerial := strings.ReplaceAll(m[1], "-", "u"), d.BibliographicLevel() == isbd.SerialLevel; {
	case isSerial && (m[3] != "" || o.Pattern.Ceased):
		dates = "d" + first + cmp.Or(m[3], "uuuu")
	case isSerial && m[2] != "":
		dates = "c" + first + "9999"
	case isSerial:
		dates = "u" + first + "uuuu"
	case m[2] != "":
		dates = "m" + first + cmp.Or(m[3], "9999")
	case m[0] != "":
		dates = "s" + first + "    "
	}
	specific := strings.Repeat("|", 17)
	if codes := map[int]string{1: "ar", 2: "fr", 3: "tr", 4: "qr", 6: "br", 12: "mr", 24: "sr", 26: "er", 52: "wr", 104: "cr", 365: "dr"}; continuing {
		frequency := cmp.Or(map[int]string{2: "gr", 3: "hr"}[o.Pattern.Years], codes[o.Pattern.PerYear], "uu")
		specific = frequency + " ||||||||   |||"
	}
	return o.Created.UTC().Format("060102") + dates + "xx " + specific + "und d"
}

// With returns the record as it describes something after an edit. A field stays
// as it came while the description still says what the field says.
func (r Record) With(d isbd.Description) Record {
	elements := isbd.Clean(d.Elements)
	for _, part := range d.Parts {
		elements = append(elements, isbd.Element{Kind: isbd.Note, Text: isbd.General.Text(part.Elements)})
	}
	if at := slices.IndexFunc(elements, func(e isbd.Element) bool { return e.Heading }); at >= 0 && isbd.First(elements, isbd.Heading) == "" {
		elements = slices.Insert(elements, 0, isbd.Element{Kind: isbd.Heading, Text: elements[at].Text})
	}
	wanted, edited := groups(isbd.Clean(elements)), Record{Leader: r.Leader}
	var dropped []Field
	for _, f := range r.Fields {
		if slices.ContainsFunc(languages, func(l isbd.Language) bool { return take(&wanted, groups(isbd.Clean(r.elementsOf(f, l)))) }) {
			edited.Fields = append(edited.Fields, f)
		} else {
			dropped = append(dropped, f)
		}
	}
	for _, f := range fieldsOf(wanted, isbd.First(elements, isbd.Heading) != "") {
		edited.Insert(inherit(f, &dropped))
	}
	return edited
}

// take removes some groups from a list, if it has them all, and reports whether it had.
func take(list *[]group, some []group) bool {
	rest := slices.Clone(*list)
	for _, g := range some {
		at := slices.IndexFunc(rest, func(other group) bool { return slices.Equal(g, other) })
		if at < 0 {
			return false
		}
		rest = slices.Delete(rest, at, at+1)
	}
	*list = rest
	return true
}

// inherit gives a new field the tag, links and control subfields of the one that it replaces.
func inherit(f Field, dropped *[]Field) Field {
	at := slices.IndexFunc(*dropped, func(old Field) bool {
		return old.Tag == f.Tag && f.Tag != "500" || f.Tag == "260" && old.Tag == "264" && old.indicator(2) != '3' && f.Text("efg") == "" || old.Tag[0] == '1' && f.Tag[0] == '1'
	})
	if at < 0 {
		return f
	}
	old := (*dropped)[at]
	*dropped = slices.Delete(*dropped, at, at+1)
	indicators := string([]byte{old.indicator(1), old.indicator(2)})
	if f.Tag == "245" || f.Tag == "222" || f.Tag == "362" {
		indicators = f.Data[:2]
	}
	data := newField("", indicators, subfield{'6', old.Text("6")}, subfield{'3', old.Text("3")}).Data + f.Data[2:]
	for code, value := range old.subfields() {
		if f.Tag < "100" && strings.IndexByte("lmyz", code) >= 0 || f.Tag == "773" && strings.IndexByte("wxz", code) >= 0 {
			data += subfieldMark + string(code) + value
		}
	}
	return Field{Tag: old.Tag, Data: data}
}
