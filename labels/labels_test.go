package labels

import (
	"bytes"
	"context"
	"errors"
	"fmt"
	"math"
	"os"
	"os/exec"
	"slices"
	"strconv"
	"strings"
	"testing"

	"fasciculo/labels/internal/ink"
	"fasciculo/model/issuecode"
	"fasciculo/model/stationery"
)

const paperCode = "IIG00189294200905600009--0201+6"

// variedLabels returns labels whose codes all differ, and use every sign.
func variedLabels(n int) []Label {
	numbers := []string{"9", "enero-marzo", "11/12", "mayo", "2b", "septiembre", "207-208"}
	list := make([]Label, n)
	for i := range list {
		code, _ := issuecode.Make(issuecode.Request{
			Library: "WQZ", Title: []string{"0031899X", "RAC", "JKVYFGHU"}[i%3], NoCheck: i%5 == 4,
			Issue: issuecode.Issue{
				Year: strconv.Itoa(1900 + i%200), Volume: strconv.Itoa(i / 200), Number: numbers[i%7], Kind: issuecode.Kinds()[i%4],
			},
		})
		list[i] = Label{
			Code: code.String(), Short: fmt.Sprintf("%06d", 7919*i%1000000),
			Lines: []string{"Revista de investigación ñ Наука Ελλάς", "v. 56, no. 9 (2009)"},
		}
	}
	return list
}

func sheetNamed(name string) stationery.Sheet { return must(SheetNamed(name)) }

func plan(t *testing.T, job Job) *Layout {
	t.Helper()
	return must(Plan(t.Context(), job))
}

// fullSheet returns a page of labels, with the paper's kind of code where the
// varied ones are too long, or nil where the symbology does not fit at all.
func fullSheet(t *testing.T, sheet stationery.Sheet, symbology Symbology) *Layout {
	t.Helper()
	job := Job{Sheet: sheet, Symbology: symbology, Labels: variedLabels(sheet.Stickers())}
	if layout, err := Plan(t.Context(), job); err == nil {
		return layout
	}
	for i := range job.Labels {
		job.Labels[i].Code = fmt.Sprintf("IIG0018929420090560%04d--0201+6", i)
	}
	layout, err := Plan(t.Context(), job)
	if err != nil && (symbology != Code128 || sheet.StickerWidth > 63) {
		t.Fatal(err)
	}
	return layout
}

func TestEveryStickerOfEverySheetScansWithItsEdgesBlanked(t *testing.T) {
	for _, sheet := range Sheets() {
		for _, symbology := range Symbologies() {
			t.Run(sheet.Name+"/"+string(symbology), func(t *testing.T) {
				t.Parallel()
				layout := fullSheet(t, sheet, symbology)
				if layout == nil {
					return
				}
				pdf := savePDF(t, layout)
				for _, dpi := range []int{300, 600} {
					page := rasterise(t, pdf, 1, dpi)
					page.blank = page.dots(stationery.UsualEdge) - 1
					scanPage(t, layout, page)
				}
			})
		}
	}
}

func scanPage(t *testing.T, layout *Layout, page raster) {
	t.Helper()
	symbology := layout.job.Symbology
	for i, symbol := range layout.Page(0).Symbols {
		sticker, want := layout.Sheet().Sticker(i+1), layout.job.Labels[i].Code
		if symbology == ShortCode39 || symbology == Code39 && !FitsFullCode(layout.Sheet()) {
			want = layout.job.Labels[i].Short
		}
		// A line scanner sweeps the whole width of the sticker, so it meets anything in a quiet zone.
		height := float64(ink.CellsOf(symbol).Rows) * symbol.CellHeight
		area := stationery.Rect{X: sticker.X, Y: symbol.Y + height/2, Width: sticker.Width, Height: 0.2}
		if quiet := symbol.CellWidth; symbology == DataMatrix {
			area = stationery.Rect{X: symbol.X - quiet, Y: symbol.Y - quiet, Width: ink.Width(symbol) + 2*quiet, Height: height + 2*quiet}
		}
		if got := page.scan(symbology, area); got != want {
			t.Errorf("%v dpi, sticker %d: read %q, want %q", page.dpi, i+1, got, want)
		}
		if page.dpi < 600 {
			continue
		}
		across, down := page.ink(area), page.ink(stationery.Rect{X: symbol.X, Y: symbol.Y - 0.3, Width: 0.15, Height: height + 0.6})
		isOuter := min(sticker.X, layout.Sheet().Width-sticker.X-sticker.Width) < stationery.UsualEdge
		centred := symbology == DataMatrix || isOuter || math.Abs(across.X+across.Width/2-sticker.X-sticker.Width/2) <= 0.1
		if !centred ||
			max(math.Abs(across.X-symbol.X), math.Abs(across.Width-ink.Width(symbol)),
				math.Abs(down.Y-symbol.Y), math.Abs(down.Height-height)) > 0.1 {
			t.Errorf("sticker %d: ink at %+v and %+v, for %v, %v", i+1, across, down, symbol.X, symbol.Y)
		}
	}
}

func TestASecondScannerReadsTheLinearSymbologies(t *testing.T) {
	for name, symbology := range map[string]Symbology{
		"avery-l7163": Code39, "avery-5161": Code39, "avery-l7651": ShortCode39, "avery-l7160": Code128,
	} {
		layout := fullSheet(t, sheetNamed(name), symbology)
		zbar := exec.Command("zbarimg", "--quiet", "--raw", "--nodbus", "-")
		zbar.Stdin = bytes.NewReader(rasterise(t, savePDF(t, layout), 1, 300).file)
		read := strings.Fields(string(must(zbar.Output())))
		for _, label := range layout.job.Labels {
			if !slices.Contains(read, label.Code) && !slices.Contains(read, label.Short) {
				t.Errorf("%s: %s was not read", name, label.Code)
			}
		}
	}
}

func TestUsedStickersAreSkippedOnTheFirstPageOnly(t *testing.T) {
	sheet, list := sheetNamed(""), variedLabels(10)
	layout := plan(t, Job{Sheet: sheet, Used: append(must(StartAt(sheet, "7")), 9), Labels: list})
	if layout.Pages() != 2 || !slices.Equal(layout.LeavesUsed(), []int{1, 2, 3}) {
		t.Errorf("%d pages, leaving %v", layout.Pages(), layout.LeavesUsed())
	}
	pdf := savePDF(t, layout)
	first, got := rasterise(t, pdf, 1, 300), []string{rasterise(t, pdf, 2, 300).scan(Code39, sheet.Sticker(1))}
	for _, sticker := range []int{6, 7, 9, 10} {
		got = append(got, first.scan(Code39, sheet.Sticker(sticker)))
	}
	if want := []string{list[7].Code, "", list[0].Code, "", list[2].Code}; !slices.Equal(got, want) {
		t.Errorf("got %q, want %q", got, want)
	}
	if left := plan(t, Job{Sheet: sheet, Used: []int{5}, Labels: list[:2]}).LeavesUsed(); !slices.Equal(left, []int{1, 2, 5}) {
		t.Errorf("a short job leaves %v", left)
	}
}

func TestInkKeepsItsLimitsOnEverySheet(t *testing.T) {
	long := Label{Code: paperCode, Short: "000123", Lines: slices.Repeat([]string{strings.Repeat("Título larguísimo ", 20)}, 5)}
	for _, sheet := range Sheets() {
		for _, symbology := range Symbologies() {
			layout, err := Plan(t.Context(), Job{
				Sheet: sheet, Symbology: symbology, Labels: slices.Repeat([]Label{long}, sheet.Stickers()),
			})
			if err != nil {
				continue
			}
			page := layout.Page(0)
			for _, i := range []int{0, sheet.Stickers() - 1} {
				each := len(page.Texts) / sheet.Stickers()
				if fault := limitBroken(layout, sheet.Sticker(i+1), page.Symbols[i], page.Texts[i*each:(i+1)*each]); fault != "" {
					t.Errorf("%s, %s, sticker %d: %s", sheet.Name, symbology, i+1, fault)
				}
			}
		}
	}
}

func limitBroken(layout *Layout, sticker stationery.Rect, symbol Symbol, texts []Text) string {
	const slack = 1e-6
	sheet, narrow, height := layout.Sheet(), layout.Finest(), float64(ink.CellsOf(symbol).Rows)*symbol.CellHeight
	quiet := stationery.Rect{X: symbol.X - 10*narrow, Y: symbol.Y, Width: ink.Width(symbol) + 20*narrow, Height: height}
	if layout.job.Symbology == DataMatrix {
		quiet = stationery.Rect{X: symbol.X - narrow, Y: symbol.Y - narrow, Width: height + 2*narrow, Height: height + 2*narrow}
	} else if bars := symbol.Bars(); narrow < 0.19 || narrow > 0.33+slack || height < 5 ||
		len(bars) == 165 && (height < 8 || bars[2].Width/narrow < 2.2-slack) {
		return fmt.Sprintf("bars of %.3f by %.1f", narrow, height)
	}
	if quiet.X < sticker.X+1-slack || quiet.X+quiet.Width > sticker.X+sticker.Width-1+slack {
		return "no room for the quiet zone"
	}
	if min(symbol.X, sheet.Width-symbol.X-ink.Width(symbol), symbol.Y, sheet.Height-symbol.Y-height) < stationery.UsualEdge-slack {
		return "bars at the edge of the paper"
	}
	for _, text := range texts {
		top, bottom, end := text.Y-0.93*text.Size, text.Y+0.24*text.Size, text.X+layout.text.Width(text.Text, text.Size)
		inQuiet := bottom > quiet.Y && top < quiet.Y+quiet.Height && text.X < quiet.X+quiet.Width
		if inQuiet || text.Size < 1.7 || text.X < sticker.X || end > sticker.X+sticker.Width ||
			top < sticker.Y || bottom > sticker.Y+sticker.Height {
			return fmt.Sprintf("text out of place: %+v", text)
		}
	}
	return ""
}

func TestDefaultSheetUsesTheWidestBarsThatFit(t *testing.T) {
	if narrow := plan(t, Job{Sheet: sheetNamed(""), Labels: []Label{{Code: paperCode}}}).Finest(); math.Abs(narrow-0.2076) > 0.0001 {
		t.Errorf("narrow bar is %.4f mm", narrow)
	}
}

func TestUnreadableJobIsRefusedWithWhatWouldWork(t *testing.T) {
	sheet := sheetNamed("")
	for want, job := range map[string]Job{
		"label.unreadable: " + paperCode + ", avery-l7160, code128, datamatrix, avery-l7163,": {
			Sheet: sheetNamed("avery-l7160"), Labels: []Label{{Code: paperCode}},
		},
		"label.unreadable: " + paperCode + ", avery-l7651, code39-short, datamatrix,": {
			Sheet: sheetNamed("avery-l7651"), Symbology: Code128, Labels: []Label{{Code: paperCode, Short: "1"}},
		},
		"label.not_encodable: AÑ": {Sheet: sheet, Symbology: Code128, Labels: []Label{{Code: "AÑ"}}},
		"label.not_encodable: ab": {Sheet: sheet, Labels: []Label{{Code: "AB"}, {Code: "ab"}}},
		"label.spine_too_long":    {Sheet: sheetNamed("avery-5167"), Labels: []Label{{Lines: []string{strings.Repeat("9", 50)}}}},
	} {
		if _, err := Plan(t.Context(), job); err == nil || !strings.HasPrefix(err.Error(), want) {
			t.Errorf("got %v, want %s", err, want)
		}
	}
}

func TestCallNumberIsSplitIntoLinesAndNeverCut(t *testing.T) {
	for callNumber, want := range map[string]string{
		"863.64 G216c 1967": "863.64|G216c|1967", "QA76.73.G63 D66 2016": "QA|76.73|.G63|D66|2016", "R": "R", "B12": "B12",
	} {
		lines := SpineLines(callNumber)
		var printed []string
		for _, text := range plan(t, Job{Sheet: sheetNamed("avery-5167"), Labels: []Label{{Lines: lines}}}).Page(0).Texts {
			printed = append(printed, strings.Fields(text.Text)...)
		}
		if strings.Join(lines, "|") != want || !slices.Equal(printed, lines) {
			t.Errorf("%s: split as %q, printed as %q", callNumber, lines, printed)
		}
	}
}

func TestCalibrationUndoesAPrintersError(t *testing.T) {
	sheet := sheetNamed("")
	// This printer lands 6 mm low and 1 mm to the left, and loses 1% of the height.
	printer := func(p stationery.Point) stationery.Point { return stationery.Point{X: p.X - 1, Y: 6 + 0.99*p.Y} }
	centre := func(page raster, near stationery.Point) stationery.Point {
		arm := page.ink(stationery.Rect{X: near.X + 2, Y: near.Y - 0.6, Width: 1, Height: 1.2})
		stem := page.ink(stationery.Rect{X: near.X - 0.6, Y: near.Y + 2, Width: 1.2, Height: 1})
		return stationery.Point{X: stem.X + stem.Width/2, Y: arm.Y + arm.Height/2}
	}
	a, b := sheet.Marks()
	test := rasterise(t, savePDF(t, TestPage(sheet, stationery.Calibration{}, "Prueba")), 1, 600)
	calibration := must(sheet.Calibrate(printer(centre(test, a)), printer(centre(test, b))))

	layout := plan(t, Job{Sheet: sheet, Calibration: calibration, Used: must(StartAt(sheet, "14")), Labels: []Label{{Code: paperCode}}})
	want := layout.Page(0).Symbols[0]
	bar := rasterise(t, savePDF(t, layout), 1, 600).ink(stationery.Rect{X: want.X - 2, Y: want.Y - 10, Width: 4, Height: 30})
	if got := printer(stationery.Point{X: bar.X, Y: bar.Y}); math.Abs(got.X-want.X) > 0.1 || math.Abs(got.Y-want.Y) > 0.1 {
		t.Errorf("lands at %+v, want %v, %v", got, want.X, want.Y)
	}
	if _, err := sheet.Calibrate(b, a); err == nil {
		t.Error("swapped measurements were taken")
	}
}

func TestPDFIsSoundAndHoldsItsTextAndNoPictures(t *testing.T) {
	layout := plan(t, Job{
		Sheet: sheetNamed(""), Labels: []Label{{Code: paperCode, Lines: []string{"An\u0303o (Наука) \\ 科😀\xff", "Ελλάς"}}},
	})
	if got := fmt.Sprint(layout.Warnings()); got != "[label.missing_glyphs: 科😀]" {
		t.Errorf("warnings: %s", got)
	}
	path := savePDF(t, layout)
	tool(t, "qpdf", "--check", path)
	text := string(tool(t, "pdftotext", path, "-"))
	for _, want := range []string{"Año (Наука) \\ ??", "Ελλάς", paperCode} {
		if !strings.Contains(text, want) {
			t.Errorf("%q is not in %q", want, text)
		}
	}
	if pdf := must(os.ReadFile(path)); bytes.Contains(pdf, []byte("/Subtype /Image")) ||
		!bytes.Contains(pdf, []byte("/PrintScaling /None")) {
		t.Error("the PDF has a picture, or may be scaled")
	}
}

func TestJobReportsProgressAndCanBeCancelled(t *testing.T) {
	ctx, cancel := context.WithCancel(t.Context())
	var shares []float64
	_, err := plan(t, Job{Sheet: sheetNamed(""), Labels: variedLabels(56)}).PDF(ctx, func(done float64) {
		shares = append(shares, done)
		if done >= 0.5 {
			cancel()
		}
	})
	if !errors.Is(err, context.Canceled) || !slices.Equal(shares, []float64{0.25, 0.5}) {
		t.Errorf("got %v after %v", err, shares)
	}
}
