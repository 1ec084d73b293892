package labels

import (
	"cmp"
	"slices"

	"fasciculo/labels/internal/ink"
	"fasciculo/model/stationery"
)

// room is the part of a sheet's stickers that ink may take.
type room struct {
	width, height float64
	// insetX and insetY are how far inside every sticker ink must stay for that
	// of the outermost ones to clear the edge that the printer cannot reach.
	insetX, insetY float64
	// sides has that inset at the left and at the right of each column, since bars may move towards the middle of the paper.
	sides [][2]float64
}

func edgeOr(edge *stationery.Edge) stationery.Edge {
	return *cmp.Or(edge, &stationery.Edge{Side: stationery.UsualEdge, End: stationery.UsualEdge})
}

func insetsOf(sticker stationery.Rect, paper stationery.Paper, edge stationery.Edge) [2]float64 {
	return [2]float64{max(0, edge.Side-sticker.X), max(0, edge.Side-(paper.Width-sticker.X-sticker.Width))}
}

func roomOf(sheet stationery.Sheet, edge stationery.Edge) room {
	side, end := sheet.Margins()
	r := room{width: sheet.StickerWidth, height: sheet.StickerHeight, insetX: max(0, edge.Side-side), insetY: max(0, edge.End-end)}
	for number := 1; number <= sheet.Stickers(); number++ {
		if insets := insetsOf(sheet.Sticker(number), sheet.Paper, edge); !slices.Contains(r.sides, insets) {
			r.sides = append(r.sides, insets)
		}
	}
	return r
}

// widestBar returns the widest narrow bar for a symbol that is so many of them long. A quiet zone may lie in the edge, which is blank.
func (r room) widestBar(length float64) float64 {
	bar := min(maxNarrowBar, (r.width-2*drift)/(length+2*quietZone))
	for _, insets := range r.sides {
		bar = min(bar, (r.width-insets[0]-insets[1])/length, (r.width-max(insets[0], insets[1])-drift)/(length+quietZone))
	}
	return bar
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

// inner returns the size of what is within the padding.
func (r room) inner() (width, height float64) {
	across, down := r.padding()
	return r.width - 2*across, r.height - 2*down
}
