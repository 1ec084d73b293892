package forms

import (
	"slices"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/widget"

	"fasciculo/assets/words"
	"fasciculo/forms/widgets"
	"fasciculo/model/serial"
)

// Legend names the shapes of a grid's cells.
type Legend struct {
	widget.BaseWidget
	words  *words.Translator
	states []serial.State
}

// NewLegend returns the key to a grid.
func NewLegend(tr *words.Translator) *Legend {
	l := &Legend{words: tr}
	l.ExtendBaseWidget(l)
	l.Set(nil, serial.Held, serial.Missing, serial.Late, serial.Expected)
	return l
}

// Set names the states of some cells, and as many of some usual ones as there is room for.
func (l *Legend) Set(cells []serial.Cell, usual ...serial.State) {
	const room = 4
	shown := map[serial.State]bool{}
	for i := range cells {
		shown[cells[i].State] = true
	}
	for i := 0; i < len(usual) && len(shown) < room; i++ {
		shown[usual[i]] = true
	}
	l.states = slices.DeleteFunc([]serial.State{
		serial.Held, serial.Stated, serial.Missing, serial.Late, serial.Expected, serial.NotComing, serial.Unpublished,
	}, func(state serial.State) bool { return !shown[state] })
	l.Refresh()
}

const legendHeight, legendGap = 20, 6

func (l *Legend) name(state serial.State) (name string, width float32) {
	const margins = 10
	name = l.words.T("serial.state." + string(state))
	return name, fyne.MeasureText(name, gridTextSize, StateMark(state, "").Style).Width + margins
}

// MinSize implements fyne.Widget.
func (l *Legend) MinSize() fyne.Size {
	size := fyne.NewSize(0, legendHeight)
	for _, state := range l.states {
		_, width := l.name(state)
		size.Width += width + legendGap
	}
	return size
}

// CreateRenderer implements fyne.Widget.
func (l *Legend) CreateRenderer() fyne.WidgetRenderer {
	return widgets.NewDrawing(l, fyne.Size{}, func(d *widgets.Drawing, _ fyne.Size) {
		var left float32
		for _, state := range l.states {
			name, width := l.name(state)
			drawState(d, fyne.NewPos(left, 0), fyne.NewSize(width, legendHeight), state, name, "")
			left += width + legendGap
		}
	})
}
