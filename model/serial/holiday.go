package serial

import (
	"cmp"
	"slices"
	"strings"
	"time"

	"fasciculo/model/finding"
	"fasciculo/model/issuecode"
	"fasciculo/model/plain"
)

// Holiday is a day of each year on which a title does not appear. The zero Holiday is Good Friday.
type Holiday struct {
	Month int `json:"month,omitempty"`
	Day   int `json:"day,omitempty"`
}

// holidaysOn returns the one or two holidays that a day would be.
func holidaysOn(number int) []Holiday {
	year, month, day := civil(number)
	if (month == 3 || month == 4) && weekday(number) == time.Friday && number == easter(year)-2 {
		return []Holiday{{month, day}, {}}
	}
	return []Holiday{{month, day}}
}

// easter is by the Gregorian computus.
func easter(year int) int {
	century, golden := year/100, year%19
	moon := mod(19*golden+15+century-century/4-(8*century+13)/25, 30)
	if moon == 29 || moon == 28 && golden > 10 {
		moon--
	}
	full := dayNumber(year, 3, 21+moon)
	return full + 7 - int(weekday(full))
}

// dayNames are those of the week from Sunday, and then Good Friday.
var dayNames = map[issuecode.Language][]string{
	"es": {"domingo", "lunes", "martes", "miércoles", "jueves", "viernes", "sábado", "Viernes Santo"},
	"en": {"Sunday", "Monday", "Tuesday", "Wednesday", "Thursday", "Friday", "Saturday", "Good Friday"},
}

const goodFriday = 7

var feasts = map[string]string{"navidad": "25/12", "christmas": "25/12", "ano nuevo": "1/1", "new year": "1/1", "new year's day": "1/1"}

// findDay takes a name in Spanish or English, its plural, or its first three letters or more. It returns -1 for any other word.
func findDay(text string) int {
	word := strings.TrimPrefix(strings.Trim(plain.Fold(text), "."), "los ")
	for _, language := range []issuecode.Language{"es", "en"} {
		at := slices.IndexFunc(dayNames[language], func(name string) bool {
			return len(word) >= 3 && strings.HasPrefix(plain.Fold(name)+"s", word)
		})
		if at >= 0 && word != "mar" {
			return at
		}
	}
	return -1
}

// WithNeverDays returns the pattern with the days on which it never appears
// read from a list such as "domingos, 1 de mayo, 25/12, Viernes Santo". Where issues go by date alone, it may name months.
func (p Pattern) WithNeverDays(text string) (Pattern, error) {
	p.Closed, p.Holidays = nil, nil
	if p.Naming == Days {
		p.Omitted = nil
	}
	for _, item := range listItems(text) {
		d := issuecode.Issue{When: cmp.Or(feasts[plain.Fold(item)], item)}.Read()
		switch day, when := findDay(item), d.When; {
		case day == goodFriday:
			p.Holidays = append(p.Holidays, Holiday{})
		case day >= 0:
			p.Closed = append(p.Closed, time.Weekday(day))
		case d.Unread != "" || d.Year != 0 || when.Period.Form != issuecode.Month || when.Day == 0 && p.Naming != Days:
			return p, finding.Refuse("serial.never_day", item)
		case when.Day == 0:
			for i := range mod(when.Period.Last-when.Period.First, 12) + 1 {
				p.Omitted = append(p.Omitted, (when.Period.First+i-1)%12+1)
			}
		default:
			const leapYear = 2000
			first, last := (&entry{year: leapYear, when: dateOf(&when)}).days()
			for ; first <= last; first++ {
				p.Holidays = append(p.Holidays, holidaysOn(first)[0])
			}
		}
	}
	return p, nil
}

// NeverDays lists the days as WithNeverDays reads them, in Spanish or English.
func (p Pattern) NeverDays(language issuecode.Language) string {
	if dayNames[language] == nil {
		language = "es"
	}
	var names []string
	for _, day := range p.Closed {
		names = append(names, dayNames[language][mod(int(day), 7)])
	}
	month := func(n int) issuecode.Number {
		return issuecode.Number{Form: issuecode.Month, First: n, Last: n, Language: language}
	}
	for _, h := range p.Holidays {
		if h.Month < 1 || h.Month > 12 {
			names = append(names, dayNames[language][goodFriday])
		} else {
			names = append(names, issuecode.Chronology{Period: month(h.Month), Day: h.Day, LastDay: h.Day}.Short())
		}
	}
	for _, omitted := range p.Omitted {
		if p.Naming == Days {
			names = append(names, month(omitted).PeriodName())
		}
	}
	return strings.Join(names, ", ")
}
