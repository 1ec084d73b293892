package forms

import (
	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/container"
	"fyne.io/fyne/v2/layout"
	"fyne.io/fyne/v2/theme"

	"fasciculo/assets/words"
	"fasciculo/forms/look"
	"fasciculo/forms/widgets"
	"fasciculo/model/learn"
)

// ItemPages draws an item's main page beside its others, over what is found by handling it. A line that is asked about, unless that is "", is highlighted.
func ItemPages(tr *words.Translator, pages []learn.Page, asked string) fyne.CanvasObject {
	const mainHeight = 300
	main, others, whole := widgets.Column(0), widgets.Column(4), widgets.Column(6)
	whole.Add(widgets.Halves(main, others))
	for i, page := range pages {
		caption := widgets.NewLine(look.Small, widgets.Muted(tr.T("leaf."+string(page.Leaf))))
		switch {
		case page.Leaf == learn.InHand:
			runs := []widgets.Run{widgets.Bold(tr.T("leaf.hand"))}
			for _, f := range page.Facts {
				runs = append(runs, widgets.Run{Text: "\n"}, widgets.Run{Text: f.Printed, Marked: f.Printed == asked})
			}
			whole.Add(widgets.NewParagraph(look.Small, runs...))
		case i == 0:
			main.Add(widgets.Column(0, caption, printedPage(page, asked, mainHeight)))
		default:
			others.Add(widgets.Column(0, caption, printedPage(page, asked, 0)))
		}
	}
	if len(others.Objects) == 0 {
		whole.Objects[0] = main
	}
	return whole
}

func printedPage(page learn.Page, asked string, height float32) fyne.CanvasObject {
	lines := container.NewVBox()
	for i, f := range page.Facts {
		run, size := widgets.Run{Text: f.Printed, Marked: f.Printed == asked}, theme.SizeNameCaptionText
		switch f.Look {
		case learn.AsTitle:
			run.Style.Bold, run.Color, size = true, theme.ColorNamePrimary, theme.SizeNameSubHeadingText
		case learn.AsSubtitle:
			run.Style.Italic, size = true, look.Small
		case learn.AsName:
			run.Style.Bold, size = true, look.Small
		case learn.AtFoot:
			size = look.Small
		}
		if i > 0 && f.Look != page.Facts[i-1].Look && (f.Look == learn.AsTitle || f.Look == learn.AtFoot) {
			lines.Add(layout.NewSpacer())
		}
		text := widgets.NewParagraph(size, run)
		text.Centred = true
		lines.Add(text)
	}
	if height > 0 && page.Facts[len(page.Facts)-1].Look != learn.AtFoot {
		lines.Add(layout.NewSpacer())
	}
	return widgets.NewCard(3, widgets.NewCard(8, widgets.Tall(height, lines)))
}
