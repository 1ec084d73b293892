package identifier

import (
	"cmp"
	"strconv"
	"strings"
	"time"

	"fasciculo/model/finding"
	"fasciculo/model/lazy"
	"fasciculo/model/numeral"
	"fasciculo/model/plain"
)

// Article says where an article is, as its source does. A BIBLID or a SICI is made from it.
type Article struct {
	// Number is the ISSN of the serial or the ISBN of the book.
	Number string
	// Date is the year, or a year, month and day.
	Date                string
	Volume, Issue, Part string
	// Pages is one page, or the first and the last.
	Pages string
	// Discontinuous is set where other matter comes between those pages.
	Discontinuous bool
	// Title, if there is one, gives a code of its initials. TitleCode is a code that was read.
	Title, TitleCode string
}

var (
	years     = lazy.Regexp(`^\[?c?([0-9]{4})\??\]?(?: ?[-/] ?(?:[0-9]{2}|[0-9]{4})?)?$`)
	fullDate  = lazy.Regexp(`^([0-9]{4})[-/.]?([0-9]{2})[-/.]?([0-9]{2})$`)
	pageRange = lazy.Regexp(`^(?:(?:pp?|pags?|pages?|paginas?)\.? ?)?([a-z]{0,3}[0-9]{1,7}|[ivxlcdm]+)(?: ?(-+|/) ?([a-z]{0,3}[0-9]{1,7}|[ivxlcdm]+))?\.?$`)
	letters   = lazy.Regexp(`^[a-z][a-z. /-]*$`)
	// levelWords are what is left around a level without its caption: "de primavera", or "2a parte".
	levelWords    = lazy.Regexp(`^(?:del?|of|du|d[oa]) (?:the |la )?|^([0-9]+)(?:\.?[ao]|[rd][ao]|e?re?|st|nd|rd|th|e)?\.? (?:partes?|part|partie|teil|numero|number|issue|tomo|volumen|volume|fasciculo)$`)
	wordAndNumber = lazy.Regexp(`^([a-z]{4})[a-z.]* ?([0-9]+)$`)
	plainCode     = lazy.Regexp(`^[a-z0-9]+(?:[-/.][a-z0-9]+)*$`)
)

// issue returns the date and the levels that name the article's issue.
func (a Article) issue() (date string, levels []string, err error) {
	date, badDate := a.date()
	levels, badLevels := a.levels()
	return date, levels, cmp.Or(badDate, badLevels)
}

// date returns the first year (BIBLID 4.5.1.2), or YYYYMMDD (5), or "" for none.
func (a Article) date() (string, error) {
	s := plain.Fold(a.Date)
	if m := years().FindStringSubmatch(s); m != nil {
		return m[1], nil
	}
	if m := fullDate().FindStringSubmatch(s); m != nil {
		// 00 stands for the day of an issue that has only a month.
		if _, err := time.Parse("20060102", m[1]+m[2]+max(m[3], "01")); err == nil {
			return m[1] + m[2] + m[3], nil
		}
	}
	if year, ok := numeral.Roman(s); ok && year >= 1000 {
		return strconv.Itoa(year), nil
	}
	if s != "" {
		return "", finding.Refuse("identifier.date", plain.Clean(a.Date))
	}
	return "", nil
}

// levels returns those of the volume, issue and part that are given, as BIBLID
// 4.5.1.3 writes them: no captions, Arabic numerals, and a word as four capitals.
func (a Article) levels() ([]string, error) {
	var levels []string
	for at, said := range append([]string{a.Volume, a.Issue}, strings.Split(a.Part, ";")...) {
		s := levelWords().ReplaceAllString(plain.Fold(numeral.WithoutCaption(said)), "$1")
		numbers, numeric := numeral.Integers(s)
		switch m := wordAndNumber().FindStringSubmatch(s); {
		case s == "":
			continue
		case len(s) == 1 && (strings.ContainsAny(s, "cdm") || s == "l" && at > 0): // It is a letter sooner than 500.
		case numeric:
			s = numeral.Join(numbers, s)
		case m != nil:
			s = m[1] + m[2]
		case letters().MatchString(s):
			word := plain.Words(s)[0]
			s = word[:min(len(word), 4)]
		default:
			s = strings.ReplaceAll(s, " ", "")
			if !plainCode().MatchString(s) {
				return nil, finding.Refuse("identifier.level", plain.Clean(said))
			}
		}
		levels = append(levels, strings.ToUpper(s))
	}
	return levels, nil
}

// pages returns the first and last pages, which are equal for one page, and
// whether a slash between them says that they are discontinuous.
func (a Article) pages() (first, last string, slash bool, err error) {
	m := pageRange().FindStringSubmatch(plain.Fold(a.Pages))
	if m == nil {
		return "", "", false, finding.Refuse("identifier.pages", plain.Clean(a.Pages))
	}
	first, last = m[1], m[3]
	if last == "" {
		last = first
	}
	from, notFrom := strconv.Atoi(first)
	if _, notTo := strconv.Atoi(last); notFrom == nil && notTo == nil {
		if len(last) < len(first) {
			last = first[:len(first)-len(last)] + last // 154-72
		}
		if to, _ := strconv.Atoi(last); to < from {
			return "", "", false, finding.Refuse("identifier.page_order", plain.Clean(a.Pages))
		}
	}
	// "S12" keeps its capital, and "xii" its small letters.
	if _, roman := numeral.Roman(first); !roman {
		first = strings.ToUpper(first)
	}
	if _, roman := numeral.Roman(last); !roman {
		last = strings.ToUpper(last)
	}
	return first, last, m[2] == "/", nil
}

// initials returns the first character of each of a title's first words.
func initials(title string, words int) string {
	var code []byte
	for word := range strings.FieldsSeq(plain.Fold(title)) {
		if at := strings.IndexAny(word, "abcdefghijklmnopqrstuvwxyz0123456789"); at >= 0 && len(code) < words {
			code = append(code, word[at])
		}
	}
	return strings.ToUpper(string(code))
}
