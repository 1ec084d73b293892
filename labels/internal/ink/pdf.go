package ink

import (
	"bytes"
	"context"
	"fmt"
	"image"
	"image/png"
	"regexp"
	"slices"
	"strconv"

	"github.com/jung-kurt/gofpdf"

	"fasciculo/model/stationery"
)

const (
	// PointsPerMM turns millimetres into the units of PDF.
	PointsPerMM = 72 / 25.4
	fontFamily  = "label"
)

// Job is some pages to write as a PDF.
type Job struct {
	Paper       stationery.Paper
	Calibration stationery.Calibration
	Pages       int
	LayOut      func(number int) Page
	// Progress may be nil.
	Progress func(done float64)
	// Uncompressed suits pages with little text: gofpdf's compressor takes over
	// a megabyte for each page, and most of the time.
	Uncompressed bool
}

// PDF writes the pages.
func (j Job) PDF(ctx context.Context) ([]byte, error) {
	pdf := gofpdf.NewCustom(&gofpdf.InitType{UnitStr: "mm", Size: gofpdf.SizeType{Wd: j.Paper.Width, Ht: j.Paper.Height}})
	pdf.SetAutoPageBreak(false, 0)
	pdf.SetCatalogSort(true)
	pdf.SetCompression(!j.Uncompressed)
	pdf.SetCreator("Fascículo", true)
	pdf.AddUTF8FontFromBytes(fontFamily, "", slices.Clone(regular.file)) // gofpdf writes into the bytes it is given.
	pdf.SetFont(fontFamily, "", 10)
	var ink []byte
	characters, w := stamps{}, writer{Fpdf: pdf}
	for number := range j.Pages {
		if err := ctx.Err(); err != nil {
			return nil, err
		}
		page := j.LayOut(number)
		pdf.AddPage()
		ink = j.appendInk(ink[:0], page, characters)
		pdf.RawWriteStr(string(ink))
		for _, text := range page.Texts {
			w.text(text)
		}
		for _, picture := range page.Pictures {
			w.picture(picture)
		}
		if j.Progress != nil {
			j.Progress(float64(number+1) / float64(j.Pages))
		}
	}
	characters.addTo(pdf)
	var out finisher
	if err := pdf.Output(&out); err != nil {
		return nil, fmt.Errorf("writing the PDF: %w", err)
	}
	return out.pdf, nil
}

// writer adds a font or a picture to the file when it is first used.
type writer struct {
	*gofpdf.Fpdf
	size            float64
	isBold, hasBold bool
	pictures        []*image.Gray
}

func (w *writer) text(text Text) {
	if text.Bold && !w.hasBold {
		w.AddUTF8FontFromBytes(fontFamily, "B", slices.Clone(bold.file))
		w.hasBold = true
	}
	if text.Bold != w.isBold {
		w.SetFont(fontFamily, map[bool]string{true: "B"}[text.Bold], 0)
	}
	if text.Size != w.size {
		w.SetFontUnitSize(text.Size)
	}
	w.size, w.isBold = text.Size, text.Bold
	w.Text(text.X, text.Y, text.Text)
}

func (w *writer) picture(p Picture) {
	options, at := gofpdf.ImageOptions{ImageType: "png", AllowNegativePosition: true}, slices.Index(w.pictures, p.Image)
	if at < 0 {
		var file bytes.Buffer
		w.SetError(png.Encode(&file, p.Image))
		at, w.pictures = len(w.pictures), append(w.pictures, p.Image)
		w.RegisterImageOptionsReader(strconv.Itoa(at), options, &file)
	}
	w.ImageOptions(strconv.Itoa(at), p.X, p.Y, p.Width, p.Height, false, options, 0, "")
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
func (j Job) appendInk(out []byte, page Page, characters stamps) []byte {
	numbers := func(operator string, values ...float64) {
		for _, value := range values {
			out = append(strconv.AppendFloat(out, value, 'f', -1, 32), ' ')
		}
		out = append(out, operator...)
	}
	height := j.Paper.Height
	if c := j.Calibration; c != (stationery.Calibration{}) {
		// PDF measures up from the foot of the page.
		x, y := 1/(1+c.Stretch.X), 1/(1+c.Stretch.Y)
		numbers("cm\n", x, 0, 0, y, -c.Offset.X*x*PointsPerMM, (height-(height-c.Offset.Y)*y)*PointsPerMM)
	}
	for _, r := range page.Rules {
		numbers("re f\n", r.X*PointsPerMM, (height-r.Y-r.Height)*PointsPerMM, r.Width*PointsPerMM, r.Height*PointsPerMM)
	}
	for _, s := range page.Symbols {
		out = append(out, "q "...)
		numbers("cm\n", s.CellWidth*PointsPerMM, 0, 0, -s.CellHeight*PointsPerMM, s.X*PointsPerMM, (height-s.Y)*PointsPerMM)
		if s.cells.Code39 {
			out = characters.appendUses(out, s.cells.Runs)
		} else {
			out = appendRuns(out, s.cells.Runs)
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

func appendRuns(out []byte, runs []Run) []byte {
	for _, r := range runs {
		for _, value := range [...]int32{r.Column, r.Row, r.Length} {
			out = append(strconv.AppendInt(out, int64(value), 10), ' ')
		}
		// A rasteriser evens out the width of a bar that is filled by itself.
		out = append(out, "1 re f\n"...)
	}
	return out
}
