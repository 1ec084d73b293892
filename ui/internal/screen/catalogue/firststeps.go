package catalogue

import (
	"strconv"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/theme"

	"fasciculo/forms/widgets"
)

// buildFirstSteps returns what stands in a record's place while the catalogue has none.
func (s *Screen) buildFirstSteps() fyne.CanvasObject {
	f := s.frame
	card := widgets.Column(14, widgets.NewLine(theme.SizeNameSubHeadingText, widgets.Bold(f.T("catalogue.first_steps"))))
	for i, step := range f.Words.List("catalogue.steps") {
		number := widgets.Bold(strconv.Itoa(i + 1))
		number.Color = theme.ColorNamePrimary
		text := widgets.NewParagraph(theme.SizeNameText, widgets.Run{Text: step})
		card.Add(widgets.Border(nil, nil, widgets.NewLabel(theme.SizeNameText, number), nil, text))
	}
	card.Add(widgets.NewParagraph(theme.SizeNameText, widgets.Muted(f.T("catalogue.other_starts"))))
	steps := widgets.Column(0, widgets.NewCard(18, card))
	steps.Hide()
	return steps
}
