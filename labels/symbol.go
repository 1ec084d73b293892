package labels

import (
	"image/color"
	"strings"

	"github.com/boombuler/barcode"
	"github.com/boombuler/barcode/code128"
	"github.com/boombuler/barcode/datamatrix"

	"fasciculo/model/finding"
	"fasciculo/model/stationery"
)

// Symbology is how a label's code is drawn.
type Symbology string

// The symbologies.
const (
	// Code39 is the full code where it fits, and otherwise ShortCode39. The
	// empty Symbology means the same.
	Code39 Symbology = "code39"
	// ShortCode39 is the copy's inventory number, with the full code as text.
	ShortCode39 Symbology = "code39-short"
	Code128     Symbology = "code128"
	DataMatrix  Symbology = "datamatrix"
)

// Symbologies lists every symbology.
func Symbologies() []Symbology { return []Symbology{Code39, ShortCode39, Code128, DataMatrix} }

// The limits within which a barcode reads from an office printer. Lengths are
// in millimetres. docs/labels.md gives the reasons.
const (
	minNarrowBar = 0.19
	maxNarrowBar = 0.33
	// A Code 39 symbol is measured in tenths of a narrow bar. minWide is a ratio
	// of 2.2, and goodWide, 2.5, is used where it leaves goodNarrowBar or more.
	tenths        = 10
	minWide       = 22
	goodWide      = 25
	goodNarrowBar = 0.25
	// quietZone is the blank on each side, in narrow bars.
	quietZone = 10
	// drift is kept beyond the quiet zones for the printer's error.
	drift = 1.0
	// paperMargin is kept between ink and the edge of the paper.
	paperMargin = 4.0

	minBarHeight, minShortBarHeight, maxBarHeight = 8.0, 5.0, 16.0
	// shortCode is the length up to which a code may have the lower bars.
	shortCode = 20

	minMatrixCell, maxMatrixCell = 0.35, 0.68
)

// Symbol is a barcode on a page: dark runs on a grid of cells.
type Symbol struct {
	X, Y                  float64
	CellWidth, CellHeight float64
	runs                  []run
	// columns and rows are the size of the grid.
	columns, rows int
	// code39 is set where every code39Bars runs are one character.
	code39 bool
}

// run is some dark cells side by side.
type run struct {
	column, row, length int32
}

// Bars returns the symbol as rectangles.
func (s Symbol) Bars() []stationery.Rect {
	bars := make([]stationery.Rect, len(s.runs))
	for i, r := range s.runs {
		bars[i] = stationery.Rect{
			X: s.X + float64(r.column)*s.CellWidth, Y: s.Y + float64(r.row)*s.CellHeight,
			Width: float64(r.length) * s.CellWidth, Height: s.CellHeight,
		}
	}
	return bars
}

func (s Symbol) width() float64 { return float64(s.columns) * s.CellWidth }

// modules reads the library's unscaled symbol.
func modules(code barcode.Barcode) Symbol {
	s := Symbol{columns: code.Bounds().Dx(), rows: code.Bounds().Dy(), CellWidth: 1, CellHeight: 1}
	s.runs = make([]run, 0, s.columns*s.rows/2)
	for y := range int32(s.rows) {
		for x := range int32(s.columns) {
			if code.At(int(x), int(y)) != color.Color(color.Black) {
				continue
			}
			if last := len(s.runs) - 1; last >= 0 && s.runs[last].row == y && s.runs[last].column+s.runs[last].length == x {
				s.runs[last].length++
			} else {
				s.runs = append(s.runs, run{column: x, row: y, length: 1})
			}
		}
	}
	return s
}

// encode returns a text's symbol as the library draws it, with cells of size 1.
func encode(symbology Symbology, text string) (Symbol, error) {
	var (
		code barcode.Barcode
		err  error
	)
	// The library takes some other characters for control codes, and an empty text for a symbol.
	if text == "" || strings.ContainsFunc(text, func(r rune) bool { return r < ' ' || r > '~' || r == '*' }) {
		return Symbol{}, finding.Refuse("label.not_encodable", text)
	}
	switch symbology {
	case Code128:
		code, err = code128.Encode(text)
	case DataMatrix:
		code, err = datamatrix.Encode(text)
	default:
		return encodeCode39(text)
	}
	if err != nil {
		return Symbol{}, finding.Refuse("label.not_encodable", text)
	}
	return modules(code), nil
}
