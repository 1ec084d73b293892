package labels

import (
	"bytes"
	"compress/gzip"
	"fmt"
	"math"
	"os"
	"path/filepath"
	"slices"
	"strings"
	"testing"

	"fasciculo/model/stationery"
)

func TestEveryBuiltInSheetIsSoundAndCentred(t *testing.T) {
	for _, s := range Sheets() {
		last := s.Sticker(s.Stickers())
		if s.Check() != nil || math.Abs(s.Width-last.X-last.Width-s.Left) > 0.05 || math.Abs(s.Height-last.Y-last.Height-s.Top) > 0.05 {
			t.Errorf("%s ends at %+v: %v", s.Name, last, s.Check())
		}
	}
}

func TestGridMustFitItsPaper(t *testing.T) {
	for want, change := range map[string]func(*stationery.Sheet){
		"sheet.too_tall: 22.95": func(s *stationery.Sheet) { s.Rows = 8 },
		"sheet.too_wide: 5.7":   func(s *stationery.Sheet) { s.Left = 15 },
		"sheet.overlap":         func(s *stationery.Sheet) { s.PitchX = 2.5 },
		"sheet.count: 1000":     func(s *stationery.Sheet) { s.Columns = 0 },
		"sheet.small: 5":        func(s *stationery.Sheet) { s.StickerHeight = math.NaN() },
	} {
		sheet := sheetNamed("")
		change(&sheet)
		if got := fmt.Sprint(sheet.Check()); got != want {
			t.Errorf("got %s, want %s", got, want)
		}
	}
}

const madeUpTemplates = `<?xml version="1.0"?><Glabels-templates xmlns="http://glabels.org/xmlns/3.0/">
<Template brand="Marca" part="2" equiv="1"/>
<Template brand="Marca" part="1" size="US-Letter"><Label-rectangle width="2in" height="72">
  <Layout nx="1" ny="2" x0="10mm" y0="1cm" dx="0" dy="1in"/><Layout nx="1" ny="1" x0="100mm" y0="10mm" dx="0" dy="0"/></Label-rectangle></Template>
<Template brand="Marca" part="Rollo" size="Other" width="36mm" height="89mm"><Label-rectangle width="36mm" height="89mm">
  <Layout nx="1" ny="1" x0="0" y0="0" dx="0" dy="0"/></Label-rectangle></Template>
<Template brand="Marca" part="Disco" size="A4"><Label-cd radius="58mm"/></Template>
</Glabels-templates>`

func TestGLabelsTemplatesAreRead(t *testing.T) {
	var packed bytes.Buffer
	writer := gzip.NewWriter(&packed)
	must(writer.Write([]byte(madeUpTemplates)))
	must(0, writer.Close())
	for _, data := range [][]byte{[]byte(madeUpTemplates), packed.Bytes()} {
		sheets, skipped, err := ReadGLabels(data)
		if err != nil || len(sheets) != 3 || !slices.Equal(skipped, []string{"Marca Disco"}) {
			t.Fatalf("%+v, %q, %v", sheets, skipped, err)
		}
		if s := sheets[0]; s.Name != "marca-2" || s.Stickers() != 3 ||
			s.Sticker(2) != (stationery.Rect{X: 100, Y: 10, Width: 50.8, Height: 25.4}) {
			t.Errorf("got %+v", s)
		}
		if roll := sheets[2]; roll.Width != 89 || roll.StickerHeight != 36 {
			t.Errorf("got %+v", roll)
		}
	}
	for data, want := range map[string]string{"<svg/>": "sheet.glabels_foreign", madeUpTemplates[:300]: "sheet.glabels_damaged: 4"} {
		if _, _, err := ReadGLabels([]byte(data)); fmt.Sprint(err) != want {
			t.Errorf("got %v, want %s", err, want)
		}
	}
}

func TestDebiansGLabelsTemplatesAreRead(t *testing.T) {
	files := must(filepath.Glob("/usr/share/libglabels-*/templates/*-templates.xml"))
	if len(files) == 0 {
		t.Skip("glabels-data is not installed")
	}
	var (
		all     []stationery.Sheet
		skipped int
	)
	for _, file := range files {
		sheets, names, err := ReadGLabels(must(os.ReadFile(file)))
		if err != nil {
			t.Errorf("%s: %v", file, err)
		}
		all, skipped = append(all, sheets...), skipped+len(names)
	}
	t.Logf("%d sheets read, %d skipped", len(all), skipped)
	at := slices.IndexFunc(all, func(s stationery.Sheet) bool { return strings.HasPrefix(s.Name, "avery-l7163") })
	if at < 0 || all[at].Stickers() != 14 || !FitsFullCode(all[at]) || len(all) < 6*skipped {
		t.Errorf("%d sheets read, %d skipped, L7163 at %d", len(all), skipped, at)
	}
}

func FuzzReadGLabels(f *testing.F) {
	f.Add([]byte(madeUpTemplates))
	f.Fuzz(func(t *testing.T, data []byte) {
		sheets, _, _ := ReadGLabels(data)
		for _, sheet := range sheets {
			if _, err := Plan(t.Context(), Job{Sheet: sheet}); err != nil {
				t.Errorf("%+v: %v", sheet, err)
			}
		}
	})
}
