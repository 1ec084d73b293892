// Package serial reasons about the run of a serial's issues: the pattern that
// they follow, which are missing or due, and the statement of those held.
package serial

import (
	"slices"
	"strconv"
	"strings"
	"time"

	"fasciculo/model/finding"
	"fasciculo/model/issuecode"
	"fasciculo/model/plain"
)

// Naming is how the issues of a volume are told apart.
type Naming string

// The namings.
const (
	// Restarting numbers go back to 1 in each volume, or in each year where there are no volumes.
	Restarting Naming = "restarting"
	Continuous Naming = "continuous"
	Months     Naming = "months"
	Seasons    Naming = "seasons"
	// YearOnly issues have no number.
	YearOnly Naming = "year"
	// Days are the dates of a daily or a weekly that has no numbers.
	Days Naming = "days"
)

// Namings lists every naming.
func Namings() []Naming { return []Naming{Restarting, Continuous, Months, Seasons, YearOnly, Days} }

func (n Naming) form() issuecode.Form {
	switch n {
	case Months, Days:
		return issuecode.Month
	case Seasons:
		return issuecode.Season
	case YearOnly:
		return issuecode.Unnumbered
	default:
		return issuecode.Numeric
	}
}

// MaxPerYear bounds the issues of a year, and of a volume.
const MaxPerYear = 1000

// Pattern is how a serial appears. A combined issue counts as all that it covers.
type Pattern struct {
	Naming Naming `json:"naming"`
	// PerYear is 0 in an irregular serial. With months or seasons any other value
	// is only the stated frequency: Combined and Omitted say which appear.
	PerYear int `json:"per_year"`
	// Years, if above 1, is the years from one issue to the next.
	Years int `json:"years,omitempty"`
	// PerVolume is the numbers, months or seasons in a volume. 0 is a year's worth.
	PerVolume int `json:"per_volume,omitempty"`
	// Opens is the season that opens the year, from spring as 1.
	Opens int `json:"opens,omitempty"`
	// Combined and Omitted name numbers, months or seasons. With continuous
	// numbers they name places in the year, and with days Omitted names months.
	Combined []issuecode.Span `json:"combined,omitempty"`
	Omitted  []int            `json:"omitted,omitempty"`
	Ceased   bool             `json:"ceased,omitempty"`
	// Closed and Holidays are the days on which a title that is dated by days never appears.
	Closed   []time.Weekday `json:"closed,omitempty"`
	Holidays []Holiday      `json:"holidays,omitempty"`
}

// yearLength returns the places in a year, or 0 if that is unknown.
func (p Pattern) yearLength() int {
	switch p.Naming {
	case Months:
		return 12
	case Seasons:
		return 4
	case YearOnly:
		return 1
	default:
		return p.PerYear
	}
}

func (p Pattern) volumeLength() int {
	if p.PerVolume > 0 {
		return p.PerVolume
	}
	return p.yearLength()
}

// cycle returns the places that Combined and Omitted choose among.
func (p Pattern) cycle() int {
	switch p.Naming {
	case Restarting:
		return p.volumeLength()
	case Days:
		return 12
	default:
		return p.yearLength()
	}
}

// length returns the places covered by the issue that starts at one.
func (p Pattern) length(place int) int {
	for _, span := range p.Combined {
		if span.From == place && p.cycle() > 0 {
			return mod(span.To-span.From, p.cycle()) + 1
		}
	}
	return 1
}

// Check refuses a pattern that contradicts itself.
func (p Pattern) Check() error {
	if p.PerYear < 0 || p.PerVolume < 0 || max(p.PerYear, p.PerVolume) > MaxPerYear {
		return finding.Refuse("serial.count", strconv.Itoa(MaxPerYear))
	}
	places := slices.Clone(p.Omitted)
	for _, span := range p.Combined {
		places = append(places, span.From, span.To)
		for i := 1; i < p.length(span.From)-1; i++ {
			places = append(places, (span.From+i-1)%p.cycle()+1)
		}
	}
	if len(places) > 0 && p.cycle() == 0 {
		return finding.Refuse("serial.no_cycle")
	}
	for i, place := range places {
		if place < 1 || place > p.cycle() {
			return finding.Refuse("serial.outside", strconv.Itoa(place), strconv.Itoa(p.cycle()))
		}
		if slices.Contains(places[:i], place) {
			return finding.Refuse("serial.twice", strconv.Itoa(place))
		}
	}
	if len(p.Omitted) > 0 && len(p.Omitted) == p.cycle() || len(slices.Compact(slices.Sorted(slices.Values(p.Closed)))) >= 7 {
		return finding.Refuse("serial.all_omitted")
	}
	return nil
}

// Spread returns the pattern with its months or seasons shared among PerYear
// issues, of which one starts at a place and covers some.
func (p Pattern) Spread(start, covers int) Pattern {
	p.Combined, p.Omitted = nil, nil
	cycle := p.cycle()
	if p.Naming != Months && p.Naming != Seasons || p.PerYear < 1 || cycle%p.PerYear != 0 {
		return p
	}
	step := cycle / p.PerYear
	covers = min(covers, step)
	for place := 1; place <= cycle; place++ {
		if offset := mod(place-start, step); offset >= covers {
			p.Omitted = append(p.Omitted, place)
		} else if offset == 0 && covers > 1 {
			p.Combined = append(p.Combined, issuecode.Span{From: place, To: (place+covers-2)%cycle + 1})
		}
	}
	return p
}

// ParsePlaces reads a list such as "7-8, 11/12" or "julio-agosto".
func ParsePlaces(text string) ([]issuecode.Span, error) {
	var spans []issuecode.Span
	for _, item := range strings.FieldsFunc(text, func(r rune) bool { return r == ',' || r == ';' }) {
		switch n := (issuecode.Issue{Number: item}).ReadNumber(); {
		case plain.Clean(item) == "":
		case n.First == 0:
			return nil, finding.Refuse("serial.place", plain.Clean(item))
		default:
			spans = append(spans, issuecode.Span{From: n.First, To: n.Last})
		}
	}
	return spans, nil
}

// PlaceName writes some places as ParsePlaces reads them.
func (p Pattern) PlaceName(span issuecode.Span, language issuecode.Language) string {
	if form := p.Naming.form(); form != issuecode.Numeric {
		return issuecode.Number{Form: form, First: span.From, Last: span.To, Language: language}.PeriodName()
	}
	return mark{first: span.From, last: span.To}.text()
}

func mod(a, b int) int { return (a%b + b) % b }

func floorDiv(a, b int) int { return (a - mod(a, b)) / b }
