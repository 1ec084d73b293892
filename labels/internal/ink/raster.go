package ink

import (
	"image"
	"image/color"
	"math"
	"slices"

	"golang.org/x/image/draw"
	"golang.org/x/image/font"
	"golang.org/x/image/math/fixed"

	"fasciculo/model/stationery"
)

// Raster returns a page in black and white at some dots an inch, corrected for the printer. Each bar is a whole number of dots wide.
func (j Job) Raster(number int, dpi float64) *image.Gray {
	scale, c, page := dpi/25.4, j.Calibration, j.LayOut(number)
	sheet := image.NewGray(image.Rect(0, 0, int(math.Round(j.Paper.Width*scale)), int(math.Round(j.Paper.Height*scale))))
	for i := range sheet.Pix {
		sheet.Pix[i] = 0xff
	}
	at := func(x, y float64) (float64, float64) {
		return scale * (x - c.Offset.X) / (1 + c.Stretch.X), scale * (y - c.Offset.Y) / (1 + c.Stretch.Y)
	}
	dots := func(r stationery.Rect) image.Rectangle {
		left, top := at(r.X, r.Y)
		right, bottom := at(r.X+r.Width, r.Y+r.Height)
		corner := image.Pt(int(math.Round(left)), int(math.Round(top)))
		return image.Rectangle{corner, image.Pt(corner.X+max(1, int(math.Round(right-left))), max(corner.Y+1, int(math.Round(bottom))))}
	}
	rules := slices.Clone(page.Rules)
	for _, symbol := range page.Symbols {
		rules = append(rules, symbol.Bars()...)
	}
	for _, r := range rules {
		draw.Draw(sheet, dots(r), image.Black, image.Point{}, draw.Src)
	}
	faces := map[Text]font.Face{}
	for _, text := range page.Texts {
		style := Text{Size: text.Size, Bold: text.Bold}
		if faces[style] == nil {
			faces[style] = Face(text.Size*scale/(1+c.Stretch.X), text.Bold)
		}
		x, y := at(text.X, text.Y)
		(&font.Drawer{Dst: sheet, Src: image.Black, Face: faces[style], Dot: fixed.Point26_6{X: fixed.Int26_6(x * 64), Y: fixed.Int26_6(y * 64)}}).DrawString(text.Text)
	}
	for _, p := range page.Pictures {
		grey := image.NewGray(dots(p.Rect))
		draw.ApproxBiLinear.Scale(grey, grey.Rect, p.Image, p.Image.Rect, draw.Src, nil)
		dithered := image.NewPaletted(grey.Rect, color.Palette{color.Black, color.White})
		draw.FloydSteinberg.Draw(dithered, grey.Rect, grey, grey.Rect.Min)
		draw.Draw(sheet, grey.Rect, dithered, grey.Rect.Min, draw.Src)
	}
	for i, shade := range sheet.Pix {
		sheet.Pix[i] = shade >> 7 * 0xff
	}
	return sheet
}
