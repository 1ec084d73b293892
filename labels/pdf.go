package labels

import (
	"bytes"
	"context"
	"fmt"
	"regexp"
	"slices"
	"strconv"

	"github.com/jung-kurt/gofpdf"

	"fasciculo/model/finding"
)

const (
	pointsPerMM = 72 / 25.4
	fontFamily  = "label"
)

// PDF returns the job as a PDF, marked to be printed at actual size.
func (l *Layout) PDF(ctx context.Context) ([]byte, error) {
	if len(l.job.Labels) == 0 {
		return nil, finding.Refuse("label.none")
	}
	return writePDF(ctx, Paper{l.job.Sheet.PaperWidth, l.job.Sheet.PaperHeight}, l.Pages(), l.Page)
}

func writePDF(ctx context.Context, paper Paper, pages int, layOut func(number int) Page) ([]byte, error) {
	pdf := gofpdf.NewCustom(&gofpdf.InitType{UnitStr: "mm", Size: gofpdf.SizeType{Wd: paper.Width, Ht: paper.Height}})
	pdf.SetAutoPageBreak(false, 0)
	pdf.SetCatalogSort(true)
	pdf.SetCreator("Fascículo", true)
	pdf.AddUTF8FontFromBytes(fontFamily, "", slices.Clone(fontFile)) // gofpdf writes into the bytes it is given.
	pdf.SetFont(fontFamily, "", 10)
	for number := range pages {
		if err := ctx.Err(); err != nil {
			return nil, err
		}
		page := layOut(number)
		pdf.AddPage()
		pdf.RawWriteStr(fillBars(page.Bars, paper.Height))
		for _, text := range page.Texts {
			pdf.SetFontUnitSize(text.Size)
			pdf.Text(text.X, text.Y, text.Text)
		}
	}
	var out bytes.Buffer
	if err := pdf.Output(&out); err != nil {
		return nil, fmt.Errorf("writing the PDF: %w", err)
	}
	return forbidScaling(out.Bytes()), nil
}

// fillBars returns the PDF operators that fill the bars. gofpdf's own Rect
// rounds to a hundredth of a point, which is 2% of a narrow bar.
func fillBars(bars []Rect, paperHeight float64) string {
	var out []byte
	for _, bar := range bars {
		for _, mm := range [...]float64{bar.X, paperHeight - bar.Y - bar.Height, bar.Width, bar.Height} {
			out = append(strconv.AppendFloat(out, mm*pointsPerMM, 'f', 3, 64), ' ')
		}
		out = append(out, "re f\n"...)
	}
	return string(out)
}

var startXref = regexp.MustCompile(`startxref\n([0-9]+)`)

// forbidScaling asks viewers not to fit the page to the printer's margins, which
// gofpdf cannot. The catalog is the last object, so only the offset of the
// cross-reference table moves.
func forbidScaling(pdf []byte) []byte {
	const catalog, preference = "/Type /Catalog\n", "/ViewerPreferences << /PrintScaling /None >>\n"
	at := bytes.LastIndex(pdf, []byte(catalog)) + len(catalog)
	tail := startXref.ReplaceAllFunc(pdf[at:], func(match []byte) []byte {
		offset, _ := strconv.Atoi(string(startXref.FindSubmatch(match)[1]))
		return fmt.Appendf(nil, "startxref\n%d", offset+len(preference))
	})
	return slices.Concat(pdf[:at], []byte(preference), tail)
}
