package widgets

import (
	"strconv"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/theme"
	"fyne.io/fyne/v2/widget"
)

// Bar is a count with its name.
type Bar struct {
	Name  string
	Count int
}

// Bars is a chart of some counts, each under its name.
type Bars struct {
	widget.BaseWidget
	bars []Bar
}

// NewBars returns an empty one.
func NewBars() *Bars {
	b := &Bars{}
	b.ExtendBaseWidget(b)
	return b
}

// Set shows some bars, the longest first.
func (b *Bars) Set(bars []Bar) {
	b.bars = bars
	b.Refresh()
}

// CreateRenderer implements fyne.Widget.
func (b *Bars) CreateRenderer() fyne.WidgetRenderer {
	const pitch, thick, forCount = 42, 14, 34
	return NewDrawing(b, fyne.NewSize(220, pitch), func(d *Drawing, size fyne.Size) {
		for i, bar := range b.bars[:min(len(b.bars), int(size.Height/pitch))] {
			y, long, small := float32(i*pitch), (size.Width-forCount)*float32(bar.Count)/float32(max(1, b.bars[0].Count)), theme.CaptionTextSize()
			d.Write(fyne.NewPos(0, y), fyne.NewSize(size.Width, pitch/2), Run{Text: bar.Name}, small, fyne.TextAlignLeading)
			d.Box(fyne.NewPos(0, y+pitch/2), fyne.NewSize(long, thick), theme.ColorNamePrimary, "", 0)
			d.Write(fyne.NewPos(long+Gap/2, y+pitch/2), fyne.NewSize(forCount, thick), Bold(strconv.Itoa(bar.Count)), small, fyne.TextAlignLeading)
		}
	})
}
