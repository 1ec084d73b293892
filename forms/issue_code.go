package forms

import (
	"image"
	"image/color"
	"image/draw"
	"strings"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/canvas"
	"fyne.io/fyne/v2/container"
	"fyne.io/fyne/v2/theme"

	"fasciculo/assets/words"
	"fasciculo/forms/look"
	"fasciculo/forms/widgets"
	"fasciculo/labels"
	"fasciculo/model/issuecode"
)

// codeDisplay shows a code segment by segment, each in its field's colour, over its barcode.
type codeDisplay struct {
	segments [issuecode.FieldCheck + 1]struct {
		text  *widgets.Text
		panel *widgets.Panel
	}
	code    string
	barcode *canvas.Raster
	content fyne.CanvasObject
}

func newCodeDisplay(tr *words.Translator) *codeDisplay {
	d := &codeDisplay{}
	row := container.NewHBox()
	for i := range d.segments {
		field, segment := issuecode.Field(i), &d.segments[i]
		segment.text = widgets.NewLabel(theme.SizeNameHeadingText)
		caption := widgets.NewLabel(theme.SizeNameCaptionText, widgets.Run{
			Text: tr.T("field." + field.String() + ".short"), Color: look.Segment(field),
		})
		segment.text.Centred, caption.Centred = true, true
		segment.panel = widgets.NewPanel("", widgets.Inset(2, 4, widgets.Column(0, segment.text, caption)))
		row.Add(segment.panel)
	}
	d.barcode = canvas.NewRaster(d.drawBarcode)
	d.barcode.ScaleMode = canvas.ImageScalePixels
	d.barcode.SetMinSize(fyne.NewSize(barcodeUnits, 52))
	d.content = widgets.NewCard(10, widgets.Column(6, container.NewCenter(row), container.NewCenter(d.barcode)))
	return d
}

// show draws the code. The current segment stands out, those to come are
// dimmed, and one that cannot be made yet shows question marks.
func (d *codeDisplay) show(code issuecode.Code, current issuecode.Field, toCome func(issuecode.Field) bool) {
	for i, segment := range d.segments {
		field := issuecode.Field(i)
		run := widgets.Run{Text: code[field], Color: look.Segment(field), Style: fyne.TextStyle{Monospace: true}}
		switch {
		case run.Text == "" && field == issuecode.FieldCheck:
			run.Text = "  "
		case run.Text == "":
			run.Text = strings.Repeat("?", field.Width())
		case toCome(field):
			run.Color = theme.ColorNameInputBorder
		}
		segment.text.Set(run)
		fill := fyne.ThemeColorName("")
		if field == current {
			fill = look.Highlight
		}
		segment.panel.SetFill(fill)
	}
	whole := code.String()
	if _, err := issuecode.Parse(whole); err != nil {
		whole = ""
	}
	if whole != d.code {
		d.code = whole
		d.barcode.Refresh()
	}
}

// barcodeUnits is the longest code on screen, with its quiet zones, in narrow bars.
const barcodeUnits = 33*16 + 24

// drawBarcode gives each bar whole pixels, black on white in either theme, so
// that a scanner can read the screen.
func (d *codeDisplay) drawBarcode(width, height int) image.Image {
	picture := image.NewNRGBA(image.Rect(0, 0, width, height))
	bars, err := labels.ScreenCode39(d.code)
	if err != nil {
		return picture
	}
	draw.Draw(picture, picture.Rect, image.NewUniform(color.White), image.Point{}, draw.Src)
	unit, last := max(1, width/barcodeUnits), bars[len(bars)-1]
	left, margin := (width-unit*int(last.X+last.Width))/2, height/12
	for _, bar := range bars {
		x := left + unit*int(bar.X)
		draw.Draw(picture, image.Rect(x, margin, x+unit*int(bar.Width), height-margin),
			image.NewUniform(color.Black), image.Point{}, draw.Src)
	}
	return picture
}
