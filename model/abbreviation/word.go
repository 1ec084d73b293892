package abbreviation

import (
	"slices"
	"strings"
	"unicode"

	"fasciculo/model/plain"
)

// tongue is a language as the LTWA names it, by MARC's code or, in some editions, in English.
type tongue struct{ code, name string }

// suits returns 2 for an entry of the language, 1 for one of many or of none, and otherwise 0.
func (t tongue) suits(e entry) int {
	switch {
	case t.code != "" && (strings.Contains(e.languages, t.code) || strings.Contains(e.languages, t.name)):
		return 2
	case e.languages == "" || strings.Contains(e.languages, "mul"):
		return 1
	}
	return 0
}

// match is an entry that fits a word, after some letters of it that stay.
type match struct {
	entry
	kept, score int
	// stem is the length of the start of the word that it fits, if that is not all.
	stem int
}

// inflections are what a plural or a feminine ends in, and what stands for that in the list.
var inflections = [][2]string{{"s", ""}, {"es", ""}, {"ies", "y"}, {"a", "o"}, {"as", "o"}, {"en", ""}, {"n", ""}, {"e", ""}, {"oes", "ao"}, {"ais", "al"}}

// find returns the best entry for a folded word: that of the longest part of it, with its language to settle a tie.
func (l *List) find(word string, t tongue) (best match, found bool) {
	stem := 0
	try := func(entries []entry, kept, score int) {
		for _, e := range entries {
			if m := (match{e, kept, 8*score + 2*t.suits(e) + min(1, len(e.short)), stem}); m.score > best.score {
				best, found = m, true
			}
		}
	}
	try(l.words[word], 0, len(word)+1)
	for _, inflection := range inflections {
		if base, has := strings.CutSuffix(word, inflection[0]); has && len(base) > 2 {
			try(slices.DeleteFunc(slices.Clone(l.words[base+inflection[1]]), func(e entry) bool {
				return t.suits(e) == 0 && t.code != "" && (e.short == "" || inflection[0] != "s")
			}), 0, len(word))
		}
	}
	for stem = len(word); stem > 1; stem-- {
		try(l.stems[word[:stem]], 0, stem)
	}
	stem = 0
	const shortestFirstPart = 3
	for start := shortestFirstPart; start < len(word)-2 && !found; start++ {
		for _, ending := range []string{word[start:], strings.TrimSuffix(word[start:], "s"), strings.TrimSuffix(word[start:], "n"), strings.TrimSuffix(word[start:], "en")} {
			try(slices.DeleteFunc(slices.Clone(l.endings[ending]), func(e entry) bool { return t.suits(e) == 0 && t.code != "" }), start, 1)
		}
	}
	return best, found
}

// shorten abbreviates each part of a compound whose start and end are both in the list.
func (l *List) shorten(t token, language tongue) string {
	const shortestPart = 4
	m, _ := l.find(strings.TrimSuffix(t.folded, "'s"), language) // With none, the word stays.
	letters := []rune(t.text)
	for start := m.stem; m.stem > 0 && language.code == "ger" && len(letters) == len(t.folded) && start <= len(letters)-shortestPart; start++ {
		for _, ending := range []string{t.folded[start:], t.folded[start : len(letters)-1], t.folded[start : len(letters)-2]} {
			if entries := l.endings[ending]; len(entries) > 0 && len(ending) >= shortestPart && m.short != "" {
				return shortened(t.text, m) + shortened(string(letters[start:]), match{entry: entries[0]})
			}
		}
	}
	return shortened(t.text, m)
}

// shortened writes an abbreviation with the word's own letters, accents and capitals. It must save two letters.
func shortened(word string, m match) string {
	const leastSaved = 2
	letters, wanted := []rune(word), []rune(strings.TrimSuffix(m.short, "."))
	if m.short == "" || len(letters)-m.kept-len(wanted) < leastSaved || m.kept > len(letters) {
		return word
	}
	out, rest := slices.Clone(letters[:m.kept]), letters[m.kept:]
	for _, letter := range wanted {
		at := slices.IndexFunc(rest, func(own rune) bool { return plain.Fold(string(own)) == plain.Fold(string(letter)) })
		if at >= 0 {
			letter, rest = rest[at], rest[at+1:]
		} else if len(out) == 0 && unicode.IsUpper(letters[0]) {
			letter = unicode.ToUpper(letter)
		}
		out = append(out, letter)
	}
	return string(out) + "."
}
