package receive

import (
	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/container"

	"fasciculo/forms"
	"fasciculo/forms/look"
	"fasciculo/forms/widgets"
	"fasciculo/model/issuecode"
	"fasciculo/model/plain"
	"fasciculo/model/serial"
	"fasciculo/ui/internal/frame"
	"fasciculo/ui/internal/phrase"
)

// holdingsWidth leaves the grid room for twelve months in the smallest window.
const holdingsWidth = 264

// kardex is the grid of a title's issues, beside its holdings statement.
type kardex struct {
	frame             *frame.Frame
	grid              *forms.Grid
	pointed, holdings *widgets.Text
	statement         string
	content           fyne.CanvasObject
}

func newKardex(f *frame.Frame, cite func(issuecode.Issue) string, activated func(serial.Cell)) *kardex {
	k := &kardex{frame: f, grid: forms.NewGrid(), pointed: widgets.NewLine(look.Small), holdings: widgets.NewParagraph(look.Small)}
	k.grid.OnActivated, k.grid.Words = activated, f.Words
	k.grid.OnSelected = func(cell serial.Cell) {
		k.pointed.Set(widgets.Bold(cite(cell.Issue)), widgets.Muted(" · "+f.T("serial.state."+string(cell.State))))
	}
	k.grid.Describe = func(cell serial.Cell) string {
		return cite(cell.Issue) + " · " + f.T("serial.state."+string(cell.State))
	}
	head := widgets.Border(nil, nil, nil, forms.NewLegend(f.Words), k.pointed)
	k.content = widgets.NewCard(8, widgets.Border(nil, nil, nil, widgets.Wide(holdingsWidth, widgets.NewReader(k.holdings)),
		container.NewBorder(widgets.Tall(22, head), nil, nil, nil, k.grid)))
	return k
}

func (k *kardex) show(state titleState) {
	const longestShown = 2000
	t := k.frame.T
	k.statement = state.statement
	k.grid.Set(state.cells)
	k.pointed.Set(widgets.Muted(phrase.Pattern(k.frame.Words, state.serial.Run.Pattern)))
	runs := []widgets.Run{widgets.Bold(t("serial.holdings") + " "), {Text: plain.Abridge(state.statement, longestShown)}}
	if state.statement == "" {
		if !state.serial.Run.Corrected {
			k.pointed.Set() // Nothing is known of its numbering yet.
		}
		runs = []widgets.Run{widgets.Muted(t("serial.nothing_held"))}
	}
	if earlier := state.serial.Earlier; earlier != "" {
		runs = append(runs, widgets.Muted("\n"+t("serial.continues_title", earlier)))
	}
	if later := state.serial.Later; later != "" {
		runs = append(runs, widgets.Muted("\n"+t("serial.continued_by", later)))
	}
	k.holdings.Set(runs...)
}
