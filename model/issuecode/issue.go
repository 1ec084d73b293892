package issuecode

import (
	"cmp"

	"fasciculo/model/numeral"
	"fasciculo/model/plain"
)

// Kind says whether an issue is an ordinary one.
type Kind string

// The kinds of issue.
const (
	Ordinary   Kind = ""
	Supplement Kind = "supplement"
	Offprint   Kind = "offprint"
	Index      Kind = "index"
)

// Kinds lists every kind of issue.
func Kinds() []Kind { return []Kind{Ordinary, Supplement, Offprint, Index} }

// Issue is what an issue says of itself, as it was typed. Any of its slots may
// hold more than its own part: Read makes a Designation of them all.
type Issue struct {
	Year   string `json:"year,omitempty"`
	Volume string `json:"volume,omitempty"`
	// Number is a number, a range or a short text. An issue that has none may give its month, season or date here.
	Number string `json:"number,omitempty"`
	Kind   Kind   `json:"kind,omitempty"`
	Part   string `json:"part,omitempty"`
	// Language settles a month or season that several languages share.
	Language Language `json:"language,omitempty"`
	// NumberField, when set by hand, replaces the code's number field.
	NumberField string `json:"number_field,omitempty"`
	// Series is the serial's second or later run of numbering, such as "2.ª época".
	Series string `json:"series,omitempty"`
	// When is the month, season or date.
	When string `json:"when,omitempty"`
}

// Clean returns the issue with its texts normalised for storing.
func (i Issue) Clean() Issue {
	for _, text := range []*string{&i.Year, &i.Volume, &i.Number, &i.Part, &i.NumberField, &i.Series, &i.When} {
		*text = plain.Clean(*text)
	}
	return i
}

// Identity returns that of the issue's Designation.
func (i Issue) Identity() string {
	d := i.Read()
	return d.Identity()
}

// Shown returns the volume, number and part without any caption that was typed
// with them ("no. 9" gives "9"). The month or date stands in for a missing number.
func (i Issue) Shown() (volume, number, part string) {
	d := i.Read()
	return d.volume.value, cmp.Or(d.number.value, d.whenText), numeral.WithoutCaption(d.Text.Part)
}

// FirstYear returns the year that the code takes, or 0 if it is unknown.
func (i Issue) FirstYear() int { return i.Read().Year }

// VolumeNumber returns the volume as a number, or 0 if there is none.
func (i Issue) VolumeNumber() int { return i.Read().Volume }

// ReadNumber returns the issue's number, or failing that its month or season. A day is FreeText.
func (i Issue) ReadNumber() Number {
	switch d := i.Read(); {
	case d.Number.Form != Unnumbered:
		return d.Number
	case d.When.Day > 0:
		return Number{Form: FreeText}
	default:
		return d.When.Period
	}
}
