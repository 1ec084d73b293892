package issuecode

import (
	"cmp"
	"fmt"
	"slices"
	"strconv"
	"strings"

	"fasciculo/model/finding"
	"fasciculo/model/numeral"
	"fasciculo/model/plain"
)

// Designation is an issue, understood: its enumeration and its chronology, side by side.
// Whatever orders, compares, predicts, states, codes or cites an issue takes this.
type Designation struct {
	// Series is 0 in a serial's first.
	Series int
	// LastVolume and LastYear end a double volume and a span of years, and are otherwise 0.
	Volume, LastVolume int
	Year, LastYear     int
	// Number is of the form Numeric, FreeText or Unnumbered.
	Number Number
	When   Chronology
	Kind   Kind
	Part   int
	// Unread is what could not be understood.
	Unread string
	// Text is the issue with each part in its own field.
	Text Issue

	series, volume, number level
	volumeSuffix, whenText string
	// doubts are the findings about what could not be read, or was said twice.
	doubts Findings
}

// Read understands the issue. A part is taken from its own field, and failing that from any other.
func (i Issue) Read() Designation { return i.Clean().read(readSlot) }

// ReadAll is Read for many issues, of which it reads a repeated text once.
func ReadAll(issues []Issue) []Designation {
	type key struct {
		text     string
		slot     Slot
		language Language
	}
	known, all := map[key]*reading{}, make([]Designation, len(issues))
	var number reading
	remembered := func(text string, slot Slot, language Language) *reading {
		if _, ok := numeral.Plain(text); ok && slot == SlotNumber { // These are seldom repeated.
			number.number = level{text: text, value: text}
			return &number
		}
		k := key{text, slot, language}
		if known[k] == nil {
			known[k] = readSlot(plain.Clean(text), slot, language)
		}
		return known[k]
	}
	for n, issue := range issues {
		all[n] = issue.read(remembered)
	}
	return all
}

func (i Issue) read(readSlot slotReader) Designation {
	r, doubts := i.gather(noSlot, readSlot)
	d := Designation{
		Year: r.year.first, LastYear: r.year.last, Number: readNumber(r.number.value), When: r.when, Kind: r.kind,
		Unread: r.unread, Text: r.issue(i), series: r.series, volume: r.volume, number: r.number, whenText: r.whenText, doubts: doubts,
	}
	d.Series, _ = readSeries(r.series.value)
	v, _ := readVolume(r.volume.value)
	d.Volume, d.LastVolume, d.volumeSuffix = v.first, v.last, v.suffix
	d.Part, _ = readCount(FieldPart, r.part)
	d.Number = d.Number.withoutYear(d.Year)
	if d.LastYear > d.Year+1 && d.LastYear%100 <= monthsInYear && d.When.IsZero() && len(r.year.text) == len("2009-11") {
		d.doubts = append(d.doubts, warning(FieldYear, "code.span_or_month", r.year.text, span(d.Year, d.LastYear, "-")))
	}
	if d.Unread != "" {
		d.doubts = append(d.doubts, warning(FieldNumber, "code.unread", d.Unread))
	}
	if y := d.Year; d.When.Day == 29 && d.When.Period.First == 2 && d.LastYear == 0 && (y%4 != 0 || y%100 == 0 && y%400 != 0) {
		d.doubts = append(d.doubts, warning(FieldNumber, "code.no_such_day", r.whenText, strconv.Itoa(y)))
	}
	return d
}

func warning(field Field, code string, args ...string) Finding {
	return Finding{Finding: finding.New(finding.Warning, code, args...), Field: field}
}

// Doubts returns a warning for each thing that could not be read, or that two fields say differently.
func (d *Designation) Doubts() Findings {
	if d.Number.Form == FreeText && d.Number.Suffix() == "" && len(d.Number.folded) >= 3 {
		return append(Findings{warning(FieldNumber, "code.number_unread", d.number.value)}, d.doubts...)
	}
	return d.doubts
}

// Identity is equal for two spellings of one issue, such as "3-4" and "3/4", or "140" and "n.º 140, mayo".
// Identities sort by year, series, volume, and number or date. Catalogues store them, so a change of form needs a migration.
func (d *Designation) Identity() string {
	series, number := "", d.Number.identity()
	if d.Series > 0 {
		series = fmt.Sprintf("s%02d ", d.Series)
	}
	if d.Number.Form == Unnumbered {
		number = d.When.identity()
	}
	v := volume{first: d.Volume, last: d.LastVolume, suffix: d.volumeSuffix}
	return fmt.Sprintf("%04d,%s%s,%s,%s,%02d", d.Year, series, v.identity(), number, d.Kind, d.Part)
}

// IsSameAs reports whether two designations are of one issue: they have one identity, and neither their dates nor their unread words differ.
func (d *Designation) IsSameAs(other *Designation) bool {
	return d.Identity() == other.Identity() && d.When.Agrees(other.When) && slices.Equal(plain.Words(d.Unread), plain.Words(other.Unread))
}

// Normal is a designation's normal form. A part that it lacks is empty.
type Normal struct {
	Series string `json:"series,omitempty"`
	Volume string `json:"volume,omitempty"`
	Number string `json:"number,omitempty"`
	Year   string `json:"year,omitempty"`
	Month  string `json:"month,omitempty"`
	Season string `json:"season,omitempty"`
	Day    string `json:"day,omitempty"`
	Kind   Kind   `json:"kind,omitempty"`
	Part   string `json:"part,omitempty"`
	Unread string `json:"unread,omitempty"`
}

// Normal returns the normal form: Arabic numerals, a hyphen in a range, a slash in a span of years, and seasons in English.
func (d *Designation) Normal() Normal {
	n := Normal{
		Series: span(d.Series, 0, ""), Volume: span(d.Volume, d.LastVolume, "-") + d.volumeSuffix, Year: span(d.Year, d.LastYear, "/"),
		Day: span(d.When.Day, d.When.LastDay, "-"), Kind: d.Kind, Part: span(d.Part, 0, ""), Unread: d.Unread,
	}
	switch number := d.Number; {
	case number.Form == Numeric:
		n.Number = cmp.Or(span(number.First, number.Last, "-"), "0")
	case number.Suffix() != "":
		n.Number = strconv.Itoa(number.Base()) + number.Suffix()
	case number.Form == FreeText:
		n.Unread = strings.TrimSuffix(d.number.value+"; "+d.Unread, "; ")
	}
	switch period := d.When.Period; period.Form {
	case Month:
		n.Month = span(period.First, period.Last, "-")
	case Season:
		period.Language = "en"
		n.Season = period.PeriodName()
	default:
	}
	return n
}

// span writes one number, or two that differ with a sign between them. 0 is none.
func span(first, last int, sign string) string {
	switch {
	case last != 0 && last != first:
		return strconv.Itoa(first) + sign + strconv.Itoa(last)
	case first == 0:
		return ""
	}
	return strconv.Itoa(first)
}
