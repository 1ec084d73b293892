package widgets

import (
	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/canvas"
	"fyne.io/fyne/v2/container"
)

// Flow sets objects side by side, wrapping onto as many lines as they need.
func Flow(gap float32, objects ...fyne.CanvasObject) *fyne.Container {
	return container.New(&flowLayout{gap: gap}, objects...)
}

// flowLayout's least height is that for the width at which it was last laid out.
type flowLayout struct {
	gap, width float32
}

func (l *flowLayout) MinSize(objects []fyne.CanvasObject) fyne.Size {
	return l.place(objects, func(fyne.CanvasObject, fyne.Position, fyne.Size) {})
}

func (l *flowLayout) Layout(objects []fyne.CanvasObject, size fyne.Size) {
	l.width = size.Width
	least := l.place(objects, func(o fyne.CanvasObject, at fyne.Position, size fyne.Size) {
		o.Move(at)
		o.Resize(size)
	})
	if least.Height != size.Height && len(objects) > 0 {
		canvas.Refresh(objects[0]) // The next frame then makes room.
	}
}

func (l *flowLayout) place(objects []fyne.CanvasObject, put func(fyne.CanvasObject, fyne.Position, fyne.Size)) fyne.Size {
	var (
		at    fyne.Position
		least fyne.Size
	)
	for _, o := range objects {
		if !o.Visible() {
			continue
		}
		size := o.MinSize()
		if at.X > 0 && l.width > 0 && at.X+size.Width > l.width {
			at = fyne.NewPos(0, least.Height+l.gap)
		}
		put(o, at, size)
		at.X += size.Width + l.gap
		least = fyne.NewSize(max(least.Width, size.Width), max(least.Height, at.Y+size.Height))
	}
	return least
}
