package labels

import (
	"sync"

	"github.com/boombuler/barcode/code39"

	"fasciculo/model/finding"
	"fasciculo/model/stationery"
)

const (
	code39Alphabet = "ABCDEFGHIJKLMNOPQRSTUVWXYZ0123456789-. $/+%"
	// A character has five bars, and with the gap after it the library draws it 13 modules wide.
	code39Bars, code39Modules = 5, 13
)

// code39Characters holds the library's bars for each character, and for the
// start and stop mark "*". Code 39 characters do not depend on their neighbours.
var code39Characters = sync.OnceValue(func() (characters [128][]run) {
	// The check character and Full ASCII mode would both show up in scans.
	code, _ := code39.Encode(code39Alphabet, false, false) // It is the library's own alphabet.
	runs := modules(code).runs
	for i, character := range "*" + code39Alphabet {
		for _, bar := range runs[i*code39Bars:][:code39Bars] {
			characters[character] = append(characters[character], run{column: bar.column % code39Modules, length: bar.length})
		}
	}
	return characters
})

// encodeCode39 takes printable ASCII.
func encodeCode39(text string) (Symbol, error) {
	s := Symbol{rows: 1, columns: -1, CellWidth: 1, CellHeight: 1, code39: true, runs: make([]run, 0, (len(text)+2)*code39Bars)}
	for i, character := range "*" + text + "*" {
		bars := code39Characters()[character]
		if bars == nil {
			return Symbol{}, finding.Refuse("label.not_encodable", text)
		}
		for _, bar := range bars {
			s.runs = append(s.runs, run{column: int32(i)*code39Modules + bar.column, length: bar.length})
		}
		s.columns += code39Modules
	}
	return s, nil
}

// withRatio redraws a Code 39 symbol, in which the library makes a wide bar or
// space two modules, in tenths of a narrow bar.
func (s Symbol) withRatio(wide int32) Symbol {
	size := [...]int32{0, tenths, wide}
	runs := make([]run, len(s.runs))
	var from, to int32
	for i, bar := range s.runs {
		to += size[bar.column-from]
		runs[i] = run{column: to, length: size[bar.length]}
		from, to = bar.column+bar.length, to+size[bar.length]
	}
	s.runs, s.columns = runs, int(to)
	return s
}

// ScreenCode39 returns the bars of a text's Code 39 symbol for drawing on a
// screen, in whole units: a narrow bar is 1 wide, a wide one 3, and each is 1 high.
func ScreenCode39(text string) ([]stationery.Rect, error) {
	symbol, err := encode(Code39, text)
	symbol = symbol.withRatio(3 * tenths)
	bars := symbol.Bars()
	for i := range bars {
		bars[i].X, bars[i].Width = bars[i].X/tenths, bars[i].Width/tenths
	}
	return bars, err
}
