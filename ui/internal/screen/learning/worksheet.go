package learning

import (
	"math/rand/v2"
	"slices"
	"strconv"
	"strings"

	"fasciculo/assets/words"
	"fasciculo/forms"
	"fasciculo/labels/report"
	"fasciculo/model/isbd"
	"fasciculo/model/learn"
	"fasciculo/model/plain"
	"fasciculo/model/stationery"
	"fasciculo/ui/internal/phrase"
)

// worksheet lays out a set's exercises, each version from a new page, and apart from them their key.
func worksheet(tr *words.Translator, set learn.Set, paper stationery.Paper) (sheet, key *report.Document) {
	var sheets, keys []report.Section
	for version := range max(1, set.Versions) {
		title := set.Title
		if set.Versions > 1 {
			title += " · " + string(rune('A'+version))
		}
		asked := report.Section{Title: title, Items: []report.Item{{Heading: tr.T("teacher.name_line", tr.T("profile."+string(set.Exercises[0].Profile)))}}}
		answered := report.Section{Title: tr.T("teacher.key", title)}
		for i, e := range set.Version(version) {
			item, answer := onPaper(tr, e)
			item.Heading, item.Boxes = strconv.Itoa(i+1)+". "+tr.T("exercise."+string(e.Kind)+".name"), boxesOf(tr, e)
			asked.Items, answered.Items = append(asked.Items, item), append(answered.Items, report.Item{Heading: item.Heading, Lines: answer})
		}
		sheets, keys = append(sheets, asked), append(keys, answered)
	}
	return report.Handout(paper, sheets...), report.Handout(paper, keys...)
}

// boxesOf returns an item's pages where the exercise needs them.
func boxesOf(tr *words.Translator, e learn.Exercise) (boxes []report.Box) {
	if e.Kind == learn.Name || e.Kind == learn.Mend {
		return nil
	}
	for _, page := range e.Pages() {
		box := report.Box{Caption: tr.T("leaf." + string(page.Leaf))}
		for _, f := range page.Facts {
			box.Lines = append(box.Lines, report.BoxLine{Text: f.Printed, Large: f.Look == learn.AsTitle})
		}
		boxes = append(boxes, box)
	}
	return boxes
}

// itemOnPaper is onPaper for an exercise that starts from pages.
func itemOnPaper(tr *words.Translator, e learn.Exercise) (item report.Item, key []string) {
	if item.Lines = []string{tr.T("exercise." + string(e.Kind) + ".on_paper")}; e.Kind == learn.Describe {
		item.Blanks, key = 1+len(e.Answer())/60, []string{e.Answer()}
		for _, f := range e.Facts {
			if len(f.Also) > 0 && len(f.Also[0]) > 0 {
				key = append(key, tr.T("teacher.also", e.Profile.Text(f.Also[0])))
			}
		}
	}
	for _, step := range e.Steps() {
		f := e.Facts[step.Fact]
		item.Lines = append(item.Lines, plain.Shorten(plain.Clean(f.Printed), 56)+"  →  ______________________________")
		key = append(key, plain.Shorten(plain.Clean(f.Printed), 56)+"  →  "+phrase.Option(tr, e.Kind, step.Options[step.Right]))
	}
	return item, key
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
	if slices.Contains(learn.ItemKinds(), e.Kind) {
		return itemOnPaper(tr, e)
	}
	var gapped string
	var texts, named []string
	var shown []isbd.Element
	for _, p := range e.Pieces() {
		if !p.Punctuation {
			shown = append(shown, p.Of)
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
		named = nil
		for _, element := range forms.ByLabel(tr, shown) {
			named = append(named, forms.SourceLabel(tr, element)+": "+element.Text)
		}
		return report.Item{Lines: named, Blanks: blanks}, key
	}
}
