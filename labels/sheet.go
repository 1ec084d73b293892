// Package labels lays out barcode labels on sticker sheets and writes them as PDF.
//
// A Layout gives each page as rectangles and texts in millimetres from the top
// left corner of the paper. The preview and the PDF both draw those, so they
// cannot disagree.
package labels

import (
	"encoding/json"
	"slices"
	"strings"
	"sync"

	"fasciculo/assets"
	"fasciculo/model/finding"
)

// Rect is a rectangle in millimetres.
type Rect struct {
	X, Y, Width, Height float64
}

// Sheet is a grid of stickers on a page, measured in millimetres.
type Sheet struct {
	// Name identifies the sheet in commands and settings.
	Name string `json:"name"`
	// Product is what the box says.
	Product     string  `json:"product"`
	Paper       string  `json:"paper"`
	PaperWidth  float64 `json:"paper_width"`
	PaperHeight float64 `json:"paper_height"`
	Columns     int     `json:"columns"`
	Rows        int     `json:"rows"`
	Width       float64 `json:"width"`
	Height      float64 `json:"height"`
	Left        float64 `json:"left"`
	Top         float64 `json:"top"`
	PitchX      float64 `json:"pitch_x"`
	PitchY      float64 `json:"pitch_y"`
}

var builtInSheets = sync.OnceValue(func() []Sheet {
	var sheets []Sheet
	if err := json.Unmarshal(assets.Sheets, &sheets); err != nil {
		panic("sheets.json: " + err.Error())
	}
	return sheets
})

// Sheets returns the built-in sheets, the default first.
func Sheets() []Sheet { return slices.Clone(builtInSheets()) }

// SheetNamed returns a built-in sheet. The empty name gives the default.
func SheetNamed(name string) (Sheet, error) {
	var names []string
	for _, sheet := range builtInSheets() {
		if name == "" || strings.EqualFold(sheet.Name, name) {
			return sheet, nil
		}
		names = append(names, sheet.Name)
	}
	return Sheet{}, finding.Refuse("label.no_sheet", name, strings.Join(names, ", "))
}

// Stickers returns the number of stickers on one page.
func (s Sheet) Stickers() int { return s.Columns * s.Rows }

// Sticker returns the outline of a sticker. They are numbered from 1, left to
// right and then down.
func (s Sheet) Sticker(number int) Rect {
	column, row := (number-1)%s.Columns, (number-1)/s.Columns
	return Rect{X: s.Left + float64(column)*s.PitchX, Y: s.Top + float64(row)*s.PitchY, Width: s.Width, Height: s.Height}
}

// insets returns how far inside every sticker ink must stay, across and down,
// for that of the outermost stickers to clear the edge of the paper.
func (s Sheet) insets() (across, down float64) {
	last := s.Sticker(s.Stickers())
	side := min(s.Left, s.PaperWidth-last.X-last.Width)
	end := min(s.Top, s.PaperHeight-last.Y-last.Height)
	return max(0, paperMargin-side), max(0, paperMargin-end)
}
