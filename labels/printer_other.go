//go:build !windows

package labels

import (
	"context"

	"fasciculo/model/stationery"
)

func systemPrinters(ctx context.Context) []string { return cupsPrinters(ctx) }

func systemPrint(ctx context.Context, printer string, sheet stationery.Sheet, document Printable, progress func(float64)) error {
	pdf, err := document.PDF(ctx, progress)
	if err != nil {
		return err
	}
	return printPDF(ctx, printer, sheet, pdf)
}
