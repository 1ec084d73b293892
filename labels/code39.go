package labels

import (
	"image/color"

	"github.com/boombuler/barcode/code39"

	"fasciculo/model/finding"
)

// The limits within which a barcode reads from an office printer. Lengths are
// in millimetres. docs/labels.md gives the reasons.
const (
	minNarrowBar = 0.19
	maxNarrowBar = 0.33
	// minRatio is the least ratio of wide to narrow. goodRatio is used where it
	// leaves the narrow bar at goodNarrowBar or more.
	minRatio      = 2.2
	goodRatio     = 2.5
	goodNarrowBar = 0.25
	// quietZone is the blank on each side, in narrow bars.
	quietZone = 10
	// drift is kept beyond the quiet zones for the printer's error.
	drift = 1.0
	// paperMargin is kept between ink and the edge of the paper.
	paperMargin  = 4.0
	minBarHeight = 8.0
	maxBarHeight = 16.0
)

// code39Symbol is the alternating bars and spaces of a symbol, from its first
// bar. True is wide.
type code39Symbol []bool

func encodeCode39(text string) (code39Symbol, error) {
	// The library's check character and Full ASCII mode would both show up in scans.
	modules, err := code39.Encode(text, false, false)
	if err != nil || text == "" {
		return nil, finding.Refuse("label.not_code39", text)
	}
	// The library draws a wide element as two modules.
	var symbol code39Symbol
	var previous color.Color
	for x := range modules.Bounds().Dx() {
		if module := modules.At(x, 0); module == previous {
			symbol[len(symbol)-1] = true
		} else {
			symbol, previous = append(symbol, false), module
		}
	}
	return symbol, nil
}

// length returns the symbol's length in narrow bars, without quiet zones.
func (s code39Symbol) length(ratio float64) float64 {
	length := float64(len(s))
	for _, wide := range s {
		if wide {
			length += ratio - 1
		}
	}
	return length
}

// fit returns the widest narrow bar, and its ratio, with which the symbol fits
// the sheet's stickers. It is below minNarrowBar where the symbol does not fit.
func (s code39Symbol) fit(sheet Sheet) (narrow, ratio float64) {
	inset, _ := sheet.insets()
	widest := func(ratio float64) float64 {
		length := s.length(ratio)
		return min(maxNarrowBar, (sheet.Width-2*drift)/(length+2*quietZone), (sheet.Width-2*inset)/length)
	}
	if narrow := widest(goodRatio); narrow >= goodNarrowBar {
		return narrow, goodRatio
	}
	return widest(minRatio), minRatio
}

// bars returns the symbol's bars, starting at the origin.
func (s code39Symbol) bars(narrow, ratio, height float64) []Rect {
	bars := make([]Rect, 0, len(s)/2+1)
	x := 0.0
	for i, wide := range s {
		width := narrow
		if wide {
			width *= ratio
		}
		if i%2 == 0 {
			bars = append(bars, Rect{X: x, Width: width, Height: height})
		}
		x += width
	}
	return bars
}

// Code39 returns the bars of a text's Code 39 symbol for drawing on a screen,
// in whole units: a narrow bar is 1 wide, a wide one 3, and each is 1 high.
func Code39(text string) ([]Rect, error) {
	symbol, err := encodeCode39(text)
	return symbol.bars(1, 3, 1), err
}
