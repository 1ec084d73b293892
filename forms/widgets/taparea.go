package widgets

import (
	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/widget"
)

// TapArea reports where its content is clicked.
type TapArea struct {
	widget.BaseWidget
	content fyne.CanvasObject
	tapped  func(fyne.Position)
}

// NewTapArea returns a tap area around some content.
func NewTapArea(content fyne.CanvasObject, tapped func(fyne.Position)) *TapArea {
	a := &TapArea{content: content, tapped: tapped}
	a.ExtendBaseWidget(a)
	return a
}

// CreateRenderer implements fyne.Widget.
func (a *TapArea) CreateRenderer() fyne.WidgetRenderer { return widget.NewSimpleRenderer(a.content) }

// Tapped implements fyne.Tappable.
func (a *TapArea) Tapped(event *fyne.PointEvent) { a.tapped(event.Position) }
