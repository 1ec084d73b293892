package receive

import (
	"slices"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/container"

	"fasciculo/forms"
	"fasciculo/forms/look"
	"fasciculo/forms/widgets"
	"fasciculo/model"
	"fasciculo/model/issuecode"
	"fasciculo/model/plain"
	"fasciculo/model/serial"
	"fasciculo/ui/internal/frame"
	"fasciculo/ui/internal/panel/stated"
	"fasciculo/ui/internal/phrase"
)

// holdingsWidth leaves the grid room for twelve months in the smallest window.
const holdingsWidth = 264

// kardex is the grid of a title's issues, beside its holdings statement.
type kardex struct {
	frame             *frame.Frame
	grid              *forms.Grid
	legend            *forms.Legend
	pointed, holdings *widgets.Text
	// itemise is shown while something is only stated.
	itemise   *widgets.Chip
	record    model.RecordID
	statement string
	captions  issuecode.Captions
	content   fyne.CanvasObject
}

func newKardex(f *frame.Frame, activated func(serial.Cell), state, itemise func()) *kardex {
	k := &kardex{
		frame: f, grid: forms.NewGrid(), legend: forms.NewLegend(f.Words), pointed: widgets.NewLine(look.Small), holdings: widgets.NewParagraph(look.Small),
		itemise: widgets.Tipped(widgets.NewChip(f.T("holdings.itemise_short"), itemise), f.T("tip.itemise")),
	}
	k.grid.OnActivated, k.grid.Words = activated, f.Words
	k.grid.OnSelected = func(cell serial.Cell) {
		k.pointed.Set(widgets.Bold(phrase.CellName(f.Words, cell, k.captions)), widgets.Muted(" · "+f.T("serial.state."+string(cell.State))))
	}
	k.grid.Describe = func(cell serial.Cell) string { return phrase.Cell(f.Words, cell, k.captions) }
	head := widgets.Border(nil, nil, nil, k.legend, k.pointed)
	links := widgets.Border(nil, nil, widgets.Middle(widgets.NewLabel(look.Small, widgets.Bold(f.T("serial.holdings")))),
		widgets.Row(widgets.Tipped(widgets.NewChip(f.T("holdings.edit_short"), state), f.T("tip.state")), k.itemise), nil)
	k.content = widgets.NewCard(8, widgets.Border(nil, nil, nil,
		widgets.Wide(holdingsWidth, container.NewBorder(links, nil, nil, nil, widgets.NewReader(k.holdings))),
		container.NewBorder(widgets.Tall(22, head), nil, nil, nil, k.grid)))
	return k
}

func (k *kardex) show(state titleState) {
	const longestShown = 2000
	t := k.frame.T
	k.statement, k.captions = state.statement, state.serial.Captions
	k.grid.Set(state.cells)
	if state.record.ID != k.record {
		k.record = state.record.ID
		k.grid.PointLast()
	}
	k.legend.Set(state.cells, serial.Held, serial.Missing, serial.Late, serial.Expected)
	widgets.Show(k.itemise, slices.ContainsFunc(state.cells, func(cell serial.Cell) bool { return cell.State == serial.Stated }))
	defer k.content.Refresh()
	k.pointed.Set(widgets.Muted(phrase.Pattern(k.frame.Words, state.serial.Run.Pattern)))
	runs := stated.Summary(k.frame, state.statement, state.serial.Run.Unread(), longestShown)
	if state.statement == "" {
		if !state.serial.Run.Corrected {
			k.pointed.Set() // Nothing is known of its numbering yet.
		}
		runs = []widgets.Run{widgets.Muted(t("serial.nothing_held"))}
	}
	for _, s := range state.serial.Stated.All() {
		if s.Kind != issuecode.Ordinary {
			runs = append(runs, widgets.Muted("\n"+t("holdings.kind."+string(s.Kind))+": "+plain.Shorten(plain.Clean(s.Text), longestShown)))
		}
	}
	if earlier := state.serial.Earlier; earlier != "" {
		runs = append(runs, widgets.Muted("\n"+t("serial.continues_title", earlier)))
	}
	if later := state.serial.Later; later != "" {
		runs = append(runs, widgets.Muted("\n"+t("serial.continued_by", later)))
	}
	k.holdings.Set(runs...)
}
