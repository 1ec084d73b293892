package marc

import (
	"cmp"
	"slices"
	"strings"

	"fasciculo/model"
	"fasciculo/model/finding"
	"fasciculo/model/identifier"
	"fasciculo/model/isbd"
	"fasciculo/model/lazy"
	"fasciculo/model/plain"
)

// isHoldings reports whether the record is one of holdings.
func (r Record) isHoldings() bool { return strings.IndexByte("uvxy", r.Leader[6]) >= 0 }

// Foreign says why the record is not a MARC 21 bibliographic one, or returns nil.
func (r Record) Foreign() error {
	const longestName = 20 // UNIMARC's 100 is a row of codes, and its title is in 200.
	switch {
	case r.First("245").Tag != "" && r.First("245").Text(letters) != "" && !r.isHoldings():
		return nil
	case r.First("200").Text("a") != "" &&
		(len(r.First("100").Text("a")) > longestName || r.First("101").Tag != "" || r.First("801").Tag != ""):
		return finding.Refuse("import.unimarc")
	case r.isHoldings():
		return finding.Refuse("import.holdings_record", r.First("001").Data)
	case r.Leader[6] == 'z':
		return finding.Refuse("import.authority_record")
	case len(r.First("008").Data) < 35:
		return finding.Refuse("import.not_marc")
	}
	return nil
}

// Catalogued returns the record's description and its access points.
func (r Record) Catalogued(language isbd.Language) model.Record {
	d := r.Describe(language)
	return model.Record{Description: d, Points: r.points(isbd.First(d.Elements, isbd.Title))}
}

// Describe returns the record's description, without its ISBD punctuation. The
// words that open a note about another title are in a language.
func (r Record) Describe(language isbd.Language) isbd.Description {
	d := isbd.Description{Material: r.material(), Profile: isbd.General, Elements: make([]isbd.Element, 0, 24)}
	if r.Leader[7] == 'a' || r.Leader[7] == 'b' {
		d.Level = isbd.Analytic
	}
	var numbers, terms []isbd.Element
	for _, f := range r.Fields {
		elements := r.elementsOf(f, language)
		switch {
		case len(elements) == 0:
		case f.Tag == "222":
			at := slices.IndexFunc(numbers, func(e isbd.Element) bool { return strings.HasPrefix(e.Text, "ISSN") })
			elements[0].Repeat = at < 0 && len(numbers) > 0
			numbers = slices.Insert(numbers, cmp.Or(at+1, len(numbers)), elements...)
		case elements[0].Kind == isbd.Terms:
			terms = append(terms, elements...)
		case f.Tag < "100":
			numbers = append(numbers, elements...)
		case f.Tag == "310" || f.Tag < "200":
			d.Elements = slices.Insert(d.Elements, 0, elements...)
		default:
			elements[0].Repeat = repeats(d.Elements, elements[0])
			d.Elements = append(d.Elements, elements...)
		}
	}
	d.Elements = isbd.Clean(append(append(d.Elements, numbers...), terms...))
	return d
}

func areaOf(e isbd.Element) isbd.Area {
	row, _ := isbd.General.Row(e.Kind)
	return row.Area
}

// repeats reports whether a field's first element needs a mark to start its area again.
func repeats(before []isbd.Element, e isbd.Element) bool {
	area := areaOf(e)
	return (area == isbd.AreaEdition || area == isbd.AreaPublication && !isManufacture(e) ||
		area == isbd.AreaPhysical && e.Kind != isbd.Extent) &&
		slices.ContainsFunc(before, func(earlier isbd.Element) bool { return areaOf(earlier) == area })
}

func isManufacture(e isbd.Element) bool {
	return e.Kind == isbd.ManufacturePlace || e.Kind == isbd.Manufacturer || e.Kind == isbd.ManufactureDate
}

func (r Record) material() isbd.Material {
	if r.Leader[7] == 's' || r.Leader[7] == 'i' { // A serial, or an integrating resource.
		return isbd.Serial
	}
	for _, m := range materialTypes {
		if strings.IndexByte(m.types, r.Leader[6]) >= 0 {
			return m.material
		}
	}
	return isbd.OtherMaterial
}

// materialTypes gives each material its values of leader/06, the one for new records first.
var materialTypes = []struct {
	material isbd.Material
	types    string
}{
	{isbd.Book, "a"}, {isbd.Serial, "a"}, {isbd.Map, "ef"}, {isbd.ComputerFile, "m"}, {isbd.Sound, "ji"},
	{isbd.Video, "g"}, {isbd.Music, "cd"}, {isbd.Manuscript, "t"}, {isbd.OtherMaterial, "r"},
}

const letters = "abcdefghijklmnopqrstuvwxyz"

// elementsOf returns what one field says, or nothing if it is not part of a description.
func (r Record) elementsOf(f Field, language isbd.Language) []isbd.Element {
	whole := func(kind isbd.Kind, text string) []isbd.Element {
		text = trimMark(plain.Clean(text), true)
		if text == "" {
			return nil
		}
		return []isbd.Element{{Kind: kind, Text: text}}
	}
	switch f.Tag {
	case "020", "022", "030":
		return numberElements(f)
	case "024":
		if f.isISMN() {
			return numberElements(f)
		} else if _, code, err := identifier.Read("ISRC " + f.Text("a")); f.indicator(1) == '0' && err == nil {
			return whole(isbd.Number, "ISRC "+code)
		}
	case "300":
		f.Data = units.Replace(f.Data)
	case "100", "110", "111", "130":
		return whole(isbd.Heading, f.Text("abcdfgklnpqt"))
	case "222":
		return whole(isbd.KeyTitle, f.Text("ab"))
	case "310":
		return whole(isbd.Note, f.Text("ab"))
	case "362":
		if f.indicator(1) == '1' {
			return whole(isbd.Note, f.Text("a"))
		}
		return whole(isbd.Numbering, f.Text("a"))
	case "588":
		if at := strings.IndexByte("01", f.indicator(1)); at >= 0 && f.Text("a") != "" {
			return whole(isbd.Note, sourceNotes[max(0, slices.Index(languages, language))][at]+": "+f.Text("a"))
		}
	case "773":
		return append(whole(isbd.Host, f.Text("astbd")), whole(isbd.HostIssue, f.Text("g"))...)
	case "780", "785":
		if title := f.Text("astbg"); title != "" && (f.indicator(1) != '1' || r.First("580").Tag == "") {
			return whole(isbd.Note, relationship(f, language)+": "+title)
		}
		return nil
	case "880":
		if strings.HasPrefix(f.Text("6"), "245") && r.First("245").Tag == "" {
			f.Tag = "245" // The title is given only in its own script.
		}
	case "264":
		f.Tag += strings.TrimSpace(string(f.indicator(2)))
	}
	if kinds, known := subfieldKinds[f.Tag]; known {
		return cutField(f, kinds)
	} else if f.Tag[0] == '5' && digitsOf(f.Tag) > 0 {
		return whole(isbd.Note, f.publicNote())
	}
	return nil
}

// sourceNotes are the display constants of 588, by language and first indicator.
var sourceNotes = [2][2]string{{"Descripción basada en", "Último número consultado"}, {"Description based on", "Latest issue consulted"}}

var languages = []isbd.Language{"es", "en"}

// units joins the type and the size of a unit to the number before them, as in "3 boxes".
var units = strings.NewReplacer(subfieldMark+"f", " ", subfieldMark+"g", " ")

var (
	numberLabels = map[string]string{"020": "ISBN ", "022": "ISSN ", "024": "ISMN ", "030": "CODEN "}
	// qualifiedISBN has words after it with no parentheses, as records had before 1978.
	qualifiedISBN = lazy.Regexp(`^([0-9][0-9 -]{8,15}[0-9Xx]) +(\pL.*)$`)
)

func (f Field) isISMN() bool { return f.Tag == "024" && f.indicator(1) == '2' }

func numberElements(f Field) []isbd.Element {
	var elements []isbd.Element
	add := func(kind isbd.Kind, text string) {
		text = strings.Trim(text, " ():;")
		if strings.Count(text, "(") > strings.Count(text, ")") {
			text += ")"
		}
		if text != "" {
			elements = append(elements, isbd.Element{Kind: kind, Text: text})
		}
	}
	for code, value := range f.subfields() {
		value = trimMark(plain.Clean(value), code != 'c')
		switch {
		case code == 'a' && value != "":
			value, qualification, _ := strings.Cut(strings.TrimPrefix(value, numberLabels[f.Tag]), "(")
			if issn, err := identifier.ParseISSN(value); f.Tag == "022" && err == nil {
				value = string(issn)
			}
			label := numberLabels[f.Tag]
			if f.Tag == "020" && strings.Contains(value, " ") {
				if m := qualifiedISBN().FindStringSubmatch(strings.TrimSpace(value)); m != nil {
					value, qualification = m[1], strings.TrimSpace(m[2]+" "+qualification)
				}
			}
			if f.Tag == "020" && strings.HasPrefix(value, "979") && identifier.Detect(value) == identifier.TypeISMN {
				label = numberLabels["024"]
			}
			add(isbd.Number, label+value)
			add(isbd.Qualification, qualification)
		case f.Tag == "020" && code == 'q' && len(elements) > 0:
			add(isbd.Qualification, value)
		case f.Tag == "020" && code == 'c':
			add(isbd.Terms, value)
		}
	}
	return elements
}
