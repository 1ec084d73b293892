// Package labels lays out labels on their sheets, writes them as PDF
// and sends them to a printer.
//
// A layout gives each page as symbols, rules and texts in millimetres from the
// top left corner of the paper. The preview and the PDF both draw those, so they
// cannot disagree.
package labels

import (
	"encoding/json"
	"slices"
	"strings"
	"sync"

	"fasciculo/assets"
	"fasciculo/model"
	"fasciculo/model/finding"
	"fasciculo/model/plain"
	"fasciculo/model/stationery"
)

var builtInSheets = sync.OnceValue(func() []stationery.Sheet {
	var sheets []stationery.Sheet
	if err := json.Unmarshal(assets.Sheets, &sheets); err != nil {
		panic("sheets.json: " + err.Error())
	}
	return sheets
})

// Sheets returns the built-in sheets, the default first, and then the user's own.
func Sheets(own ...stationery.Sheet) []stationery.Sheet { return slices.Concat(builtInSheets(), own) }

// SheetNamed returns a built-in sheet or one of the user's own. The empty name gives the default.
func SheetNamed(name string, own ...stationery.Sheet) (stationery.Sheet, error) {
	var names []string
	for _, sheet := range Sheets(own...) {
		if name == "" || strings.EqualFold(sheet.Name, name) {
			return sheet, nil
		}
		names = append(names, sheet.Name)
	}
	return builtInSheets()[0], finding.Refuse("label.no_sheet", name, strings.Join(names, ", "))
}

// OwnName returns the name for a sheet of the user's own, which no built-in one has.
func OwnName(product string) string {
	name := strings.Join(plain.Words(product), "-")
	if _, err := SheetNamed(name); err == nil {
		return name + "-own"
	}
	return name
}

// UsualSheet returns the built-in one that takes the full code on a paper.
func UsualSheet(paper stationery.Paper) stationery.Sheet {
	sheet, _ := SheetNamed(map[stationery.Paper]string{stationery.Letter: "avery-5162"}[paper]) // Both are built in.
	return sheet
}

// Layouts returns the built-in ones.
var Layouts = sync.OnceValue(func() (layouts []model.LabelLayout) {
	if err := json.Unmarshal(assets.Layouts, &layouts); err != nil {
		panic("layouts.json: " + err.Error())
	}
	return layouts
})
