// Package ink is what labels and reports share: pages of text, rules and symbols, their one font, and the PDF that holds them.
package ink

import (
	"image"

	"fasciculo/model/stationery"
)

// Text is one line of text. X and Y are the start of its baseline, and Size is
// the font's em.
type Text struct {
	X, Y, Size float64
	Text       string
	Bold       bool
}

// Picture is one in shades of grey, stretched to a rectangle.
type Picture struct {
	stationery.Rect
	Image *image.Gray
}

// Page is all the ink on one page, where it should land.
type Page struct {
	Symbols []Symbol
	// Rules are filled rectangles, such as lines to cut along.
	Rules    []stationery.Rect
	Texts    []Text
	Pictures []Picture
}

// Code39Bars is the number of bars in a character of Code 39.
const Code39Bars = 5

// Run is some dark cells side by side.
type Run struct {
	Column, Row, Length int32
}

// Cells is a barcode without a size or a place: dark runs on a grid.
type Cells struct {
	Runs          []Run
	Columns, Rows int
	// Code39 is set where every Code39Bars runs are one character.
	Code39 bool
}

// Symbol is a barcode on a page.
type Symbol struct {
	X, Y                  float64
	CellWidth, CellHeight float64
	cells                 Cells
}

// NewSymbol returns a symbol whose cells are 1 by 1.
func NewSymbol(cells Cells) Symbol { return Symbol{CellWidth: 1, CellHeight: 1, cells: cells} }

// CellsOf returns a symbol's cells. Like Width it is no method, since package labels exports the type.
func CellsOf(s Symbol) Cells { return s.cells }

// WithoutBars returns a symbol that has only its size.
func WithoutBars(s Symbol) Symbol {
	s.cells.Runs = nil
	return s
}

// Width returns that of a symbol without its quiet zones.
func Width(s Symbol) float64 { return float64(s.cells.Columns) * s.CellWidth }

// Bars returns the dark rectangles.
func (s Symbol) Bars() []stationery.Rect {
	bars := make([]stationery.Rect, len(s.cells.Runs))
	for i, r := range s.cells.Runs {
		bars[i] = stationery.Rect{
			X: s.X + float64(r.Column)*s.CellWidth, Y: s.Y + float64(r.Row)*s.CellHeight,
			Width: float64(r.Length) * s.CellWidth, Height: s.CellHeight,
		}
	}
	return bars
}
