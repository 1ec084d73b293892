package serial

import (
	"cmp"
	"regexp"
	"slices"
	"strconv"
	"strings"

	"fasciculo/model/plain"
)

// Frequency is a usual number of issues a year. Its name is translated under "serial.frequency.<name>".
type Frequency struct {
	Name           string
	PerYear, Years int
}

const irregular = "irregular"

var frequencies = []struct {
	Frequency
	words []string
}{
	{Frequency{Name: irregular}, []string{"irregular"}},
	{Frequency{"daily", 365, 0}, []string{"diario", "diaria", "daily"}},
	{Frequency{"semiweekly", 104, 0}, []string{"bisemanal", "semiweekly"}},
	{Frequency{"weekly", 52, 0}, []string{"semanal", "weekly"}},
	{Frequency{"biweekly", 26, 0}, []string{"biweekly", "fortnightly"}},
	{Frequency{"semimonthly", 24, 0}, []string{"quincenal", "bimensual", "semimonthly"}},
	{Frequency{"monthly", 12, 0}, []string{"mensual", "monthly"}},
	{Frequency{"bimonthly", 6, 0}, []string{"bimestral", "bimonthly"}},
	{Frequency{"quarterly", 4, 0}, []string{"trimestral", "quarterly"}},
	{Frequency{"three", 3, 0}, []string{"cuatrimestral", "triannual"}},
	{Frequency{"semiannual", 2, 0}, []string{"semestral", "bianual", "semiannual", "biannual"}},
	{Frequency{"annual", 1, 0}, []string{"anual", "annual", "yearly"}},
	{Frequency{"biennial", 1, 2}, []string{"bienal", "biennial"}},
	{Frequency{"triennial", 1, 3}, []string{"trienal", "triennial"}},
}

// Frequencies lists the usual frequencies, irregular first.
func Frequencies() []Frequency {
	list := make([]Frequency, len(frequencies))
	for i, f := range frequencies {
		list[i] = f.Frequency
	}
	return list
}

var (
	prefixHyphen = regexp.MustCompile(`\b(bi|semi|tri)-`)
	timesAYear   = regexp.MustCompile(`(\w+) (?:numeros|nos?\.|veces|fasciculos|issues|numbers|times) (?:al|por|cada|a|per|each) (?:ano|year)`)
	countWords   = [][]string{
		{"un", "dos", "tres", "cuatro", "cinco", "seis", "siete", "ocho", "nueve", "diez", "once", "doce"},
		{"one", "two", "three", "four", "five", "six", "seven", "eight", "nine", "ten", "eleven", "twelve"},
	}
)

// readFrequency understands a frequency note. Its Name is empty if the note does not tell.
func readFrequency(note string) Frequency {
	note = prefixHyphen.ReplaceAllString(plain.Fold(note), "$1")
	if m := timesAYear.FindStringSubmatch(note); m != nil {
		n, _ := strconv.Atoi(m[1]) // A word gives 0, and is looked up.
		for _, words := range countWords {
			n = max(n, slices.Index(words, m[1])+1)
		}
		if n > 0 && n <= MaxPerYear {
			return Frequency{Name: "other", PerYear: n}
		}
	}
	for _, word := range plain.Words(note) {
		for _, f := range frequencies {
			if slices.Contains(f.words, word) {
				return f.Frequency
			}
		}
	}
	return Frequency{}
}

// FrequencyInFull returns the word that a text such as "trimes" or "mensal" stands for, or "" if it is none or could be several.
func FrequencyInFull(text string) (word string) {
	const shortest = 4
	start := strings.TrimSuffix(plain.Fold(text), ".")
	start = cmp.Or(map[string]string{"mensal": "mensua", "quadrimestral": "cuatrim", "quinzenal": "quinc"}[start], start)
	for _, f := range frequencies {
		if at := slices.IndexFunc(f.words, func(w string) bool { return strings.HasPrefix(w, start) }); at >= 0 && len(start) >= shortest {
			if word != "" || f.words[at] == start {
				return ""
			}
			word = strings.ToUpper(f.words[at][:1]) + f.words[at][1:]
		}
	}
	return word
}
