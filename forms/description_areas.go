package forms

import (
	"slices"
	"strconv"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/theme"
	"fyne.io/fyne/v2/widget"

	"fasciculo/assets/words"
	"fasciculo/forms/widgets"
	"fasciculo/model/finding"
	"fasciculo/model/isbd"
)

// areaList shows each area with whether it is filled in and in order.
type areaList struct {
	items   [accessArea + 1]areaItem
	content *fyne.Container
}

type areaItem struct {
	tile  *widgets.Tile
	name  *widgets.Text
	state *widget.Icon
	label string
}

func areaKey(area isbd.Area) string { return "area." + strconv.Itoa(int(area)) }

// areaSign is an area's number. The host, which is not one of ISBD's areas, has none.
func areaSign(area isbd.Area) string {
	switch area {
	case isbd.AreaHost:
		return "»"
	case accessArea:
		return "+"
	default:
		return strconv.Itoa(int(area))
	}
}

func newAreaList(tr *words.Translator, open func(isbd.Area)) *areaList {
	l := &areaList{content: widgets.Column(1)}
	for i := range l.items {
		area, item := isbd.Area(i), &l.items[i]
		if item.label = tr.T("access.name"); area != accessArea {
			item.label = tr.T(areaKey(area) + ".short")
		}
		item.name, item.state = widgets.NewLine(theme.SizeNameText), widget.NewIcon(nil)
		item.tile = widgets.NewTile(widgets.Inset(5, 10, widgets.Border(nil, nil, nil, item.state, item.name)), func() { open(area) })
		l.content.Add(item.tile)
	}
	return l
}

func (l *areaList) show(description isbd.Description, hasPoints bool, level int, current isbd.Area, findings isbd.Findings) {
	var icons [accessArea + 1]fyne.Resource
	if hasPoints {
		icons[accessArea] = theme.NewSuccessThemedResource(theme.ConfirmIcon())
	}
	for _, e := range description.Tree()[level].Elements {
		if row, _ := description.Profile.Row(e.Kind); e.Text != "" && icons[row.Area] == nil {
			icons[row.Area] = theme.NewSuccessThemedResource(theme.ConfirmIcon())
		}
	}
	for _, severity := range []finding.Severity{finding.Warning, finding.Error} {
		for _, f := range findings {
			if row, _ := description.Profile.Row(f.Kind); f.Severity == severity && f.Level == level {
				icons[row.Area], _ = widgets.SeverityMark(severity)
			}
		}
	}
	areas := append(description.Areas(level), accessArea)
	for i, item := range l.items {
		area := isbd.Area(i)
		widgets.Show(item.tile, slices.Contains(areas, area))
		item.name.Set(widgets.Muted(areaSign(area)+"   "), widgets.Run{Text: item.label, Style: fyne.TextStyle{Bold: area == current}})
		if resourceName(icons[i]) != resourceName(item.state.Resource) {
			item.state.SetResource(icons[i])
		}
		item.tile.SetCurrent(area == current)
	}
}

func resourceName(resource fyne.Resource) string {
	if resource == nil {
		return ""
	}
	return resource.Name()
}
