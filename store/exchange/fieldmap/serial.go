package fieldmap

import (
	"cmp"
	"regexp"
	"slices"
	"strconv"
	"strings"

	"fasciculo/model/holdings"
	"fasciculo/model/identifier"
	"fasciculo/model/isbd"
	"fasciculo/model/serial"
)

// takeRun writes a serial's first and last issues, and its years.
func (r *reading) takeRun() {
	first, last := r.take(r.first(since)), r.take(r.first(until))
	r.pattern.Ceased = r.take(r.first(ceased)) != "" || last != ""
	for _, v := range r.all(numbering) {
		r.add(isbd.Numbering, r.take(v))
	}
	opening, closing := designation(r.take(r.first(volume)), r.take(r.first(number)), ""), designation(r.take(r.first(lastVolume)), r.take(r.first(lastNumber)), "")
	if first+last == "" {
		r.add(isbd.Numbering, joined("-", opening, closing))
		r.add(isbd.Date, r.takeDate())
		return
	}
	if r.pattern.Ceased {
		last = cmp.Or(last, "[?]")
	}
	if opening+closing != "" {
		text := designation(opening, "", first) + "-" + designation(closing, "", last)
		if rest, isCaptioned := strings.CutPrefix(text, "vol. "); isCaptioned {
			text = "Vol. " + rest
		}
		r.add(isbd.Numbering, text)
	}
	r.add(isbd.Date, cmp.Or(strings.TrimSuffix(first, "."), "[?]")+"-"+last)
}

// takeFrequency goes by the code, and without one by the issues in a volume and the volumes in a year.
func (r *reading) takeFrequency() {
	r.feeding = ofFrequency
	count := func(to Target) int {
		n, _ := strconv.Atoi(strings.TrimSpace(cmp.Or(r.first(to), &value{}).text)) // Anything else counts nothing.
		return n
	}
	v, each, volumes := r.first(frequency), count(perVolume), count(volumesAYear)
	aYear := each * max(1, volumes)
	switch {
	case v == nil && each > 0 && volumes > 0 && aYear <= serial.MaxPerYear:
		r.add(isbd.Note, r.tr.T("field.frequency.other", strconv.Itoa(aYear)))
	case v == nil:
		return
	default:
		name := r.Codes.meaning(v.Codes, v.text)
		at := slices.IndexFunc(serial.Frequencies(), func(f serial.Frequency) bool { return f.Name == name })
		if at < 0 {
			if text := cmp.Or(serial.FrequencyInFull(v.text), v.text); isbd.Frequency([]isbd.Element{{Kind: isbd.Note, Text: text}}) != "" {
				r.take(v)
				r.add(isbd.Note, text)
			} else if v.Codes == "" {
				r.extra = append(r.extra, dataField("310", "  ", subfield{'a', r.take(v)}))
			}
			return
		}
		known := serial.Frequencies()[at]
		r.add(isbd.Note, r.tr.T("field.frequency."+name))
		r.pattern.PerYear, r.pattern.Years = known.PerYear, known.Years
		isFar := func(n int) bool { return n >= 2*known.PerYear || 2*n <= known.PerYear }
		if r.take(v); each > 0 && known.PerYear > 0 && isFar(each) && isFar(aYear) {
			r.warn("field.frequency_differs", r.tr.T("field.frequency."+name), strconv.Itoa(aYear))
		}
		if aYear != known.PerYear && (each > 0 || volumes != 1) {
			return
		}
	}
	r.take(r.first(perVolume))
	r.take(r.first(volumesAYear))
}

var (
	issnIn = regexp.MustCompile(`\b[0-9]{4}[- ]?[0-9]{3}[0-9Xx]\b`)
	isbnIn = regexp.MustCompile(`^(?:ISBN:? *)?([0-9][0-9 -]{8,15}[0-9Xx])\b *(.*)$`)
)

func validISSN(text string) string {
	number, _ := identifier.ParseISSN(issnIn.FindString(text)) // A wrong one gives "".
	return string(number)
}

// takeRelated links earlier and later titles. A relation that the map does not know is a note, since it may be neither.
func (r *reading) takeRelated() {
	r.feeding = ofRelated
	var told *value
	for _, v := range r.all(earlier, later) {
		if r.Codes.meaning(v.Codes, v.text) != "" { // It is the relation, in the title's subfield.
			told, v.fed = v, ofRelated
			continue
		}
		words, kind, number := r.beside(v, relation), cmp.Or(v.Kind, "0"), ""
		if words == nil && told != nil && told.field == v.field {
			words = told
		}
		if words != nil {
			kind = r.Codes.meaning(words.Codes, words.text)
		}
		if issn := r.beside(v, relatedISSN); issn != nil && validISSN(issn.text) != "" {
			number = validISSN(r.take(issn))
		}
		text := tidy(r.take(v))
		if v.said = append(v.said, key(text)); len(kind) != 1 {
			r.add(isbd.Note, joined(": ", r.take(words), joined(", ISSN ", text, number)))
			v.fed, v.said = v.fed|ofNotes, []string{key(joined(", ISSN ", text, number))}
			continue
		}
		r.take(words)
		r.extra = append(r.extra, dataField(map[Target]string{earlier: "780", later: "785"}[v.To], "0"+kind, subfield{'t', text}, subfield{'x', number}))
	}
}

// takeNumbers keeps a wrong number as other data, by which the record is still found. Those of an article are its host's.
func (r *reading) takeNumbers() {
	r.feeding = ofNumbers
	for _, v := range r.all(issn, isbn) {
		m := isbnIn.FindStringSubmatch(v.text)
		switch number := validISSN(v.text); {
		case r.level == analytic:
		case m != nil && isValidISBN(m[1]):
			r.add(isbd.Number, "ISBN "+strings.ReplaceAll(m[1], " ", "-"))
			r.add(isbd.Qualification, strings.Trim(m[2], "() ."))
			v.fed, v.said = ofNumbers, []string{key(m[1])}
		case number != "" && r.level == serialLevel && len(key(v.text)) <= len("issn00000000"):
			r.add(isbd.Number, "ISSN "+number)
			v.fed, v.said = ofNumbers, []string{key(number)}
		case number == "":
			r.warn("field.wrong_number", v.text, Destination{To: v.To}.Name(r.tr))
		}
	}
	r.feeding = ofKeyTitle
	r.add(isbd.KeyTitle, r.take(r.first(keyTitle)))
	r.feeding = ofAbbreviated
	r.record.Abbreviated = r.take(r.first(abbreviated))
}

func isValidISBN(text string) bool {
	_, err := identifier.ParseISBN(text)
	return err == nil
}

// statementOf writes a field of holdings as its notation's reader takes it.
func (r *reading) statementOf(v *value) string {
	if r.Notation == holdings.BIREV || len(v.parts) > 1 {
		return r.asWritten(v.parts)
	}
	return v.text
}

func (r *reading) takeHoldings() {
	r.feeding = ofHoldings
	var pieces []string
	for _, v := range r.all(held) {
		pieces, v.fed = append(pieces, r.statementOf(v)), ofHoldings
	}
	r.state(pieces)
}

// state adds to the record's one statement.
func (r *reading) state(pieces []string) {
	if len(pieces) == 0 {
		return
	} else if len(r.Stated) > 0 {
		pieces = slices.Insert(pieces, 0, r.Stated[0].Text)
	}
	s := holdings.Statement{Text: strings.Join(pieces, "\n"), Notation: r.Notation}
	if strings.Contains(s.Text, "^") || s.Notation == holdings.BIREV {
		s.Text = strings.Join(pieces, "%")
	}
	if strings.Contains(s.Text, "^") && s.Notation != holdings.BIREV {
		s.Notation = ""
	}
	r.Stated = []holdings.Statement{s}
}
