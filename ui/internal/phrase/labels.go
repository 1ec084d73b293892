package phrase

import (
	"cmp"
	"slices"
	"strconv"
	"strings"

	"fasciculo/assets/words"
	"fasciculo/labels"
	"fasciculo/model"
	"fasciculo/model/finding"
	"fasciculo/model/stationery"
)

// Labels returns the labels of some copies, of the kind and with the lines of the settings.
func Labels(tr *words.Translator, settings model.Settings, items []model.LabelItem) ([]labels.Label, error) {
	var list []labels.Label
	for _, item := range items {
		label, err := labelOf(tr, settings, item.Copy)
		if err != nil {
			return nil, err
		}
		each := []labels.Label{label}
		if item.Labels(settings.Labelling.Kind) > item.Count {
			each = append(each, spineOf(tr, item.Copy))
		}
		list = append(list, slices.Repeat(each, max(0, min(item.Count, labels.MaxLabels+1-len(list))))...)
	}
	return list, nil
}

// spineOf returns a copy's call number, and under that of a bound volume its volume and years.
func spineOf(tr *words.Translator, c model.Copy) labels.Label {
	lines := labels.SpineLines(c.CallNumber)
	if c.IsVolume() {
		lines = append(lines, extentLines(tr, c.Volume, c.Captions)...)
	}
	return labels.Label{Lines: lines}
}

func labelOf(tr *words.Translator, settings model.Settings, c model.Copy) (labels.Label, error) {
	label := labels.Label{Code: c.Barcode(), Short: c.Inventory}
	switch settings.Labelling.Kind {
	case model.SpineLabel:
		if c.CallNumber == "" && !c.IsVolume() {
			return label, finding.Refuse("label.no_call_number", c.Title, Copy(tr, c))
		}
		return spineOf(tr, c), nil
	case model.InventoryLabel:
		label.Code = c.Inventory
	case model.IssueLabel:
	}
	texts := map[model.LabelLine]string{
		model.LibraryLine: settings.LibraryName, model.TitleLine: c.Title, model.IssueLine: Copy(tr, c),
		model.CallNumberLine: c.CallNumber, model.LocationLine: c.Location,
	}
	if texts[model.AbbreviatedLine] = c.Abbreviated; !slices.Contains(settings.Labelling.ChosenLines(), model.TitleLine) {
		texts[model.AbbreviatedLine] = cmp.Or(c.Abbreviated, c.Title)
	}
	for _, line := range settings.Labelling.ChosenLines() {
		if texts[line] != "" {
			label.Lines = append(label.Lines, texts[line])
		}
	}
	return label, nil
}

// LabelsOf asks for a number of labels of each copy.
func LabelsOf(copies []model.Copy, each int) []model.LabelItem {
	items := make([]model.LabelItem, len(copies))
	for i, c := range copies {
		items[i] = model.LabelItem{Copy: c, Count: each}
	}
	return items
}

// Sheet returns a sheet's paper, its grid and the size of its stickers.
func Sheet(tr *words.Translator, s stationery.Sheet) string {
	size := Length(tr, s.StickerWidth) + " × " + Length(tr, s.StickerHeight) + " mm"
	paper := Length(tr, s.Width) + " × " + Length(tr, s.Height) + " mm"
	if name := s.Paper.Name(); name != "" {
		paper = tr.T("paper." + name)
	}
	switch {
	case s.Stickers() == 1 && s.Paper.Name() == "":
		return tr.T("sheet.roll") + " · " + size
	case s.Places != nil:
		return paper + " · " + strconv.Itoa(s.Stickers()) + " · " + size
	}
	return paper + " · " + strconv.Itoa(s.Columns) + " × " + strconv.Itoa(s.Rows) + " · " + size
}

// Length writes millimetres with the language's decimal sign.
func Length(tr *words.Translator, mm float64) string {
	return strings.Replace(stationery.Millimetres(mm), ".", tr.T("common.decimal_sign"), 1)
}

// Fit says whether the full Code 39 fits a sheet.
func Fit(tr *words.Translator, s stationery.Sheet) string {
	if labels.FitsFullCode(s) {
		return tr.T("sheet.fits")
	}
	return tr.T("sheet.narrow")
}
