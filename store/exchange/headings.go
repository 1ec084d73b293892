package exchange

import (
	"regexp"
	"slices"
	"strings"
	"sync"

	"fasciculo/assets/words"
	"fasciculo/model/plain"
	"fasciculo/store/exchange/internal/cell"
)

var (
	camelCase = regexp.MustCompile(`(\p{Ll})(\p{Lu})`)
	aside     = regexp.MustCompile(`\([^()]*\)|\[[^\[\]]*\]|^(?:dc|biblio|biblioitems|items)\.`)
)

func headingWords(heading string) []string {
	all := plain.Words(camelCase.ReplaceAllString(heading, "$1 $2"))
	return slices.DeleteFunc(all, func(word string) bool { return slices.Contains(cell.Words().Joining.Items, word) })
}

// singular is equal for the two numbers of most nouns.
func singular(key string) string { return strings.TrimSuffix(strings.TrimSuffix(key, "s"), "e") }

// headings has each column under its headings' words run together, and under "~" and the singular of those.
var headings = sync.OnceValue(func() map[string]Column {
	known := map[string]Column{}
	for _, column := range slices.Backward(Columns()) {
		for _, heading := range append(namesOf(column), cell.Words().Headings[string(column)].Items...) {
			key := strings.Join(headingWords(heading), "")
			known[key], known["~"+singular(key)] = column, column
		}
	}
	delete(known, "~")
	return known
})

func namesOf(c Column) []string {
	if c.is(Ignored, Kept, KeptCopy) {
		return nil
	}
	return []string{c.Name(words.For(words.Spanish)), c.Name(words.For(words.English))}
}

// columnOf returns what a heading most likely heads, or "", and whether it is one that is known word for word.
func columnOf(heading string) (column Column, exact bool) {
	const longest = 80
	if heading == "#" {
		return Number, true
	} else if len(heading) > longest {
		return "", false
	} else if column = headings()[strings.Join(headingWords(heading), "")]; column != "" {
		return column, true
	}
	shorter := aside.ReplaceAllString(heading, " ")
	first, _, _ := strings.Cut(strings.ReplaceAll(shorter, "\n", " "), "/")
	for _, text := range []string{shorter, first} {
		if column = looseColumn(headingWords(strings.TrimRight(text, "0123456789 _"))); column != "" {
			return column, false
		}
	}
	return commonColumn(headingWords(shorter)), false
}

// commonColumn returns the one that each of some words heads by itself, as in "Qtd. exemplares", or "".
func commonColumn(all []string) (common Column) {
	for _, word := range all {
		column := headings()[word]
		if column == "" || common != "" && column != common {
			return ""
		}
		common = column
	}
	return common
}

// looseColumn passes over filling words, the last first, and then over a plural and a slip of the hand.
func looseColumn(all []string) Column {
	const shortestWithSlip = 6
	for {
		key := strings.Join(all, "")
		if column := headings()[key]; column != "" {
			return column
		} else if column := headings()["~"+singular(key)]; column != "" {
			return column
		}
		filling := -1
		for i, word := range all {
			if !cell.Words().Filling.Has(word) {
				continue
			} else if column := headings()[strings.Join(slices.Delete(slices.Clone(all), i, i+1), "")]; column != "" && !isVague(all, i) {
				return column
			}
			filling = i
		}
		switch {
		case filling >= 0 && len(all) > 1:
			all = slices.Delete(all, filling, filling+1)
		case len(key) >= shortestWithSlip:
			return withSlip(key)
		default:
			return ""
		}
	}
}

// isVague reports whether a heading without one of its words, not the last, is only filling too. "Código del libro" is no "Libro".
func isVague(all []string, without int) bool {
	return without < len(all)-1 && !slices.ContainsFunc(all, func(word string) bool { return !cell.Words().Filling.Has(word) })
}

// withSlip returns the one column that has a heading a letter away from some words, or "".
func withSlip(key string) (found Column) {
	for known, column := range headings() {
		if known[0] == key[0] && plain.IsSlip(known, key) {
			if found != "" && found != column {
				return ""
			}
			found = column
		}
	}
	return found
}

func columnOfTag(tag string) (Column, bool) {
	for column, tags := range cell.Words().RIS {
		if slices.Contains(tags.Items, tag) {
			return Column(column), true
		}
	}
	return "", false
}
