package labels

import (
	"sync"

	"github.com/boombuler/barcode/code39"

	"fasciculo/labels/internal/ink"
	"fasciculo/model/finding"
	"fasciculo/model/stationery"
)

const (
	code39Alphabet = "ABCDEFGHIJKLMNOPQRSTUVWXYZ0123456789-. $/+%"
	// With the gap after it, the library draws a character 13 modules wide.
	code39Modules = 13
)

// code39Characters holds the library's bars for each character, and for the
// start and stop mark "*". Code 39 characters do not depend on their neighbours.
var code39Characters = sync.OnceValue(func() *[128][]ink.Run {
	characters := new([128][]ink.Run)
	// The check character and Full ASCII mode would both show up in scans.
	code, _ := code39.Encode(code39Alphabet, false, false) // It is the library's own alphabet.
	runs := ink.CellsOf(modules(code)).Runs
	for i, character := range "*" + code39Alphabet {
		for _, bar := range runs[i*ink.Code39Bars:][:ink.Code39Bars] {
			characters[character] = append(characters[character], ink.Run{Column: bar.Column % code39Modules, Length: bar.Length})
		}
	}
	return characters
})

// encodeCode39 takes printable ASCII.
func encodeCode39(text string) (Symbol, error) {
	s := ink.Cells{Rows: 1, Columns: -1, Code39: true, Runs: make([]ink.Run, 0, (len(text)+2)*ink.Code39Bars)}
	for i, character := range "*" + text + "*" {
		bars := code39Characters()[character]
		if bars == nil {
			return Symbol{}, finding.Refuse("label.not_encodable", text)
		}
		for _, bar := range bars {
			s.Runs = append(s.Runs, ink.Run{Column: int32(i)*code39Modules + bar.Column, Length: bar.Length})
		}
		s.Columns += code39Modules
	}
	return ink.NewSymbol(s), nil
}

// withRatio redraws a Code 39 symbol, in which the library makes a wide bar or
// space two modules, in tenths of a narrow bar.
func withRatio(symbol Symbol, wide int32) Symbol {
	s := ink.CellsOf(symbol)
	size := [...]int32{0, tenths, wide}
	runs := make([]ink.Run, len(s.Runs))
	var from, to int32
	for i, bar := range s.Runs {
		to += size[bar.Column-from]
		runs[i] = ink.Run{Column: to, Length: size[bar.Length]}
		from, to = bar.Column+bar.Length, to+size[bar.Length]
	}
	s.Runs, s.Columns = runs, int(to)
	return ink.NewSymbol(s)
}

// ScreenCode39 returns the bars of a text's Code 39 symbol for drawing on a
// screen, in whole units: a narrow bar is 1 wide, a wide one 3, and each is 1 high.
func ScreenCode39(text string) ([]stationery.Rect, error) {
	symbol, err := encode(Code39, text)
	symbol = withRatio(symbol, 3*tenths)
	bars := symbol.Bars()
	for i := range bars {
		bars[i].X, bars[i].Width = bars[i].X/tenths, bars[i].Width/tenths
	}
	return bars, err
}
