package marc

import (
	"slices"
	"strconv"
	"strings"

	"fasciculo/model/access"
	"fasciculo/model/lazy"
	"fasciculo/model/plain"
)

var (
	personParts  = lazy.Regexp(`^(.+?)(?: (\([^()0-9]+\),?))?(?: ((?:ca\. |[nmbd]\. |fl\. |approximately )?-?[0-9]{3,4}\b.*))?$`)
	meetingParts = lazy.Regexp(`^(.+) (\((?:[0-9]{1,3}[^0-9:]*: )?)([0-9]{4}[^:]*:) (.+\))$`)
	period       = lazy.Regexp(`(?i)^(?:siglos? [ivx0-9]|s\. [ivx]|(?:hasta|desde|to) [0-9])|[0-9](?:st|nd|rd|th) century|(?:^|, )[0-9]{3,4}(?:-[0-9]*)?$`)
	forms        = strings.Split("congresos|diccionarios|bibliografia|publicaciones periodicas|estadisticas|mapas|biografia|manuales|"+
		"congresses|dictionaries|bibliography|periodicals|statistics|maps|biography|handbooks, manuals, etc.", "|")
)

// nameSubfields takes a name apart, and returns the first indicator that goes with it.
func nameSubfields(kind access.Kind, name string) (indicator string, subfields []subfield) {
	switch kind {
	case access.Person:
		m := personParts().FindStringSubmatch(name)
		if indicator = "0"; strings.Contains(strings.TrimSuffix(m[1], ","), ",") {
			indicator = "1"
		}
		return indicator, []subfield{{'a', m[1]}, {'q', m[2]}, {'d', m[3]}}
	case access.Meeting:
		if m := meetingParts().FindStringSubmatch(name); m != nil && m[2] == "(" {
			return "2", []subfield{{'a', m[1]}, {'d', "(" + m[3]}, {'c', m[4]}}
		} else if m != nil {
			return "2", []subfield{{'a', m[1]}, {'n', strings.TrimSpace(m[2])}, {'d', m[3]}, {'c', m[4]}}
		}
		return "2", []subfield{{'a', name}}
	default:
		code, unit := byte('a'), ""
		for piece := range strings.SplitAfterSeq(name, ". ") {
			if unit += piece; trimMark(strings.TrimSpace(unit), true) != strings.TrimSpace(unit) || !strings.HasSuffix(piece, ". ") {
				subfields, code, unit = append(subfields, subfield{code, strings.TrimSpace(unit)}), 'b', ""
			}
		}
		if access.IsCountry(strings.TrimSuffix(subfields[0].Value, ".")) {
			return "1", subfields
		}
		return "2", subfields
	}
}

// subdivisionCode tells a period, a well-known place and the commonest forms. Any other subdivision is general.
func subdivisionCode(text string) byte {
	switch {
	case period().MatchString(text):
		return 'y'
	case access.IsPlace(text):
		return 'z'
	case slices.Contains(forms, plain.Fold(text)):
		return 'v'
	}
	return 'x'
}

func withoutEmpty(subfields []subfield) []subfield {
	return slices.DeleteFunc(subfields, func(s subfield) bool { return s.Value == "" })
}

const headingEndings = `.)-?!"`

// fieldOfPoint writes a point. Its subdivisions keep the codes that they have in an earlier field, which may be empty.
func fieldOfPoint(p access.Point, earlier Field) Field {
	at := slices.IndexFunc(pointFields, func(row pointField) bool {
		return row.kind == p.Kind && row.about == p.About && (p.Kind != access.Class || row.source == p.Source || row.tags == "084")
	})
	if at < 0 {
		return Field{}
	}
	row := pointFields[at]
	tag := row.tags[:3]
	switch p.Kind {
	case access.Class:
		return classField(tag, p)
	case access.Subject:
		return subjectField(tag, p, earlier)
	case access.Title:
		if p.Main {
			return newField("130", nonFiling(access.Points{}, p.Text)+" ", withFinalPoint([]subfield{{'a', p.Text}}, headingEndings)...)
		}
		return newField(tag, "3 ", subfield{'a', p.Text})
	default:
	}
	indicator, subfields := nameSubfields(p.Kind, p.Text)
	subfields, relator := withoutEmpty(subfields), subfield{}
	if slices.Contains(access.Roles(), access.Role(p.Role)) {
		relator = subfield{'4', p.Role}
	} else if last := &subfields[len(subfields)-1]; p.Role != "" {
		if !strings.HasSuffix(last.Value, "-") {
			last.Value += ","
		}
		subfields = append(subfields, subfield{row.role[0], p.Role})
	}
	if p.Main {
		tag = "1" + tag[1:]
	}
	return newField(tag, indicator+" ", append(withFinalPoint(subfields, headingEndings), relator)...)
}

func classField(tag string, p access.Point) Field {
	number := subfield{'a', p.Text}
	switch tag {
	case "082":
		return newField(tag, "04", number) // The full edition, assigned by another library than that of Congress.
	case "050", "060":
		return newField(tag, " 4", number)
	case "086":
		return newField(tag, "0 ", number)
	case "084":
		return newField(tag, "  ", number, subfield{'2', p.Source})
	}
	return newField(tag, "  ", number)
}

func subjectField(tag string, p access.Point, earlier Field) Field {
	parts := p.Parts()
	indicator, subfields := " ", []subfield{{'a', parts[0]}}
	if kind := access.Kind(p.About); kind.IsName() {
		indicator, subfields = nameSubfields(kind, parts[0])
	} else if p.About == access.AboutWork {
		indicator = nonFiling(access.Points{}, parts[0])
	}
	for _, part := range parts[1:] {
		s := subfield{subdivisionCode(part), part}
		for code, value := range earlier.subfields() {
			if strings.IndexByte(subdivisions, code) >= 0 && trimMark(plain.Clean(value), true) == part {
				s.Code = code
			}
		}
		subfields = append(subfields, s)
	}
	subfields = withFinalPoint(withoutEmpty(subfields), headingEndings)
	if at := slices.Index(thesauri, p.Source); at >= 0 {
		return newField(tag, indicator+strconv.Itoa(at), subfields...)
	}
	return newField(tag, indicator+"7", append(subfields, subfield{'2', p.Source})...)
}

// nonFiling returns the indicator that counts a title's opening article.
func nonFiling(p access.Points, title string) string {
	return strconv.Itoa(min(access.MaxSkipped, len([]rune(title))-len([]rune(p.Filed(title)))))
}
