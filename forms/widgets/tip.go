package widgets

import (
	"slices"
	"time"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/container"
	"fyne.io/fyne/v2/theme"

	"fasciculo/forms/look"
)

// TipLayer draws tooltips over a window's content or a dialog's. A pop-up of Fyne's would take the keyboard and the next click.
type TipLayer struct {
	// Content is what was given, with the layer over it.
	Content fyne.CanvasObject
	layer   *fyne.Container
}

var (
	// tipLayers has the one on top last.
	tipLayers []*TipLayer
	// pointings counts the times that the pointer has come or gone, so that a tip that is no longer wanted is not shown.
	pointings int
)

// NewTipLayer returns a layer over some content, and over all the layers so far.
func NewTipLayer(content fyne.CanvasObject) *TipLayer {
	l := &TipLayer{layer: container.New(freeLayout{})}
	l.Content = container.NewStack(content, l.layer)
	HideTip()
	tipLayers = append(tipLayers, l)
	return l
}

// Release is called once the content has been closed.
func (l *TipLayer) Release() {
	HideTip()
	tipLayers = slices.DeleteFunc(tipLayers, func(other *TipLayer) bool { return other == l })
}

// freeLayout leaves its objects where they are put, and asks for no room.
type freeLayout struct{}

func (freeLayout) Layout([]fyne.CanvasObject, fyne.Size) {}

func (freeLayout) MinSize([]fyne.CanvasObject) fyne.Size { return fyne.Size{} }

// ShowTip shows a text by a place on the canvas, once the pointer has rested there. An empty text shows none.
func ShowTip(text string, at fyne.Position) {
	const delay = 600 * time.Millisecond
	HideTip()
	if pointing := pointings; text != "" && host.Later != nil {
		host.Later(delay, func() {
			if pointing == pointings && len(tipLayers) > 0 {
				tipLayers[len(tipLayers)-1].show(text, at)
			}
		})
	}
}

// HideTip takes away the tooltip that is shown, or about to be.
func HideTip() {
	pointings++
	for _, l := range tipLayers {
		if len(l.layer.Objects) > 0 {
			l.layer.Objects = nil
			l.Content.(*fyne.Container).Objects[1].Refresh()
		}
	}
}

func (l *TipLayer) show(text string, at fyne.Position) {
	const widest, below, margin = 380, 20, 8
	words, room := NewParagraph(look.Small, Run{Text: text}), l.layer.Size()
	width := min(widest, room.Width-4*margin, fyne.MeasureText(text, theme.Size(look.Small), fyne.TextStyle{}).Width+margin)
	words.Resize(fyne.NewSize(width, 0)) // Its height follows from its width.
	tip := NewPanel(theme.ColorNameMenuBackground, Inset(margin/2, margin, words))
	tip.outline = theme.ColorNameInputBorder
	size := fyne.NewSize(width+2*margin, words.MinSize().Height+margin)
	at = at.Subtract(fyne.CurrentApp().Driver().AbsolutePositionForObject(l.layer))
	if at.Y += below; at.Y+size.Height > room.Height {
		at.Y -= below + margin + size.Height
	}
	tip.Resize(size)
	tip.Move(fyne.NewPos(max(0, min(at.X, room.Width-size.Width-margin/2)), max(0, at.Y)))
	l.layer.Objects = []fyne.CanvasObject{tip}
	l.layer.Refresh()
}

// tipped is a widget that can have a tooltip.
type tipped interface{ setTip(string) }

// Tipped gives a button, a chip or a tile a tooltip, and returns it.
func Tipped[T tipped](widget T, tip string) T {
	widget.setTip(tip)
	return widget
}
