package ui

import (
	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/container"
	"fyne.io/fyne/v2/layout"
	"fyne.io/fyne/v2/theme"
	"fyne.io/fyne/v2/widget"

	"fasciculo/assets/words"
	"fasciculo/forms/look"
	"fasciculo/forms/widgets"
)

// rail leads to the screens. It holds no Tab stops: each screen has a key.
type rail struct {
	tiles   map[*place]*widgets.Tile
	content *widgets.Panel
}

func newRail(tr *words.Translator, open func(*place)) *rail {
	r := &rail{tiles: map[*place]*widgets.Tile{}}
	column := widgets.Column(4)
	for _, p := range places {
		icon := container.NewGridWrap(fyne.NewSquareSize(24), widget.NewIcon(theme.NewColoredResource(p.icon(), look.RailText)))
		name := widgets.NewLabel(theme.SizeNameCaptionText, widgets.Run{Text: tr.T("screen." + p.name + ".name"), Color: look.RailText})
		name.Centred = true
		r.tiles[p] = widgets.NewTile(widgets.Inset(9, 4, widgets.Column(3, container.NewCenter(icon), name)), func() { open(p) })
		widgets.Tipped(r.tiles[p], tr.T("screen."+p.name+".tip")+" (Ctrl+"+string(p.key)+")")
		if p == settingsPlace {
			column.Add(layout.NewSpacer())
		}
		column.Add(r.tiles[p])
	}
	r.content = widgets.NewPanel(look.Rail, widgets.Inset(8, 6, container.NewVScroll(widgets.Wide(74, column))))
	r.content.Square = true
	return r
}

func (r *rail) show(current *place) {
	for p, tile := range r.tiles {
		if p == current {
			tile.SetFill(look.RailCurrent)
		} else {
			tile.SetFill("")
		}
	}
}
