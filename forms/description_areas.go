package forms

import (
	"slices"
	"strconv"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/theme"
	"fyne.io/fyne/v2/widget"

	"fasciculo/assets/words"
	"fasciculo/forms/look"
	"fasciculo/forms/widgets"
	"fasciculo/model/finding"
	"fasciculo/model/isbd"
)

// areaList shows each area with whether it is filled in and in order.
type areaList struct {
	items   [isbd.AreaNumbers + 1]areaItem
	content *fyne.Container
}

type areaItem struct {
	tile  *widgets.Tile
	name  *widgets.Text
	state *widget.Icon
	label string
}

func areaNumber(area isbd.Area) string { return strconv.Itoa(int(area)) }

func newAreaList(tr *words.Translator, open func(isbd.Area)) *areaList {
	l := &areaList{}
	column := widgets.Column(2)
	for i := range l.items {
		area, item := isbd.Area(i), &l.items[i]
		item.label = tr.T("area." + areaNumber(area) + ".short")
		item.name, item.state = widgets.NewLine(theme.SizeNameText), widget.NewIcon(nil)
		item.tile = widgets.NewTile(widgets.Inset(7, 10, widgets.Border(nil, nil, nil, item.state, item.name)), func() { open(area) })
		column.Add(item.tile)
	}
	l.content = widgets.Wide(196, column)
	return l
}

func (l *areaList) show(profile isbd.Profile, current isbd.Area, spans []isbd.Span, findings isbd.Findings) {
	var icons [len(l.items)]fyne.Resource
	for _, span := range spans {
		if icons[span.Area] == nil {
			icons[span.Area] = theme.NewSuccessThemedResource(theme.ConfirmIcon())
		}
	}
	for _, severity := range []finding.Severity{finding.Warning, finding.Error} {
		for _, f := range findings {
			if row, _ := profile.Row(f.Kind); f.Severity == severity {
				icons[row.Area], _ = widgets.SeverityMark(severity)
			}
		}
	}
	areas := profile.Areas()
	for i, item := range l.items {
		area := isbd.Area(i)
		widgets.Show(item.tile, slices.Contains(areas, area))
		item.name.Set(widgets.Muted(areaNumber(area)+"   "), widgets.Run{Text: item.label, Style: fyne.TextStyle{Bold: area == current}})
		if resourceName(icons[i]) != resourceName(item.state.Resource) {
			item.state.SetResource(icons[i])
		}
		fill := fyne.ThemeColorName("")
		if area == current {
			fill = look.Tint
		}
		item.tile.SetFill(fill)
	}
}

func resourceName(resource fyne.Resource) string {
	if resource == nil {
		return ""
	}
	return resource.Name()
}
