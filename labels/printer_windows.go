package labels

import (
	"context"
	"errors"
	"math"
	"slices"

	"fasciculo/labels/internal/gdi"
	"fasciculo/labels/internal/ink"
	"fasciculo/model/finding"
	"fasciculo/model/stationery"
)

func systemPrinters(context.Context) []string { return gdi.Printers() }

func systemEdge(_ context.Context, printer string, sheet stationery.Sheet) stationery.Edge {
	device, err := gdi.Open(printer, sheet)
	if err != nil {
		return stationery.Edge{Side: -1}
	}
	defer device.Close()
	if !device.Takes(sheet.Paper) {
		return stationery.Edge{Side: -1}
	}
	return device.Edge()
}

// systemPrint draws each page dot for dot, so that nothing between can scale it.
func systemPrint(ctx context.Context, printer string, sheet stationery.Sheet, document Printable, progress func(float64)) error {
	const finestDPI = 600
	var job ink.Job
	switch d := document.(type) {
	case *Layout:
		job = d.pages(nil)
	case *Document:
		job = ink.JobOf(d)
	}
	if layout, is := document.(*Layout); job.Pages == 0 || is && layout.Labels() == 0 {
		return finding.Refuse("label.none")
	} else if !slices.Contains(gdi.Printers(), printer) {
		return finding.Refuse("printer.missing", printer)
	}
	device, err := gdi.Open(printer, sheet)
	if errors.Is(err, gdi.ErrStopped) {
		return finding.Refuse("printer.stopped", printer)
	} else if err != nil {
		return finding.Refuse("printer.failed", printer, err.Error())
	}
	defer device.Close()
	if paper := device.Paper(); !device.Takes(sheet.Paper) {
		size := func(p stationery.Paper) string {
			return stationery.Millimetres(math.Round(p.Width)) + " × " + stationery.Millimetres(math.Round(p.Height))
		}
		return finding.Refuse("printer.other_paper", printer, size(paper), size(sheet.Paper))
	}
	dpi := device.DPI() / math.Ceil(device.DPI()/finestDPI)
	err = device.Start("Fascículo")
	for page := 0; page < job.Pages && err == nil; page++ {
		if err = ctx.Err(); err == nil {
			err = device.Page(job.Raster(page, dpi), dpi)
		}
		if progress != nil {
			progress(float64(page+1) / float64(job.Pages))
		}
	}
	if err = device.End(err); err != nil && ctx.Err() == nil {
		return finding.Refuse("printer.failed", printer, err.Error())
	}
	return err
}
