package forms

import (
	"image"
	"image/color"
	"math"
	"strconv"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/canvas"
	"fyne.io/fyne/v2/widget"
	"golang.org/x/image/draw"
	"golang.org/x/image/font"

	"fasciculo/labels"
	"fasciculo/model/stationery"
)

// Paper is white in either theme.
var (
	paperColour   = color.NRGBA{R: 0xec, G: 0xea, B: 0xe4, A: 0xff}
	edgeColour    = color.NRGBA{R: 0xb4, G: 0xb8, B: 0xb3, A: 0xff}
	usedColour    = color.NRGBA{R: 0xcf, G: 0xd2, B: 0xcd, A: 0xff}
	tagColour     = color.NRGBA{R: 0x1b, G: 0x65, B: 0x73, A: 0xff}
	captionColour = color.NRGBA{R: 0x7a, G: 0x83, B: 0x85, A: 0xff}
)

// SheetView is one page of a sheet as the preview shows it.
type SheetView struct {
	Sheet stationery.Sheet
	Page  labels.Page
	// Closeup shows the first sticker alone.
	Closeup bool
	// Numbered puts its number in a corner of each sticker whose note is not that.
	Numbered bool
	// Note returns the word written on a sticker that gets no label, such as its
	// number, and whether the sticker is used up. It is "" for one that gets a label.
	Note func(sticker int) (text string, used bool)
}

// SheetPreview draws one page of labels to scale, as large as its room allows.
type SheetPreview struct {
	widget.BaseWidget
	// OnTapped is called with the number of a sticker that is clicked.
	OnTapped func(sticker int)

	view   SheetView
	raster *canvas.Raster
}

// NewSheetPreview returns a preview with nothing to show.
func NewSheetPreview() *SheetPreview {
	p := &SheetPreview{OnTapped: func(int) {}}
	p.raster = canvas.NewRaster(p.draw)
	p.raster.SetMinSize(fyne.NewSize(150, 110))
	p.ExtendBaseWidget(p)
	return p
}

// Set shows a page.
func (p *SheetPreview) Set(view SheetView) {
	p.view = view
	p.raster.Refresh()
}

// CreateRenderer implements fyne.Widget.
func (p *SheetPreview) CreateRenderer() fyne.WidgetRenderer {
	return widget.NewSimpleRenderer(p.raster)
}

// Tapped implements fyne.Tappable.
func (p *SheetPreview) Tapped(event *fyne.PointEvent) {
	sheet := p.view.Sheet
	scale, left, top := p.fit(float64(p.Size().Width), float64(p.Size().Height))
	x, y := (float64(event.Position.X)-left)/scale, (float64(event.Position.Y)-top)/scale
	for sticker := 1; sticker <= sheet.Stickers(); sticker++ {
		if r := sheet.Sticker(sticker); x >= r.X && x < r.X+r.Width && y >= r.Y && y < r.Y+r.Height {
			p.OnTapped(sticker)
			return
		}
	}
}

// fit returns the pixels in a millimetre and the corner of the paper.
func (p *SheetPreview) fit(width, height float64) (scale, left, top float64) {
	shown := stationery.Rect{Width: p.view.Sheet.Width, Height: p.view.Sheet.Height}
	if p.view.Closeup {
		r := p.view.Sheet.Sticker(1)
		shown = stationery.Rect{X: r.X - 1, Y: r.Y - 1, Width: r.Width + 2, Height: r.Height + 2}
	}
	scale = min(width/shown.Width, height/shown.Height)
	return scale, math.Floor((width-scale*shown.Width)/2 - scale*shown.X), math.Floor(-scale * shown.Y)
}

func (p *SheetPreview) draw(width, height int) image.Image {
	picture := image.NewRGBA(image.Rect(0, 0, width, height))
	sheet := p.view.Sheet
	if sheet.Stickers() == 0 || !(sheet.Width > 0 && sheet.Height > 0) {
		return picture
	}
	pen := paperPen{picture: picture, faces: map[typeface]font.Face{}}
	pen.scale, pen.left, pen.top = p.fit(float64(width), float64(height))
	stickers := 1
	if !p.view.Closeup {
		stickers = sheet.Stickers()
		pen.box(stationery.Rect{Width: sheet.Width, Height: sheet.Height}, paperColour)
	}
	for sticker := 1; sticker <= stickers; sticker++ {
		outline := sheet.Sticker(sticker)
		note, used := p.view.Note(sticker)
		if used {
			pen.box(outline, usedColour)
		} else {
			pen.box(outline, color.White)
		}
		pen.centre(note, outline)
	}
	for _, symbol := range p.view.Page.Symbols {
		for _, bar := range symbol.Bars() {
			pen.bar(bar)
		}
	}
	for _, logo := range p.view.Page.Pictures {
		draw.ApproxBiLinear.Scale(picture, pen.pixels(logo.Rect), logo.Image, logo.Image.Rect, draw.Src, nil)
	}
	for _, text := range p.view.Page.Texts {
		pen.write(text, color.Black)
	}
	for sticker := 1; sticker <= sheet.Stickers() && p.view.Numbered; sticker++ {
		if note, _ := p.view.Note(sticker); note != strconv.Itoa(sticker) {
			pen.tag(strconv.Itoa(sticker), sheet.Sticker(sticker))
		}
	}
	return picture
}
