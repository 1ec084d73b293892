package forms

import (
	"strconv"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/theme"
	"fyne.io/fyne/v2/widget"

	"fasciculo/forms/look"
	"fasciculo/forms/widgets"
)

// Bar is one line of a Chart: two counts, end to end.
type Bar struct {
	Name   string
	Counts [2]int
}

// Chart is a bar chart of as many lines as fit.
type Chart struct {
	widget.BaseWidget
	legend [2]string
	bars   []Bar
}

// ChartBars is the number of bars that a Chart has room for.
const ChartBars = 12

// NewChart returns an empty chart whose two counts have some names. With no second name it is a narrower one, of the first count alone.
func NewChart(legend [2]string) *Chart {
	c := &Chart{legend: legend}
	c.ExtendBaseWidget(c)
	return c
}

// Set replaces the bars.
func (c *Chart) Set(bars []Bar) {
	c.bars = bars
	c.Refresh()
}

// CreateRenderer implements fyne.Widget.
func (c *Chart) CreateRenderer() fyne.WidgetRenderer {
	const line, textSize, totalWidth = 29, 12, 44
	// The second count is an outline, so the two differ without their colours.
	fills, outlines := [2]fyne.ThemeColorName{theme.ColorNamePrimary, look.Highlight}, [2]fyne.ThemeColorName{"", theme.ColorNameWarning}
	legend, least, nameWidth := c.legend[:], float32(300), float32(110)
	if c.legend[1] == "" {
		legend, least, nameWidth = c.legend[:1], 220, 200
	}
	return widgets.NewDrawing(c, fyne.NewSize(least, (ChartBars+1)*line), func(d *widgets.Drawing, size fyne.Size) {
		most := 1
		for _, bar := range c.bars {
			most = max(most, bar.Counts[0]+bar.Counts[1])
		}
		for i, name := range legend {
			d.Box(fyne.NewPos(float32(i)*130, 6), fyne.NewSquareSize(12), fills[i], outlines[i], 1)
			d.Write(fyne.NewPos(float32(i)*130+18, 0), fyne.NewSize(nameWidth, 24), widgets.Muted(name), textSize, fyne.TextAlignLeading)
		}
		for n, bar := range c.bars {
			x, y := float32(0), float32(n+1)*line
			d.Write(fyne.NewPos(0, y), fyne.NewSize(size.Width, 16), widgets.Run{Text: bar.Name}, textSize, fyne.TextAlignLeading)
			for i, count := range bar.Counts {
				if width := (size.Width - totalWidth) * float32(count) / float32(most); count > 0 {
					d.Box(fyne.NewPos(x, y+17), fyne.NewSize(width, 11), fills[i], outlines[i], 1)
					x += width
				}
			}
			d.Write(fyne.NewPos(x+4, y+14), fyne.NewSize(totalWidth, 16),
				widgets.Bold(strconv.Itoa(bar.Counts[0]+bar.Counts[1])), textSize, fyne.TextAlignLeading)
		}
	})
}
