package widgets

import (
	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/canvas"
	"fyne.io/fyne/v2/theme"
)

// ringRenderer outlines a widget while it has the keyboard.
type ringRenderer struct {
	fyne.WidgetRenderer
	ring    *canvas.Rectangle
	focused *bool
}

func withFocusRing(inner fyne.WidgetRenderer, focused *bool) fyne.WidgetRenderer {
	r := &ringRenderer{WidgetRenderer: inner, ring: canvas.NewRectangle(nil), focused: focused}
	r.styleRing()
	return r
}

func (r *ringRenderer) Objects() []fyne.CanvasObject {
	inner := r.WidgetRenderer.Objects()
	return append(inner[:len(inner):len(inner)], r.ring)
}

func (r *ringRenderer) Layout(size fyne.Size) {
	r.WidgetRenderer.Layout(size)
	r.ring.Resize(size)
}

func (r *ringRenderer) Refresh() {
	r.WidgetRenderer.Refresh()
	r.styleRing()
	r.ring.Refresh()
}

func (r *ringRenderer) styleRing() {
	r.ring.Hidden = !*r.focused
	r.ring.StrokeColor, r.ring.StrokeWidth = theme.Color(theme.ColorNameForeground), 2
	r.ring.CornerRadius = theme.Size(theme.SizeNameInputRadius)
}
