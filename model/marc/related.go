package marc

import (
	"slices"
	"strconv"
	"strings"

	"fasciculo/model/isbd"
	"fasciculo/model/plain"
)

// relationships are the display constants of 780 and 785, by second indicator.
var relationships = map[string][2]string{
	"780": {
		"Continuación de|Continuación parcial de|Sustituye a|Sustituye en parte a|Fusión de|Absorbió a|Absorbió en parte a|Separada de",
		"Continues|Continues in part|Supersedes|Supersedes in part|Formed by the union of|Absorbed|Absorbed in part|Separated from",
	},
	"785": {
		"Continuada por|Continuada en parte por|Sustituida por|Sustituida en parte por|Absorbida por|Absorbida en parte por|Dividida en|Fusionada con o en|Volvió a llamarse",
		"Continued by|Continued in part by|Superseded by|Superseded in part by|Absorbed by|Absorbed in part by|Split into|Merged with or into|Changed back to",
	},
}

func relationship(f Field, language isbd.Language) string {
	names := strings.Split(relationships[f.Tag][max(0, slices.Index(languages, language))], "|")
	if at := int(f.indicator(2) - '0'); at < len(names) {
		return names[at]
	}
	return names[0]
}

// linkingField returns the 780 or 785 of a note that opens with one of their display constants, or an empty field.
func linkingField(note string) Field {
	opening, title, _ := strings.Cut(note, ":")
	for tag, both := range relationships {
		for _, names := range both {
			if at := slices.Index(strings.Split(plain.Fold(names), "|"), plain.Fold(opening)); at >= 0 && plain.Clean(title) != "" {
				return newField(tag, "0"+strconv.Itoa(at), subfield{'t', plain.Clean(title)})
			}
		}
	}
	return Field{}
}

// Related is an earlier or a later title.
type Related struct {
	// Relation is in words, such as "Continues".
	Relation, Title string
	// ISSN is as the record gives it, or "".
	ISSN string
}

// Related returns the titles that the record's linking fields name, with the words for a language.
func (r Record) Related(language isbd.Language) (all []Related) {
	for _, f := range r.Fields {
		if title := f.Text("t"); (f.Tag == "780" || f.Tag == "785") && f.Text("ast") != "" {
			if title == "" {
				title = f.Text("as")
			}
			all = append(all, Related{Relation: relationship(f, language), Title: trimMark(plain.Clean(title), true), ISSN: f.Text("x")})
		}
	}
	return all
}
