package widgets

import (
	"image/color"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/canvas"
	"fyne.io/fyne/v2/container"
	"fyne.io/fyne/v2/theme"
	"fyne.io/fyne/v2/widget"

	"fasciculo/forms/look"
)

// Panel is a rounded background, in a colour of the theme, behind some content.
type Panel struct {
	widget.BaseWidget
	// Square leaves the corners unrounded.
	Square bool

	fill, outline fyne.ThemeColorName
	background    *canvas.Rectangle
	content       fyne.CanvasObject
}

// NewPanel returns a panel. An empty fill is transparent.
func NewPanel(fill fyne.ThemeColorName, content fyne.CanvasObject) *Panel {
	p := &Panel{fill: fill, content: content, background: canvas.NewRectangle(color.Transparent)}
	p.ExtendBaseWidget(p)
	return p
}

// NewCard returns an outlined panel with a margin around its content.
func NewCard(margin float32, content fyne.CanvasObject) *Panel {
	p := NewPanel(look.Card, Inset(margin, margin, content))
	p.outline = theme.ColorNameSeparator
	return p
}

// SetFill changes the background.
func (p *Panel) SetFill(fill fyne.ThemeColorName) {
	if fill != p.fill {
		p.fill = fill
		p.paint()
		p.background.Refresh()
	}
}

func (p *Panel) paint() {
	p.background.FillColor = color.Transparent
	if p.fill != "" {
		p.background.FillColor = theme.Color(p.fill)
	}
	if p.outline != "" {
		p.background.StrokeColor, p.background.StrokeWidth = theme.Color(p.outline), 1
	}
	if !p.Square {
		p.background.CornerRadius = theme.Size(theme.SizeNameInputRadius)
	}
}

// CreateRenderer implements fyne.Widget.
func (p *Panel) CreateRenderer() fyne.WidgetRenderer {
	p.paint()
	return panelRenderer{widget.NewSimpleRenderer(container.NewStack(p.background, p.content)), p}
}

type panelRenderer struct {
	fyne.WidgetRenderer
	panel *Panel
}

func (r panelRenderer) Refresh() {
	r.panel.paint()
	r.WidgetRenderer.Refresh()
}
