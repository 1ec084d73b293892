package widgets

import (
	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/canvas"
	"fyne.io/fyne/v2/container"
	"fyne.io/fyne/v2/layout"

	"fasciculo/forms/look"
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

// Halves shares a width equally between two objects.
func Halves(left, right fyne.CanvasObject) *fyne.Container {
	const half = Gap / 2
	return container.NewGridWithColumns(2,
		container.New(layout.NewCustomPaddedLayout(0, 0, 0, half), left),
		container.New(layout.NewCustomPaddedLayout(0, 0, half, 0), right))
}

// Captioned puts a small caption over a field.
func Captioned(caption string, field fyne.CanvasObject) fyne.CanvasObject {
	return Column(2, NewLabel(look.Small, Run{Text: caption, Color: look.Muted}), field)
}

// Show shows or hides an object.
func Show(object fyne.CanvasObject, visible bool) {
	switch {
	case visible == object.Visible():
	case visible:
		object.Show()
		object.Refresh() // Showing a container does not redraw it.
	default:
		object.Hide()
	}
}
