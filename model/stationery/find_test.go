package stationery

import "testing"

func TestASheetIsFoundByItsSizeOrItsGrid(t *testing.T) {
	address := Sheet{Paper: Letter, Columns: 3, Rows: 10, StickerWidth: 66.675, StickerHeight: 25.4}
	for text, want := range map[string]bool{
		"3x10": true, "10 × 3": true, "66,7 x 25,4 mm": true, "6.7x2.5cm": true, `1" x 2 5/8"`: true, "1 x 2-5/8": true, "1 por 2⅝ pulgadas": true,
		"2.625x1": true, "3x10 mm": false, "3x11": false, "70x25": false,
	} {
		if m, _, found := FindMeasure(text); !found || m.Fits(address) != want {
			t.Errorf("%s is %+v", text, m)
		}
	}
	if _, _, found := FindMeasure("avery 5160"); found {
		t.Error("a part number is no measure")
	}
}

func TestASizeGivesAGridInTheMiddleOfThePaper(t *testing.T) {
	s, fits := Measure{A: 25.4, B: 70}.Grid(A4)
	if !fits || s.Columns != 3 || s.Rows != 11 || Millimetres(s.Left)+" "+Millimetres(s.Top) != "0 8.8" {
		t.Errorf("got %+v", s)
	}
	m, _, _ := FindMeasure("4 columnas y 12 filas")
	if s, fits = m.Grid(A4); !fits || s.Columns != 4 || s.Rows != 12 || s.StickerWidth != 52.5 {
		t.Errorf("got %+v", s)
	}
}
