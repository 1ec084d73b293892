package labels

import (
	"fmt"
	"slices"
	"strings"
	"testing"

	"fasciculo/labels/internal/ink"
	"fasciculo/model"
	"fasciculo/model/stationery"
)

func TestBarsAreAsHighAsTheirLengthAsksWhereTheStickerAllows(t *testing.T) {
	for _, name := range []string{"avery-l7163", "zweckform-3474", "roll-102x51"} {
		symbol := fullSheet(t, sheetNamed(name), Code128).Page(0).Symbols[0]
		if symbol.CellHeight < 0.15*ink.Width(symbol) {
			t.Errorf("%s: %.1f by %.1f mm", name, ink.Width(symbol), symbol.CellHeight)
		}
	}
}

func TestAGivenEdgeTakesThePlaceOfTheUsual(t *testing.T) {
	for _, edge := range []float64{2, 8} {
		job := Job{Sheet: sheetNamed("zweckform-3474"), Symbology: Code128, Edge: &stationery.Edge{Side: edge, End: edge}, Labels: []Label{{Code: paperCode}}}
		if x := plan(t, job).Page(0).Symbols[0].X; x < edge-1e-6 || x > edge+2 {
			t.Errorf("with %v mm the bars start at %.2f", edge, x)
		}
	}
}

func TestOneTypeSizeServesAJob(t *testing.T) {
	var spines []Label
	for _, callNumber := range []string{"R", "863.64 G216c 1967", "QA76.73.G63 D66 2016"} {
		spines = append(spines, Label{Lines: SpineLines(callNumber)})
	}
	texts := plan(t, Job{Sheet: sheetNamed("avery-l7651"), Labels: spines}).Page(0).Texts
	if slices.ContainsFunc(texts, func(text Text) bool { return text.Size != texts[0].Size }) {
		t.Errorf("got %+v", texts)
	}
}

func TestLinesGoByRankAndAreNamed(t *testing.T) {
	label := Label{Code: paperCode, Lines: []string{"Biblioteca", "Sur", "no. 9", "Sala"}, Styles: []Style{
		{Name: "library", Size: model.LargeText}, {Name: "title", Rank: 1}, {Name: "issue", Rank: 2, Bold: true}, {Name: "location"},
	}}
	layout := plan(t, Job{Sheet: sheetNamed("avery-5160"), Symbology: Code128, Labels: []Label{label}})
	texts := layout.Page(0).Texts
	if got := fmt.Sprint(layout.Warnings()); got != "[label.lines_dropped: library, location]" || texts[0].Text != "Sur" || !texts[1].Bold {
		t.Errorf("got %s and %+v", got, texts)
	}
}

func TestEachWayToSplitACallNumber(t *testing.T) {
	want := []string{"R/863.64|G216c|1967", "R/863.64|G216c|1967", "R|863.64|G216c|1967", "R/863.64|G216c 1967", "R/863.64 G216c 1967"}
	for i, split := range model.SpineSplits() {
		if got := strings.Join(SplitSpine("R/863.64 G216c 1967", split), "|"); got != want[i] {
			t.Errorf("%q gives %s", split, got)
		}
	}
	if got := SplitSpine("R 863.64 G2", model.SplitAtPoint); !slices.Equal(got, []string{"R", "863", ".64", "G2"}) {
		t.Errorf("got %q", got)
	}
}

func TestWhatIsNoPictureIsRefusedAsALogo(t *testing.T) {
	for _, file := range []string{"", "<svg/>", "\x89PNG\r\n\x1a\n"} {
		if _, err := ReadLogo([]byte(file), "logo"); fmt.Sprint(err) != "layout.not_a_picture: logo" {
			t.Errorf("%q gives %v", file, err)
		}
	}
}

// Windows is sent these dots.
func TestPagesDrawnDotForDotScan(t *testing.T) {
	for _, symbology := range Symbologies() {
		layout := fullSheet(t, sheetNamed(""), symbology)
		for _, dpi := range []float64{300, 600} {
			page := layout.pages(nil).Raster(0, dpi)
			r := raster{dpi: dpi, width: page.Rect.Dx(), height: page.Rect.Dy()}
			r.bits = make([]byte, r.height*((r.width+7)/8))
			for at, shade := range page.Pix {
				x, y := at%page.Stride, at/page.Stride
				r.bits[y*((r.width+7)/8)+x/8] |= ^shade & (0x80 >> (x % 8))
			}
			scanPage(t, layout, r)
		}
	}
}
