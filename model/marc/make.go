package marc

import (
	"cmp"
	"strings"
	"time"

	"fasciculo/model"
	"fasciculo/model/isbd"
	"fasciculo/model/lazy"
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

const timeLayout = "20060102150405.0"

// Make is MakeOf for a description with no access points.
func Make(d isbd.Description, o Origin) Record { return MakeOf(model.Record{Description: d}, o) }

// MakeOf returns the MARC record of one that came with none.
func MakeOf(record model.Record, o Origin) Record {
	d := record.Description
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
		{"001", o.Number}, {"003", o.Agency}, {"005", o.Updated.UTC().Format(timeLayout)},
		{"008", fixedData(d, o, leader[7] == 's' && leader[6] == 'a')},
	}}
	r = r.Edited(record, time.Time{})
	if r.First("245").Tag == "" {
		r.Insert(newField("245", "00", subfield{'a', "[Sin título]."}))
	}
	return r
}

// fixedDates returns the type of date, and the two dates, of field 008.
func fixedDates(d isbd.Description, ceased bool) string {
	date := isbd.First(d.Elements, isbd.Date)
	first, last := isbd.Years(date, isbd.Date)
	for _, kind := range []isbd.Kind{isbd.Numbering, isbd.HostIssue} {
		if first == "" {
			first, last = isbd.Years(isbd.First(d.Elements, kind), kind)
		}
	}
	first, last = strings.ReplaceAll(first, "-", "u"), strings.ReplaceAll(last, "-", "u")
	switch isSerial, m := d.BibliographicLevel() == isbd.SerialLevel, between().FindStringSubmatch(date); {
	case isSerial && last == isbd.OpenEnd && !ceased:
		return "c" + first + last
	case isSerial && (last != "" || ceased):
		return "d" + cmp.Or(first, "uuuu") + cmp.Or(strings.TrimPrefix(last, isbd.OpenEnd), "uuuu")
	case isSerial:
		return "u" + cmp.Or(first, "uuuu") + "uuuu"
	case m != nil:
		return "q" + m[1] + m[2]
	case last != "":
		return "m" + first + last
	case first != "":
		return "s" + first + "    "
	}
	return "nuuuuuuuu"
}

var between = lazy.Regexp(`(?i)(?:entre|between) ([0-9]{4}) (?:y|and) ([0-9]{4})`)

// fixedData returns field 008, with "|" wherever nothing is known.
func fixedData(d isbd.Description, o Origin, continuing bool) string {
	specific := strings.Repeat("|", 17)
	if codes := map[int]string{
		1: "ar", 2: "fr", 3: "tr", 4: "qr", 6: "br", 12: "mr", 24: "sr", 26: "er", 52: "wr", 104: "cr", 365: "dr",
	}; continuing {
		frequency := cmp.Or(map[int]string{2: "gr", 3: "hr"}[o.Pattern.Years], codes[o.Pattern.PerYear], "uu")
		specific = frequency + " ||||||||   |||"
	}
	return o.Created.UTC().Format("060102") + fixedDates(d, o.Pattern.Ceased) + "xx " + specific + "und d"
}
