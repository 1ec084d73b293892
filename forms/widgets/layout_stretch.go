package widgets

import (
	"slices"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/container"
)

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

// Shares sets objects side by side, a Gap apart, with the width shared in proportion to the least that each has.
func Shares(least []float32, objects ...fyne.CanvasObject) *fyne.Container {
	return container.New(sharesLayout(least), objects...)
}

type sharesLayout []float32

func (l sharesLayout) MinSize(objects []fyne.CanvasObject) fyne.Size {
	total := fyne.NewSize(-Gap, 0)
	for i, o := range objects {
		total = fyne.NewSize(total.Width+Gap+l[i], max(total.Height, o.MinSize().Height))
	}
	return total
}

func (l sharesLayout) Layout(objects []fyne.CanvasObject, size fyne.Size) {
	gaps := Gap * float32(len(objects)-1)
	scale, at := (size.Width-gaps)/(l.MinSize(objects).Width-gaps), float32(0)
	for i, o := range objects {
		o.Move(fyne.NewPos(at, 0))
		o.Resize(fyne.NewSize(l[i]*scale, size.Height))
		at += l[i]*scale + Gap
	}
}
