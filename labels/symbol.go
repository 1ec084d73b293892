package labels

import (
	"image/color"
	"strings"

	"github.com/boombuler/barcode"
	"github.com/boombuler/barcode/code128"
	"github.com/boombuler/barcode/datamatrix"

	"fasciculo/labels/internal/ink"
	"fasciculo/model/finding"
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
	// goodHeight is the share of its length that a symbol is high, where the sticker allows.
	goodHeight = 0.15

	minBarHeight, minShortBarHeight, maxBarHeight = 8.0, 5.0, 16.0
	// shortCode is the length up to which a code may have the lower bars.
	shortCode = 20

	minMatrixCell, maxMatrixCell = 0.35, 0.68
)

// modules reads the library's unscaled symbol.
func modules(code barcode.Barcode) Symbol {
	s := ink.Cells{Columns: code.Bounds().Dx(), Rows: code.Bounds().Dy()}
	s.Runs = make([]ink.Run, 0, s.Columns*s.Rows/2)
	for y := range int32(s.Rows) {
		for x := range int32(s.Columns) {
			if code.At(int(x), int(y)) != color.Color(color.Black) {
				continue
			}
			if last := len(s.Runs) - 1; last >= 0 && s.Runs[last].Row == y && s.Runs[last].Column+s.Runs[last].Length == x {
				s.Runs[last].Length++
			} else {
				s.Runs = append(s.Runs, ink.Run{Column: x, Row: y, Length: 1})
			}
		}
	}
	return ink.NewSymbol(s)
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
