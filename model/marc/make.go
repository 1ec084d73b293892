package marc

import (
	"cmp"
	"regexp"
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
	leader[7] = map[isbd.Level]byte{
		isbd.Analytic: 'a', isbd.Monographic: 'm', isbd.Collection: 'c', isbd.SerialLevel: 's',
	}[d.BibliographicLevel()]
	leader[17] = '7'
	if o.Draft { // Minimal level, or partial.
		leader[17] = '5'
	}
	r := Record{Leader: tidyLeader(string(leader)), Fields: []Field{
		{"001", o.Number}, {"003", o.Agency}, {"005", o.Updated.UTC().Format("20060102150405.0")},
		{"008", fixedData(d, o, leader[7] == 's' && leader[6] == 'a')},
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
	if codes := map[int]string{
		1: "ar", 2: "fr", 3: "tr", 4: "qr", 6: "br", 12: "mr", 24: "sr", 26: "er", 52: "wr", 104: "cr", 365: "dr",
	}; continuing {
		frequency := cmp.Or(map[int]string{2: "gr", 3: "hr"}[o.Pattern.Years], codes[o.Pattern.PerYear], "uu")
		specific = frequency + " ||||||||   |||"
	}
	return o.Created.UTC().Format("060102") + dates + "xx " + specific + "und d"
}
