package labels

import (
	"context"

	"fasciculo/model/stationery"
)

// Printers returns the names of the system's printers.
func Printers(ctx context.Context) []string { return systemPrinters(ctx) }

// PrinterEdge returns what a printer says that it cannot reach of a sheet, or nil. One that claims to reach all of an office paper is not believed.
func PrinterEdge(ctx context.Context, printer string, sheet stationery.Sheet) *stationery.Edge {
	if printer == "" {
		return nil
	}
	edge := systemEdge(ctx, printer, sheet)
	if min(edge.Side, edge.End) < 0 || max(edge.Side, edge.End) > stationery.MaxEdge || edge == (stationery.Edge{}) && !sheet.IsRoll() {
		return nil
	}
	return &edge
}

// PrintSheet sends a Layout or a Document to a printer, at actual size and on one side. progress may be nil.
func PrintSheet(ctx context.Context, printer string, sheet stationery.Sheet, document Printable, progress func(float64)) error {
	return systemPrint(ctx, printer, sheet, document, progress)
}
