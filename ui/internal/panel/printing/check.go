package printing

import (
	"slices"
	"strconv"
	"strings"

	"fyne.io/fyne/v2"

	"fasciculo/forms/widgets"
	"fasciculo/model/finding"
	"fasciculo/model/issuecode"
	"fasciculo/ui/internal/frame"
)

// sheetsWith returns those of the job that have a label with some scanned text, and the title of its copy.
func (p printout) sheetsWith(scanned string) (sheets []int, title string) {
	text := strings.Trim(strings.TrimPrefix(strings.TrimSpace(scanned), "]A0"), "*")
	if code, _, err := issuecode.ReadScan(scanned); err == nil {
		text = code.String()
	}
	label := 0
	for _, item := range p.items {
		for range item.Count {
			if strings.EqualFold(item.Copy.Barcode(), text) || strings.EqualFold(item.Copy.Inventory, text) {
				page, _ := p.layout.PlaceOf(label)
				sheets, title = append(sheets, page+1), item.Copy.Title
			}
			label += item.Labels(p.kind) / item.Count
		}
	}
	return slices.Compact(sheets), title
}

// newCheck returns a field in which scanning a label ticks its sheet off. keep is offered the sheets that are not ticked.
func (p printout) newCheck(f *frame.Frame, fields *frame.Fields, keep func(unchecked []int)) fyne.CanvasObject {
	var ticked, unchecked []int
	for sheet := 1; sheet <= p.layout.Pages(); sheet++ {
		unchecked = append(unchecked, sheet)
	}
	entry, field := fields.Add("check.scan", "")
	ticks := widgets.NewHints()
	others := entry.OnKey
	entry.OnKey = func(key *fyne.KeyEvent) bool {
		text := entry.Text
		if text == "" || key.Name != fyne.KeyReturn && key.Name != fyne.KeyEnter {
			return others != nil && others(key)
		}
		entry.Load("")
		sheets, title := p.sheetsWith(text)
		said := widgets.Hint{Severity: finding.Error, Text: f.T("check.not_of_job", text)}
		if len(sheets) > 1 {
			said = widgets.Hint{Severity: finding.Warning, Text: f.T("check.on_several", formatNumbers(sheets))}
		} else if len(sheets) == 1 {
			said = widgets.Hint{Severity: finding.Tip, Text: f.T("check.reads", title, strconv.Itoa(sheets[0]))}
			if at := slices.Index(unchecked, sheets[0]); at >= 0 {
				ticked, unchecked = append(ticked, sheets[0]), slices.Delete(unchecked, at, at+1)
			}
		}
		switch {
		case len(unchecked) == 0 && len(ticked) > 1:
			ticks.Set(said, widgets.Hint{Severity: finding.Tip, Text: f.T("check.all")})
		case len(ticked) > 0 && len(unchecked) > 0:
			ticks.Set(said, widgets.Hint{
				Severity: finding.Tip, Text: f.T("check.so_far", formatNumbers(ticked), formatNumbers(unchecked)),
				FixLabel: f.T("check.keep"), Fix: func() { keep(unchecked) },
			})
		default:
			ticks.Set(said)
		}
		return true
	}
	return widgets.Column(4, field, widgets.Tall(76, widgets.Column(0, ticks)))
}
