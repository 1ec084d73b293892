package model

import (
	"maps"
	"reflect"
	"slices"

	"fasciculo/model/stationery"
)

// LabelKind is what a label is for.
type LabelKind string

// The kinds of label.
const (
	// IssueLabel has the issue code, or for a copy that has none its inventory number.
	IssueLabel     LabelKind = ""
	InventoryLabel LabelKind = "inventory"
	// SpineLabel has the call number, split into lines, and no barcode.
	SpineLabel LabelKind = "spine"
	// BothLabels is an IssueLabel and then a SpineLabel.
	BothLabels LabelKind = "both"
)

// LabelKinds lists every kind of label.
func LabelKinds() []LabelKind { return []LabelKind{IssueLabel, InventoryLabel, SpineLabel, BothLabels} }

// HasCode reports whether the kind puts a copy's own barcode on paper.
func (k LabelKind) HasCode() bool { return k == IssueLabel || k == BothLabels }

// LabelLine is a line of text that a barcode label can have.
type LabelLine string

// The lines, from the top.
const (
	LibraryLine LabelLine = "library"
	TitleLine   LabelLine = "title"
	// AbbreviatedLine has the title of a serial that has no abbreviated one, unless that is on the label already.
	AbbreviatedLine LabelLine = "abbreviated_title"
	IssueLine       LabelLine = "issue"
	CallNumberLine  LabelLine = "call_number"
	LocationLine    LabelLine = "location"
	// FreeLine says what its layout does.
	FreeLine LabelLine = "text"
)

// LabelLines lists every line that says something of a copy, from the top.
func LabelLines() []LabelLine {
	return []LabelLine{LibraryLine, TitleLine, AbbreviatedLine, IssueLine, CallNumberLine, LocationLine}
}

// LabelItem is a copy and the number of labels to print for it.
type LabelItem struct {
	Copy  Copy
	Count int
}

// Labels returns how many stickers the item takes. A bound volume's spine label goes with each of its barcodes,
// and any other copy has one only if it has a call number.
func (i LabelItem) Labels(kind LabelKind) int {
	hasSpine := i.Copy.IsVolume() || i.Copy.CallNumber != "" && (kind == SpineLabel || kind == BothLabels)
	switch {
	case kind == SpineLabel && !hasSpine:
		return 0
	case kind != SpineLabel && hasSpine:
		return 2 * i.Count
	}
	return i.Count
}

// Labelling is the settings of label printing.
type Labelling struct {
	// Sheet names the sheet last used.
	Sheet     string             `json:"sheet,omitempty"`
	OwnSheets []stationery.Sheet `json:"own_sheets,omitempty"`
	// DeletedSheets are own sheets that are in the bin, the latest first.
	DeletedSheets []stationery.Sheet `json:"deleted_sheets,omitempty"`
	// Used gives, by the name of a sheet, the stickers that are gone from the one last printed on.
	Used      map[string][]int `json:"used,omitempty"`
	Kind      LabelKind        `json:"kind,omitempty"`
	Symbology string           `json:"symbology,omitempty"`
	// Lines is nil until the user chooses. See ChosenLines.
	Lines []LabelLine `json:"lines"`
	// Layout names one of the Layouts or a built-in one. With none, labels have the ChosenLines.
	Layout  string        `json:"layout,omitempty"`
	Layouts []LabelLayout `json:"layouts,omitempty"`
	// Batch names the one that is in hand, or is empty for the queue, which is printed in Order.
	Batch string     `json:"batch,omitempty"`
	Order LabelOrder `json:"order,omitempty"`
	// Edges are what the user has said that each Printer cannot reach.
	Edges map[string]float64 `json:"edges,omitempty"`
	// Printer is one of the system's, or empty for the system's PDF viewer.
	Printer string `json:"printer,omitempty"`
	// Calibrations are by Printer.
	Calibrations map[string]stationery.Calibration `json:"calibrations,omitempty"`
}

// ChosenLines returns the lines of text that labels have.
func (l Labelling) ChosenLines() []LabelLine {
	if l.Lines == nil {
		return []LabelLine{TitleLine, IssueLine}
	}
	return l.Lines
}

// SetUsed notes which stickers of a sheet are gone.
func (l *Labelling) SetUsed(sheet string, stickers []int) {
	l.Used = with(l.Used, sheet, stickers)
}

// SetCalibration keeps a printer's error.
func (l *Labelling) SetCalibration(printer string, c stationery.Calibration) {
	l.Calibrations = with(l.Calibrations, printer, c)
}

// SetEdge keeps how much of the paper a printer cannot reach. A negative one forgets that.
func (l *Labelling) SetEdge(printer string, edge float64) {
	if l.Edges = with(l.Edges, printer, edge); edge < 0 {
		delete(l.Edges, printer)
	}
}

// EdgeOf returns what SetEdge was told of a printer, or nil.
func (l Labelling) EdgeOf(printer string) *stationery.Edge {
	if edge, known := l.Edges[printer]; known {
		return &stationery.Edge{Side: edge, End: edge}
	}
	return nil
}

// RemoveSheet forgets one of the user's own sheets.
func (l *Labelling) RemoveSheet(name string) {
	l.OwnSheets = slices.DeleteFunc(slices.Clone(l.OwnSheets), func(s stationery.Sheet) bool { return s.Name == name })
}

// KeepSheet adds a sheet to the user's own, or takes it out of the bin. Another of the same name goes there.
func (l *Labelling) KeepSheet(sheet stationery.Sheet) {
	l.DeleteSheet(sheet.Name)
	l.EraseSheet(sheet)
	l.OwnSheets = append(l.OwnSheets, sheet)
}

// DeleteSheet puts one of the user's own sheets in the bin.
func (l *Labelling) DeleteSheet(name string) {
	if at := slices.IndexFunc(l.OwnSheets, func(s stationery.Sheet) bool { return s.Name == name }); at >= 0 {
		l.DeletedSheets = slices.Concat(l.OwnSheets[at:at+1], l.DeletedSheets)
	}
	l.RemoveSheet(name)
}

// EraseSheet forgets a sheet that is in the bin.
func (l *Labelling) EraseSheet(sheet stationery.Sheet) {
	l.DeletedSheets = slices.DeleteFunc(slices.Clone(l.DeletedSheets), func(s stationery.Sheet) bool { return reflect.DeepEqual(s, sheet) })
}

// with returns a copy of a map with one entry set, so that background jobs can go on reading the old one.
func with[V any](m map[string]V, key string, value V) map[string]V {
	changed := map[string]V{}
	maps.Copy(changed, m)
	changed[key] = value
	return changed
}
