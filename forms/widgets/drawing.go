package widgets

import (
	"image/color"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/canvas"
	"fyne.io/fyne/v2/theme"
)

// Drawing is the renderer of a widget that is boxes and short texts, drawn anew
// on each change. It reuses its objects, so the cost is that of what is in view.
type Drawing struct {
	owner fyne.Widget
	least fyne.Size
	draw  func(*Drawing, fyne.Size)

	boxes        []*canvas.Rectangle
	texts        []*canvas.Text
	boxed, typed int
	objects      []fyne.CanvasObject
}

// NewDrawing returns a renderer that calls draw with the widget's size.
func NewDrawing(owner fyne.Widget, least fyne.Size, draw func(*Drawing, fyne.Size)) *Drawing {
	return &Drawing{owner: owner, least: least, draw: draw}
}

func colorOf(name fyne.ThemeColorName) color.Color {
	if name == "" {
		return color.Transparent
	}
	return theme.Color(name)
}

// Box draws a rounded box. An empty fill or outline is transparent.
func (d *Drawing) Box(at fyne.Position, size fyne.Size, fill, outline fyne.ThemeColorName, thickness float32) {
	if d.boxed == len(d.boxes) {
		d.boxes = append(d.boxes, &canvas.Rectangle{CornerRadius: 3})
	}
	box := d.boxes[d.boxed]
	box.FillColor, box.StrokeColor, box.StrokeWidth = colorOf(fill), colorOf(outline), thickness
	d.boxed++
	d.place(box, at, size)
}

// Write draws a line of text in a box, cut to its width.
func (d *Drawing) Write(at fyne.Position, size fyne.Size, run Run, textSize float32, align fyne.TextAlign) {
	if d.typed == len(d.texts) {
		d.texts = append(d.texts, &canvas.Text{})
	}
	for chars := []rune(run.Text); len(chars) > 1 && fyne.MeasureText(run.Text, textSize, run.Style).Width > size.Width; {
		chars = chars[:min(len(chars)-1, int(size.Width/3))]
		run.Text = string(chars) + "…"
	}
	if run.Color == "" {
		run.Color = theme.ColorNameForeground
	}
	text := d.texts[d.typed]
	text.Text, text.Color, text.TextStyle, text.TextSize, text.Alignment = run.Text, colorOf(run.Color), run.Style, textSize, align
	d.typed++
	d.place(text, at, size)
}

func (d *Drawing) place(object fyne.CanvasObject, at fyne.Position, size fyne.Size) {
	object.Move(at)
	object.Resize(size)
	object.Refresh()
	d.objects = append(d.objects, object)
}

// Layout implements fyne.WidgetRenderer.
func (d *Drawing) Layout(size fyne.Size) {
	d.boxed, d.typed, d.objects = 0, 0, nil
	d.draw(d, size)
}

// Refresh implements fyne.WidgetRenderer.
func (d *Drawing) Refresh() {
	d.Layout(d.owner.Size())
	canvas.Refresh(d.owner)
}

// MinSize implements fyne.WidgetRenderer.
func (d *Drawing) MinSize() fyne.Size { return d.least }

// Objects implements fyne.WidgetRenderer.
func (d *Drawing) Objects() []fyne.CanvasObject { return d.objects }

// Destroy implements fyne.WidgetRenderer.
func (d *Drawing) Destroy() {}
