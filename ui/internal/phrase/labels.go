package phrase

import (
	"cmp"
	"slices"
	"strconv"
	"strings"

	"fasciculo/assets/words"
	"fasciculo/labels"
	"fasciculo/model"
	"fasciculo/model/plain"
	"fasciculo/model/stationery"
)

// WithLabels gives a job the labels of some copies, of the settings' kind and in their layout. All but the logo is set.
func WithLabels(tr *words.Translator, job labels.Job, settings model.Settings, items []model.LabelItem) labels.Job {
	kind, layout := settings.Labelling.Kind, settings.Labelling.ChosenLayout(labels.Layouts())
	job.Align, job.SpineSize, job.SpineBold, job.SpineLeft = layout.Align, layout.SpineSize, layout.SpineBold, layout.SpineLeft
	styles := make([]labels.Style, len(layout.Lines))
	for i, line := range layout.Lines {
		styles[i] = labels.Style{Name: cmp.Or(line.Text, tr.T("printing.line_"+string(line.Line))), Size: line.Size, Bold: line.Bold, Rank: 1 + slices.Index(byWorth, line.Line)}
	}
	for _, item := range items {
		var each []labels.Label
		if kind != model.SpineLabel {
			each = append(each, labelOf(tr, settings, layout, styles, item.Copy))
		}
		if (model.LabelItem{Copy: item.Copy, Count: 1}).Labels(kind) > len(each) {
			each = append(each, spineOf(tr, item.Copy, layout))
		}
		job.Labels = append(job.Labels, slices.Repeat(each, max(0, min(item.Count, labels.MaxLabels+1-len(job.Labels))))...)
	}
	return job
}

// byWorth has the lines that stay when others do not fit. The last, which tells copies apart, stays longest.
var byWorth = []model.LabelLine{model.CallNumberLine, model.AbbreviatedLine, model.TitleLine, model.IssueLine}

// Spineless returns the copies that get no spine label in a job that has those, for want of a call number.
func Spineless(kind model.LabelKind, items []model.LabelItem) (copies []model.Copy) {
	for _, item := range items {
		if (kind == model.SpineLabel || kind == model.BothLabels) && item.Count > 0 && item.Labels(model.SpineLabel) == 0 {
			copies = append(copies, item.Copy)
		}
	}
	return copies
}

// spineOf returns a copy's call number, and under it which volume it is.
func spineOf(tr *words.Translator, c model.Copy, layout model.LabelLayout) labels.Label {
	lines := labels.SplitSpine(c.CallNumber, layout.Split)
	if c.IsVolume() {
		lines = append(lines, extentLines(tr, c.Volume, c.Captions)...)
	} else if part, _ := c.Part(); !strings.Contains(plain.Mark(c.CallNumber), plain.Mark(part)) {
		lines = append(lines, part)
	}
	if layout.SpineCopy && c.Number > 1 {
		lines = append(lines, tr.T("issue.copy", strconv.Itoa(c.Number)))
	}
	return labels.Label{Lines: lines}
}

func labelOf(tr *words.Translator, settings model.Settings, layout model.LabelLayout, styles []labels.Style, c model.Copy) labels.Label {
	label := labels.Label{Code: c.Barcode(), Short: c.Inventory}
	if settings.Labelling.Kind == model.InventoryLabel {
		label.Code = c.Inventory
	}
	for i, line := range layout.Lines {
		text := line.Text
		switch line.Line {
		case model.LibraryLine:
			text = settings.LibraryName
		case model.TitleLine:
			text = c.Title
		case model.AbbreviatedLine:
			if text = c.Abbreviated; !slices.ContainsFunc(layout.Lines, func(other model.LayoutLine) bool { return other.Line == model.TitleLine }) {
				text = cmp.Or(text, c.Title)
			}
		case model.IssueLine:
			text = CopyAndPart(tr, c)
		case model.CallNumberLine:
			text = c.CallNumber
		case model.LocationLine:
			text = c.Location
		case model.FreeLine:
		}
		if text != "" {
			label.Lines, label.Styles = append(label.Lines, text), append(label.Styles, styles[i])
		}
	}
	return label
}

// CopyAndPart is Copy with the volume that a book's is.
func CopyAndPart(tr *words.Translator, c model.Copy) string {
	if part, _ := c.Part(); part != "" {
		return part + " · " + Copy(tr, c)
	}
	return Copy(tr, c)
}

// Layout returns the name of a built-in layout or of the user's own.
func Layout(tr *words.Translator, name string) string {
	if name == "" || slices.ContainsFunc(labels.Layouts(), func(l model.LabelLayout) bool { return l.Name == name }) {
		return tr.T("layout.name_" + strings.TrimPrefix(name, "-"))
	}
	return name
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
	case s.IsRoll():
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
