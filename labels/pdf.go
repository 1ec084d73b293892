package labels

import (
	"bytes"
	"context"
	"fmt"
	"regexp"
	"slices"
	"strconv"

	"github.com/jung-kurt/gofpdf"

	"fasciculo/model/stationery"
)

const (
	pointsPerMM = 72 / 25.4
	fontFamily  = "label"
)

// pdfJob is some pages to write as a PDF.
type pdfJob struct {
	paper       stationery.Paper
	calibration stationery.Calibration
	pages       int
	layOut      func(number int) Page
	// progress may be nil.
	progress func(done float64)
	// uncompressed suits pages with little text: gofpdf's compressor takes over
	// a megabyte for each page, and most of the time.
	uncompressed bool
}

func (j pdfJob) write(ctx context.Context) ([]byte, error) {
	pdf := gofpdf.NewCustom(&gofpdf.InitType{UnitStr: "mm", Size: gofpdf.SizeType{Wd: j.paper.Width, Ht: j.paper.Height}})
	pdf.SetAutoPageBreak(false, 0)
	pdf.SetCatalogSort(true)
	pdf.SetCompression(!j.uncompressed)
	pdf.SetCreator("Fascículo", true)
	pdf.AddUTF8FontFromBytes(fontFamily, "", slices.Clone(fontFile)) // gofpdf writes into the bytes it is given.
	pdf.SetFont(fontFamily, "", 10)
	var ink []byte
	size, characters := 0.0, stamps{}
	for number := range j.pages {
		if err := ctx.Err(); err != nil {
			return nil, err
		}
		page := j.layOut(number)
		pdf.AddPage()
		ink = j.appendInk(ink[:0], page, characters)
		pdf.RawWriteStr(string(ink))
		for _, text := range page.Texts {
			if text.Size != size {
				size = text.Size
				pdf.SetFontUnitSize(size)
			}
			pdf.Text(text.X, text.Y, text.Text)
		}
		if j.progress != nil {
			j.progress(float64(number+1) / float64(j.pages))
		}
	}
	characters.addTo(pdf)
	var out finisher
	if err := pdf.Output(&out); err != nil {
		return nil, fmt.Errorf("writing the PDF: %w", err)
	}
	return out.pdf, nil
}

// finisher takes the whole file, which gofpdf writes at once.
type finisher struct{ pdf []byte }

func (f *finisher) Write(whole []byte) (int, error) {
	f.pdf = forbidScaling(whole)
	return len(whole), nil
}

// appendInk adds the operators that correct for the printer, and those that fill
// a page's rules and symbols. gofpdf's own Rect is slow, and rounds to 2% of a
// narrow bar. Each symbol is written in whole cells under a transformation.
func (j pdfJob) appendInk(out []byte, page Page, characters stamps) []byte {
	numbers := func(operator string, values ...float64) {
		for _, value := range values {
			out = append(strconv.AppendFloat(out, value, 'f', -1, 32), ' ')
		}
		out = append(out, operator...)
	}
	height := j.paper.Height
	if c := j.calibration; c != (stationery.Calibration{}) {
		// PDF measures up from the foot of the page.
		x, y := 1/(1+c.Stretch.X), 1/(1+c.Stretch.Y)
		numbers("cm\n", x, 0, 0, y, -c.Offset.X*x*pointsPerMM, (height-(height-c.Offset.Y)*y)*pointsPerMM)
	}
	for _, r := range page.Rules {
		numbers("re f\n", r.X*pointsPerMM, (height-r.Y-r.Height)*pointsPerMM, r.Width*pointsPerMM, r.Height*pointsPerMM)
	}
	for _, s := range page.Symbols {
		out = append(out, "q "...)
		numbers("cm\n", s.CellWidth*pointsPerMM, 0, 0, -s.CellHeight*pointsPerMM, s.X*pointsPerMM, (height-s.Y)*pointsPerMM)
		if s.code39 {
			out = characters.appendUses(out, s.runs)
		} else {
			out = appendRuns(out, s.runs)
		}
		out = append(out, "Q\n"...)
	}
	return out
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

func appendRuns(out []byte, runs []run) []byte {
	for _, r := range runs {
		for _, value := range [...]int32{r.column, r.row, r.length} {
			out = append(strconv.AppendInt(out, int64(value), 10), ' ')
		}
		// A rasteriser evens out the width of a bar that is filled by itself.
		out = append(out, "1 re f\n"...)
	}
	return out
}
