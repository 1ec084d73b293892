package labels

import (
	"cmp"

	"fasciculo/labels/internal/ink"
	"fasciculo/model/stationery"
)

// room is the part of a sheet's stickers that ink may take.
type room struct {
	width, height float64
	// insetX and insetY are how far inside every sticker ink must stay for that
	// of the outermost ones to clear the edge of the paper.
	insetX, insetY float64
}

func roomOf(sheet stationery.Sheet) room {
	side, end := sheet.Margins()
	return room{width: sheet.StickerWidth, height: sheet.StickerHeight, insetX: max(0, paperMargin-side), insetY: max(0, paperMargin-end)}
}

// widestBar returns the widest narrow bar for a symbol that is so many of them long.
func (r room) widestBar(length float64) float64 {
	return min(maxNarrowBar, (r.width-2*drift)/(length+2*quietZone), (r.width-2*r.insetX)/length)
}

// size gives a symbol the widest cells that fit, and reports whether they are
// wide enough to read. The height of bars is left to the design.
func (r room) size(symbology Symbology, s Symbol) (Symbol, bool) {
	switch symbology {
	case DataMatrix:
		// The quiet zone is one cell, and text takes at least half the sticker.
		cells := float64(ink.CellsOf(s).Columns)
		s.CellWidth = min(maxMatrixCell, (r.height-2*drift)/(cells+2),
			(r.height-2*r.insetY)/cells, (r.width/2-max(drift, r.insetX))/(cells+2))
		s.CellHeight = s.CellWidth
		return s, s.CellWidth >= minMatrixCell
	case Code128:
		s.CellWidth = r.widestBar(float64(ink.CellsOf(s).Columns))
		return s, s.CellWidth >= minNarrowBar
	}
	sized := withRatio(s, goodWide)
	narrow := r.widestBar(float64(ink.CellsOf(sized).Columns) / tenths)
	if narrow < goodNarrowBar {
		sized = withRatio(s, minWide)
		narrow = r.widestBar(float64(ink.CellsOf(sized).Columns) / tenths)
	}
	sized.CellWidth = narrow / tenths
	return sized, narrow >= minNarrowBar
}

// padding keeps text off the sticker's edge and rounded corners, and off the paper's edge.
func (r room) padding() (across, down float64) {
	return max(min(3, r.width/20), r.insetX), max(min(2, r.height/12), r.insetY)
}

// design is how one label fills a sticker.
type design struct {
	symbol Symbol
	// finest is the width of its narrow bar or cell.
	finest float64
	// short is set where the symbol holds the inventory number.
	short bool
	// lines is the number of the label's lines that there is room for.
	lines         int
	textSize, gap float64
}

// design fits a label to the room, and reports whether it will be readable.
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
	d.finest = d.symbol.CellWidth
	_, down := r.padding()
	height := r.height - 2*down
	d.textSize, d.gap = min(maxTextSize, max(minTextSize, height/8), max(minTextSize, r.width/20)), min(0.8, height/30)
	line := lineHeight * d.textSize
	if symbology == DataMatrix {
		d.lines = max(0, min(len(label.Lines), int(height/line)-2)) // The code takes two.
		return d, fits, nil
	}
	least := minBarHeight
	if len(text) <= shortCode {
		least = minShortBarHeight
	}
	spare := height - line - 2*d.gap - least
	d.lines = max(0, min(len(label.Lines), int(spare/line)))
	d.symbol.CellHeight = min(maxBarHeight, least+spare-float64(d.lines)*line)
	fits = fits && spare >= 0
	if symbology != Code128 {
		d.finest *= tenths
	}
	if !fits && cmp.Or(symbology, Code39) == Code39 {
		return r.design(ShortCode39, label)
	}
	return d, fits, nil
}
