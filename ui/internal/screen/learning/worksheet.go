package learning

import (
	"math/rand/v2"
	"slices"
	"strconv"
	"strings"

	"fasciculo/assets/words"
	"fasciculo/forms"
	"fasciculo/labels/report"
	"fasciculo/model/learn"
	"fasciculo/model/stationery"
	"fasciculo/ui/internal/phrase"
)

// worksheet lays out a set's exercises, and then their key.
func worksheet(tr *words.Translator, set learn.Set, paper stationery.Paper) *report.Document {
	nameLine := tr.T("teacher.name_line", tr.T("profile."+string(set.Exercises[0].Profile)))
	sheet := report.Section{Title: set.Title, Items: []report.Item{{Heading: nameLine}}}
	key := report.Section{Title: tr.T("teacher.key", set.Title)}
	for i, e := range set.Exercises {
		item, answer := onPaper(tr, e)
		item.Heading = strconv.Itoa(i+1) + ". " + tr.T("exercise."+string(e.Kind)+".name")
		sheet.Items, key.Items = append(sheet.Items, item), append(key.Items, report.Item{Heading: item.Heading, Lines: answer})
	}
	return report.Handout(paper, sheet, key)
}

// onPaper returns an exercise as a worksheet sets it, and its key.
func onPaper(tr *words.Translator, e learn.Exercise) (report.Item, []string) {
	if sum, isSum := e.Sum(); isSum {
		var key []string
		for _, line := range sum.Working {
			key = append(key, phrase.Working(tr, line))
		}
		return report.Item{Lines: []string{phrase.Working(tr, sum.Question)}, Blanks: 2}, key
	}
	var gapped string
	var texts, named []string
	for _, p := range e.Pieces() {
		if !p.Punctuation {
			gapped, texts, named = gapped+p.Text, append(texts, p.Text), append(named, forms.SourceLabel(tr, p.Of)+": "+p.Text)
		} else if !strings.HasSuffix(gapped, "_ ") {
			gapped += " ______ "
		}
	}
	shuffled := func(lines []string) []string {
		random := rand.New(rand.NewPCG(e.Seed, 0))
		for i := len(lines) - 1; i > 0; i-- { // Sattolo's shuffle leaves nothing in its place.
			j := random.IntN(i)
			lines[i], lines[j] = lines[j], lines[i]
		}
		return lines
	}
	key, blanks := []string{e.Answer()}, 1+len(e.Answer())/60
	switch e.Kind {
	case learn.Gaps:
		return report.Item{Lines: []string{gapped}}, key
	case learn.Order:
		return report.Item{Lines: []string{strings.Join(shuffled(texts), "  |  ")}, Blanks: blanks}, key
	case learn.Name:
		for i := range texts {
			texts[i] += "  →  ______________________________"
		}
		return report.Item{Lines: slices.Concat(key, texts)}, named
	case learn.Mend:
		text, slips := e.Slipped()
		return report.Item{Lines: []string{tr.N("exercise.slips", slips), text}, Blanks: blanks}, key
	default:
		return report.Item{Lines: named, Blanks: blanks}, key
	}
}
