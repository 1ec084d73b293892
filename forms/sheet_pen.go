package forms

import (
	"image"
	"image/color"
	"image/draw"
	"math"

	"golang.org/x/image/font"
	"golang.org/x/image/math/fixed"

	"fasciculo/labels"
	"fasciculo/model/stationery"
)

// paperPen draws in millimetres.
type paperPen struct {
	picture          *image.RGBA
	scale, left, top float64
	faces            map[typeface]font.Face
}

type typeface struct {
	size float64
	bold bool
}

func (p paperPen) pixels(r stationery.Rect) image.Rectangle {
	at := func(mm float64) int { return int(math.Round(mm * p.scale)) }
	return image.Rect(at(r.X), at(r.Y), at(r.X+r.Width), at(r.Y+r.Height)).Add(image.Pt(int(p.left), int(p.top)))
}

func (p paperPen) box(r stationery.Rect, fill color.Color) {
	draw.Draw(p.picture, p.pixels(r), image.NewUniform(edgeColour), image.Point{}, draw.Src)
	draw.Draw(p.picture, p.pixels(r).Inset(1), image.NewUniform(fill), image.Point{}, draw.Src)
}

// bar darkens each pixel by the share of it that the bar covers,
// since a bar is often narrower than a pixel.
func (p paperPen) bar(r stationery.Rect) {
	left, top := p.left+r.X*p.scale, p.top+r.Y*p.scale
	right, bottom := left+r.Width*p.scale, top+r.Height*p.scale
	for x := math.Floor(left); x < right; x++ {
		for y := math.Floor(top); y < bottom; y++ {
			ink := 255 * (min(right, x+1) - max(left, x)) * (min(bottom, y+1) - max(top, y))
			grey := uint8(max(0, float64(p.picture.RGBAAt(int(x), int(y)).R)-ink))
			p.picture.SetRGBA(int(x), int(y), color.RGBA{R: grey, G: grey, B: grey, A: 0xff})
		}
	}
}

func (p paperPen) face(t typeface) font.Face {
	if _, made := p.faces[t]; !made && t.bold {
		p.faces[t] = labels.BoldFace(t.size * p.scale)
	} else if !made {
		p.faces[t] = labels.Face(t.size * p.scale)
	}
	return p.faces[t]
}

func (p paperPen) write(text labels.Text, ink color.Color) {
	dot := fixed.Point26_6{X: fixed.Int26_6((p.left + text.X*p.scale) * 64), Y: fixed.Int26_6((p.top + text.Y*p.scale) * 64)}
	(&font.Drawer{Dst: p.picture, Src: image.NewUniform(ink), Face: p.face(typeface{text.Size, text.Bold}), Dot: dot}).DrawString(text.Text)
}

func (p paperPen) centre(text string, in stationery.Rect) {
	size := min(12/p.scale, in.Height*0.7)
	width := p.width(text, size)
	p.write(labels.Text{X: in.X + (in.Width-width)/2, Y: in.Y + in.Height/2 + size/3, Size: size, Text: text}, captionColour)
}

// tag writes a short text on a patch of colour in a corner, so that it is not taken for print.
func (p paperPen) tag(text string, in stationery.Rect) {
	size := min(10/p.scale, in.Height*0.4)
	patch := stationery.Rect{X: in.X, Y: in.Y, Width: p.width(text, size) + size/2, Height: 1.3 * size}
	draw.Draw(p.picture, p.pixels(patch), image.NewUniform(tagColour), image.Point{}, draw.Src)
	p.write(labels.Text{X: in.X + size/4, Y: in.Y + size, Size: size, Text: text}, color.White)
}

func (p paperPen) width(text string, size float64) float64 {
	return float64(font.MeasureString(p.face(typeface{size: size}), text)) / 64 / p.scale
}
