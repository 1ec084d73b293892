// Package stationery describes sticker sheets and printers' errors, in
// millimetres from the top left corner of the paper.
package stationery

import (
	"math"
	"slices"
	"strconv"
	"strings"

	"fasciculo/model/finding"
)

// Rect is a rectangle.
type Rect struct {
	X, Y, Width, Height float64
}

// Point is a place on the paper.
type Point struct {
	X float64 `json:"x"`
	Y float64 `json:"y"`
}

// Paper is a size of page.
type Paper struct {
	Width  float64 `json:"paper_width"`
	Height float64 `json:"paper_height"`
}

// The usual sizes of paper.
var (
	A4     = Paper{210, 297}
	Letter = Paper{215.9, 279.4}
	// Card is the international catalogue card.
	Card = Paper{125, 75}
)

// Name returns "A4" or "Letter", or "" for any other size.
func (p Paper) Name() string {
	near := func(other Paper) bool { return math.Abs(p.Width-other.Width)+math.Abs(p.Height-other.Height) < 1 }
	switch {
	case near(A4):
		return "A4"
	case near(Letter):
		return "Letter"
	}
	return ""
}

// Sheet is a page of equal stickers. A roll printer's page has just one.
type Sheet struct {
	// Name identifies the sheet in commands and settings.
	Name string `json:"name"`
	// Product is what the box says.
	Product string `json:"product"`
	Paper
	Columns int `json:"columns"`
	Rows    int `json:"rows"`
	// StickerWidth and StickerHeight are the size of each sticker. Left and Top
	// place the first, and the pitches lead from one to the next.
	StickerWidth  float64 `json:"width"`
	StickerHeight float64 `json:"height"`
	Left          float64 `json:"left"`
	Top           float64 `json:"top"`
	PitchX        float64 `json:"pitch_x"`
	PitchY        float64 `json:"pitch_y"`
	// Places, for a sheet that is not one grid, gives each sticker's corner instead.
	Places []Point `json:"places,omitempty"`
	// Feed is how a roll's label goes through its printer.
	Feed Feed `json:"feed,omitempty"`
}

// Feed says which side of a roll's label runs along the roll. With the empty Feed that is the longer.
type Feed string

// The feeds.
const (
	FeedsHeight Feed = "height"
	FeedsWidth  Feed = "width"
)

// IsRoll reports whether the page is one label.
func (s Sheet) IsRoll() bool { return s.Stickers() == 1 && s.Paper.Name() == "" }

// Media returns the page as its printer takes it, with the width across the print head, and whether that turns it.
func (s Sheet) Media() (media Paper, turned bool) {
	if s.Feed == FeedsWidth || s.Feed == "" && s.Width > s.Height {
		return Paper{Width: s.Height, Height: s.Width}, true
	}
	return s.Paper, false
}

// Edge is how much of the paper a printer cannot reach, at each side and at each end.
type Edge struct{ Side, End float64 }

// UsualEdge is that of a printer of which nothing is known.
const UsualEdge = 5.0

// MaxEdge is the most that is believed of any printer.
const MaxEdge = 25.0

// PaperOf returns the usual paper of a country, by its two letters in ISO 3166.
func PaperOf(country string) Paper {
	if slices.Contains(strings.Fields("BZ CA CL CO CR DO GT HN MX NI PA PH PR SV US VE"), country) {
		return Letter
	}
	return A4
}

// Stickers returns the number of stickers on one page.
func (s Sheet) Stickers() int {
	if s.Places != nil {
		return len(s.Places)
	}
	return s.Columns * s.Rows
}

// Sticker returns the outline of a sticker. They are numbered from 1, left to
// right and then down.
func (s Sheet) Sticker(number int) Rect {
	r := Rect{Width: s.StickerWidth, Height: s.StickerHeight}
	if s.Places != nil {
		r.X, r.Y = s.Places[number-1].X, s.Places[number-1].Y
	} else {
		r.X, r.Y = s.Left+float64((number-1)%s.Columns)*s.PitchX, s.Top+float64((number-1)/s.Columns)*s.PitchY
	}
	return r
}

// Margins returns the least distance from a sticker to a side of the paper, and to its top or foot.
func (s Sheet) Margins() (side, end float64) {
	side, end = math.Inf(1), math.Inf(1)
	for number := 1; number <= s.Stickers(); number++ {
		r := s.Sticker(number)
		side, end = min(side, r.X, s.Width-r.X-r.Width), min(end, r.Y, s.Height-r.Y-r.Height)
	}
	return side, end
}

// Limits of a sheet.
const (
	maxStickers = 1000
	minSticker  = 5.0
	maxPaper    = 1000.0
	// tolerance forgives the rounding in published measurements.
	tolerance = 0.5
)

// Millimetres writes a length with up to two decimals.
func Millimetres(length float64) string {
	hundredths := int64(math.Round(length * 100)) // An integer has no "-0".
	return strconv.FormatFloat(float64(hundredths)/100, 'f', -1, 64)
}

// Check refuses a sheet whose stickers overlap or leave the paper.
func (s Sheet) Check() error {
	switch {
	case !(s.Width >= minSticker && s.Height >= minSticker && s.Width <= maxPaper && s.Height <= maxPaper):
		return finding.Refuse("sheet.paper", Millimetres(minSticker), Millimetres(maxPaper))
	case s.Columns < 1 || s.Rows < 1 || s.Columns > maxStickers || s.Rows > maxStickers || s.Stickers() > maxStickers:
		return finding.Refuse("sheet.count", strconv.Itoa(maxStickers))
	case !(s.StickerWidth >= minSticker && s.StickerHeight >= minSticker):
		return finding.Refuse("sheet.small", Millimetres(minSticker))
	case s.Places == nil && (s.Columns > 1 && s.PitchX < s.StickerWidth-tolerance || s.Rows > 1 && s.PitchY < s.StickerHeight-tolerance):
		return finding.Refuse("sheet.overlap")
	}
	switch side, end := s.Margins(); {
	case !(side >= -tolerance):
		return finding.Refuse("sheet.too_wide", Millimetres(-side))
	case !(end >= -tolerance):
		return finding.Refuse("sheet.too_tall", Millimetres(-end))
	}
	return nil
}
