package widgets

import (
	"slices"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/canvas"
	"fyne.io/fyne/v2/container"
	"fyne.io/fyne/v2/layout"
)

// Gap is the usual distance between the parts of a screen.
const Gap = 10

// Inset surrounds an object with a margin.
func Inset(vertical, horizontal float32, object fyne.CanvasObject) *fyne.Container {
	return container.New(layout.NewCustomPaddedLayout(vertical, vertical, horizontal, horizontal), object)
}

// Column stacks objects with a gap between them.
func Column(gap float32, objects ...fyne.CanvasObject) *fyne.Container {
	return container.New(layout.NewCustomPaddedVBoxLayout(gap), objects...)
}

// Row sets objects side by side at their least widths.
func Row(objects ...fyne.CanvasObject) *fyne.Container {
	return container.New(layout.NewCustomPaddedHBoxLayout(Gap), objects...)
}

// Middle centres an object vertically, at its least height and the full width.
func Middle(object fyne.CanvasObject) *fyne.Container {
	return Column(0, layout.NewSpacer(), object, layout.NewSpacer())
}

// space returns an empty object of a least size.
func space(width, height float32) fyne.CanvasObject {
	space := canvas.NewRectangle(nil)
	space.SetMinSize(fyne.NewSize(width, height))
	return space
}

// Wide gives an object a least width.
func Wide(width float32, object fyne.CanvasObject) *fyne.Container {
	return container.NewStack(space(width, 0), object)
}

// Tall gives an object a least height.
func Tall(height float32, object fyne.CanvasObject) *fyne.Container {
	return container.NewStack(space(0, height), object)
}

// Border gives the edges their least size and the centre the rest, a Gap apart.
// Any may be nil. Unlike with Fyne's own, Tab goes through them in reading order.
func Border(top, bottom, left, right, centre fyne.CanvasObject) *fyne.Container {
	if left != nil || right != nil {
		centre = stretch(false, Gap, left, centre, right)
	}
	return stretch(true, Gap, top, centre, bottom)
}

// Flush sets a bar on the left and one at the foot of an object, with no gaps.
func Flush(left, centre, bottom fyne.CanvasObject) *fyne.Container {
	return stretch(false, 0, left, stretch(true, 0, nil, centre, bottom), nil)
}

func stretch(vertical bool, gap float32, before, centre, after fyne.CanvasObject) *fyne.Container {
	if centre == nil {
		centre = space(0, 0)
	}
	objects := slices.DeleteFunc([]fyne.CanvasObject{before, centre, after}, func(o fyne.CanvasObject) bool { return o == nil })
	return container.New(stretchLayout{vertical: vertical, gap: gap, centre: centre}, objects...)
}

// stretchLayout is a row or column in which one object takes the spare room.
type stretchLayout struct {
	vertical bool
	gap      float32
	centre   fyne.CanvasObject
}

// along swaps the axes of a column, so that it can be laid out as a row.
func (l stretchLayout) along(size fyne.Size) fyne.Size {
	if l.vertical {
		return fyne.NewSize(size.Height, size.Width)
	}
	return size
}

func (l stretchLayout) MinSize(objects []fyne.CanvasObject) fyne.Size {
	total := fyne.NewSize(-l.gap, 0)
	for _, o := range objects {
		if o.Visible() || o == l.centre {
			size := l.along(o.MinSize())
			total = fyne.NewSize(total.Width+l.gap+size.Width, max(total.Height, size.Height))
		}
	}
	return l.along(total)
}

func (l stretchLayout) Layout(objects []fyne.CanvasObject, size fyne.Size) {
	room := l.along(size)
	lengths := make([]float32, len(objects))
	spare := room.Width
	for i, o := range objects {
		if o.Visible() && o != l.centre {
			lengths[i] = l.along(o.MinSize()).Width
			spare -= lengths[i] + l.gap
		}
	}
	var at float32
	for i, o := range objects {
		if o == l.centre {
			lengths[i] = max(0, spare)
		} else if !o.Visible() {
			continue
		}
		origin := l.along(fyne.NewSize(at, 0))
		o.Move(fyne.NewPos(origin.Width, origin.Height))
		o.Resize(l.along(fyne.NewSize(lengths[i], room.Height)))
		at += lengths[i] + l.gap
	}
}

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

// Halves shares a width equally between two objects.
func Halves(left, right fyne.CanvasObject) *fyne.Container {
	const half = Gap / 2
	return container.NewGridWithColumns(2,
		container.New(layout.NewCustomPaddedLayout(0, 0, 0, half), left),
		container.New(layout.NewCustomPaddedLayout(0, 0, half, 0), right))
}

// Above sets one object over another. The upper one grows up to a height, and the lower takes the rest.
func Above(height float32, upper, lower fyne.CanvasObject) *fyne.Container {
	return container.New(aboveLayout{stretchLayout{vertical: true, gap: Gap, centre: upper}, height}, upper, lower)
}

type aboveLayout struct {
	stretchLayout
	height float32
}

func (l aboveLayout) Layout(objects []fyne.CanvasObject, size fyne.Size) {
	upper, lower := objects[0], objects[1]
	height := max(upper.MinSize().Height, min(l.height, size.Height-Gap-lower.MinSize().Height))
	upper.Resize(fyne.NewSize(size.Width, height))
	lower.Move(fyne.NewPos(0, height+Gap))
	lower.Resize(fyne.NewSize(size.Width, size.Height-height-Gap))
}
