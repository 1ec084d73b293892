package marc

import (
	"cmp"
	"net/url"
	"slices"
	"strings"

	"fasciculo/model/holdings"
	"fasciculo/model/issuecode"
)

// holdingsTags are the fields of one kind of holdings: captions, the numbers that they head, and text.
type holdingsTags struct {
	kind                     issuecode.Kind
	captions, coded, textual string
}

var holdingsKinds = []holdingsTags{
	{issuecode.Ordinary, "853", "863", "866"}, {issuecode.Supplement, "854", "864", "867"}, {issuecode.Index, "855", "865", "868"},
}

func (f Field) isOwnHoldings() bool { return f.Text("2") == ownSource }

// link returns the number that joins captions to the fields that they head.
func (f Field) link() string {
	number, _, _ := strings.Cut(f.Text("8"), ".")
	return number
}

// Statements returns what the record says is held: one of each kind, with a line for each field, and the coded ones in Z39.71.
// This program's own summary includes the issues that have copies, so of that only what was stated is taken.
func (r Record) Statements() (statements []holdings.Statement) {
	hasSummary := slices.ContainsFunc(r.Fields, func(f Field) bool { return f.Tag == "866" && f.isOwnHoldings() })
	for _, tags := range holdingsKinds {
		var lines []string
		for _, f := range r.Fields {
			switch {
			case f.Tag == tags.textual && !f.isOwnHoldings():
				lines = append(lines, f.Text("a"), f.Text("z"))
			case f.Tag == tags.coded:
				at := slices.IndexFunc(r.Fields, func(c Field) bool { return c.Tag == tags.captions && c.link() == f.link() })
				if at < 0 {
					lines = append(lines, "$"+strings.Join(f.rawSubfields(), " $"))
				} else if !hasSummary || !r.Fields[at].isOwnHoldings() {
					lines = append(lines, codedText(r.Fields[at], f))
				}
			}
		}
		statement := holdings.Statement{Kind: tags.kind, Text: strings.Join(slices.DeleteFunc(lines, func(line string) bool { return line == "" }), "\n")}
		if statement.Text == "" && hasSummary {
			statement = r.statedInSummary(tags.kind)
		}
		if statement.Text != "" {
			statements = append(statements, statement)
		}
	}
	return statements
}

func (f Field) rawSubfields() (all []string) {
	for code, value := range f.subfields() {
		if code != '8' {
			all = append(all, string(code)+" "+value)
		}
	}
	return all
}

// statedInSummary returns the statement of a kind that this program's 866 carries in private notes.
func (r Record) statedInSummary(kind issuecode.Kind) holdings.Statement {
	s := holdings.Statement{Kind: kind}
	for _, f := range r.Fields {
		if f.Tag != "866" || !f.isOwnHoldings() {
			continue
		}
		for code, value := range f.subfields() {
			if note, err := url.ParseQuery(value); code == 'x' && err == nil && note.Get("kind") == string(kind) {
				s.Notation, s.Text = holdings.Notation(note.Get("notation")), s.Text+note.Get("stated")
			}
		}
	}
	return s
}

// level is one of a coded field's subfields, with its caption.
type level struct {
	caption, from, to string
	// isDate is set where the caption is a word in parentheses that names a span of time.
	isDate, isRange bool
}

var periods = map[string]string{
	"01": "Jan.", "02": "Feb.", "03": "Mar.", "04": "Apr.", "05": "May", "06": "June", "07": "July", "08": "Aug.", "09": "Sept.",
	"10": "Oct.", "11": "Nov.", "12": "Dec.", "21": "spring", "22": "summer", "23": "autumn", "24": "winter",
}

var dateCaptions = strings.Fields("year month season day año mes estación día ano mês dia")

// levelsOf returns the enumeration and the chronology of a coded field. One that is numbered by its dates has them as its enumeration.
func levelsOf(captions, coded Field) (enumeration, chronology []level) {
	for _, code := range "abcdefijkl" {
		value := coded.Text(string(code))
		if value == "" {
			continue
		}
		l := level{caption: strings.TrimPrefix(captions.Text(string(code)), "+")}
		l.isDate = code >= 'i' || slices.Contains(dateCaptions, strings.ToLower(strings.Trim(l.caption, "()")))
		if l.from, l.to, l.isRange = strings.Cut(value, "-"); !l.isRange {
			l.to = l.from
		}
		list := &enumeration
		if code >= 'i' {
			list = &chronology
		}
		if l.caption = strings.Trim(l.caption, "()[]"); l.isDate && len(*list) > 0 && (*list)[len(*list)-1].isYear() {
			l.from, l.to = periodNames(l.from), periodNames(l.to)
		} else if l.caption == "*" || l.caption == "" {
			l.caption = [...]string{"v.", "no."}[min(1, len(enumeration))]
		}
		*list = append(*list, l)
	}
	return enumeration, chronology
}

func (l level) isYear() bool { return l.isDate && len(l.from) >= 4 && digitsOf(l.from[:4]) > 0 }

func periodNames(codes string) string {
	names := strings.Split(codes, "/")
	for i, code := range names {
		names[i] = cmp.Or(periods[code], periods["0"+code], code)
	}
	return strings.Join(names, "/")
}

// codedText writes a coded field as Z39.71 displays it.
func codedText(captions, coded Field) string {
	enumeration, chronology := levelsOf(captions, coded)
	text, dates := levelsText(enumeration), levelsText(chronology)
	if text == "" || dates == "" {
		return text + dates
	}
	return text + " (" + dates + ")"
}

// levelsText writes the levels that a range's ends share once, and then both its ends.
func levelsText(levels []level) string {
	write := func(levels []level, value func(level) string) (text string) {
		for i, l := range levels {
			switch {
			case value(l) == "":
			case l.isDate && i > 0 && levels[i-1].isDate && !levels[i-1].isYear(): // A day, after its month.
				text += " " + value(l)
			case l.isDate:
				text += ":" + value(l)
			default:
				text += ":" + l.caption + map[bool]string{false: " "}[strings.HasSuffix(l.caption, ".")] + value(l)
			}
		}
		return strings.TrimPrefix(text, ":")
	}
	start, differs := write(levels, func(l level) string { return l.from }), slices.IndexFunc(levels, func(l level) bool { return l.from != l.to })
	switch {
	case differs < 0:
		return start
	case differs == len(levels)-1:
		return start + "-" + levels[differs].to
	}
	return start + "-" + write(levels[differs:], func(l level) string { return l.to })
}

// codedFrequencies are those of 853 $w, in the words of a frequency note.
var codedFrequencies = map[string]string{
	"a": "annual", "b": "bimonthly", "c": "semiweekly", "d": "daily", "e": "biweekly", "f": "semiannual", "g": "biennial",
	"h": "triennial", "m": "monthly", "q": "quarterly", "s": "semimonthly", "t": "triannual", "w": "weekly", "x": "irregular",
}

// CodedFrequency returns as a note the frequency that the record's last captions give, or "".
func (r Record) CodedFrequency() (note string) {
	for _, f := range r.Fields {
		if code := f.Text("w"); f.Tag == "853" && code != "" && digitsOf(code) > 0 {
			note = code + " issues a year"
		} else if f.Tag == "853" {
			note = cmp.Or(codedFrequencies[code], note)
		}
	}
	return note
}
