// Package cell reads what people write in the cells of a library's spreadsheet.
package cell

import (
	"slices"
	"strings"
	"sync"

	"github.com/BurntSushi/toml"

	"fasciculo/assets"
	"fasciculo/model/lazy"
	"fasciculo/model/plain"
)

// List is some words or phrases, in which case, accents, spaces and punctuation do not count.
type List struct {
	Items []string
	bare  map[string]bool
}

// UnmarshalText implements encoding.TextUnmarshaler.
func (l *List) UnmarshalText(text []byte) error {
	l.Items, l.bare = strings.Split(string(text), "|"), map[string]bool{}
	for _, item := range l.Items {
		l.bare[Bare(item)] = true
	}
	return nil
}

// Has reports whether a text is one of the items.
func (l List) Has(text string) bool {
	const longest = 40
	return len(text) <= longest && l.bare[Bare(text)]
}

// IsIn reports whether a text, or one of its words, is an item.
func (l List) IsIn(text string) bool {
	return l.Has(text) || slices.ContainsFunc(plain.Words(text), func(word string) bool { return l.bare[word] })
}

// hasExactly is Has for items in which punctuation counts.
func (l List) hasExactly(text string) bool {
	return slices.ContainsFunc(l.Items, func(item string) bool { return strings.EqualFold(item, text) })
}

// Vocabulary is assets/columns.toml.
type Vocabulary struct {
	Joining, Filling, Serial, Remarks   List
	CommaLists                          List `toml:"comma_lists"`
	Blank, Ditto, Totals, Yes, No, Gone List
	NoNumber                            List `toml:"no_number"`
	NoOne                               List `toml:"no_one"`
	NoDate                              List `toml:"no_date"`
	// SLiMS has the columns of that program's export, in order.
	SLiMS List
	// Headings and RIS go by the name of a column.
	Headings, RIS, Schemes, Materials map[string]List
}

// Words returns the vocabulary.
var Words = sync.OnceValue(func() *Vocabulary {
	v := new(Vocabulary)
	if err := toml.Unmarshal(assets.Columns, v); err != nil {
		panic(err) // It is built in, and tested.
	}
	return v
})

// Bare runs a text's folded words together.
func Bare(text string) string { return strings.Join(plain.Words(text), "") }

// IsBlank reports whether a cell says nothing: it is empty, a rule drawn with signs, or a program's word for nothing.
func IsBlank(text string) bool {
	const longest = 4
	return strings.Trim(text, "-–—_=.[]\"'` ") == "" || len(text) <= longest && !IsInteger(text) && Words().Blank.hasExactly(text)
}

// IsDitto reports whether a cell stands for the one above.
func IsDitto(text string) bool {
	const longest = 5
	return text != "" && len(text) <= longest && !IsInteger(text) && Words().Ditto.hasExactly(text)
}

var closingDay = lazy.Regexp(` (?:e[lmn] |on )?[0-9]{1,2}[./-][0-9]{1,2}[./-][0-9]{2,4}\.?$`)

// SaysGone reports whether a cell says only that something is lost or withdrawn, and on which day.
func SaysGone(text string) bool {
	const shortest, longest = len("baja"), 32
	if len(text) < shortest || len(text) > longest || !strings.ContainsAny(text[:1], "BbDdPpEeRrFfLlMmWwSsGg") {
		return false
	}
	words := plain.Words(closingDay().ReplaceAllString(text, ""))
	return len(strings.Join(words, "")) >= shortest && !slices.ContainsFunc(words, func(word string) bool { return !Words().Gone.Has(word) || word == "dado" && len(words) == 1 })
}
