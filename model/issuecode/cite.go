package issuecode

import (
	"cmp"
	"strconv"
	"strings"

	"fasciculo/model/numeral"
)

// Captions are the words, such as "año" and "n.º", that a title puts before its volumes and numbers.
type Captions struct{ Volume, Number string }

// Or fills in the captions that are missing from some others.
func (c Captions) Or(other Captions) Captions {
	return Captions{Volume: cmp.Or(c.Volume, other.Volume), Number: cmp.Or(c.Number, other.Number)}
}

// Captions returns those that the issue was typed with.
func (d *Designation) Captions() Captions {
	return Captions{Volume: d.volume.caption, Number: d.number.caption}
}

func withCaption(caption, value string) string {
	if caption == "" || caption == "#" {
		return caption + value
	}
	return caption + " " + value
}

// WithCaptions returns the issue with a title's captions on the volume and number that were typed without any.
func (i Issue) WithCaptions(c Captions) Issue {
	if c == (Captions{}) {
		return i
	}
	d := i.Read()
	if d.volume.caption == "" && d.Volume != 0 {
		d.Text.Volume = withCaption(c.Volume, d.volume.text)
	}
	if d.number.caption == "" && d.Number.isNumberLike() {
		d.Text.Number = withCaption(c.Number, d.number.text)
	}
	return d.Text
}

// VolumeText writes another volume as this issue writes its own: with its caption, and in its kind of numerals.
func (d *Designation) VolumeText(volume int) string {
	switch {
	case volume == 0:
		return ""
	case volume == d.Volume:
		return d.Text.Volume
	case d.volume.value != "" && !isDigit(rune(d.volume.value[0])):
		return withCaption(d.volume.caption, numeral.InRoman(volume))
	}
	return withCaption(d.volume.caption, strconv.Itoa(volume))
}

// Term is a part of a citation that takes words of the reader's language, unless the issue has its own.
type Term string

// The terms. Each kind of issue is one too.
const (
	SeriesTerm Term = "series"
	VolumeTerm Term = "volume"
	NumberTerm Term = "number"
	PartTerm   Term = "part"
)

// Cite returns the issue as it is cited: "2.ª época, año 12, n.º 140 (mayo 2024)". say words a term with its value.
func (d *Designation) Cite(say func(term Term, value string) string) string {
	var pieces []string
	add := func(term Term, l level, takesWords bool) {
		if l.caption == "" && l.text != "" && takesWords {
			pieces = append(pieces, say(term, l.text))
		} else if l.text != "" {
			pieces = append(pieces, l.text)
		}
	}
	add(SeriesTerm, d.series, true)
	add(VolumeTerm, d.volume, true)
	add(NumberTerm, d.number, d.Number.isNumberLike())
	date := d.Text.Year
	switch {
	case d.When.Figures && d.When.Day > 0 && d.Year != 0 && d.LastYear == 0:
		date = d.whenText + "/" + strconv.Itoa(d.Year)
	case d.number.text == "" || date == "":
		add("", level{text: d.whenText}, false)
	case d.When.Day > 0 && d.When.Period.Language == "en":
		date = d.whenText + ", " + date
	case strings.Contains(d.whenText, " de "):
		date = d.whenText + " de " + date
	default:
		date = strings.TrimSpace(d.whenText + " " + date)
	}
	if d.Kind != Ordinary {
		pieces = append(pieces, say(Term(d.Kind), ""))
	}
	add(PartTerm, level{text: numeral.WithoutCaption(d.Text.Part)}, true)
	add("", level{text: d.Unread}, false)
	if text := strings.Join(pieces, ", "); text == "" || date == "" {
		return text + date
	}
	return strings.Join(pieces, ", ") + " (" + date + ")"
}

// String cites the issue with abbreviations that serve in either language.
func (d *Designation) String() string {
	words := map[Term]string{
		SeriesTerm: "ser. ", VolumeTerm: "v. ", NumberTerm: "no. ", PartTerm: "pt. ",
		Term(Supplement): "supl.", Term(Offprint): "sep.", Term(Index): "ind.",
	}
	return d.Cite(func(term Term, value string) string { return words[term] + value })
}

// SeriesText returns the series as the issue says it, or as "ser. 2" if it gives a bare number.
func (d *Designation) SeriesText() string {
	if d.series.caption == "" && d.series.text != "" {
		return "ser. " + d.series.text
	}
	return d.series.text
}
