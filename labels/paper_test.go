package labels

import (
	"bytes"
	"fmt"
	"image"
	"math"
	"os"
	"os/exec"
	"path/filepath"
	"strconv"
	"testing"

	"github.com/makiuchi-d/gozxing"
	"github.com/makiuchi-d/gozxing/datamatrix"
	"github.com/makiuchi-d/gozxing/oned"

	"fasciculo/model/stationery"
)

func must[T any](value T, err error) T {
	if err != nil {
		panic(err)
	}
	return value
}

func savePDF(t *testing.T, document Printable) string {
	t.Helper()
	path := filepath.Join(t.TempDir(), "labels.pdf")
	must(0, os.WriteFile(path, must(document.PDF(t.Context(), nil)), 0o600))
	return path
}

// tool runs one of the outside programs that `make test` installs.
func tool(tb testing.TB, name string, args ...string) []byte {
	tb.Helper()
	var complaint bytes.Buffer
	command := exec.Command(name, args...)
	command.Stderr = &complaint
	out, err := command.Output()
	if err != nil {
		tb.Fatalf("%s %q: %v\n%s%s", name, args, err, out, &complaint)
	}
	return out
}

// raster is a page as a black-and-white printer would put it on paper, in PBM's packed bits.
type raster struct {
	file, bits    []byte
	width, height int
	dpi           float64
	// blank is the dots at each edge that the printer has not reached.
	blank int
}

func rasterise(t *testing.T, pdf string, page, dpi int) raster {
	t.Helper()
	number := strconv.Itoa(page)
	r := raster{dpi: float64(dpi), file: tool(t, "pdftoppm", "-mono", "-r", strconv.Itoa(dpi), "-f", number, "-l", number, pdf)}
	must(fmt.Fscanf(bytes.NewReader(r.file), "P4\n%d %d", &r.width, &r.height))
	r.bits = r.file[len(r.file)-r.height*((r.width+7)/8):]
	return r
}

func (r raster) dots(mm float64) int { return int(math.Round(mm / 25.4 * r.dpi)) }

func (r raster) inked(x, y int) bool {
	return min(x, y) >= r.blank && x < r.width-r.blank && y < r.height-r.blank && r.bits[y*((r.width+7)/8)+x/8]&(0x80>>(x%8)) != 0
}

func (r raster) crop(area stationery.Rect) *image.Gray {
	left, top := r.dots(area.X), r.dots(area.Y)
	picture := image.NewGray(image.Rect(0, 0, r.dots(area.Width), max(1, r.dots(area.Height))))
	for at := range picture.Pix {
		if !r.inked(left+at%picture.Stride, top+at/picture.Stride) {
			picture.Pix[at] = 0xff
		}
	}
	return picture
}

// ink returns the bounds of the ink in an area.
func (r raster) ink(area stationery.Rect) stationery.Rect {
	var bounds image.Rectangle
	for y := r.dots(area.Y); y < r.dots(area.Y+area.Height); y++ {
		for x := r.dots(area.X); x < r.dots(area.X+area.Width); x++ {
			if r.inked(x, y) {
				bounds = bounds.Union(image.Rect(x, y, x+1, y+1))
			}
		}
	}
	mm := func(dots int) float64 { return float64(dots) * 25.4 / r.dpi }
	return stationery.Rect{X: mm(bounds.Min.X), Y: mm(bounds.Min.Y), Width: mm(bounds.Dx()), Height: mm(bounds.Dy())}
}

// scan returns what a scanner reads in an area, or "".
func (r raster) scan(symbology Symbology, area stationery.Rect) string {
	reader := oned.NewCode39Reader()
	switch symbology {
	case Code128:
		reader = oned.NewCode128Reader()
	case DataMatrix:
		reader = datamatrix.NewDataMatrixReader()
	default:
	}
	result, err := reader.Decode(must(gozxing.NewBinaryBitmapFromImage(r.crop(area))), nil)
	if err != nil {
		return ""
	}
	return result.GetText()
}
