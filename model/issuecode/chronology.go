package issuecode

import (
	"fmt"
	"strconv"
	"strings"
	"time"
)

// Chronology is the month, season or day of an issue, or a range of them, without its year.
type Chronology struct {
	// Period is of the form Month or Season, or Unnumbered where there is no chronology.
	Period Number
	// Day is in the first month and LastDay in the last. They are equal for one day, and 0 for none.
	Day, LastDay int
	// Figures is set in a date such as "15/12".
	Figures bool
	// Share is the word, such as "semestre", by which the issue counts its months.
	Share string
	// padded keeps in the code the zero of a day that was typed as "05 de enero".
	padded bool
}

// IsZero reports whether there is no chronology.
func (c Chronology) IsZero() bool { return c.Period.Form == Unnumbered }

func (c Chronology) isRange() bool { return c.Period.First != c.Period.Last || c.Day != c.LastDay }

// plainMonthLength returns the days of a month in a year that is not a leap year.
func plainMonthLength(month int) int {
	return time.Date(2001, time.Month(month+1), 0, 0, 0, 0, 0, time.UTC).Day()
}

// exists reports whether its days are those of some year.
func (c Chronology) exists() bool {
	fits := func(day, month int) bool { return day <= plainMonthLength(month) || month == 2 && day == 29 }
	return fits(c.Day, c.Period.First) && fits(c.LastDay, c.Period.Last)
}

// touches reports whether a longer chronology adds only the next month or season.
func (c Chronology) touches(longer Chronology) bool {
	length := monthsInYear
	if c.Period.Form == Season {
		length = seasonsInYear
	}
	return c.Day == 0 && longer.Period.Last == c.Period.Last%length+1
}

// Agrees reports whether two chronologies can be those of one issue, as "mayo" and "15 de mayo" can.
// None agrees with any, and so does a season with a month.
func (c Chronology) Agrees(other Chronology) bool {
	return c.Period.Form != other.Period.Form || c.Period.First == other.Period.First && (c.Day == other.Day || c.Day*other.Day == 0)
}

// String writes it in full, in its own language and manner, as it is read again.
func (c Chronology) String() string { return c.write(func(p period) string { return p.name }) }

// Short writes it with abbreviations and never in figures: "30 ene.-2 feb.".
func (c Chronology) Short() string {
	c.Figures, c.Share = false, ""
	if c.Period.Form == Season { // A season stays whole: Portuguese "out." is also October.
		return c.String()
	}
	return strings.ReplaceAll(c.write(func(p period) string { return p.abbreviation }), " de ", " ")
}

func (c Chronology) write(name func(period) string) string {
	n := c.Period
	months := shareMonths[strings.TrimSuffix(strings.ToLower(c.Share), ".")]
	switch {
	case c.IsZero():
		return ""
	case months > 0 && n.Last-n.First+1 == months && n.Last%months == 0:
		return ordinal(n.Last/months, n.Language) + " " + c.Share
	case c.Figures && c.Day > 0 && c.isRange():
		return fmt.Sprintf("%d/%d-%d/%d", c.Day, n.First, c.LastDay, n.Last)
	case c.Figures && c.Day > 0:
		return fmt.Sprintf("%d/%d", c.Day, n.First)
	}
	first, last := name(n.period(n.First)), name(n.period(n.Last))
	switch {
	case !c.isRange():
		return withDay(strconv.Itoa(c.Day), first, n.Language)
	case n.First == n.Last && c.Day < c.LastDay:
		return withDay(strconv.Itoa(c.Day)+"-"+strconv.Itoa(c.LastDay), first, n.Language)
	}
	return withDay(strconv.Itoa(c.Day), first, n.Language) + "-" + withDay(strconv.Itoa(c.LastDay), last, n.Language)
}

func withDay(day, month string, language Language) string {
	switch {
	case day == "0":
		return month
	case language == "en":
		return month + " " + day
	case language == "de":
		return day + ". " + month
	case language == "fr":
		return day + " " + month
	}
	return day + " de " + month
}

// ordinal writes one from 1 to 6.
func ordinal(n int, language Language) string {
	switch text := strconv.Itoa(n); {
	case language == "en":
		return text + [...]string{"st", "nd", "rd", "th"}[min(n, 4)-1]
	case language == "de":
		return text + "."
	case language != "pt" && (n == 1 || n == 3):
		return text + ".er"
	default:
		return text + ".º"
	}
}

// identity sorts by date.
func (c Chronology) identity() string {
	if c.Day == 0 {
		return c.Period.identity()
	}
	return fmt.Sprintf("%d %02d%02d %02d%02d", FreeText+1, c.Period.First, c.Day, c.Period.Last, c.LastDay)
}

// segment returns the code's number field for an issue that has no number.
func (c Chronology) segment() string {
	if c.Day == 0 {
		return c.Period.periodSegment()
	}
	day := strconv.Itoa(c.Day)
	if c.padded {
		day = "0" + day
	}
	return padText(day+c.Period.threeLetters(), FieldNumber.Width())
}
