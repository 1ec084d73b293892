package issuecode

import (
	"fmt"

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

// Issue is what an issue says of itself, as it was typed. The code is derived
// from it and may hold less.
type Issue struct {
	Year   string `json:"year,omitempty"`
	Volume string `json:"volume,omitempty"`
	// Number is a number, a month, a season, a range of those, or a short text.
	Number string `json:"number,omitempty"`
	Kind   Kind   `json:"kind,omitempty"`
	Part   string `json:"part,omitempty"`
	// Language settles a month or season that several languages share.
	Language Language `json:"language,omitempty"`
	// NumberField, when set by hand, replaces the code's number field.
	NumberField string `json:"number_field,omitempty"`
}

// Clean returns the issue with its texts normalised for storing.
func (i Issue) Clean() Issue {
	for _, text := range []*string{&i.Year, &i.Volume, &i.Number, &i.Part, &i.NumberField} {
		*text = plain.Clean(*text)
	}
	return i
}

// Identity is equal for two spellings of one issue, such as "3-4" and "3/4" or
// "IX" and "no. 9", and differs for two issues even where their codes would not.
// Identities sort by year, volume and number. Catalogues store them, so a
// change of form needs a migration.
func (i Issue) Identity() string {
	year, _ := readYear(i.Year)
	volume, _ := readVolume(i.Volume)
	part, _ := readCount(FieldPart, i.Part)
	return fmt.Sprintf("%04d,%s,%s,%s,%02d", year, volume.identity(), i.ReadNumber().identity(), i.Kind, part)
}

// Shown returns the volume, number and part without any caption that was typed
// with them ("no. 9" gives "9"), ready to take the reader's own captions.
func (i Issue) Shown() (volume, number, part string) {
	return numeral.WithoutCaption(i.Volume), numeral.WithoutCaption(i.Number), numeral.WithoutCaption(i.Part)
}

// FirstYear returns the year that the code takes, or 0 if it is unknown.
func (i Issue) FirstYear() int {
	year, _ := readYear(i.Year)
	return year
}

// VolumeNumber returns the volume as a number, or 0 if there is none.
func (i Issue) VolumeNumber() int {
	volume, _ := readVolume(i.Volume)
	return volume.first
}
