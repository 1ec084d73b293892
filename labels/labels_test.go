package labels

import (
	"bytes"
	"context"
	"fmt"
	"image"
	"image/png"
	"math"
	"os"
	"os/exec"
	"path/filepath"
	"slices"
	"strconv"
	"strings"
	"testing"

	"github.com/makiuchi-d/gozxing"
	"github.com/makiuchi-d/gozxing/oned"

	"fasciculo/model/isbd"
	"fasciculo/model/issuecode"
)

const paperCode = "IIG00189294200905600009--0201+6"

func must[T any](value T, err error) T {
	if err != nil {
		panic(err)
	}
	return value
}

// variedLabels returns labels whose codes all differ, and use every sign.
func variedLabels(n int) []Label {
	numbers := []string{"9", "enero-marzo", "11/12", "mayo", "2b", "septiembre", "207-208"}
	list := make([]Label, n)
	for i := range list {
		code, _ := issuecode.Make(issuecode.Request{
			Library: "WQZ", Title: []string{"0031899X", "RAC", "JKVYFGHU"}[i%3], NoCheck: i%5 == 4,
			Issue: issuecode.Issue{Year: strconv.Itoa(1900 + i%200), Volume: strconv.Itoa(i / 200), Number: numbers[i%7], Kind: issuecode.Kinds()[i%4]},
		})
		list[i] = Label{Code: code.String(), Title: "Revista de investigación ñ Наука Ελλάς", Issue: "v. 56, no. 9 (2009)"}
	}
	return list
}

func savePDF(t *testing.T, layout interface {
	PDF(context.Context) ([]byte, error)
}) string {
	t.Helper()
	path := filepath.Join(t.TempDir(), "labels.pdf")
	if err := Save(path, must(layout.PDF(t.Context()))); err != nil {
		t.Fatal(err)
	}
	return path
}

// tool runs one of the outside programs that `make test` installs.
func tool(t *testing.T, name string, args ...string) []byte {
	t.Helper()
	out, err := exec.Command(name, args...).Output()
	if err != nil {
		t.Fatalf("%s %q: %v\n%s", name, args, err, out)
	}
	return out
}

// raster is a page as a black-and-white printer would put it on paper.
type raster struct {
	image.Image
	dpi  float64
	path string
}

func rasterise(t *testing.T, pdf string, page, dpi int) raster {
	t.Helper()
	base, number := strings.TrimSuffix(pdf, ".pdf"), strconv.Itoa(page)
	tool(t, "pdftoppm", "-mono", "-png", "-singlefile", "-r", strconv.Itoa(dpi), "-f", number, "-l", number, pdf, base)
	return raster{Image: must(png.Decode(bytes.NewReader(must(os.ReadFile(base + ".png"))))), dpi: float64(dpi), path: base + ".png"}
}

func (r raster) crop(area Rect) image.Image {
	at := func(mm float64) int { return int(math.Round(mm / 25.4 * r.dpi)) }
	return r.Image.(interface {
		SubImage(image.Rectangle) image.Image
	}).SubImage(image.Rect(at(area.X), at(area.Y), at(area.X+area.Width), at(area.Y+area.Height)))
}

// scan returns what a scanner reads on one sticker, or "".
func (r raster) scan(sticker Rect) string {
	bitmap := must(gozxing.NewBinaryBitmapFromImage(r.crop(sticker)))
	result, err := oned.NewCode39Reader().Decode(bitmap, nil)
	if err != nil {
		return ""
	}
	return result.GetText()
}

func wideSheets() []Sheet {
	return slices.DeleteFunc(Sheets(), func(s Sheet) bool { return s.Columns != 2 })
}

func TestEveryStickerOfEverySheetScansAt300DPI(t *testing.T) {
	for _, sheet := range wideSheets() {
		t.Run(sheet.Name, func(t *testing.T) {
			t.Parallel()
			list := variedLabels(sheet.Stickers())
			page := rasterise(t, savePDF(t, must(Plan(Job{Sheet: sheet, Labels: list}))), 1, 300)
			byZbar := strings.Fields(string(tool(t, "zbarimg", "--quiet", "--raw", "--nodbus", page.path)))
			for i, label := range list {
				if got := page.scan(sheet.Sticker(i + 1)); got != label.Code || !slices.Contains(byZbar, label.Code) {
					t.Errorf("sticker %d: read %q, want %q; zbar read it: %v", i+1, got, label.Code, slices.Contains(byZbar, label.Code))
				}
			}
		})
	}
}

func TestStartSkipsStickersOnTheFirstPageOnly(t *testing.T) {
	sheet, list := must(SheetNamed("")), variedLabels(10)
	layout := must(Plan(Job{Sheet: sheet, Start: 7, Labels: list}))
	if layout.Pages() != 2 || layout.UsedOnLastPage() != 2 {
		t.Errorf("%d pages, %d used", layout.Pages(), layout.UsedOnLastPage())
	}
	pdf := savePDF(t, layout)
	first := rasterise(t, pdf, 1, 300)
	got := []string{first.scan(sheet.Sticker(6)), first.scan(sheet.Sticker(7)), rasterise(t, pdf, 2, 300).scan(sheet.Sticker(1))}
	if want := []string{"", list[0].Code, list[8].Code}; !slices.Equal(got, want) {
		t.Errorf("got %q, want %q", got, want)
	}
}

func TestBarsKeepTheirLimits(t *testing.T) {
	const slack = 1e-6
	long := Label{Code: paperCode, Title: strings.Repeat("Título larguísimo ", 20), Issue: strings.Repeat("W", 200)}
	for _, sheet := range wideSheets() {
		for _, number := range []int{1, sheet.Stickers()} {
			layout := must(Plan(Job{Sheet: sheet, Start: number, Labels: []Label{long}}))
			page, sticker := layout.Page(0), sheet.Sticker(number)
			first, last := page.Bars[0], page.Bars[len(page.Bars)-1]
			narrow, wide := first.Width, page.Bars[2].Width // The start character is narrow, narrow, wide.
			left, right := first.X, last.X+last.Width
			fail := func(what string) { t.Errorf("%s, sticker %d: %s", sheet.Name, number, what) }
			if narrow < 0.19 || narrow > 0.33 || wide/narrow < 2.2-slack || first.Height < 8 {
				fail(fmt.Sprintf("bars of %.3f and %.3f by %.1f", narrow, wide, first.Height))
			}
			if margin := min(left-sticker.X, sticker.X+sticker.Width-right); margin < 10*narrow+1-slack {
				fail("no room for the quiet zone")
			}
			if min(left, sheet.PaperWidth-right, first.Y, sheet.PaperHeight-first.Y-first.Height) < 4-slack {
				fail("bars at the edge of the paper")
			}
			for _, text := range page.Texts {
				top, bottom, end := text.Y-0.93*text.Size, text.Y+0.24*text.Size, text.X+layout.text.width(text.Text, text.Size)
				if bottom > first.Y && top < first.Y+first.Height || text.X < sticker.X || end > sticker.X+sticker.Width || top < sticker.Y || bottom > sticker.Y+sticker.Height {
					fail("text out of place: " + text.Text)
				}
			}
		}
	}
}

func TestDefaultSheetUsesTheWidestBarsThatFit(t *testing.T) {
	bars := must(Plan(Job{Sheet: must(SheetNamed("")), Labels: []Label{{Code: paperCode}}})).Page(0).Bars
	if math.Abs(bars[0].Width-0.2076) > 0.0001 {
		t.Errorf("narrow bar is %.4f mm", bars[0].Width)
	}
}

func TestUnreadableJobIsRefused(t *testing.T) {
	sheet := must(SheetNamed(""))
	for want, job := range map[string]Job{
		"label.too_narrow: " + paperCode + ", avery-l7160, avery-l7163,": {Sheet: must(SheetNamed("avery-l7160")), Labels: []Label{{Code: paperCode}}},
		"label.not_code39": {Sheet: sheet, Labels: []Label{{Code: "añ"}}},
		"label.too_long":   {Sheet: sheet, Labels: []Label{{Code: paperCode + paperCode}}},
		"label.start":      {Sheet: sheet, Start: 15},
	} {
		if _, err := Plan(job); err == nil || !strings.HasPrefix(err.Error(), want) {
			t.Errorf("got %v, want %s", err, want)
		}
	}
}

func TestPDFIsSoundAndHoldsItsTextAndNoPictures(t *testing.T) {
	layout := must(Plan(Job{Sheet: must(SheetNamed("")), Labels: []Label{{Code: paperCode, Title: "An\u0303o (Наука) \\ 科😀\xff", Issue: "v. 56"}}}))
	if got := fmt.Sprint(layout.Warnings()); got != "[label.missing_glyphs: 科😀]" {
		t.Errorf("warnings: %s", got)
	}
	path := savePDF(t, layout)
	tool(t, "qpdf", "--check", path)
	text := string(tool(t, "pdftotext", path, "-"))
	for _, want := range []string{"Año (Наука) \\ ??", "v. 56", paperCode} {
		if !strings.Contains(text, want) {
			t.Errorf("%q is not in %q", want, text)
		}
	}
	if pdf := must(os.ReadFile(path)); bytes.Contains(pdf, []byte("/Subtype /Image")) || !bytes.Contains(pdf, []byte("/PrintScaling /None")) {
		t.Error("the PDF has a picture, or may be scaled")
	}
}

func TestSaveReplacesOnlyAPDF(t *testing.T) {
	path := filepath.Join(t.TempDir(), "catalogue.db")
	if err := os.WriteFile(path, []byte("SQLite format 3"), 0o600); err != nil {
		t.Fatal(err)
	}
	if err := Save(path, []byte("%PDF-")); err == nil || string(must(os.ReadFile(path))) != "SQLite format 3" {
		t.Errorf("got %v", err)
	}
}

func TestEverySheetIsCentredOnItsPaper(t *testing.T) {
	for _, s := range Sheets() {
		last := s.Sticker(s.Stickers())
		if math.Abs(s.PaperWidth-last.X-last.Width-s.Left) > 0.05 || math.Abs(s.PaperHeight-last.Y-last.Height-s.Top) > 0.05 {
			t.Errorf("%s ends at %+v", s.Name, last)
		}
	}
}

func TestArabicIsJoinedAndRightToLeftTextTurnedRound(t *testing.T) {
	if got, want := visual(shape("لاب 12"), true), "12 \ufe8f\ufefb"; got != want {
		t.Errorf("got %+q, want %+q", got, want)
	}
	if got, want := shape("كتب"), "\ufedb\ufe98\ufe90"; got != want {
		t.Errorf("got %+q, want %+q", got, want)
	}
}

func describe(title string, notes int) isbd.Description {
	elements := []isbd.Element{{Kind: isbd.Heading, Text: "Rulfo, Juan"}, {Kind: isbd.Title, Text: title}, {Kind: isbd.Extent, Text: "151 p."}}
	return isbd.Description{Elements: append(elements, slices.Repeat([]isbd.Element{{Kind: isbd.Note, Text: "Una nota"}}, notes)...)}
}

func TestLongDescriptionGoesOnToAnotherCard(t *testing.T) {
	descriptions := []isbd.Description{describe("El llano en llamas", 15), describe(strings.Repeat("x", 300), 0)}
	cards := must(Cards(descriptions, Card))
	path := savePDF(t, cards)
	if info := string(tool(t, "pdfinfo", path)); !strings.Contains(info, "354.33 x 212.6") || len(cards.pages) != 3 {
		t.Errorf("%d cards: %s", len(cards.pages), info)
	}
	text := string(tool(t, "pdftotext", "-layout", path, "-"))
	if !strings.Contains(text, "2/2") || strings.Count(text, "Una nota") != 15 || strings.Count(text, "x") != 300 || !strings.HasPrefix(text, "Rulfo, Juan\n") {
		t.Errorf("the cards say %q", text)
	}
	if sheet := must(Cards(descriptions, A4)); len(sheet.pages) != 1 || len(sheet.pages[0].Bars) != 12 {
		t.Errorf("%d sheets", len(sheet.pages))
	}
}

func TestBibliographyKeepsEveryEntryInsideItsMargins(t *testing.T) {
	document := must(Bibliography("Bibliografía", slices.Repeat([]isbd.Description{describe("Pedro Páramo", 20)}, 30), Letter))
	for _, page := range document.pages {
		for _, text := range page.Texts[1:] {
			if text.X < 22 || text.Y > Letter.Height-22 || text.X+document.text.width(text.Text, text.Size) > Letter.Width-21 {
				t.Fatalf("%+v is out of place", text)
			}
		}
	}
	if text := string(tool(t, "pdftotext", savePDF(t, document), "-")); strings.Count(text, "Pedro Páramo") != 30 || len(document.pages) < 3 {
		t.Errorf("%d pages: %q", len(document.pages), text)
	}
}
