package labels

import (
	"cmp"
	"slices"

	"fasciculo/labels/internal/ink"
	"fasciculo/model"
)

// Style is how one of a label's lines is set.
type Style struct {
	// Name is what a notice calls the line.
	Name string
	Size model.LineSize
	Bold bool
	// Lines of a lower Rank are left out first, and of those the last.
	Rank int
}

func scaleOf(size model.LineSize) float64 {
	switch size {
	case model.SmallText:
		return 0.82
	case model.LargeText:
		return 1.25
	}
	return 1
}

// mostLines is more than any sticker takes.
const mostLines = 32

func (l Label) style(line int) Style {
	if line < len(l.Styles) {
		return l.Styles[line]
	}
	return Style{}
}

// sizeOf returns that of a line in a job whose usual one is given.
func (l Label) sizeOf(line int, usual float64) float64 {
	return max(minTextSize, usual*scaleOf(l.style(line).Size))
}

// design is how one label fills a sticker.
type design struct {
	symbol Symbol
	// finest is the width of its narrow bar or cell.
	finest float64
	// short is set where the symbol holds the inventory number.
	short bool
	// least is the height under which bars do not read, and good that which they have if they can. A Data Matrix has neither.
	least, good float64
	gap         float64
	// kept has a bit for each of the label's lines that there is room for, and textHeight is theirs.
	kept       uint32
	textHeight float64
}

func (d design) keeps(line int) bool { return line < mostLines && d.kept&(1<<line) != 0 }

// design fits a label's symbol to the room, and reports whether it will be readable.
func (r room) design(symbology Symbology, label Label) (design, bool, error) {
	d, text := design{short: symbology == ShortCode39}, label.Code
	if d.short {
		text = label.Short
		if text == "" {
			return d, false, nil
		}
	}
	symbol, err := encode(symbology, text)
	if err != nil {
		return d, false, err
	}
	var fits bool
	d.symbol, fits = r.size(symbology, symbol)
	if d.finest = d.symbol.CellWidth; symbology == DataMatrix {
		return d, fits, nil
	} else if symbology != Code128 {
		d.finest *= tenths
	}
	_, height := r.inner()
	if d.least, d.gap = minBarHeight, min(0.8, height/30); len(text) <= shortCode {
		d.least = minShortBarHeight
	}
	d.good = max(d.least, goodHeight*ink.Width(d.symbol))
	if fits = fits && height-lineHeight*minTextSize-2*d.gap >= d.least; !fits && cmp.Or(symbology, Code39) == Code39 {
		return r.design(ShortCode39, label)
	}
	return d, fits, nil
}

// codeLines is how many the code takes as text.
func (d design) codeLines() float64 {
	if d.least == 0 {
		return 2
	}
	return 1
}

// textSize returns the usual size that suits a label: smaller than the sticker's own, down to a comfortable one, if that keeps its lines.
func (r room) textSize(d design, label Label) float64 {
	const comfortable = 2.3
	_, height := r.inner()
	lines := d.codeLines()
	for line := range label.Lines {
		lines += scaleOf(label.style(line).Size)
	}
	natural := min(maxTextSize, max(minTextSize, height/8), max(minTextSize, r.width/20))
	size := min(natural, max(comfortable, (height-2*d.gap-d.good)/lines/lineHeight))
	return max(minTextSize, min(size, (height-2*d.gap-d.least)/lineHeight))
}

// withLines keeps those that fit at a size, and gives the bars the rest. Only the two that matter most may make those lower than is good.
func (r room) withLines(d design, label Label, size float64) design {
	const mainLines, slack = 2, 1e-9
	_, height := r.inner()
	spare := height - d.codeLines()*lineHeight*size - 2*d.gap
	order := make([]int, min(len(label.Lines), mostLines))
	for i := range order {
		order[i] = i
	}
	slices.SortStableFunc(order, func(a, b int) int { return label.style(b).Rank - label.style(a).Rank })
	for i, line := range order {
		bars, own := d.good, lineHeight*label.sizeOf(line, size)
		if i < mainLines {
			bars = d.least
		}
		if d.textHeight+own+bars > spare+slack {
			break
		}
		d.kept, d.textHeight = d.kept|1<<line, d.textHeight+own
	}
	if d.least > 0 {
		d.symbol.CellHeight = min(max(maxBarHeight, d.good), spare-d.textHeight)
	}
	return d
}
