package forms

import (
	"slices"
	"strings"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/container"
	"fyne.io/fyne/v2/layout"
	"fyne.io/fyne/v2/theme"

	"fasciculo/assets/words"
	"fasciculo/forms/look"
	"fasciculo/forms/widgets"
	"fasciculo/model/isbd"
)

// TitlePage draws a title page or cover with what such a page says, over a
// list of all else that the description needs.
func TitlePage(tr *words.Translator, elements []isbd.Element) fyne.CanvasObject {
	page, others := titlePage(elements)
	var facts []widgets.Run
	if len(others) > 0 {
		facts = append(facts, widgets.Bold(tr.T("exercise.other_facts")))
	}
	for _, e := range ByLabel(tr, others) {
		facts = append(facts, widgets.Muted("\n"+SourceLabel(tr, e)+": "), widgets.Run{Text: e.Text})
	}
	return widgets.Column(8, page, widgets.NewParagraph(look.Small, facts...))
}

// ByLabel returns some elements in the order of their names, since their own is the answer's. They keep that where one repeats,
// and only its place says what it goes with.
func ByLabel(tr *words.Translator, elements []isbd.Element) []isbd.Element {
	for i, e := range elements {
		if e.Kind != isbd.Note && e.Kind != isbd.Responsibility && isbd.First(elements[:i], e.Kind) != "" {
			return elements
		}
	}
	name := func(e isbd.Element) string { return tr.T("element." + string(e.Kind) + ".label") }
	return slices.SortedStableFunc(slices.Values(elements), func(a, b isbd.Element) int { return strings.Compare(name(a), name(b)) })
}

// BareTitlePage is TitlePage without the list.
func BareTitlePage(elements []isbd.Element) fyne.CanvasObject {
	page, _ := titlePage(elements)
	return widgets.Column(0, page)
}

// titlePage returns the page, and the elements that have no place on it.
func titlePage(elements []isbd.Element) (page *widgets.Panel, others []isbd.Element) {
	head, middle, foot := widgets.Column(0), widgets.Column(4), widgets.Column(0)
	for _, e := range elements {
		run, size, place := widgets.Run{Text: e.Text}, theme.SizeNameText, middle
		switch {
		case e.Supplied:
			place = nil
		case slices.Contains([]isbd.Kind{isbd.Title, isbd.NextTitle, isbd.NextWork}, e.Kind):
			run.Style.Bold, run.Color, size = true, theme.ColorNamePrimary, theme.SizeNameHeadingText
		case slices.Contains([]isbd.Kind{isbd.ParallelTitle, isbd.PartNumber, isbd.PartTitle, isbd.Designation}, e.Kind):
			run.Color, size = theme.ColorNamePrimary, theme.SizeNameSubHeadingText
		case e.Kind == isbd.OtherTitle:
			run.Style.Italic = true
		case e.Kind == isbd.Responsibility:
			run.Style.Bold = true
		case slices.Contains([]isbd.Kind{isbd.Edition, isbd.EditionResponsibility, isbd.AdditionalEdition, isbd.Numbering}, e.Kind):
			size = look.Small
		case slices.Contains([]isbd.Kind{isbd.Place, isbd.Publisher, isbd.Date}, e.Kind):
			size, place = look.Small, foot
		case e.Kind == isbd.Number:
			size, place = look.Small, head
		default:
			place = nil
		}
		if place == nil {
			others = append(others, e)
			continue
		}
		text := widgets.NewParagraph(size, run)
		text.Centred = true
		place.Add(text)
	}
	page = widgets.NewCard(5,
		widgets.NewCard(12,
			widgets.Tall(270, container.NewVBox(head, layout.NewSpacer(), middle, layout.NewSpacer(), layout.NewSpacer(), foot))))
	page.SetFill(look.Highlight)
	return page, others
}

// SourceLabel names an element for a student who is to describe it.
func SourceLabel(tr *words.Translator, e isbd.Element) string {
	label := tr.T("element." + string(e.Kind) + ".label")
	if e.Supplied {
		return tr.T("exercise.supplied", label)
	} else if e.Parallel {
		return tr.T("exercise.parallel", label)
	}
	return label
}
