package issuecode

import (
	"slices"
	"strings"

	"fasciculo/model/plain"
)

// Language is a language of the paper's annex 1, as its ISO 639-1 code.
// The empty Language tries them all.
type Language string

// Languages lists the languages of annex 1 in the order in which they are tried.
func Languages() []Language {
	languages := make([]Language, len(calendars))
	for i, c := range calendars {
		languages[i] = c.language
	}
	return languages
}

func (l Language) known() bool {
	return l == "" || slices.Contains(Languages(), l)
}

const monthsInYear, seasonsInYear = 12, 4

// period is a month or season in one language.
type period struct {
	abbreviation, name string
	// spellings are all that is read as this period, folded and without points.
	spellings []string
}

// calendar holds twelve months from January, then four seasons from spring.
type calendar struct {
	language Language
	periods  []period
}

// Each entry is annex 1's abbreviation, the full name, and other spellings.
var calendars = []calendar{
	newCalendar("es", "ene. enero, feb. febrero, mar. marzo, abr. abril, mayo mayo, jun. junio, jul. julio, ago. agosto agto, "+
		"sept. septiembre setiembre, oct. octubre, nov. noviembre, dic. diciembre, "+
		"pri. primavera, ver. verano, oto. otoño, inv. invierno"),
	newCalendar("en", "Jan. January, Feb. February, Mar. March, Apr. April, May May, June June, July July, Aug. August, "+
		"Sept. September, Oct. October, Nov. November, Dec. December, "+
		"spr. spring, sum. summer, aut. autumn fall, win. winter"),
	// The annex misprints févr. as Fébv.
	newCalendar("fr", "janv. janvier, févr. février fébv, mars mars, avril avril, mai mai, juin juin, juil. juillet, août août, "+
		"sept. septembre, oct. octobre, nov. novembre, déc. décembre, "+
		"pri. printemps, été été, aut. automne, hiv. hiver"),
	newCalendar("de", "Jan. Januar Jänner, Feb. Februar, März März Maerz Mrz, Apr. April, Mai Mai, Juni Juni, Juli Juli, Aug. August, "+
		"Sept. September, Okt. Oktober, Nov. November, Dez. Dezember, "+
		"frü. Frühling Frühjahr Fruehling, som. Sommer, her. Herbst, win. Winter"),
	newCalendar("pt", "jan. janeiro, fev. fevereiro, mar. março, abr. abril, maio maio, jun. junho, jul. julho, ago. agosto, "+
		"set. setembro, out. outubro, nov. novembro, dez. dezembro, "+
		"pri. primavera, ver. verão, out. outono, inv. inverno"),
}

func newCalendar(language Language, entries string) calendar {
	c := calendar{language: language}
	for entry := range strings.SplitSeq(entries, ", ") {
		words := strings.Fields(entry)
		c.periods = append(c.periods, period{abbreviation: words[0], name: words[1], spellings: plain.Words(entry)})
	}
	return c
}

// ordinaryWords start a month or a season, and are far more often something else.
var ordinaryWords = strings.Fields("print prima vera herb auto")

// find returns the place of a folded word among the periods, or -1. A loose
// search also takes any unambiguous start of three letters or more.
func (c calendar) find(word string, loose bool) int {
	at := slices.IndexFunc(c.periods, func(p period) bool { return slices.Contains(p.spellings, word) })
	if at >= 0 || !loose || len(word) < 3 || slices.Contains(ordinaryWords, word) {
		return at
	}
	for i, p := range c.periods {
		if slices.ContainsFunc(p.spellings, func(s string) bool { return strings.HasPrefix(s, word) }) {
			if at >= 0 {
				return -1
			}
			at = i
		}
	}
	return at
}

// starts lists every word that find takes.
func (c calendar) starts() []string {
	var words []string
	for _, p := range c.periods {
		for _, spelling := range p.spellings {
			for n := 3; n <= len(spelling); n++ {
				if c.find(spelling[:n], true) >= 0 {
					words = append(words, spelling[:n])
				}
			}
		}
	}
	return words
}

// read understands words that are all months, or all seasons, of this language.
func (c calendar) read(words []string, loose bool) (Number, bool) {
	n := Number{Language: c.language}
	for i, word := range words {
		at := c.find(word, loose)
		form, place := Month, at+1
		if at >= monthsInYear {
			form, place = Season, place-monthsInYear
		}
		if at < 0 || i > 0 && form != n.Form {
			return Number{}, false
		}
		if i == 0 {
			n.Form, n.First = form, place
		}
		n.Last = place
	}
	return n, true
}

// readPeriod reads folded words as a month, a season or a range of them. The
// preferred language comes first, then exact spellings in any, then loose ones.
func readPeriod(words []string, preferred Language) (Number, bool) {
	for _, pass := range []struct{ anyLanguage, loose bool }{{false, true}, {true, false}, {true, true}} {
		for _, c := range calendars {
			if !pass.anyLanguage && c.language != preferred {
				continue
			}
			if n, ok := c.read(words, pass.loose); ok {
				return n, true
			}
		}
	}
	return Number{}, false
}

func (n Number) period(place int) period {
	if n.Form == Season {
		place += monthsInYear
	}
	at := max(0, slices.Index(Languages(), n.Language))
	return calendars[at].periods[place-1]
}

func (n Number) abbreviation() string {
	return n.period(n.First).abbreviation
}

// threeLetters returns the month as it follows a day in the code. French has JUN and JUL, which would both be JUI.
func (n Number) threeLetters() string {
	if n.First == 6 || n.First == 7 {
		return [...]string{"JUN", "JUL"}[n.First-6]
	}
	return upper(n.abbreviation())[:3]
}

// PeriodName returns the full name of a month or season, such as "enero" or
// "enero-marzo", in the number's language. Other forms have none.
func (n Number) PeriodName() string {
	switch {
	case n.Form != Month && n.Form != Season:
		return ""
	case n.Last != n.First:
		return n.period(n.First).name + "-" + n.period(n.Last).name
	}
	return n.period(n.First).name
}

// PeriodAbbreviation is PeriodName in short, such as "ene.-mar.".
func (n Number) PeriodAbbreviation() string {
	switch {
	case n.Form != Month && n.Form != Season:
		return ""
	case n.Last != n.First:
		return n.abbreviation() + "-" + n.period(n.Last).abbreviation
	}
	return n.abbreviation()
}
